#include <hasse/convert.hpp>
#include <hasse/count.hpp>
#include <hasse/models.hpp>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/group/group.hpp"
#include "crypto/group/order_check.hpp"
#include "math/algebra/binary_field.hpp"
#include "math/algebra/integers.hpp"
#include "math/counting/elementary.hpp"
#include "math/curves/binary.hpp"

namespace hasse {
namespace {

/// A coefficient or a coordinate of a claim, in its field.
Element element_of(const Ring& field, const mpz_class& value) {
  if (field.degree() == 1) {
    return field(value);
  }
  if (value < 0 || value >= field.size()) {
    fail(ErrorCode::invalid_curve, "{} is no element of F_2^{}", value, field.degree());
  }
  return field.from_index(value);
}

/// A point of prime order n proves the order when the Hasse interval has one multiple of n.
std::optional<mpz_class> order_from_base_point(const WeierstrassCurve& curve, const CurveClaim::Base& base) {
  const auto& [x, y, n] = base;
  const CurvePoint G(element_of(curve.ring(), x), element_of(curve.ring(), y));
  const std::optional<mpz_class> cofactor = group::forced_cofactor(curve.ring().size(), n);
  if (cofactor && algebra::is_probable_prime(n) && curve.contains(G) && curve.multiply(G, n).is_infinity()) {
    return *cofactor * n;
  }
  return std::nullopt;
}

}  // namespace

mpz_class to_integer(ByteView bytes) { return encoding::from_big_endian(bytes); }

Bytes to_bytes(const mpz_class& x, std::optional<std::size_t> size) {
  return size ? encoding::to_big_endian(x, *size) : encoding::to_big_endian(x);
}

WeierstrassCurve weierstrass(const Curve& curve) { return weierstrass(claim_of(curve)); }

WeierstrassCurve weierstrass(const CurveClaim& claim) {
  if (!claim.modulus) {
    const Ring field = Ring::prime_field(claim.p);
    return {field(claim.a), field(claim.b)};
  }
  if (claim.p != 2 || *claim.modulus < 4 || encoding::bit_length(*claim.modulus) > Ring::max_field_bits + 1) {
    fail(ErrorCode::invalid_curve, "a binary field needs p = 2 and a modulus of degree 2 to {}",
         Ring::max_field_bits);
  }
  const Ring field = Ring::extension(algebra::from_bits(*claim.modulus));
  return WeierstrassCurve(
      {field(1), element_of(field, claim.a), field(0), field(0), element_of(field, claim.b)});
}

CurveClaim binary_claim(const WeierstrassCurve& curve) {
  const Ring& field = curve.ring();
  if (field.characteristic() != 2 || field.degree() == 1) {
    fail(ErrorCode::invalid_argument, "the curve is over {}, which is not a binary field of degree 2 or more",
         field.to_string());
  }
  if (curve.j().is_zero()) {
    fail(ErrorCode::invalid_argument,
         "the curve is supersingular, with an embedding degree of at most 4, and has no form y^2 + xy = x^3 "
         "+ ax^2 + b");
  }
  const AInvariants a = algebra::binary_normal_form(curve).a();
  return {.p = 2, .a = a[1].index(), .b = a[4].index(), .modulus = algebra::to_bits(field.modulus())};
}

CurvePoint base_point(const Curve& curve) { return base_point(claim_of(curve)); }

CurvePoint base_point(const CurveClaim& claim) {
  if (!claim.base) {
    fail(ErrorCode::invalid_curve, "the curve has no base point");
  }
  const WeierstrassCurve curve = weierstrass(claim);
  return curve.point(element_of(curve.ring(), claim.base->x), element_of(curve.ring(), claim.base->y));
}

mpz_class group_order(const Curve& curve) {
  return to_integer(curve.parameters().n) * to_integer(curve.parameters().cofactor);
}

mpz_class group_order(const CurveClaim& claim, unsigned degree, const Control& control) {
  if (degree == 0) {
    fail(ErrorCode::invalid_argument, "the degree of a field must be at least 1");
  }
  const WeierstrassCurve curve = weierstrass(claim);
  const std::optional<mpz_class> proved =
      claim.base ? order_from_base_point(curve, *claim.base) : std::nullopt;
  return counting::order_over_extension(
      curve.ring().size(), proved ? *proved : count_points(curve, CountMethod::automatic, control).order,
      degree);
}

Curve to_curve(const WeierstrassCurve& curve, const CurvePoint& base, const mpz_class& n, Weak weak,
               const Control& control) {
  if (!curve.ring().is_finite_field() || curve.ring().degree() != 1) {
    fail(ErrorCode::invalid_argument, "a Curve is over a prime field, not over {}", curve.ring().to_string());
  }
  if (base.is_infinity() || !curve.contains(base)) {
    fail(ErrorCode::invalid_curve, "the base point is O, or is not on the curve");
  }
  if (n < 2 || !curve.multiply(base, n).is_infinity()) {
    fail(ErrorCode::invalid_curve, "the base point does not have order n");
  }
  const ChangeOfVariables change = to_short_form(curve);
  const AInvariants a = change(curve.a());
  const CurvePoint G = change(base);
  CurveClaim claim{curve.ring().size(), a[3].index(), a[4].index(),
                   CurveClaim::Base{G.x().index(), G.y().index(), n}};
  claim.cofactor = group::forced_cofactor(claim.p, n);
  if (!claim.cofactor) {
    claim.cofactor = group_order(claim, 1, control) / n;
  }
  return validate(claim, weak);
}

CurvePoint to_point(const Curve& curve, ByteView sec1) {
  const Bytes full = curve.impl().encode(curve.impl().decode(sec1));
  if (full.size() == 1) {
    return {};
  }
  const Ring field = Ring::prime_field(to_integer(curve.parameters().p));
  return {field(to_integer(ByteView(full).subspan(1, curve.field_size()))),
          field(to_integer(ByteView(full).last(curve.field_size())))};
}

Bytes to_sec1(const Curve& curve, const CurvePoint& P, bool compressed) {
  if (P.is_infinity()) {
    return {0};
  }
  const Ring field = Ring::prime_field(to_integer(curve.parameters().p));
  if (P.x().ring() != field || P.y().ring() != field) {
    fail(ErrorCode::invalid_point, "the point is not over the field of the curve");
  }
  return curve.impl().encode(curve.impl().point(to_bytes(P.x().index()), to_bytes(P.y().index())),
                             compressed);
}

}  // namespace hasse
