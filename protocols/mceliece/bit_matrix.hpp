#pragma once

#include "ct/secret.hpp"
#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {

/// A secret matrix over F_2, stored as blocks of 512 columns. Zero rows follow those of each block, so that
/// a kernel may take 64 rows from any start.
class BitMatrix {
 public:
  BitMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows), blocks_((columns + line_bits - 1) / line_bits), lines_(blocks_ * height()) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t blocks() const { return blocks_; }
  Line* block(std::size_t b) { return &lines_[b * height()]; }

  /// The 64 entries of a row from this column on. Those beyond the last block are zero.
  [[nodiscard]] std::uint64_t bits(std::size_t row, std::size_t column) const {
    const std::size_t w = column / 64;
    const std::size_t shift = column % 64;
    const std::uint64_t low = lines_[line(row, w)].word[w % 8] >> shift;
    if (shift == 0 || w + 1 == 8 * blocks_) {
      return low;
    }
    return low | lines_[line(row, w + 1)].word[(w + 1) % 8] << (64 - shift);
  }

  /// Adds to 64 entries, which must exist.
  void add_bits(std::size_t row, std::size_t column, std::uint64_t bits) {
    const std::size_t w = column / 64;
    const std::size_t shift = column % 64;
    lines_[line(row, w)].word[w % 8] ^= bits << shift;
    if (shift != 0) {
      lines_[line(row, w + 1)].word[(w + 1) % 8] ^= bits >> (64 - shift);
    }
  }

 private:
  [[nodiscard]] std::size_t height() const { return rows_ + 64; }
  [[nodiscard]] std::size_t line(std::size_t row, std::size_t word) const {
    return word / 8 * height() + row;
  }

  std::size_t rows_;
  std::size_t blocks_;
  ct::SecretVector<Line> lines_;
};

/// Gauss-Jordan elimination of the columns from `first` up to `last`, given that those before are done:
/// column j becomes the unit vector j. Returns whether every column had a pivot.
ct::Choice eliminate(BitMatrix& matrix, std::size_t first, std::size_t last);

}  // namespace hasse::mceliece
