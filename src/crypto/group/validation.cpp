#include "crypto/group/validation.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/claims.hpp"
#include "crypto/group/forms.hpp"
#include "crypto/group/group.hpp"
#include "crypto/group/order_check.hpp"

namespace hasse::group {
namespace {

using encoding::bit_length;
using encoding::from_big_endian;

struct Integers {
  explicit Integers(const CurveParameters& c)
      : p(from_big_endian(c.p)),
        a(from_big_endian(c.a)),
        b(from_big_endian(c.b)),
        x(from_big_endian(c.gx)),
        y(from_big_endian(c.gy)),
        n(from_big_endian(c.n)),
        h(from_big_endian(c.cofactor)) {}
  explicit Integers(const CurveClaim& c)
      : p(c.p),
        a(c.a),
        b(c.b),
        x(c.base.value().x),
        y(c.base.value().y),
        n(c.base.value().n),
        h(c.cofactor.value()) {}
  mpz_class p, a, b, x, y, n, h;
};

/// Baillie-PSW, which has no known exception, and one more round of Miller and Rabin.
void check_prime(const mpz_class& x, std::string_view name, int least, std::size_t most_bits) {
  if (bit_length(x) > most_bits) {
    fail(ErrorCode::unsupported, "{} has {} bits, and at most {} are supported", name, bit_length(x),
         most_bits);
  }
  if (mpz_probab_prime_p(x.get_mpz_t(), 25) == 0) {
    fail(ErrorCode::invalid_curve, "{} is not prime", name);
  }
  if (x < least) {
    fail(ErrorCode::unsupported, "{} is {}, and must be at least {}", name, x, least);
  }
}

/// All that needs no arithmetic on points.
void check_equation(const Integers& integers, std::size_t most_p_bits, std::size_t most_n_bits) {
  const auto& [p, a, b, x, y, n, h] = integers;
  check_prime(p, "p", 5, most_p_bits);
  for (const auto& [value, name] : {std::pair{&a, "a"}, {&b, "b"}, {&x, "gx"}, {&y, "gy"}}) {
    if (*value >= p) {
      fail(ErrorCode::invalid_curve, "{} is out of range: it is not below p", name);
    }
  }
  if ((4 * a * a * a + 27 * b * b) % p == 0) {
    fail(ErrorCode::invalid_curve, "the curve is singular: 4a^3 + 27b^2 is 0 modulo p");
  }
  if ((x * x * x + a * x + b - y * y) % p != 0) {
    fail(ErrorCode::invalid_curve, "the base point is not on the curve");
  }
  check_prime(n, "the order n", 3, most_n_bits);
  const mpz_class trace = p + 1 - h * n;
  if (trace * trace > 4 * p) {
    fail(ErrorCode::invalid_curve, "the order is wrong: the cofactor times n is outside Hasse's interval");
  }
}

void check_order(const Integers& integers, bool n_kills_base_point) {
  const auto& [p, a, b, x, y, n, h] = integers;
  if (!n_kills_base_point) {
    fail(ErrorCode::invalid_curve, "the base point does not have order n");
  }
  // So n divides the order, and a large n has only one multiple in Hasse's interval.
  if (n * n <= 16 * p && !has_group_order(p, a, b, h * n)) {
    fail(ErrorCode::invalid_curve, "the cofactor is wrong: the curve does not have {} points",
         mpz_class(h * n));
  }
}

}  // namespace

CurveParameters at_fixed_widths(const CurveParameters& parameters) {
  using encoding::to_big_endian;
  const auto [p, a, b, x, y, n, h] = Integers(parameters);
  const std::size_t size = (bit_length(p) + 7) / 8;
  return {to_big_endian(p),       to_big_endian(a, size), to_big_endian(b, size), to_big_endian(x, size),
          to_big_endian(y, size), to_big_endian(n),       to_big_endian(h)};
}

CurveParameters validated(const CurveParameters& parameters) {
  const Integers integers(parameters);
  check_equation(integers, field::max_bits, field::max_bits);
  CurveParameters fixed = at_fixed_widths(parameters);
  const Group group(fixed);
  check_order(integers, group.contains(group.generator()));
  return fixed;
}

CurveClaim completed(const CurveClaim& claim) {
  require_prime_field(claim);
  if (!claim.base) {
    fail(ErrorCode::invalid_curve, "the curve has no base point");
  }
  CurveClaim full = with_agreeing_forms(claim);
  if (!full.cofactor) {
    full.cofactor = forced_cofactor(full.p, claim.base->n);
  }
  if (!full.cofactor) {
    fail(ErrorCode::invalid_curve, "the cofactor is not given, and does not follow from n and Hasse's bound");
  }
  // People write a = -3.
  full.a += full.a < 0 ? full.p : 0;
  full.b += full.b < 0 ? full.p : 0;
  for (const auto& [value, name] : {std::pair<const mpz_class*, const char*>{&full.p, "p"},
                                    {&full.a, "a + p"},
                                    {&full.b, "b + p"},
                                    {&claim.base->x, "gx"},
                                    {&claim.base->y, "gy"},
                                    {&claim.base->n, "n"},
                                    {&*full.cofactor, "the cofactor"}}) {
    if (*value < 0) {
      fail(ErrorCode::invalid_curve, "{} is negative", name);
    }
  }
  return full;
}

bool fits_a_curve(const CurveClaim& claim) {
  return bit_length(claim.p) <= field::max_bits &&
         (!claim.base || bit_length(claim.base->n) <= field::max_bits);
}

CurveClaim checked_claim(const CurveClaim& claim) {
  if (fits_a_curve(claim)) {
    return claim_of(validate(claim, Weak::allow));
  }
  CurveClaim full = completed(claim);
  const Integers c(full);
  check_equation(c, most_claim_bits, most_claim_bits + 1);
  check_order(c, !multiple_vartime(c.n, {c.x, c.y}, c.a, c.p));
  return full;
}

}  // namespace hasse::group
