// Discrete logarithms, Tate's algorithm and the 2-descent beside PARI, on the same inputs.

#include <fmt/format.h>
#include <hasse/dlog.hpp>
#include <hasse/rational.hpp>

#include "crypto/encoding/text.hpp"
#include "row.hpp"
#include "support/process.hpp"

namespace hasse::bench {
namespace {

std::vector<Element> parse_line(const Ring& ring, std::string_view line) {
  std::vector<Element> values;
  for (const std::string_view word : encoding::split(line, ' ')) {
    values.push_back(ring.parse(word));
  }
  return values;
}

/// A curve of prime order over a 48-bit field. Each round takes a new target, since a walk's length is luck.
Sides logarithms() {
  const std::string setup =
      "setrand(1); p = 2^48 - 59; b = 0; until(isprime(n), b += 3; E = ellinit([-3, b], p); n = ellcard(E));"
      "P = random(E); T = vector(16, i, random(E))";
  const std::vector<std::string> lines = test::gp(
      setup +
      ";\nprint(p); print(n); print(b); foreach(concat([P], T), R, printsep(\" \", lift(R[1]), lift(R[2])))");
  const Ring field = Ring::prime_field(mpz_class(lines[0]));
  const WeierstrassCurve curve(field(-3), field.parse(lines[2]));
  const auto point = [=](std::size_t i) {
    const std::vector<Element> xy = parse_line(field, lines.at(3 + i));
    return curve.point(xy[0], xy[1]);
  };
  return {
      [=, round = 0U]() mutable {
        const CurvePoint target = point(1 + round++ % 16);
        return cpu_seconds(1, [&] {
          static_cast<void>(discrete_log(curve, point(0), target, mpz_class(lines[1]), {}, {.threads = 1}));
        });
      },
      [=, round = 0U]() mutable {
        return gp_seconds(setup, fmt::format("elllog(E, T[{}], P, n)", 1 + round++ % 16));
      }};
}

/// The equations that a GP script puts in the list L.
std::vector<AInvariants> listed_equations(const std::string& setup) {
  std::vector<AInvariants> equations;
  for (const std::string& line : test::gp(setup + ";\nforeach(L, a, print(strjoin(a, \" \")))")) {
    const std::vector<Element> a = parse_line(Ring(), line);
    equations.push_back({a[0], a[1], a[2], a[3], a[4]});
  }
  return equations;
}

/// Every curve of conductor up to 1000. Both sides start from the five coefficients.
Sides reductions() {
  const std::string setup = "L = List(); forell(row, 1, 1000, listput(L, row[2]))";
  const std::vector<AInvariants> equations = listed_equations(setup);
  const auto count = static_cast<double>(equations.size());
  return {[=] {
            return cpu_seconds(4,
                               [&] {
                                 for (const AInvariants& a : equations) {
                                   static_cast<void>(global_reduction(WeierstrassCurve(a)));
                                 }
                               }) /
                   count;
          },
          [=] {
            return gp_seconds(setup, "for(i = 1, 4, foreach(L, a, ellglobalred(ellinit(a))))") / 4 / count;
          }};
}

/// The bounds on the rank of the curves in L, with each side's default search for points.
Sides ranks(const std::string& setup) {
  const std::vector<AInvariants> equations = listed_equations(setup);
  const auto count = static_cast<double>(equations.size());
  return {
      [=] {
        return cpu_seconds(
                   1,
                   [&] {
                     for (const AInvariants& a : equations) {
                       require(rank_bounds(WeierstrassCurve(a), {}, 10000, {.threads = 1}).upper.has_value());
                     }
                   }) /
               count;
      },
      [=] { return gp_seconds(setup, "foreach(L, a, ellrank(ellinit(a)))") / count; }};
}

const Registration dlog_row({.name = "dlog/48",
                             .peer = "PARI elllog",
                             .ratio = Ratio::speed_up,
                             .target = 30,
                             .adx_target = 21,
                             .rounds = 3,
                             .prepare = logarithms});
const Registration tate_row({.name = "tate/conductor-1000",
                             .peer = "PARI ellglobalred",
                             .ratio = Ratio::speed_up,
                             .target = 1,
                             .adx_target = 1,
                             .rounds = 21,
                             .prepare = reductions});
const Registration small_rank_row(
    {.name = "rank/conductor-1000",
     .peer = "PARI ellrank",
     .ratio = Ratio::speed_up,
     .target = 0,
     .rounds = 3,
     .prepare = [] {
       return ranks("setrand(1); L = List(); forell(row, 1, 1000, if(random(25) == 0, listput(L, row[2])))");
     }});
const Registration large_rank_row(
    {.name = "rank/9-digits",
     .peer = "PARI ellrank",
     .ratio = Ratio::speed_up,
     .target = 1,
     .rounds = 3,
     .prepare = [] {
       return ranks("setrand(1); L = vector(4, i, [1, 0, 1, (-1)^i * random(10^9), random(10^9)])");
     }});

}  // namespace
}  // namespace hasse::bench
