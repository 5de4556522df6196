#include <hasse/curve_claim.hpp>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/group/named_curves.hpp"
#include "crypto/group/shared_groups.hpp"
#include "crypto/group/validation.hpp"
#include "crypto/symmetric/digest.hpp"

namespace hasse {
namespace {

using encoding::from_big_endian;

CurveClaim weierstrass_claim(const CurveParameters& c) {
  return {from_big_endian(c.p), from_big_endian(c.a), from_big_endian(c.b),
          CurveClaim::Base{from_big_endian(c.gx), from_big_endian(c.gy), from_big_endian(c.n)},
          from_big_endian(c.cofactor)};
}

CurveClaim::Montgomery integers(const MontgomeryParameters& c) {
  return {from_big_endian(c.A), from_big_endian(c.B), from_big_endian(c.u), from_big_endian(c.v)};
}

CurveClaim::Edwards integers(const EdwardsParameters& c) {
  return {from_big_endian(c.a), from_big_endian(c.d), from_big_endian(c.x), from_big_endian(c.y)};
}

Curve with_cofactor(CurveClaim claim, ByteView cofactor, Weak weak) {
  claim.cofactor = from_big_endian(cofactor);
  return validate(claim, weak);
}

}  // namespace

Curve validate(const CurveClaim& claim, Weak weak) {
  auto [group, weakness] = group::shared_group(group::completed(claim));
  if (weakness && weak == Weak::refuse) {
    fail(ErrorCode::weak_curve, "the curve is weak: {}", *weakness);
  }
  return Curve(std::move(group));
}

CurveClaim claim_of(const Curve& curve) {
  if (!curve.name().empty()) {
    return *named_claim(curve.name());
  }
  CurveClaim claim = weierstrass_claim(curve.parameters());
  if (curve.montgomery() && curve.edwards()) {
    claim.form = curve.form();
    claim.montgomery = integers(*curve.montgomery());
    claim.edwards = integers(*curve.edwards());
  }
  return claim;
}

Curve Curve::named(std::string_view name) { return standard(name, Weak::refuse); }

Curve Curve::standard(std::string_view name, Weak weak) {
  const std::optional<CurveClaim> claim = named_claim(name);
  if (!claim) {
    group::refuse_normal_basis_name(name);
    fail(ErrorCode::invalid_argument, "unknown curve {}", encoding::quoted(name));
  }
  return validate(*claim, weak);
}

Curve Curve::from_parameters(const CurveParameters& parameters, Weak weak) {
  return validate(weierstrass_claim(parameters), weak);
}

Curve Curve::from_montgomery(const MontgomeryParameters& parameters, Weak weak) {
  return with_cofactor(
      montgomery_claim(from_big_endian(parameters.p), integers(parameters), from_big_endian(parameters.n)),
      parameters.cofactor, weak);
}

Curve Curve::from_edwards(const EdwardsParameters& parameters, Weak weak) {
  return with_cofactor(
      edwards_claim(from_big_endian(parameters.p), integers(parameters), from_big_endian(parameters.n)),
      parameters.cofactor, weak);
}

const CurveParameters& Curve::parameters() const noexcept { return group_->parameters(); }
CurveForm Curve::form() const noexcept { return group_->forms().given; }
const std::optional<MontgomeryParameters>& Curve::montgomery() const noexcept { return group_->montgomery(); }
const std::optional<EdwardsParameters>& Curve::edwards() const noexcept { return group_->edwards(); }
std::string_view Curve::name() const noexcept { return group_->name(); }
std::size_t Curve::field_size() const noexcept { return group_->coordinates().bytes(); }
std::size_t Curve::scalar_size() const noexcept { return group_->scalars().bytes(); }

Bytes Curve::fingerprint() const {
  const CurveParameters& c = parameters();
  encoding::Digest hash("SHA256");
  for (const Bytes* part : {&c.p, &c.a, &c.b, &c.gx, &c.gy, &c.n, &c.cofactor}) {
    hash.update(Bytes{0, static_cast<std::uint8_t>(part->size())}).update(*part);
  }
  Bytes digest(hash.size());
  hash.finish(digest);
  return digest;
}

bool Curve::operator==(const Curve& other) const noexcept {
  return group_ == other.group_ || parameters() == other.parameters();
}

}  // namespace hasse
