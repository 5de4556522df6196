#include <immintrin.h>

#include "crypto/field/ifma_lanes.hpp"
#include "math/algebra/poly/integer_residues.hpp"
#include "math/algebra/poly/lane_powers.hpp"
#include "math/algebra/poly/make_kernel.hpp"

// GCC 12 takes the undefined vectors inside its own intrinsics for mistakes (GCC bug 105593).
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif

namespace hasse::poly {
namespace {

/// Eight lanes, with the meaning that ScalarLane gives to one.
struct V {
  static constexpr std::size_t width = 8;

  __m512i words;

  static V all(Word x) { return {_mm512_set1_epi64(static_cast<long long>(x))}; }
  static V load(const Word* from) { return {_mm512_loadu_si512(from)}; }
  static V first_lanes(std::size_t count) {
    return {_mm512_movm_epi64(static_cast<__mmask8>(count < width ? (1U << count) - 1 : 255))};
  }
  void store(Word* to) const { _mm512_storeu_si512(to, words); }

  /// Lane t gets from[t mod period].
  template <std::size_t period>
  static V repeat(const Word* from) {
    if constexpr (period == 2) {
      return {_mm512_broadcast_i64x2(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)))};
    } else if constexpr (period == 4) {
      return {_mm512_broadcast_i64x4(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)))};
    } else {
      return load(from);
    }
  }

  static void shuffle(V& x, V& y, __m512i for_x, __m512i for_y) {
    const __m512i first = _mm512_permutex2var_epi64(x.words, for_x, y.words);
    y.words = _mm512_permutex2var_epi64(x.words, for_y, y.words);
    x.words = first;
  }
  static void interleave(V& x, V& y) {
    shuffle(x, y, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15));
  }
  static void deinterleave(V& x, V& y) {
    shuffle(x, y, _mm512_setr_epi64(0, 2, 4, 6, 8, 10, 12, 14), _mm512_setr_epi64(1, 3, 5, 7, 9, 11, 13, 15));
  }

  V operator+(V other) const { return {_mm512_add_epi64(words, other.words)}; }
  V operator-(V other) const { return {_mm512_sub_epi64(words, other.words)}; }
  V operator&(V other) const { return {_mm512_and_si512(words, other.words)}; }
  V operator>>(unsigned count) const { return {_mm512_srli_epi64(words, count)}; }
  static V min(V x, V y) { return {_mm512_min_epu64(x.words, y.words)}; }
  static V choose(V bit, V yes, V no) {
    return {_mm512_mask_blend_epi64(_mm512_test_epi64_mask(bit.words, bit.words), no.words, yes.words)};
  }

  using Operand = V;
  static V operand(V x) { return x; }
  static V constant(const Constant* from) { return all(*from); }
  static V low_product(V x, V y) { return {_mm512_madd52lo_epu64(all(0).words, x.words, y.words)}; }
  static V shoup_product(V x, V w, V quotient, V m) {
    const __m512i q = _mm512_madd52hi_epu64(all(0).words, x.words, quotient.words);
    return V{_mm512_madd52lo_epu64(low_product(x, w).words, q, (all(0) - m).words)} & all(limb_mask);
  }

  struct Wide {
    __m512i lower = _mm512_setzero_si512();
    __m512i upper = _mm512_setzero_si512();
    void add(V x) { lower = _mm512_add_epi64(lower, x.words); }
    void add_product(V x, V y) {
      // Or GCC loads a factor once for each half, which is slow across cache lines.
      asm("" : "+v"(x.words), "+v"(y.words));
      lower = _mm512_madd52lo_epu64(lower, x.words, y.words);
      upper = _mm512_madd52hi_epu64(upper, x.words, y.words);
    }
    [[nodiscard]] V low() const { return {lower}; }
    [[nodiscard]] V high() const { return V{upper} + (low() >> limb_bits); }
  };
};

}  // namespace

constinit const Kernel ifma_kernel = make_kernel<IntegerResidues<V>>(powers_in_lanes<field::IfmaLanes<8>>);

}  // namespace hasse::poly
