// AVX2.
#include <immintrin.h>

#include "protocols/mceliece/kernels/table.hpp"

namespace hasse::mceliece {
namespace {

struct Avx2 : Lanes<Avx2, 32> {
  static Vector in_order(Vector v) {
    asm volatile("" : "+x"(v) : : "memory");
    return v;
  }
  static Vector exchange(Vector v, std::size_t flip) {
    return Vector(_mm256_permutevar8x32_epi32(__m256i(v), __m256i(places(0) ^ splat(flip))));
  }
  static std::uint32_t low_bits(Vector v) {
    return static_cast<std::uint32_t>(_mm256_movemask_ps(__m256(v << 31)));
  }
  static Vector equal_mask(Vector a, Vector b) { return Vector(_mm256_cmpeq_epi32(__m256i(a), __m256i(b))); }
  static Vector even_lanes(Vector a, Vector b) { return alternate_lanes<0x88>(a, b); }
  static Vector odd_lanes(Vector a, Vector b) { return alternate_lanes<0xdd>(a, b); }
  static void order32(Vector& low, Vector& high) {
    const auto least = Vector(_mm256_min_epi32(__m256i(low), __m256i(high)));
    high = Vector(_mm256_max_epi32(__m256i(low), __m256i(high)));
    low = least;
  }

  /// The method of the four Russians, with each table in a register, where a look-up takes constant time.
  /// A tile is the 16 sums of its first four columns and those of its last four, and a vector is its nibbles.
  struct Tile {
    Vector low, high;
  };
  static Tile prepare(std::uint64_t tile) { return {sums_of(tile), sums_of(tile >> 32)}; }
  static Tile split(Vector v) { return {v & 0x0f0f0f0f, v >> 4 & 0x0f0f0f0f}; }
  static Vector apply(const Tile& sums, const Tile& nibbles) {
    return look_up(sums.low, nibbles.low) ^ look_up(sums.high, nibbles.high);
  }

 private:
  template <int lanes>
  static Vector alternate_lanes(Vector a, Vector b) {
    return Vector(_mm256_permute4x64_epi64(__m256i(_mm256_shuffle_ps(__m256(a), __m256(b), lanes)), 0xd8));
  }
  /// An index with its top bit set gives zero.
  static Vector look_up(Vector table, Vector index) {
    return Vector(_mm256_shuffle_epi8(__m256i(table), __m256i(index)));
  }
  /// Byte i of each half is the sum of the bytes j of `columns` for which i has bit j.
  static Vector sums_of(std::uint64_t columns) {
    const Vector index = (places(0) & 3) * 0x04040404 + 0x03020100;
    Vector sums{};
#pragma GCC unroll 4
    for (std::uint32_t j = 0; j < 4; ++j) {
      sums ^= look_up(splat(columns), (~index << (7 - j) & 0x80808080) | j * 0x01010101);
    }
    return sums;
  }
};

}  // namespace

constinit const Kernels adx_kernels = kernel_table<Avx2>();

}  // namespace hasse::mceliece
