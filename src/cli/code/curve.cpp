#include <hasse/code_bounds.hpp>
#include <hasse/plane_curve.hpp>

#include "cli/code/options.hpp"
#include "cli/hint.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using namespace codes;

Json list_places(const Call& call, const PlaneCurve& curve) {
  const auto degree = static_cast<unsigned>(call.number("--places", 1, UINT32_MAX));
  const std::size_t most = call.has("--most") ? call.number("--most", 1, SIZE_MAX) : SIZE_MAX;
  Json places = Json::array();
  for (const Branch& branch : curve.places(degree, most, call.control())) {
    places.push(Json::object({{"place", to_string(Place{degree, places.items().size()})},
                              {"point", to_string(branch.point)},
                              {"tangent", to_string(branch.tangent)}}));
  }
  return places;
}

Json list_basis(const Call& call, const PlaneCurve& curve) {
  Json basis = Json::array();
  for (const Function& f :
       curve.riemann_roch(curve.parse_divisor(call.text("--divisor"), call.control()), call.control())) {
    basis.push(fmt::format("({})/({})", to_string(f.numerator), to_string(f.denominator)));
  }
  return basis;
}

int valuation(const Call& call, const PlaneCurve& curve) {
  const std::vector<std::string_view> parts = encoding::split(call.text("--function"), '/');
  if (parts.size() > 2 || call.text("--function").find('z') != std::string::npos) {
    fail(ErrorCode::invalid_argument, "--function must be a polynomial in x and y, or a quotient of two");
  }
  const Divisor at = curve.parse_divisor(call.text("--at"), call.control());
  if (at.size() != 1 || at.begin()->second != 1) {
    fail(ErrorCode::invalid_argument, "--at must be one place");
  }
  return curve.valuation({parse_bivariate(curve.field(), parts[0]),
                          parse_bivariate(curve.field(), parts.size() == 2 ? parts[1] : "1")},
                         at.begin()->first, call.control());
}

Json zeta_function(const Call& call, const PlaneCurve& curve) {
  const ZetaFunction zeta = curve.zeta_function(call.control());
  return Json::object({{"numerator", zeta.numerator()}, {"class_number", zeta.class_number()}});
}

/// Lists go a line to an item.
std::string as_text(const Json& value, std::string_view separator) {
  if (value.kind() == Json::Kind::string) {
    return value.string();
  }
  if (value.kind() == Json::Kind::number) {
    return value.integer().get_str();
  }
  const bool list = value.kind() == Json::Kind::array;
  std::string text;
  for (const Json& child : list ? value.items() : value.members()) {
    text += fmt::format("{}{}{}", separator, list ? "" : child.key() + " ", as_text(child, " "));
  }
  return text;
}

Status show_curve(const Call& call) {
  const Field field = code_field(call);
  const PlaneCurve curve(field, parse_bivariate(field, text_or_file(call, "--equation")), call.control());
  Json singular = Json::array();
  for (const auto& [point, multiplicity] : curve.singular_points()) {
    singular.push(Json::object({{"point", to_string(point)}, {"multiplicity", multiplicity}}));
  }
  Json result = Json::object({{"degree", curve.degree()},
                              {"genus", curve.genus()},
                              {"singular_points", singular},
                              {"rational_points", curve.rational_points(call.control()).size()},
                              {"rational_places", curve.point_counts(1, call.control())[0]}});
  if (call.has("--places") || call.has("--most")) {
    result.set("places", list_places(call, curve));
  }
  if (call.has("--divisor")) {
    const Json basis = list_basis(call, curve);
    result.set("dimension", basis.items().size()).set("basis", basis);
  }
  if (call.has("--function") || call.has("--at")) {
    result.set("valuation", valuation(call, curve));
  }
  if (call.has("--zeta")) {
    result.set("zeta", zeta_function(call, curve));
  }
  std::string text;
  for (const Json& member : result.members()) {
    const std::string value = as_text(member, "\n  ");
    text += fmt::format("{}:{}{}\n", member.key(), value.starts_with('\n') ? "" : " ",
                        value.empty() ? "none" : value);
  }
  call.print(result, text);
  return Status::done;
}

const HintRegistration hint({ErrorCode::gave_up, "too many to list", "--most",
                             "--most N lists the first N of any degree up to 64"});

const Registration curve_command({
    .name = "code curve",
    .summary = "Show a plane curve's genus, places, valuations, Riemann-Roch spaces and zeta function",
    .example = "hasse code curve --q 8 --equation 'x^3*y+y^3*z+z^3*x' --divisor '6*(0:1:0)'",
    .options = {field_size_option,
                field_modulus_option,
                {"--equation", "EQUATION", "In x and y, or homogeneous with z", Occurs::required},
                {"--places", "DEGREE", "List the places of this degree"},
                {"--most", "N", "List only the first N of them"},
                {"--divisor", "G", "Give a basis of L(G), for G such as '12*P0-P3d2'"},
                {"--function", "F", "With --at: give the valuation of F, such as '(y+1)/x^2'"},
                {"--at", "PLACE", "Such as P3 or (0:1:0)"},
                {"--zeta", "", "Count points, and give the zeta function"}},
    .run = show_curve,
});

}  // namespace
}  // namespace hasse::cli
