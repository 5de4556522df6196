#include "cli/curve/rational_info.hpp"

#include <hasse/rational.hpp>

#include "cli/curve/factor_options.hpp"
#include "cli/curve/notation.hpp"
#include "cli/curve/options.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

std::uint64_t number_or(const Call& call, std::string_view name, std::uint64_t least, std::uint64_t most,
                        std::uint64_t otherwise) {
  return call.has(name) ? call.number(name, least, most) : otherwise;
}

/// A few seconds at most, as in an audit. Up to 256 bits the sieve always finishes.
FactorOptions budget_option(const Call& call, const WeierstrassCurve& curve) {
  const mpq_class discriminant = curve.invariants().discriminant.coefficients()[0];
  const std::size_t bits = encoding::bit_length(discriminant.get_num() * discriminant.get_den());
  const unsigned usual = bits <= 256 ? 30 : bits <= 400 ? 25 : bits <= 1024 ? 20 : 15;
  return {effort_of(call).value_or(usual), factors_of(call), call.has("--finish")};
}

/// Returns a budget that finds the same factors again, and spends little on the rest.
FactorOptions describe_reduction(const Call& call, const WeierstrassCurve& curve, Json& info) {
  constexpr std::array types{"split_multiplicative", "nonsplit_multiplicative", "additive"};
  FactorOptions found = budget_option(call, curve);
  const PartialReduction global = partial_reduction(curve, found, call.control());
  if (!global.conductor) {
    found.digits = std::min(found.digits, 10U);
    found.hints.insert(found.hints.end(), global.unfactored.begin(), global.unfactored.end());
  }
  bool additive = false;
  Json reduction = Json::array();
  for (const LocalReduction& local : global.bad_primes) {
    found.hints.push_back(local.p);
    additive = additive || local.conductor_exponent > 1;
    reduction.push(Json::object({{"p", local.p},
                                 {"type", types.at(static_cast<std::size_t>(local.type))},
                                 {"kodaira", local.kodaira},
                                 {"conductor_exponent", local.conductor_exponent},
                                 {"tamagawa", mpz_class(local.tamagawa)},
                                 {"root_number", local.root_number}}));
  }
  const WeierstrassCurve minimal = global.change(curve);
  Json traces = Json::array();
  const std::uint64_t last = number_or(call, "--ap", 0, 1000000, 30);
  for (mpz_class p = 2; p <= last; mpz_nextprime(p.get_mpz_t(), p.get_mpz_t())) {
    traces.push(Json::array({p, trace_at(minimal, p, call.control())}));
  }
  const auto if_minimal = [&](const Json& value) { return global.minimal ? value : Json(); };
  info.set("minimal_model", if_minimal(Notation(call)(minimal)))
      .set("change", if_minimal(Notation(call)(global.change)))
      .set("minimal_discriminant", if_minimal(minimal.invariants().discriminant.coefficients()[0].get_num()))
      .set("conductor", global.conductor ? Json(*global.conductor) : Json())
      .set("root_number", global.root_number ? Json(*global.root_number) : Json())
      .set("semistable", additive ? Json(false) : if_minimal(true))
      .set("reduction", reduction);
  if (!global.conductor) {
    info.set("unfactored", global.unfactored);
    fmt::print(stderr, "hasse: the conductor is left open, since the discriminant is not factored; {}\n",
               finish_advice(global.unfactored));
  }
  info.set("ap", traces);
  return found;
}

Json describe_rank(const RankBounds& rank) {
  const bool is_proved = rank.upper == rank.points.size() && !rank.assumes_grh;
  return Json::object({{"lower", rank.points.size()},
                       {"upper", rank.upper ? Json(*rank.upper) : Json()},
                       {"status", !rank.upper ? "lower bound only"
                                  : is_proved ? "proved"
                                              : "bounds"},
                       {"hypothesis", rank.assumes_grh ? Json("GRH") : Json()}});
}

/// The dimension of Sha[2] is what the rank and the torsion leave of the Selmer group's.
Json describe_sha(const RankBounds& rank, const GroupStructure& torsion) {
  if (!rank.two_selmer_rank) {
    return {};
  }
  std::size_t rest = *rank.two_selmer_rank;
  for (const mpz_class& order : torsion.orders) {
    rest -= order % 2 == 0 ? 1 : 0;
  }
  return Json::object({{"lower", rest - *rank.upper}, {"upper", rest - rank.points.size()}});
}

}  // namespace

void describe_rational(const Call& call, const WeierstrassCurve& curve, Json& info) {
  const Notation write(call);
  const std::vector<CurvePoint> given = point_options(call, "--point", curve);
  const std::uint64_t bound = number_or(call, "--search", 0, std::uint64_t{1} << 32, 10000);
  const auto saturated = static_cast<unsigned>(number_or(call, "--saturate", 0, 10000, 100));
  const auto places = static_cast<unsigned>(number_or(call, "--digits", 1, 500, 30));
  // The places come after a whole part, whose length shows only once the number is known.
  const auto real = [places](const std::function<mpf_class(unsigned bits)>& value) {
    const mpz_class whole(value(16));
    return decimals(value(4 * places + 16 + static_cast<unsigned>(mpz_sizeinbase(whole.get_mpz_t(), 2))),
                    places);
  };
  const auto period = [&](mpf_class Periods::*part) {
    return real([&](unsigned bits) { return periods(curve, bits).*part; });
  };
  const auto regulator_of = [&](const std::vector<CurvePoint>& points) {
    return real([&](unsigned bits) { return regulator(curve, points, bits); });
  };

  const FactorOptions found = describe_reduction(call, curve, info);
  const GroupStructure torsion = torsion_subgroup(curve);
  const RankBounds rank = rank_bounds_within(curve, given, bound, found, call.control());
  if (!rank.upper) {
    fmt::print(stderr, "hasse: the rank has no upper bound, since {}\n", rank.obstacle);
  }
  const std::vector<CurvePoint> basis = saturate(curve, rank.points, saturated, call.control());
  info.set("torsion", torsion.orders)
      .set("torsion_generators", write.list(torsion.generators))
      .set("real_components", Ring()(0) < curve.invariants().discriminant ? 2 : 1)
      .set("real_period", period(&Periods::real))
      .set("complex_period", Json::array({period(&Periods::second_real), period(&Periods::second_imaginary)}))
      .set("rank", describe_rank(rank))
      .set("two_selmer_rank", rank.two_selmer_rank ? Json(*rank.two_selmer_rank) : Json())
      .set("sha_two_rank", describe_sha(rank, torsion))
      .set("independent_points", write.list(basis))
      .set("saturated_to", saturated)
      .set("regulator", regulator_of(basis));
  if (!given.empty()) {
    Json heights = Json::array();
    for (const CurvePoint& P : given) {
      heights.push(regulator_of({P}));
    }
    info.set(
        "given",
        Json::object({{"heights", heights},
                      {"independent", reduced_basis(curve, given, call.control()).size() == given.size()},
                      {"regulator", regulator_of(given)}}));
  }
  if (call.has("--list")) {
    info.set("points", write.list(search_points(curve, bound, call.control())));
  }
}

}  // namespace hasse::cli
