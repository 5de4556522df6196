#include "math/counting/eigenvalue.hpp"

#include <flint/ulong_extras.h>

#include <array>
#include <cmath>
#include <numeric>

#include "base/fail.hpp"
#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/power_of_x.hpp"
#include "math/counting/multiples.hpp"

namespace hasse::counting {
namespace {

using poly::Poly;

/// c0 + c1 W + c2 W^2, whose coefficients are polynomials in z = W^3 + aW + b.
using InCubic = std::array<Poly, 3>;

/// h(W) in powers of the cubic, by repeated division in place.
InCubic in_cubic(const ShortCurve& curve, const Poly& h) {
  std::vector<Element> c = h.slice(0, (h.size() + 2) / 3 * 3).elements();
  std::array<std::vector<Element>, 3> parts;
  for (std::size_t first = 0; first < c.size(); first += 3) {
    for (std::size_t i = c.size(); i-- > first + 3;) {
      c[i - 2] -= curve.a * c[i];
      c[i - 3] -= curve.b * c[i];
    }
    for (std::size_t k = 0; k < 3; ++k) {
      parts[k].push_back(c[first + k]);
    }
  }
  return {Poly(curve.field, parts[0]), Poly(curve.field, parts[1]), Poly(curve.field, parts[2])};
}

/// The monic polynomial whose roots are the values of the cubic at the roots of h: the norm of h(W).
Poly cubic_values(const ShortCurve& curve, const InCubic& h) {
  const auto times_w = [&](const InCubic& r) {
    return InCubic{r[2].shifted(1) - curve.b * r[2], r[0] - curve.a * r[2], r[1]};
  };
  const InCubic v = times_w(h);
  const InCubic w = times_w(v);
  return poly::monic(h[0] * (v[1] * w[2] - v[2] * w[1]) - h[1] * (v[0] * w[2] - v[2] * w[0]) +
                     h[2] * (v[0] * w[1] - v[1] * w[0]));
}

/// x^q, given z = y^2q: it is the common root W of h(W) and W^3 + aW + b - z (Gaudry and Morain 2006).
Poly abscissa_from_ordinate(poly::Quotient& ring, const ShortCurve& curve, const InCubic& h, const Poly& z,
                            const Control& control) {
  const poly::Substitution at_z(ring, z, 9);
  const Poly c0 = at_z(h[0]);
  const Poly c1 = at_z(h[1]);
  const Poly c2 = at_z(h[2]);
  const Poly above = ring.multiply_add(z - curve.b * ring.one(), ring.square(c2), -c0, c1);
  const std::optional<Poly> below =
      poly::inverse(ring.multiply_add(c1, c1, curve.a * c2 - c0, c2), ring.modulus());
  return below ? ring.multiply(above, *below) : poly::frobenius(ring.modulus(), control);
}

/// iP = +-j pi(P).
struct Relation {
  unsigned i;
  unsigned j;

  [[nodiscard]] unsigned ratio(unsigned order) const {
    return static_cast<unsigned>(i * n_invmod(j, order) % order);
  }
};

/// Baby steps iP and giant steps j pi(P) (Maurer and Mueller 2001). Their abscissas are fractions, and a
/// linear form of the cross products compares one giant step with all baby steps at once.
Relation find_relation(poly::Quotient& ring, Multiples& point, Multiples& image, unsigned order) {
  const std::size_t n = ring.degree();
  const unsigned count = std::min(order / 2, static_cast<unsigned>(std::sqrt(order)));
  std::vector<Fraction> babies;
  std::vector<Poly> forms;
  for (unsigned i = 1; i <= count; ++i) {
    const Fraction& x = babies.emplace_back(point.abscissa(i));
    forms.push_back((ring.expansion(x.numerator) - ring.expansion(x.denominator).shifted(n)).reversed());
  }
  const std::vector<Poly> matrix = poly::transpose(forms);
  for (unsigned j = 1; 2 * j < order; ++j) {
    if (std::gcd(j, order) != 1) {
      continue;
    }
    const Fraction giant = image.abscissa(j);
    std::vector<poly::Multiple> terms;
    for (std::size_t k = 0; k < n; ++k) {
      terms.push_back({matrix[k], giant.numerator, k});
      terms.push_back({matrix[n + k], giant.denominator, k});
    }
    const Poly differences = poly::combine(terms);
    for (unsigned i = 1; i <= count; ++i) {
      if (differences.is_zero_at(i - 1) && equal(ring, babies[i - 1], giant)) {
        return {i, j};
      }
    }
  }
  fail(ErrorCode::internal, "Frobenius has no eigenvalue on a subgroup of order {}", order);
}

}  // namespace

unsigned eigenvalue_up_to_sign(const ShortCurve& curve, const Poly& generators, unsigned order,
                               const Control& control) {
  if (order == 3) {
    return 1;
  }
  poly::Quotient ring(generators, control);
  Multiples point(ring, curve, ring.x());
  Multiples image(ring, curve, poly::frobenius(generators, control));
  return find_relation(ring, point, image, order).ratio(order);
}

/// Either way it takes one power of x with an exponent the size of q.
unsigned eigenvalue(const ShortCurve& curve, const Poly& generators, unsigned l, const Control& control) {
  const InCubic h = in_cubic(curve, generators);
  const Poly squares = cubic_values(curve, h);  // Of the ordinates.
  if (l % 4 == 3) {
    // By Gauss's lemma, Frobenius multiplies the product of the ordinates by (lambda/l) (Dewaghe 1998).
    const unsigned lambda = eigenvalue_up_to_sign(curve, generators, l, control);
    return (-squares[0]).is_square() == (n_jacobi(lambda, l) == 1) ? lambda : l - lambda;
  }
  poly::Quotient ring(generators, control);
  Multiples point(ring, curve, ring.x());
  // y^q / y is a power of z = y^2, and is found as a polynomial in z.
  const Poly ratio =
      poly::Substitution(ring, point.cubic(), 1)(poly::power_of_x(squares, curve.q() / 2, control));
  const Poly z = ring.multiply(ring.square(ratio), point.cubic());
  Multiples image(ring, curve, abscissa_from_ordinate(ring, curve, h, z, control));
  const Relation relation = find_relation(ring, point, image, l);
  const Fraction giant = image.ordinate(relation.j);
  const bool same =
      equal(ring, point.ordinate(relation.i), {ring.multiply(giant.numerator, ratio), giant.denominator});
  return same ? relation.ratio(l) : l - relation.ratio(l);
}

}  // namespace hasse::counting
