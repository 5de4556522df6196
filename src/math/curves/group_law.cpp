// The chord-and-tangent law (Silverman, The Arithmetic of Elliptic Curves, III.2.3).

#include "math/curves/group_law.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/curves/binary.hpp"

namespace hasse {
namespace {

/// In characteristic 0, each doubling of a point of infinite order makes it four times as long.
constexpr std::size_t most_doubled_bits = 1 << 21;

std::size_t length(const Element& a) {
  std::size_t bits = 0;
  for (const mpq_class& c : a.coefficients()) {
    bits += encoding::bit_length(c.get_num()) + encoding::bit_length(c.get_den());
  }
  return bits;
}

}  // namespace

CurvePoint WeierstrassCurve::negate(const CurvePoint& P) const {
  if (P.is_infinity()) {
    return P;
  }
  return {P.x(), is_short() ? -P.y() : -(P.y() + a()[0] * P.x() + a()[2])};
}

CurvePoint WeierstrassCurve::add(const CurvePoint& P, const CurvePoint& Q) const {
  if (P.is_infinity() || Q.is_infinity()) {
    return P.is_infinity() ? Q : P;
  }
  const std::optional<Element> lambda = algebra::slope(*this, P, Q);
  return lambda ? algebra::add_along(*this, P, Q, *lambda) : CurvePoint();
}

CurvePoint WeierstrassCurve::multiply(const CurvePoint& P, const mpz_class& k) const {
  if (k == 0 || P.is_infinity()) {
    return {};
  }
  if (k < 0) {
    return multiply(negate(P), -k);
  }
  if (k > 16 && ring().is_field() && ring().degree() == 1 && ring().size() > 3) {
    if (is_short()) {
      return algebra::multiply_jacobian(a()[3], P, k);
    }
    // Completing the square and the cube gives y^2 = x^3 - (c4/48)x - c6/864.
    const Element dx = invariants().b2 / 12;
    const auto dy = [&](const Element& x) { return (a()[0] * x + a()[2]) / 2; };
    const CurvePoint R =
        algebra::multiply_jacobian(-invariants().c4 / 48, {P.x() + dx, P.y() + dy(P.x())}, k);
    return R.is_infinity() ? R : CurvePoint(R.x() - dx, R.y() - dy(R.x() - dx));
  }
  if (k > 16 && ring().is_field() && ring().characteristic() == 2) {
    return algebra::multiply_binary(*this, P, k);
  }
  CurvePoint R = P;
  for (std::size_t i = encoding::bit_length(k) - 1; i-- > 0;) {
    if (ring().size() == 0 && length(R.x()) > most_doubled_bits) {
      fail(ErrorCode::gave_up, "the coordinates of the multiple would pass a million digits");
    }
    R = add(R, R);
    if (mpz_tstbit(k.get_mpz_t(), i) != 0) {
      R = add(R, P);
    }
  }
  return R;
}

namespace algebra {

std::optional<Element> slope(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q) {
  if (P.x() != Q.x()) {
    return (Q.y() - P.y()) / (Q.x() - P.x());
  }
  // With the sum of both y, and not twice one, the divisor shows a factor of n when Q is P modulo some
  // primes of n and -P modulo others.
  const auto& [a1, a2, a3, a4, a6] = curve.a();
  const Element divisor = P.y() + Q.y() + a1 * P.x() + a3;
  if (divisor.is_zero()) {
    return std::nullopt;
  }
  return ((3 * P.x() + 2 * a2) * P.x() + a4 - a1 * P.y()) / divisor;
}

CurvePoint add_along(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q,
                     const Element& slope) {
  const auto& [a1, a2, a3, a4, a6] = curve.a();
  Element x = curve.is_short() ? slope * slope : slope * (slope + a1) - a2;
  (x -= P.x()) -= Q.x();
  Element y = P.x() - x;
  (y *= slope) -= P.y();
  if (!curve.is_short()) {
    (y -= a1 * x) -= a3;
  }
  return {std::move(x), std::move(y)};
}

void add_each(const WeierstrassCurve& curve, std::span<CurvePoint> points,
              const std::function<const CurvePoint&(std::size_t)>& summand) {
  const auto on_chord = [](const CurvePoint& P, const CurvePoint& Q) {
    return !P.is_infinity() && !Q.is_infinity() && P.x() != Q.x();
  };
  std::vector<Element> products{curve.ring()(1)};
  products.reserve(points.size() + 1);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (on_chord(points[i], summand(i))) {
      products.push_back(products.back() * (summand(i).x() - points[i].x()));
    }
  }
  Element inverse = products.back().inverse();
  for (std::size_t i = points.size(); i-- > 0;) {
    CurvePoint& P = points[i];
    const CurvePoint& Q = summand(i);
    if (!on_chord(P, Q)) {
      P = curve.add(P, Q);
      continue;
    }
    products.pop_back();
    Element lambda = Q.y() - P.y();
    (lambda *= inverse) *= products.back();
    inverse *= Q.x() - P.x();
    P = add_along(curve, P, Q, lambda);
  }
}

}  // namespace algebra
}  // namespace hasse
