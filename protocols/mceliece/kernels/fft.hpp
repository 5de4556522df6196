#pragma once

// The additive FFT of Gao and Mateer (2010), which evaluates a polynomial on all of F_q, and its transpose,
// which gives power sums (Bernstein, Chou and Schwabe, "McBits", 2013).
//
// Level l twists each of 2^l polynomials so that a chosen basis element becomes 1, and splits it as
// f(x) = f0(x^2 + x) + x f1(x^2 + x). The polynomials are interleaved, a coefficient to a lane. After
// m - 5 levels they are constants, each the value at 32 points, and the lanes turn into bitsliced values.
// The butterflies have Pease's constant geometry: every level pairs the two halves of the array and zips
// them, so the same code serves every vector width.

#include "protocols/mceliece/kernels/sliced.hpp"

namespace hasse::mceliece {

template <class L>
class Fft {
 public:
  explicit Fft(const FftTables& tables)
      : tables_(tables), size_(std::size_t{1} << tables.levels), vectors_(size_ / L::count) {}

  [[nodiscard]] std::size_t vectors() const { return vectors_; }
  /// Slice i of the values, in field order.
  Sliced<L>& values(std::size_t i) { return buffers_[0][i]; }

  /// Sets the values to those of f.
  void evaluate(const Polynomial& polynomial) {
    Polynomial f = polynomial;
    for (unsigned level = 0; level < tables_.levels; ++level) {
      twist(f, level);
      for (std::size_t quarter = size_ / 4; quarter >> level != 0; quarter /= 2) {
        add_quarter(f, quarter, 2, 3);
        add_quarter(f, quarter, 1, 2);
      }
    }
    for (std::size_t i = 0; i < vectors_; ++i) {
      buffers_[tables_.levels % 2][i].spread(L::load(f.at, i));
    }
    for (unsigned level = tables_.levels; level-- > 0;) {
      butterflies(buffers_[level % 2], buffers_[(level + 1) % 2], level);
    }
  }

  /// The transpose of evaluate: each of its steps transposed, in the opposite order. Overwrites the values.
  void power_sums(Polynomial& sums) {
    for (unsigned level = 0; level < tables_.levels; ++level) {
      transposed_butterflies(buffers_[(level + 1) % 2], buffers_[level % 2], level);
    }
    for (std::size_t i = 0; i < vectors_; ++i) {
      Vector elements{};
#pragma GCC unroll 13
      for (unsigned b = 0; b < max_m; ++b) {
        elements |= L::parity(buffers_[tables_.levels % 2][i].plane[b]) << b;
      }
      L::store(sums.at, i, elements);
    }
    for (unsigned level = tables_.levels; level-- > 0;) {
      for (std::size_t quarter = std::size_t{1} << level; quarter <= size_ / 4; quarter *= 2) {
        add_quarter(sums, quarter, 2, 1);
        add_quarter(sums, quarter, 3, 2);
      }
      twist(sums, level);
    }
  }

 private:
  using Vector = typename L::Vector;

  void twist(Polynomial& f, unsigned level) const {
    for (std::size_t i = 0; i < vectors_; ++i) {
      const Vector product = carryless<L>(L::load(f.at, i), L::load(tables_.twist[level].at, i));
      L::store(f.at, i, reduce<L>(tables_.field, product));
    }
  }

  /// In each run of four quarters of this length, adds one to another. Adding the fourth to the third and
  /// then the third to the second divides by (x^2 + x)^quarter.
  void add_quarter(Polynomial& f, std::size_t quarter, std::size_t to, std::size_t from) const {
    const std::size_t flip = (to ^ from) * quarter;
    const std::size_t which = 3 * quarter;
    const std::size_t target = to * quarter;
    const Vector lanes = L::zero_mask((L::places(0) ^ L::splat(target)) & L::splat(which % L::count));
    for (std::size_t i = 0; i < vectors_; ++i) {
      if ((i & (which / L::count)) == target / L::count) {
        L::store(f.at, i, L::load(f.at, i) ^ (L::load_partners(f.at, i, flip) & lanes));
      }
    }
  }

  /// x times the points at which pair i of a level evaluates. They repeat sooner at each level.
  void twiddle(Sliced<L>& out, const Sliced<L>& x, unsigned level, std::size_t i) const {
    const std::size_t first = i & (((size_ / 2 >> level) - 1) / L::count);
    out.fill([&](unsigned b) { return L::load(tables_.twiddle[level][b], first); });
    multiply(tables_.field, out, out, x);
  }

  /// f(a) = f0 + a f1 and f(a + 1) = f(a) + f1.
  void butterflies(Sliced<L>* out, const Sliced<L>* in, unsigned level) const {
    for (std::size_t i = 0; i < vectors_ / 2; ++i) {
      const Sliced<L>& f1 = in[vectors_ / 2 + i];
      Sliced<L> product;
      twiddle(product, f1, level, i);
#pragma GCC unroll 13
      for (unsigned b = 0; b < max_m; ++b) {
        const Vector low = in[i].plane[b] ^ product.plane[b];
        const Vector high = low ^ f1.plane[b];
        out[2 * i].plane[b] = L::zip_low(low, high);
        out[2 * i + 1].plane[b] = L::zip_high(low, high);
      }
    }
  }

  void transposed_butterflies(Sliced<L>* out, const Sliced<L>* in, unsigned level) const {
    for (std::size_t i = 0; i < vectors_ / 2; ++i) {
      Sliced<L>& high = out[vectors_ / 2 + i];
#pragma GCC unroll 13
      for (unsigned b = 0; b < max_m; ++b) {
        const Vector first = in[2 * i].plane[b];
        const Vector second = in[2 * i + 1].plane[b];
        const Vector odd = L::odd_lanes(first, second);
        out[i].plane[b] = L::even_lanes(first, second) ^ odd;
        high.plane[b] = odd;
      }
      Sliced<L> product;
      twiddle(product, out[i], level, i);
      high.add(product);
    }
  }

  const FftTables& tables_;
  std::size_t size_;  ///< The number of coefficients.
  std::size_t vectors_;
  Sliced<L> buffers_[2][max_q / L::bits];
};

template <class L>
void roots(Bits& out, const FftTables& tables, const Polynomial& f) {
  Fft<L> fft(tables);
  fft.evaluate(f);
  for (std::size_t i = 0; i < fft.vectors(); ++i) {
    typename L::Vector nonzero{};
    for (const typename L::Vector plane : fft.values(i).plane) {
      nonzero |= plane;
    }
    L::store(out.word, i, ~nonzero);
  }
}

template <class L>
void inverse_squares(Values& out, const FftTables& tables, const Polynomial& g) {
  Fft<L> fft(tables);
  fft.evaluate(g);
  for (std::size_t i = 0; i < fft.vectors(); ++i) {
    Sliced<L>& value = fft.values(i);
    multiply(tables.field, value, value, value);
    invert(tables.field, value);
    for (unsigned b = 0; b < max_m; ++b) {
      L::store(out.plane[b].word, i, value.plane[b]);
    }
  }
}

template <class L>
void power_sums(Polynomial& out, const FftTables& tables, const Values& weight, const Bits& subset) {
  Fft<L> fft(tables);
  for (std::size_t i = 0; i < fft.vectors(); ++i) {
    fft.values(i).fill(
        [&](unsigned b) { return L::load(weight.plane[b].word, i) & L::load(subset.word, i); });
  }
  fft.power_sums(out);
}

}  // namespace hasse::mceliece
