// Curves over binary fields: their multiples, their counts, their names and their files.

#include <filesystem>
#include <hasse/convert.hpp>
#include <hasse/count.hpp>
#include <hasse/models.hpp>

#include "cli/shell.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

using encoding::as_bytes;

TEST_CASE("the ladder in characteristic 2 gives every multiple on every curve over F_2 and F_4") {
  for (const unsigned degree : {1U, 2U}) {
    for (const WeierstrassCurve& curve : all_curves(Ring::finite_field(2, degree))) {
      for (const CurvePoint& P : brute_force_points(curve)) {
        CurvePoint sum;
        bool right = true;
        for (int k = 1; k <= 26; ++k) {
          sum = curve.add(sum, P);
          right = right && (k <= 16 || curve.multiply(P, k) == sum);
        }
        CAPTURE(curve, P);
        CHECK(right);
      }
    }
  }
}

TEST_CASE("multiples over large binary fields are PARI's", "[backend]") {
  for_shown(
      R"(foreach([64, 131], n, g = field(2, n); foreach([any(g), ellinit([0, random(g), g, random(g), random(g)])], E,
    P = random(E); k = random(2^200); show(E, [P, k, ellmul(E, P, k)]))))",
      [](const Shown& shown) {
        CHECK(shown.curve.multiply(shown.point(0), shown.integer(1)) == shown.point(2));
      });
}

TEST_CASE("the AGM agrees with the character sum on every ordinary curve over F_32 and F_64") {
  for (const unsigned degree : {5U, 6U}) {
    const Ring field = Ring::finite_field(2, degree);
    for (mpz_class j = 1; j < field.size(); ++j) {
      for (const WeierstrassCurve& curve : twists(curve_from_j(field.from_index(j)))) {
        CAPTURE(curve);
        const PointCount count = count_points(curve, CountMethod::agm);
        CHECK(count.method == CountMethod::agm);
        CHECK(count.order == count_points(curve, CountMethod::sum).order);
      }
    }
  }
}

TEST_CASE("the AGM counts general equations as PARI does, at every degree to 80 and some beyond",
          "[backend]") {
  for_shown("foreach(concat([1..80], [127, 128, 129, 255]), n, E = any(field(2, n)); show(E, [ellcard(E)]))",
            [](const Shown& shown) {
              CAPTURE(shown.curve.ring().to_string());
              CHECK(count_points(shown.curve, CountMethod::agm).order == shown.integer(0));
            });
}

TEST_CASE("supersingular and subfield curves over large binary fields are counted as by PARI") {
  for_shown(R"(foreach([101, 102, 120], n, g = field(2, n); for(i = 1, 8,
      E = ellinit([0, random(g), random(g)^if(i % 2, 3, 1), random(g), random(g)]); show(E, [ellcard(E)]));
    fordiv(n, d, if(d < n, j = random(g)^((2^n - 1) / (2^d - 1));
      E = ellinit(ellchangecurve(ellinit([1, random(g), 0, 0, j]), vector(4, i, random(g)))[1..5]); show(E, [ellcard(E)])))))",
            [](const Shown& shown) {
              CAPTURE(shown.curve);
              const PointCount count = count_points(shown.curve);
              CHECK(count.order == shown.integer(0));
              CHECK(count.method == CountMethod::weil);
              CHECK(count_points(shown.curve, CountMethod::agm).order == shown.integer(0));
            });
}

TEST_CASE("the AGM counts as PARI does at 1024 and 2053 bits", "[long]") {
  for_shown("foreach([1024, 2053], n, E = any(field(2, n)); show(E, [ellcard(E)]))",
            [](const Shown& shown) { CHECK(count_points(shown.curve).order == shown.integer(0)); });
}

TEST_CASE("the AGM refuses what is beyond it, and stops when asked") {
  check_error(ErrorCode::invalid_argument, "characteristic 2",
              [] { count_points(101, 1, 1, CountMethod::agm); });
  check_failure(
      run_hasse({"curve", "count", "--p", "2", "--modulus", "z^9689+z^84+1", "--ainvs", "1,0,0,0,z"}), 3,
      "at most 8192");
  std::stop_source source;
  const Control control{.stop = source.get_token(),
                        .progress = [&](const Progress&) { source.request_stop(); }};
  check_error(ErrorCode::cancelled, "stopped", [&] {
    count_points(weierstrass(named_claim("B-571").value()), CountMethod::automatic, control);
  });
}

TEST_CASE(
    "each named binary curve is OpenSSL's, by its OID and spelled out, and has the order that it states") {
  const std::vector<StandardCurve> curves = standard_binary_curves();
  CHECK(curves.size() == 35);
  std::size_t turn = 0;
  for (const StandardCurve& curve : curves) {
    const std::string name(curve.name == "c2pnb176w1" ? "c2pnb176v1" : curve.name);
    CAPTURE(name);
    const auto from_openssl = [&](const std::string& encoding, const std::string& form) {
      return parse_curve_claim(as_bytes(
          run({"openssl", "ecparam", "-name", name, "-param_enc", encoding, "-conv_form", form}).out));
    };
    CurveClaim claim = named_claim(name).value();
    CHECK(from_openssl("named_curve", "uncompressed") == claim);
    CHECK(count_points(weierstrass(claim)).order == claim.base->n * *claim.cofactor);
    CHECK(group_order(claim) == claim.base->n * *claim.cofactor);
    if (name == "sect163r2") {
      claim.seed.clear();  // OpenSSL leaves it out.
    }
    const std::array forms{"compressed", "uncompressed", "compressed", "hybrid"};
    CHECK(from_openssl("explicit", forms.at(turn++ % forms.size())) == claim);
  }
}

