#pragma once

#include "math/algebra/poly/kernel.hpp"

namespace hasse::poly {

/// Two of a lane type side by side: two chains of work in flight, or a scalar twin of a wider type.
template <class H>
struct LanePair {
  using V = LanePair;
  static constexpr std::size_t width = 2 * H::width;

  H left;
  H right;

  static V all(Word x) { return {H::all(x), H::all(x)}; }
  static V load(const Word* from) { return {H::load(from), H::load(from + H::width)}; }
  static V first_lanes(std::size_t count) {
    return {H::first_lanes(count), H::first_lanes(count > H::width ? count - H::width : 0)};
  }
  void store(Word* to) const {
    left.store(to);
    right.store(to + H::width);
  }

  /// Lane t gets from[t mod period].
  template <std::size_t period>
  static V repeat(const Word* from) {
    if constexpr (period == width) {
      return load(from);
    } else {
      return {H::template repeat<period>(from), H::template repeat<period>(from)};
    }
  }
  static void interleave(V& x, V& y) {
    H::interleave(x.left, y.left);
    H::interleave(x.right, y.right);
    cross(x, y);
  }
  static void deinterleave(V& x, V& y) {
    cross(x, y);
    H::deinterleave(x.left, y.left);
    H::deinterleave(x.right, y.right);
  }
  static void cross(V& x, V& y) {
    const H kept = x.right;
    x.right = y.left;
    y.left = kept;
  }

  V operator+(V other) const { return {left + other.left, right + other.right}; }
  V operator-(V other) const { return {left - other.left, right - other.right}; }
  V operator&(V other) const { return {left & other.left, right & other.right}; }
  V operator>>(unsigned count) const { return {left >> count, right >> count}; }
  static V min(V x, V y) { return {H::min(x.left, y.left), H::min(x.right, y.right)}; }
  static V choose(V bit, V yes, V no) {
    return {H::choose(bit.left, yes.left, no.left), H::choose(bit.right, yes.right, no.right)};
  }

  using Operand = LanePair<typename H::Operand>;
  static Operand operand(V x) { return {H::operand(x.left), H::operand(x.right)}; }
  static Operand constant(const Constant* from) { return {H::constant(from), H::constant(from)}; }
  static Operand low_product(V x, Operand y) {
    return {H::low_product(x.left, y.left), H::low_product(x.right, y.right)};
  }
  static V shoup_product(V x, V w, V quotient, V m) {
    return {H::shoup_product(x.left, w.left, quotient.left, m.left),
            H::shoup_product(x.right, w.right, quotient.right, m.right)};
  }

  struct Wide {
    typename H::Wide left;
    typename H::Wide right;
    void add(V x) {
      left.add(x.left);
      right.add(x.right);
    }
    void add_product(Operand x, Operand y) {
      left.add_product(x.left, y.left);
      right.add_product(x.right, y.right);
    }
    [[nodiscard]] V low() const { return {left.low(), right.low()}; }
    [[nodiscard]] V high() const { return {left.high(), right.high()}; }
  };
};

}  // namespace hasse::poly
