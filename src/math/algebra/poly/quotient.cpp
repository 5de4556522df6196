#include "math/algebra/poly/quotient.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::poly {
namespace {

/// Up to here, n^2 products modulo each prime cost less than the two polynomial products of Barrett's
/// reduction.
constexpr std::size_t last_matrix_degree = 56;

/// 1/a modulo x^length by Newton's iteration, for a series that starts with 1.
Poly inverse_series(const Poly& a, std::size_t length) {
  if (length == 1) {
    return a.slice(0, 1);
  }
  const std::size_t known = (length + 1) / 2;
  const Poly b = inverse_series(a, known);
  const Poly error = (a.slice(0, length) * b).slice(known, length - known);
  return b - (error * b).slice(0, length - known).shifted(known);
}

}  // namespace

Quotient::Quotient(Poly modulus, const Control& control)
    : modulus_(std::move(modulus)),
      n_(modulus_.length() - 1),
      cycle_(std::max(std::bit_ceil(n_), Spectrum::shortest_cycle(field()))),
      length_(std::max(2 * n_, cycle_)),
      control_{.stop = control.stop},
      one_(modulus_.slice(n_, 1).slice(0, n_)),
      negated_tail_(-modulus_.slice(0, n_)),
      reciprocal_(field(), length_),
      negated_(field(), length_),
      product_(field(), length_),
      other_(field(), length_),
      spare_(field(), length_) {
  modulus_.trim();
  reciprocal_.transform(inverse_series(modulus_.reversed(), n_).reversed(), length_);
  if (field().degree() > 1 || n_ > last_matrix_degree) {
    negated_.transform(negated_tail_ - modulus_.slice(n_, 1).shifted(n_ % cycle_), cycle_);
    return;
  }
  std::vector<Poly> rows{negated_tail_};
  while (rows.size() < n_) {
    rows.push_back(times_x(rows.back()));
  }
  matrix_ = product_.matrix(rows);
}

Poly Quotient::times_x(const Poly& a) const {
  Poly shifted(field(), n_);
  shifted.assign(1, a);
  return a.size() < n_ ? shifted : shifted + combine({{negated_tail_, a, n_ - 1}});
}

Poly Quotient::expansion(const Poly& a) {
  return product_.multiply(product_.transform(a, length_), reciprocal_).recover(n_ - 1, n_);
}

/// By the matrix, or by Barrett's reduction. The remainder is short, so it is computed modulo x^cycle - 1.
Poly Quotient::reduce_product() {
  base::check_stop(control_);
  if (matrix_.size() > 0) {
    return product_.fold(n_, matrix_, other_);
  }
  other_.copy(product_, cycle_);
  const Poly quotient = expansion(product_.recover(n_, n_));
  return other_.add_product(product_.transform(quotient, cycle_), negated_).recover(0, n_);
}

Poly Quotient::square(const Poly& a) {
  product_.multiply(product_.transform(a, length_), product_);
  return reduce_product();
}

Poly Quotient::multiply(const Poly& a, const Poly& b) {
  if (const std::size_t length = a.length() + b.length(); length <= n_) {
    return (a.slice(0, a.length()) * b.slice(0, b.length())).slice(0, n_);
  }
  return &a == &b ? square(a) : multiply(a, spare_.transform(b, length_));
}

Poly Quotient::multiply_add(const Poly& a, const Poly& b, const Poly& c, const Poly& d) {
  if (a.length() + b.length() <= n_ && c.length() + d.length() <= n_) {
    return multiply(a, b) + multiply(c, d);
  }
  product_.multiply(product_.transform(a, length_), other_.transform(b, length_));
  product_.add_product(spare_.transform(c, length_), other_.transform(d, length_));
  return reduce_product();
}

Spectrum Quotient::prepare(const Poly& a) const {
  Spectrum spectrum(field(), length_);
  spectrum.transform(a, length_);
  return spectrum;
}

Poly Quotient::multiply(const Poly& a, const Spectrum& prepared) {
  product_.multiply(product_.transform(a, length_), prepared);
  return reduce_product();
}

Poly Quotient::power(const Poly& a, const mpz_class& exponent) {
  const std::size_t window = encoding::bit_length(exponent) < 32    ? 1
                             : encoding::bit_length(exponent) < 240 ? 4
                                                                    : 5;
  std::vector<Spectrum> odd_powers{prepare(a)};
  for (Poly last = a, a2 = square(a); odd_powers.size() < std::size_t{1} << (window - 1);) {
    last = multiply(last, a2);
    odd_powers.push_back(prepare(last));
  }
  Poly result = one_;
  for (std::size_t end = encoding::bit_length(exponent); end > 0;) {
    // The next digit is a lone zero, or the longest odd one that fits in the window.
    const std::size_t start =
        bit(exponent, end - 1) != 0 ? mpz_scan1(exponent.get_mpz_t(), end - std::min(end, window)) : end - 1;
    std::size_t digit = 0;
    for (; end > start; --end) {
      result = square(result);
      digit = 2 * digit + bit(exponent, end - 1);
    }
    if (digit != 0) {
      result = multiply(result, odd_powers[digit / 2]);
    }
  }
  return result;
}

Substitution::Substitution(Quotient& ring, const Poly& value, std::size_t uses)
    : ring_(ring), powers_{ring.one()}, giant_(ring.prepare(value)) {
  const std::size_t n = ring.degree();
  const auto blocks = static_cast<std::size_t>(std::sqrt(n / uses) + 1);
  for (Poly power = value;; power = ring.multiply(power, giant_)) {
    if (powers_.size() * blocks >= n) {
      giant_ = ring.prepare(power);
      break;
    }
    powers_.push_back(power);
  }
}

Poly Substitution::operator()(const Poly& a) const {
  const std::size_t step = powers_.size();
  Poly result(ring_.field());
  for (std::size_t block = (a.size() + step - 1) / step; block-- > 0;) {
    std::vector<Multiple> terms;
    for (std::size_t i = 0; i < step && block * step + i < a.size(); ++i) {
      terms.push_back({powers_[i], a, block * step + i});
    }
    result = result.size() == 0 ? combine(terms) : combine(terms) + ring_.multiply(result, giant_);
  }
  return result;
}

}  // namespace hasse::poly
