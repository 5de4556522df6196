#pragma once

// The additive FFT of Gao and Mateer (2010), which evaluates a polynomial on all of F_q, and its transpose,
// which gives power sums (Bernstein, Chou and Schwabe, "McBits", 2013).
//
// Level l twists each of 2^l polynomials so that a chosen basis element becomes 1, and splits it as
// f(x) = f0(x^2 + x) + x f1(x^2 + x). The polynomials are interleaved in one array. After m - 5 levels they
// are constants, each the value at the 32 points of a lane. Then the butterflies of level l, in place, join
// the lanes whose numbers differ in bit l.

#include "protocols/mceliece/kernels/fft_tables.hpp"

namespace hasse::mceliece {

template <class L>
class Fft {
 public:
  explicit Fft(Field field)
      : tables_(FftTables<L>::of(field)), field_(field), levels_(field.m - 5), slices_(field.q() / L::bits) {}

  [[nodiscard]] std::size_t slices() const { return slices_; }
  /// Slice i of the values, in field order.
  Sliced<L>& values(std::size_t i) { return values_[i]; }

  /// Sets the values to those of f.
  void evaluate(const Polynomial& f) {
    Coefficients<L> c{};
    deal(c.slice, c.count, f.at, field_.q() / 32);
    for (unsigned level = 0; level < levels_; ++level) {
      twist(c, level);
      for (unsigned k = levels_ - 1; k-- > level;) {
        add_quarter<2, 3>(c, k);
        add_quarter<1, 2>(c, k);
      }
    }
    for (unsigned i = 0; i < slices_; ++i) {
      values_[i].fill(
          [&](unsigned b) { return L::bit_mask(c.slice[i % c.count].plane[b], i / unsigned{c.count}); });
    }
    for (unsigned level = levels_; level-- > L::lane_bits;) {
      between_slices<false>(level);
    }
    for (std::size_t i = 0; i < slices_; i += 2) {
      within_slices<false, 0>(i);
      regroup<L::zip_low, L::zip_high>(i);
    }
  }

  /// The transpose of evaluate: each of its steps transposed, in the opposite order. Overwrites the values.
  void power_sums(Polynomial& sums) {
    for (std::size_t i = 0; i < slices_; i += 2) {
      regroup<L::even_lanes, L::odd_lanes>(i);
      within_slices<true, 0>(i);
    }
    for (unsigned level = L::lane_bits; level < levels_; ++level) {
      between_slices<true>(level);
    }
    Coefficients<L> c{};
    for (unsigned i = 0; i < slices_; ++i) {
      Sliced<L>& slice = c.slice[i % c.count];
      slice.fill([&](unsigned b) {
        return slice.plane[b] | L::parity(values_[i].plane[b]) << i / unsigned{c.count};
      });
    }
    for (unsigned level = levels_; level-- > 0;) {
      for (unsigned k = level; k + 1 < levels_; ++k) {
        add_quarter<2, 1>(c, k);
        add_quarter<3, 2>(c, k);
      }
      twist(c, level);
    }
    gather(sums.at, field_.q() / 32, c.slice, c.count);
  }

 private:
  using Vector = typename L::Vector;

  void twist(Coefficients<L>& c, unsigned level) const {
    for (std::size_t s = 0; s < c.count; ++s) {
      multiply(field_, c.slice[s], c.slice[s], tables_.twist[level].slice[s]);
    }
  }

  /// The coefficients in slice s whose index has bit k equal to `value`.
  static Vector with_bit(std::size_t s, unsigned k, std::size_t value) {
    constexpr unsigned lane_bits = __builtin_ctzll(Coefficients<L>::lanes);
    const Vector set = k < lane_bits ? L::bit_mask(L::places(s), k) : L::splat(bits_with[k - lane_bits]);
    return value != 0 ? set : ~set;
  }

