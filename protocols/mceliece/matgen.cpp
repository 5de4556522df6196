#include "protocols/mceliece/matgen.hpp"

#include <array>
#include <cstring>

#include "protocols/mceliece/bit_matrix.hpp"

namespace hasse::mceliece {
namespace {

/// For each of the last mu rows, a word with the one bit of its pivot column in the window, or zero.
using Pivots = std::array<std::uint64_t, mu>;

/// At least the first `columns` columns of the parity-check matrix.
BitMatrix parity_check(const CodeSize& code, const Polynomial& g, std::span<const std::uint32_t> pi,
                       std::size_t columns) {
  const unsigned m = code.field.m;
  BitMatrix matrix(code.mt(), columns);
  for (std::size_t b = 0; b < matrix.blocks(); ++b) {
    std::array<Line, max_m> alpha{};
    for (std::size_t j = 0; j < line_bits; ++j) {
      const std::uint64_t place = pi[b * line_bits + j];
      for (unsigned bit = 0; bit < m; ++bit) {
        alpha[m - 1 - bit].word[j / 64] |= (place >> bit & 1) << j % 64;
      }
    }
    kernels().parity_check(matrix.block(b), code.field, g, code.t, alpha.data());
  }
  return matrix;
}

/// Brings a copy of the window's last mu rows to echelon form.
Pivots find_window_pivots(const BitMatrix& matrix, std::size_t start) {
  std::array<std::uint64_t, mu> rows{};
  for (std::size_t i = 0; i < mu; ++i) {
    rows[i] = matrix.bits(start + i, start);
  }
  Pivots pivots{};
  for (std::size_t i = 0; i < mu; ++i) {
    std::uint64_t columns = 0;
    for (std::size_t j = i; j < mu; ++j) {
      columns |= rows[j];
    }
    pivots[i] = columns & (0 - columns);
    for (std::size_t j = i + 1; j < mu; ++j) {
      rows[i] ^= rows[j] & ct::is_zero(rows[i] & pivots[i]).mask();
    }
    for (std::size_t j = i + 1; j < mu; ++j) {
      rows[j] ^= rows[i] & ~ct::is_zero(rows[j] & pivots[i]).mask();
    }
  }
  return pivots;
}

/// Swaps column i of the window with its pivot column, for each i in turn, and the support likewise.
void swap_columns(BitMatrix& matrix, std::span<std::uint32_t> pi, std::size_t start, const Pivots& pivots) {
  ct::SecretVector<std::uint64_t> window(matrix.rows());
  for (std::size_t row = 0; row < window.size(); ++row) {
    window[row] = matrix.bits(row, start);
  }
  for (std::size_t i = 0; i < mu; ++i) {
    const std::uint64_t both = pivots[i] ^ std::uint64_t{1} << i;
    for (std::uint64_t& bits : window) {
      const std::uint64_t pair = bits & both;
      bits ^= both & ~(ct::is_zero(pair) | ct::equal(pair, both)).mask();
    }
    for (std::size_t j = i + 1; j < nu; ++j) {
      const std::uint32_t change = ct::select(ct::Choice::from_bit(pivots[i] >> j & 1),
                                              pi[start + i] ^ pi[start + j], std::uint32_t{0});
      pi[start + i] ^= change;
      pi[start + j] ^= change;
    }
  }
  for (std::size_t row = 0; row < window.size(); ++row) {
    matrix.add_bits(row, start, matrix.bits(row, start) ^ window[row]);
  }
}

/// The columns after the identity, row by row.
Bytes public_key(const ParameterSet& set, const BitMatrix& matrix) {
  Bytes key(set.public_key_size() + key_padding);
  for (std::size_t row = 0; row < set.mt(); ++row) {
    for (std::size_t j = 0; j < set.k(); j += 64) {
      const std::size_t beyond = j + 64 > set.k() ? j + 64 - set.k() : 0;
      const std::uint64_t bits = matrix.bits(row, set.mt() + j) & ~std::uint64_t{0} >> beyond;
      std::memcpy(&key[row * set.row_size() + j / 8], &bits, sizeof bits);
    }
  }
  ct::declassify(key.data(), key.size());  // It is the public key.
  return key;
}

}  // namespace

std::optional<SystematicForm> matgen(const ParameterSet& set, const Polynomial& g,
                                     std::span<std::uint32_t> pi) {
  // A failure says nothing about the next seed, which replaces everything here.
  if (!set.semi_systematic) {
    // Seven attempts in ten fail, and the square at the left is enough to tell.
    BitMatrix square = parity_check(set, g, pi, set.mt());
    if (!ct::declassify(eliminate(square, 0, set.mt()))) {
      return std::nullopt;
    }
  }
  BitMatrix matrix = parity_check(set, g, pi, set.n);
  const std::size_t start = set.mt() - mu;
  const ct::Choice found = eliminate(matrix, 0, start);

  // Where the systematic form exists, these are the first mu columns and nothing is swapped.
  const Pivots pivots = find_window_pivots(matrix, start);
  swap_columns(matrix, pi, start, pivots);
  if (!ct::declassify(found & eliminate(matrix, start, set.mt()))) {
    return std::nullopt;
  }
  std::uint64_t selection = 0;
  for (const std::uint64_t pivot : pivots) {
    selection |= pivot;
  }
  return SystematicForm{public_key(set, matrix), selection};
}

}  // namespace hasse::mceliece
