#pragma once

// Arithmetic for the portable ladders with no chains of carries, which compilers translate badly. Each column
// of a product is a 128-bit sum.

#include "crypto/field/word_field.hpp"

namespace hasse::field {

/// What the two classes below share: five signed limbs with room to spare, whose sums need no carry.
class FiveLimbs {
 public:
  static constexpr std::size_t lanes = 1;
  using Value = WordValue<5>;  ///< The limbs are in two's complement.
  using Mask = ct::Choice;

  [[nodiscard]] static Mask mask(const ct::Choice* choice) { return *choice; }
  [[nodiscard, gnu::always_inline]] static Value select(Mask mask, const Value& yes, Value no) {
    PortableWords::move_if<N>(mask, no.data(), yes.data());
    return no;
  }

  [[nodiscard, gnu::always_inline]] static Value add(Value x, const Value& y) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      x[i] += y[i];
    }
    return x;
  }

 protected:
  static constexpr std::size_t N = 5;

  static Value limbs(const Words& x, std::size_t bits) {
    Value value;
    for (std::size_t i = 0; i < N; ++i) {
      value[i] = x.bits(bits * i, bits);
    }
    return value;
  }
  /// The integer of limbs that are not negative, less p if it is not below p.
  static Words below(const Words& p, const Value& x, std::size_t bits) {
    Words sum{};
    for (std::size_t i = 0; i < N; ++i) {
      Words term{};
      const Wide shifted = Wide{x[i]} << bits * i % 64;
      term[bits * i / 64] = static_cast<std::uint64_t>(shifted);
      term[bits * i / 64 + 1] = static_cast<std::uint64_t>(shifted >> 64);
      sum = sum + term;
    }
    return field::select(less(sum, p), sum, sum - p);
  }

  [[gnu::always_inline]] static SignedWide times(std::uint64_t x, std::uint64_t y) {
    return SignedWide{static_cast<std::int64_t>(x)} * static_cast<std::int64_t>(y);
  }

  /// Keeps the compiler from merging a sum into a longer chain.
  [[gnu::always_inline]] static SignedWide kept_apart(SignedWide sum) {
    asm("" : "+r"(sum));
    return sum;
  }
};

/// Arithmetic modulo a p of up to 256 bits, on limbs of weight 2^52. Its Montgomery factor is 2^260.
/// Bit i of Used is 0 when limb i of p is known to be zero, as the special primes have it. With MinusOne, p
/// is -1 modulo 2^52, and a column is cleared by its own low bits.
template <unsigned Used = 0b11111, bool MinusOne = false>
class ColumnField : public FiveLimbs {
  static constexpr std::uint64_t low_bits = (std::uint64_t{1} << limb_bits) - 1;

 public:
  static bool fits(const Modulus& m) {
    const Value p = balanced(m.p);
    bool fitting = m.bits <= 256 && (!MinusOne || p[0] == ~std::uint64_t{0});
    for (std::size_t i = 0; i < N; ++i) {
      fitting = fitting && ((Used >> i & 1) != 0 || p[i] == 0);
    }
    return fitting;
  }

  /// The modulus must outlive this object.
  explicit ColumnField(const Modulus& modulus)
      : modulus_(&modulus),
        p_(balanced(modulus.p)),
        twice_p_(add(p_, p_)),
        inverse_(modulus.inverse),
        one_(constant(modulus.one)) {}

  [[nodiscard]] Value constant(const Element& x) const {
    return mul(limbs(x.montgomery, limb_bits), limbs(modulus_->to_lanes, limb_bits));
  }
  [[nodiscard]] Value load(const Element* x) const { return constant(*x); }
  void store(const Value& x, Element* out) const {
    out->montgomery = below(modulus_->p, mul(x, limbs(modulus_->one.montgomery, limb_bits)), limb_bits);
  }

