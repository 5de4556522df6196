#pragma once

// The parts of the group law that other algorithms use.

#include <hasse/weierstrass.hpp>

#include <functional>
#include <span>

#include "math/algebra/integers.hpp"
#include "math/algebra/polynomial_algorithms.hpp"

namespace hasse::algebra {

/// x^3 + a2 x^2 + a4 x + a6 and a1 x + a3: the curve is y^2 + h y = f.
Polynomial right_side(const WeierstrassCurve& curve);
Polynomial y_coefficient(const WeierstrassCurve& curve);

/// The slope of the line through the affine points P and Q, or nothing when it is vertical.
std::optional<Element> slope(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q);
/// P + Q, given that slope.
CurvePoint add_along(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q,
                     const Element& slope);
/// Adds summand(i) to point i, over a field, with one inversion for all (Montgomery 1987).
void add_each(const WeierstrassCurve& curve, std::span<CurvePoint> points,
              const std::function<const CurvePoint&(std::size_t)>& summand);

/// kP on y^2 = x^3 + ax + b over F_p, for an odd p, an affine P and k > 0.
CurvePoint multiply_jacobian(const Element& a, const CurvePoint& P, const mpz_class& k);

/// In a finite ring.
inline Element random_element(const Ring& ring, Rng& rng) { return ring.from_index(rng.below(ring.size())); }
/// Over a finite field. Every point can come up, and O does only in fields of under 5 elements.
CurvePoint random_point(const WeierstrassCurve& curve, Rng& rng);

/// The same equation, or point, over the target of the embedding.
WeierstrassCurve base_change(const WeierstrassCurve& curve, const Embedding& embedding);
CurvePoint base_change(const CurvePoint& P, const Embedding& embedding);

}  // namespace hasse::algebra
