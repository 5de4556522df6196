// AVX2 has no wide integer product, but two fused multiply-adds give the exact product of two doubles: one
// rounds it, and the other finds what the rounding lost. Every double here is an integer, except the ratios
// w/m.

#include <immintrin.h>

#include "math/algebra/poly/make_kernel.hpp"

namespace hasse::poly {
namespace {

/// Adding this rounds a double below 2^51 to an integer, and leaves that in the low bits.
constexpr double rounder = 0x1.8p52;
constexpr Word rounder_bits = 0x4338000000000000;

struct Doubles {
  using Operand = Doubles;
  static constexpr std::size_t width = 4;

  __m256d reals;

  static Doubles of(double x) { return {_mm256_set1_pd(x)}; }
  /// These take the bits of doubles.
  static Doubles all(Word x) { return {_mm256_castsi256_pd(_mm256_set1_epi64x(static_cast<long long>(x)))}; }
  static Doubles load(const Word* from) { return {_mm256_loadu_pd(reinterpret_cast<const double*>(from))}; }
  void store(Word* to) const { _mm256_storeu_pd(reinterpret_cast<double*>(to), reals); }

  Doubles operator+(Doubles other) const { return {_mm256_add_pd(reals, other.reals)}; }
  Doubles operator-(Doubles other) const { return {_mm256_sub_pd(reals, other.reals)}; }
  Doubles operator*(Doubles other) const { return {_mm256_mul_pd(reals, other.reals)}; }
};

/// xy + z, xy - z and z - xy, each rounded once.
Doubles product_plus(Doubles x, Doubles y, Doubles z) { return {_mm256_fmadd_pd(x.reals, y.reals, z.reals)}; }
Doubles product_minus(Doubles x, Doubles y, Doubles z) {
  return {_mm256_fmsub_pd(x.reals, y.reals, z.reals)};
}
Doubles minus_product(Doubles z, Doubles x, Doubles y) {
  return {_mm256_fnmadd_pd(x.reals, y.reals, z.reals)};
}

/// Four lanes, with the meaning that ScalarLane gives to one.
struct V {
  static constexpr std::size_t width = 4;

  __m256i words;

  static V all(Word x) { return {_mm256_set1_epi64x(static_cast<long long>(x))}; }
  static V load(const Word* from) { return {_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from))}; }
  static V bits(Doubles x) { return {_mm256_castpd_si256(x.reals)}; }
  static V first_lanes(std::size_t count) {
    return {_mm256_cmpgt_epi64(all(count).words, _mm256_setr_epi64x(0, 1, 2, 3))};
  }
  void store(Word* to) const { _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), words); }

  static void interleave(V& x, V& y) {
    const __m256i a = _mm256_permute4x64_epi64(x.words, 0b11011000);
    const __m256i b = _mm256_permute4x64_epi64(y.words, 0b11011000);
    x = {_mm256_unpacklo_epi64(a, b)};
    y = {_mm256_unpackhi_epi64(a, b)};
  }

  V operator+(V other) const { return {_mm256_add_epi64(words, other.words)}; }
  V operator-(V other) const { return {_mm256_sub_epi64(words, other.words)}; }
  V operator&(V other) const { return {_mm256_and_si256(words, other.words)}; }
  V operator>>(unsigned count) const { return {_mm256_srli_epi64(words, static_cast<int>(count))}; }
  static V choose(V bit, V yes, V no) {
    return {_mm256_blendv_epi8(no.words, yes.words, (all(0) - bit).words)};
  }

  using Operand = Doubles;
  static Operand operand(V x) {
    const Doubles offset = Doubles::of(0x1p52);
    return Doubles{_mm256_or_pd(_mm256_castsi256_pd(x.words), offset.reals)} - offset;
  }
  static Operand constant(const Constant* from) { return Doubles::all(*from); }

  /// A product is 2^52 h + l, with |l| at most 2^51. The bits of 2^104 + 2^52 h and of rounder + l are added
  /// up as integers, and the excess is taken off at the end.
  struct Wide {
    static constexpr Word splitter_bits = 0x4670000000000000;
    __m256i lower = _mm256_setzero_si256();
    __m256i upper = _mm256_setzero_si256();
    Word count = 0;

    void add(V x) { lower = _mm256_add_epi64(lower, x.words); }
    void add_product(Operand x, Operand y) {
      const Doubles splitter = Doubles::of(0x1p104);
      const Doubles h = product_plus(x, y, splitter);
      add(bits(product_plus(x, y, splitter - h) + Doubles::of(rounder)));
      upper = _mm256_add_epi64(upper, bits(h).words);
      ++count;
    }
    /// With 2^63 added, so that it is not negative.
    [[nodiscard]] V low() const { return V{lower} + all((Word{1} << 63) - count * rounder_bits); }
    [[nodiscard]] V high() const {
      return V{upper} - all(count * splitter_bits + (Word{1} << (63 - limb_bits))) + (low() >> limb_bits);
    }
  };

  static Operand low_product(V x, Operand y) {
    Wide product;
    product.add_product(operand(x & all(limb_mask)), y);
    return operand(product.low() & all(limb_mask));
  }
};

