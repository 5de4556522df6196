#pragma once

#include <hasse/bytes.hpp>

#include <span>

#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {

/// The control bits of a permutation of 2^m numbers (clause 9.2.10 of the specification).
SecretBytes control_bits(std::span<const std::uint32_t> pi, unsigned m);

/// An in-place Benes network, which permutes 2^m bits.
class Benes {
 public:
  void set(ByteView control_bits, unsigned m);

  /// Bit pi(i) moves to place i.
  void forward(Bits& bits) const;
  /// Bit i moves to place pi(i).
  void backward(Bits& bits) const;

 private:
  [[nodiscard]] unsigned stages() const { return 2 * m_ - 1; }
  /// The log of the distance between the bits that a stage may swap.
  [[nodiscard]] unsigned gap(unsigned stage) const { return stage < m_ ? stage : 2 * m_ - 2 - stage; }
  void apply(Bits& bits, unsigned stage) const;

  Bits swaps_[2 * max_m - 1];  ///< For each stage, the lower place of every pair that it swaps.
  unsigned m_;
};

}  // namespace hasse::mceliece
