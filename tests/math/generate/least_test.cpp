#include <hasse/curve_claim.hpp>

#include "crypto/encoding/integer.hpp"
#include "math/generate/helpers.hpp"
#include "math/generate/methods/forms.hpp"
#include "math/generate/request.hpp"
#include "math/generate/search/prospects.hpp"

namespace hasse::test {
namespace {

using encoding::parse_integer;
using enum CurveForm;

CurveRequest least_request(std::string_view p, CurveForm form, std::uint32_t cofactor = 1) {
  return {.method = GenerationMethod::least,
          .p = parse_integer(p),
          .cofactor = cofactor,
          .weak = Weak::allow,
          .form = form};
}

std::string figures_of(const Json& file) {
  std::string text;
  for (const char* key : {"a", "b", "gx", "gy", "n", "candidates"}) {
    text += (text.empty() ? "[" : ", ") + file.at(key).integer().get_str();
  }
  return text + "]";
}

/// Has PARI repeat each search by counting every candidate, and then verify our file.
void check_in_pari(const std::vector<CurveRequest>& requests) {
  const TempDir folder;
  std::string script;
  std::vector<std::string> ours;
  for (const CurveRequest& request : requests) {
    const std::string text = generate_curve(request, {.threads = 1}).file;
    const Json file = json_of(text);
    const std::string arguments = fmt::format("{}, \"{}\", {}", file.at("p").integer(), name(*request.form),
                                              file.at("cofactor").integer());
    script += request.seed
                  ? fmt::format("print(seeded(Vec(Vecsmall(\"{}\")), {}, {}));",
                                encoding::as_text(*request.seed), arguments, int{request.twist_secure})
                  : fmt::format("print(least({}));", arguments);
    script += fmt::format("print(verify(\"{}\"));\n", folder.write(std::to_string(ours.size()), text));
    ours.insert(ours.end(), {figures_of(file), "valid"});
    CHECK(Curve::parse(encoding::as_bytes(text), Weak::allow).form() == request.form);
  }
  CHECK(gp_with_scripts(script) == ours);
}

/// Repeats the search for a published curve, and returns its file.
Json published(std::string_view p, CurveForm form, std::uint64_t candidates) {
  const GeneratedCurve curve = generate_curve(least_request(p, form));
  CHECK(curve.candidates == candidates);
  return json_of(curve.file);
}

Run gen_least(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"curve", "gen"});
  return run_hasse(arguments);
}

}  // namespace

TEST_CASE("PARI finds the same least curves over primes of each class modulo 8") {
  std::vector<CurveRequest> requests;
  for (const char* p : {"998244353", "1000003", "2^32-267", "2^31-1"}) {  // 1, 3, 5 and 7.
    requests.insert(requests.end(), {least_request(p, montgomery), least_request(p, weierstrass)});
  }
  requests.insert(requests.end(), {least_request("1000003", edwards), least_request("2^31-1", edwards),
                                   least_request("65521", montgomery)});
  check_in_pari(requests);
}

TEST_CASE("PARI finds the same least curves for other cofactors") {
  check_in_pari({least_request("998244353", montgomery, 4), least_request("998244353", montgomery, 16),
                 least_request("1000003", montgomery, 8), least_request("16777259", montgomery, 12),
                 least_request("1000003", edwards, 8), least_request("2^31-1", edwards, 8),
                 least_request("1000003", weierstrass, 2), least_request("1000003", weierstrass, 3)});
}

TEST_CASE("PARI finds the same least curves over fields of 64 bits and more", "[long]") {
  check_in_pari({least_request("2^64-59", montgomery), least_request("2^64-189", edwards),
                 least_request("2^64-189", weierstrass), least_request("2^89-1", montgomery)});
}

