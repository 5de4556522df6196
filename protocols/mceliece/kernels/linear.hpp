#pragma once

// Vectors and matrices over F_2.

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/kernels/lanes.hpp"

namespace hasse::mceliece {

template <class L>
void scatter(Bits& out, std::size_t n, const std::uint32_t* positions, std::size_t count) {
  std::uint32_t lane[max_t];
  std::uint32_t bit[max_t];
  for (std::size_t j = 0; j < count; ++j) {
    lane[j] = positions[j] / 32;
    bit[j] = std::uint32_t{1} << positions[j] % 32;
  }
  for (std::size_t first = 0; first * L::bits < n; first += 4) {
    typename L::Vector bits[4] = {};
    for (std::size_t j = 0; j < count; ++j) {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < 4; ++i) {
        bits[i] |= L::equal_mask(L::places(first + i), L::splat(lane[j])) & bit[j];
      }
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      L::store(out.word, first + i, bits[i]);
    }
  }
}

/// Lane r of the result is the sum of the lanes of v[r]. Inner steps leave `step` partial sums for each.
template <class L, std::size_t step = 1>
[[gnu::always_inline]] inline typename L::Vector sum_lanes(const typename L::Vector* v) {
  if constexpr (step == L::count) {
    return *v;
  } else {
    const auto a = sum_lanes<L, 2 * step>(v);
    const auto b = sum_lanes<L, 2 * step>(v + step);
    return L::template low_blocks<step>(a, b) ^ L::template high_blocks<step>(a, b);
  }
}

/// Fetching the matrix takes most of the time, so its four quarters are read side by side, each in order.
template <class L>
void multiply_vector(Bits& out, const std::uint8_t* matrix, std::size_t rows, std::size_t row_size,
                     const Bits& vector) {
  using Vector = typename L::Vector;
  const std::size_t vectors = (row_size + L::size - 1) / L::size;
  const std::size_t quarter = (rows + 63) / 64 * 16;
  for (std::size_t first = 0; first < quarter; first += L::count) {
    Vector sums[4][L::count];
    for (std::size_t r = 0; r < L::count; ++r) {
      const std::uint8_t* row[4];
      Vector sum[4] = {};
#pragma GCC unroll 4
      for (std::size_t k = 0; k < 4; ++k) {
        const std::size_t number = k * quarter + first + r;
        row[k] = matrix + (number < rows ? number : 0) * row_size;
      }
#pragma GCC unroll 2
      for (std::size_t i = 0; i < vectors; ++i) {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < 4; ++k) {
          sum[k] ^= L::load(row[k], i) & L::load(vector.word, i);
        }
      }
#pragma GCC unroll 4
      for (std::size_t k = 0; k < 4; ++k) {
        sums[k][r] = sum[k];
      }
    }
    for (std::size_t k = 0, number = first; k < 4; ++k, number += quarter) {
      out.word[number / 64] ^= std::uint64_t{L::low_bits(L::parity(sum_lanes<L>(sums[k])))} << number % 64;
    }
  }
}

/// A back end multiplies the bytes of a vector by a tile in three steps: L::prepare the tile, L::split the
/// vector, and L::apply one to the other. None may use a secret as an address.
template <class L>
void add_multiple(Square* out, const Square& factor, const Square* in, std::size_t count) {
  typename L::Tile tiles[8][8];
  for (std::size_t i = 0; i < 64; ++i) {
    tiles[i % 8][i / 8] = L::prepare(factor.line[i / 8].word[i % 8]);
  }
  for (std::size_t b = 0; b < count; ++b) {
    for (std::size_t part = 0; part < line_bits / L::bits; ++part) {
      typename L::Vector sum[8];
#pragma GCC unroll 8
      for (std::size_t g = 0; g < 8; ++g) {
        sum[g] = L::load(&out[b].line[g], part);
      }
#pragma GCC unroll 1
      for (std::size_t k = 0; k < 8; ++k) {
        const auto bytes = L::split(L::load(&in[b].line[k], part));
#pragma GCC unroll 8
        for (std::size_t g = 0; g < 8; ++g) {
          sum[g] ^= L::apply(tiles[k][g], bytes);
        }
      }
#pragma GCC unroll 8
      for (std::size_t g = 0; g < 8; ++g) {
        L::store(&out[b].line[g], part, sum[g]);
      }
    }
  }
}

template <class L>
void swap_bits(Bits& bits, const Bits& swaps, std::size_t q, unsigned gap) {
  using Vector = typename L::Vector;
  const std::size_t vectors = q / L::bits;
  const std::size_t distance = std::size_t{1} << gap;
  if (distance < 32) {
    for (std::size_t i = 0; i < vectors; ++i) {
      const Vector v = L::load(bits.word, i);
      const Vector change = (v ^ v >> (1U << gap)) & L::load(swaps.word, i);
      L::store(bits.word, i, v ^ change ^ change << (1U << gap));
    }
  } else if (distance < L::bits) {
    for (std::size_t i = 0; i < vectors; ++i) {
      const Vector v = L::load(bits.word, i);
      const Vector change = (v ^ L::exchange(v, distance / 32)) & L::load(swaps.word, i);
      L::store(bits.word, i, v ^ change ^ L::exchange(change, distance / 32));
    }
  } else {
    const std::size_t step = distance / L::bits;
    for (std::size_t i = 0; i < vectors; i = (i + step + 1) & ~step) {
      const Vector low = L::load(bits.word, i);
      const Vector high = L::load(bits.word, i + step);
      const Vector change = (low ^ high) & L::load(swaps.word, i);
      L::store(bits.word, i, low ^ change);
      L::store(bits.word, i + step, high ^ change);
    }
  }
}

}  // namespace hasse::mceliece
