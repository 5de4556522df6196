#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <array>
#include <vector>

namespace hasse::rational {

/// y^2 = x(x^2 + ax + b), over the integers.
struct TwoTorsionCurve {
  mpz_class a, b;
  /// The quotient by (0, 0).
  [[nodiscard]] TwoTorsionCurve isogenous() const { return {-2 * a, a * a - 4 * b}; }
};

/// For the curve and for the isogenous one, a basis of the group of squarefree d that are the x of a point,
/// up to a square, over the reals and over every Q_p.
std::array<std::vector<mpz_class>, 2> selmer_groups(const TwoTorsionCurve& curve, const Control& control);

/// The product of two squarefree integers, less its square factor.
inline mpz_class squarefree_product(const mpz_class& d, const mpz_class& e) {
  return d * e / (gcd(d, e) * gcd(d, e));
}

}  // namespace hasse::rational
