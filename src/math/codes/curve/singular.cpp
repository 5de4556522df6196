#include "math/codes/curve/singular.hpp"

#include <algorithm>
#include <set>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/linear/bivariate.hpp"

namespace hasse::codes {
namespace {

using BaseRing = Polynomials<Field>;

[[noreturn]] void refuse_repeated_factor() {
  fail(ErrorCode::invalid_curve,
       "the curve is not reduced: its equation is reducible, with a repeated factor");
}

Word power(const BaseRing& ring, const Word& f, std::size_t exponent) {
  Word result{1};
  for (; exponent > 0; --exponent) {
    result = ring.multiply(result, f);
  }
  return result;
}

/// The remainder in y of lead(b)^(deg a - deg b + 1) a by b.
Matrix pseudo_remainder(const BaseRing& ring, Matrix a, const Matrix& b, const Control& control) {
  while (a.size() >= b.size()) {
    const Word lead = std::move(a.back());
    a.pop_back();
    const std::size_t shift = a.size() + 1 - b.size();
    for (std::size_t j = 0; j < a.size(); ++j) {
      base::check_stop(control);
      a[j] = ring.multiply(a[j], b.back());
      if (j >= shift) {
        a[j] = ring.subtract(std::move(a[j]), ring.multiply(lead, b[j - shift]));
      }
    }
  }
  Polynomials<Extension>::trim(a);
  return a;
}

/// The last subresultant in y that is not 0 (Collins, 1967): a gcd over F_q(x) that lies in the ideal (a, b).
Matrix last_subresultant(const BaseRing& ring, Matrix a, Matrix b, const Control& control) {
  if (a.size() < b.size()) {
    a.swap(b);
  }
  Word g{1};
  Word h{1};
  while (b.size() > 1) {
    const std::size_t drop = a.size() - b.size();
    const Word divisor = ring.multiply(g, power(ring, h, drop));
    a = pseudo_remainder(ring, std::move(a), b, control);
    for (Word& c : a) {
      c = ring.quotient(std::move(c), divisor);
    }
    a.swap(b);
    g = a.back();
    h = drop == 0 ? h : ring.quotient(power(ring, g, drop), power(ring, h, drop - 1));
  }
  return b.empty() ? a : b;
}

/// A polynomial other than 0 that vanishes at the x of each common zero of f, f_x and f_y. One elimination
/// also finds the points with some direction of tangent, so three directions are crossed.
Word abscissas(const BaseRing& ring, const std::array<Matrix, 3>& system, const Control& control) {
  const auto& [f, f_x, f_y] = system;
  Matrix slanted = f_x;
  slanted.resize(std::max(f_x.size(), f_y.size()));
  for (std::size_t j = 0; j < f_y.size(); ++j) {
    ring.add_multiple(slanted[j], 1, f_y[j], 1);
  }
  Polynomials<Extension>::trim(slanted);
  Word common;
  for (const auto& [first, second] : {std::pair{f_y, f_x}, {f_x, f_y}, {slanted, f_y}}) {
    Matrix eliminant = last_subresultant(ring, f, first, control);
    if (eliminant.size() > 1) {
      eliminant = last_subresultant(ring, eliminant, second, control);
    }
    if (eliminant.size() > 1) {
      refuse_repeated_factor();
    }
    common = ring.gcd(common, eliminant.front());
    if (common.size() == 1) {
      break;
    }
  }
  return common;
}

Series common_fibre(const Polynomials<Extension>& ring, const std::array<Matrix, 3>& system, const Word& x) {
  Series common;
  for (const Matrix& polynomial : system) {
    common = ring.gcd(common, fibre(ring, polynomial, x));
  }
  if (common.empty()) {
    refuse_repeated_factor();
  }
  return common;
}

}  // namespace

Word homogeneous_part(const Bivariate& equation, unsigned degree) {
  Word part(degree + 1);
  for (const auto& [i, j, coefficient] : equation) {
    if (i + j == degree) {
      part[i] = coefficient;
    }
  }
  BaseRing::trim(part);
  return part;
}

Series fibre(const Polynomials<Extension>& ring, const Matrix& by_y, const Word& x) {
  Series in_y;
  for (const Word& row : by_y) {
    in_y.push_back(ring.evaluate(Extension::embed_polynomial(row), x));
  }
  Polynomials<Extension>::trim(in_y);
  return in_y;
}

std::vector<Point> singular_points_at_infinity(const Field& field, const Bivariate& equation,
                                               const Control& control) {
  std::vector<Point> points;
  if (const Point corner = Point::rational(field, {1, 0, 0});
      TangentCone::at(equation, corner).multiplicity > 1) {
    points.push_back(corner);
  }
  const BaseRing ring(field);
  const unsigned d = total_degree(equation);
  const Word top = homogeneous_part(equation, d);
  const Word common = ring.gcd(ring.gcd(top, ring.derivative(top)), homogeneous_part(equation, d - 1));
  for (const auto& [degree, factors] : ring.factors_by_degree(common, control)) {
    const Extension extension(field, degree, control);
    for (const Word& x : Polynomials(extension).roots(Extension::embed_polynomial(factors))) {
      if (extension.orbit_led_by({x}) == degree) {
        points.push_back({extension, {x, Word{1}, Word{}}});
      }
    }
  }
  return points;
}

std::vector<Point> affine_singular_points(const Field& field, const Bivariate& equation,
                                          const Control& control) {
  const BaseRing base(field);
  const std::array system{by_powers_of_y(equation), by_powers_of_y(derivative(field, equation, false)),
                          by_powers_of_y(derivative(field, equation, true))};
  std::vector<Point> points;
  for (const auto& [x_degree, factors] : base.factors_by_degree(abscissas(base, system, control), control)) {
    // The search over the field of x finds the degrees of the larger fields that y needs.
    std::set<std::size_t> degrees{x_degree};
    for (auto degree = degrees.begin(); degree != degrees.end(); ++degree) {
      const Polynomials ring(Extension(field, *degree, control));
      for (const Word& x : ring.roots(Extension::embed_polynomial(factors))) {
        if (ring.field().orbit_led_by({x}) == 0) {
          continue;
        }
        const Series common = common_fibre(ring, system, x);
        for (const Word& y : ring.roots(common)) {
          if (ring.field().orbit_led_by({x, y}) == *degree) {
            points.push_back({ring.field(), {x, y, Word{1}}});
          }
        }
        for (const auto& part : ring.factors_by_degree(*degree == x_degree ? common : Series{{1}}, control)) {
          degrees.insert(x_degree * part.first);
        }
      }
    }
  }
  return points;
}

}  // namespace hasse::codes
