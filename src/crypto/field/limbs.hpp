#pragma once

#include <array>

#include "crypto/field/modulus.hpp"
#include "crypto/field/unroll.hpp"

namespace hasse::field {

inline constexpr std::uint64_t limb_mask = (std::uint64_t{1} << limb_bits) - 1;

/// An integer in each lane, as N limbs of weight 2^52, lowest first. Limbs are signed and may overflow
/// their 52 bits until carried(); only integers that are carried, or taken as_factor(), can be multiplied.
template <class Lanes, std::size_t N>
struct Limbs : std::array<Lanes, N> {
  template <class Limb>
  [[gnu::always_inline]] static Limbs each(const Limb& limb) {
    Limbs result;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      result[i] = limb(i);
    }
    return result;
  }

  /// word_of(lane) gives the integer of a lane.
  template <class WordsOf>
  static Limbs gather(const WordsOf& words_of) {
    std::array<std::array<std::uint64_t, Lanes::count>, N> limbs;
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      const Words& x = words_of(lane);
      HASSE_UNROLL
      for (std::size_t i = 0; i < N; ++i) {
        limbs[i][lane] = x.bits(limb_bits * i, limb_bits);
      }
    }
    return each([&](std::size_t i) { return Lanes::load(limbs[i].data()); });
  }
  static Limbs broadcast(const Words& x) {
    return each([&](std::size_t i) { return Lanes::broadcast(x.bits(limb_bits * i, limb_bits)); });
  }

  /// The integers must be carried, and fit in Words.
  void scatter(Element* out) const {
    std::array<std::array<std::uint64_t, Lanes::count>, N> limbs;
    for (std::size_t i = 0; i < N; ++i) {
      (*this)[i].store(limbs[i].data());
    }
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      Words& x = out[lane].montgomery = {};
      HASSE_UNROLL
      for (std::size_t i = 0; i < N; ++i) {
        const std::size_t position = limb_bits * i;
        x[position / 64] |= limbs[i][lane] << position % 64;
        if (position / 64 + 1 < max_words) {
          x[position / 64 + 1] |= limbs[i][lane] >> 1 >> (63 - position % 64);
        }
      }
    }
  }

  [[gnu::always_inline]] friend Limbs operator+(const Limbs& x, const Limbs& y) {
    return each([&](std::size_t i) { return x[i] + y[i]; });
  }
  [[gnu::always_inline]] friend Limbs operator-(const Limbs& x, const Limbs& y) {
    return each([&](std::size_t i) { return x[i] - y[i]; });
  }
  /// The mask is all ones in the lanes that take `yes`, and zero in the others.
  [[gnu::always_inline]] static Limbs select(const Lanes& mask, const Limbs& yes, const Limbs& no) {
    return each([&](std::size_t i) { return no[i] ^ (mask & (yes[i] ^ no[i])); });
  }

  /// The same integers in the low 52 bits of each limb, which is all that a product reads.
  [[nodiscard, gnu::always_inline]] Limbs as_factor() const {
    Limbs x = *this;
    HASSE_UNROLL
    for (std::size_t i = 0; i + 1 < N; ++i) {
      x[i + 1] = x[i + 1] + (x[i] >> limb_bits);
    }
    return x;
  }

  /// The same integers with all limbs but the top one in [0, 2^52). The top one has the sign.
  [[nodiscard, gnu::always_inline]] Limbs carried() const {
    const Limbs x = as_factor();
    return each([&](std::size_t i) { return i + 1 < N ? x[i] & Lanes::broadcast(limb_mask) : x[i]; });
  }

  /// The 2N columns of a product, not carried.
  [[gnu::always_inline]] friend Limbs<Lanes, 2 * N> operator*(const Limbs& x, const Limbs& y) {
    return multiply_add({}, x, y);
  }
  /// The columns t, with those of a product added.
  [[gnu::always_inline]] friend Limbs<Lanes, 2 * N> multiply_add(Limbs<Lanes, 2 * N> t, const Limbs& x,
                                                                 const Limbs& y) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      HASSE_UNROLL
      for (std::size_t j = 0; j < N; ++j) {
        t[i + j] = add_low(t[i + j], x[i], y[j]);
        t[i + j + 1] = add_high(t[i + j + 1], x[i], y[j]);
      }
    }
    return t;
  }

  /// The same product with shorter chains: low and high halves have accumulators of their own, and limbs are
  /// taken in the order in which a carry reaches them.
  [[nodiscard, gnu::always_inline]] Limbs<Lanes, 2 * N> times_promptly(const Limbs& y) const {
    const Limbs& x = *this;
    Limbs<Lanes, 2 * N> low{};
    Limbs<Lanes, 2 * N> high{};
    HASSE_UNROLL
    for (std::size_t top = 0; top < N; ++top) {
      HASSE_UNROLL
      for (std::size_t k = 0; k <= 2 * top; ++k) {
        const std::size_t i = k % 2 == 0 ? top : k / 2;
        const std::size_t j = k % 2 == 0 ? k / 2 : top;
        low[i + j] = add_low(low[i + j], x[i], y[j]);
        high[i + j + 1] = add_high(high[i + j + 1], x[i], y[j]);
      }
    }
    return low + high;
  }

  [[nodiscard, gnu::always_inline]] Limbs<Lanes, 2 * N> squared() const {
    const Limbs& x = *this;
    Limbs<Lanes, 2 * N> t{};
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      HASSE_UNROLL
      for (std::size_t j = i + 1; j < N; ++j) {
        t[i + j] = add_low(t[i + j], x[i], x[j]);
        t[i + j + 1] = add_high(t[i + j + 1], x[i], x[j]);
      }
      // These two columns have all their cross terms now.
      t[2 * i] = add_low(t[2 * i] + t[2 * i], x[i], x[i]);
      t[2 * i + 1] = add_high(t[2 * i + 1] + t[2 * i + 1], x[i], x[i]);
    }
    return t;
  }
};

}  // namespace hasse::field
