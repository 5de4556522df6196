#include "math/codes/curve/local.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

Point scaled(const Extension& field, std::array<Word, 3> coordinates) {
  const Word scale = field.inverse(coordinates[!coordinates[2].empty()   ? 2
                                               : !coordinates[1].empty() ? 1
                                                                         : 0]);
  for (Word& coordinate : coordinates) {
    coordinate = field.multiply(coordinate, scale);
  }
  return {field, std::move(coordinates)};
}

/// The powers of the two coordinates of the chart, as polynomials in u and in v.
std::array<std::vector<Series>, 2> chart_powers(const Point& point, unsigned top, std::size_t precision) {
  const Polynomials ring(point.field);
  const auto [u, v] = point.chart();
  return {powers(ring, {point.coordinates[u], {1}}, top, precision),
          powers(ring, {point.coordinates[v], {1}}, top, precision)};
}

}  // namespace

Point Point::rational(const Field& field, const Triple& triple) {
  const auto [x, y, z] = triple;
  check_word(field, {x, y, z}, 3, "a point");
  if (triple == Triple{}) {
    fail(ErrorCode::invalid_point, "(0:0:0) is not a point");
  }
  return scaled(Extension(field, 1, {}), {Extension::embed(x), Extension::embed(y), Extension::embed(z)});
}

std::array<std::size_t, 2> Point::chart() const {
  if (!coordinates[2].empty()) {
    return {0, 1};
  }
  return {coordinates[1].empty() ? 1U : 0U, 2};
}

std::array<unsigned, 2> Point::exponents(const Term& term, unsigned degree) const {
  const std::array all{term.i, term.j, degree - term.i - term.j};
  const auto [u, v] = chart();
  return {all[u], all[v]};
}

Triple Point::triple() const {
  Triple symbols{};
  for (std::size_t k = 0; k < 3; ++k) {
    symbols[k] = coordinates[k].empty() ? Symbol{0} : coordinates[k][0];
  }
  return symbols;
}

std::vector<Series> powers(const Polynomials<Extension>& ring, const Series& f, unsigned top,
                           std::size_t precision) {
  std::vector<Series> all{Series{Word{1}}};
  while (all.size() <= top) {
    all.push_back(ring.multiply(all.back(), f, precision));
  }
  return all;
}

Series reciprocal(const Polynomials<Extension>& ring, const Series& f, std::size_t precision) {
  if (precision <= 1) {
    return {ring.field().inverse(f[0])};
  }
  const Series half = reciprocal(ring, f, (precision + 1) / 2);
  const Series defect = ring.subtract({{1}}, ring.multiply(f, half, precision));
  return ring.add(half, ring.multiply(half, defect, precision));
}

Word flatten(const Extension& field, const Series& f, std::size_t terms) {
  const std::size_t width = field.relative_degree();
  Word symbols(terms * width);
  for (std::size_t k = 0; k < f.size() && k < terms; ++k) {
    std::ranges::copy(f[k], symbols.data() + k * width);
  }
  return symbols;
}

std::vector<Series> translate(const Bivariate& equation, const Point& point, std::size_t precision) {
  const Polynomials ring(point.field);
  const unsigned degree = total_degree(equation);
  const auto [in_u, in_v] = chart_powers(point, degree, precision);
  std::vector<Series> rows(degree + 1);
  for (const Term& term : equation) {
    const auto [i, j] = point.exponents(term, degree);
    ring.add_multiple(rows[j], {term.coefficient}, in_u[i]);
  }
  std::vector<Series> local(precision);
  for (std::size_t j = 0; j < rows.size(); ++j) {
    for (std::size_t k = 0; k < in_v[j].size(); ++k) {
      ring.add_multiple(local[k], in_v[j][k], rows[j]);
    }
  }
  return local;
}

Matrix jets(const Point& point, const Bivariate& monomials, unsigned degree, unsigned order) {
  const auto [in_u, in_v] = chart_powers(point, degree, order);
  Matrix rows;
  for (const Term& monomial : monomials) {
    const auto [i, j] = point.exponents(monomial, degree);
    Word& row = rows.emplace_back();
    for (unsigned a = 0; a < order; ++a) {
      for (unsigned b = 0; a + b < order; ++b) {
        Word c = point.field.multiply(coefficient(in_u[i], a), coefficient(in_v[j], b));
        c.resize(point.field.relative_degree());
        row.insert(row.end(), c.begin(), c.end());
      }
    }
  }
  return rows;
}

TangentCone TangentCone::at(const Bivariate& equation, const Point& point) {
  for (std::size_t known = 2;; known *= 2) {
    if (std::optional<TangentCone> cone = of(translate(equation, point, known), known)) {
      return std::move(*cone);
    }
  }
}

std::optional<TangentCone> TangentCone::of(const std::vector<Series>& germ, std::size_t known) {
  for (unsigned m = 0; m < known; ++m) {
    Series slopes;
    for (unsigned j = 0; j <= m && j < germ.size(); ++j) {
      slopes.push_back(coefficient(germ[j], m - j));
    }
    Polynomials<Extension>::trim(slopes);
    if (!slopes.empty()) {
      return TangentCone{m, std::move(slopes)};
    }
  }
  return std::nullopt;
}

bool TangentCone::is_simple(const Extension& field, const Slope& tangent) const {
  const Polynomials ring(field);
  return tangent ? !ring.evaluate(ring.derivative(slopes), *tangent).empty() : slopes.size() == multiplicity;
}

bool TangentCone::is_ordinary(const Extension& field) const {
  return slopes.size() >= multiplicity && Polynomials(field).is_squarefree(slopes);
}

std::vector<Slope> TangentCone::tangents(const Extension& field) const {
  std::vector<Slope> all(slopes.size() <= multiplicity ? 1 : 0);
  for (Word& root : Polynomials(field).roots(slopes)) {
    all.emplace_back(std::move(root));
  }
  return all;
}

Point line_through(const Point& point, const Slope& slope) {
  const Extension& field = point.field;
  const auto [u, v] = point.chart();
  std::array<Word, 3> line;
  line[u] = slope.value_or(Word{1});
  line[v] = slope ? field.negate({1}) : Word{};
  line[3 - u - v] = field.negate(field.add(field.multiply(line[u], point.coordinates[u]),
                                           field.multiply(line[v], point.coordinates[v])));
  return scaled(field, line);
}

}  // namespace hasse::codes
