#pragma once

// What inner loops are written against: a WordField, FoldedField, ColumnField, LaneField or SpreadField of a
// Modulus. A Value holds one residue in each of `lanes` lanes, and every operation is constant time.
//
// Values need not be fully reduced. Say that x has bound B when x < B p. Formulas keep to these rules:
//
//   load, constant   give bound 9/8
//   add(x, y)        gives Bx + By
//   sub(x, y)        needs By <= 2, and gives Bx + 2
//   mul(x, y)        gives 1 + Bx By / 16; so does square
//   reduce(x)        gives 1 + Bx / 16; so does shrink
//   and no bound ever passes 16.
//
// tests/crypto/group/bounds_test.cpp runs the ladders on the bounds alone, to prove that they do.

#include <array>
#include <concepts>

#include "crypto/field/modulus.hpp"

namespace hasse::field {

template <class F>
concept Arithmetic = requires(const F f, typename F::Value x, Element* elements, const ct::Choice* choices) {
  { f.load(elements) } -> std::same_as<typename F::Value>;       // One Element for each lane.
  { f.constant(*elements) } -> std::same_as<typename F::Value>;  // The same in every lane.
  f.store(x, elements);
  f.add(x, x);
  f.sub(x, x);
  f.mul(x, x);
  f.square(x);
  f.reduce(x);
  F::select(F::mask(choices), x, x);  // One Choice for each lane.
};

/// An Arithmetic that can hold four residues side by side: a SpreadField.
template <class F>
concept Packing = Arithmetic<F> && requires { typename F::Packed; };

template <class Value>
struct Product {
  const Value& x;
  const Value& y;
};
template <class Value>
Product(const Value&, const Value&) -> Product<Value>;

/// A Product whose y is a public constant.
template <class Value>
struct Scaled : Product<Value> {
  std::uint32_t
      small;  ///< y, if it fits here, and otherwise 0. Some fields scale() by it for less than a product.
};

template <class Value>
struct Square {
  const Value& x;
  const Value& y = x;
};
template <class Value>
Square(const Value&) -> Square<Value>;

/// x y + u v, for which some fields reduce only once. Its bound is at most that of the sum of two products.
template <class Value>
struct ProductSum {
  Product<Value> first, second;
};

template <Arithmetic F>
[[gnu::always_inline]] inline auto evaluate(const F& f, const Product<typename F::Value>& term) {
  return f.mul(term.x, term.y);
}
template <Arithmetic F>
[[gnu::always_inline]] inline auto evaluate(const F& f, const Scaled<typename F::Value>& term) {
  if constexpr (requires { f.scale(term.x, term.small); }) {
    if (term.small != 0) {
      return f.scale(term.x, term.small);
    }
  }
  return f.mul(term.x, term.y);
}
template <Arithmetic F>
[[gnu::always_inline]] inline auto evaluate(const F& f, const Square<typename F::Value>& term) {
  return f.square(term.x);
}
template <Arithmetic F>
[[gnu::always_inline]] inline auto evaluate(const F& f, const ProductSum<typename F::Value>& term) {
  if constexpr (requires { f.product_sum(term); }) {
    return f.product_sum(term);
  } else {
    return f.add(evaluate(f, term.first), evaluate(f, term.second));
  }
}

/// The values of up to four independent terms. A SpreadField computes them all at once, and takes no
/// ProductSum.
template <Arithmetic F, class... Terms>
[[gnu::always_inline]] inline std::array<typename F::Value, sizeof...(Terms)> layer(const F& f,
                                                                                    const Terms&... terms) {
  if constexpr (requires { f.layer(terms...); }) {
    return f.layer(terms...);
  } else {
    return {evaluate(f, terms)...};
  }
}

/// reduce(x) times a unit that depends on the field alone, which is as good for the homogeneous coordinates
/// of a point, and may cost less.
template <Arithmetic F>
[[gnu::always_inline]] inline typename F::Value shrink(const F& f, const typename F::Value& x) {
  if constexpr (requires { f.shrink(x); }) {
    return f.shrink(x);
  } else {
    return f.reduce(x);
  }
}

/// The mask of the lanes whose number is `wanted`. The numbers are below 2^63.
template <Arithmetic F>
[[gnu::always_inline]] inline typename F::Mask mask_where(const std::array<std::uint64_t, F::lanes>& numbers,
                                                          std::uint64_t wanted) {
  using Mask = typename F::Mask;
  if constexpr (F::lanes == 1) {
    const ct::Choice choice = ct::equal(numbers[0], wanted);
    return F::mask(&choice);
  } else {
    return ((Mask::load(numbers.data()) ^ Mask::broadcast(wanted)) - Mask::broadcast(1)) >> 63;
  }
}

/// Exchanges x and y in the lanes where the mask is set.
template <Arithmetic F>
[[gnu::always_inline]] inline void swap_if(const typename F::Mask& mask, typename F::Value& x,
                                           typename F::Value& y) {
  const typename F::Value old_x = x;
  x = F::select(mask, y, x);
  y = F::select(mask, old_x, y);
}

}  // namespace hasse::field
