#pragma once

// Matrices over F_2 in the layout that byte shuffles and GFNI multiply: a byte is eight rows of one column.

#include <cstddef>
#include <cstdint>

namespace hasse::mceliece {

/// 512 bits: a whole number of vectors on every back end.
struct alignas(64) Line {
  std::uint64_t word[8];
};
inline constexpr std::size_t line_bits = 512;

/// A 64 by 64 matrix. Entry (i, j) is bit i % 8 of byte j of line i / 8, so each word is an 8 by 8 tile.
struct Square {
  Line line[8];
};

/// Times a byte, it gives eight copies.
inline constexpr std::uint64_t each_byte = 0x0101010101010101;

/// Bit i of byte j becomes bit j of byte i.
[[gnu::always_inline]] inline std::uint64_t transpose_tile(std::uint64_t tile) {
  std::uint64_t change = (tile ^ tile >> 7) & 0x00aa00aa00aa00aa;
  tile ^= change | change << 7;
  change = (tile ^ tile >> 14) & 0x0000cccc0000cccc;
  tile ^= change | change << 14;
  change = (tile ^ tile >> 28) & 0x00000000f0f0f0f0;
  return tile ^ (change | change << 28);
}

/// Between a line of a square and its eight rows, a word to each.
Line line_from_rows(const Line& rows);
Line rows_from_line(const Line& line);

}  // namespace hasse::mceliece
