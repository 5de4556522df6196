// AVX2.
#include <immintrin.h>

#include "protocols/mceliece/kernels/table.hpp"

namespace hasse::mceliece {
namespace {

struct Avx2 : Lanes<Avx2, 32> {
  static Vector exchange(Vector v, std::size_t flip) {
    return Vector(_mm256_permutevar8x32_epi32(__m256i(v), __m256i(places(0) ^ splat(flip))));
  }
  static std::uint32_t low_bits(Vector v) {
    return static_cast<std::uint32_t>(_mm256_movemask_ps(__m256(v << 31)));
  }
  static void order32(Vector& low, Vector& high) {
    const auto least = Vector(_mm256_min_epi32(__m256i(low), __m256i(high)));
    high = Vector(_mm256_max_epi32(__m256i(low), __m256i(high)));
    low = least;
  }
};

}  // namespace

constinit const Kernels adx_kernels = kernel_table<Avx2>(add_combinations<Avx2>);

}  // namespace hasse::mceliece
