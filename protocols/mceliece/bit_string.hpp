#pragma once

#include <hasse/bytes.hpp>

#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {

/// The first bytes of a string of bits, as clause 9.2.1 of the specification writes it.
inline ByteView as_bytes(const Bits& bits, std::size_t size) {
  return {reinterpret_cast<const std::uint8_t*>(bits.word), size};
}

/// `size` bits from `first` on, and zeros after them.
inline Bits substring(const Bits& bits, std::size_t first, std::size_t size) {
  Bits part{};
  for (std::size_t i = 0, from = first / 64; 64 * i < size; ++i, ++from) {
    const std::uint64_t next = from + 1 < std::size(bits.word) ? bits.word[from + 1] : 0;
    part.word[i] = bits.word[from] >> first % 64 | next << 1 << (63 - first % 64);
  }
  if (size % 64 != 0) {
    part.word[size / 64] &= (std::uint64_t{1} << size % 64) - 1;
  }
  return part;
}

/// Whether the bytes of a public string of this many bits have any other bit set.
inline bool has_padding(ByteView bytes, std::size_t bits) {
  return bits % 8 != 0 && bytes.back() >> bits % 8 != 0;
}

/// A library's popcount may use a table.
inline std::uint64_t bit_count(std::uint64_t x) {
  x -= x >> 1 & 0x5555555555555555;
  x = (x & 0x3333333333333333) + (x >> 2 & 0x3333333333333333);
  return ((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
}

/// The weight of the first n bits.
inline std::uint64_t hamming_weight(const Bits& bits, std::size_t n) {
  std::uint64_t sum = n % 64 == 0 ? 0 : bit_count(bits.word[n / 64] << (64 - n % 64));
  for (std::size_t i = 0; i < n / 64; ++i) {
    sum += bit_count(bits.word[i]);
  }
  return sum;
}

}  // namespace hasse::mceliece
