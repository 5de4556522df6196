#pragma once

#include "math/algebra/poly/kernel.hpp"

namespace hasse::poly {

/// Arithmetic modulo one transform prime m on integer lanes, with lazy butterflies (Harvey 2014). Values are
/// below 4m in a forward transform, and below 2m everywhere else.
template <class V>
struct IntegerResidues {
  using Lane = V;  ///< Of limbs, as wide as a Value.
  using Value = V;
  using Wide = typename V::Wide;
  static constexpr bool floating = false;

  struct Factor {
    V value;
    V quotient;
  };
  static Factor factor(const Factors& table, std::size_t k) {
    return {V::all(table.value[k]), V::all(table.quotient[k])};
  }

  /// On a level where two vectors hold several blocks, brings the two ends of each butterfly into one lane,
  /// or for the inverse transform undoes that. factors() gives each lane the factor of its block.
  template <bool forward, std::size_t blocks>
  static void exchange(V& x, V& y) {
    forward ? V::interleave(x, y) : V::deinterleave(x, y);
  }
  template <std::size_t blocks>
  static Factor factors(const Factors& table, std::size_t k) {
    return {V::template repeat<blocks>(table.value + k), V::template repeat<blocks>(table.quotient + k)};
  }

  V m;
  V twice;
  V shortfall;  ///< 2^49 - m.
  V inverse;
  explicit IntegerResidues(const Prime& prime)
      : m(V::all(prime.m)),
        twice(V::all(2 * prime.m)),
        shortfall(V::all((Word{1} << prime_bits) - prime.m)),
        inverse(V::all(prime.inverse)) {}

  /// From below 4m to below 2m.
  [[nodiscard]] V fold(V x) const { return V::min(x, x - twice); }
  [[nodiscard]] V times(V x, Factor w) const { return V::shoup_product(x, w.value, w.quotient, m); }
  [[nodiscard]] V plus(V x, V y) const { return fold(x + y); }
  [[nodiscard]] V minus(V x, V y) const { return fold(x + twice - y); }

  /// x / 2^52, below x / 2^52 + m.
  [[nodiscard]] V montgomery(Wide x) const {
    x.add_product(V::low_product(x.low(), inverse), m);
    return x.high();
  }

  /// Of two results of forward transforms.
  [[nodiscard]] V product(V x, V y) const {
    Wide wide;
    wide.add_product(fold(x), y);
    return montgomery(wide);
  }

  /// Two vectors of coefficients, whose limbs alternate.
  void read(const Prime& prime, const V* both, std::size_t limbs, V& x, V& y) const {
    Wide left;
    Wide right;
    for (std::size_t j = 0; j < limbs; ++j) {
      left.add_product(both[2 * j], V::all(prime.radix.value[j]));
      right.add_product(both[2 * j + 1], V::all(prime.radix.value[j]));
    }
    x = montgomery(left);  // Below (limbs + 1) m.
    y = montgomery(right);
    for (Word multiple = prime.m << (63 - __builtin_clzll(limbs)); multiple >= 4 * prime.m; multiple /= 2) {
      x = V::min(x, x - V::all(multiple));
      y = V::min(y, y - V::all(multiple));
    }
  }

  /// A sum of up to longest_sum products of what read() gives.
  using Sum = Wide;
  static constexpr std::size_t longest_sum = 1024;
  /// Under 2^12 multiples of 2^49 are left after Montgomery's step, and each is worth less than 2^36.
  [[nodiscard]] V plus(V x, const Sum& sum) const {
    x = x + montgomery(sum);
    return (x & V::all((Word{1} << prime_bits) - 1)) + V::low_product(x >> prime_bits, shortfall);
  }

  /// A result of times() or plus() as an integer from 0 to 2m, in the low 52 bits.
  [[nodiscard]] V digit(V x) const { return x; }

  /// `tidy` marks the butterflies in which values that grow from level to level must be reduced.
  template <bool forward, bool tidy>
  void butterfly(V& x, V& y, Factor w) const {
    if constexpr (forward) {
      const V u = fold(x);
      const V v = times(y, w);
      x = u + v;
      y = u + twice - v;
    } else {
      const V difference = x + twice - y;
      x = plus(x, y);
      y = times(difference, w);
    }
  }
};

}  // namespace hasse::poly