TEST_CASE("a seed gives the complete curves that PARI derives from it") {
  const auto seeded = [](std::string_view seed, std::string_view p, CurveForm form) {
    return CurveRequest{.p = parse_integer(p), .seed = bytes_of(seed), .weak = Weak::allow, .form = form};
  };
  check_in_pari({seeded("a", "2^64-59", montgomery), seeded("a", "2^64-189", montgomery),
                 seeded("a", "2^64-59", edwards), seeded("a", "2^64-189", edwards)});
  CurveRequest plain = toy_request("cofactor 29", 72, 6);
  plain.form = weierstrass;
  CHECK(json_of(generate_curve(plain).file).at("format") == "hasse-curve/1");
}

TEST_CASE("the cheap test leaves just the admitted curves with the right powers of 2") {
  std::string script = R"(right(form, c, p, H) = {
        if (!admitted(form, c, p, H), return(0));
        my(N = ellcard(ellinit(model(form, c, p))), cyclic = form == "edwards" || H % 8 == 0 || p % 4 == 3);
        valuation(N, 2) == valuation(H, 2) && (!cyclic || valuation(2*p + 2 - N, 2) == valuation(twist_cofactor(p, H), 2))
      };
  )";
  std::vector<std::string> ours;
  for (const long p : {257, 263, 269, 271, 283, 383}) {
    for (const CurveForm form : {montgomery, edwards}) {
      for (const std::uint32_t cofactor : {4, 8, 16, 32}) {
        const generate::Form family({.cofactor = cofactor, .twist_secure = true, .form = form}, p);
        std::string& left = ours.emplace_back();
        for (long c = 0; c < p; ++c) {
          left += family.candidate(c) ? '1' : '0';
        }
        script += fmt::format("for (c = 0, {1} - 1, print1(right(\"{0}\", c, {1}, {2}))); print();\n",
                              name(form), p, cofactor);
      }
    }
  }
  CHECK(gp_with_scripts(script) == ours);
}

TEST_CASE("neither verifier lets a certificate skip a candidate") {
  const TempDir folder;
  for (const char* name : {"least-montgomery", "least-weierstrass", "seeded-edwards"}) {
    CAPTURE(name);
    generate::Certificate certificate = generate::certificate_from_json(load_json(sample_path(name)));
    certificate.rejected.erase(certificate.rejected.begin() + 1);
    const std::string forged = to_json(certificate).dump();
    CHECK(verdict_on(forged) == "derivation");
    CHECK(gp_with_scripts(fmt::format("print(verify(\"{}\")); print(verify(\"{}\"))", sample_path(name),
                                      folder.write("forged", forged))) ==
          std::vector<std::string>{"valid", "rejected"});
  }
}

TEST_CASE("a least search gives one file on any threads and back end, and from its stored checkpoint",
          "[backend]") {
  const CurveRequest request = least_request("2^64-59", montgomery);
  const std::string file = generate_curve(request, {.threads = 1}).file;
  CHECK(generate_curve(request, {.threads = 3}).file == file);
  const TempDir folder;
  const std::string checkpoint = folder.write("progress", read_text(sample_path("checkpoint-2")));
  double first = 0;
  const Control control{1, {}, [&](const Progress& progress) {
                          first = first == 0 && progress.stage == "searching" ? progress.done : first;
                        }};
  CHECK(figures_of(json_of(generate_curve(request, control, {checkpoint}).file)) ==
        figures_of(json_of(file)));
  CHECK(first > 226);
}

TEST_CASE("the estimate of a search in a form is near the share that PARI finds") {
  // One small field has too few good orders for a mean, so this sums over many.
  const auto lines =
      gp("good = 0; forprime(p = 10^6, 10^6 + 1600, if (p % 4 == 3, print(p);"
         "good += sum(A = 3, 302, my(N = ellcard(ellinit([0, A, 0, 1, 0], p)));"
         "isprime(N / 4) && isprime((2*p + 2 - N) / 4)))); print(good)");
  double expected = 0;
  for (const std::string& p : std::span(lines).first(lines.size() - 1)) {
    expected += 300 / generate::expected_candidates({.cofactor = 4, .twist_secure = true, .form = montgomery},
                                                    mpz_class(p));
  }
  CHECK_THAT(std::stod(lines.back()) / expected, Catch::Matchers::WithinAbs(1, 0.5));
}

