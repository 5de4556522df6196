#pragma once

// Real numbers as balls, which hold the true value whatever the working precision.

#include <hasse/polynomial.hpp>

#include <functional>

#include "math/algebra/flint.hpp"

namespace hasse::rational {

/// A ball with its working precision. A result takes that of its left operand.
class Real {
 public:
  Real(const mpq_class& x, slong precision);
  [[nodiscard]] static Real from_ball(const arb_struct* x, slong precision);

  [[nodiscard]] const arb_struct* get() const { return ball_; }
  [[nodiscard]] arb_struct* get() { return ball_; }
  [[nodiscard]] bool is_right_to(unsigned bits) const { return arb_rel_accuracy_bits(ball_) > bits; }
  [[nodiscard]] mpf_class midpoint(unsigned bits) const;
  /// The integer nearest to 2^shift times the midpoint.
  [[nodiscard]] mpz_class rounded(slong shift) const;

  /// The result of a function of Arb's, such as arb_sqrt or arb_agm.
  [[nodiscard]] Real apply(void (*function)(arb_struct*, const arb_struct*, slong)) const;
  [[nodiscard]] Real apply(void (*function)(arb_struct*, const arb_struct*, const arb_struct*, slong),
                           const Real& y) const;

  friend Real operator+(const Real& x, const Real& y) { return x.apply(arb_add, y); }
  friend Real operator-(const Real& x, const Real& y) { return x.apply(arb_sub, y); }
  friend Real operator*(const Real& x, const Real& y) { return x.apply(arb_mul, y); }
  friend Real operator/(const Real& x, const Real& y) { return x.apply(arb_div, y); }
  friend Real operator*(long k, const Real& x) { return x * Real(k, x.precision_); }

 private:
  algebra::Arb ball_;
  slong precision_;
};

/// Calls attempt(precision) with a precision that starts a little above `bits` and doubles, until it returns
/// true.
void refine(unsigned bits, const std::function<bool(slong precision)>& attempt);

struct Complex {
  Real re, im;
  /// The square of the absolute value.
  [[nodiscard]] Real norm() const { return re * re + im * im; }
  [[nodiscard]] bool is_real() const { return arb_is_zero(im.get()) != 0; }
};

/// The roots of a squarefree polynomial over Q: the real ones, rising, and then the pairs of conjugates.
std::vector<Complex> complex_roots(const Polynomial& f, slong precision);
/// The real roots of a squarefree polynomial over Q, rising.
std::vector<Real> real_roots(const Polynomial& f, slong precision);

}  // namespace hasse::rational
