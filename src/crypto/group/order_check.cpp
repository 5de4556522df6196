#include "crypto/group/order_check.hpp"

#include "crypto/ct/secret.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::group {

std::optional<PlainPoint> multiple_vartime(const mpz_class& k, const PlainPoint& P, const mpz_class& a,
                                           const mpz_class& p) {
  using Affine = std::optional<PlainPoint>;
  const auto add = [&](const Affine& s, const Affine& t) -> Affine {
    if (!s || !t) {
      return s ? s : t;
    }
    const auto& [x1, y1] = *s;
    const auto& [x2, y2] = *t;
    const bool tangent = (x1 - x2) % p == 0;
    mpz_class slope = tangent ? mpz_class(y1 + y2) : mpz_class(x2 - x1);
    if (mpz_invert(slope.get_mpz_t(), slope.get_mpz_t(), p.get_mpz_t()) == 0) {
      return std::nullopt;
    }
    slope = slope * (tangent ? mpz_class(3 * x1 * x1 + a) : mpz_class(y2 - y1)) % p;
    PlainPoint sum{slope * slope - x1 - x2};
    mpz_mod(sum.x.get_mpz_t(), sum.x.get_mpz_t(), p.get_mpz_t());
    sum.y = slope * (x1 - sum.x) - y1;
    mpz_mod(sum.y.get_mpz_t(), sum.y.get_mpz_t(), p.get_mpz_t());
    return sum;
  };
  const Affine base = P;
  Affine multiple;
  for (std::size_t bit = encoding::bit_length(k); bit-- > 0;) {
    multiple = add(multiple, multiple);
    if (mpz_tstbit(k.get_mpz_t(), bit) != 0) {
      multiple = add(multiple, base);
    }
  }
  return multiple;
}

bool has_group_order(const mpz_class& p, const mpz_class& a, const mpz_class& b, const mpz_class& order) {
  const auto cubic = [&](const mpz_class& x) -> mpz_class { return (x * x * x + a * x + b) % p; };
  const auto character = [&](const mpz_class& x) { return mpz_legendre(x.get_mpz_t(), p.get_mpz_t()); };
  if (p < 10000) {
    mpz_class count = p + 1;
    for (mpz_class x = 0; x < p; ++x) {
      count += character(cubic(x));
    }
    return count == order;
  }
  // For p > 229, the curve or its twist has a point whose order has one multiple in Hasse's interval
  // (Mestre; see Schoof 1995). So a wrong order spares half the points of one of them, which have about a
  // quarter of all x. With d the cubic at x, the point (d x, d^2) lies on the twist by d.
  constexpr int trials = 170;
  Bytes bytes(encoding::bit_length(p) / 8 + 9);
  for (int trial = 0; trial < trials; ++trial) {
    ct::fill_random(system_random(), bytes);
    const mpz_class x = encoding::from_big_endian(bytes) % p;
    const mpz_class d = cubic(x);
    const mpz_class claimed = character(d) > 0 ? order : mpz_class(2 * p + 2 - order);
    if (d != 0 && multiple_vartime(claimed, {d * x % p, d * d % p}, a * d * d % p, p)) {
      return false;
    }
  }
  return true;
}

std::optional<mpz_class> forced_cofactor(const mpz_class& p, const mpz_class& n) {
  if (p <= 0 || n <= 0) {
    return std::nullopt;
  }
  const mpz_class largest_trace = sqrt(4 * p);
  const mpz_class h = (p + 1 + largest_trace) / n;
  const mpz_class least_order = p + 1 - largest_trace;
  return h * n >= least_order && (h - 1) * n < least_order ? std::optional(h) : std::nullopt;
}

}  // namespace hasse::group