  [[nodiscard, gnu::always_inline]] Value sub(Value x, const Value& y) const {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      x[i] += twice_p_[i] - y[i];
    }
    return x;
  }

  [[nodiscard, gnu::noinline]] Value mul(const Value& x, const Value& y) const {
    return by_columns([&](SignedWide& sum, std::size_t i, std::size_t j) { sum += times(x[i], y[j]); });
  }
  [[nodiscard, gnu::noinline]] Value square(const Value& x) const {
    return by_columns([&](SignedWide& sum, std::size_t i, std::size_t j) {
      if (i <= j) {
        sum += times(i == j ? x[i] : 2 * x[i], x[j]);
      }
    });
  }
  [[nodiscard, gnu::noinline]] Value product_sum(const ProductSum<Value>& term) const {
    return by_columns([&](SignedWide& sum, std::size_t i, std::size_t j) {
      sum += times(term.first.x[i], term.first.y[j]) + times(term.second.x[i], term.second.y[j]);
    });
  }
  [[nodiscard]] Value reduce(const Value& x) const { return mul(x, one_); }

 private:
  /// Limbs from -2^51 to 2^51, so that a run of ones becomes zeros.
  static Value balanced(const Words& x) {
    Value value = limbs(x, limb_bits);
    for (std::size_t i = 0; i + 1 < N; ++i) {
      const std::uint64_t carry = (value[i] + (low_bits + 1) / 2) >> limb_bits;
      value[i] -= carry << limb_bits;
      value[i + 1] += carry;
    }
    return value;
  }

  /// Montgomery's product, a column at a time. add_term(sum, i, j) adds that of limbs i and j.
  template <class AddTerm>
  [[nodiscard, gnu::always_inline]] Value by_columns(const AddTerm& add_term) const {
    Value q;
    Value result;
    SignedWide sum = 0;
    HASSE_UNROLL
    for (std::size_t column = 0; column < 2 * N - 1; ++column) {
      SignedWide own = 0;  // Apart from what the column before carries, for which it need not wait.
      const std::size_t first = column < N ? 0 : column - N + 1;
      const std::size_t last = column - first;
      HASSE_UNROLL
      for (std::size_t i = first; i <= last; ++i) {
        add_term(own, i, column - i);
      }
      HASSE_UNROLL
      for (std::size_t i = first; i <= last; ++i) {
        if (i < column && (Used >> (column - i) & 1) != 0) {
          own += times(q[i], p_[column - i]);
        }
      }
      sum += kept_apart(own);
      if (column < N && MinusOne) {
        q[column] = ct::barrier(static_cast<std::uint64_t>(sum) & low_bits);
      } else if (column < N) {
        q[column] = ct::barrier(static_cast<std::uint64_t>(sum) * inverse_ & low_bits);
        sum += times(q[column], p_[0]);
      } else {
        result[column - N] = static_cast<std::uint64_t>(sum) & low_bits;
      }
      sum >>= limb_bits;
    }
    result[N - 1] = static_cast<std::uint64_t>(sum);
    return result;
  }

  const Modulus* modulus_;
  Value p_;
  Value twice_p_;
  std::uint64_t inverse_;
  Value one_;
};

/// For the prime of secp256k1, and any other that is just below a power of 2.
using SparseColumnField = ColumnField<0b10001>;
/// For the prime of P-256.
using P256ColumnField = ColumnField<0b11011, true>;

/// Arithmetic modulo 2^255 - 19 alone, on limbs of weight 2^51 with no Montgomery factor: what passes the
/// fifth column comes back to the first, times 19. A Value may be negative, until it is stored.
class ColumnField25519 : public FiveLimbs {
  static constexpr std::size_t bits = 51;
  static constexpr std::uint64_t low_bits = (std::uint64_t{1} << bits) - 1;

 public:
  /// The modulus must outlive this object.
  explicit ColumnField25519(const Modulus& modulus) : modulus_(&modulus) {}

  [[nodiscard]] Value constant(const Element& x) const {
    using Exact = WordField<PortableWords, 4>;
    Element plain;
    Exact::store(Exact(*modulus_).mul(Exact::constant(x), Exact::constant({{{1}}})), &plain);
    return limbs(plain.montgomery, bits);
  }
  [[nodiscard]] Value load(const Element* x) const { return constant(*x); }
  void store(const Value& x, Element* out) const {
    // With 32 p added every limb is positive, and a product of such limbs is positive and below 2p.
    Value positive = x;
    const Value p = limbs(modulus_->p, bits);
    for (std::size_t i = 0; i < N; ++i) {
      positive[i] += 32 * p[i];
    }
    out->montgomery = below(modulus_->p, mul(positive, limbs(modulus_->one.montgomery, bits)), bits);
  }

  [[nodiscard, gnu::always_inline]] static Value sub(Value x, const Value& y) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      x[i] -= y[i];
    }
    return x;
  }
  [[nodiscard, gnu::noinline]] static Value mul(const Value& x, const Value& y) {
    return by_columns(
        [&](std::size_t i, std::size_t j) { return times(x[i], i + j < N ? y[j] : 19 * y[j]); });
  }
  [[nodiscard, gnu::noinline]] static Value square(const Value& x) {
    return by_columns([&](std::size_t i, std::size_t j) {
      return i > j ? 0 : times(i == j ? x[i] : 2 * x[i], i + j < N ? x[j] : 19 * x[j]);
    });
  }
  [[nodiscard]] static Value reduce(const Value& x) { return mul(x, limbs({{1}}, bits)); }

 private:
  /// Limbs up to 2^55 in size keep each column below 2^117. Those of the result are below 2^51 + 2^20.
  template <class Term>
  [[nodiscard, gnu::always_inline]] static Value by_columns(const Term& term) {
    Value result;
    SignedWide sum = 0;
    HASSE_UNROLL
    for (std::size_t column = 0; column < N; ++column) {
      SignedWide own = 0;
      HASSE_UNROLL
      for (std::size_t i = 0; i < N; ++i) {
        own += term(i, i <= column ? column - i : column + N - i);
      }
      sum += kept_apart(own);
      result[column] = static_cast<std::uint64_t>(sum) & low_bits;
      sum >>= bits;
    }
    // The last column has no factor 19, so its carry fits in a word.
    sum = times(static_cast<std::uint64_t>(sum), 19) + result[0];
    result[0] = static_cast<std::uint64_t>(sum) & low_bits;
    result[1] += static_cast<std::uint64_t>(sum >> bits);
    return result;
  }

  const Modulus* modulus_;
};

}  // namespace hasse::field