TEST_CASE("every binary curve of the std-curves database is counted, or refused for its normal basis",
          "[kat]") {
  int counted = 0;
  int refused = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(kat_path("curves/std-curves"))) {
    if (file.path().filename() != "curves.json") {
      continue;
    }
    const Json category = load_json(file.path());
    for (const Json& entry : category.at("curves").items()) {
      const std::string& name = entry.at("name").string();
      const std::string path = file.path().string() + "#" + name;
      CAPTURE(path);
      if (entry.at("field").at("type") != "Binary") {
        continue;
      }
      if (entry.at("field").at("basis") == "normal") {
        for (const std::string& source : {path, name}) {
          check_error(ErrorCode::unsupported, "normal basis", [&] { (void)find_curve_claim(source); });
        }
        ++refused;
        continue;
      }
      const WeierstrassCurve curve = weierstrass(load_curve_claim(path));
      const mpz_class order = entry.at("order").integer() * entry.at("cofactor").integer();
      CHECK(count_points(curve).order == order);
      CHECK(count_points(curve, CountMethod::agm).order == order);
      if (const Json* oid = entry.find("oid")) {
        CHECK(weierstrass(named_claim(name).value()) == curve);
        CHECK(named_claim(oid->string()) == named_claim(name));
      }
      ++counted;
    }
  }
  CHECK(counted == 66);
  CHECK(refused == 4);
}

TEST_CASE("damaged parameters of a binary field are refused with their cause") {
  const std::string der = run({"openssl", "ecparam", "-name", "sect113r1", "-param_enc", "explicit",
                               "-conv_form", "compressed", "-outform", "der"})
                              .out;
  // The end of the OID of a trinomial basis, and then the exponent of z^113 + z^9 + 1.
  const std::size_t at = der.find("\x02\x03\x02\x02\x01\x09");
  REQUIRE(at != std::string::npos);
  const auto refuses = [&](std::size_t place, char value, ErrorCode code, std::string_view cause) {
    std::string damaged = der;
    damaged.at(place) = value;
    check_error(code, cause, [&] { (void)parse_curve_claim(as_bytes(damaged)); });
  };
  refuses(at + 2, 1, ErrorCode::unsupported, "normal basis");
  refuses(at + 2, 4, ErrorCode::unsupported, "unknown basis");
  refuses(at + 5, 0, ErrorCode::invalid_encoding, "z^0 twice");
  refuses(at + 5, 114, ErrorCode::invalid_encoding, "z^114 in a field of degree 113");
  refuses(at + 5, 10, ErrorCode::invalid_curve, "not irreducible");
  refuses(at + 10, 2, ErrorCode::invalid_curve, "more bits than the field");
  const std::string oid = "\x06\x08\x2a\x86\x48\xce\x3d\x03" + std::string{'\0', 8};  // c2onb191v4
  check_error(ErrorCode::unsupported, "normal basis", [&] { (void)parse_curve_claim(as_bytes(oid)); });
}

TEST_CASE("the command counts and describes binary curves, and makes no keys on them") {
  const Workspace shell;
  // FIPS 186-4, appendix D.1.3.
  const mpz_class n("5846006549323611672814742442876390689256843201587");
  shell.ok(
      "openssl ecparam -name sect163r2 -param_enc explicit -out b.pem; openssl ecparam -name sect163r2 "
      "-genkey -noout -out key.pem");
  for (const std::string& source :
       {std::string("B-163"), std::string("sect163r2"), shell.folder.path("b.pem")}) {
    const Json count = hasse_json({"curve", "count", source});
    CHECK(count.at("order").integer() == 2 * n);
    CHECK(count.at("method") == "agm");
    const Json info = hasse_json({"curve", "info", source, "--point", "G"});
    CHECK(info.at("order").integer() == 2 * n);
    CHECK(info.at("given").at("orders").at(0).integer() == n);
  }
  CHECK(hasse_json({"curve", "info", "B-163", "--twist", "1"}).at("order").integer() ==
        (mpz_class(2) << 163) + 2 - 2 * n);
  CHECK(shell.ok("hasse curve info B-163").find("0x20a601907b8c953ca1481eb10512f78744a3205fd]") !=
        std::string::npos);
  CHECK(hasse_json({"curve", "list", "--binary"}).at("curves").at(4).at("aliases").at(0) == "K-163");
  for (const char* command : {"key gen K-283 -o k", "key gen b.pem -o k --allow-weak", "key pub key.pem",
                              "curve export B-163", "curve export b.pem --format c"}) {
    shell.refuses(std::string("hasse ") + command, 2, "over a binary field");
  }
  shell.refuses("hasse curve count B-163 --modulus z^2+z+1", 2, "--modulus");
  shell.refuses("hasse curve count K-163 --disc -7", 2, "prime field");
  shell.refuses("hasse curve count B-163 --method sea", 2, "at least 5");
}

}  // namespace
}  // namespace hasse::test
