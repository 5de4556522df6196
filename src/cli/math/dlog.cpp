#include <hasse/dlog.hpp>

#include "cli/curve/options.hpp"

namespace hasse::cli {
namespace {

LogOptions log_options(const Call& call) {
  using enum LogMethod;
  LogOptions options;
  const std::string_view word =
      call.choice("--method", {"auto", "bsgs", "rho", "kangaroo", "anomalous", "pairing"});
  for (const LogMethod method : {bsgs, rho, kangaroo, anomalous, pairing}) {
    options.method = name(method) == word ? method : options.method;
  }
  if (call.has("--min")) {
    options.least = call.integer("--min");
  }
  if (call.has("--max")) {
    options.most = call.integer("--max");
  }
  if (call.has("--work")) {
    options.work_bits = static_cast<unsigned>(call.number("--work", 1, 48));
  }
  return options;
}

Status find_log(const Call& call) {
  const WeierstrassCurve curve = finite_curve_option(call, "a logarithm");
  const CurvePoint base = point_option(call, "--base", curve);
  const CurvePoint target = point_option(call, "--target", curve);
  const LogOptions options = log_options(call);
  const mpz_class multiple = call.has("--order") ? call.integer("--order") : order_option(call, curve);
  const Logarithm found = discrete_log(curve, base, target, multiple, options, call.control());
  Json steps = Json::array();
  for (const auto& [size, repeats, method] : found.steps) {
    steps.push(Json::object({{"size", size}, {"repeats", repeats}, {"method", name(method)}}));
  }
  const Json result = Json::object({{"log", found.value ? Json(*found.value) : Json()},
                                    {"base_order", found.base_order},
                                    {"steps", steps}});
  if (found.value) {
    call.print(result);
    return Status::done;
  }
  call.print(result, found.steps.empty() ? "no solution: the target is not a multiple of the base\n"
                                         : "no solution in the interval\n");
  return Status::no;
}

const Registration dlog_command({
    .name = "math dlog",
    .summary = "Find a discrete logarithm, or say what it would cost",
    .example = "hasse math dlog --p 53 --a 5 --b 2 --base 52,7 --target 20,24",
    .options = with_curve_options({
        {"--base", "X,Y", "The base: its coordinates, or G for the curve's own", Occurs::required},
        {"--target", "X,Y", "The multiple of it", Occurs::required},
        {"--method", "NAME", "auto, bsgs, rho, kangaroo, anomalous or pairing"},
        {"--min", "K", "The least logarithm to accept (default 0)"},
        {"--max", "K", "The greatest; a narrow interval is searched on any curve"},
        {"--order", "N", "A multiple of the order of the base, which saves counting the curve"},
        {"--work", "BITS", "Decline above 2^BITS group operations (default 36)"},
    }),
    .run = find_log,
});

}  // namespace
}  // namespace hasse::cli
