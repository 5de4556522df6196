#pragma once

// The singular points of a normalised equation: one of each set of conjugates, over its own field.

#include "math/codes/curve/local.hpp"

namespace hasse::codes {

/// They are finitely many whatever the equation.
std::vector<Point> singular_points_at_infinity(const Field& field, const Bivariate& equation,
                                               const Control& control);
/// Throws ErrorCode::invalid_curve when the equation has a repeated factor.
std::vector<Point> affine_singular_points(const Field& field, const Bivariate& equation,
                                          const Control& control);

/// The terms of one total degree, with y = 1.
Word homogeneous_part(const Bivariate& equation, unsigned degree);
/// A polynomial given by_powers_of_y, at one x.
Series fibre(const Polynomials<Extension>& ring, const Matrix& by_y, const Word& x);

}  // namespace hasse::codes
