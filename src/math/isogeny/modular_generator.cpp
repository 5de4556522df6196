// The conjugates of f are f(tau) and h((tau + k)/l) for k < l, where h is f at the cusp 0. The power sums of
// the last l are every l-th term of the powers of h. Newton's identities turn them into the coefficients of
// the polynomial, each a q-series that is then written as a polynomial in j. All this is done modulo
// word-size primes, until two more primes change nothing.

#include "math/isogeny/modular_generator.hpp"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/isogeny/modular_function.hpp"

namespace hasse::isogeny {
namespace {

using WordSeries = std::vector<ulong>;
using Double = unsigned __int128;

/// 2^20 products of residues fit in a Double.
constexpr ulong first_prime_bound = ulong{1} << 53;
constexpr std::size_t max_level_times_degree = 50000;

/// Term n of a product.
Double product_term(const WordSeries& a, const WordSeries& b, std::size_t n) {
  Double sum = 0;
  for (std::size_t i = 0; i <= n; ++i) {
    sum += Double{a[i]} * b[n - i];
  }
  return sum;
}

/// The computation modulo one prime. Series with a pole are stored from the pole on.
class ModularImage {
 public:
  ModularImage(unsigned level, const Cusps& f, const Expansion& j, ulong prime)
      : l_(level), f_(f), j_(j), degree_(f.infinity.pole + f.zero.pole), terms_(degree_ + 2) {
    nmod_init(&mod_, prime);
  }

  /// The coefficients, row after row.
  [[nodiscard]] WordSeries polynomial(const Control& control) const {
    const std::vector<WordSeries> c = symmetric_functions(power_sums(control));
    const WordSeries f = reduce(f_.infinity, terms_);
    const std::vector<WordSeries> j_powers = powers(reduce(j_, terms_), degree_);
    WordSeries rows;
    for (std::size_t k = l_ + 2; k-- > 0;) {
      WordSeries series(terms_);  // c_k - f c_(k-1), from q^-degree to q.
      for (std::size_t t = 0; k <= l_ && degree_ - pole(k) + t < terms_; ++t) {
        series[degree_ - pole(k) + t] = c[k][t];
      }
      for (std::size_t t = 0; k > 0 && f_.zero.pole - pole(k - 1) + t < terms_; ++t) {
        ulong& term = series[f_.zero.pole - pole(k - 1) + t];
        term = nmod_sub(term, reduce(product_term(f, c[k - 1], t)), mod_);
      }
      const WordSeries row = in_terms_of_j(series, j_powers);
      rows.insert(rows.end(), row.begin(), row.end());
    }
    return rows;
  }

 private:
  /// A bound on the pole of a symmetric function of degree k in the l conjugates.
  [[nodiscard]] std::size_t pole(std::size_t k) const { return k * f_.zero.pole / l_; }

  [[nodiscard]] ulong reduce(Double x) const { return static_cast<ulong>(x % mod_.n); }

  [[nodiscard]] WordSeries reduce(const Expansion& expansion, std::size_t terms) const {
    WordSeries series(terms);
    for (std::size_t i = 0; i < terms; ++i) {
      series[i] = mpz_fdiv_ui(expansion.terms[i].get_mpz_t(), mod_.n);
    }
    return series;
  }

  [[nodiscard]] std::vector<WordSeries> powers(const WordSeries& base, std::size_t last) const {
    const auto size = static_cast<slong>(base.size());
    std::vector<WordSeries> all(last + 1, WordSeries(base.size()));
    all[0][0] = 1;
    all[1] = base;
    for (std::size_t i = 2; i <= last; ++i) {
      _nmod_poly_mullow(all[i].data(), all[i / 2].data(), size, all[i - i / 2].data(), size, size, mod_);
    }
    return all;
  }

  /// Only a few terms of each power are needed, so each is a product of a baby and a giant power.
  [[nodiscard]] std::vector<WordSeries> power_sums(const Control& control) const {
    const auto step = static_cast<std::size_t>(std::sqrt(l_));
    const std::vector<WordSeries> baby = powers(reduce(f_.zero, l_ * terms_), step);
    const std::vector<WordSeries> giant = powers(baby[step], l_ / step);
    std::vector<WordSeries> sums(l_ + 1, WordSeries(terms_));
    for (std::size_t r = 1; r <= l_; ++r) {
      base::check_stop(control);
      for (std::size_t t = 0; t < terms_; ++t) {
        const std::size_t n = l_ * t + r * f_.zero.pole % l_;
        sums[r][t] = nmod_mul(l_, reduce(product_term(giant[r / step], baby[r % step], n)), mod_);
      }
    }
    return sums;
  }

