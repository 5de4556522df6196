#pragma once

// The equations of one curve: changes of variables, isomorphisms, twists, and the classical forms.

#include <hasse/weierstrass.hpp>

#include <optional>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// x = u^2 x' + r and y = u^3 y' + s u^2 x' + t, for a unit u. It takes what is in (x, y) to (x', y').
struct ChangeOfVariables {
  Element u, r, s, t;

  [[nodiscard]] AInvariants operator()(const AInvariants& a) const;
  [[nodiscard]] WeierstrassCurve operator()(const WeierstrassCurve& curve) const;
  [[nodiscard]] CurvePoint operator()(const CurvePoint& P) const;
  [[nodiscard]] ChangeOfVariables inverse() const;
  /// This change, and then `next`.
  [[nodiscard]] ChangeOfVariables then(const ChangeOfVariables& next) const;
  bool operator==(const ChangeOfVariables&) const = default;
};

struct Singularity {
  enum class Kind {
    cusp,
    split_node,     ///< Its two tangents are defined over the field.
    nonsplit_node,  ///< They are conjugate.
  };
  Kind kind;
  CurvePoint point;
};

/// The singular point of a cubic over a field, or nothing for an elliptic curve.
[[nodiscard]] std::optional<Singularity> singularity(const AInvariants& a);

/// The change with u = 1 to y^2 = x^3 + ax + b. Throws in characteristic 2 and 3.
[[nodiscard]] ChangeOfVariables to_short_form(const WeierstrassCurve& curve);

/// All the changes over the curves' field that take one to the other. From a curve to itself they are its
/// automorphisms.
[[nodiscard]] std::vector<ChangeOfVariables> isomorphisms(const WeierstrassCurve& from,
                                                          const WeierstrassCurve& to);

/// A curve with this j-invariant, over any field.
[[nodiscard]] WeierstrassCurve curve_from_j(const Element& j);

/// The twist by a root of T^2 = d, or in characteristic 2 of T^2 + T = d.
[[nodiscard]] WeierstrassCurve quadratic_twist(const WeierstrassCurve& curve, const Element& d);
/// Over a finite field, a twist with the opposite trace. It is not isomorphic to the curve, unless the
/// trace is 0 and the characteristic is 2 or 3.
[[nodiscard]] WeierstrassCurve quadratic_twist(const WeierstrassCurve& curve);
/// Over a finite field, one curve from each isomorphism class with this j. The first is the curve itself.
[[nodiscard]] std::vector<WeierstrassCurve> twists(const WeierstrassCurve& curve);

/// Bv^2 = u^3 + Au^2 + u, where (u, v) is B times the coordinates of change(P).
struct MontgomeryForm {
  Element A, B;
  ChangeOfVariables change;
};

/// ax^2 + y^2 = 1 + dx^2y^2, where (x, y) = (u/v, (u - 1)/(u + 1)) for (u, v) on `montgomery`.
/// a is 1 when the curve has a point of order 4.
struct EdwardsForm {
  Element a, d;
  MontgomeryForm montgomery;
};

/// y^2 = x(x - 1)(x - lambda).
struct LegendreForm {
  Element lambda;
  ChangeOfVariables change;
};

// Each gives nothing when the curve has no such form over its field, as in characteristic 2.
[[nodiscard]] std::optional<MontgomeryForm> montgomery_form(const WeierstrassCurve& curve);
[[nodiscard]] std::optional<EdwardsForm> edwards_form(const WeierstrassCurve& curve);
[[nodiscard]] std::optional<LegendreForm> legendre_form(const WeierstrassCurve& curve);

}  // namespace hasse
#pragma GCC visibility pop
