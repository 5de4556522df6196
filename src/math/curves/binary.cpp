#include "math/curves/binary.hpp"

#include "crypto/encoding/integer.hpp"
#include "math/curves/group_law.hpp"

namespace hasse::algebra {

WeierstrassCurve binary_normal_form(const WeierstrassCurve& curve) {
  const auto& [a1, a2, a3, a4, a6] = curve.a();
  const Ring& field = curve.ring();
  return WeierstrassCurve({field(1), (a2 + a3 / a1) / (a1 * a1), field(0), field(0), curve.j().inverse()});
}

// Montgomery's ladder on x = X/Z, as López and Dahab (1999) have it for y^2 + xy = x^3 + ax^2 + b, here for
// any equation. With h(x) = a1 x + a3, the formulas of Silverman, III.2.3, become in characteristic 2
//   x(2P) = (x^4 + b4 x^2 + b8)/h(x)^2  and  x(P + Q) + x(P - Q) = h(x(P)) h(x(Q))/(x(P) + x(Q))^2.
// Cleared of denominators, they hold at O = (1 : 0) too.
CurvePoint multiply_binary(const WeierstrassCurve& curve, const CurvePoint& P, const mpz_class& k) {
  const auto& [a1, a2, a3, a4, a6] = curve.a();
  const Element& x = P.x();
  const Element& y = P.y();
  const Element h = a1 * x + a3;
  if (h.is_zero()) {
    return k % 2 == 0 ? CurvePoint() : P;  // P has order 2.
  }
  // The abscissas of mP and (m + 1)P, where m is the leading bits of k. The steps work in place.
  const Ring& field = curve.ring();
  std::array X{field(1), x};
  std::array Z{field(0), field(1)};
  for (std::size_t bit = encoding::bit_length(k); bit-- > 0;) {
    const auto doubled = static_cast<std::size_t>(mpz_tstbit(k.get_mpz_t(), bit));
    Element& X1 = X[doubled];
    Element& Z1 = Z[doubled];
    Element& X2 = X[1 - doubled];
    Element& Z2 = Z[1 - doubled];
    Element W1 = a1 * X1;  // W = h(x) Z^2.
    (W1 += a3 * Z1) *= Z1;
    Element W2 = a1 * X2;
    (W2 += a3 * Z2) *= Z2;

    (Z2 *= X1) += X2 *= Z1;
    Z2 *= Z2;
    X2 = x * Z2;
    X2 += W2 *= W1;

    X1 *= X1;
    Z1 *= Z1;
    Element lower = curve.invariants().b4 * X1;
    (lower += curve.invariants().b8 * Z1) *= Z1;
    (X1 *= X1) += lower;
    Z1 = std::move(W1 *= W1);
  }
  if (Z[0].is_zero() || Z[1].is_zero()) {
    return Z[0].is_zero() ? CurvePoint() : curve.negate(P);
  }
  // The chord through P and kP gives x((k + 1)P), and that relation is linear in the y of kP.
  const Element xk = X[0] / Z[0];
  const Element run = xk + x;
  return {xk, ((X[1] / Z[1] + a2 + run) * run * run + right_side(curve)(xk) + y * (y + a1 * run)) / h};
}

}  // namespace hasse::algebra
