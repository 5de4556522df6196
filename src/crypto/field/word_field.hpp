#pragma once

#include "crypto/field/arithmetic.hpp"
#include "crypto/field/prime_shapes.hpp"
#include "crypto/field/unroll.hpp"

namespace hasse::field {

/// N words that are copied one by one, as they were stored: a wider load would stall.
template <std::size_t N>
struct WordValue : std::array<std::uint64_t, N> {
  WordValue() = default;
  [[gnu::always_inline]] WordValue(const WordValue& other) { *this = other; }
  [[gnu::always_inline]] WordValue& operator=(
      const WordValue& other) {  // NOLINT(bugprone-unhandled-self-assignment)
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      (*this)[i] = other[i];
    }
    return *this;
  }
  ~WordValue() = default;
};

/// Montgomery arithmetic on N 64-bit words, with the carry chains of PortableWords or AdxWords.
/// There is one lane, and its values are always fully reduced.
template <class Chains, std::size_t N, class Shape = AnyShape>
class WordField {
 public:
  static constexpr std::size_t lanes = 1;
  static constexpr std::size_t words = N;
  using Value = WordValue<N>;
  using Mask = ct::Choice;

  /// N must be the word count of the modulus's size class, and the modulus must outlive this object.
  explicit WordField(const Modulus& modulus) : modulus_(&modulus) {}

  [[nodiscard]] static Value constant(const Element& x) {
    Value value;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      value[i] = x.montgomery[i];
    }
    return value;
  }
  [[nodiscard]] static Value load(const Element* x) { return constant(*x); }
  static void store(const Value& x, Element* out) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < max_words; ++i) {
      out->montgomery[i] = i < N ? x[i] : 0;
    }
  }

  [[nodiscard]] static Mask mask(const ct::Choice* choice) { return *choice; }
  [[nodiscard, gnu::always_inline]] static Value select(Mask mask, const Value& yes, Value no) {
    Chains::template move_if<N>(mask, no.data(), yes.data());
    return no;
  }

  [[nodiscard, gnu::always_inline]] Value add(Value x, const Value& y) const {
    const ct::Choice carry = Chains::template add<N>(x.data(), y.data());
    Value difference = x;
    const ct::Choice borrow = Chains::template subtract<N>(difference.data(), modulus_->p.data());
    return select(carry ^ borrow, x, difference);
  }

  [[nodiscard, gnu::always_inline]] Value sub(Value x, const Value& y) const {
    const ct::Choice negative = Chains::template subtract<N>(x.data(), y.data());
    Value correction;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      correction[i] = modulus_->p[i] & negative.mask();
    }
    Chains::template add<N>(x.data(), correction.data());
    return x;
  }

  /// x y = low + high R.
  [[gnu::always_inline]] static void multiply_wide(const Value& x, const Value& y, Value& low, Value& high) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      const std::uint64_t top = i == 0 ? Chains::template multiply<N>(high.data(), x.data(), y[i])
                                       : Chains::template multiply_add<N>(high.data(), x.data(), y[i]);
      low[i] = shift_down(high, top);
    }
  }

  /// x y / R, by Montgomery's method. One factor may be any N words.
  [[nodiscard, gnu::always_inline]] Value mul(const Value& x, const Value& y) const {
    // With more words, the call is a small part of the time, and inlining only makes the code long.
    if constexpr (N == 4 && Chains::inlines_well) {
      return product(x, y);
    } else {
      return product_by_call(x, y);
    }
  }

  [[nodiscard, gnu::always_inline]] Value square(const Value& x) const { return mul(x, x); }
  [[nodiscard, gnu::noinline]] Value product_sum(const ProductSum<Value>& term) const {
    Value low;
    Value high;
    Value other_low;
    Value other_high;
    multiply_wide(term.first.x, term.first.y, low, high);
    multiply_wide(term.second.x, term.second.y, other_low, other_high);
    // A high half is below p - 1, so it has room for the carry.
    const std::array<std::uint64_t, N> carry{Chains::template add<N>(low.data(), other_low.data()).bit()};
    Chains::template add<N>(high.data(), carry.data());
    return over_r(low, add(high, other_high));
  }
  [[nodiscard]] static Value reduce(const Value& x) { return x; }
  [[nodiscard]] static bool equal_vartime(const Value& x, const Value& y) { return x[0] == y[0] && x == y; }

 private:
  [[nodiscard, gnu::always_inline]] Value product(const Value& x, const Value& y) const {
    Value low;
    Value high;
    multiply_wide(x, y, low, high);
    return over_r(low, high);
  }

  /// (low + high R) / R, where high is below p.
  [[nodiscard, gnu::always_inline]] Value over_r(Value& low, const Value& high) const {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      Shape::template divide_by_word<Chains>(low, *modulus_);
    }
    return add(low, high);  // Now low <= p.
  }

  [[nodiscard, gnu::noinline]] Value product_by_call(const Value& x, const Value& y) const {
    return product(x, y);
  }

  const Modulus* modulus_;
};

}  // namespace hasse::field
