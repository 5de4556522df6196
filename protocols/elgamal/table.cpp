#include <hasse/elgamal.hpp>

#include <mutex>

#include "base/fail.hpp"
#include "protocols/elgamal/baby_steps.hpp"
#include "protocols/elgamal/wire.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::protocols {

/// The largest baby steps that any search has needed so far.
class GrowingSteps {
 public:
  GrowingSteps(Curve curve, std::uint64_t bound) : curve_(std::move(curve)), bound_(bound) {}

  [[nodiscard]] const Curve& curve() const { return curve_; }
  [[nodiscard]] std::uint64_t bound() const { return bound_; }

  /// Steps that reach `least`, or the bound if that is less.
  std::shared_ptr<const BabySteps> reaching(std::uint64_t least, const Control& control) {
    least = std::min(least, bound_);
    const std::scoped_lock lock(mutex_);
    if (!steps_ || steps_->bound() < least) {
      steps_ = std::make_shared<const BabySteps>(curve_, least, control);
    }
    return steps_;
  }

 private:
  Curve curve_;
  std::uint64_t bound_;
  std::mutex mutex_;
  std::shared_ptr<const BabySteps> steps_;
};

}  // namespace hasse::protocols

namespace hasse::elgamal {
namespace {

/// The bound, or (n - 1) / 2 if that is less.
std::uint64_t unambiguous(const Curve& curve, std::uint64_t bound) {
  if (bound > Table::largest_bound) {
    fail(ErrorCode::invalid_argument, "the bound may be at most 2^48, not {}", bound);
  }
  const mpz_class half = protocols::half_order(curve);
  return half < bound ? half.get_ui() : bound;
}

}  // namespace

Table::Table(const Curve& curve, std::uint64_t bound, const Control& control) : Table(growing(curve, bound)) {
  if (steps_->bound() != bound) {
    fail(ErrorCode::invalid_argument, "the bound {} is not below n/2, so values would be ambiguous", bound);
  }
  steps_->reaching(bound, control);
}

Table Table::growing(const Curve& curve, std::uint64_t bound) {
  return Table(std::make_shared<protocols::GrowingSteps>(curve, unambiguous(curve, bound)));
}

std::int64_t Table::logarithm_vartime(const ec::Point& point, const Control& control) const {
  ec::require_same_curve(point.curve(), steps_->curve());
  return protocols::with_secrets([&] {
    Bytes encoded = point.to_sec1();
    ct::declassify(encoded.data(), encoded.size(), "the search is variable time, as its name says");
    const ct::Wiped<group::Point> M = point.curve().impl().decode(encoded);
    wipe(encoded.data(), encoded.size());
    // Each table is 16 times as large as the last, so all the failed searches add a fifteenth.
    for (std::uint64_t reach = 1 << 16;; reach <<= 8) {
      const auto steps = steps_->reaching(reach, control);
      if (const auto value = steps->logarithm_vartime(M, control)) {
        return *value;
      }
      reach = steps->bound();
      if (reach == steps_->bound()) {
        fail(ErrorCode::gave_up, "the value is beyond the bound {0}: it is not from -{0} to {0}", reach);
      }
    }
  });
}

}  // namespace hasse::elgamal
