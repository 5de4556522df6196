#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <string_view>

namespace hasse {

/// How points are counted. docs/counting.md gives the range of each method.
enum class CountMethod {
  automatic,  ///< The fastest of the others that applies.
  sum,        ///< The sum of the quadratic character over the field.
  bsgs,       ///< Baby-step giant-step on the curve and its twist.
  schoof,     ///< The action of Frobenius on whole torsion subgroups.
  sea,        ///< Schoof-Elkies-Atkin. It uses no knowledge of the discriminant unless j is 0 or 1728.
  cm          ///< Complex multiplication: j = 0, j = 1728, supersingular curves and small discriminants.
};

/// "auto", "sum", "bsgs", "schoof", "sea" or "cm".
std::string_view name(CountMethod method);

struct PointCount {
  mpz_class order;     ///< The number of points, infinity included.
  mpz_class trace;     ///< The size of the field, plus 1, minus the order.
  CountMethod method;  ///< The one that gave the answer; never `automatic`.
};

/// Counts the points of y^2 = x^3 + ax + b over F_p, for a prime p >= 5; a and b may be any integers.
/// The result has been checked on points of the curve and of its twist.
/// Throws invalid_curve when p is no such prime or the curve is singular, and gave_up when the curve is
/// beyond the method.
PointCount count_points(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                        CountMethod method = CountMethod::automatic, const Control& control = {});

/// The same for a curve known to have complex multiplication by an order of discriminant D < 0, in
/// milliseconds. Throws invalid_argument when it has not.
PointCount count_points_with_discriminant(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                                          const mpz_class& discriminant, const Control& control = {});

}  // namespace hasse
