#pragma once

// Berlekamp-Massey with no inversions and no inner products, after the algorithm RiBM of Sarwate and
// Shanbhag, "High-speed architectures for Reed-Solomon decoders" (2001).
//
// Let S be the sequence as a polynomial and lambda the connection polynomial after r steps. The register
// delta holds coefficients r + 1 to 2t - 1 of lambda S, and then lambda, so it has 2t entries at every step.
// Coefficient r is the discrepancy d. The register theta holds the same for the correction polynomial, and a
// step is delta <- (gamma delta + d theta) / x. The correction starts as zero, where textbooks have 1: any
// polynomial with a nonzero constant term is a shortest recurrence for the terms up to the first nonzero one.

#include "protocols/mceliece/kernels/sliced.hpp"

namespace hasse::mceliece {

/// The low half of each lane has 16 entries of delta and the high half the same of theta, so that one
/// bitsliced product does both multiplications. Entries are dealt to the lanes, so a shift moves whole lanes.
template <class L>
class BerlekampMassey {
 public:
  BerlekampMassey(Field field, const Polynomial& sequence, std::size_t t)
      : field_(field),
        t_(t),
        count_((4 * t + L::bits - 1) / L::bits),
        discrepancy_(L::splat(sequence.at[0])) {
    Element entries[2 * max_t] = {};
    std::memcpy(entries, &sequence.at[1], (2 * t - 1) * sizeof(Element));
    entries[2 * t - 1] = 1;
    deal(slices_, count_, entries, 2 * t);
  }

  ct::Choice run(Polynomial& out) {
    // The entry at which theta's lambda begins. It moves down by one at each step.
    std::size_t lane = 2 * t_ - 1;
    unsigned bit = 0;
    for (; lane >= lanes(); lane -= lanes()) {
      ++bit;
    }
    for (std::size_t r = 0; r < 2 * t_; ++r) {
      if (lane-- == 0) {
        lane = lanes() - 1;
        bit = (bit - 1) % 16;  // It wraps only at the last step, whose theta is not used.
      }
      step(lane, bit);
    }
    // Now d is the constant term of lambda, and delta has the others.
    Element lambda[2 * max_t];
    gather(lambda, t_, slices_, count_);
    out = {};
    for (std::size_t i = 0; i < t_; ++i) {
      out.at[t_ - 1 - i] = lambda[i];
    }
    out.at[t_] = discrepancy_[0];
    return ct::is_zero(slack_[0]);
  }

 private:
  using Vector = typename L::Vector;
  static constexpr std::uint32_t low_half = 0xffff;

  [[nodiscard]] std::size_t lanes() const { return count_ * L::count; }

  /// Clears theta at this lane and bit, where the constant term of x times the correction belongs.
  void step(std::size_t lane, unsigned bit) {
    const Vector grows = ~(L::zero_mask(discrepancy_) | L::bit_mask(slack_, 31));
    const Vector scalars = gamma_ | discrepancy_ << 16;
    gamma_ = L::select(grows, discrepancy_, gamma_);
    slack_ = L::select(grows, ~slack_, slack_ + 1);

    Sliced<L> factors;
    factors.fill([&](unsigned b) { return L::half_mask(scalars, b); });
    Sliced<L> sums[max_count + 1];
    for (std::size_t s = 0; s < count_; ++s) {
      multiply(field_, sums[s], factors, slices_[s]);
      sums[s].fill([&](unsigned b) { return (sums[s].plane[b] ^ sums[s].plane[b] >> 16) & low_half; });
    }
    discrepancy_ = L::splat_first(sums[0].elements(0));
    sums[count_].fill([&](unsigned b) { return sums[0].plane[b] >> 1; });

    for (std::size_t s = 0; s < count_; ++s) {
      const Vector cleared = L::zero_mask(L::places(s) ^ L::splat(lane)) & 0x10000U << bit;
      const Vector from_delta = grows & ~cleared;
      const Vector from_theta = ~(grows | cleared | low_half);
      slices_[s].fill([&](unsigned b) {
        const Vector old = slices_[s].plane[b];
        return L::next_lanes(sums[s].plane[b], sums[s + 1].plane[b]) | (old << 16 & from_delta) |
               (old & from_theta);
      });
    }
  }

  static constexpr std::size_t max_count = 4 * max_t / L::bits;

  Field field_;
  std::size_t t_;
  std::size_t count_;  ///< Of the slices in use.
  Sliced<L> slices_[max_count] = {};
  // These are the same in every lane.
  Vector discrepancy_;
  Vector gamma_ = L::splat(1);  ///< The discrepancy when the length last grew.
  Vector slack_{};              ///< The number of steps less twice the length.
};

template <class L>
ct::Choice berlekamp_massey(Polynomial& out, Field field, const Polynomial& sequence, std::size_t t) {
  return BerlekampMassey<L>(field, sequence, t).run(out);
}

}  // namespace hasse::mceliece
