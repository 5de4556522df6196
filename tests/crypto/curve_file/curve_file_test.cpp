#include "support/protocols.hpp"

namespace hasse::test {
namespace {

Curve parse(std::string_view text) { return Curve::parse(as_bytes(text), Weak::allow); }

std::string exported(const std::string& curve, const std::string& format) {
  const Run result = run_hasse({"curve", "export", curve, "--format", format});
  INFO(result.err);
  REQUIRE(result.status == 0);
  return result.out;
}

// By PARI, y^2 = x^3 + x + 1 over F_23 has 28 points: (3, 10) has order 28, and 4 (3, 10) = (17, 3).
const std::string toy =
    R"({"format": "hasse-curve/1", "p": "23", "a": "1", "b": "1", "gx": "17", "gy": "3", "n": "7", "cofactor": "4"})";
const std::string ecgen = R"({"field": {"p": "0x17"}, "a": "0x18", "b": "0x01", "order": "0x1c",
  "subgroups": [{"x": "0x03", "y": "0x0a", "order": "0x1c", "cofactor": "0x1"}]})";

TEST_CASE("a curve is the same however its file was saved") {
  const Curve curve = curve_for_test("prime order");
  const CurveClaim c = claim_of(curve);
  const std::string json = group::to_json(c).dump();
  const std::string pem = exported(TempDir().write("curve", json), "pem");
  std::vector<std::string> forms = saved_forms(json);
  std::ranges::copy(saved_forms(pem), std::back_inserter(forms));
  const std::string p = "\"" + c.p.get_str() + "\"";
  forms.insert(
      forms.end(),
      {replaced(json, p, c.p.get_str()), replaced(json, p, "\"0x" + c.p.get_str(-16) + "\""),
       replaced(json, "\"cofactor\": \"1\"", "\"cofactor\": 1"),
       replaced(json, ",\n  \"cofactor\": \"1\"", ""),
       replaced(json, c.a.get_str(), mpz_class(c.a - c.p).get_str()), "[" + json + "]",
       "[mine]\n" + pem + "bye", pem + pem, "// mine\n```json\n" + json + "```\nbye",
       replaced(json, c.p.get_str(), "00:" + to_hex(curve.parameters().p).insert(2, ":")),
       replaced(json, "\"cofactor\": \"1\"", "\"cofactor\": null, \"x962_seed\": null"),
       openssl({"ecparam", "-text", "-genkey"}, pem), openssl({"ecparam", "-conv_form", "hybrid"}, pem),
       openssl({"ecparam", "-outform", "DER", "-conv_form", "compressed"}, pem)});
  for (const std::string& form : forms) {
    INFO(form);
    CHECK(parse(form) == curve);
  }
}

TEST_CASE("ecgen's files give their subgroup of prime order") {
  const Curve curve = parse(toy);
  for (const std::string& form : {ecgen, "[" + ecgen + "]", fmt::format("[{0}]\n[{0}]", ecgen)}) {
    CHECK(parse(form) == curve);
  }
  const std::string other = replaced(ecgen, "\"0x0a\"", "\"0x0d\"");
  const TempDir folder;
  const std::string path = folder.write("two.json", "[" + other + "]\n[" + ecgen + "]");
  check_error(ErrorCode::invalid_argument, "FILE#1 to FILE#2", [&] { (void)Curve::load(path, Weak::allow); });
  CHECK(Curve::load(path + "#2", Weak::allow) == curve);
  check_error(ErrorCode::weak_curve, "two.json", [&] { (void)Curve::load(path + "#2"); });
  check_error(ErrorCode::invalid_curve, "", [&] { parse(replaced(ecgen, "\"0x1c\",\n", "\"0x15\",\n")); });
  for (const char* cut : {"[", "[{", ",", "[{\"field\": {}"}) {
    check_error(ErrorCode::invalid_encoding, "not valid JSON", [&] { parse("[" + ecgen + "]\n" + cut); });
  }
  check_error(ErrorCode::unsupported, "ecgen's JSON is read only over a prime field",
              [&] { parse(replaced(ecgen, "\"p\"", "\"m\"")); });
}

