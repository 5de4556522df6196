// Power series at a place.

#include <algorithm>

#include "base/parallel.hpp"
#include "math/codes/curve/local.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

using Ring = Polynomials<Extension>;
/// The two coordinates of a chart, as series in t.
using Arc = std::array<Series, 2>;

/// The image in the plane of the arc (t, w) at the end of a path.
Arc blow_down(const Ring& ring, const Point& point, const std::vector<Slope>& path, const Series& w,
              std::size_t precision) {
  Arc arc{Series{{}, {1}}, w};
  auto& [u, v] = arc;
  for (auto slope = path.rbegin(); slope != path.rend(); ++slope) {
    ring.add_multiple(v, slope->value_or(Word{}), {{1}});
    v = ring.multiply(u, v, precision);
    if (!*slope) {
      u.swap(v);
    }
  }
  for (std::size_t k = 0; k < 2; ++k) {
    ring.add_multiple(arc[k], point.coordinates[point.chart()[k]], {{1}});
  }
  return arc;
}

/// A form along an arc, modulo t^precision.
Series substitute(const Ring& ring, const Point& point, const Bivariate& form, unsigned degree,
                  const Arc& arc, std::size_t precision, const Control& control) {
  const std::vector<Series> in_u = powers(ring, arc[0], degree, precision);
  std::vector<Series> rows(degree + 1);
  for (const Term& term : form) {
    base::check_stop(control);
    const auto [i, j] = point.exponents(term, degree);
    ring.add_multiple(rows[j], {term.coefficient}, in_u[i]);
  }
  Series value;
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
    base::check_stop(control);
    value = ring.add(ring.multiply(value, arc[1], precision), *row);
  }
  return value;
}

/// The place as an arc. At the end of its path the equation is t^contact g(t, w), and w = 0 is a simple root
/// of g(0, w). Newton's iteration lifts it from k terms to 2k. Its derivative is needed to k terms only, and
/// so far it equals (g(w + t^k) - g(w)) / t^k.
Arc parametrise(const Bivariate& equation, const Site& site, std::size_t precision, const Control& control) {
  const Ring ring(site.point.field);
  const std::vector<Slope> path = site.path.empty() ? std::vector{site.tangent(equation)} : site.path;
  Series w;
  for (std::size_t k = 1; k < precision; k *= 2) {
    const std::size_t gain = std::min(k, precision - k);
    const auto g_over_t_to_k = [&](const Series& root) {
      const std::size_t zeros = site.contact + k;
      Series value = substitute(ring, site.point, equation, total_degree(equation),
                                blow_down(ring, site.point, path, root, zeros + gain), zeros + gain, control);
      value.erase(value.begin(), value.begin() + static_cast<std::ptrdiff_t>(std::min(zeros, value.size())));
      return value;
    };
    Series nearby = w;
    ring.add_multiple(nearby, {1}, {{1}}, k);
    const Series value = g_over_t_to_k(w);
    const Series minus_derivative = ring.subtract(value, g_over_t_to_k(nearby));
    ring.add_multiple(w, {1}, ring.multiply(value, reciprocal(ring, minus_derivative, gain), gain), k);
  }
  return blow_down(ring, site.point, path, w, precision);
}

}  // namespace

Slope Site::tangent(const Bivariate& equation) const {
  return path.empty() ? TangentCone::at(equation, point).tangents(point.field).front() : path.front();
}

Matrix expand(const Bivariate& equation, const Site& site, const Bivariate& monomials, unsigned degree,
              std::size_t precision, const Control& control) {
  const Polynomials ring(site.point.field);
  check_shape(monomials.size(), precision * site.point.field.relative_degree());
  const auto [u, v] = parametrise(equation, site, precision, control);
  const std::vector<Series> in_u = powers(ring, u, degree, precision);
  const std::vector<Series> in_v = powers(ring, v, degree, precision);
  Matrix rows;
  for (const Term& monomial : monomials) {
    base::check_stop(control);
    const auto [i, j] = site.point.exponents(monomial, degree);
    rows.push_back(flatten(site.point.field, ring.multiply(in_u[i], in_v[j], precision), precision));
  }
  return rows;
}

std::optional<std::size_t> order_at(const Bivariate& equation, const Site& site, const Bivariate& form,
                                    unsigned degree, const Control& control) {
  const Ring ring(site.point.field);
  const std::size_t bezout = degree * total_degree(equation) / site.point.field.relative_degree();
  for (std::size_t wanted = site.conductor + 2;; wanted *= 2) {
    const std::size_t precision = std::min(wanted, bezout + 1);
    const Series series = substitute(ring, site.point, form, degree,
                                     parametrise(equation, site, precision, control), precision, control);
    if (!series.empty()) {
      return std::ranges::find_if(series, [](const Word& c) { return !c.empty(); }) - series.begin();
    }
    if (precision > bezout) {
      return std::nullopt;
    }
  }
}

}  // namespace hasse::codes
