// Point counting over the binary fields of the standards, beside PARI's ellcard on the same seeded curves.

#include <hasse/convert.hpp>
#include <hasse/count.hpp>

#include "row.hpp"
#include "support/seeded_random.hpp"

namespace hasse::bench {
namespace {

/// Curves y^2 + xy = x^3 + x^2 + b with a random b. Our time includes the check of each count.
Sides sides(std::size_t degree, int count) {
  const Ring field = weierstrass(named_claim(fmt::format("B-{}", degree)).value()).ring();
  test::SeededRandom random(degree);
  std::vector<WeierstrassCurve> curves;
  std::string list;
  for (int i = 0; i < count; ++i) {
    const mpz_class b = random.integer_below(field.size());
    curves.emplace_back(AInvariants{field(1), field(1), field(0), field(0), field.from_index(b)});
    list += fmt::format("{}{}", i == 0 ? "" : ",", b);
  }
  const auto ours = [curves, count] {
    auto next = curves.begin();
    return cpu_seconds(count, [&] { count_points(*next++, CountMethod::automatic, {.threads = 1}); });
  };
  const std::string setup =
      fmt::format("g = ffgen(Mod(1, 2) * ({})); B = [subst(Pol(binary(b)), x, g) | b <- [{}]]",
                  field.modulus().to_string('z'), list);
  return {ours,
          [=] { return gp_seconds(setup, "foreach(B, b, ellcard(ellinit([1, 1, 0, 0, b])))") / count; }};
}

Row binary_row(std::size_t degree, int count) {
  return {fmt::format("count/binary/{}", degree), "PARI ellcard", Ratio::speed_up, 0.5, 0.5, 5,
          [=] { return sides(degree, count); }};
}

const Registration binary_163(binary_row(163, 16));
const Registration binary_233(binary_row(233, 8));
const Registration binary_283(binary_row(283, 4));
const Registration binary_409(binary_row(409, 2));
const Registration binary_571(binary_row(571, 1));

}  // namespace
}  // namespace hasse::bench
