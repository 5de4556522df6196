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
    // The matrix is read in its own order, since fetching it takes most of the time.
    Vector sums[L::count];
    for (std::size_t r = 0; r < L::count; ++r) {
      const std::uint8_t* row = matrix + (first + r < rows ? first + r : first) * row_size;
      Vector sum{};
#pragma GCC unroll 4
      for (std::size_t i = 0; i < vectors; ++i) {
        sum ^= L::load(row, i) & L::load(vector.word, i);
      }
      sums[r] = sum;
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

/// Every line is read and masked: a table of sums would be indexed by secrets.
template <class L>
void add_combinations(Line* out, std::size_t rows, const std::uint64_t* coefficients, const Line* in) {
  using Vector = typename L::Vector;
  constexpr std::size_t parts = line_bits / L::bits;
  constexpr std::size_t group = 8 / parts < 4 ? 8 / parts : 4;  // The rows whose sums fit in registers.
  for (std::size_t first = 0; first < rows; first += group) {
    Vector sum[group * parts] = {};
    for (std::size_t half = 0; half < 2; ++half) {
      Vector bits[group];
#pragma GCC unroll 4
      for (std::size_t r = 0; r < group; ++r) {
        bits[r] = L::splat(coefficients[first + r] >> 32 * half);
      }
      for (std::size_t j = 32; j-- > 0;) {
#pragma GCC unroll 4
        for (std::size_t r = 0; r < group; ++r) {
          const Vector mask = L::bit_mask(bits[r], 31);
          bits[r] += bits[r];
#pragma GCC unroll 4
          for (std::size_t p = 0; p < parts; ++p) {
            sum[r * parts + p] ^= mask & L::load(&in[32 * half + j], p);
          }
        }
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < group * parts; ++i) {
      L::store(&out[first], i, L::load(&out[first], i) ^ sum[i]);
    }
  }
}

}  // namespace hasse::mceliece
