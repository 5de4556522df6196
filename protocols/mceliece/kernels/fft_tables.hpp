#pragma once

#include "protocols/mceliece/fft_bases.hpp"
#include "protocols/mceliece/kernels/sliced.hpp"

namespace hasse::mceliece {

/// The bits of a lane whose number has bit k.
inline constexpr std::uint32_t bits_with[5] = {0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000};

/// The coefficients of a polynomial, bitsliced as deal() leaves them.
template <class L>
struct Coefficients {
  static constexpr std::size_t count = (2 * max_t + L::bits - 1) / L::bits;
  static constexpr std::size_t lanes = count * L::count;
  Sliced<L> slice[count];
};

/// The constants of the additive FFT over one field, in a back end's own layout.
template <class L>
struct FftTables {
  static constexpr unsigned max_levels = max_m - 5;
  static constexpr std::size_t max_slices = max_q / L::bits;

  static const FftTables& of(Field field) {
    return field.m == gf1024.m ? once<gf1024>() : field.m == gf4096.m ? once<gf4096>() : once<gf8192>();
  }

  Coefficients<L> twist[max_levels] = {};
  /// The points of the butterflies of a level, which are numbered by their positions less the level's bit.
  Sliced<L> twiddle[max_levels][max_slices / 2] = {};

 private:
  template <const Field& field>
  static const FftTables& once() {
    static const FftTables tables(field);
    return tables;
  }

  [[gnu::noinline]] explicit FftTables(Field field) {
    FftLevel levels[max_levels];
    fft_levels(levels, field);
    for (unsigned level = 0; level + 5 < field.m; ++level) {
      const Element* basis = levels[level].basis;
      deal(twist[level].slice, Coefficients<L>::count, levels[level].twist.at, field.q() / 32);
      for (std::size_t i = 0; i < field.q() / L::bits / 2; ++i) {
        for (unsigned j = 0; j < field.m; ++j) {
          if (j >= 5 && j <= 5 + level) {
            continue;
          }
          const auto has_bit = j < 5 ? L::splat(bits_with[j]) : L::bit_mask(L::places(i), j - 6);
          Sliced<L>& points = twiddle[level][i];
          points.fill(
              [&](unsigned b) { return points.plane[b] ^ (has_bit & L::bit_mask(L::splat(basis[j]), b)); });
        }
      }
    }
  }
};

}  // namespace hasse::mceliece
