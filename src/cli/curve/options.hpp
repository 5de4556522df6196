#pragma once

// CURVE on the command line: a name, a file, or an equation.

#include <hasse/curve_claim.hpp>
#include <hasse/weierstrass.hpp>

#include "cli/command.hpp"

namespace hasse::cli {

/// CURVE, --p, --a, --b, --ainvs, --j, --montgomery, --edwards and --modulus, and then `others`.
std::vector<Option> with_curve_options(const std::vector<Option>& others = {});

/// For the commands that also take a curve over Z/nZ.
inline constexpr Option residue_ring_option{"--n", "N", "Work in Z/NZ, in place of --p"};

/// The equation, which may be singular.
AInvariants equation_option(const Call& call);
WeierstrassCurve curve_option(const Call& call);
/// The same, where `what` needs a finite field.
WeierstrassCurve finite_curve_option(const Call& call, std::string_view what);

/// Whether the curve is given by CURVE, --montgomery or --edwards.
bool has_stated_curve(const Call& call);
/// What one of those claims.
const CurveClaim& stated_curve(const Call& call);

/// The curve as y^2 = x^3 + ax + b over F_p, or all that a name or a file claims about it. Nothing is
/// validated, except that any other equation must be an elliptic curve to be made short.
CurveClaim claim_option(const Call& call);

/// The order of a curve over the field of CURVE: what a name or a file states if its base point proves it,
/// and otherwise a count.
mpz_class order_option(const Call& call, const WeierstrassCurve& curve);

// These read the text of an option, and put its name before the message of any Error.

Element element_option(const Call& call, std::string_view name, const Ring& ring);
std::vector<Element> elements_option(const Call& call, std::string_view name, const Ring& ring);
Polynomial polynomial_option(const Call& call, std::string_view name, const Ring& ring);
/// "a,b" or "a1,a2,a3,a4,a6".
AInvariants coefficients_option(const Call& call, std::string_view name, const Ring& ring);
/// "X,Y" on the curve, "O", or "G" for the base point of a name or a file.
CurvePoint point_option(const Call& call, std::string_view name, const WeierstrassCurve& curve);
std::vector<CurvePoint> point_options(const Call& call, std::string_view name, const WeierstrassCurve& curve);

}  // namespace hasse::cli
