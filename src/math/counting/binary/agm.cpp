// The step (a, b) -> ((a + b)/2, sqrt(ab)) of the AGM is a 2-isogeny of the curve y^2 = x(x - a^2)(x - b^2)
// over Z_q that reduces to Frobenius. Its steps tend to the conjugates of the canonical lift, one bit at a
// time, and once round them a is divided by the unit root of Frobenius (Mestre 2000).
//
// On b/a = 1 + 8x the step is x -> y, where (x + 2p)^2 + p = 0 and p = y(1 + 4x); and it multiplies a by
// 1 + 4x (Gaudry 2002). So the limit is the x with y = sigma(x), which Newton's iteration finds with twice
// the bits at each step (Harley 2002). The unit root is the norm of 1/(1 + 4x).

#include "math/counting/binary/agm.hpp"

#include <bit>
#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/algebra/binary_field.hpp"
#include "math/algebra/flint.hpp"
#include "math/algebra/integers.hpp"
#include "math/algebra/polynomial_algorithms.hpp"
#include "math/counting/binary/two_adic.hpp"
#include "math/curves/binary.hpp"
// This needs FLINT's other headers first.
#include <flint/padic.h>

namespace hasse::counting {
namespace {

using two_adic::Extension;
using two_adic::Poly;

/// The x of the canonical lift of y^2 + xy = x^3 + b, up to conjugation. It is b modulo 2.
Poly canonical_lift(const Extension& ring, const Element& b, long bits) {
  if (bits == 1) {
    return Poly(b.index());
  }
  const long half = (bits + 1) / 2;
  const long rest = bits - half;
  const Poly x = canonical_lift(ring, b, half);
  const Poly y = ring.frobenius(x, bits);
  const Poly w = add(Poly(1), x, 2, bits);
  const Poly p = ring.multiply(y, w, bits);
  const Poly u = add(x, p, 1, bits);
  const Poly error = add(ring.multiply(u, u, bits), p, 0, bits).slice(half, rest);
  // The partial derivatives of u^2 + p are 2u + 4y(1 + 4u), which is even, and w(1 + 4u), which is odd.
  const Poly v = add(Poly(1), u, 2, rest);
  const Poly by_x = scale(add(u, ring.multiply(y, v, rest), 1, rest), 2, rest);
  const Poly over_by_y = ring.inverse(ring.multiply(w, v, rest), rest);
  const Poly step = ring.artin_schreier_root(ring.multiply(by_x, over_by_y, rest),
                                             ring.multiply(error, over_by_y, rest), rest);
  return add(x, step, half, bits);
}

/// log(1 + 2^v z)/2^v, the sum of (-2^v)^(i - 1) z^i/i, by Paterson and Stockmeyer's method: Horner's rule in
/// z^r, on blocks of r terms. The later a block, the fewer of its bits are needed.
Poly logarithm(const Extension& ring, const Poly& z, long v, long bits) {
  const long r = std::max(1L, std::lround(std::sqrt(static_cast<double>(bits) / static_cast<double>(3 * v))));
  std::vector<Poly> powers{z};
  for (std::size_t i = 1; i < static_cast<std::size_t>(r); ++i) {
    powers.push_back(ring.multiply(powers[i / 2], powers[(i - 1) / 2], bits));
  }
  // A power of 2 that divides every term from block j on.
  const auto valuation = [&](long j) {
    return v * r * j - static_cast<long>(std::bit_width(static_cast<unsigned long>(r * j)));
  };
  long blocks = 1;
  while (valuation(blocks) < bits) {
    ++blocks;
  }
  Poly sum;
  for (long j = blocks; j-- > 0;) {
    const long needed = bits - valuation(j);
    const mpz_class modulus = mpz_class(1) << static_cast<mp_bitcnt_t>(needed);
    if (j + 1 < blocks) {
      sum = add(Poly(), ring.multiply(sum, powers.back(), bits - valuation(j + 1)),
                valuation(j + 1) - valuation(j), needed);
    }
    for (long k = 0; k < r; ++k) {
      const long i = r * j + k + 1;
      const int twos = std::countr_zero(static_cast<unsigned long>(i));
      const mpz_class c = algebra::inverse_mod((i % 2 == 1 ? i : -i) / (1L << twos), modulus).value();
      if (const long shift = v * (i - 1) - twos - valuation(j); shift < needed) {
        sum = add(sum, scale(powers[static_cast<std::size_t>(k)], c, needed - shift), shift, needed);
      }
    }
  }
  return sum;
}

/// exp(x) modulo 2^bits, for a multiple x of 4.
mpz_class exponential(const mpz_class& x, long bits) {
  algebra::Scoped context(padic_ctx_init, padic_ctx_clear, algebra::to_fmpz(2), 0, 0, PADIC_SERIES);
  algebra::Scoped value(padic_init2, padic_clear, bits);
  padic_set_fmpz(value, algebra::to_fmpz(x), context);
  padic_exp(value, value, context);
  algebra::Fmpz result;
  padic_get_fmpz(result, value, context);
  return algebra::to_mpz(result);
}

/// The norm of 1/(1 + 4x) modulo 2^(bits + 2), as exp(-Tr log(1 + 4x)).
mpz_class unit_root(const Extension& ring, Poly x, long bits) {
  // Squaring 1 + 2^v x doubles its logarithm and shortens the series, and leaves log(1 + 2^v x)/2^v alone.
  long v = 2;
  for (; v * v * v < bits / 2; ++v) {
    x = add(x, ring.multiply(x, x, bits - v + 1), v - 1, bits);
  }
  return exponential(-4 * ring.trace(logarithm(ring, x, v, bits), bits), bits + 2);
}

}  // namespace

mpz_class agm_trace(const WeierstrassCurve& curve, const Control& control) {
  const Ring& field = curve.ring();
  if (field.degree() > most_agm_degree) {
    fail(ErrorCode::gave_up, "the field is F_2^{}, and the AGM takes a degree of at most {}", field.degree(),
         most_agm_degree);
  }
  // Hasse's bound leaves one t for each residue modulo 2^(bits + 2). That divides q, so t is the unit root.
  const long bits = field.degree() / 2 + 1;
  base::report(control, {.stage = "counting points", .done = 0, .expected = 2});
  const Extension ring(algebra::to_bits(field.modulus()), bits, control);
  Poly x = canonical_lift(ring, curve.j().inverse(), bits);
  base::report(control, {.stage = "counting points", .done = 1, .expected = 2});
  const mpz_class root = unit_root(ring, std::move(x), bits);
  const mpz_class half = mpz_class(2) << static_cast<unsigned long>(bits);
  const mpz_class trace = root < half ? root : root - 2 * half;
  // The curve is y^2 + xy = x^3 + ax^2 + 1/j, which is the quadratic twist of the one above when Tr(a) = 1.
  return algebra::absolute_trace(algebra::binary_normal_form(curve).a()[1]).is_zero() ? trace : -trace;
}

}  // namespace hasse::counting
