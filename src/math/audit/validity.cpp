#include "math/audit/validity.hpp"

#include <hasse/count.hpp>

#include "crypto/encoding/integer.hpp"
#include "crypto/group/order_check.hpp"
#include "math/audit/binary.hpp"
#include "math/audit/cubic.hpp"
#include "math/audit/strength.hpp"
#include "math/curves/group_law.hpp"

namespace hasse::audit {
namespace {

Judgement judge_prime(const mpz_class& n, std::string_view name, Prover& prover) {
  const Verdict verdict = prover.primality(n);
  return {verdict, verdict == Verdict::fail ? fmt::format("{} is not prime", name)
                                            : fmt::format("{} is a {} prime of {} bits", name,
                                                          verdict == Verdict::pass ? "proved" : "probable",
                                                          encoding::bit_length(n))};
}

Judgement judge_equation(const CurveClaim& claim, Facts& facts) {
  const Ring field = Ring::prime_field(claim.p);
  if (is_singular(field(claim.a), field(claim.b))) {
    return failed("the curve is singular: 4a^3 + 27b^2 = 0");
  }
  facts.curve.emplace(field(claim.a), field(claim.b));
  return abs(claim.a) < claim.p && abs(claim.b) < claim.p ? passed("the curve is not singular")
                                                          : failed("a coefficient is not reduced modulo p");
}

Judgement judge_base(const CurveClaim::Base& base, const WeierstrassCurve& curve, Prover& prover) {
  const Ring& field = curve.ring();
  if (std::min(base.x, base.y) < 0 || std::max(base.x, base.y) >= field.size()) {
    return failed(field.degree() == 1 ? "a coordinate of the base point is not reduced modulo p"
                                      : "a coordinate of the base point is not an element of the field");
  }
  const CurvePoint G(field.from_index(base.x), field.from_index(base.y));
  if (!curve.contains(G)) {
    return failed("the base point is not on the curve");
  }
  if (base.n < 2 || base.n > 2 * field.size() || !curve.multiply(G, base.n).is_infinity()) {
    return failed("the base point does not have order n");
  }
  return judge_prime(base.n, "the base point's order n", prover);
}

/// For a file that states no point: its n, or else its order over its cofactor, if that is a prime and the
/// order of some point. That spares the count.
std::optional<mpz_class> stated_subgroup(const CurveClaim& claim, const WeierstrassCurve& curve,
                                         Prover& prover) {
  const mpz_class n = claim.subgroup_order.value_or(
      claim.order && claim.cofactor > 0 ? mpz_class(*claim.order / *claim.cofactor) : 0);
  const mpz_class& q = curve.ring().size();
  const std::optional<mpz_class> cofactor = fixes_order(q, n) ? group::forced_cofactor(q, n) : std::nullopt;
  if (!cofactor) {
    return std::nullopt;
  }
  algebra::Rng rng;
  const CurvePoint P = curve.multiply(algebra::random_point(curve, rng), *cofactor);
  const bool shown =
      !P.is_infinity() && curve.multiply(P, n).is_infinity() && prover.primality(n) == Verdict::pass;
  return shown ? std::optional(n) : std::nullopt;
}

/// Finds the order, and says how.
Judgement find_order(const std::optional<mpz_class>& n, Facts& facts, const Control& control) {
  if (n && fixes_order(facts.p(), *n)) {
    facts.order = group::forced_cofactor(facts.p(), *n).value() * *n;
    return passed("Hasse's bound");
  }
  try {
    facts.order = count_points(*facts.curve, CountMethod::automatic, control).order;
    return passed("a count");
  } catch (const Error& error) {
    if (error.code() != ErrorCode::gave_up) {
      throw;
    }
    return unverified(error.what());
  }
}

Judgement judge_order(const CurveClaim& claim, const Facts& facts, std::string_view method) {
  const mpz_class& order = *facts.order;
  const std::optional<mpz_class> stated = claim.base ? claim.base->n : claim.subgroup_order;
  const std::optional<mpz_class> n = stated ? stated : facts.n;
  const auto is_no_factor = [&](const std::optional<mpz_class>& x) {
    return x && (*x < 1 || order % *x != 0);
  };
  if (is_no_factor(n) || is_no_factor(claim.cofactor) ||
      (claim.cofactor && n && *claim.cofactor * *n != order) || claim.order.value_or(order) != order) {
    return failed(
        fmt::format("the stated order or cofactor is wrong: there are {} points, by {}", order, method));
  }
  if (claim.cofactor && !n) {
    return unverified(
        fmt::format("there are {} points, by {}, but no n to check the cofactor by", order, method));
  }
  return passed(facts.n ? fmt::format("the cofactor is {}, by {}", mpz_class(order / *facts.n), method)
                        : fmt::format("there are {} points, by {}", order, method));
}

/// Without a base point, the subgroup to audit is the stated one, or else the one of largest prime order.
Judgement choose_subgroup(const std::optional<mpz_class>& stated, Facts& facts, Prover& prover) {
  if (stated > 1 && *facts.order % *stated == 0 && prover.primality(*stated) == Verdict::pass) {
    facts.n = stated;
    return passed(
        fmt::format("none is given, and the stated n is a proved prime of {} bits that divides the order",
                    encoding::bit_length(*stated)));
  }
  const Factorization factors = prover.factor(*facts.order, "the order");
  if (!factors.composites.empty() &&
      (factors.primes.empty() || factors.primes.back().value < factors.composites.back().value)) {
    return unverified(not_factored(factors, "the order"));
  }
  facts.n = factors.primes.back().value;
  return passed(fmt::format("none is given, so n is the order's largest factor, a proved prime of {} bits",
                            encoding::bit_length(*facts.n)));
}

}  // namespace

Validity establish(const CurveClaim& claim, Prover& prover) {
  const Judgement no_curve = unverified("there is no elliptic curve");
  Validity result{{}, no_curve, no_curve, no_curve, no_curve};
  Facts& facts = result.facts;
  result.field = claim.modulus ? judge_binary_field(claim)
                 : claim.p < 5 ? failed("p is not a prime of at least 5")
                               : judge_prime(claim.p, "p", prover);
  if (result.field.verdict != Verdict::fail) {
    result.equation = claim.modulus ? judge_binary_equation(claim, facts) : judge_equation(claim, facts);
  }
  if (!facts.curve) {
    return result;
  }

  std::optional<mpz_class> n;
  if (claim.base) {
    result.base = judge_base(*claim.base, *facts.curve, prover);
    n = result.base.verdict != Verdict::fail ? std::optional(claim.base->n) : std::nullopt;
  } else {
    n = stated_subgroup(claim, *facts.curve, prover);
  }
  result.order = find_order(n, facts, prover.control());
  if (!claim.base) {
    result.base = facts.order ? choose_subgroup(claim.subgroup_order, facts, prover)
                              : unverified("the order is unknown");
  } else if (facts.order) {
    facts.n = n;
  }
  if (facts.order) {
    result.order = judge_order(claim, facts, result.order.detail);
  }
  return result;
}

}  // namespace hasse::audit
