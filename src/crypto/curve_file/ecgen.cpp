#include "crypto/curve_file/ecgen.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/field/words.hpp"
#include "crypto/group/order_check.hpp"

namespace hasse::group {
namespace {

using Base = CurveClaim::Base;
using encoding::Json;

constexpr unsigned long largest_stripped_factor = 1UL << 20;

mpz_class residue(const mpz_class& x, const mpz_class& p) {
  mpz_class r;
  mpz_mod(r.get_mpz_t(), x.get_mpz_t(), p.get_mpz_t());
  return r;
}

/// The largest prime factor of an order, when all the others are small.
std::optional<mpz_class> largest_prime_factor(mpz_class order) {
  if (order < 2 || encoding::bit_length(order) > 4 * field::max_bits) {
    return std::nullopt;
  }
  const auto is_prime = [&] { return mpz_probab_prime_p(order.get_mpz_t(), 25) != 0; };
  for (unsigned long q = 2; !is_prime(); order /= q) {
    while (mpz_divisible_ui_p(order.get_mpz_t(), q) == 0) {
      if (++q > largest_stripped_factor) {
        return std::nullopt;
      }
    }
  }
  return order;
}

/// The generators, then the other points of their subgroups.
std::vector<Base> listed_points(const Json& curve) {
  std::vector<Base> points;
  const auto add = [&](const Json* list) {
    for (const Json& point : list != nullptr ? std::span(list->items()) : std::span<const Json>()) {
      points.push_back({point.at("x").integer(), point.at("y").integer(), point.at("order").integer()});
    }
  };
  if (const Json* subgroups = curve.find("subgroups")) {
    add(subgroups);
    for (const Json& subgroup : subgroups->items()) {
      add(subgroup.find("points"));
    }
  }
  return points;
}

std::optional<Base> choose_base(const CurveClaim& curve, const std::vector<Base>& points) {
  const Base* best = nullptr;
  mpz_class n = 0;
  for (const Base& point : points) {
    const mpz_class q = largest_prime_factor(point.n).value_or(0);
    if (q > n || (q != 0 && q == n && point.n == n && best->n != n)) {
      best = &point;
      n = q;
    }
  }
  if (best == nullptr) {
    return points.empty() ? std::nullopt : std::optional(points.front());
  }
  // Infinity shows that the point does not have the order that it claims, which validation will report.
  const auto multiple = multiple_vartime(best->n / n, {best->x, best->y}, curve.a, curve.p);
  return multiple ? Base{multiple->x, multiple->y, n} : *best;
}

}  // namespace

CurveClaim from_ecgen(const Json& curve) {
  const Json& field = curve.at("field");
  if (field.find("m") != nullptr) {
    fail(ErrorCode::unsupported,
         "the curve is over a binary field, and ecgen's JSON is read only over a prime field");
  }
  const mpz_class p = field.at("p").integer();
  if (p < 2) {
    fail(ErrorCode::invalid_curve, "p is not prime");
  }
  CurveClaim claim{p, residue(curve.at("a").integer(), p), residue(curve.at("b").integer(), p)};
  if (const Json* order = curve.find("order")) {
    claim.order = order->integer();
  }
  claim.base = choose_base(claim, listed_points(curve));
  if (claim.base && claim.base->n > 0) {
    claim.cofactor = forced_cofactor(p, claim.base->n);
    if (!claim.cofactor && claim.order) {
      claim.cofactor = *claim.order / claim.base->n;
    }
  }
  return claim;
}

}  // namespace hasse::group
