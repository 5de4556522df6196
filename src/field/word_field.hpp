#pragma once

#include "field/arithmetic.hpp"
#include "field/unroll.hpp"

namespace hasse::field {

/// Montgomery arithmetic on N 64-bit words, with the carry chains of PortableWords or AdxWords.
/// There is one lane, and its values are always fully reduced.
template <class Chains, std::size_t N>
class WordField {
 public:
  static constexpr std::size_t lanes = 1;
  using Value = std::array<std::uint64_t, N>;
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
  [[nodiscard, gnu::always_inline]] static Value select(Mask mask, const Value& yes, const Value& no) {
    Value result;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      // The barrier also keeps words out of vector registers, where they are slow to reach.
      result[i] = ct::barrier(ct::select(mask, yes[i], no[i]));
    }
    return result;
  }

  [[nodiscard, gnu::always_inline]] Value add(Value x, const Value& y) const {
    const std::uint64_t top = Chains::template add<N>(x.data(), y.data());
    return below_p(x, top);
  }

  [[nodiscard, gnu::always_inline]] Value sub(Value x, const Value& y) const {
    const auto negative = ct::Choice::from_bit(Chains::template subtract<N>(x.data(), y.data()));
    Chains::template add<N>(x.data(), select(negative, constant({modulus_->p}), {}).data());
    return x;
  }

  /// x y / R, by Montgomery's method with a reduction after each row. One factor may be any N words.
  [[nodiscard, gnu::noinline]] Value mul(const Value& x, const Value& y) const {
    Value t{};
    std::uint64_t top = 0;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      const std::uint64_t product_carry = Chains::template multiply_add<N>(t.data(), x.data(), y[i]);
      const std::uint64_t reduction_carry =
          Chains::template multiply_add<N>(t.data(), modulus_->p.data(), t[0] * modulus_->inverse);
      HASSE_UNROLL
      for (std::size_t j = 1; j < N; ++j) {
        t[j - 1] = t[j];
      }
      t[N - 1] = top;
      top = Chains::template add<1>(&t[N - 1], &product_carry);
      top += Chains::template add<1>(&t[N - 1], &reduction_carry);
    }
    return below_p(t, top);
  }

  [[nodiscard]] Value square(const Value& x) const { return mul(x, x); }
  [[nodiscard]] static Value reduce(const Value& x) { return x; }

 private:
  /// x + top R, which is below 2p, modulo p.
  [[nodiscard, gnu::always_inline]] Value below_p(const Value& x, std::uint64_t top) const {
    Value difference = x;
    const std::uint64_t borrow = Chains::template subtract<N>(difference.data(), modulus_->p.data());
    return select(ct::Choice::from_bit(borrow ^ top), x, difference);
  }

  const Modulus* modulus_;
};

}  // namespace hasse::field
