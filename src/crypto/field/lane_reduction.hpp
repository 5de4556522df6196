#pragma once

// The ways from the 2N columns of a product back to N limbs, not carried. Each divides by its factor L.

#include "crypto/field/limbs.hpp"

namespace hasse::field {

/// For any odd p, with L = 2^(52 N). The result is below t / L + p.
template <class LaneType, std::size_t N>
class MontgomeryReduction {
 public:
  using Lanes = LaneType;
  using Integer = Limbs<Lanes, N>;

  explicit MontgomeryReduction(const Modulus& modulus)
      : p_(Integer::broadcast(modulus.p)), inverse_(Lanes::broadcast(modulus.inverse)) {}

  /// L^2 / R.
  static Words to_lanes(const Modulus& modulus) { return modulus.to_lanes; }

  [[gnu::always_inline]] Integer operator()(Limbs<Lanes, 2 * N> t) const {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      clear_column(t, i);
    }
    return Integer::each([&](std::size_t i) { return t[N + i]; });
  }

  /// x / 2^52 modulo p, by one step. The result is below x / 2^52 + p.
  [[nodiscard, gnu::always_inline]] Integer over_limb(const Integer& x) const {
    auto t = Limbs<Lanes, 2 * N>::each([&](std::size_t i) { return i < N ? x[i] : Lanes{}; });
    clear_column(t, 0);
    return Integer::each([&](std::size_t i) { return t[i + 1]; });
  }

  /// Montgomery's step: adds the multiple of p that clears column i, whose carry goes to the next.
  [[gnu::always_inline]] void clear_column(Limbs<Lanes, 2 * N>& t, std::size_t i) const {
    const Lanes q = add_low(Lanes{}, t[i], inverse_);
    // Adding q p clears the low 52 bits of this column, so its carry is known without q.
    const Lanes carry = (t[i] + Lanes::broadcast(limb_mask)) >> limb_bits;
    t[i + 1] = add_low(t[i + 1], q, p_[1]) + add_high(carry, q, p_[0]);
    HASSE_UNROLL
    for (std::size_t j = 2; j <= N; ++j) {
      t[i + j] = add_high(j < N ? add_low(t[i + j], q, p_[j]) : t[i + j], q, p_[j - 1]);
    }
  }

 private:
  Integer p_;
  Lanes inverse_;
};

/// MontgomeryReduction with a shorter chain of dependent products, for an operation that has the processor to
/// itself. The low N - 2 columns are folded at once, each by its own constant, and two of Montgomery's steps
/// finish. The result is below t / L + p, but for less than 2^-48 p.
template <class LaneType, std::size_t N>
class FoldingReduction {
  static constexpr std::size_t folded = N - 2;

 public:
  using Lanes = LaneType;
  using Integer = Limbs<Lanes, N>;

  explicit FoldingReduction(const Modulus& modulus) : steps_(modulus) {
    Integer power = Integer::broadcast({{1}});
    for (std::size_t i = folded; i-- > 0;) {
      weights_[i] = power = steps_.over_limb(power).carried();
    }
  }

  static Words to_lanes(const Modulus& modulus) { return modulus.to_lanes; }

  [[gnu::always_inline]] Integer operator()(Limbs<Lanes, 2 * N> t) const {
    Limbs<Lanes, N + 1> fold{};
    HASSE_UNROLL
    for (std::size_t i = 0; i < folded; ++i) {
      t[i + 1] = t[i + 1] + (t[i] >> limb_bits);
      HASSE_UNROLL
      for (std::size_t j = 0; j < N; ++j) {
        fold[j] = add_low(fold[j], t[i], weights_[i][j]);
        fold[j + 1] = add_high(fold[j + 1], t[i], weights_[i][j]);
      }
    }
    HASSE_UNROLL
    for (std::size_t j = 0; j <= N; ++j) {
      t[folded + j] = t[folded + j] + fold[j];
    }
    steps_.clear_column(t, folded);
    steps_.clear_column(t, folded + 1);
    return Integer::each([&](std::size_t i) { return t[N + i]; });
  }

 private:
  MontgomeryReduction<Lanes, N> steps_;
  std::array<Integer, folded> weights_;  ///< 2^(-52 (folded - i)) modulo p.
};

