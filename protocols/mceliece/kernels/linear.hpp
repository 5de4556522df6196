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
  for (std::size_t i = 0; i * L::bits < n; ++i) {
    typename L::Vector bits{};
    for (std::size_t j = 0; j < count; ++j) {
      bits |= L::zero_mask(L::places(i) ^ lane[j]) & bit[j];
    }
    L::store(out.word, i, bits);
  }
}

template <class L>
void multiply_vector(Bits& out, const std::uint8_t* matrix, std::size_t rows, std::size_t row_size,
                     const Bits& vector) {
  using Vector = typename L::Vector;
  const std::size_t vectors = (row_size + L::size - 1) / L::size;
  for (std::size_t first = 0; first < rows; first += L::count) {
    Vector sums[L::count];
    for (std::size_t r = 0; r < L::count; r += 4) {  // Four rows share each load of the vector.
      const std::uint8_t* row[4];
      Vector sum[4] = {};
#pragma GCC unroll 4
      for (std::size_t k = 0; k < 4; ++k) {
        row[k] = matrix + (first + r + k < rows ? first + r + k : first) * row_size;
      }
      for (std::size_t i = 0; i < vectors; ++i) {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < 4; ++k) {
          sum[k] ^= L::load(row[k], i) & L::load(vector.word, i);
        }
      }
#pragma GCC unroll 4
      for (std::size_t k = 0; k < 4; ++k) {
        sums[r + k] = sum[k];
      }
    }
    // Adds neighbouring lanes until each row has one.
#pragma GCC unroll 4
    for (std::size_t left = L::count / 2; left > 0; left /= 2) {
#pragma GCC unroll 8
      for (std::size_t r = 0; r < left; ++r) {
        sums[r] = L::even_lanes(sums[2 * r], sums[2 * r + 1]) ^ L::odd_lanes(sums[2 * r], sums[2 * r + 1]);
      }
    }
    out.word[first / 64] ^= std::uint64_t{L::low_bits(L::parity(sums[0]))} << first % 64;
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
