#pragma once

#include <hasse/curve_claim.hpp>

#include <span>
#include <string_view>

namespace hasse::group {

/// A standard curve, in the form that its standard gives. The integers are hex, and may be negative.
struct NamedCurve {
  std::string_view name;
  std::string_view aliases;  ///< Separated by spaces.
  std::string_view oids;     ///< Dotted, and separated by spaces.
  /// For a Montgomery curve a, b, gx and gy are A, B, u and v. For an Edwards curve b is d.
  std::string_view p, a, b, gx, gy, n;
  std::string_view seed;  ///< The X9.62 seed, where there is one.
  std::string_view cofactor = "1";
  CurveForm form = CurveForm::weierstrass;
  std::string_view c = "1";  ///< For an Edwards curve, the constant of v = cu/x.
};

std::span<const NamedCurve> named_curves();

/// By name or alias, in any case and with or without '-', '_' and spaces; or by dotted OID. Null if unknown.
const NamedCurve* find_named_curve(std::string_view name);

/// The same among the curves over binary fields.
const NamedCurve* find_binary_curve(std::string_view name);
/// Throws for the name or OID of a curve that X9.62 gives in a normal basis.
void refuse_normal_basis_name(std::string_view name);

/// Whether the curve's names win over a file of the same name. The other names were once only paths.
bool is_common(const NamedCurve& row);

/// The integers of a row of named_curves() in all its forms, with least residues.
const CurveClaim& claim_of_row(const NamedCurve& row);

/// The rows over F_p.
std::vector<const NamedCurve*> named_curves_over(const mpz_class& p);

/// A name as it is compared: in lower case, with no '-', '_' or spaces.
std::string folded_name(std::string_view name);

}  // namespace hasse::group