inline constexpr Words p25519{
    {~std::uint64_t{18}, ~std::uint64_t{0}, ~std::uint64_t{0}, ~std::uint64_t{0} >> 1}};

/// For p = 2^255 - 19 alone, with L = 1. The result is below 2^255 + 2^217.
template <class LaneType>
struct Reduction25519 {
  using Lanes = LaneType;
  using Integer = Limbs<Lanes, 5>;

  explicit Reduction25519(const Modulus& /*modulus*/) {}

  /// 1 / R, where R = 2^256 = 38.
  static Words to_lanes(const Modulus& /*modulus*/) {
    return {{0x435e50d79435e50a, 0x5e50d79435e50d79, 0x50d79435e50d7943, 0x179435e50d79435e}};
  }

  [[gnu::always_inline]] Integer operator()(const Limbs<Lanes, 10>& t) const {
    Integer x;
    Lanes above{};  // What the fold of the column before gives to this one.
    HASSE_UNROLL
    for (std::size_t i = 0; i < 5; ++i) {
      x[i] = add_low(t[i], t[5 + i], wrap()) + above;
      above = add_low(add_high(Lanes{}, t[5 + i], wrap()), t[5 + i] >> limb_bits, wrap());
    }
    return fold_top(x, above);
  }

  /// The factor x times a constant below 2^32.
  [[gnu::always_inline]] static Integer scale(const Integer& x, const Lanes& small) {
    Integer product;
    Lanes above{};
    HASSE_UNROLL
    for (std::size_t i = 0; i < 5; ++i) {
      product[i] = add_low(above, x[i], small);
      above = add_high(Lanes{}, x[i], small);
    }
    return fold_top(product, above);
  }

 private:
  /// 2^260 modulo p.
  [[gnu::always_inline]] static Lanes wrap() { return Lanes::broadcast(19 << 5); }

  /// x + 2^260 above, with what lies beyond bit 255 folded in.
  [[gnu::always_inline]] static Integer fold_top(Integer x, const Lanes& above) {
    constexpr int top_bits = 255 - 4 * limb_bits;
    x[0] = add_low(add_low(x[0], above, wrap()), x[4] >> top_bits, Lanes::broadcast(19));
    x[4] = x[4] & Lanes::broadcast((std::uint64_t{1} << top_bits) - 1);
    return x;
  }
};

/// MontgomeryReduction for p = 2^521 - 1 alone, where a step needs no product. L is 2^572.
template <class LaneType>
struct Reduction521 {
  using Lanes = LaneType;
  using Integer = Limbs<Lanes, 11>;

  explicit Reduction521(const Modulus& /*modulus*/) {}

  /// L^2 / R = 2^568, which is 2^47.
  static Words to_lanes(const Modulus& /*modulus*/) { return {{std::uint64_t{1} << 47}}; }

  [[gnu::always_inline]] Integer operator()(Limbs<Lanes, 22> t) const {
    HASSE_UNROLL
    for (std::size_t i = 0; i < 11; ++i) {
      const Lanes q = t[i] & Lanes::broadcast(limb_mask);
      t[i + 1] = t[i + 1] + (t[i] >> limb_bits);
      t[i + 10] = t[i + 10] + q + q;
    }
    return Integer::each([&](std::size_t i) { return t[11 + i]; });
  }
};

/// visit<Narrow, Wide>() with the reductions for a Montgomery or Edwards curve, whose p is often 2^255 - 19:
/// on four lanes, and on eight.
template <template <std::size_t> class Lanes, class Visit>
auto with_reductions(const Modulus& modulus, const Visit& visit) {
  if (ct::declassify(equal(modulus.p, p25519), "a modulus is public")) {
    return visit.template operator()<Reduction25519<Lanes<4>>, Reduction25519<Lanes<8>>>();
  }
  return with_size(modulus.bits, [&]<class S>(S /*size*/) {
    return visit
        .template operator()<FoldingReduction<Lanes<4>, S::limbs>, MontgomeryReduction<Lanes<8>, S::limbs>>();
  });
}

}  // namespace hasse::field
