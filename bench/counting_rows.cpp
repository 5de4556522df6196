// Point counting beside PARI's ellsea with seadata, on the same seeded curves.

#include <hasse/count.hpp>

#include <filesystem>

#include "math/counting/counter.hpp"
#include "row.hpp"
#include "support/process.hpp"
#include "support/seeded_random.hpp"

namespace hasse::bench {
namespace {

/// Curves y^2 = x^3 - 3x + b over one prime of no special form. The time varies much from curve to curve,
/// so each round takes new ones.
class Curves {
 public:
  Curves(std::size_t bits, int count) : random_(bits), p_(random_.prime(bits)), count_(count) {}

  [[nodiscard]] const mpz_class& p() const { return p_; }

  /// The seconds for one curve of the next round.
  double ours(decltype(cpu_seconds) clock, const std::function<void(const mpz_class& b)>& count) {
    return clock(count_, [&] { count(random_.integer_below(p_)); });
  }

  double pari(std::string_view setup, int early_abort) {
    std::string list;
    for (int i = 0; i < count_; ++i) {
      list += fmt::format("{}{}", i == 0 ? "" : ",", random_.integer_below(p_));
    }
    return gp_seconds(setup, fmt::format("foreach([{}], b, ellsea(ellinit([-3, b], {}), {}))", list, p_,
                                         early_abort)) /
           count_;
  }

 private:
  test::SeededRandom random_;
  mpz_class p_;
  int count_;
};

/// Each call reads and reduces the modular polynomials anew, as the first count after installing does.
Timer sea(Curves curves, unsigned threads, decltype(cpu_seconds)* clock) {
  return [=]() mutable {
    return curves.ours(clock, [&](const mpz_class& b) {
      count_points(curves.p(), -3, b, CountMethod::sea, {.threads = threads});
    });
  };
}

/// PARI reads its tables in a first count, which is not timed.
Timer warm_pari(Curves curves, int early_abort) {
  return [=]() mutable { return curves.pari("ellsea(ellinit([1, 2], nextprime(2^100)))", early_abort); };
}

Row count_row(std::string_view family, std::size_t bits, int count, int rounds, double target,
              double adx_target) {
  const auto prepare = [=] { return Sides{sea({bits, count}, 1, cpu_seconds), warm_pari({bits, count}, 0)}; };
  return {fmt::format("{}/{}", family, bits),
          "PARI ellsea",
          Ratio::speed_up,
          target,
          adx_target,
          rounds,
          prepare};
}

/// A new process with an empty cache, from its start to its end.
Sides cold_start() {
  const std::string command = std::filesystem::read_symlink("/proc/self/exe").parent_path() / "../hasse";
  const auto ours = [command, curves = Curves(256, 1)]() mutable {
    const test::TempDir cache;
    return curves.ours(wall_seconds, [&](const mpz_class& b) {
      require(test::run({"env", "HASSE_CACHE=" + cache.path(), command, "curve", "count", "--threads", "1",
                         "--p", curves.p().get_str(), "--a", "-3", "--b", b.get_str()})
                  .status == 0);
    });
  };
  const auto peer = [curves = Curves(256, 1)]() mutable {
    return wall_seconds(1, [&] { curves.pari("", 0); });
  };
  return {ours, peer};
}

Sides early_abort() {
  Curves curves(256, 60);
  const auto ours = [curves, counter = counting::Counter(curves.p())]() mutable {
    return curves.ours(cpu_seconds,
                       [&](const mpz_class& b) { (void)counter.count(-3, b, {}, {.threads = 1}); });
  };
  return {ours, warm_pari(curves, 1)};
}

Sides two_threads() { return {sea({256, 3}, 2, wall_seconds), sea({256, 3}, 1, wall_seconds)}; }

const Registration count_256(count_row("count", 256, 2, 5, 15.2, 9));
const Registration count_384(count_row("count", 384, 1, 1, 14.7, 9.1));
const Registration count_521(count_row("count", 521, 1, 1, 12.6, 10.6));
const Registration growth_128(count_row("growth/count", 128, 4, 3, 0, 0));
const Registration growth_192(count_row("growth/count", 192, 1, 3, 0, 0));
const Registration growth_320(count_row("growth/count", 320, 1, 1, 0, 0));
const Registration cold({"count/cold-start", "PARI ellsea", Ratio::speed_up, 1, 1, 3, cold_start});
const Registration sieve({"count/early-abort", "PARI ellsea(E, 1)", Ratio::speed_up, 8, 0, 3, early_abort});
const Registration threads({"count/two-threads", "one thread", Ratio::speed_up, 1.7, 1.8, 7, two_threads});

}  // namespace
}  // namespace hasse::bench
