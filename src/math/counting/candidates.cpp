#include "math/counting/candidates.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/algebra/integers.hpp"

namespace hasse::counting {
namespace {

/// Half of them are stored, in 16 bytes or fewer each.
constexpr double most_baby_steps = 1 << 22;
/// A longer run of integers is written as two digits.
constexpr std::size_t longest_run = 255;

double size(const TraceSet& set) { return static_cast<double>(set.traces.size()); }

/// The part of its modulus that a set leaves open, on a logarithmic scale.
double openness(const TraceSet& set) { return std::log(size(set)) / std::log(set.modulus); }

Digit fraction_digit(const TraceSet& set, const mpz_class& period) {
  Digit digit{.step = period / set.modulus, .phase = 1.0 / set.modulus};
  const unsigned long inverse = algebra::inverse_mod(digit.step, set.modulus)->get_ui();
  for (const unsigned t : set.traces) {
    digit.multipliers.push_back(static_cast<std::uint32_t>(t * inverse % set.modulus));
  }
  std::ranges::sort(digit.multipliers);
  return digit;
}

/// Adds digits for the multiples of `step` from 0 on, and returns how many: an odd number, at least `count`.
std::size_t add_run(Side& side, mpz_class step, std::size_t count) {
  const std::size_t high = (count + longest_run - 1) / longest_run | 1;
  const std::size_t low = (count + high - 1) / high | 1;
  for (const std::size_t length : {low, high}) {
    if (length > 1) {
      Digit& digit = side.digits.emplace_back(Digit{step, std::vector<std::uint32_t>(length)});
      std::iota(digit.multipliers.begin(), digit.multipliers.end(), 0);
    }
    step *= length;
  }
  return low * high;
}

/// Negating every digit of the baby side negates its sum, so one digit needs only half of its values.
void drop_negatives(Digit& digit) {
  const double middle = digit.phase == 0 ? digit.multipliers.back() / 2.0 : 0.5 / digit.phase;
  std::erase_if(digit.multipliers, [&](std::uint32_t u) { return u > middle + 0.25; });
}

}  // namespace

Candidates::Candidates(const mpz_class& q, std::span<const TraceSet> sets) : bound_(sqrt(4 * q)) {
  std::vector<TraceSet> offered;
  for (const TraceSet& set : sets) {
    if (set.traces.size() > 1) {
      offered.push_back(set);
    } else if (set.modulus > 1) {
      known_ = algebra::chinese_remainder(known_, modulus_, set.traces[0], set.modulus);
      modulus_ *= set.modulus;
    }
  }
  std::ranges::stable_sort(offered, {}, openness);
  period_ = modulus_;
  bits_ = algebra::log2(span(period_));
  double open_bits = 0;
  for (const TraceSet& set : offered) {
    const double with = open_bits + std::log2(size(set)) + algebra::log2(span(period_ * set.modulus));
    if (with < bits_) {
      bits_ = with;
      open_bits += std::log2(size(set));
      period_ *= set.modulus;
      open_.push_back(set);
    }
  }
  std::ranges::stable_sort(open_, std::greater(), size);
}

/// The fractions of the baby side add up to between -1/2 and 1/2, and those of the giant side to between 0
/// and 1. So the integer runs from -m - 1 to m, where m is bound/W rounded.
mpz_class Candidates::span(const mpz_class& period) const {
  return (2 * bound_ + period) / (2 * period) * 2 + 2;
}

Candidates::Steps Candidates::steps() const {
  const mpz_class others = period_ / modulus_;
  const mpz_class numerator = known_ * algebra::inverse_mod(others, modulus_).value_or(0) % modulus_;
  Side baby{.phase = 0.5};
  Side giant{.start = numerator * others, .phase = mpq_class(numerator, modulus_).get_d()};
  double room = std::min(std::exp2(bits_ / 2), most_baby_steps);
  for (const TraceSet& set : open_) {
    const bool fits = size(set) <= 1.4 * room;
    room /= fits ? size(set) : 1;
    (fits ? baby : giant).digits.push_back(fraction_digit(set, period_));
  }
  const std::size_t integers = span(period_).get_ui();
  const std::size_t run =
      add_run(baby, period_, std::max<std::size_t>(1, std::min(std::size_t(room), integers / 8)));
  add_run(giant, period_ * run, (integers + run - 1) / run);
  baby.start -= period_ * (run / 2);
  giant.start += period_ * (run / 2) - period_ * (integers / 2);
  if (!baby.digits.empty()) {
    drop_negatives(baby.digits.front());
  }
  return {baby, giant};
}

}  // namespace hasse::counting
