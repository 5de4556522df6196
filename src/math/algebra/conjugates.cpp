#include "math/algebra/conjugates.hpp"

#include "base/parallel.hpp"
#include "math/algebra/polynomial_algorithms.hpp"

namespace hasse::algebra {

unsigned degree_of(const Element& a, const Control& control) {
  const Ring& field = a.ring();
  Element conjugate = a;
  for (unsigned d = 1; 2 * d <= field.degree(); ++d) {
    base::check_stop(control);
    conjugate = conjugate.pow(field.characteristic());
    if (conjugate == a) {
      return d;
    }
  }
  return field.degree();
}

// The constant terms of the powers of a satisfy the recurrence that it gives, and no shorter one.
Polynomial minimal_polynomial(const Element& a, const Control& control) {
  const Ring base = a.ring().prime_ring();
  const long d = degree_of(a, control);
  std::vector<Element> terms;
  for (Element power = a.ring()(1); std::ssize(terms) < 2 * d; power *= a) {
    base::check_stop(control);
    terms.push_back(base.from_coefficients({power.coefficients()[0]}));
  }
  const RationalFunction series =
      reconstruct_fraction(Polynomial(base, terms), Polynomial::monomial(base, terms.size()), d - 1);
  return series.denominator.reversed(d + 1).monic();
}

}  // namespace hasse::algebra
