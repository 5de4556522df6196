// The points of curves: bounds and zeta functions.

#include <hasse/code_bounds.hpp>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/codes/linear/field.hpp"
#include "math/quadratic/discriminant.hpp"

namespace hasse::codes {
namespace {

using algebra::is_square;

constexpr std::size_t max_zeta_degree = 1024;

/// N_q(2), by Serre (1983). m is the floor of 2 sqrt(q).
mpz_class most_points_in_genus_2(const mpz_class& q, std::uint32_t p, const mpz_class& m) {
  if (q == 4 || q == 9) {
    return q == 4 ? 10 : 20;
  }
  // The three squares say that q is x^2 + 1, x^2 + x + 1 or x^2 + x + 2.
  const bool special =
      !is_square(q) && (m % p == 0 || is_square(q - 1) || is_square(4 * q - 3) || is_square(4 * q - 7));
  if (!special) {
    return q + 1 + 2 * m;
  }
  // Whether 2 sqrt(q) - m exceeds (sqrt(5) - 1) / 2, with the roots squared away.
  const mpz_class square = (2 * m - 1) * (2 * m - 1);
  const mpz_class slack = 16 * q - square - 5;
  return q + 2 * m - (slack > 0 && slack * slack > 20 * square ? 0 : 1);
}

void check_degree(std::size_t degree) {
  if (degree > max_zeta_degree) {
    fail(ErrorCode::invalid_argument, "a zeta function counts up to degree {}, not {}", max_zeta_degree,
         degree);
  }
}

}  // namespace

PointBounds point_bounds(std::uint32_t q, std::uint32_t genus) {
  const auto [p, exponent] = prime_power(q);
  const mpz_class size = q;
  const mpz_class m = sqrt(4 * size);
  PointBounds bounds{size + 1 + sqrt(4 * size * genus * genus), size + 1 + genus * m, std::nullopt};
  if (genus < 2) {
    // Waterhouse (1969): when no supersingular curve has the trace -m, p must not divide it.
    bounds.maximum = bounds.serre - (genus == 1 && exponent % 2 == 1 && exponent > 1 && m % p == 0 ? 1 : 0);
  } else if (genus == 2) {
    bounds.maximum = most_points_in_genus_2(size, p, m);
  }
  return bounds;
}

// A curve on Serre's bound has a Jacobian isogenous to E^3, where E has the trace -m. When E is ordinary with
// a maximal order of discriminant d, those Jacobians and their twists are the indecomposable unimodular
// hermitian modules of rank 3 (Serre), which exist for all but four d (Hoffmann). The deviation 3m - 3 is
// Lauter's.
Genus3Bounds genus_3_bounds(std::uint32_t q) {
  const std::uint32_t p = prime_power(q).p;
  const mpz_class size = q;
  const mpz_class m = sqrt(4 * size);
  const std::int64_t d = mpz_class(m * m - 4 * size).get_si();
  const bool applies = m % p != 0 && quadratic::is_fundamental(d);
  const bool has_module = d != -3 && d != -4 && d != -8 && d != -11;
  Genus3Bounds bounds{size + 1 + 3 * m - (applies && !has_module ? 1 : 0),
                      3 * m - (applies && has_module ? 0 : 3), std::nullopt};
  bounds.at_most = std::min(bounds.at_most, oesterle_bound(q, 3).points);
  if (bounds.deviation > size + 1) {
    bounds.at_least = size + 1 + bounds.deviation;
  }
  return bounds;
}

double drinfeld_vladut_bound(std::uint32_t q) {
  prime_power(q);
  return std::sqrt(q) - 1;
}

// Newton's identities, k a_k = sum s_i a_(k-i) with s_i = N_i - q^i - 1, give half of L, and its symmetry the
// rest.
ZetaFunction::ZetaFunction(std::uint32_t q, const std::vector<mpz_class>& counts) : q_(q), numerator_{1} {
  prime_power(q);
  const std::size_t g = counts.size();
  check_degree(2 * g);
  std::vector<mpz_class> powers{1};
  while (powers.size() <= 2 * g) {
    powers.emplace_back(powers.back() * q);
  }
  for (std::size_t k = 1; k <= g; ++k) {
    mpz_class sum = 0;
    for (std::size_t i = 1; i <= k; ++i) {
      sum += (counts[i - 1] - powers[i] - 1) * numerator_[k - i];
    }
    if (sum % k != 0) {
      fail(ErrorCode::invalid_argument, "no curve has these counts: coefficient {} of L is not an integer",
           k);
    }
    numerator_.emplace_back(sum / k);
  }
  for (std::size_t k = 1; k <= g; ++k) {
    numerator_.emplace_back(numerator_[g - k] * powers[k]);
  }
  const std::vector<mpz_class> all = this->counts(2 * g);
  for (std::size_t k = 1; k <= 2 * g; ++k) {
    const mpz_class deviation = all[k - 1] - powers[k] - 1;
    if (all[k - 1] < 0 || deviation * deviation > 4 * g * g * powers[k]) {
      fail(ErrorCode::invalid_argument, "no curve of genus {} has {} points over the extension of degree {}",
           g, all[k - 1], k);
    }
  }
}

mpz_class ZetaFunction::class_number() const {
  mpz_class sum = 0;
  for (const mpz_class& a : numerator_) {
    sum += a;
  }
  return sum;
}

std::vector<mpz_class> ZetaFunction::counts(std::size_t degree) const {
  check_degree(degree);
  std::vector<mpz_class> s(degree + 1);
  std::vector<mpz_class> result;
  mpz_class power = 1;
  for (std::size_t k = 1; k <= degree; ++k) {
    s[k] = k < numerator_.size() ? mpz_class(k * numerator_[k]) : mpz_class(0);
    for (std::size_t i = 1; i < k && i < numerator_.size(); ++i) {
      s[k] -= numerator_[i] * s[k - i];
    }
    power *= q_;
    result.emplace_back(power + 1 + s[k]);
  }
  return result;
}

}  // namespace hasse::codes
