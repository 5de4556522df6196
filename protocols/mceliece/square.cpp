#include "protocols/mceliece/square.hpp"

namespace hasse::mceliece {
namespace {

template <unsigned distance>
void swap_bytes(Line& line, std::uint64_t lower) {
#pragma GCC unroll 4
  for (unsigned i = 0; i < 8; i = (i + distance + 1) & ~distance) {
    const std::uint64_t change = (line.word[i] >> 8 * distance ^ line.word[i + distance]) & lower;
    line.word[i] ^= change << 8 * distance;
    line.word[i + distance] ^= change;
  }
}

/// Byte i of word j becomes byte j of word i.
void transpose_bytes(Line& line) {
  swap_bytes<1>(line, 0x00ff00ff00ff00ff);
  swap_bytes<2>(line, 0x0000ffff0000ffff);
  swap_bytes<4>(line, 0x00000000ffffffff);
}

void transpose_tiles(Line& line) {
  for (std::uint64_t& tile : line.word) {
    tile = transpose_tile(tile);
  }
}

}  // namespace

Line line_from_rows(const Line& rows) {
  Line line = rows;
  transpose_bytes(line);
  transpose_tiles(line);
  return line;
}

Line rows_from_line(const Line& line) {
  Line rows = line;
  transpose_tiles(rows);
  transpose_bytes(rows);
  return rows;
}

}  // namespace hasse::mceliece
