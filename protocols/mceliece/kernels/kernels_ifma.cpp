// AVX-512, with GFNI for the matrix products.
#include <immintrin.h>

#include "protocols/mceliece/kernels/gfni_lanes.hpp"
#include "protocols/mceliece/kernels/table.hpp"

// GCC 12 takes the undefined vectors in its own intrinsics for mistakes (GCC bug 105593).
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace hasse::mceliece {
namespace {

struct Avx512 : GfniLanes<Avx512> {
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

  static Vector affine(Vector v, std::uint64_t matrix) {
    __m512i matrices = _mm512_set1_epi64(static_cast<long long>(matrix));
#ifdef __clang__
    // Clang 16 encodes a wrong offset when this instruction broadcasts from memory.
    asm("" : "+v"(matrices));
#endif
    return Vector(_mm512_gf2p8affine_epi64_epi8(__m512i(v), matrices, 0));
  }
};

}  // namespace

constinit const Kernels ifma_kernels = kernel_table<Avx512>();

}  // namespace hasse::mceliece
