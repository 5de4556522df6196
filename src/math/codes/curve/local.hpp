#pragma once

// A plane curve near one of its points. A Bivariate and a degree stand for the form in x, y and z of that
// degree.

#include <hasse/plane_curve.hpp>

#include "math/codes/linear/polynomial.hpp"

namespace hasse::codes {

/// A polynomial or a power series over an Extension.
using Series = Polynomials<Extension>::Polynomial;

/// A point of the plane, whose last coordinate other than 0 is 1. The other two, less their values at the
/// point, are its local coordinates u and v.
struct Point {
  Extension field;
  std::array<Word, 3> coordinates;

  /// Checks and scales a rational point.
  static Point rational(const Field& field, const Triple& triple);
  /// Which coordinates u and v are.
  [[nodiscard]] std::array<std::size_t, 2> chart() const;
  /// The exponents of those two in a term of a form.
  [[nodiscard]] std::array<unsigned, 2> exponents(const Term& term, unsigned degree) const;
  [[nodiscard]] ClosedPoint closed() const { return {field.modulus(), coordinates}; }
  /// Of a rational point.
  [[nodiscard]] Triple triple() const;
};

/// The slope dv/du of a line through a point, or nothing for the line u = 0.
using Slope = std::optional<Word>;

/// The lowest terms of an equation at a point.
struct TangentCone {
  unsigned multiplicity;
  Series slopes;  ///< Those terms with u = 1.

  static TangentCone at(const Bivariate& equation, const Point& point);
  /// Of an equation in u and v, by powers of v. Nothing when it has no term of total degree below `known`.
  static std::optional<TangentCone> of(const std::vector<Series>& germ, std::size_t known);

  /// Whether this tangent is not repeated.
  [[nodiscard]] bool is_simple(const Extension& field, const Slope& tangent) const;
  [[nodiscard]] bool is_ordinary(const Extension& field) const;
  /// The distinct ones over the field, with u = 0 first.
  [[nodiscard]] std::vector<Slope> tangents(const Extension& field) const;
};

/// The line through the point, as the point of the dual plane.
Point line_through(const Point& point, const Slope& slope);

/// A place of a curve. Its point is over the field of the place.
struct Site {
  Point point;
  /// At a singular point, its tangents there and after each blow-up, as resolution.cpp defines them.
  std::vector<Slope> path;
  std::size_t conductor = 0;  ///< The least order of an adjoint form here.
  std::size_t contact = 1;    ///< The order of the equation along the last exceptional line.

  [[nodiscard]] Slope tangent(const Bivariate& equation) const;
};

/// For each monomial, the coefficients over F_q of its first terms in a local parameter of the place.
Matrix expand(const Bivariate& equation, const Site& site, const Bivariate& monomials, unsigned degree,
              std::size_t precision, const Control& control);

/// For each monomial, the coefficients over F_q of its terms of degree below `order` in u and v.
Matrix jets(const Point& point, const Bivariate& monomials, unsigned degree, unsigned order);

/// The order of a form at the place, or nothing when it is 0 on the whole curve.
std::optional<std::size_t> order_at(const Bivariate& equation, const Site& site, const Bivariate& form,
                                    unsigned degree, const Control& control);

/// 1, f, ..., f^top, modulo t^precision.
std::vector<Series> powers(const Polynomials<Extension>& ring, const Series& f, unsigned top,
                           std::size_t precision);
/// 1 / f modulo t^precision, where f(0) is not 0.
Series reciprocal(const Polynomials<Extension>& ring, const Series& f, std::size_t precision);
/// The equation in u and v, modulo u^precision and v^precision: entry j is the coefficient of v^j.
std::vector<Series> translate(const Bivariate& equation, const Point& point, std::size_t precision);
/// The coefficients over F_q of the first terms of a series.
Word flatten(const Extension& field, const Series& f, std::size_t terms);
inline Word coefficient(const Series& f, std::size_t i) { return i < f.size() ? f[i] : Word{}; }

}  // namespace hasse::codes
