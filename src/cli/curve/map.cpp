#include <hasse/convert.hpp>

#include "cli/curve/notation.hpp"
#include "cli/curve/options.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

CurveForm from_option(const Call& call, const CurveClaim& claim) {
  if (!call.has("--from")) {
    return claim.form;
  }
  const std::string_view word = call.choice("--from", {"weierstrass", "montgomery", "edwards"});
  return word == "montgomery" ? CurveForm::montgomery
         : word == "edwards"  ? CurveForm::edwards
                              : CurveForm::weierstrass;
}

/// --point, on the Weierstrass form.
CurvePoint given_point(const Call& call, const CurveClaim& claim, const WeierstrassCurve& curve) {
  if (call.text("--point") == "G" || call.text("--point") == "O") {
    return point_option(call, "--point", curve);
  }
  const std::vector<Element> xy = elements_option(call, "--point", curve.ring());
  if (xy.size() != 2) {
    fail(ErrorCode::invalid_argument, "--point: a point is X,Y, G or O, not {}",
         encoding::quoted(call.text("--point")));
  }
  return map_point(claim, {xy[0], xy[1]}, from_option(call, claim), CurveForm::weierstrass);
}

Status map(const Call& call) {
  const WeierstrassCurve curve = curve_option(call);
  if (!has_stated_curve(call) || !stated_curve(call).montgomery) {
    fail(
        ErrorCode::invalid_argument,
        "the curve must be given in Montgomery or Edwards form; `hasse curve info` shows whether it has one");
  }
  const CurveClaim& claim = stated_curve(call);
  const CurvePoint P = given_point(call, claim, curve);
  const Notation write(call);
  const auto in = [&](CurveForm form) { return write(map_point(claim, P, CurveForm::weierstrass, form)); };
  Json points = Json::object(
      {{"weierstrass", write(P)}, {"montgomery", in(CurveForm::montgomery)}, {"edwards", Json()}});
  try {
    points.set("edwards", in(CurveForm::edwards));
  } catch (const Error& error) {
    if (error.code() !=
        ErrorCode::invalid_point) {  // P is on the curve, so this says that it is at infinity.
      throw;
    }
  }
  call.print(points);
  return Status::done;
}

const Registration map_command({
    .name = "curve map",
    .summary = "Give a point in the Weierstrass, Montgomery and Edwards forms of its curve",
    .example = "hasse curve map Curve25519 --point G",
    .options = with_curve_options({
        {"--point", "X,Y", "The point; G is the base point, and O the neutral element", Occurs::required},
        {"--from", "FORM", "The form of X,Y: weierstrass, montgomery or edwards (default: the curve's own)"},
    }),
    .run = map,
});

}  // namespace
}  // namespace hasse::cli
