// ECM beside GMP-ECM, on one thread.

#include "math/factor/ecm/ecm.hpp"

#include <sys/resource.h>

#include <memory>

#include "row.hpp"
#include "support/process.hpp"
#include "support/seeded_random.hpp"

namespace hasse::bench {
namespace {

constexpr std::uint64_t b1 = 50'000;

double children_seconds() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return static_cast<double>(usage.ru_utime.tv_sec) + static_cast<double>(usage.ru_utime.tv_usec) / 1e6;
}

/// The processor time of a run of GMP-ECM, which must split n or not, as stated.
double gmp_ecm_seconds(const std::vector<std::string>& command, const mpz_class& n, bool splits) {
  const double before = children_seconds();
  const test::Run run = test::run(command, n.get_str() + "\n");
  if ((run.status & 3) != (splits ? 2 : 0)) {
    throw std::runtime_error("GMP-ECM: " + run.out + run.err);
  }
  return children_seconds() - before;
}

Sides stage_1(std::size_t bits) {
  test::SeededRandom random(bits);
  const mpz_class n = random.prime(bits / 2 + 1) * random.prime(bits / 2 - 1);
  const std::shared_ptr<factoring::LaneRing> ring = factoring::make_lane_ring(n);
  const auto plan = std::make_shared<factoring::EcmPlan>(b1, 0);
  return {[=] {
            return cpu_seconds(1, [&] { run_curves(*ring, *plan, 0); }) /
                   static_cast<double>(ring->shape().lanes);
          },
          [=] {
            return gmp_ecm_seconds({"ecm", "-c", "8", std::to_string(b1), "0"}, n, false) / 8;
          }};
}

/// One search takes an exponentially distributed time, so a round is the mean of several. Each number has
/// three such primes, which gives as many finds in a third of the time.
Sides find_25_digits() {
  constexpr int count = 12;
  std::vector<mpz_class> numbers;
  test::SeededRandom random(25);
  while (numbers.size() < count) {
    numbers.emplace_back(random.prime(82) * random.prime(82) * random.prime(82));
  }
  const auto ours = [=] {
    const factoring::EcmPlan plan(b1, 100 * b1);
    for (const mpz_class& n : numbers) {
      static_cast<void>(split_by_ecm(n, plan, 0, 100'000, {.threads = 1}).value());
    }
  };
  const auto peer = [=] {
    double seconds = 0;
    for (const mpz_class& n : numbers) {
      seconds += gmp_ecm_seconds({"ecm", "-q", "-one", "-c", "100000", std::to_string(b1)}, n, true);
    }
    return seconds / count;
  };
  return {[=] { return cpu_seconds(1, ours) / count; }, peer};
}

const Registration stage_1_256({"ecm/stage-1/256", "GMP-ECM", Ratio::speed_up, 16, 4.3, 9,
                                [] { return stage_1(256); }});
const Registration stage_1_512({"ecm/stage-1/512", "GMP-ECM", Ratio::speed_up, 4, 0, 9,
                                [] { return stage_1(512); }});
const Registration find({"ecm/25-digit-factor/256", "GMP-ECM", Ratio::speed_up, 2, 0, 1, find_25_digits});

}  // namespace
}  // namespace hasse::bench
