// AVX-512, with GFNI for the matrix products.
#include <immintrin.h>

#include "protocols/mceliece/kernels/table.hpp"

// GCC 12 takes the undefined vectors in its own intrinsics for mistakes (GCC bug 105593).
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace hasse::mceliece {
namespace {

struct Avx512 : Lanes<Avx512, 64> {
  static Vector exchange(Vector v, std::size_t flip) {
    return Vector(_mm512_permutexvar_epi32(__m512i(places(0) ^ splat(flip)), __m512i(v)));
  }
  static std::uint32_t low_bits(Vector v) { return _mm512_test_epi32_mask(__m512i(v), __m512i(v)); }
  static Vector parity(Vector v) { return Vector(_mm512_popcnt_epi32(__m512i(v))) & 1; }
  static void order32(Vector& low, Vector& high) {
    const auto least = Vector(_mm512_min_epi32(__m512i(low), __m512i(high)));
    high = Vector(_mm512_max_epi32(__m512i(low), __m512i(high)));
    low = least;
  }
};

/// Number the bytes in one 128-bit column of eight vectors with seven bits, the vector's three first.
/// This rotates those numbers left. Three rounds gather each 8 by 8 tile of eight rows in a 64-bit word,
/// and four more put the rows back.
template <int rounds>
[[gnu::always_inline]] inline void zip_bytes(__m512i (&v)[8]) {
#pragma GCC unroll 4
  for (int round = 0; round < rounds; ++round) {
    const __m512i in[8] = {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      v[2 * i] = _mm512_unpacklo_epi8(in[i], in[i + 4]);
      v[2 * i + 1] = _mm512_unpackhi_epi8(in[i], in[i + 4]);
    }
  }
}

/// In each word, bit j of byte i of the result is the inner product of byte i of x and byte 7 - j of y.
__m512i inner_products(__m512i x, __m512i y) { return _mm512_gf2p8affine_epi64_epi8(x, y, 0); }

/// A product of matrices of 8 by 8 tiles, eight tile products to an instruction.
void add_combinations_gfni(Line* out, std::size_t rows, const std::uint64_t* coefficients, const Line* in) {
  // Byte 7 - j of each word of tiles[k] is column j of a tile in rows 8k to 8k + 7.
  __m512i tiles[8][8];
  for (std::size_t k = 0; k < 8; ++k) {
    __m512i v[8];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) {
      v[i] = _mm512_load_si512(&in[8 * k + 7 - i]);
    }
    zip_bytes<3>(v);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) {
      tiles[k][i] = inner_products(_mm512_set1_epi64(0x0102040810204080), v[i]);
    }
  }

  for (std::size_t first = 0; first < rows; first += 8) {
    const __m512i factors = _mm512_loadu_si512(&coefficients[first]);
    __m512i sum[8] = {};
    __m512i pick = _mm512_set1_epi64(0x3830282018100800);  // Byte k of each of the eight coefficients.
#pragma GCC unroll 2
    for (std::size_t k = 0; k < 8; ++k) {
      const __m512i factor = _mm512_permutexvar_epi8(pick, factors);
      pick = _mm512_add_epi8(pick, _mm512_set1_epi8(1));
#pragma GCC unroll 8
      for (std::size_t i = 0; i < 8; ++i) {
        sum[i] ^= inner_products(factor, tiles[k][i]);
      }
    }
    zip_bytes<4>(sum);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) {
      _mm512_store_si512(&out[first + i], _mm512_load_si512(&out[first + i]) ^ sum[i]);
    }
  }
}

}  // namespace

constinit const Kernels ifma_kernels = kernel_table<Avx512>(add_combinations_gfni);

}  // namespace hasse::mceliece
