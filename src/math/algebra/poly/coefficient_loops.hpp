#pragma once

// Arithmetic modulo p on rows of coefficients, over a lane type V. scalar_lane.hpp shows what V provides.

#include "math/algebra/poly/lane_pair.hpp"

namespace hasse::poly {

/// Where whole pairs of vectors end in a row. A sum of products is one long chain, so two at a time are
/// faster.
template <class V>
constexpr std::size_t end_of_pairs(std::size_t size) {
  return (size + V::width - 1) / (2 * V::width) * (2 * V::width);
}

template <class V>
struct CoefficientLoops {
  using Wide = typename V::Wide;
  using Operand = typename V::Operand;

  /// Limb j of the coefficients from i on, which are zero past the end.
  static V limb(Input a, std::size_t j, std::size_t i) {
    if constexpr (V::width > line_words) {
      using Half = CoefficientLoops<decltype(V::left)>;
      return {Half::limb(a, j, i), Half::limb(a, j, i + V::width / 2)};
    } else {
      return i < a.size ? V::load(a.data + j * a.stride + i) : V::all(0);
    }
  }

  /// Stores x or x - p as coefficient i, for x below 2p.
  static void store_reduced(const Modulus& modulus, Output out, std::size_t i, const V* x) {
    V less[max_limbs];
    V carry = V::all(0);
    for (std::size_t j = 0; j < modulus.limbs; ++j) {
      less[j] = x[j] + V::all(modulus.complement[j]) + carry;
      carry = less[j] >> limb_bits;
    }
    for (std::size_t j = 0; j < modulus.limbs; ++j) {
      (V::choose(carry, less[j], x[j]) & V::all(limb_mask)).store(out.data + j * out.stride + i);
    }
  }

  /// Stores the sum of column(c) 2^(52 (c - steps)) modulo p as coefficient i. Montgomery's reduction by
  /// columns, for a sum below 2^(52 steps) p.
  template <class Column>
  static void store_montgomery(const Modulus& modulus, Output out, std::size_t i, std::size_t steps,
                               const Column& column) {
    Operand q[max_limbs];
    V x[max_limbs];
    V carry = V::all(0);
    for (std::size_t c = 0; c < steps + modulus.limbs; ++c) {
      Wide sum = column(c);
      for (std::size_t k = c < modulus.limbs ? 0 : c - modulus.limbs + 1; k < c && k < steps; ++k) {
        sum.add_product(q[k], V::constant(modulus.factor + c - k));
      }
      sum.add(carry);
      if (c < steps) {
        q[c] = V::low_product(sum.low(), V::constant(&modulus.inverse));
        sum.add_product(q[c], V::constant(modulus.factor));
      } else {
        x[c - steps] = sum.low() & V::all(limb_mask);
      }
      carry = sum.high();
    }
    store_reduced(modulus, out, i, x);
  }

  /// a - b is computed as a + (R - 1 - b) + 1 + p, modulo R.
  template <bool subtract>
  static void add(const Modulus& modulus, Output out, Input a, Input b) {
    const V mask = V::all(limb_mask);
    for (std::size_t i = 0; i < out.size; i += V::width) {
      V x[max_limbs];
      V carry = V::all(subtract ? 1 : 0);
      for (std::size_t j = 0; j < modulus.limbs; ++j) {
        const V right = limb(b, j, i);
        const V sum = limb(a, j, i) + (subtract ? mask - right + V::all(modulus.p[j]) : right) + carry;
        x[j] = sum & mask;
        carry = sum >> limb_bits;
      }
      store_reduced(modulus, out, i, x);
    }
  }

  template <bool multiples>
  static void sum_terms(const Modulus& modulus, Output out, const Term* terms, std::size_t count) {
    const std::size_t end = end_of_pairs<V>(out.size);
    CoefficientLoops<LanePair<V>>::template sum_range<multiples>(modulus, out, terms, count, 0, end);
    sum_range<multiples>(modulus, out, terms, count, end, out.size);
  }

  /// The limbs are laid out, those of b from the top, so that each column is one scalar product.
  template <bool multiples>
  static void sum_range(const Modulus& modulus, Output out, const Term* terms, std::size_t count,
                        std::size_t begin, std::size_t end) {
    const std::size_t limbs = modulus.limbs;
    Operand a[max_term_limbs];
    Operand b[max_term_limbs];
    for (std::size_t i = begin; i < end; i += V::width) {
      for (std::size_t t = 0; t < count; ++t) {
        const auto [left, right] = terms[t];
        for (std::size_t j = 0; j < limbs; ++j) {
          const Word* from = right.data + (limbs - 1 - j) * right.stride;
          a[j * count + t] = V::operand(limb(left, j, i));
          if (!multiples || i == begin) {
            b[j * count + t] = V::operand(multiples ? V::all(*from) : V::load(from + i));
          }
        }
      }
      store_montgomery(modulus, out, i, limbs, [&](std::size_t c) {
        const std::size_t skipped = (c < limbs ? limbs - 1 - c : c - limbs + 1) * count;
        const Operand* x = c < limbs ? a : a + skipped;
        const Operand* y = c < limbs ? b + skipped : b;
        Wide sum;
        for (std::size_t k = 0; k + skipped < limbs * count; ++k) {
          sum.add_product(x[k], y[k]);
        }
        return sum;
      });
    }
  }
};

}  // namespace hasse::poly