TEST_CASE("curve gen --method least takes the largest prime, and refuses what has no answer") {
  const Json file = hasse_json({"curve", "gen", "--method", "least", "--bits", "32", "--allow-weak"});
  CHECK(file.at("format") == "hasse-curve/2");
  CHECK(file.at("p").integer() == 4294967291);
  CHECK(file.find("seed") == nullptr);
  check_failure(gen_least({"--method", "least", "--bits", "128"}), 2, "--allow-weak");
  check_failure(gen_least({"--method", "least"}), 2, "give the size of the field");
  check_failure(gen_least({"--method", "least", "--bits", "255", "--seed", "s"}), 2,
                "a seed is for the methods");
  check_failure(gen_least({"--method", "least", "--bits", "255", "--form", "edwards"}), 2,
                "such as 2^255-765");
  check_failure(gen_least({"--method", "least", "--bits", "255", "--cofactor", "6"}), 2, "a multiple of 4");
  check_failure(gen_least({"--method", "x962", "--bits", "255", "--form", "edwards"}), 2,
                "a form is for the methods");
  check_failure(gen_least({"--p", "2^255-19", "--form", "montgomery", "--cofactor", "4"}), 2,
                "a multiple of 8");
  check_failure(gen_least({"--method", "lest", "--bits", "255"}), 2, "must be one of");
}

TEST_CASE("a fresh least curve passes all of SafeCurves", "[long]") {
  const Run curve = gen_least({"--method", "least", "--bits", "206"});
  REQUIRE(curve.status == 0);
  CHECK(run_hasse({"curve", "audit", "-", "--policy", "safecurves"}, curve.out).status == 0);
}

// The audit calls these curves rigid because of the cases below.

TEST_CASE("the least Edwards curve over 2^251 - 9 is Curve1174", "[long]") {
  const Json file = published("2^251-9", edwards, 2348);
  CHECK(file.at("edwards").at("d").integer() == parse_integer("2^251-9-1174"));
  const TempDir folder;
  CHECK(gp_with_scripts(fmt::format("print(verify(\"{}\"))", folder.write("curve", file.dump()))).at(0) ==
        "valid");
}

TEST_CASE("the least Montgomery curve over the scalars of BLS12-381 is Jubjub", "[long]") {
  const Json file =
      published("0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", montgomery, 10240);
  CHECK(file.at("montgomery").at("A").integer() == 40962);
}

TEST_CASE("the least Montgomery curve over the scalars of BN254 is Baby Jubjub", "[long]") {
  const Json file = published("21888242871839275222246405745257275088548364400416034343698204186575808495617",
                              montgomery, 42174);
  CHECK(file.at("montgomery").at("A").integer() == 168698);
}

TEST_CASE("the least Montgomery curve over 2^255 - 19 is Curve25519", "[long]") {
  const Json file = published("2^255-19", montgomery, 121665);
  CHECK(file.at("montgomery").at("A").integer() == 486662);
  CHECK(file.at("montgomery").at("u").integer() == 9);
  CHECK(file.at("montgomery").at("v").integer() ==
        mpz_class("14781619447589544791020593568409986887264606134616475288964881837755586237401"));
  const TempDir folder;
  CHECK(run_hasse({"curve", "audit", folder.write("curve.json", file.dump()), "--policy", "safecurves"})
            .status == 0);
}

TEST_CASE("the least Weierstrass curve over 2^256 - 189 is numsp256d1", "[long]") {
  CHECK(published("2^256-189", weierstrass, 152961).at("b").integer() == 152961);
}

TEST_CASE("the least Montgomery curve over 2^448 - 2^224 - 1 is Curve448", "[long]") {
  const Json file = published("2^448-2^224-1", montgomery, 39081);
  CHECK(file.at("montgomery").at("A").integer() == 156326);
  CHECK(file.at("montgomery").at("u").integer() == 5);
}

}  // namespace hasse::test
