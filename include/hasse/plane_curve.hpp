#pragma once

// Plane curves over the field of a code, their Riemann-Roch spaces, and the codes from those.

#include <hasse/code.hpp>
#include <hasse/code_bounds.hpp>

#include <array>
#include <compare>
#include <map>

#pragma GCC visibility push(default)
namespace hasse::codes {

/// A rational point (x : y : z), or the line with these coefficients.
using Triple = std::array<Symbol, 3>;

/// The multiplicity of any polynomial at a point: 0 off its curve, 1 where it is smooth.
[[nodiscard]] unsigned multiplicity(const Field& field, const Bivariate& equation, const Triple& point);
/// The distinct rational tangents there, each with 1 as its last coefficient that is not 0.
[[nodiscard]] std::vector<Triple> tangents(const Field& field, const Bivariate& equation,
                                           const Triple& point);

/// A point or line over F_q[t]/(modulus), which stands for its conjugates too. The modulus is t for F_q
/// itself.
struct ClosedPoint {
  Word modulus;
  std::array<Word, 3> coordinates;  ///< Polynomials in t. The last that is not 0 is 1.
};

/// Such as "(0:1:0)" or "(t+1:t:1) where t^2+t+1 = 0".
[[nodiscard]] std::string to_string(const ClosedPoint& point);

struct SingularPoint {
  ClosedPoint point;
  unsigned multiplicity = 0;
};

/// A place, by its rank among those of its degree. The branches at singular points come first, then the
/// points at infinity, then the rest by x and y.
struct Place {
  unsigned degree = 1;
  std::size_t index = 0;
  auto operator<=>(const Place&) const = default;
};

/// Such as "P7" for a rational place, and "P0d3" for the first of degree 3.
[[nodiscard]] std::string to_string(const Place& place);

/// Where a place lies. Several places at a singular point may share a tangent too.
struct Branch {
  ClosedPoint point;
  ClosedPoint tangent;
};

using Divisor = std::map<Place, int>;

/// As PlaneCurve::parse_divisor reads it.
[[nodiscard]] std::string to_string(const Divisor& divisor);

struct Function {
  Bivariate numerator;
  Bivariate denominator = {{0, 0, 1}};
};

class [[gnu::visibility("hidden")]] CurveModel;

/// An absolutely irreducible projective plane curve, with any singular points.
/// Immutable, cheap to copy and safe to share.
class PlaneCurve {
 public:
  static constexpr unsigned max_degree = 64;

  /// Throws ErrorCode::invalid_curve for a repeated factor, or naming a point where two components meet.
  PlaneCurve(const Field& field, const Bivariate& equation, const Control& control = {});

  [[nodiscard]] const Field& field() const;
  [[nodiscard]] const Bivariate& equation() const;
  [[nodiscard]] unsigned degree() const;
  [[nodiscard]] unsigned genus() const;
  /// Over the algebraic closure, one of each set of conjugates.
  [[nodiscard]] std::vector<SingularPoint> singular_points() const;
  /// The points in the plane. A singular one may carry several rational places, or none.
  [[nodiscard]] std::vector<Triple> rational_points(const Control& control = {}) const;

  /// The places of this degree by index, up to `most` of them. It takes about q^degree steps to list all.
  [[nodiscard]] std::vector<Branch> places(unsigned degree, std::size_t most = SIZE_MAX,
                                           const Control& control = {}) const;
  /// The numbers of points of the smooth model over F_q, ..., F_(q^degree).
  [[nodiscard]] std::vector<std::uint64_t> point_counts(unsigned degree, const Control& control = {}) const;
  /// The zeta function of the smooth model. It counts points up to degree g over the least field that holds
  /// the equation, unless the first two counts over F_q decide it. Throws ErrorCode::gave_up beyond 2^20
  /// elements.
  [[nodiscard]] ZetaFunction zeta_function(const Control& control = {}) const;
  /// The rational places at a point.
  [[nodiscard]] std::vector<Place> places_at(const Triple& point, const Control& control = {}) const;
  /// Reads a sum such as "12*P0 - P3d2 + 2*(0:1:0)". A point must carry exactly one rational place.
  [[nodiscard]] Divisor parse_divisor(std::string_view text, const Control& control = {}) const;

  /// The order of the function's zero at the place; negative at a pole.
  [[nodiscard]] int valuation(const Function& function, const Place& place,
                              const Control& control = {}) const;
  /// A basis of L(G), the functions f with div(f) + G >= 0.
  [[nodiscard]] std::vector<Function> riemann_roch(const Divisor& g, const Control& control = {}) const;

  /// C(D, G): the values of L(G) at the rational places D, which lie outside the support of G. When left out,
  /// D is all such places. The generator matrix is in reduced row echelon form.
  [[nodiscard]] Code evaluation_code(const Divisor& g, const std::vector<Place>& d = {},
                                     const Control& control = {}) const;
  /// C*(D, G): the residues at D of the differentials w with div(w) >= G - D. It is the dual of C(D, G).
  [[nodiscard]] Code residue_code(const Divisor& g, const std::vector<Place>& d = {},
                                  const Control& control = {}) const;

 private:
  std::shared_ptr<const CurveModel> model_;
};

}  // namespace hasse::codes
#pragma GCC visibility pop
