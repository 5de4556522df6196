#pragma once

#include "math/algebra/poly/kernel.hpp"

namespace hasse::poly {

/// The lane type of one word.
struct ScalarLane {
  using V = ScalarLane;
  using Double = unsigned __int128;
  static constexpr std::size_t width = 1;

  Word word;

  static V all(Word x) { return {x}; }
  static V load(const Word* from) { return {*from}; }
  /// All ones in the first `count` lanes, and zero in the rest.
  static V first_lanes(std::size_t count) { return {count > 0 ? ~Word{0} : 0}; }
  void store(Word* to) const { *to = word; }

  /// x and y become the sequence x0, y0, x1, y1 and so on, or are taken out of it.
  static void interleave(V& /*x*/, V& /*y*/) {}
  static void deinterleave(V& /*x*/, V& /*y*/) {}

  V operator+(V other) const { return {word + other.word}; }
  V operator-(V other) const { return {word - other.word}; }
  V operator&(V other) const { return {word & other.word}; }
  V operator>>(unsigned count) const { return {word >> count}; }
  static V min(V x, V y) { return {x.word < y.word ? x.word : y.word}; }
  /// `bit` is 0 or 1.
  static V choose(V bit, V yes, V no) { return {no.word ^ ((yes.word ^ no.word) & -bit.word)}; }

  /// A limb in the form that products take.
  using Operand = V;
  static Operand operand(V x) { return x; }
  static Operand constant(const Constant* from) { return {*from}; }
  /// x y modulo 2^52.
  static Operand low_product(V x, Operand y) { return {x.word * y.word & limb_mask}; }
  /// x w modulo m and below 2m, for x below 2^52.
  static V shoup_product(V x, V w, V quotient, V m) {
    const auto q = static_cast<Word>(Double{x.word} * (quotient.word << (64 - limb_bits)) >> 64);
    return {x.word * w.word - q * m.word};
  }

  /// A sum of up to 2000 products of limbs.
  struct Wide {
    Double sum = 0;
    void add(V x) { sum += x.word; }
    void add_product(Operand x, Operand y) { sum += Double{x.word} * y.word; }
    /// Equal to the sum modulo 2^52.
    [[nodiscard]] V low() const { return {static_cast<Word>(sum)}; }
    /// The sum divided by 2^52.
    [[nodiscard]] V high() const { return {static_cast<Word>(sum >> limb_bits)}; }
  };
};

}  // namespace hasse::poly
