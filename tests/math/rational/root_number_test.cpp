#include <hasse/rational.hpp>

#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

/// On random equations whose coefficients have random powers of p, so that every kind of fibre comes up.
void check_local_root_numbers(int p, int count) {
  const FactorOptions budget{.digits = 0};
  for_shown(fmt::format(R"(
    p = {}; for(i = 1, {}, a = vector(5, k, (random(2^9) - 2^8) * p^random([2, 4, 5, 8, 11][k]));
      a[1] *= p * (i % 2); a[3] *= p * (i % 2); if(i % 50 == 0, a = [0, 0, 0, a[4], 0], i % 50 == 1, a = [0, 0, 0, 0, a[5]]);
      E = ellinit(a); if(E != [] && elllocalred(E, p)[1] > 0, show(E, [ellrootno(E, p)]))))",
                        p, count),
            [&](const Shown& s) {
              const std::vector<LocalReduction> fibres = partial_reduction(s.curve, budget).bad_primes;
              const auto fibre = std::ranges::find(fibres, p, &LocalReduction::p);
              REQUIRE(fibre != fibres.end());
              CHECK(fibre->root_number == s.integer(0));
            });
}

}  // namespace

TEST_CASE("local root numbers match PARI at 2, 3 and tame primes") {
  check_local_root_numbers(2, 1500);
  for (const int p : {3, 5, 7, 11, 13}) {
    check_local_root_numbers(p, p == 3 ? 500 : 60);
  }
}

TEST_CASE("local root numbers match PARI in every wild class", "[long]") {
  check_local_root_numbers(2, 40000);
  check_local_root_numbers(3, 10000);
}

}  // namespace hasse::test
