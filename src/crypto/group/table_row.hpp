#pragma once

// Reading one row of a BaseTable, which explains the digits, without showing which entry is wanted.

#include <array>

#include "crypto/ct/choice.hpp"
#include "crypto/field/arithmetic.hpp"
#include "crypto/field/unroll.hpp"
#include "crypto/field/words.hpp"

namespace hasse::group {

inline constexpr std::size_t window_bits = 6;
inline constexpr std::size_t window_entries = std::size_t{1} << (window_bits - 1);

/// The words in an entry of `count` values, which are padded to a whole number of pairs.
constexpr std::size_t entry_words(std::size_t count, std::size_t words) {
  return (count * words + 1) / 2 * 2;
}

/// Replaces an Element by the words that stand for it in a table that F reads.
template <field::Arithmetic F>
void to_table_words(const field::Modulus& modulus, field::Words& element) {
  const typename F::Value value = F(modulus).constant({element});
  for (std::size_t i = 0; i < value.size(); ++i) {
    element[i] = value[i];
  }
}

template <class Value, std::size_t Count>
struct TableEntry {
  std::array<Value, Count> values;  ///< Of the digit's absolute value.
  ct::Choice negative;
};

/// The entry for the digit 2 v_row - (2^w - 1), where v_row is digit number `row` of v. All of the row is
/// read.
template <field::Arithmetic F, std::size_t Count, class Value = typename F::Value>
[[gnu::always_inline]] inline TableEntry<Value, Count> look_up(const std::uint64_t* table,
                                                               const field::Words& v, std::size_t row,
                                                               std::size_t rows) {
  constexpr std::size_t words = sizeof(Value) / sizeof(std::uint64_t);
  constexpr std::size_t size = entry_words(Count, words);
#ifdef __AVX2__
  constexpr std::size_t step = size % 4 == 0 ? 4 : 2;
#else
  constexpr std::size_t step = 2;
#endif
  // The top bit of v is implied, since it may lie beyond Words.
  const std::uint64_t digit = v.bits(window_bits * row, window_bits) | (row + 1 == rows ? window_entries : 0);
  TableEntry<Value, Count> result;
  result.negative = !ct::Choice::from_bit(digit >> (window_bits - 1));
  const std::uint64_t index = (digit ^ result.negative.mask()) & (window_entries - 1);

  using Vector [[gnu::vector_size(8 * step)]] = std::uint64_t;
  Vector found[size / step]{};  // As a template argument, Vector would lose its attribute.
  table += row * window_entries * size;
  for (std::size_t entry = 0; entry < window_entries; ++entry) {
    const std::uint64_t mask = ct::equal(entry, index).mask();
    HASSE_UNROLL
    for (std::size_t i = 0; i < size / step; ++i, table += step) {
      Vector part;
      __builtin_memcpy(&part, table, sizeof part);
      found[i] |= part & mask;
    }
  }
  HASSE_UNROLL
  for (std::size_t j = 0; j < Count; ++j) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < words; ++i) {
      result.values[j][i] = found[(j * words + i) / step][(j * words + i) % step];
    }
  }
  return result;
}

}  // namespace hasse::group
