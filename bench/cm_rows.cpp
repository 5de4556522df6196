// Class polynomials and primality proofs, on one thread, beside PARI.

#include <hasse/cm.hpp>
#include <hasse/primality.hpp>

#include "row.hpp"
#include "support/seeded_random.hpp"

namespace hasse::bench {
namespace {

const Control one_thread{.threads = 1};

Row class_polynomial_row(std::string name, long discriminant, ClassInvariant invariant, double target,
                         double adx_target) {
  const auto prepare = [=] {
    const std::string call =
        fmt::format("polclass({}, {})", discriminant, invariant == ClassInvariant::j ? 0 : 1);
    return Sides{
        [=] { return cpu_seconds(1, [=] { (void)class_polynomial(discriminant, invariant, one_thread); }); },
        [=] { return gp_seconds("polclass(-23)", call); }};
  };
  return {std::move(name), "PARI polclass", Ratio::speed_up,
          target,          adx_target,      discriminant < -20000000 ? 1 : 3,
          prepare};
}

/// The time varies much from prime to prime, so each round takes new ones, the same for both sides.
Row proving_row(std::size_t bits, int count, int rounds, double target, double adx_target) {
  const auto prepare = [=] {
    const auto ours = [=, random = test::SeededRandom(bits)]() mutable {
      double seconds = 0;
      for (int i = 0; i < count; ++i) {
        seconds += cpu_seconds(1, [p = random.prime(bits)] { (void)prove_prime(p, one_thread); });
      }
      return seconds / count;
    };
    const auto peer = [=, random = test::SeededRandom(bits)]() mutable {
      std::string list;
      for (int i = 0; i < count; ++i) {
        list += fmt::format("{}{}", i == 0 ? "" : ",", random.prime(bits));
      }
      // The first proof grows PARI's stack, and is not timed.
      return gp_seconds(fmt::format("primecert(2^255 - 19); v = [{}]", list), "apply(primecert, v)") / count;
    };
    return Sides{ours, peer};
  };
  return {
      fmt::format("prove/{}", bits), "PARI primecert", Ratio::speed_up, target, adx_target, rounds, prepare};
}

const Registration hilbert(class_polynomial_row("classpoly/j/-1000007", -1000007, ClassInvariant::j, 4.4,
                                                4.3));
const Registration weber(class_polynomial_row("classpoly/weber/-10000007", -10000007, ClassInvariant::weber,
                                              1, 1));
const Registration small(class_polynomial_row("growth/classpoly/weber/-100007", -100007,
                                              ClassInvariant::weber, 0, 0));
const Registration middle(class_polynomial_row("growth/classpoly/weber/-1000007", -1000007,
                                               ClassInvariant::weber, 0, 0));
const Registration large(class_polynomial_row("growth/classpoly/weber/-100000007", -100000007,
                                              ClassInvariant::weber, 0, 0));
const Registration prove_256(proving_row(256, 10, 5, 7.4, 6.2));
const Registration prove_521(proving_row(521, 3, 5, 2, 2));
const Registration prove_1024(proving_row(1024, 1, 5, 2.7, 2.5));

}  // namespace
}  // namespace hasse::bench
