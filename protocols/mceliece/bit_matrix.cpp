// Elimination in panels of up to 64 columns. The row operations of a panel P are found on its columns alone,
// and then applied to the whole matrix M as products of squares:
//   1. Choose sums of rows, T, for which T P is invertible.
//   2. Add (P + I) (T P)^-1 T M to M, where I is what P should become.
// T is unit triangular on the pivots' own rows, so step 2 is invertible and keeps the row space.
#include "protocols/mceliece/bit_matrix.hpp"

#include <algorithm>

#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {
namespace {

using Squares = ct::SecretVector<Square>;

/// Columns `first` up to `last` of the squares on and around the diagonal in a band.
struct Panel {
  std::size_t band;
  std::size_t first;
  std::size_t last;
};

std::uint64_t column_of(const Line& line, std::size_t j) { return line.word[j / 8] >> j % 8 * 8 & 0xff; }

void flip_diagonal(Square& square, const Panel& panel) {
  for (std::size_t j = panel.first; j < panel.last; ++j) {
    square.line[j / 8].word[j / 8] ^= std::uint64_t{1} << j % 8 * 9;
  }
}

/// Adds the rows of `from` that the byte `rows` selects to the same rows of `to`.
void add_rows(Line& to, const Line& from, std::uint64_t rows) {
  const std::uint64_t mask = rows * each_byte;
  const Line added = from;
#pragma GCC unroll 8
  for (std::size_t w = 0; w < 8; ++w) {
    to.word[w] ^= added.word[w] & mask;
  }
}

/// The line whose every row is the sum of these eight.
Line sum_of_rows(const Line& rows) {
  Line sum = rows;
  for (std::uint64_t& word : sum.word) {
    word ^= word >> 4;
    word ^= word >> 2;
    word = ((word ^ word >> 1) & each_byte) * 0xff;
  }
  return sum;
}

/// Sets T, a square for each band from the panel's on, and returns whether every column has a pivot.
/// Sum j is row j, plus the first later row that supplies a pivot if it has none itself.
ct::Choice choose_sums(Squares& terms, BitMatrix& matrix, const Panel& panel) {
  ct::SecretVector<Line> reduced(8 * terms.size());  // Less the multiples of earlier pivots.
  for (std::size_t g = 0; g < reduced.size(); ++g) {
    reduced[g] = matrix.line(8 * panel.band + g, panel.band);
  }
  ct::Choice complete = !ct::Choice();
  for (std::size_t j = panel.first; j < panel.last; ++j) {
    Line taken{};
    ct::Choice found;
    for (std::size_t g = j / 8; g < reduced.size(); ++g) {
      const std::uint64_t own = g == j / 8 ? std::uint64_t{1} << j % 8 : 0;
      const std::uint64_t candidates = column_of(reduced[g], j) & ~(own == 0 ? 0 : own - 1);
      const std::uint64_t take = own | (candidates & (0 - candidates) & ~found.mask());
      found = found | !ct::is_zero(candidates);
      add_rows(taken, reduced[g], take);
      terms[g / 8].line[j / 8].word[g % 8] |= take << j % 8 * 8;  // A tile's row, until it is transposed.
    }
    const Line pivot = sum_of_rows(taken);
    for (std::size_t g = j / 8; g < reduced.size(); ++g) {
      add_rows(reduced[g], pivot, column_of(reduced[g], j));
    }
    complete = complete & found;
  }
  for (Square& square : terms) {
    for (Line& line : square.line) {
      std::ranges::transform(line.word, line.word, [](std::uint64_t tile) { return transpose_tile(tile); });
    }
  }
  return complete;
}

/// Of the panel's part of a square, whose leading minors must all be 1. The rest is zero.
Square inverse_of(const Square& square, const Panel& panel) {
  Square left = square;
  Square right{};
  flip_diagonal(right, panel);
  for (std::size_t j = panel.first; j < panel.last; ++j) {
    const std::uint64_t own = std::uint64_t{1} << j % 8;
    const auto row_j = [&](const Square& of) {
      Line row{};
      add_rows(row, of.line[j / 8], own);
      return sum_of_rows(row);
    };
    const Line left_row = row_j(left);
    const Line right_row = row_j(right);
    for (std::size_t g = 0; g < 8; ++g) {
      const std::uint64_t rows = column_of(left.line[g], j) & ~(g == j / 8 ? own : 0);
      add_rows(left.line[g], left_row, rows);
      add_rows(right.line[g], right_row, rows);
    }
  }
  return right;
}

ct::Choice eliminate_panel(BitMatrix& matrix, const Panel& panel) {
  const auto add_multiple = kernels().add_multiple;
  const std::size_t b = panel.band;
  Squares terms(matrix.bands() - b);
  const ct::Choice complete = choose_sums(terms, matrix, panel);

  Squares sums(matrix.width() - b);  // Earlier columns are zero in these rows.
  for (std::size_t i = 0; i < terms.size(); ++i) {
    add_multiple(sums.data(), terms[i], &matrix.square(b + i, b), sums.size());
  }
  Squares pivots(sums.size());
  add_multiple(pivots.data(), inverse_of(sums[0], panel), sums.data(), sums.size());

  for (std::size_t band = 0; band < matrix.bands(); ++band) {
    Square factor = matrix.square(band, b);
    if (band == b) {
      flip_diagonal(factor, panel);
    }
    add_multiple(&matrix.square(band, b), factor, pivots.data(), pivots.size());
  }
  return complete;
}

}  // namespace

ct::Choice eliminate(BitMatrix& matrix, std::size_t first, std::size_t last) {
  ct::Choice complete = !ct::Choice();
  for (; first < last; first += 64 - first % 64) {
    const std::size_t band = first / 64;
    const Panel panel{band, first % 64, std::min<std::size_t>(64, last - 64 * band)};
    complete = complete & eliminate_panel(matrix, panel);
  }
  return complete;
}

}  // namespace hasse::mceliece