  /// In each run of four quarters of length 2^k, adds one to another. Adding the fourth to the third and
  /// then the third to the second divides by (x^2 + x)^(2^k).
  template <std::size_t to, std::size_t from>
  static void add_quarter(Coefficients<L>& c, unsigned k) {
    const std::size_t flip = ((to ^ from) << k) % c.lanes;
    const auto target = static_cast<unsigned>((to << k) / c.lanes);
    const auto source = static_cast<unsigned>((from << k) / c.lanes);
    for (std::size_t s = 0; s < c.count; ++s) {
      const Vector mask = with_bit(s, k, to & 1) & with_bit(s, k + 1, to & 2);
      const Sliced<L>& other = c.slice[s ^ flip / L::count];
      const auto add = [&](unsigned b, Vector v) {
        return c.slice[s].plane[b] ^ (mask & (from > to ? v >> (source - target) : v << (target - source)));
      };
      if (flip % L::count == 0) {
        c.slice[s].fill([&](unsigned b) { return add(b, other.plane[b]); });
      } else {
        c.slice[s].fill([&](unsigned b) { return add(b, L::exchange(other.plane[b], flip % L::count)); });
      }
    }
  }

  /// f(a) = f0 + a f1 and f(a + 1) = f(a) + f1, for the points a.
  template <bool transposed>
  void butterfly(Sliced<L>& low, Sliced<L>& high, const Sliced<L>& points) const {
    if constexpr (transposed) {
      low.add(high);
      add_product(field_, high, low, points);
    } else {
      add_product(field_, low, high, points);
      high.add(low);
    }
  }

  template <bool transposed>
  void between_slices(unsigned level) {
    const std::size_t step = std::size_t{1} << (level - L::lane_bits);
    for (std::size_t first = 0; first < slices_; first += 2 * step) {
      for (std::size_t i = first; i < first + step; ++i) {  // They all have the same points.
        butterfly<transposed>(values_[i], values_[i + step], tables_.twiddle[level][first / 2]);
      }
    }
  }

  /// The levels from the top lane bit down to this one, or back, on slices i and i + 1. Each regrouping
  /// trades a bit of the lane's number for the bit that tells the two slices apart, so after level 0 one
  /// slice has the even lanes and the other the odd ones.
  template <bool transposed, unsigned level>
  void within_slices(std::size_t i) {
    if constexpr (transposed) {
      butterfly<true>(values_[i], values_[i + 1], tables_.twiddle[level][i / 2]);
      regroup<L::template low_blocks<1U << level>, L::template high_blocks<1U << level>>(i);
    }
    if constexpr (level + 1 < L::lane_bits) {
      within_slices<transposed, level + 1>(i);
    }
    if constexpr (!transposed) {
      regroup<L::template low_blocks<1U << level>, L::template high_blocks<1U << level>>(i);
      butterfly<false>(values_[i], values_[i + 1], tables_.twiddle[level][i / 2]);
    }
  }

  template <auto low, auto high>
  void regroup(std::size_t i) {
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      const Vector first = values_[i].plane[b];
      const Vector second = values_[i + 1].plane[b];
      values_[i].plane[b] = low(first, second);
      values_[i + 1].plane[b] = high(first, second);
    }
  }

  const FftTables<L>& tables_;
  Field field_;
  unsigned levels_;
  std::size_t slices_;
  Sliced<L> values_[max_q / L::bits];
};

template <class L>
void roots(Bits& out, Field field, const Polynomial& f) {
  Fft<L> fft(field);
  fft.evaluate(f);
  for (std::size_t i = 0; i < fft.slices(); ++i) {
    typename L::Vector nonzero{};
    for (const typename L::Vector plane : fft.values(i).plane) {
      nonzero |= plane;
    }
    L::store(out.word, i, ~nonzero);
  }
}

template <class L>
void inverse_squares(Values& out, Field field, const Polynomial& g) {
  Fft<L> fft(field);
  fft.evaluate(g);
  for (std::size_t i = 0; i < fft.slices(); ++i) {
    Sliced<L>& value = fft.values(i);
    multiply(field, value, value, value);
    invert(field, value);
    for (unsigned b = 0; b < max_m; ++b) {
      L::store(out.plane[b].word, i, value.plane[b]);
    }
  }
}

template <class L>
void power_sums(Polynomial& out, Field field, const Values& weight, const Bits& subset) {
  Fft<L> fft(field);
  for (std::size_t i = 0; i < fft.slices(); ++i) {
    fft.values(i).fill(
        [&](unsigned b) { return L::load(weight.plane[b].word, i) & L::load(subset.word, i); });
  }
  fft.power_sums(out);
}

}  // namespace hasse::mceliece
