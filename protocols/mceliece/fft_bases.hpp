#pragma once

#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {

/// The public constants of one level of the additive FFT, for polynomials of q/32 coefficients.
struct FftLevel {
  /// What each coefficient is multiplied by, so that element 5 + level of the basis becomes 1.
  Polynomial twist;
  /// After the twist. The point at position p is the sum of basis[j] over the bits j of p, leaving out bits
  /// 5 up to 5 + level, which the earlier levels have used.
  Element basis[max_m];
};

/// Those of level 0 up to m - 6, for points in field order.
void fft_levels(FftLevel* out, Field field);

}  // namespace hasse::mceliece
