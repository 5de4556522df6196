#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

namespace hasse::mceliece {

/// Vectors of 32-bit lanes, in the vector extension that GCC and Clang share. A back end derives from this,
/// and hides the functions for which it has better instructions. The kernels call their back end L. It adds:
///   exchange(v, flip)   lane i of the result is lane i ^ flip of v
///   low_bits(v)         the number whose bit i is lane i, where each lane is 0 or 1
///   Tile, prepare, split and apply, which add_multiple in linear.hpp describes
template <class Backend, std::size_t Size>
struct Lanes {
  typedef std::uint32_t Vector __attribute__((vector_size(Size)));
  typedef std::int32_t Signed __attribute__((vector_size(Size)));
  typedef std::int16_t Halves __attribute__((vector_size(Size)));
  typedef std::int64_t Wide __attribute__((vector_size(Size)));

  static constexpr std::size_t size = Size;
  static constexpr std::size_t count = Size / 4;
  static constexpr std::size_t bits = Size * 8;
  static constexpr unsigned lane_bits = __builtin_ctzll(count);

  /// Vector i of an array of any type and alignment.
  static Vector load(const void* array, std::size_t i) {
    Vector v;
    std::memcpy(&v, static_cast<const char*>(array) + i * Size, Size);
    return v;
  }
  static void store(void* array, std::size_t i, Vector v) {
    std::memcpy(static_cast<char*>(array) + i * Size, &v, Size);
  }

  /// v. A back end that is short of registers keeps the compiler from moving work across this.
  static Vector in_order(Vector v) { return v; }

  static Vector splat(std::size_t value) { return Vector{} + static_cast<std::uint32_t>(value); }
  /// The places that the lanes of vector i have in their array.
  static Vector places(std::size_t i) { return splat(i * count) + ascending(Each()); }

  /// All ones in the lanes that have this bit.
  static Vector bit_mask(Vector v, unsigned bit) { return Vector(Signed(v << (31 - bit)) >> 31); }
  /// All ones in the lanes that are zero. No lane may have its top bit.
  static Vector zero_mask(Vector v) { return bit_mask(v - 1, 31); }
  static Vector equal_mask(Vector a, Vector b) { return zero_mask(a ^ b); }
  /// All ones in the halves of lanes that have this bit.
  static Vector half_mask(Vector v, unsigned bit) { return Vector(Halves(v << (15 - bit)) >> 15); }
  static Vector select(Vector mask, Vector yes, Vector no) { return no ^ (mask & (yes ^ no)); }

  /// The sum of the bits of each lane, modulo 2.
  static Vector parity(Vector v) {
    v ^= v >> 16;
    v ^= v >> 8;
    v ^= v >> 4;
    v ^= v >> 2;
    return (v ^ v >> 1) & 1;
  }

  /// These put the lesser lanes in `low` and the greater in `high`. No lane may have its top bit.
  static void order32(Vector& low, Vector& high) {
    const Vector change = (low ^ high) & bit_mask(high - low, 31);
    low ^= change;
    high ^= change;
  }
  static void order64(Vector& low, Vector& high) {
    const Vector change = (low ^ high) & Vector((Wide(high) - Wide(low)) >> 63);
    low ^= change;
    high ^= change;
  }

  /// Lane i of the result is lane pick(i) of a followed by b.
  template <auto pick>
  static Vector shuffle(Vector a, Vector b) {
    return shuffle_each<pick>(a, b, Each());
  }
  static Vector splat_first(Vector v) { return shuffle<first>(v, v); }
  /// The lanes of a from the second on, then the first of b.
  static Vector next_lanes(Vector a, Vector b) { return shuffle<next>(a, b); }
  static Vector even_lanes(Vector a, Vector b) { return shuffle<alternate<0>>(a, b); }
  static Vector odd_lanes(Vector a, Vector b) { return shuffle<alternate<1>>(a, b); }
  /// The two halves of a0 b0 a1 b1 ...
  static Vector zip_low(Vector a, Vector b) { return shuffle<zip<0>>(a, b); }
  static Vector zip_high(Vector a, Vector b) { return shuffle<zip<count / 2>>(a, b); }
  /// For blocks of `length` lanes: A0 B0 A2 B2 ..., and A1 B1 A3 B3 ...
  template <std::size_t length>
  static Vector low_blocks(Vector a, Vector b) {
    return shuffle<block<length, 0>>(a, b);
  }
  template <std::size_t length>
  static Vector high_blocks(Vector a, Vector b) {
    return shuffle<block<length, length>>(a, b);
  }

 private:
  using Each = std::make_index_sequence<count>;

  template <std::size_t... i>
  static Vector ascending(std::index_sequence<i...> /*lanes*/) {
    return Vector{i...};
  }
  template <auto pick, std::size_t... i>
  static Vector shuffle_each(Vector a, Vector b, std::index_sequence<i...> /*lanes*/) {
    return __builtin_shufflevector(a, b, pick(i)...);
  }

  static constexpr std::size_t first(std::size_t /*i*/) { return 0; }
  static constexpr std::size_t next(std::size_t i) { return i + 1; }
  template <std::size_t start>
  static constexpr std::size_t alternate(std::size_t i) {
    return start + 2 * i;
  }
  template <std::size_t start>
  static constexpr std::size_t zip(std::size_t i) {
    return start + i / 2 + i % 2 * count;
  }
  template <std::size_t length, std::size_t start>
  static constexpr std::size_t block(std::size_t i) {
    return (i & ~length) + start + ((i & length) != 0 ? count : 0);
  }
};

}  // namespace hasse::mceliece
