#include "crypto/encoding/text.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

/// Runs `hasse code`, with each word that ends in .json as a file in the folder.
class Shell {
 public:
  [[nodiscard]] Run run(std::string_view line) const {
    std::vector<std::string> arguments{"code"};
    for (const std::string_view word : encoding::split(line, ' ')) {
      arguments.push_back(word.ends_with(".json") ? folder.path(word) : std::string(word));
    }
    return run_hasse(arguments);
  }
  std::string out(std::string_view line) const {
    const Run result = run(line);
    CAPTURE(line, result.err);
    REQUIRE(result.status == 0);
    return result.out;
  }
  [[nodiscard]] Json json(const std::string& line) const {
    return Json::parse(encoding::as_bytes(out(line + " --json")));
  }

  TempDir folder;
};

TEST_CASE("code make builds each family") {
  const Shell code;
  code.out("make hermitian --q 16 --degree 37 -o h.json");
  for (const auto& [line, n, k, d] :
       {std::tuple{"hermitian --q 16 --degree 37", 64U, 32U, 27U},
        {"reed-solomon --q 59 --length 40 --dimension 12", 40U, 12U, 29U},
        {"reed-muller --q 2 --variables 5 --degree 2", 32U, 16U, 8U},
        {"bch --length 63 --distance 7", 63U, 45U, 7U},
        {"bch --q 4 --length 15 --distance 3 --first 0", 15U, 12U, 3U},
        {"golay", 23U, 12U, 7U},
        {"golay --q 3 --length 12", 12U, 6U, 6U},
        {"alternant --q 8 --points 1,2,3,4,5,6,7 --multipliers 1,2,3,4,5,6,7 --degree 2", 7U, 4U, 3U},
        {"goppa --q 8 --modulus z^3+z+1 --polynomial x^2+x+1", 8U, 2U, 5U},
        {"goppa --q 256 --degree 6 --seed a --length 200", 200U, 152U, 13U},
        {"elliptic --q 5 --ainvs 0,0,0,-1,0 --degree 3", 7U, 3U, 4U},
        {"one-point --q 4 --equation y^2+y=x^3 --degree 2 --points 0:0,0:1,1:2,1:3", 4U, 2U, 2U},
        {"evaluation --q 8 --equation x^3*y+y^3*z+z^3*x --divisor 11*(0:1:0)", 23U, 9U, 12U},
        {"residue --q 8 --equation x^3*y+y^3*z+z^3*x --divisor 11*P0 --places 1-20,22", 21U, 12U, 7U},
        {"evaluation --q 16 --equation y^2+y=x^5 --divisor 9*(0:1:0)", 32U, 8U, 23U},
        {"tower --q 9 --level 3 --degree 50", 72U, 29U, 22U},
        {"linear --q 2 --rows 1,1,0;0,1,1", 3U, 2U, 1U},
        {"linear --q 2 --rows 1;1;0\r\n0;1;1\r\n", 3U, 2U, 1U},
        {"dual h.json", 64U, 32U, 27U},
        {"puncture h.json --positions 0-3", 60U, 32U, 23U},
        {"shorten h.json --positions 5,9", 62U, 30U, 27U},
        {"schur h.json", 64U, 63U, 1U}}) {
    CAPTURE(line);
    code.out(std::string("make ") + line + " -o made.json");
    const Json info = code.json("info made.json");
    CHECK(info.at("length").count() == n);
    CHECK(info.at("dimension").count() == k);
    CHECK(info.at("designed_distance").count() == d);
  }
}

