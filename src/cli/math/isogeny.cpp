#include <hasse/isogeny.hpp>

#include "cli/curve/notation.hpp"
#include "cli/curve/options.hpp"

namespace hasse::cli {
namespace {

unsigned degree_option(const Call& call) {
  return static_cast<unsigned>(call.number("--degree", 1, UINT32_MAX));
}

IsogenyMethod method_option(const Call& call) {
  using enum IsogenyMethod;
  const std::string_view word =
      call.choice("--method", {"auto", "elkies", "stark", "couveignes", "division"});
  return word == "elkies"       ? elkies
         : word == "stark"      ? stark
         : word == "couveignes" ? couveignes
         : word == "division"   ? division
                                : automatic;
}

void require_one_request(const Call& call) {
  if (static_cast<int>(call.has("--kernel-point")) + static_cast<int>(call.has("--kernel")) +
          static_cast<int>(call.has("--degree")) !=
      1) {
    fail(ErrorCode::invalid_argument, "give one of --kernel-point, --kernel and --degree");
  }
  const bool has_codomain = call.has("--to") || call.has("--multiplier");
  if (has_codomain ? !call.has("--degree") : call.has("--method")) {
    fail(ErrorCode::invalid_argument, "--to and --multiplier go with --degree, and --method goes with them");
  }
}

/// The quotient by each point in turn, so by the group that they generate.
Isogeny from_points(const Call& call, const WeierstrassCurve& curve) {
  Isogeny map = Isogeny::from_kernel_point(curve, {});
  for (const CurvePoint& P : point_options(call, "--kernel-point", curve)) {
    map = map.then(Isogeny::from_kernel_point(map.codomain(), map(P)));
  }
  return map;
}

std::optional<Isogeny> one_isogeny(const Call& call, const WeierstrassCurve& curve) {
  const Ring& field = curve.ring();
  if (call.has("--kernel-point")) {
    return from_points(call, curve);
  }
  if (call.has("--kernel")) {
    return Isogeny::from_kernel_polynomial(curve, polynomial_option(call, "--kernel", field));
  }
  const WeierstrassCurve to =
      call.has("--to") ? WeierstrassCurve(coefficients_option(call, "--to", field)) : curve;
  if (call.has("--multiplier")) {
    return find_isogeny(curve, to, degree_option(call), element_option(call, "--multiplier", field),
                        method_option(call), call.control());
  }
  return find_isogeny(curve, to, degree_option(call), method_option(call), call.control());
}

Json describe(const Notation& write, const Isogeny& map, const std::vector<CurvePoint>& points) {
  Json result = Json::object({{"degree", map.degree()},
                              {"codomain", write(map.codomain())},
                              {"j", write(map.codomain().j())},
                              {"kernel_polynomial", write(map.kernel_polynomial())},
                              {"multiplier", write(map.multiplier())},
                              {"x_map", write(map.x_map())},
                              {"y_factor", write(map.y_factor())},
                              {"y_offset", write(map.y_offset())}});
  if (!points.empty()) {
    Json images = Json::array();
    for (const CurvePoint& P : points) {
      images.push(write(map(P)));
    }
    result.set("images", images);
  }
  return result;
}

Status show_isogeny(const Call& call) {
  require_one_request(call);
  const WeierstrassCurve curve = curve_option(call);
  const std::vector<CurvePoint> points = point_options(call, "--point", curve);
  const auto with_dual = [&](const Isogeny& map) {
    Json result = describe(Notation(call), map, points);
    return call.has("--dual") ? result.set("dual", describe(Notation(call), map.dual(call.control()), {}))
                              : result;
  };
  if (call.has("--degree") && !call.has("--to") && !call.has("--multiplier")) {
    Json all = Json::array();
    for (const Isogeny& map : isogenies_from(curve, degree_option(call), call.control())) {
      all.push(with_dual(map));
    }
    call.print(Json::object({{"isogenies", all}}));
    return all.items().empty() ? Status::no : Status::done;
  }
  const std::optional<Isogeny> map = one_isogeny(call, curve);
  if (!map) {
    call.print(Json::object({{"degree", Json()}}),
               "there is no such isogeny over " + curve.ring().to_string() + "\n");
    return Status::no;
  }
  call.print(with_dual(*map));
  return Status::done;
}

const Registration isogeny_command({
    .name = "math isogeny",
    .summary = "Make an isogeny from its kernel, or find it from its degree and its two curves",
    .example = "hasse math isogeny --ainvs 0,-1,1,0,0 --kernel-point 0,0",
    .options = with_curve_options({
        {"--kernel-point", "X,Y", "A generator of the kernel", Occurs::any_number},
        {"--kernel", "F", "The polynomial in x whose roots are the abscissas of the kernel"},
        {"--degree", "N", "The degree. Alone, it lists every isogeny of that degree"},
        {"--to", "A1,A2,A3,A4,A6", "The codomain, or A,B for a short one"},
        {"--multiplier", "M", "The action on the invariant differential. Without --to, an endomorphism"},
        {"--method", "NAME", "auto, elkies, stark, couveignes or division"},
        {"--point", "X,Y", "A point to map", Occurs::any_number},
        {"--dual", "", "Also give the dual"},
    }),
    .run = show_isogeny,
});

}  // namespace
}  // namespace hasse::cli
