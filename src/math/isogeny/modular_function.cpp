#include "math/isogeny/modular_function.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <numeric>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::isogeny {
namespace {

using Series = std::vector<mpz_class>;

/// The character of conductor 12: eta is the sum of chi(n) q^(n^2/24) over n > 0.
int chi(std::size_t n) { return std::gcd(n, 6) != 1 ? 0 : n % 12 == 1 || n % 12 == 11 ? 1 : -1; }

/// Multiplies by the product of (1 - q^(step n))^exponent over n > 0, which is sparse for exponent 1.
void multiply_by_euler(Series& series, std::size_t step, int exponent, const Control& control) {
  for (int round = 0; round < std::abs(exponent); ++round) {
    for (std::size_t count = 0; count < series.size(); ++count) {
      base::check_stop(control);
      const std::size_t i = exponent > 0 ? series.size() - 1 - count : count;
      for (std::size_t n = 5; (n * n - 1) / 24 * step <= i; n += n % 6 == 5 ? 2 : 4) {
        const mpz_class& earlier = series[i - (n * n - 1) / 24 * step];
        if (chi(n) * exponent > 0) {
          series[i] += earlier;
        } else {
          series[i] -= earlier;
        }
      }
    }
  }
}

/// The product of ((1 - q^n) / (1 - q^ln))^exponent.
Series euler_quotient(unsigned level, int exponent, std::size_t terms, const Control& control) {
  Series series(terms);
  series[0] = 1;
  multiply_by_euler(series, 1, exponent, control);
  multiply_by_euler(series, level, -exponent, control);
  return series;
}

Cusps expand_classical(unsigned level, std::size_t terms, const Control& control) {
  Cusps cusps{.infinity = {level, Series(terms)}, .zero = expand_j(terms, control)};
  for (std::size_t i = 0; i * level < terms; ++i) {
    cusps.infinity.terms[i * level] = cusps.zero.terms[i];
  }
  return cusps;
}

Cusps expand_canonical(unsigned level, std::size_t terms, const Control& control) {
  const unsigned s = canonical_exponent(level);
  const std::size_t v = s * (level - 1) / 12;
  const mpz_class scale = algebra::power(level, s);
  Series at_infinity(v);
  for (const mpz_class& term : euler_quotient(level, -2 * static_cast<int>(s), terms, control)) {
    at_infinity.emplace_back(scale * term);
  }
  return {.infinity = {0, at_infinity},
          .zero = {v, euler_quotient(level, 2 * static_cast<int>(s), terms, control)}};
}

/// T_r(g), for g = eta(tau) eta(l tau), the sum of chi(a) chi(b) q^((a^2 + l b^2)/24), and a prime r that
/// splits in Q(sqrt(-l)). Term i is that of q^(i + (l + 1 mod 24)/24).
Series hecke_image(unsigned level, std::size_t r, std::size_t terms) {
  const std::size_t end = 24 * terms;
  const std::size_t root = n_sqrtmod(r - level % r, r);
  Series image(terms);
  for (std::size_t b = 1; level * b * b < r * end; ++b) {
    const auto add_terms = [&](std::size_t a, std::size_t step, std::size_t times, std::size_t over) {
      for (; (a * a + level * b * b) * times / over < end; a += step) {
        image[(a * a + level * b * b) * times / over / 24] += chi(a) * chi(b);
      }
    };
    add_terms(1, 1, r, 1);
    add_terms(root * b % r, r, 1, r);
    if (b % r != 0) {
      add_terms(r - root * b % r, r, 1, r);
    }
  }
  return image;
}

void subtract_multiple(Series& series, const mpz_class& factor, const Series& other) {
  for (std::size_t i = 0; i < series.size(); ++i) {
    mpz_submul(series[i].get_mpz_t(), factor.get_mpz_t(), other[i].get_mpz_t());
  }
}

/// Each T_r(g)/g, with r = 1 modulo 24 / gcd(24, l + 1), is a function on X_0(l) that the Fricke involution
/// fixes and that has poles only at the cusps. This finds the combination with the least pole, and makes it
/// unique: no constant term, no common factor, a positive leading term.
Cusps expand_atkin(unsigned level, std::size_t terms, const Control& control) {
  const std::size_t order = (level + 1) / 24;  // Of g.
  const std::size_t modulus = 24 / std::gcd(24U, level + 1);
  std::vector<Series> echelon(order);
  std::size_t r = 3;
  for (std::size_t images = 0; images < 3 * order + 8; ++images) {
    do {
      r = n_nextprime(r, 1);
    } while (r % modulus != 1 % modulus || n_jacobi(-static_cast<slong>(level), r) != 1);
    base::check_stop(control);
    Series row = hecke_image(level, r, order + std::max(terms, order + 1));
    for (std::size_t i = 0; i < order && !row.empty(); ++i) {
      while (!row.empty() && row[i] != 0) {  // Euclid's algorithm on term i of two rows.
        row.swap(echelon[i]);
        if (!row.empty()) {
          subtract_multiple(row, row[i] / echelon[i][i], echelon[i]);
        }
      }
    }
  }
  const auto last =
      std::find_if(echelon.rbegin(), echelon.rend(), [](const Series& s) { return !s.empty(); });
  if (last == echelon.rend()) {
    fail(ErrorCode::internal, "found no Atkin function of level {}", level);
  }
  const auto pole = static_cast<std::size_t>(last - echelon.rbegin()) + 1;
  Series f(last->begin() + static_cast<std::ptrdiff_t>(order - pole), last->end());
  multiply_by_euler(f, 1, -1, control);
  multiply_by_euler(f, level, -1, control);
  f[pole] = 0;
  mpz_class content;
  for (const mpz_class& term : f) {
    content = gcd(content, term);
  }
  content *= sgn(f[0]);
  for (mpz_class& term : f) {
    term /= content;
  }
  return {.infinity = {pole, f}, .zero = {pole, f}};
}

}  // namespace

unsigned canonical_exponent(unsigned level) { return 12 / std::gcd(12U, level - 1); }

// At the other levels g is an eigenform of every such T_r.
bool has_atkin_function(unsigned level) {
  return level >= 29 && level != 37 && level != 43 && level != 67 && level != 163;
}

Cusps expand(ModularFunction function, unsigned level, std::size_t terms, const Control& control) {
  return function == ModularFunction::classical   ? expand_classical(level, terms, control)
         : function == ModularFunction::canonical ? expand_canonical(level, terms, control)
                                                  : expand_atkin(level, terms, control);
}

/// 691 j = 691 E_12 / Delta + 432000, and 691 E_12 = 691 + 65520 (the sum of sigma_11(n) q^n).
Expansion expand_j(std::size_t terms, const Control& control) {
  Series j(std::max<std::size_t>(terms, 2));
  j[0] = 691;
  for (std::size_t d = 1; d < j.size(); ++d) {
    const mpz_class power = algebra::power(d, 11);
    for (std::size_t n = d; n < j.size(); n += d) {
      j[n] += 65520 * power;
    }
  }
  multiply_by_euler(j, 1, -24, control);
  j[1] += 432000;
  for (mpz_class& term : j) {
    term /= 691;
  }
  return {1, j};
}

}  // namespace hasse::isogeny
