#include <filesystem>

#include "kat/reports.hpp"

namespace hasse::test {
namespace {

// 379 G on P-256, by PARI.
const std::string point_x = "005543894af3d00ed7d740abdbd75c96b06877b787db5f70eea78b90a8d7c00a";
const std::string point_y = "bb4c85a3d8ea29efaafa24406912dd84d5b14dc32bf656ef6c6bd58a5d943f92";
const std::string key_pairs = fmt::format(
    "# Key pairs\n\n[P-256]\n\n[B.4.2 Key Pair Generation by Testing Candidates]\nN = 1\n\nd = 17b\nQx = "
    "{}\nQy = {}\n\n"
    "[K-163]\n\nd = 1\nQx = 2\nQy = 3\n",
    point_x, point_y);

Report run_path(const std::string& path) { return Report({path}); }

Report run_text(const std::string& text) { return run_path(TempDir().write("vectors", text)); }

TEST_CASE("the vectors of the protocols all pass", "[backend]") {
  for (const auto& [name, count] :
       {std::pair{"ecdh", 175}, {"ecdsa", 77}, {"elgamal", 67}, {"hpke", 36}, {"x25519", 23}}) {
    CHECK(run_path(source_path(fmt::format("vectors/{}.json", name))).counts() ==
          fmt::format("{} 0 0", count));
  }
}

TEST_CASE("with no path, a program in any prefix runs the vectors installed with it") {
  const Json report = hasse_json({"kat"});
  CHECK(report.at("files").items().size() >= 5);
  for (const Json& file : report.at("files").items()) {
    INFO(file.dump());
    CHECK(file.at("passed").count() > 0);
    for (const Json& skip : file.at("skips").items()) {
      CHECK(skip.at("reason").string() == "it is slow, and runs with --long");
    }
  }
  const TempDir prefix;
  std::filesystem::create_directories(prefix.path("bin"));
  std::filesystem::copy_file(command_path(), prefix.path("bin/hasse"));
  check_failure(run({prefix.path("bin/hasse"), "kat"}), 2, "give a path");
  std::filesystem::create_directories(prefix.path("share/hasse/vectors"));
  prefix.write("share/hasse/vectors/pairs.rsp", key_pairs);
  CHECK(run({prefix.path("bin/hasse"), "kat"}).out.ends_with("\n1 passed, 0 failed, 1 skipped\n"));
}

TEST_CASE("a failure shows its file, its line and both values, in each kind of report") {
  const TempDir folder;
  const std::string path = folder.write("a&b.rsp", replaced(key_pairs, "Qy = bb", "Qy = cb"));
  const Run result = run_hasse({"kat", path, "--junit", folder.path("report.xml")});
  CHECK(result.status == 1);
  CHECK(result.out ==
        fmt::format("{} (CAVP KeyPair): 0 passed, 1 failed, 1 skipped\n"
                    "  skipped 1: curves over binary fields are not supported\n"
                    "  FAILED line 8: y of the public key differs\n    expected c{}\n    actual   {}\n"
                    "0 passed, 1 failed, 1 skipped\n",
                    path, point_y.substr(1), point_y));
  CHECK(run_path(path).failure() == Json::object({{"where", "line 8"},
                                                  {"message", "y of the public key differs"},
                                                  {"expected", "c" + point_y.substr(1)},
                                                  {"actual", point_y}}));
  CHECK(run({"python3", "-c",
             "import sys, xml.etree.ElementTree as x; r = x.parse(sys.argv[1]).getroot(); s = r[0];"
             "print(r.get('tests'), r.get('failures'), s.get('name'), s[0].get('name'), s[0][0].tag, "
             "s[1][0].tag)",
             folder.path("report.xml")})
            .out == fmt::format("2 1 {} line 8 failure skipped\n", path));
}

TEST_CASE("a run that checks nothing fails") {
  const TempDir folder;
  CHECK(run_path(folder.path()).status == 1);
  const Run result = run_hasse(
      {"kat", folder.write("b", "[B-571]\nd = 1\nQx = 2\nQy = 3\n"), "--junit", folder.path("xml")});
  CHECK(result.status == 1);
  CHECK(result.out.ends_with("0 passed, 0 failed, 1 skipped: nothing was checked\n"));
  CHECK(read_text(folder.path("xml")).find("<failure message=\"nothing was checked\"") != std::string::npos);
  CHECK(run_text(own_file(R"({"kind": "later", "cases": [{}]})")).counts() == "0 0 1");
}

TEST_CASE("a named file must be readable, and a damaged one in a folder is a failure") {
  const TempDir folder;
  check_failure(run_hasse({"kat", folder.path("absent")}), 2, "absent");
  check_failure(run_hasse({"kat", folder.write("notes.txt", "no vectors\n{ in here }\n")}), 2,
                "not in a known format");
  folder.write("pairs", key_pairs);
  folder.write(".hidden", "{");
  const Report report = run_path(folder.path());
  CHECK(report.status == 0);
  CHECK(report.json.at("ignored").items().size() == 1);

  check_failure(run_hasse({"kat", folder.write("cut.json", own_file("").substr(0, 30))}), 2,
                "not valid JSON");
  CHECK(run_path(folder.path()).counts() == "1 1 1");
  check_failure(run_hasse({"kat", "-"}, replaced(own_file(""), "/1", "/2")), 2, "'hasse-kat/2'");
}

TEST_CASE("a compressed file is to be unpacked first") {
  const TempDir folder;
  const std::string path = folder.write("pairs.json.gz", run({"gzip"}, key_pairs).out);
  check_failure(run_hasse({"kat", path}), 2, "unpack it first, with gunzip");
  CHECK(run_path(folder.path()).counts() == "0 0 1");
}

TEST_CASE("a damaged record fails, even where it expects a refusal") {
  const std::string off_curve = "[P-256]\nQx = 1\nQy = 2\nResult = F (2 - Point not on curve)\n\n";
  CHECK(run_text(off_curve).counts() == "1 0 0");
  CHECK(run_text(off_curve + replaced(off_curve, "Qy = 2\n", "")).failure().at("message").string() ==
        "the field 'Qy' is missing");
  CHECK(run_text(replaced(off_curve, "Qy = 2", "Qy = 2z")).counts() == "0 1 0");
  CHECK(run_text(replaced(off_curve, "= F", "= ?")).counts() == "0 1 0");
  CHECK(run_text(replaced(off_curve, "[P-256]", "")).counts() == "0 1 0");
  CHECK(run_text(fmt::format("[P-256]\nQx = {}\nQy = {}\nResult = F\n", point_x, point_y))
            .failure()
            .at("actual")
            .string() == "valid");
  const std::string group =
      R"({"kind": "point", "curve": "P-256", "cases": [{"public": "00", "valid": false}]})";
  CHECK(run_text(own_file(group)).counts() == "1 0 0");
  CHECK(run_text(own_file(replaced(group, "00", "0g"))).counts() == "0 1 0");
  CHECK(run_text(own_file(replaced(group, "\"P-256\"", R"({"p": "seven"})"))).counts() == "0 1 0");
}

TEST_CASE("each kind of our own format notices a wrong answer") {
  using Change = std::pair<std::string, std::string>;
  for (const auto& [name, member] : {Change{"ecdh", "public"},
                                     {"ecdh", "uncompressed"},
                                     {"ecdh", "shared"},
                                     {"ecdsa", "signature"},
                                     {"x25519", "shared"},
                                     {"elgamal", "nonce"},
                                     {"elgamal", "sum"},
                                     {"elgamal", "difference"},
                                     {"elgamal", "product"},
                                     {"hpke", "enc"},
                                     {"hpke", "pt"},
                                     {"hpke", "exported_value"}}) {
    std::string text = read_text(source_path("vectors/" + name + ".json"));
    const std::size_t start =
        text.find("\"" + member + "\": \"", member == "pt" ? text.find("\"pt\"") + 1 : 0);
    char& digit = text.at(start + member.size() + 12);
    digit = digit == '1' ? '2' : '1';
    INFO(name << ": " << member);
    CHECK(run_text(text).json.at("failed").count() == 1);
  }
}

TEST_CASE("vectors give the same result however they were saved") {
  const std::string own = own_file(fmt::format(
      "\n"
      R"({{"kind": "key-pair", "curve": "P-256", "cases": [{{"private": "017b", "public": "04{}{}"}}]}},)"
      "\n"
      R"({{"kind": "later", "cases": [{{}}]}})",
      point_x, point_y));
  std::string colons;
  for (std::size_t i = 0; i < point_y.size(); i += 2) {
    colons += ":" + point_y.substr(i, 2);
  }
  const TempDir folder;
  std::size_t files = 0;
  for (const std::string& text : {key_pairs, own}) {
    std::vector<std::string> forms = saved_forms(text);
    forms.insert(forms.end(), {replaced(text, "bb4c85a3d8ea", "BB4C85A3D8EA"),
                               replaced(text, point_y, colons.substr(text == own ? 0 : 1)),
                               replaced(replaced(text, "= 17b", "=0x17B"), "\"017b", "\"0x017b")});
    forms.push_back("// Mine\n```\n" + text + "```\nRegards\n");
    if (text == key_pairs) {
      forms.insert(forms.end(), {"Dear all, x = y as you see:\nSent = Monday\n" + text + "Regards\n",
                                 replaced(text, "\n\n", "\n")});
    }
    for (const std::string& form : forms) {
      folder.write(std::to_string(++files), form);
    }
  }
  const Report report = run_path(folder.path());
  INFO(report.json.dump());
  CHECK(report.counts() == fmt::format("{0} 0 {0}", files));
}

}  // namespace
}  // namespace hasse::test
