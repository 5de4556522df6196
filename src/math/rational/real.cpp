#include "math/rational/real.hpp"

#include "base/fail.hpp"
#include "math/rational/model.hpp"

namespace hasse::rational {

Real::Real(const mpq_class& x, slong precision) : precision_(precision) {
  arb_set_fmpq(ball_, algebra::to_fmpq(x), precision);
}

Real Real::from_ball(const arb_struct* x, slong precision) {
  Real result(0, precision);
  arb_set(result.ball_, x);
  return result;
}

mpf_class Real::midpoint(unsigned bits) const {
  algebra::Fmpq exact;
  arf_get_fmpq(exact, arb_midref(ball_));
  return {algebra::to_mpq(exact), bits + 8};
}

mpz_class Real::rounded(slong shift) const {
  Real scaled = *this;
  arb_mul_2exp_si(scaled.ball_, ball_, shift);
  algebra::Fmpz nearest;
  arf_get_fmpz(nearest, arb_midref(scaled.ball_), ARF_RND_NEAR);
  return algebra::to_mpz(nearest);
}

Real Real::apply(void (*function)(arb_struct*, const arb_struct*, slong)) const {
  Real result = *this;
  function(result.ball_, ball_, precision_);
  return result;
}

Real Real::apply(void (*function)(arb_struct*, const arb_struct*, const arb_struct*, slong),
                 const Real& y) const {
  Real result = *this;
  function(result.ball_, ball_, y.ball_, precision_);
  return result;
}

void refine(unsigned bits, const std::function<bool(slong precision)>& attempt) {
  if (bits < 16 || bits > 4096) {
    fail(ErrorCode::invalid_argument, "a real number may have from 16 to 4096 bits, not {}", bits);
  }
  for (slong precision = bits + 32; !attempt(precision); precision *= 2) {
    if (precision > 1 << 15) {
      fail(ErrorCode::gave_up, "{} bits of working precision are too few", precision);
    }
  }
}

std::vector<Complex> complex_roots(const Polynomial& f, slong precision) {
  algebra::FmpqPoly rational;
  for (long i = 0; i <= f.degree(); ++i) {
    fmpq_poly_set_coeff_fmpq(rational, i, algebra::to_fmpq(fraction(f[i])));
  }
  algebra::FmpzPoly integral;
  fmpq_poly_get_numerator(integral, rational);
  algebra::AcbPoly all;  // As an array.
  acb_poly_fit_length(all, f.degree());
  arb_fmpz_poly_complex_roots(all->coeffs, integral, 0, precision);
  std::vector<Complex> roots;
  roots.reserve(static_cast<std::size_t>(f.degree()));
  for (long i = 0; i < f.degree(); ++i) {
    roots.push_back({Real::from_ball(acb_realref(all->coeffs + i), precision),
                     Real::from_ball(acb_imagref(all->coeffs + i), precision)});
  }
  return roots;
}

std::vector<Real> real_roots(const Polynomial& f, slong precision) {
  std::vector<Real> roots;
  for (const Complex& root : complex_roots(f, precision)) {
    if (root.is_real()) {
      roots.push_back(root.re);
    }
  }
  return roots;
}

}  // namespace hasse::rational
