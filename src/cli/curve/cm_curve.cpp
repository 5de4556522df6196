#include "cli/curve/cm_curve.hpp"

#include <hasse/cm.hpp>

#include "cli/command.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

const Registration cm_curve_command({
    .name = "math cm",
    .summary = "Build a curve with a given number of points over any finite field",
    .example = "hasse math cm --p 13^3 --order 2110",
    .options = {{"--p", "Q", "The size of the field: a prime, or a power of one", Occurs::required},
                {"--modulus", "POLYNOMIAL", "Makes the field F_p[z]/(modulus)"},
                {"--order", "N", "The number of points", Occurs::required},
                {"--disc", "D", "The discriminant of its endomorphism ring (default: the fundamental one)"}},
    .run = show_cm_curve,
});

}  // namespace

bool wants_extension_field(const Call& call) {
  if (!call.has("--order") || !call.has("--p")) {
    return false;
  }
  const mpz_class q = call.integer("--p");
  return call.has("--modulus") || (q > 1 && mpz_perfect_power_p(q.get_mpz_t()) != 0);
}

Status show_cm_curve(const Call& call) {
  const Ring field =
      Ring::field_of_size(call.integer("--p"), call.has("--modulus") ? call.text("--modulus") : "");
  const mpz_class order = call.integer("--order");
  const auto [curve, discriminant] = curve_with_order(
      field, order, call.has("--disc") ? std::optional(call.integer("--disc")) : std::nullopt,
      call.control());
  Json result = Json::object({{"p", field.characteristic()}});
  if (field.degree() > 1) {
    result.set("modulus", field.modulus().to_string('z'));
  }
  result.set("equation", curve.to_string());
  Json ainvs = Json::array();
  for (const Element& a : curve.a()) {
    ainvs.push(a.to_string());
  }
  result.set("ainvs", ainvs);
  if (curve.is_short()) {
    result.set("a", ainvs.at(3)).set("b", ainvs.at(4));
  }
  call.print(result.set("j", curve.j().to_string()).set("order", order).set("discriminant", discriminant));
  return Status::done;
}

}  // namespace hasse::cli
