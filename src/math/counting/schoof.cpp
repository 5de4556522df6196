#include "math/counting/schoof.hpp"

#include <mutex>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/algebra/integers.hpp"
#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/power_of_x.hpp"
#include "math/counting/multiples.hpp"
#include "math/curves/division_polynomials.hpp"

namespace hasse::counting {
namespace {

using poly::Poly;

/// The point (x, y ratio), where y is the ordinate of the generic point P.
struct Point {
  Fraction x;
  Fraction ratio;
};

/// Vanishes at the abscissas of the points of order exactly n, a power of a prime and above 2.
Poly primitive_torsion(const ShortCurve& curve, unsigned n, const Control& control) {
  algebra::DivisionPolynomials psi(curve.equation(), std::nullopt, control);
  Polynomial f = psi.torsion(n);
  if (n % 2 == 0) {
    f = f / psi.torsion(n / 2);
  }
  return poly::monic(Poly(curve.field, f.coefficients()));
}

/// The sum of (x, y ratio) and Q, where y^2 = f; nothing when it is O for every P. At the roots where the two
/// points meet, unless they meet at all, the result is 0/0.
std::optional<Point> add(poly::Quotient& R, const Element& a, const Poly& f, const Poly& x, const Poly& ratio,
                         const Point& Q) {
  const auto& [X, Z] = Q.x;  // The denominator of Q.ratio is Z^2. The slope is y n/d.
  Poly n = Q.ratio.numerator - R.multiply(ratio, Q.ratio.denominator);
  Poly d = R.multiply(Z, X - R.multiply(x, Z));
  if (d.is_zero()) {
    if (!n.is_zero()) {
      return std::nullopt;
    }
    n = a.ring()(3) * R.square(x) + a * R.one();
    d = R.multiply(f + f, ratio);
  }
  const Poly d2 = R.square(d);
  const Poly below = R.multiply(d2, Z);
  const Poly above = R.multiply_add(R.multiply(f, Z), R.square(n), -d2, X + R.multiply(x, Z));
  const Poly ratio_below = R.multiply(d, below);
  return Point{Fraction{above, below},
               Fraction{R.multiply_add(n, R.multiply(x, below) - above, -ratio, ratio_below), ratio_below}};
}

}  // namespace

/// Finds the t with pi^2(P) + qP = t pi(P), for all P of order `modulus` at once.
unsigned schoof_residue(const ShortCurve& curve, unsigned modulus, const Control& control) {
  if (modulus == 2) {
    return poly::linear_part(curve.cubic(), control).length() > 1 ? 0 : 1;
  }
  poly::Quotient R(primitive_torsion(curve, modulus, control), control);
  Multiples P(R, curve, R.x());
  const Poly x1 = poly::frobenius(R.modulus(), control);
  const Poly ratio1 = R.power(P.cubic(), curve.q() / 2);
  const poly::Substitution frobenius(R, x1, 2);
  const auto q = static_cast<unsigned>(mpz_fdiv_ui(curve.q().get_mpz_t(), modulus));
  const std::optional<Point> sum = add(R, curve.a, P.cubic(), frobenius(x1),
                                       R.multiply(ratio1, frobenius(ratio1)), {P.abscissa(q), P.ordinate(q)});
  if (!sum) {
    return 0;
  }
  Multiples image(R, curve, x1);
  for (unsigned t = 1; 2 * t <= modulus; ++t) {
    if (equal(R, sum->x, image.abscissa(t))) {
      const Fraction ratio = image.ordinate(t);
      return equal(R, sum->ratio, {R.multiply(ratio.numerator, ratio1), ratio.denominator}) ? t : modulus - t;
    }
  }
  fail(ErrorCode::internal, "Frobenius has no trace modulo {}", modulus);
}

mpz_class schoof_trace(const ShortCurve& curve, const Control& control, const ResidueObserver& observer) {
  std::vector<unsigned> primes;
  Progress progress{.stage = "Schoof"};
  const auto cost = [](double l) { return l * l; };
  for (mpz_class l = 2, product = 1; product * product <= 16 * curve.q(); l = algebra::next_prime(l)) {
    if (l != curve.ring().characteristic()) {
      primes.insert(primes.begin(), static_cast<unsigned>(l.get_ui()));
      product *= l;
      progress.expected += cost(primes.front());
    }
  }
  mpz_class trace = 0;
  mpz_class modulus = 1;
  std::mutex mutex;
  base::parallel_for(primes.size(), control, [&](std::size_t i, const Control& inner) {
    const unsigned residue = schoof_residue(curve, primes[i], inner);
    const std::lock_guard lock(mutex);
    trace = algebra::chinese_remainder(trace, modulus, residue, primes[i]);
    modulus *= primes[i];
    if (observer) {
      observer(primes[i], residue);
    }
    progress.done += cost(primes[i]);
    base::report(control, progress);
  });
  return 2 * trace > modulus ? trace - modulus : trace;
}

}  // namespace hasse::counting
