#pragma once

// Berlekamp-Massey with no inversions and no inner products: the algorithm RiBM of Sarwate and Shanbhag,
// "High-speed architectures for Reed-Solomon decoders" (2001).
//
// With S the sequence as a polynomial and lambda the connection polynomial after r steps, delta holds
// lambda (S + x^3t) / x^r. So its constant term is the discrepancy, and at the end lambda starts at x^t.

#include "protocols/mceliece/kernels/sliced.hpp"

namespace hasse::mceliece {

/// 3t + 1 coefficients, bitsliced, and a part that stays zero.
template <class L>
struct Register {
  Sliced<L> part[line_bits / L::bits + 1];

  /// Coefficients are dealt to the lanes of a part in turn, so that a shift moves whole lanes.
  void set(std::size_t i, Element value) {
    Sliced<L>& slice = part[i / L::bits];
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      slice.plane[b][i % L::count] |= (value >> b & 1) << (i / L::count % 32);
    }
  }

  [[nodiscard]] Element get(std::size_t i) const {
    const Sliced<L>& slice = part[i / L::bits];
    Element value = 0;
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      value |= (slice.plane[b][i % L::count] >> (i / L::count % 32) & 1) << b;
    }
    return value;
  }

  /// Part p of the quotient by x.
  void shifted(Sliced<L>& out, std::size_t p) const {
    out.fill([&](unsigned b) {
      return L::next_lanes(part[p].plane[b], part[p].plane[b] >> 1 | part[p + 1].plane[b] << 31);
    });
  }
};

template <class L>
ct::Choice berlekamp_massey(Polynomial& out, Field field, const Polynomial& sequence, std::size_t t) {
  using Vector = typename L::Vector;
  Register<L> delta{};
  for (std::size_t i = 0; i < 2 * t; ++i) {
    delta.set(i, sequence.at[i]);
  }
  delta.set(3 * t, 1);
  Register<L> theta = delta;  // delta, as it was when the length last grew.
  Sliced<L> gamma;            // The discrepancy at that step.
  gamma.spread(L::splat(1));
  Vector k{};  // The number of steps less twice the length, in every lane.

  for (std::size_t step = 0; step < 2 * t; ++step) {
    Sliced<L> discrepancy;
    Vector nonzero{};
    discrepancy.fill([&](unsigned b) {
      const Vector bit = L::bit_mask(L::splat_first(delta.part[0].plane[b]), 0);
      nonzero |= bit;
      return bit;
    });
    const Vector grows = nonzero & ~L::bit_mask(k, 31);

    for (std::size_t p = 0; p * L::bits <= 3 * t; ++p) {
      Sliced<L> shifted;
      Sliced<L> correction;
      delta.shifted(shifted, p);
      multiply(field, correction, theta.part[p], discrepancy);
      multiply(field, delta.part[p], shifted, gamma);
      delta.part[p].add(correction);
      theta.part[p].fill(
          [&](unsigned b) { return L::select(grows, shifted.plane[b], theta.part[p].plane[b]); });
    }
    gamma.fill([&](unsigned b) { return L::select(grows, discrepancy.plane[b], gamma.plane[b]); });
    k = L::select(grows, ~k, k + 1);
  }

  out = {};
  for (std::size_t i = 0; i <= t; ++i) {
    out.at[i] = delta.get(2 * t - i);
  }
  return ct::is_zero(k[0]);
}

}  // namespace hasse::mceliece
