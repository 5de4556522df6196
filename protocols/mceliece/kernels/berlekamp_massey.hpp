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

/// The registers are `count` slices. The low half of each lane has 16 entries of delta and the high half the
/// same of theta, so that one bitsliced product does both multiplications. Entries are dealt to the lanes, so
/// a shift moves whole lanes.
template <class L, std::size_t count>
class BerlekampMassey {
 public:
  BerlekampMassey(Field field, const Polynomial& sequence, std::size_t t)
      : field_(field), t_(t), discrepancy_(L::splat(sequence.at[0])) {
    Element entries[2 * max_t] = {};
    std::memcpy(entries, &sequence.at[1], (2 * t - 1) * sizeof(Element));
    entries[2 * t - 1] = 1;
    deal(slices_, count, entries, 2 * t);
  }

  ct::Choice run(Polynomial& out) {
    for (std::size_t r = 1; r <= 2 * t_; ++r) {
      step(2 * t_ - 1 - r);  // The entry wraps at the last step, whose theta is not used.
    }
    // Now d is the constant term of lambda, and delta has the others.
    Element lambda[2 * max_t];
    gather(lambda, t_, slices_, count);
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

  static constexpr std::size_t lanes = count * L::count;

  /// Clears this entry of theta, where the constant term of x times the correction belongs.
  void step(std::size_t entry) {
    const Vector grows = ~(L::zero_mask(discrepancy_) | L::bit_mask(slack_, 31));
    const Vector scalars = gamma_ | discrepancy_ << 16;
    gamma_ = L::select(grows, discrepancy_, gamma_);
    slack_ = L::select(grows, ~slack_, slack_ + 1);

    Sliced<L> factors;
    factors.fill([&](unsigned b) { return L::half_mask(scalars, b); });
    Sliced<L> products[count];
    Vector from_delta[count];
    Vector from_theta[count];
#pragma GCC unroll 4
    for (std::size_t s = 0; s < count; ++s) {
      multiply(field_, products[s], factors, slices_[s]);
      const Vector cleared = L::equal_mask(L::places(s), L::splat(entry % lanes)) & 0x10000U
                                                                                        << entry / lanes % 16;
      from_delta[s] = grows & ~cleared;
      from_theta[s] = ~(grows | cleared | low_half);
    }

    Vector discrepancy{};
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      Vector sums[count + 1];
#pragma GCC unroll 4
      for (std::size_t s = 0; s < count; ++s) {
        sums[s] = (products[s].plane[b] ^ products[s].plane[b] << 16) >> 16;
      }
      discrepancy |= (sums[0] & 1) << b;
      sums[count] = sums[0] >> 1;
#pragma GCC unroll 4
      for (std::size_t s = 0; s < count; ++s) {
        Vector& plane = slices_[s].plane[b];
        plane = L::next_lanes(sums[s], sums[s + 1]) | (plane << 16 & from_delta[s]) | (plane & from_theta[s]);
      }
    }
    discrepancy_ = L::splat_first(discrepancy);
  }

  Field field_;
  std::size_t t_;
  Sliced<L> slices_[count] = {};
  // These are the same in every lane.
  Vector discrepancy_;
  Vector gamma_ = L::splat(1);  ///< The discrepancy when the length last grew.
  Vector slack_{};              ///< The number of steps less twice the length.
};

template <class L>
ct::Choice berlekamp_massey(Polynomial& out, Field field, const Polynomial& sequence, std::size_t t) {
  constexpr std::size_t most = 4 * max_t / L::bits;
  if constexpr (most > 1) {
    if (2 * t <= max_t) {
      return BerlekampMassey<L, most / 2>(field, sequence, t).run(out);
    }
  }
  return BerlekampMassey<L, most>(field, sequence, t).run(out);
}

}  // namespace hasse::mceliece