TEST_CASE("a bad curve file is refused with its cause") {
  check_error(ErrorCode::unsupported, "'hasse-curve/3'", [&] { parse(replaced(toy, "/1", "/3")); });
  check_error(ErrorCode::invalid_encoding, "'b' is missing", [&] { parse(replaced(toy, "\"b\"", "\"c\"")); });
  check_error(ErrorCode::invalid_encoding, "twice", [&] { parse(replaced(toy, "\"b\"", "\"a\"")); });
  check_error(ErrorCode::invalid_encoding, "not valid JSON", [&] { parse(toy.substr(0, 50)); });
  check_error(ErrorCode::invalid_encoding, "no curve here", [&] { parse(""); });
  check_error(ErrorCode::invalid_curve, "prime", [&] { parse(replaced(toy, "23", "25")); });
  check_error(ErrorCode::invalid_curve, "not on the curve", [&] { parse(replaced(toy, "17", "16")); });
  check_error(ErrorCode::invalid_curve, "no base point", [&] { parse(R"({"p": 23, "a": 1, "b": 1})"); });
  check_error(ErrorCode::unsupported, "1.3.132.0.99 is unknown",
              [&] { parse(std::string("\x06\x05\x2b\x81\x04\x00\x63", 7)); });
  check_error(ErrorCode::unsupported, "binary field", [&] {
    parse(openssl({"ecparam", "-name", "sect163k1"}));
  });
  check_error(ErrorCode::unsupported, "prime field", [&] {
    parse(openssl({"ecparam", "-name", "sect163k1", "-param_enc", "explicit"}));
  });
  check_failure(run_hasse({"curve", "export", "P-255"}), 2, "unknown curve");
}

TEST_CASE("each listed curve that OpenSSL has is exported as OpenSSL does") {
  const std::string theirs = openssl({"ecparam", "-list_curves"});
  std::size_t compared = 0;
  for (const Json& row : std::vector(hasse_json({"curve", "list"}).at("curves").items())) {
    std::vector<Json> names = row.at("aliases").items();
    names.insert(names.begin(), row.at("name"));
    const auto name = std::ranges::find_if(
        names, [&](const Json& n) { return theirs.find(" " + n.string()) != std::string::npos; });
    if (name != names.end()) {
      const std::string pem = openssl({"ecparam", "-name", name->string()});
      CHECK(exported(row.at("name").string(), "pem") == replaced(pem, "SM2 PARAM", "EC PARAM"));
      CHECK(parse(pem).name() == row.at("name").string());
      ++compared;
    }
  }
  CHECK(compared >= 6);
  CHECK(run_hasse({"curve", "export", "P-384", "--format", "der", "--explicit"}).out ==
        openssl({"ecparam", "-name", "secp384r1", "-param_enc", "explicit", "-outform", "DER"}));
}

TEST_CASE("a curve that is too large for keys is checked and exported") {
  const Json large = load_json(source_path("tests/crypto/curve_file/samples/large.json"));
  const auto encoded = [](const Json& file, CurveFormat format) {
    return std::string(as_text(encode_curve(parse_curve_claim(as_bytes(file.dump())), format)));
  };
  CHECK(gp(encoded(large, CurveFormat::pari) + "print([#binary(p), ellmul(E, G, n), ellcard(E) == h * n])")
            .at(0) == "[640, [0], 1]");
  check_error(ErrorCode::unsupported, "at most 576", [&] { encoded(large, CurveFormat::pem); });
  const auto refused = [&](ErrorCode code, std::string_view cause, std::string_view key,
                           const mpz_class& value) {
    check_error(code, cause, [&] { encoded(Json(large).set(key, value), CurveFormat::json); });
  };
  mpz_class other_prime;
  mpz_nextprime(other_prime.get_mpz_t(), large.at("n").integer().get_mpz_t());
  refused(ErrorCode::invalid_curve, "order n", "n", other_prime);
  refused(ErrorCode::invalid_curve, "not on the curve", "gx", 1);
  refused(ErrorCode::invalid_curve, "Hasse", "cofactor", 8);
  refused(ErrorCode::unsupported, "at most 1024", "p", (mpz_class(1) << 1279) - 1);
}

TEST_CASE("an exported curve runs in PARI and compiles in C++") {
  const TempDir folder;
  const std::string path = folder.write("toy.json", toy);
  CHECK(gp(exported(path, "pari") + "print([ellcard(E), h * n, ellorder(E, G)])").at(0) == "[28, 28, 7]");
  CHECK(exported(path, "sage") ==
        "p = 23\na = 1\nb = 1\nE = EllipticCurve(GF(p), [a, b])\nG = E(17, 3)\nn = 7\nh = 4\nE.set_order(h * "
        "n)\n");
  CHECK(Json::parse(as_bytes(exported(path, "json"))) == Json::parse(as_bytes(toy)));
  std::vector<std::string> equation{"curve", "export", "--p", "23",       "--a",
                                    "24",    "--b",    "-22", "--format", "pari"};
  CHECK(gp(run_hasse(equation).out + "print([a, b, ellcard(E)])").at(0) == "[1, 1, 28]");
  equation.back() = "pem";
  check_failure(run_hasse(equation), 2, "no base point");
  const std::string program =
      exported(path, "cpp") + "int main() { return curve_parameters.gx.at(0) + curve_parameters.n.at(0); }";
  REQUIRE(
      run({"c++", "-std=c++20", "-I" + source_path("include"), "-xc++", "-", "-o", folder.path("program")},
          program)
          .status == 0);
  CHECK(run({folder.path("program")}).status == 17 + 7);
}

}  // namespace
}  // namespace hasse::test
