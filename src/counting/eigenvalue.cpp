#include "counting/eigenvalue.hpp"

#include <flint/ulong_extras.h>

#include <cmath>
#include <numeric>

#include "ct/fail.hpp"

namespace hasse::counting {
namespace {

using poly::Poly;

/// The product of x^3 + ax + b over the roots of the monic h: up to sign, the norm of h modulo the cubic.
Element product_of_cubics(const ShortCurve& curve, const Poly& h) {
  using Row = std::array<Element, 3>;
  const auto times_x = [&](const Row& r) { return Row{-(curve.b * r[2]), r[0] - curve.a * r[2], r[1]}; };
  const Element zero(curve.ring());
  Row u{zero, zero, zero};
  const std::vector<Element> c = h.elements();
  for (std::size_t i = c.size(); i-- > 0;) {
    u = times_x(u);
    u[0] += c[i];
  }
  const Row v = times_x(u);
  const Row w = times_x(v);
  const Element norm = u[0] * (v[1] * w[2] - v[2] * w[1]) - u[1] * (v[0] * w[2] - v[2] * w[0]) +
                       u[2] * (v[0] * w[1] - v[1] * w[0]);
  return c.size() % 2 == 1 ? norm : -norm;
}

}  // namespace

/// Baby steps iP and giant steps j pi(P) (Maurer and Mueller 2001). Their abscissas are fractions, and a
/// linear form of the cross products compares one giant step with all baby steps at once (Gaudry and Morain
/// 2006).
Eigenspace::Eigenspace(const ShortCurve& curve, Poly generators, unsigned order, const Control& control)
    : curve_(curve),
      order_(order),
      ring_(std::move(generators), control),
      point_(ring_, curve, ring_.x()),
      image_(ring_, curve, ring_.frobenius()) {
  const std::size_t n = ring_.degree();
  const unsigned count = std::min(order / 2, static_cast<unsigned>(std::sqrt(order)));
  std::vector<Fraction> babies;
  std::vector<Poly> forms;
  for (unsigned i = 1; i <= count; ++i) {
    const Fraction& x = babies.emplace_back(point_.abscissa(i));
    forms.push_back((ring_.expansion(x.numerator) - ring_.expansion(x.denominator).shifted(n)).reversed());
  }
  const std::vector<Poly> matrix = poly::transpose(forms);
  for (j_ = 1; 2 * j_ < order; ++j_) {
    if (std::gcd(j_, order) != 1) {
      continue;
    }
    const Fraction giant = image_.abscissa(j_);
    std::vector<poly::Multiple> terms;
    for (std::size_t k = 0; k < n; ++k) {
      terms.push_back({matrix[k], giant.numerator, k});
      terms.push_back({matrix[n + k], giant.denominator, k});
    }
    const Poly differences = poly::combine(terms);
    for (i_ = 1; i_ <= count; ++i_) {
      if (differences.is_zero_at(i_ - 1) && equal(ring_, babies[i_ - 1], giant)) {
        return;
      }
    }
  }
  fail(ErrorCode::internal, "Frobenius has no eigenvalue on a subgroup of order {}", order);
}

unsigned Eigenspace::up_to_sign() const { return static_cast<unsigned>(i_ * n_invmod(j_, order_) % order_); }

unsigned Eigenspace::exact() {
  const unsigned lambda = up_to_sign();
  bool right = false;
  if (order_ % 4 == 3) {
    // By Gauss's lemma, Frobenius multiplies the product of the ordinates by (lambda/l) (Dewaghe 1998).
    right = product_of_cubics(curve_, ring_.modulus()).is_square() == (n_jacobi(lambda, order_) == 1);
  } else {
    const Fraction giant = image_.ordinate(j_);
    const Poly ratio = ring_.power(point_.cubic(), curve_.q() / 2);
    right = equal(ring_, point_.ordinate(i_), {ring_.multiply(giant.numerator, ratio), giant.denominator});
  }
  return right ? lambda : order_ - lambda;
}

}  // namespace hasse::counting
