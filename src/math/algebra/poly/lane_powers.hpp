#pragma once

// Powers of x modulo eight polynomials at once, one in each lane. The method is that of by_graeffe() in
// power_of_x.cpp, with schoolbook products of limbs: no lane is idle, however low the degree.

#include "crypto/field/lane_field.hpp"
#include "math/algebra/poly/kernel.hpp"

namespace hasse::poly {

/// An array here has a cache line for each limb of each coefficient, and in that line a word for each
/// polynomial. The limbs are those of the modulus's size class, with the factor L; a Field has the factor R.
struct LanePowers {
  /// A sum has at most 48 products of residues, so its reduction is below 4p.
  static constexpr std::size_t last_degree = 47;

  const field::Modulus& modulus;
  field::Words entry;  ///< L^2/R modulo p.
  field::Words exponent;
  std::size_t bits;  ///< Of the exponent.
  std::size_t degree;
  const Word* reversed;  ///< The degree + 1 coefficients of the monic f, from the top, times R.
  Word* result;          ///< The coefficients of the remainder, times R.
  Word* chain;           ///< Room for `bits` arrays of degree + 1 coefficients.
};

template <class Lanes, std::size_t N>
class LanePowerLoops {
 public:
  explicit LanePowerLoops(const LanePowers& job)
      : job_(job), n_(job.degree), lanes_(job.modulus), p_(Value::broadcast(job.modulus.p)) {}

  void run() {
    for (std::size_t j = 0; j <= n_; ++j) {
      old_[j] = lanes_.canonical(lanes_.mul(load(job_.reversed, j), Value::broadcast(job_.entry)));
    }
    const Value one = old_[0];
    for (std::size_t i = 0; i < job_.bits; ++i) {
      graeffe(link(i));
    }
    for (std::size_t t = 0; t < n_; ++t) {
      old_[t] = t == 0 ? one : Value{};
    }
    for (std::size_t i = job_.bits; i-- > 0;) {
      double_index(link(i), job_.exponent.bits(i, 1));
    }
    for (std::size_t k = 0; k < n_; ++k) {
      Sum sum{};
      for (std::size_t t = k; t < n_; ++t) {
        sum = sum + load(job_.reversed, t - k) * old_[t];
      }
      store(job_.result, k, reduced(sum));
    }
  }

 private:
  static_assert(Lanes::count == line_words);
  using Value = field::Limbs<Lanes, N>;
  using Sum = field::Limbs<Lanes, 2 * N>;

  [[gnu::always_inline]] static Value load(const Word* array, std::size_t i) {
    return Value::each([=](std::size_t j) { return Lanes::load(array + (i * N + j) * line_words); });
  }
  static void store(Word* array, std::size_t i, const Value& x) {
    for (std::size_t j = 0; j < N; ++j) {
      x[j].store(array + (i * N + j) * line_words);
    }
  }
  [[nodiscard]] Word* link(std::size_t i) const { return job_.chain + i * (n_ + 1) * N * line_words; }

  [[nodiscard, gnu::noinline]] Value reduced(const Sum& sum) const {
    const Value x = lanes_.reduction()(sum);
    const Value less = (x - lanes_.twice_p()).carried();
    return lanes_.canonical(Value::select(less.back() >> 63, x, less));
  }

  /// Stores Q(-x), and replaces Q with the V that has V(x^2) = Q(x) Q(-x).
  void graeffe(Word* mirrored) {
    for (std::size_t a = 0; a <= n_; ++a) {
      store(mirrored, a, a % 2 == 0 ? old_[a] : (p_ - old_[a]).carried());
    }
    new_[0] = old_[0];
    for (std::size_t j = 1; j <= n_; ++j) {
      Sum half{};
      for (std::size_t a = 2 * j > n_ ? 2 * j - n_ : 0; a < j; ++a) {
        half = half + load(mirrored, a) * old_[2 * j - a];
      }
      new_[j] = reduced(half + half + load(mirrored, j) * old_[j]);
    }
    std::swap(old_, new_);
  }

  /// From the terms h, h - 1, ... of the series 1/V to the terms 2h + bit, 2h + bit - 1, ... of 1/Q.
  void double_index(const Word* mirrored, std::size_t bit) {
    for (std::size_t s = 0; s < n_; ++s) {
      Sum sum{};
      for (std::size_t a = (s + bit) % 2; a <= n_; a += 2) {
        sum = sum + load(mirrored, a) * old_[(s + a - bit) / 2];
      }
      new_[s] = reduced(sum);
    }
    std::swap(old_, new_);
  }

  const LanePowers& job_;
  std::size_t n_;
  field::LaneField<Lanes, N> lanes_;
  Value p_;
  Value arrays_[2][LanePowers::last_degree + 1];
  Value* old_ = arrays_[0];
  Value* new_ = arrays_[1];
};

template <class Lanes>
void powers_in_lanes(const LanePowers& job) {
  field::with_size(job.modulus.bits,
                   [&]<class Size>(Size /*size*/) { LanePowerLoops<Lanes, Size::limbs>(job).run(); });
}

}  // namespace hasse::poly
