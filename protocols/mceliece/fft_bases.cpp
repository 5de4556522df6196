#include "protocols/mceliece/fft_bases.hpp"

#include <array>

namespace hasse::mceliece {

void fft_levels(FftLevel* out, Field field) {
  std::array<Element, max_m> basis{};
  for (unsigned j = 0; j < field.m; ++j) {
    basis[j] = Element{1} << (field.m - 1 - j);
  }
  for (unsigned level = 0; level + 5 < field.m; ++level) {
    FftLevel& constants = out[level] = {};
    const Element beta = basis[5 + level];
    const std::size_t polynomials = std::size_t{1} << level;
    for (std::size_t i = 0; i < field.q() / 32; ++i) {
      constants.twist.at[i] = i < polynomials ? 1 : field.multiply(constants.twist.at[i - polynomials], beta);
    }
    const Element inverse = field.invert(beta);
    for (unsigned j = 0; j < field.m; ++j) {
      const Element scaled = field.multiply(basis[j], inverse);
      constants.basis[j] = scaled;
      basis[j] = scaled ^ field.multiply(scaled, scaled);
    }
  }
}

}  // namespace hasse::mceliece
