#include <hasse/audit.hpp>

#include <sstream>

#include "crypto/encoding/integer.hpp"
#include "crypto/group/weakness.hpp"
#include "helpers.hpp"

namespace hasse::test {
namespace {

using enum Verdict;

Audit under_policy(const mpz_class& p, const mpz_class& a, const mpz_class& b) {
  return audit_curve(p, a, b, {.policy = AuditPolicy::pairing, .digits = 15});
}

}  // namespace

TEST_CASE("the estimate of a pairing's strength is the manual's formula") {
  std::string script = "cost(Q) = floor((32/9)^(1/3) * log(Q)^(1/3) * log(log(Q))^(2/3) / log(2) - 7);\n";
  std::vector<std::string> ours;
  const mpz_class large = mpz_class(1) << 4000;
  for (const auto& [bits, k] :
       {std::pair{254U, 12U}, {360, 12}, {381, 12}, {462, 12}, {544, 8}, {509, 24}, {576, 2}}) {
    const mpz_class p = mpz_class(3) << (bits - 2);
    script += fmt::format("print(cost({}^{}));\n", p, k);
    ours.push_back(std::to_string(group::pairing_strength(p, large, k)));
  }
  CHECK(ours == gp(script));
  CHECK(group::pairing_strength(large, (mpz_class(1) << 240) - 1, 12) == 119);
  CHECK(group::pairing_strength(5, 2, 1) == 0);
}

TEST_CASE("BLS12-381 passes the pairing policy and carries keys, and BN254 does neither") {
  const Json strong = hasse_json({"curve", "audit", "BLS12-381", "--policy", "pairing", "--effort", "10"});
  CHECK(strong.at("criteria").at("strength").at("verdict") == "pass");
  CHECK(strong.at("criteria").at("transfer").at("verdict") == "fail");
  CHECK(strong.at("criteria").at("pairing_g1").at("verdict") == "fail");
  CHECK(strong.at("pairing").at("target_bits").count() == 4569);
  CHECK(strong.at("pairing").at("strength").count() == 122);
  // The cofactors as polynomials in u.
  const std::vector<std::string> expected = gp(R"(
    u = -0xd201000000010000; n = u^4 - u^2 + 1; p = (u - 1)^2 * n / 3 + u; print((u - 1)^2 / 3);
    print((u^8 - 4*u^7 + 5*u^6 - 4*u^4 + 6*u^3 - 4*u^2 - 4*u + 13) / 9); print((p^4 - p^2 + 1) / n)
  )");
  CHECK(strong.at("pairing").at("g1_cofactor").string() == expected[0]);
  CHECK(strong.at("pairing").at("g2_cofactor").string() == expected[1]);
  CHECK(strong.at("pairing").at("gt_cofactor").string() == expected[2]);
  CHECK(run_hasse({"key", "gen", "BLS12-381"}).status == 0);

  const Audit weak =
      audit_curve(named_claim("BN254").value(), {.policy = AuditPolicy::pairing, .digits = 10});
  CHECK(summary(weak) == "The curve fails the pairing policy: pairing_strength.");
  CHECK(weak.pairing.value().strength == 102);
  CHECK(verdict(weak, "pairing_g1") == pass);
  CHECK_THAT(to_html(weak, ""), Catch::Matchers::Contains("<h3>Pairing</h3>"));
  check_error(ErrorCode::weak_curve, "estimate of its strength is 102 bits",
              [] { (void)Curve::named("BN254"); });
}

TEST_CASE("a curve with no pairing fails the policy, and is spared its criteria under the others") {
  const Audit asked = audit_curve(Curve::named("P-192"), {.policy = AuditPolicy::pairing, .digits = 0});
  CHECK(summary(asked) == "The curve fails the pairing policy: pairing_degree.");
  CHECK(!asked.pairing);
  const Audit unasked = audit_curve(Curve::named("P-192"), {.digits = 0});
  CHECK(std::ranges::count(unasked.criteria, "pairing_degree", &Criterion::name) == 0);
}

TEST_CASE("the cofactors of small curves, of every degree of twist, agree with PARI") {
  // G2's curve is found by trying every twist over the field.
  const std::vector<std::string> lines = gp(R"(
    secure(h, n) = if (h == 1 || vecmin(factor(h)[, 1]) >= n, "pass", "fail");
    seen = Map();
    {forprime (p = 5, 90, foreach([[0, 1], [0, 2], [0, 3], [1, 0], [2, 0], [1, 1], [2, 3]], c,
      E = ellinit(c, p); if (!#E, next); N = ellcard(E); if (N == 1, next); n = vecmax(factor(N)[, 1]); if (n == p, next);
      k = znorder(Mod(p, n)); d = gcd(k, if (c[1] % p == 0, 6, c[2] % p == 0, 4, 2));
      if (k > 12 || mapisdefined(seen, [k, d, N == n]), next); mapput(seen, [k, d, N == n], 1);
      g = ffprimroot(ffgen([p, k / d]));
      orders = [ellcard(ellinit([c[1] * g^(4 * j / d * (c[1] % p != 0)), c[2] * g^(6 * j / d * (c[2] % p != 0))])) | j <- [1..d], gcd(j, d) == 1];
      h = [N, select(m -> m % n == 0, orders)[1], polcyclo(k, p)] / n;
      print(p, " ", c[1], " ", c[2], " ", d); print(h, " ", secure(h[1], n), " ", secure(h[2], n), " ", secure(h[3], n))))}
  )");
  std::string degrees;
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    mpz_class p;
    mpz_class a;
    mpz_class b;
    std::istringstream(lines[i]) >> p >> a >> b;
    CAPTURE(lines[i]);
    degrees += lines[i].back();
    const Audit audit = under_policy(p, a, b);
    const PairingFigures& figures = audit.pairing.value();
    CHECK(fmt::format("[{}, {}, {}] {} {} {}", figures.g1_cofactor, figures.g2_cofactor, figures.gt_cofactor,
                      name(verdict(audit, "pairing_g1")), name(verdict(audit, "pairing_g2")),
                      name(verdict(audit, "pairing_gt"))) == lines[i + 1]);
  }
  for (const char d : std::string("12346")) {
    CHECK(degrees.find(d) != std::string::npos);
  }
}

}  // namespace hasse::test