/// IntegerResidues on signed doubles. A value is at most 2m in size between passes, and 8m < 2^52 within one.
struct FloatingResidues {
  using Lane = V;
  using Value = Doubles;
  static constexpr bool floating = true;

  struct Factor {
    Doubles value;
    Doubles quotient;
  };
  static Factor factor(const Factors& table, std::size_t k) {
    return {Doubles::all(table.value[k]), Doubles::all(table.quotient[k])};
  }

  template <bool forward, std::size_t blocks>
  static void exchange(Doubles& x, Doubles& y) {
    const __m256d a = x.reals;
    const __m256d b = y.reals;
    x = {blocks == 2 ? _mm256_permute2f128_pd(a, b, 0x20) : _mm256_unpacklo_pd(a, b)};
    y = {blocks == 2 ? _mm256_permute2f128_pd(a, b, 0x31) : _mm256_unpackhi_pd(a, b)};
  }
  template <std::size_t blocks>
  static Factor factors(const Factors& table, std::size_t k) {
    const auto spread = [](const Word* from) -> Doubles {
      if constexpr (blocks == 2) {
        return {_mm256_permute_pd(_mm256_broadcast_pd(reinterpret_cast<const __m128d*>(from)), 0b1100)};
      }
      return Doubles::load(from);
    };
    return {spread(table.value + k), spread(table.quotient + k)};
  }

  Doubles m;
  Doubles inverse;
  explicit FloatingResidues(const Prime& prime)
      : m(Doubles::all(prime.factor)), inverse(Doubles::all(prime.inverse)) {}

  static Doubles nearest(Doubles x, Doubles y) {
    return product_plus(x, y, Doubles::of(rounder)) - Doubles::of(rounder);
  }
  /// To m/2 in size, or a hair more.
  [[nodiscard]] Doubles fold(Doubles x) const { return minus_product(x, nearest(x, inverse), m); }
  /// At most 5m/8 in size, for |x| below 2^52: w/m is off by at most 2^-55.
  [[nodiscard]] Doubles times(Doubles x, Factor w) const {
    const Doubles rounded = x * w.value;
    return minus_product(rounded, nearest(x, w.quotient), m) + product_minus(x, w.value, rounded);
  }
  [[nodiscard]] Doubles plus(Doubles x, Doubles y) const { return fold(x + y); }
  [[nodiscard]] Doubles minus(Doubles x, Doubles y) const { return fold(x - y); }

  /// A forward transform ends at most 9m/8 in size, which makes this at most 3m/4.
  [[nodiscard]] Doubles product(Doubles x, Doubles y) const {
    const Doubles rounded = x * y;
    return fold(rounded) + product_minus(x, y, rounded);
  }

  /// A limb and twelve products stay below 2^53.
  void read(const Prime& prime, const Doubles* both, std::size_t limbs, Doubles& x, Doubles& y) const {
    x = both[0];
    y = both[1];
    std::size_t j = 1;
    do {
      for (const std::size_t end = j + 12 < limbs ? j + 12 : limbs; j < end; ++j) {
        x = x + times(both[2 * j], factor(prime.radix, j));
        y = y + times(both[2 * j + 1], factor(prime.radix, j));
      }
      x = fold(x);
      y = fold(y);
    } while (j < limbs);
  }

  static constexpr std::size_t longest_sum = 16;
  /// The factors are at most m/2 in size, so the sum stays below 2^100. `high` takes its multiples of 2^49.
  struct Sum {
    static constexpr double offset = 0x1.8p101;
    Doubles high = Doubles::of(offset);
    Doubles low = Doubles::of(0);
    void add_product(Doubles x, Doubles y) {
      const Doubles next = product_plus(x, y, high);
      low = low + product_plus(x, y, high - next);
      high = next;
    }
  };
  [[nodiscard]] Doubles plus(Doubles x, const Sum& sum) const {
    return plus(x + sum.low, fold(sum.high - Doubles::of(Sum::offset)));
  }

  [[nodiscard]] V digit(Doubles x) const { return V::bits(x + (m + Doubles::of(0x1p52))); }

  template <bool forward, bool tidy>
  void butterfly(Doubles& x, Doubles& y, Factor w) const {
    if constexpr (forward) {
      const Doubles u = tidy ? fold(x) : x;
      const Doubles v = times(y, w);
      x = u + v;
      y = u - v;
    } else {
      const Doubles difference = x - y;
      x = tidy ? fold(x + y) : x + y;
      y = times(difference, w);
    }
  }
};

}  // namespace

constinit const Kernel adx_kernel = make_kernel<FloatingResidues>();

}  // namespace hasse::poly
