#include <hasse/dlog.hpp>
#include <hasse/pairing.hpp>

#include "cli/curve/notation.hpp"
#include "cli/curve/options.hpp"

namespace hasse::cli {
namespace {

Status pair(const Call& call) {
  const Notation write(call);
  const WeierstrassCurve curve = curve_option(call);
  const CurvePoint P = point_option(call, "--point", curve);
  const CurvePoint Q = point_option(call, "--with", curve);
  const bool is_weil = call.choice("--type", {"weil", "tate"}) == "weil";
  mpz_class n;
  if (call.has("--order") || !curve.ring().is_finite_field()) {
    n = call.integer("--order");
  } else {
    const mpz_class order = order_option(call, curve);
    n = lcm(point_order(curve, P, order, call.control()),
            is_weil ? point_order(curve, Q, order, call.control()) : 1);
  }
  Json result =
      Json::object({{"value", write((is_weil ? weil_pairing : tate_pairing)(curve, P, Q, n))}, {"order", n}});
  if (call.has("--function")) {
    const auto [a, b, c] = CurveFunction(curve, {{P, n}, {{}, -n}}).formula();
    result.set("function", Json::object({{"a", write(a)}, {"b", write(b)}, {"c", write(c)}}));
  }
  call.print(result);
  return Status::done;
}

const Registration pairing_command({
    .name = "math pairing",
    .summary = "Compute the Weil or the Tate pairing of two points",
    .example = "hasse math pairing --p 11 --modulus z^2+9 --a 1 --b 3 --point 1,4 --with 2,z",
    .options = with_curve_options({
        {"--point", "X,Y", "The first point, P", Occurs::required},
        {"--with", "X,Y", "The second point", Occurs::required},
        {"--type", "NAME", "weil (the default) or tate"},
        {"--order", "N", "The N of the pairing (default over a finite field: the least that fits)"},
        {"--function", "", "Also give the function (a + by)/c whose divisor is N(P) - N(O)"},
    }),
    .run = pair,
});

}  // namespace
}  // namespace hasse::cli
