#pragma once

// Curves over fields of characteristic 2.

#include <hasse/weierstrass.hpp>

namespace hasse::algebra {

/// The isomorphic curve y^2 + xy = x^3 + ax^2 + b, in which b is 1/j. j must not be 0.
WeierstrassCurve binary_normal_form(const WeierstrassCurve& curve);

/// kP on any equation, for an affine P and k > 0.
CurvePoint multiply_binary(const WeierstrassCurve& curve, const CurvePoint& P, const mpz_class& k);

}  // namespace hasse::algebra
