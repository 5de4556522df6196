// Elimination in panels of up to 64 columns. The row operations of a panel are found on its columns alone,
// a word to a row, and then applied to the whole matrix as three matrix products.
#include "protocols/mceliece/bit_matrix.hpp"

#include <algorithm>
#include <array>

namespace hasse::mceliece {
namespace {

using Words = ct::SecretVector<std::uint64_t>;
using Square = std::array<std::uint64_t, 64>;

std::uint64_t bit_mask(std::uint64_t word, std::size_t bit) {
  return ct::Choice::from_bit(word >> bit & 1).mask();
}

/// The sums of rows that serve as a panel's pivots.
struct Pivots {
  /// Bit i of word 64 c + j: whether sum j has row 64 c + i, counted from the panel's first.
  Words terms;
  Square sums{};  ///< In the panel's columns. Every leading minor is 1.
  ct::Choice found = !ct::Choice();
};

/// Sum j is row j, plus the first later row that supplies a pivot if it has none itself.
Pivots find_pivots(std::span<const std::uint64_t> rows, std::size_t width) {
  Pivots pivots{Words((rows.size() + 63) / 64 * 64)};
  Words reduced(rows.begin(), rows.end());  // Less the multiples of earlier pivots that clear their columns.
  for (std::size_t j = 0; j < width; ++j) {
    std::uint64_t pivot = reduced[j];
    std::uint64_t sum = rows[j];
    std::uint64_t found = bit_mask(pivot, j);
    pivots.terms[j] = std::uint64_t{1} << j;
    for (std::size_t i = j + 1; i < rows.size(); ++i) {
      const std::uint64_t has = bit_mask(reduced[i], j);
      const std::uint64_t take = has & ~found;
      found |= has;
      pivot ^= reduced[i] & take;
      sum ^= rows[i] & take;
      pivots.terms[i / 64 * 64 + j] |= take & std::uint64_t{1} << i % 64;
      reduced[i] ^= pivot & has;  // The pivot is complete by the first row that needs it.
    }
    pivots.sums[j] = sum;
    pivots.found = pivots.found & ct::Choice::from_bit(found & 1);
  }
  return pivots;
}

/// Of a matrix whose leading minors are all 1.
Square inverse_of(Square matrix, std::size_t width) {
  Square inverse{};
  for (std::size_t j = 0; j < width; ++j) {
    inverse[j] = std::uint64_t{1} << j;
  }
  for (std::size_t j = 0; j < width; ++j) {
    for (std::size_t i = 0; i < width; ++i) {
      const std::uint64_t has = i == j ? 0 : bit_mask(matrix[i], j);
      matrix[i] ^= matrix[j] & has;
      inverse[i] ^= inverse[j] & has;
    }
  }
  return inverse;
}

ct::Choice eliminate_panel(BitMatrix& matrix, std::size_t first, std::size_t width) {
  Words panel((matrix.rows() + 7) / 8 * 8);
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    panel[i] = matrix.bits(i, first) & ~std::uint64_t{0} >> (64 - width);
  }
  const Pivots pivots = find_pivots({&panel[first], matrix.rows() - first}, width);
  const Square inverse = inverse_of(pivots.sums, width);

  const auto add_combinations = kernels().add_combinations;
  for (std::size_t b = first / line_bits; b < matrix.blocks(); ++b) {
    Line* rows = matrix.block(b);
    std::array<Line, 64> sums{};
    for (std::size_t i = 0; i < pivots.terms.size(); i += 64) {
      add_combinations(sums.data(), 64, &pivots.terms[i], rows + first + i);
    }
    std::array<Line, 64> units{};  // The rows that are the identity matrix in the panel.
    add_combinations(units.data(), 64, inverse.data(), sums.data());
    add_combinations(rows, panel.size(), panel.data(), units.data());
    std::copy_n(units.begin(), width, rows + first);
  }
  return pivots.found;
}

}  // namespace

ct::Choice eliminate(BitMatrix& matrix, std::size_t first, std::size_t last) {
  ct::Choice found = !ct::Choice();
  for (; first < last; first += 64) {
    found = found & eliminate_panel(matrix, first, std::min<std::size_t>(64, last - first));
  }
  return found;
}

}  // namespace hasse::mceliece
