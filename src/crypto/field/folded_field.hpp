#pragma once

#include "crypto/field/word_field.hpp"

namespace hasse::field {

/// Arithmetic modulo a p that divides 2^256 - c for a small c, as those of secp256k1 and X25519 do: what
/// overflows four words folds back in, times c. A Value is any four words, with no Montgomery factor.
template <class Chains>
class FoldedField {
  using Exact = WordField<Chains, 4>;

 public:
  static constexpr std::size_t lanes = 1;
  using Value = typename Exact::Value;
  using Mask = ct::Choice;

  /// The Montgomery form of 1 is 2^256 modulo p, which is c.
  static bool fits(const Modulus& m) { return m.bits <= 256 && m.one.montgomery.bit_length_vartime() < 48; }

  explicit FoldedField(const Modulus& modulus)
      : exact_(modulus),
        r_(Exact::constant(modulus.r)),
        c_(modulus.one.montgomery[0]),
        low_word_(modulus.p[0]),
        is_short_(modulus.bits < 255) {}

  [[nodiscard]] Value constant(const Element& x) const {
    return exact_.mul(Exact::constant(x), Exact::constant({{{1}}}));
  }
  [[nodiscard]] Value load(const Element* x) const { return constant(*x); }
  void store(const Value& x, Element* out) const { Exact::store(exact_.mul(x, r_), out); }

  [[nodiscard]] static Mask mask(const ct::Choice* choice) { return *choice; }
  [[nodiscard, gnu::always_inline]] static Value select(Mask mask, const Value& yes, const Value& no) {
    return Exact::select(mask, yes, no);
  }

  // A fold that wraps around again leaves so little, or so nearly all, that the next stays in the low words.

  [[nodiscard, gnu::always_inline]] Value add(Value x, const Value& y) const {
    const Fold fold{times_c(Chains::template add<4>(x.data(), y.data()))};
    x[0] += times_c(Chains::template add<4>(x.data(), fold.data()));
    return x;
  }

  [[nodiscard, gnu::always_inline]] Value sub(Value x, const Value& y) const {
    const Fold fold{times_c(Chains::template subtract<4>(x.data(), y.data()))};
    x[0] -= times_c(Chains::template subtract<4>(x.data(), fold.data()));
    return x;
  }

  [[nodiscard, gnu::always_inline]] Value mul(const Value& x, const Value& y) const {
    Value low;
    Value high;
    Exact::multiply_wide(x, y, low, high);
    return fold_in(low, high);
  }

  [[nodiscard, gnu::always_inline]] Value square(const Value& x) const {
    if constexpr (requires { &Chains::square; }) {
      Value low;
      Value high;
      Chains::square(x.data(), low.data(), high.data());
      return fold_in(low, high);
    } else {
      return mul(x, x);
    }
  }

  [[nodiscard, gnu::noinline]] Value product_sum(const ProductSum<Value>& term) const {
    Value low;
    Value high;
    Value other;
    Exact::multiply_wide(term.first.x, term.first.y, low, high);
    std::uint64_t top = Chains::template multiply_add<4>(low.data(), high.data(), c_);
    Exact::multiply_wide(term.second.x, term.second.y, other, high);
    top += Chains::template multiply_add<4>(low.data(), high.data(), c_);
    top += Chains::template add<4>(low.data(), other.data()).bit();
    return fold_in(low, top);
  }

  [[nodiscard, gnu::always_inline]] Value scale(const Value& x, std::uint32_t small) const {
    Value low;
    const std::uint64_t top = Chains::template multiply<4>(low.data(), x.data(), small);
    return fold_in(low, top);
  }

  [[nodiscard]] static Value reduce(const Value& x) { return x; }
  /// From 255 bits, four words hold no multiple of p but 0, p, 2p and 3p, so the low word rules out nearly
  /// all.
  [[nodiscard, gnu::always_inline]] bool equal_vartime(const Value& x, const Value& y) const {
    const Value difference = sub(x, y);
    const std::uint64_t low = difference[0];
    return (is_short_ || low == 0 || low == low_word_ || low == 2 * low_word_ || low == 3 * low_word_) &&
           vanishes(difference);
  }

 private:
  using Fold = std::array<std::uint64_t, 4>;

  [[nodiscard, gnu::noinline]] bool vanishes(const Value& x) const { return exact_.mul(x, r_) == Value{}; }

  [[nodiscard, gnu::always_inline]] std::uint64_t times_c(ct::Choice carry) const {
    return carry.mask() & c_;
  }

  /// low + c high.
  [[nodiscard, gnu::always_inline]] Value fold_in(Value& low, const Value& high) const {
    return fold_in(low, Chains::template multiply_add<4>(low.data(), high.data(), c_));
  }
  [[nodiscard, gnu::always_inline]] Value fold_in(Value& low, std::uint64_t top) const {
    const Wide product = Wide{top} * c_;
    const Fold fold{static_cast<std::uint64_t>(product), static_cast<std::uint64_t>(product >> 64)};
    const std::uint64_t last = times_c(Chains::template add<4>(low.data(), fold.data()));
    const Wide bottom = (Wide{low[1]} << 64 | low[0]) + last;
    low[0] = static_cast<std::uint64_t>(bottom);
    low[1] = static_cast<std::uint64_t>(bottom >> 64);
    return low;
  }

  Exact exact_;
  Value r_;
  std::uint64_t c_;
  std::uint64_t low_word_;  ///< Of p.
  bool is_short_;
};

}  // namespace hasse::field