TEST_CASE("code encode and decode work on the [8, 4, 4] elliptic code") {
  const Shell code;
  code.out("make elliptic --q 4 --ainvs 0,0,1,0,0 --degree 4 -o e.json");
  CHECK(code.json("info e.json --distance").at("minimum_distance").count() == 4);
  // 1 + y at (0,0), (0,1), (1,2), (1,3), (2,2), (2,3), (3,2), (3,3).
  CHECK(code.out("encode e.json --message 1,0,1,0") == "1,0,3,2,3,2,3,2\n");
  CHECK(code.out("decode e.json --word 1,?,3,2,3,0,3,2") == "1,0,1,0\n");
  const Json decoded =
      code.json("decode e.json --word @" + code.folder.write("word", "1 0 3 2\r\n3, 0, 3, 2\r\n"));
  CHECK(decoded.at("errors").at(0).count() == 5);
  check_failure(code.run("decode e.json --word ?,?,?,?,3,2,3,2"), 1, "cannot decode");
  check_failure(code.run("decode e.json --word 1,0,3"), 2, "must have 8 symbols");
  check_failure(code.run("encode e.json --message 1,0,4,0"), 2, "'4' is not an integer from 0 to 3");
  check_failure(code.run("encode e.json --message 1,,1,0"), 2, "--message");
  check_failure(code.run("encode e.json --message 1,?,1,0"), 2, "--message");
}

TEST_CASE("a matrix is read as algebra systems and spreadsheets write it") {
  const Shell code;
  for (const char* text : {"[[1, 2, 0], [0, 1, 3]]", "[1 2 0]\n[0 1 3]\n", "[1, 2, 0; 0, 1, 3]",
                           "\"1\",\"2\",\"0\",\r\n,,,\r\n0.0,1.0,3.0,\r\n"}) {
    CAPTURE(text);
    code.out("make linear --q 5 -o made.json --rows @" + code.folder.write("rows", text));
    CHECK(code.out("encode made.json --message 1;1") == "1,3,3\n");
  }
}

TEST_CASE("code decode lists the messages within a radius") {
  const Shell code;
  code.out("make reed-solomon --q 16 --dimension 2 -o rs.json");
  const std::string decode = "decode rs.json --word 1,1,1,1,1,1,2,2,2,2,2,2,2,5,9,3 --list";
  CHECK(code.out(decode + " --radius 10") == "2,0\n1,0\n");
  CHECK(code.json(decode).at("radius").count() == 11);  // Johnson's is 12, which is never reached.
  CHECK(code.json(decode + " --radius 9").at("messages") == Json::array({Json::array({2, 0})}));
  check_failure(code.run(decode + " --radius 8"), 1, "no codeword is within the radius 8");
}

TEST_CASE("code make names what is wrong, and writes nothing") {
  const Shell code;
  for (const auto& [line, cause] :
       {std::pair{"polar --q 2", "FAMILY must be one of"},
        {"hermitian --q 16", "--degree is required"},
        {"hermitian --q 16 --degree 3 --dimension 2", "does not take --dimension"},
        {"hermitian --q 16 --modulus z^2+z+1 --degree 3", "degree 4"},
        {"reed-solomon --q 6 --dimension 2", "not a prime power"},
        {"evaluation --q 7 --equation y^2=x^4 --divisor P0", "reducible"},
        {"one-point --q 8 --equation y^8+y=x^10+x^3 --degree 20", "evaluation takes any plane curve"},
        {"one-point --q 7 --equation y^2=x^3+x^2*y --degree 3", "evaluation takes any plane curve"},
        {"one-point --q 7 --equation y^2=x^3 --degree 3", "evaluation takes any plane curve"},
        {"golay --q 2 --length 11", "not over F_2"},
        {"golay other.json", "takes no code file"},
        {"dual", "one code file"}}) {
    check_failure(code.run(std::string("make ") + line + " -o bad.json"), 2, cause);
    CHECK(!exists(code.folder.path("bad.json")));
  }
}

