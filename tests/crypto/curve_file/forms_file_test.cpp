// Curves in Montgomery and Edwards form, in files and on the command line.
#include "cli/shell.hpp"
#include "support/protocols.hpp"

namespace hasse::test {
namespace {

Curve curve_in(std::string_view text) { return Curve::parse(as_bytes(text), Weak::allow); }

/// A file of version 2, whose integers PARI computed.
std::string sample_path() { return source_path("tests/crypto/curve_file/samples/montgomery.json"); }

TEST_CASE("a stored file of version 2 opens, and follows from either of its forms") {
  const std::string text = read_text(sample_path());
  const Json sample = Json::parse(as_bytes(text));
  CHECK(curve_in(text).form() == CurveForm::montgomery);
  CHECK(as_text(curve_in(text).encode()) == text);

  const auto alone = [&](std::string_view form) {
    return curve_in(
        Json::object({{"p", sample.at("p")}, {"n", sample.at("n")}, {form, sample.at(form)}}).dump());
  };
  CHECK(as_text(alone("montgomery").encode()) == text);
  CHECK(alone("edwards").form() == CurveForm::edwards);
  CHECK(alone("edwards").edwards() == curve_in(text).edwards());
  CHECK(curve_in(replaced(text, R"("form": "montgomery")", R"("form": "Edwards")")).form() ==
        CurveForm::edwards);
  // Version 1 has no such keys, so there they are someone's notes.
  CHECK(curve_in(replaced(text, "/2", "/1")).form() == CurveForm::weierstrass);
}

TEST_CASE("no number of a file of version 2 can change unnoticed") {
  const std::string text = read_text(sample_path());
  std::size_t changed = 0;
  for (std::size_t i = text.find("\"p\""); i + 1 < text.size(); ++i) {
    if (std::isdigit(text[i]) != 0 && text[i + 1] == '"') {
      std::string wrong = text;
      wrong[i] ^= 1;
      INFO(wrong);
      check_error(ErrorCode::invalid_curve, "", [&] { curve_in(wrong); });
      ++changed;
    }
  }
  CHECK(changed == 15);
  check_error(ErrorCode::invalid_encoding, "'form' is 'hessian'",
              [&] { curve_in(replaced(text, R"(: "montgomery")", R"(: "hessian")")); });
  check_error(ErrorCode::invalid_encoding, "'v' is missing",
              [&] { curve_in(replaced(text, "\"v\"", "\"w\"")); });
}

TEST_CASE("an exported curve has its other forms in PARI and in C++") {
  const Workspace shell;
  CHECK(gp(shell.ok("hasse curve export Jubjub --format pari") +
           "[A, B] = montgomery; [u, v] = G_montgomery; [a, d] = edwards; [x, y] = G_edwards;"
           "print([A, u^3 + A*u^2 + u - B*v^2, a*x^2 + y^2 - 1 - d*x^2*y^2, 10241*d + 10240] % p)")
            .at(0) == "[40962, 0, 0, 0]");
  const std::string program =
      shell.ok("hasse curve export Curve25519 --format cpp") +
      "int main() { return montgomery_parameters.u.back() + edwards_parameters.y.back(); }";
  REQUIRE(
      run({"c++", "-std=c++20", "-I" + source_path("include"), "-xc++", "-", "-o", shell.folder.path("a")},
          program)
          .status == 0);
  CHECK(run({shell.folder.path("a")}).status == 9 + 0x58);
}

TEST_CASE("options give a curve in Montgomery or Edwards form") {
  const Json sample = load_json(sample_path());
  const Json exported = hasse_json({"curve", "export", "--p", "2^61-1", "--montgomery", "1206"});
  CHECK(exported.at("b").integer() == sample.at("b").integer());
  CHECK(exported.at("edwards").at("d").integer() == sample.at("edwards").at("d").integer());
  const mpz_class order = 4 * sample.at("n").integer();
  const std::string edwards =
      sample.at("edwards").at("a").string() + "," + sample.at("edwards").at("d").string();
  CHECK(hasse_json({"curve", "count", "--p", "2^61-1", "--edwards", edwards}).at("order").integer() == order);
  CHECK(hasse_json({"curve", "count", "--p", "2^61-1", "--montgomery", "1206,-1"}).at("order").integer() ==
        (mpz_class(1) << 62) - order);

  const Workspace shell;
  shell.refuses("hasse curve count --montgomery 6", 2, "give --p");
  shell.refuses("hasse curve count --p 13 --montgomery 2", 2, "singular");
  shell.refuses("hasse curve count --p 13 --montgomery 1,2,3", 2, "A or A,B");
  shell.refuses("hasse curve count --p 13 --edwards 2", 2, "a,d");
  shell.refuses("hasse curve count --p 3 --edwards 1,2", 2, "at least 5");
  shell.refuses("hasse curve count --p 13 --edwards 1,2 --a 1", 2, "--edwards");
  shell.refuses("hasse curve count P-256 --edwards 1,2", 2, "--edwards");
}

TEST_CASE("`curve info` shows a curve as it was given") {
  const Json info = hasse_json({"curve", "info", "--p", "19", "--edwards", "3,5"});
  CHECK(info.at("form").string() == "edwards");
  CHECK(info.at("edwards") == Json::object({{"a", "3"}, {"d", "5"}}));
  CHECK(info.at("montgomery") == Json::object({{"A", "11"}, {"B", "17"}}));
  CHECK(hasse_json({"curve", "info", "--p", "19", "--edwards", "3,5", "--twist", "2"}).find("form") ==
        nullptr);
}

TEST_CASE("`curve map` gives a point in each form") {
  const Json sample = load_json(sample_path());
  const auto point = [](const Json& form, const char* x, const char* y) {
    return Json::array({form.at(x).string(), form.at(y).string()});
  };
  const Json expected = Json::object({{"weierstrass", point(sample, "gx", "gy")},
                                      {"montgomery", point(sample.at("montgomery"), "u", "v")},
                                      {"edwards", point(sample.at("edwards"), "x", "y")}});
  CHECK(hasse_json({"curve", "map", sample_path(), "--point", "G"}) == expected);
  for (const Json& form : expected.members()) {
    const std::string xy = form.at(0).string() + "," + form.at(1).string();
    CHECK(hasse_json({"curve", "map", sample_path(), "--point", xy, "--from", form.key()}) == expected);
  }
  // 4 is a root of u^2 + 3u + 1 modulo 29, so (4, 0) has order 2.
  CHECK(
      hasse_json({"curve", "map", "--p", "29", "--montgomery", "3", "--point", "4,0"}).at("edwards").kind() ==
      Json::Kind::null);
  const Workspace shell;
  shell.refuses("hasse curve map P-256 --point G", 2, "Montgomery or Edwards form");
  shell.refuses("hasse curve map Curve25519 --point 9,1", 2, "not on the curve in its montgomery form");
}

}  // namespace
}  // namespace hasse::test