  /// c_k, the coefficient of X^(l-k) in the product over the l conjugates: k c_k = -(the sum of s_i c_(k-i)).
  [[nodiscard]] std::vector<WordSeries> symmetric_functions(const std::vector<WordSeries>& s) const {
    std::vector<WordSeries> c(l_ + 1, WordSeries(terms_));
    c[0][0] = 1;
    for (std::size_t k = 1; k <= l_; ++k) {
      std::vector<Double> sum(terms_);
      for (std::size_t i = 1; i <= k; ++i) {
        const std::size_t shift = pole(k) - pole(i) - pole(k - i);
        for (std::size_t t = shift; t < terms_; ++t) {
          sum[t] += product_term(s[i], c[k - i], t - shift);
        }
      }
      const ulong factor = n_invmod(mod_.n - k, mod_.n);
      for (std::size_t t = 0; t < terms_; ++t) {
        c[k][t] = nmod_mul(reduce(sum[t]), factor, mod_);
      }
    }
    return c;
  }

  /// The terms up to the constant one determine the polynomial, and the term in q checks it.
  [[nodiscard]] WordSeries in_terms_of_j(WordSeries series, const std::vector<WordSeries>& j_powers) const {
    WordSeries row(degree_ + 1);
    for (std::size_t k = degree_ + 1; k-- > 0;) {
      row[k] = series[degree_ - k];
      _nmod_vec_scalar_addmul_nmod(&series[degree_ - k], j_powers[k].data(), static_cast<slong>(k + 2),
                                   nmod_neg(row[k], mod_), mod_);
    }
    if (series.back() != 0) {
      fail(ErrorCode::internal, "a symmetric function of level {} is no polynomial in j", l_);
    }
    return row;
  }

  std::size_t l_;
  const Cusps& f_;
  const Expansion& j_;
  std::size_t degree_;
  std::size_t terms_;
  nmod_t mod_{};
};

/// Extends residues of least absolute value modulo `modulus` to one more prime. True when none changes.
bool lift(ModularPolynomial& phi, mpz_class& modulus, const WordSeries& image, ulong prime) {
  nmod_t mod;
  nmod_init(&mod, prime);
  const ulong inverse = n_invmod(mpz_fdiv_ui(modulus.get_mpz_t(), prime), prime);
  bool stable = true;
  auto residue = image.begin();
  for (auto& row : phi) {
    for (mpz_class& c : row) {
      const ulong digit =
          nmod_mul(nmod_sub(*residue++, mpz_fdiv_ui(c.get_mpz_t(), prime), mod), inverse, mod);
      c += modulus * static_cast<slong>(digit > prime / 2 ? digit - prime : digit);
      stable = stable && digit == 0;
    }
  }
  modulus *= prime;
  return stable;
}

/// The degree in J, once the request is known to be in range.
std::size_t checked_degree(unsigned level, ModularFunction function, const Control& control) {
  if (n_is_prime(level) == 0) {
    fail(ErrorCode::invalid_argument, "the level {} is not prime", level);
  }
  if (function == ModularFunction::atkin && !has_atkin_function(level)) {
    fail(ErrorCode::invalid_argument, "there is no Atkin function of level {}: use the canonical one", level);
  }
  if (level < max_level_times_degree / 24) {
    const Cusps poles = expand(function, level, 1, control);
    if (level * (poles.infinity.pole + poles.zero.pole) <= max_level_times_degree) {
      return poles.infinity.pole + poles.zero.pole;
    }
  }
  fail(ErrorCode::gave_up,
       "the {} modular polynomial of level {} is too large to compute: the level times the degree in J may "
       "be at most {}{}",
       name(function), level, max_level_times_degree,
       function == ModularFunction::classical ? ", so the last level is 223" : "");
}

}  // namespace

ModularPolynomial compute_modular_polynomial(unsigned level, ModularFunction function,
                                             const Control& control) {
  const std::size_t degree = checked_degree(level, function, control);
  const Cusps f = expand(function, level, level * (degree + 2), control);
  const Expansion j = expand_j(degree + 2, control);

  ModularPolynomial phi(level + 2, std::vector<mpz_class>(degree + 1));
  mpz_class modulus = 1;
  std::vector<ulong> primes(base::thread_count(control), first_prime_bound);
  std::vector<WordSeries> images(primes.size());
  for (std::size_t stable = 0, used = 0; stable < 2; used += primes.size()) {
    base::report(control, {.stage = "modular polynomial", .done = static_cast<double>(used)});
    ulong last = primes.back();
    std::ranges::generate(primes, [&] { return last = n_nextprime(last, 1); });
    base::parallel_for(primes.size(), control, [&](std::size_t i, const Control& inner) {
      images[i] = ModularImage(level, f, j, primes[i]).polynomial(inner);
    });
    for (std::size_t i = 0; i < primes.size(); ++i) {
      stable = lift(phi, modulus, images[i], primes[i]) ? stable + 1 : 0;
    }
  }
  return phi;
}

}  // namespace hasse::isogeny
