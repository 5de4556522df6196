#include <algorithm>
#include <hasse/audit.hpp>

#include "crypto/encoding/text.hpp"
#include "helpers.hpp"

namespace hasse::test {
namespace {

const AuditOptions quick{.digits = 0};

Audit audit_of(std::string_view name, const AuditOptions& options = quick) {
  return audit_curve(named_claim(name).value(), options);
}

TEST_CASE("the audit of a binary curve judges what applies, and names the rest") {
  const Audit audit = audit_of("K-233");
  std::string judged;
  for (const Criterion& item : audit.criteria) {
    judged += item.name + (item.required ? "* " : " ");
  }
  CHECK(judged ==
        "field* equation* base* order* strength* prime_degree* prime_field rho transfer discriminant rigid "
        "twist ");
  CHECK(audit.inapplicable.size() == 10);
  CHECK(audit.inapplicable.front() == "ladder");
  CHECK(audit.verdict == Verdict::pass);
  CHECK(audit.cm_discriminant == -7);
  CHECK(criterion(audit, "discriminant").verdict == Verdict::fail);
  // 0.886 sqrt(2^231/233) is 2^111.39.
  CHECK(criterion(audit, "rho").detail ==
        "rho takes 2^111.4 additions, on orbits of 233 points under Frobenius");
  const std::string html = to_html(audit, "K-233");
  const std::string trace = gp("print(2^233 + 1 - ellcard(ellinit([1, 0, 0, 0, 1], ffgen(2^233))))").at(0);
  for (const std::string& text :
       {trace, std::string("y² + xy"), std::string("Not applicable over a binary field: ladder")}) {
    CHECK(html.find(text) != std::string::npos);
  }
  for (const AuditPolicy policy : {AuditPolicy::safecurves, AuditPolicy::brainpool, AuditPolicy::pairing}) {
    CHECK(summary(audit_of("B-233", {policy, 0})).find("policy: prime_field") != std::string::npos);
  }
  CHECK(summary(audit_of("B-163")) == "The curve fails the default policy: strength.");
  CHECK(summary(audit_of("c2pnb272w1")) == "The curve fails the default policy: prime_degree.");
}

TEST_CASE("the seeds of the standards give their binary curves, and no other seed does") {
  for (const char* name : {"sect113r1", "sect193r2", "c2tnb239v1", "B-163", "B-233", "B-283"}) {
    CAPTURE(name);
    CurveClaim claim = named_claim(name).value();
    const Audit audit = audit_curve(claim, {.digits = 0, .trust_seed = true});
    CHECK(criterion(audit, "seed").detail.ends_with(name[0] == 'B' ? "normal basis" : "gives b"));
    CHECK(criterion(audit, "rigid").verdict == Verdict::pass);
    claim.seed.back() ^= 1;
    CHECK(criterion(audit_curve(claim, {.digits = 0, .trust_seed = true}), "rigid").verdict ==
          Verdict::unverified);
  }
}

TEST_CASE("each false claim about a binary curve fails its own criterion") {
  const auto fails = [](std::string_view name, const std::function<void(CurveClaim&)>& spoil) {
    CurveClaim claim = named_claim("B-233").value();
    spoil(claim);
    const Audit audit = audit_curve(claim, quick);
    CAPTURE(name);
    CHECK(audit.verdict == Verdict::fail);
    CHECK(criterion(audit, name).verdict == Verdict::fail);
  };
  fails("field", [](CurveClaim& c) { *c.modulus ^= 6; });
  fails("field", [](CurveClaim& c) { c.modulus = -5; });
  fails("field", [](CurveClaim& c) { c.p = 3; });
  fails("equation", [](CurveClaim& c) { c.b = 0; });
  fails("equation", [](CurveClaim& c) { c.a = *c.modulus; });
  fails("base", [](CurveClaim& c) { c.base->y ^= 1; });
  fails("base", [](CurveClaim& c) { c.base->x ^= *c.modulus; });
  fails("base", [](CurveClaim& c) { c.base->n += 2; });
  fails("order", [](CurveClaim& c) { c.cofactor = 4; });
}

TEST_CASE("the command audits a binary equation, with PARI's figures") {
  const std::vector<std::string> figures =
      gp("z = ffgen(Mod(1, 2) * (z^89 + z^38 + 1)); N = ellcard(ellinit([z, z^2, z + 1, 1, z^5])); n = "
         "vecmax(factor(N)[, 1]);"
         "print(N); print(n); print(znorder(Mod(2^89, n))); print(coredisc((2^89 + 1 - N)^2 - 2^91))");
  std::vector<std::string> arguments{"curve",       "audit",   "--json",         "--p", "2", "--modulus",
                                     "z^89+z^38+1", "--ainvs", "z,z^2,z+1,1,z^5"};
  const Run run = run_hasse(arguments);
  CHECK(run.status == 1);
  const Json audit = Json::parse(encoding::as_bytes(run.out));
  CHECK(figures == std::vector{audit.at("order").string(), audit.at("n").string(),
                               audit.at("embedding_degree").string(), audit.at("cm_discriminant").string()});
  CHECK(audit.at("inapplicable").at(1) == "complete");
  arguments.back() = "0,0,1,0,z";
  check_failure(run_hasse(arguments), 2, "supersingular");
}

}  // namespace
}  // namespace hasse::test
