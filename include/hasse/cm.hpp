#pragma once

// Complex multiplication: class polynomials, and curves with a given number of points. docs/cm.md defines
// the invariants and the limits. A discriminant out of reach is an ErrorCode::gave_up, thrown at once.

#include <hasse/control.hpp>
#include <hasse/weierstrass.hpp>

#include <optional>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// A modular function whose values generate the ring class field.
enum class ClassInvariant {
  j,
  gamma2,  ///< A cube root of j, for D prime to 3.
  weber,   ///< A power of a Weber function. For D = 5 mod 8 its degree is 3 times the class number.
  trace,   ///< For D = 5 mod 8: from the sum of the three `weber` values of a class.
};

/// The coefficients, from the lowest degree.
[[nodiscard]] std::vector<mpz_class> class_polynomial(const mpz_class& discriminant,
                                                      ClassInvariant invariant = ClassInvariant::j,
                                                      const Control& control = {});

struct CmCurve {
  WeierstrassCurve curve;
  mpz_class discriminant;  ///< The j-invariant is a root of this discriminant's Hilbert class polynomial.
};

/// A curve with `order` points over any finite field of q elements. With t = q + 1 - order, a discriminant
/// must be t^2 - 4q divided by a square; the default is the fundamental one. Throws
/// ErrorCode::invalid_argument when there is no such curve.
[[nodiscard]] CmCurve curve_with_order(const Ring& field, const mpz_class& order,
                                       const std::optional<mpz_class>& discriminant = std::nullopt,
                                       const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