TEST_CASE("code bounds draws the user's codes, and gives figures") {
  const Shell code;
  code.out("make hermitian --q 16 --degree 37 -o h.json");
  const std::string svg = code.out("bounds --q 16 h.json");
  CHECK(svg.starts_with("<svg "));
  // The plot is 500 pixels square, with (0, 1) at (70, 50).
  for (const char* part :
       {R"(<circle cx="280.9" cy="300.0")", "hermitian [64, 32, 27]", "Tsfasman", "</svg>"}) {
    CHECK(svg.find(part) != std::string::npos);
  }
  // Level 3 has g - 1 = 56 and n = 240.
  CHECK(code.out("bounds --q 16 --tower 3").find(R"(<path d="M70.0 166.7L)") != std::string::npos);
  check_failure(code.run("bounds --q 8 --tower 3"), 2, "square");
  check_failure(code.run("bounds --q 16 --tower 3 --genus 2"), 2, "--tower");
  CHECK(code.out("bounds --q 8").find("Tsfasman") == std::string::npos);
  check_failure(code.run("bounds --q 4 h.json"), 2, "over F_16, not F_4");
  CHECK(code.json("bounds --q 2 --length 23 --distance 7").at("hamming").count() == 12);
  CHECK(code.json("bounds --q 128 --genus 1").at("maximum").string() == "150");
  CHECK(code.json("zeta --q 2 --counts 3,5,24").at("numerator").at(3).string() == "5");
  CHECK(code.json("tower --q 16 --level 3").at("genus").string() == "57");
  CHECK(code.json("tower --q 4 --level 3").at("rational_places").string() == "16");
  CHECK(code.json("bounds --q 2 --genus 50").at("oesterle").string() == "40");
  CHECK(code.json("bounds --q 8 --genus 3").at("at_least").string() == "24");
}

TEST_CASE("code curve describes Klein's quartic") {
  const Json klein = Shell().json(
      "curve --q 8 --equation x^3*y+y^3*z+z^3*x --divisor 5*P0 --zeta --places 1 --function x/y --at "
      "(0:0:1)");
  CHECK(klein.at("genus").count() == 3);
  CHECK(klein.at("places").items().size() == 24);
  CHECK(klein.at("dimension").count() == 3);
  CHECK(klein.at("valuation").count() == 2);
  CHECK(klein.at("zeta").at("class_number").integer() == 14 * 14 * 14);
}

TEST_CASE("code mceliece runs from a code to its analysis, and warns") {
  const Shell code;
  code.out("make hermitian --q 9 --degree 10 -o h.json");
  check_failure(code.run("mceliece keygen h.json -o private.json"), 0, "for study only");
  check_failure(code.run("mceliece keygen h.json -o private.json"), 2, "private.json");
  code.out("mceliece pub private.json -o public.json");
  code.out("mceliece encrypt public.json --message 1,2,3,4,5,6,7,8 -o c.json");
  CHECK(code.out("mceliece decrypt private.json c.json") == "1,2,3,4,5,6,7,8\n");
  CHECK(code.json("mceliece analyse public.json").at("distinguished").boolean());
  code.out("mceliece keygen h.json --seed other -o other.json");
  check_failure(code.run("mceliece decrypt other.json c.json"), 1, "does not decode");
  check_failure(code.run("mceliece decrypt public.json c.json"), 2, "hasse-study-private-key/1");
  CHECK(code.out("mceliece --help").find("Sidelnikov") != std::string::npos);
}

TEST_CASE("code mceliece carries a secret, and break finds it") {
  const Shell code;
  code.out("mceliece keygen --set hermitian-512 --seed a -o private.json");
  CHECK(code.json("mceliece pub private.json -o public.json").at("key_bytes").count() == 256 * 256 * 6 / 8);
  const Json sent = code.json("mceliece encap public.json -o c.json");
  CHECK(sent.at("secret").hex().size() == 32);
  CHECK(code.json("mceliece decap private.json c.json") == sent);
  const Json found = code.json("mceliece break public.json c.json");
  CHECK(found.at("secret") == sent.at("secret"));
  CHECK(found.at("genus").count() == 28);
  CHECK(code.out("mceliece break public.json c.json") == code.out("mceliece decrypt private.json c.json"));
  const std::string second = code.out("mceliece encap public.json -o second.json");
  CHECK(second != sent.at("secret").string() + "\n");
  CHECK(code.out("mceliece decap private.json second.json") == second);
  code.out("mceliece keygen --set hermitian-512 -o other.json");
  CHECK(code.out("mceliece decap other.json second.json") != second);

  code.out("mceliece keygen --set goppa-1024 --seed a -o goppa.json");
  code.out("mceliece pub goppa.json -o public.json");
  check_failure(code.run("mceliece break public.json c.json"), 2, "500 symbols");
  code.out("mceliece encap public.json -o c.json");
  check_failure(code.run("mceliece break public.json c.json"), 3, "show no curve");
  for (const auto& [line, cause] : {std::pair{"encap public.json", "needs -o FILE"},
                                    {"decap private.json", "CIPHERTEXT"},
                                    {"pub", "FILE"},
                                    {"keygen", "FILE or --set"},
                                    {"keygen c.json --set goppa-1024", "not both"},
                                    {"sets c.json", "takes no file"}}) {
    check_failure(code.run(std::string("mceliece ") + line), 2, cause);
  }
}

TEST_CASE("code mceliece sets gives the key sizes of Classic McEliece beside its own") {
  const Json set = Shell().json("mceliece sets").at("sets").at(1);
  CHECK(set.at("key_bytes").count() == 261120);
  CHECK(set.at("classic").at("key_bytes").count() == 261120);
}

TEST_CASE("the KEM runs on the tower and on a singular curve") {
  for (const std::string line :
       {"tower --q 9 --level 3 --degree 45", "residue --q 8 --equation y^8+y=x^2*(x^8+x) --divisor 45*P0"}) {
    const Shell code;
    code.out("make " + line + " -o code.json");
    code.out("mceliece keygen code.json -o private.json");
    code.out("mceliece pub private.json -o public.json");
    const Json sent = code.json("mceliece encap public.json -o c.json");
    CHECK(code.json("mceliece decap private.json c.json").at("secret") == sent.at("secret"));
  }
}

TEST_CASE("code mceliece analyse gives its cheap figures before the squares") {
  const Shell code;
  code.out("make reed-solomon --q 2003 --dimension 60 -o rs.json");
  code.out("mceliece keygen rs.json -o private.json");
  code.out("mceliece pub private.json -o public.json");
  const Run text = code.run("mceliece analyse public.json --timeout 1");
  CHECK(text.out.starts_with("mceliece on a [2003, 60] code over F_2003, with 971 errors\n"));
  CHECK(text.out.find("(Prange)") != std::string::npos);
}

TEST_CASE("code mceliece analyse finishes at the size of Classic McEliece", "[long]") {
  const Shell code;
  code.out("make goppa --q 4096 --degree 64 --length 3488 --seed a -o goppa.json");
  code.out("mceliece keygen goppa.json --scheme niederreiter --seed a -o private.json");
  code.out("mceliece pub private.json -o public.json");
  const Json result = code.json("mceliece analyse public.json");
  CHECK(result.at("key_bytes").count() == 261120);
  CHECK_FALSE(result.at("distinguished").boolean());
}

TEST_CASE("the vectors of Singular and PARI pass", "[backend]") {
  const Json report =
      hasse_json({"kat", source_path("vectors/codes.json"), source_path("vectors/plane_curves.json")});
  CHECK(report.at("passed").count() == 140);
}

// The tangents at the node of this cubic are conjugate, since 3 is no square modulo 7.
TEST_CASE("a damaged vector of a plane curve fails its case, and names the cause") {
  const Shell shell;
  for (const auto& [point, times, other, cause] :
       {std::tuple{"[0, 1]", "1", "[1, 2, 1]", "a point needs 3 coordinates, not 2"},
        {"[0, 1, 0]", "1", "[1, 2, 1, 1]", "a point needs 3 coordinates, not 4"},
        {"[0, 1, 0]", "4294967297", "[1, 2, 1]", "must be below 2^31"},
        {"[0, 1, 0]", "1", "[0, 0, 1]", "(0:0:1) carries no rational place"}}) {
    const std::string text = fmt::format(
        R"({{"format": "hasse-kat/1", "groups": [{{"kind": "plane-curve", "cases": [{{
        "field": {{"p": 7, "modulus": [4, 1]}}, "equation": "y^2-x^3-3*x^2", "support": [{{"point": {}}}],
        "divisor": [{}], "points": [{}], "evaluation": []}}]}}]}})",
        point, times, other);
    const Run run = run_hasse({"kat", shell.folder.write("damaged.json", text)});
    CAPTURE(run.out, run.err);
    CHECK(run.status == 1);
    CHECK(run.out.find(cause) != std::string::npos);
  }
}

}  // namespace
}  // namespace hasse::test
