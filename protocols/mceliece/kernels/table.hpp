#pragma once

#include "protocols/mceliece/kernels/berlekamp_massey.hpp"
#include "protocols/mceliece/kernels/control_bits.hpp"
#include "protocols/mceliece/kernels/fft.hpp"
#include "protocols/mceliece/kernels/goppa.hpp"
#include "protocols/mceliece/kernels/linear.hpp"

namespace hasse::mceliece {

template <class L>
constexpr Kernels kernel_table() {
  return {
      .sort32 = sort32<L>,
      .sort64 = sort64<L>,
      .control_bits = control_bits<L>,
      .scatter = scatter<L>,
      .multiply_vector = multiply_vector<L>,
      .add_multiple = add_multiple<L>,
      .swap_bits = swap_bits<L>,
      .parity_check = parity_check<L>,
      .power_corners = power_corners<L>,
      .berlekamp_massey = berlekamp_massey<L>,
      .roots = roots<L>,
      .inverse_squares = inverse_squares<L>,
      .power_sums = power_sums<L>,
  };
}

}  // namespace hasse::mceliece
