#include "math/codes/linear/bits.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/parallel.hpp"

namespace hasse::codes {

Bits pack(const Word& word) {
  Bits bits((word.size() + 63) / 64);
  std::size_t i = 0;
  for (; i + 4 <= word.size(); i += 4) {
    // The product gathers the low bits of four symbols.
    const std::uint64_t four = word[i] | std::uint64_t{word[i + 1]} << 16 | std::uint64_t{word[i + 2]} << 32 |
                               std::uint64_t{word[i + 3]} << 48;
    bits[i / 64] |= (four * 0x1000'2000'4000'8000 >> 60) << i % 64;
  }
  for (; i < word.size(); ++i) {
    bits[i / 64] |= std::uint64_t{word[i]} << i % 64;
  }
  return bits;
}

Word unpack(const Bits& bits, std::size_t length) {
  Word word(length);
  std::size_t i = 0;
  for (; i + 4 <= length; i += 4) {
    // The product spreads four bits over four symbols.
    const std::uint64_t four = (bits[i / 64] >> i % 64 & 15) * 0x2000'4000'8001 & 0x1'0001'0001'0001;
    word[i] = static_cast<Symbol>(four);
    word[i + 1] = static_cast<Symbol>(four >> 16);
    word[i + 2] = static_cast<Symbol>(four >> 32);
    word[i + 3] = static_cast<Symbol>(four >> 48);
  }
  for (; i < length; ++i) {
    word[i] = bit(bits, i) ? 1 : 0;
  }
  return word;
}

std::vector<Bits> pack(const Matrix& matrix) {
  std::vector<Bits> rows;
  rows.reserve(matrix.size());
  for (const Word& row : matrix) {
    rows.push_back(pack(row));
  }
  return rows;
}

void add(Bits& y, const Bits& x, std::size_t from) {
  std::uint64_t* out = y.data();
  const std::uint64_t* in = x.data();
  const std::size_t size = x.size();
  std::size_t k = from / 64;
  for (; k + 4 <= size; k += 4) {  // Loads before stores, so that the compiler may use vectors.
    const std::array sum{out[k] ^ in[k], out[k + 1] ^ in[k + 1], out[k + 2] ^ in[k + 2],
                         out[k + 3] ^ in[k + 3]};
    std::ranges::copy(sum, out + k);
  }
  for (; k < size; ++k) {
    out[k] ^= in[k];
  }
}

// The method of the four Russians: a few pivots are found among themselves, and a table of their sums then
// clears all their columns from any other row in one addition.
Positions reduce(std::vector<Bits>& rows, std::size_t columns, const Control& control) {
  const std::size_t block =
      std::clamp<std::size_t>(static_cast<std::size_t>(std::bit_width(rows.size() / 8)), 1, 8);
  std::vector<Bits> sums(std::size_t{1} << block, Bits((columns + 63) / 64));
  Positions pivots;
  for (std::size_t j = 0; j < columns && pivots.size() < rows.size();) {
    base::check_stop(control);
    const std::size_t first = pivots.size();
    const std::size_t start = j;
    for (; j < columns && pivots.size() < first + block; ++j) {
      const std::size_t rank = pivots.size();
      const auto has_pivot = [&](Bits& row) {
        for (std::size_t k = first; k < rank; ++k) {
          if (bit(row, pivots[k])) {
            add(row, rows[k], start);
          }
        }
        return bit(row, j);
      };
      std::size_t found = rank;
      while (found < rows.size() && !has_pivot(rows[found])) {
        ++found;
      }
      if (found == rows.size()) {
        continue;
      }
      rows[rank].swap(rows[found]);
      for (std::size_t k = first; k < rank; ++k) {
        if (bit(rows[k], j)) {
          add(rows[k], rows[rank], j);
        }
      }
      pivots.push_back(j);
    }
    const std::size_t count = pivots.size() - first;
    for (std::size_t mask = 1; mask >> count == 0; ++mask) {
      sums[mask] = sums[mask & (mask - 1)];
      add(sums[mask], rows[first + static_cast<std::size_t>(std::countr_zero(mask))], start);
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      std::size_t mask = 0;
      for (std::size_t k = 0; k < count; ++k) {
        mask |= static_cast<std::size_t>(bit(rows[i], pivots[first + k])) << k;
      }
      if (mask != 0 && (i < first || i >= pivots.size())) {
        add(rows[i], sums[mask], start);
      }
    }
  }
  rows.resize(pivots.size());
  return pivots;
}

std::optional<Matrix> binary_inverse(const Matrix& square, const Control& control) {
  const std::size_t size = square.size();
  const std::size_t words = (size + 63) / 64;
  std::vector<Bits> joined = pack(square);
  for (std::size_t i = 0; i < size; ++i) {
    joined[i].resize(2 * words);
    joined[i][words + i / 64] = std::uint64_t{1} << i % 64;
  }
  if (reduce(joined, 128 * words, control).back() != size - 1) {
    return std::nullopt;
  }
  Matrix result;
  for (const Bits& row : joined) {
    result.push_back(unpack(Bits(row.data() + words, row.data() + 2 * words), size));
  }
  return result;
}

}  // namespace hasse::codes
