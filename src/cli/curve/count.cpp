#include <hasse/count.hpp>

#include "cli/curve/count_steps.hpp"
#include "cli/curve/options.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

CountMethod method_option(const Call& call) {
  using enum CountMethod;
  const std::string_view word =
      call.choice("--method", {"auto", "sum", "bsgs", "schoof", "sea", "cm", "weil", "agm"});
  for (const CountMethod method : {sum, bsgs, schoof, sea, cm, weil, agm}) {
    if (name(method) == word) {
      return method;
    }
  }
  return automatic;
}

ExplainedCount count_as_asked(const Call& call, const WeierstrassCurve& curve) {
  const CountMethod method = method_option(call);
  if (!call.has("--disc")) {
    return call.has("--explain") ? explain_count(curve, method, call.control())
                                 : ExplainedCount{count_points(curve, method, call.control())};
  }
  if (method != CountMethod::automatic && method != CountMethod::cm) {
    fail(ErrorCode::invalid_argument, "--disc is for --method cm");
  }
  const CurveClaim claim = claim_option(call);
  if (claim.modulus) {
    fail(ErrorCode::invalid_argument, "--disc is for a curve over a prime field");
  }
  return {count_points_with_discriminant(claim.p, claim.a, claim.b, call.integer("--disc"), call.control())};
}

Status count(const Call& call) {
  const WeierstrassCurve curve = finite_curve_option(call, "counting points");
  const mpz_class& q = curve.ring().size();
  const std::uint64_t most_degree = (1 << 16) / encoding::bit_length(q);
  const auto degree =
      static_cast<unsigned>(call.has("--extension") ? call.number("--extension", 1, most_degree) : 1);
  const ExplainedCount explained = count_as_asked(call, curve);
  const auto [order, trace, method] = count_over_extension(explained.count, degree);
  Json result = Json::object({{"order", order}, {"trace", trace}, {"method", name(method)}});
  if (!call.has("--explain")) {
    call.print(result);
    return Status::done;
  }
  const std::string extension =
      degree > 1 ? fmt::format("Weil's recurrence gives the count over the extension of degree {}.\n", degree)
                 : "";
  call.print(result.set("steps", steps_json(explained)),
             fmt::format("{}{}\norder: {}\ntrace: {}\nmethod: {}\n", steps_text(curve, explained), extension,
                         order, trace, name(method)));
  return Status::done;
}

const Registration count_command({
    .name = "curve count",
    .summary = "Count the points of a curve over a finite field",
    .example = "hasse curve count --p 2^127-1 --a -3 --b 7",
    .options = with_curve_options({
        {"--method", "NAME", "auto, sum, bsgs, schoof, sea, cm, weil or agm"},
        {"--disc", "D", "The discriminant of the curve's complex multiplication, if it is known"},
        {"--extension", "K", "Count over the extension of degree K of the curve's field"},
        {"--explain", "", "Show what each small prime tells about the trace, in schoof or sea"},
    }),
    .run = count,
});

}  // namespace
}  // namespace hasse::cli
