#pragma once

// The bridge between the two halves: from the Curve and the bytes of hasse::crypto to the WeierstrassCurve
// and the integers of hasse::math, and back. All of it takes variable time, so no secret may cross.

#include <hasse/control.hpp>
#include <hasse/curve_claim.hpp>
#include <hasse/weierstrass.hpp>

#include <optional>

#pragma GCC visibility push(default)
namespace hasse {

/// The integer that these big-endian bytes stand for.
[[nodiscard]] mpz_class to_integer(ByteView bytes);
/// An integer as big-endian bytes: `size` of them, or with no leading zero. Throws
/// ErrorCode::invalid_argument when it is negative or does not fit.
[[nodiscard]] Bytes to_bytes(const mpz_class& x, std::optional<std::size_t> size = std::nullopt);

/// The short Weierstrass form of a curve, over F_p.
[[nodiscard]] WeierstrassCurve weierstrass(const Curve& curve);
/// The Weierstrass equation of a claim. Throws unless its field is one and the curve is non-singular.
[[nodiscard]] WeierstrassCurve weierstrass(const CurveClaim& claim);
/// The claim of y^2 + xy = x^3 + ax^2 + b that is isomorphic to a curve over a binary field. Throws
/// ErrorCode::invalid_argument over F_2 and any other ring, and for a supersingular curve, which has no such
/// form.
[[nodiscard]] CurveClaim binary_claim(const WeierstrassCurve& curve);
/// The base point of a curve, on weierstrass(curve).
[[nodiscard]] CurvePoint base_point(const Curve& curve);
/// The base point of a claim, on weierstrass(claim). Throws ErrorCode::invalid_curve when it has none, and
/// ErrorCode::invalid_point when that is off the curve.
[[nodiscard]] CurvePoint base_point(const CurveClaim& claim);

/// The number of points of a curve: n times the cofactor.
[[nodiscard]] mpz_class group_order(const Curve& curve);
/// The number of points of a claimed curve over the extension of this degree of its field. No stated order is
/// believed: a base point of large prime order proves it at once, and otherwise the points are counted.
[[nodiscard]] mpz_class group_order(const CurveClaim& claim, unsigned degree = 1,
                                    const Control& control = {});

/// The Curve of an equation over a prime field, with a base point of prime order n. A general equation is
/// made short by to_short_form. The points are counted when n is too small to fix the cofactor. Throws
/// ErrorCode::invalid_argument over any other ring, and otherwise as Curve::from_parameters does.
[[nodiscard]] Curve to_curve(const WeierstrassCurve& curve, const CurvePoint& base, const mpz_class& n,
                             Weak weak = Weak::refuse, const Control& control = {});

/// The point of weierstrass(curve) in a SEC 1 encoding, such as PublicKey::to_sec1 gives. Throws
/// ErrorCode::invalid_point unless it is in the subgroup of order n.
[[nodiscard]] CurvePoint to_point(const Curve& curve, ByteView sec1);
/// A point of weierstrass(curve) in SEC 1, such as PublicKey::from_sec1 takes. Throws
/// ErrorCode::invalid_point unless it is in the subgroup of order n.
[[nodiscard]] Bytes to_sec1(const Curve& curve, const CurvePoint& P, bool compressed = false);

/// A point of one form of a curve, as a point of another. It may have any order, and lie over any field of
/// characteristic p. The neutral element is O, but (0, 1) in Edwards form. Throws ErrorCode::invalid_argument
/// when the claim lacks a form, and ErrorCode::invalid_point when P is off the curve, or is one of the points
/// of order 2 or 4 that an incomplete Edwards form has only at infinity.
[[nodiscard]] CurvePoint map_point(const CurveClaim& claim, const CurvePoint& P, CurveForm from,
                                   CurveForm to);

}  // namespace hasse
#pragma GCC visibility pop
