// The method of Brill and Noether. Let A be the adjoint divisor, the sum of the conductors of the singular
// points, and let G+ be the positive part of G. If a form H has div H = A + G+ + R with R >= 0, then
// L(G+) holds exactly the K / H with div K >= A + R.
//
// R is never computed, as its places may have large degrees. The degree of H is so large that the R' of all
// such forms H' have no common place. Then div K >= A + R says that each K H' is H times an adjoint form.

#include "math/codes/curve/riemann_roch.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/stream.hpp"

namespace hasse::codes {
namespace {

constexpr std::int64_t max_form_degree = 512;

Divisor positive_part(Divisor divisor) {
  std::erase_if(divisor, [](const auto& term) { return term.second <= 0; });
  return divisor;
}

/// The least degree at which deg R >= 2g, since deg A + 2g = (d - 1)(d - 2).
unsigned form_degree(const CurveModel& curve, const Divisor& g) {
  const std::int64_t d = curve.degree;
  const std::int64_t poles = degree_of(positive_part(g));
  const std::int64_t degree = ((d - 1) * (d - 2) + poles + d - 1) / d;
  if (degree > max_form_degree) {
    fail(ErrorCode::gave_up, "{} poles need forms of degree {}, and the limit is {}", poles, degree,
         max_form_degree);
  }
  return static_cast<unsigned>(degree);
}

}  // namespace

std::int64_t degree_of(const Divisor& divisor) {
  std::int64_t degree = 0;
  for (const auto& [place, times] : divisor) {
    degree += std::int64_t{times} * place.degree;
  }
  return degree;
}

RiemannRochSpace::RiemannRochSpace(const CurveModel& curve, Divisor g, const Control& control)
    : curve_(curve),
      control_(control),
      g_(std::move(g)),
      forms_(curve.field, curve.equation, form_degree(curve, g_)) {
  const Field& field = curve.field;
  std::map<Place, Site> sites;
  for (const auto& [place, times] : g_) {
    sites.emplace(place, curve.site(place, control));
  }
  if (degree_of(g_) < 0) {
    return;
  }
  Matrix adjoints = identity_matrix(forms_.monomials().size());
  for (const Singularity& singularity : curve.singularities) {
    const Matrix rows =
        singularity.adjoint_conditions(curve.equation, forms_.monomials(), forms_.degree(), control);
    adjoints = vanishing_combinations(field, adjoints,
                                      multiply(field, adjoints, rows, rows[0].size(), control), control);
  }
  Matrix denominators = adjoints;
  for (const auto& [place, times] : positive_part(g_)) {
    const Site& site = sites.at(place);
    const std::size_t order = site.conductor + static_cast<std::size_t>(times);
    denominators = vanishing_combinations(field, denominators, expand(site, denominators, order), control);
  }
  denominator_ = denominators.at(0);
  find_numerators(adjoints, denominators);
  for (const auto& [place, times] : g_) {
    if (const Site& site = sites.at(place); times < 0) {
      numerators_ = vanishing_combinations(
          field, numerators_, expand(site, numerators_, orders(place, site).numerators), control);
    }
  }

  const std::int64_t genus = curve.genus;
  const std::int64_t excess = std::ssize(numerators_) - (degree_of(g_) + 1 - genus);
  if (excess < 0 || (excess > 0 && degree_of(g_) > 2 * genus - 2)) {
    fail(ErrorCode::internal, "a basis of L(G) breaks the Riemann-Roch theorem");
  }
}

void RiemannRochSpace::find_numerators(const Matrix& adjoints, const Matrix& denominators) {
  const Field& field = curve_.field;
  const Forms products(field, curve_.equation, 2 * forms_.degree());
  const auto times = [&](const Matrix& forms, const Word& factor) {
    return multiply(field, forms, products.multiples(forms_.polynomial(factor), forms_, control_),
                    products.monomials().size(), control_);
  };
  Span multiples(field);
  for (Word& multiple : times(adjoints, denominator_)) {
    base::check_stop(control_);
    multiples.insert(std::move(multiple));
  }
  // By Riemann's inequality, nothing is left to remove once the dimension is this low.
  const std::int64_t least = degree_of(positive_part(g_)) + 1 - curve_.genus;
  numerators_ = adjoints;
  // The rows of an echelon form share many zeros, so a few random H' go first. The result is the same.
  Matrix others(denominators.begin() + 1, denominators.end());
  Stream stream("hasse denominators", {});
  for (int k = 0; k < 8; ++k) {
    others.push_back(
        combine(field, stream.word(field, denominators.size()), denominators, denominator_.size()));
  }
  for (; !others.empty() && std::ssize(numerators_) > least; others.pop_back()) {
    Matrix remainders = times(numerators_, others.back());
    for (Word& remainder : remainders) {
      base::check_stop(control_);
      remainder = multiples.remainder(std::move(remainder));
    }
    numerators_ = vanishing_combinations(field, numerators_, remainders, control_);
  }
}

Matrix RiemannRochSpace::expand(const Site& site, const Matrix& forms, std::size_t precision) const {
  const Matrix rows =
      codes::expand(curve_.equation, site, forms_.monomials(), forms_.degree(), precision, control_);
  return multiply(curve_.field, forms, rows, rows[0].size(), control_);
}

auto RiemannRochSpace::orders(const Place& place, const Site& site) const -> Orders {
  const std::size_t order =
      order_at(curve_.equation, site, forms_.polynomial(denominator_), forms_.degree(), control_).value();
  const int poles = g_.contains(place) ? g_.at(place) : 0;
  return {static_cast<std::size_t>(static_cast<std::int64_t>(order) - poles), order};
}

std::vector<Function> RiemannRochSpace::basis() const {
  std::vector<Function> functions;
  for (const Word& numerator : numerators_) {
    functions.push_back({forms_.polynomial(numerator), forms_.polynomial(denominator_)});
  }
  return functions;
}

Matrix RiemannRochSpace::values(const std::vector<Place>& places) const {
  if (numerators_.empty()) {
    return {};
  }
  const Field& field = curve_.field;
  check_shape(forms_.monomials().size(), places.size());
  Matrix columns;
  for (const Place& place : places) {
    base::check_stop(control_);
    const Site site = curve_.site(place, control_);
    const Triple point = site.point.triple();
    Word column;
    for (const Term& term : forms_.monomials()) {
      column.push_back(
          field.multiply(field.multiply(field.power(point[0], term.i), field.power(point[1], term.j)),
                         field.power(point[2], forms_.degree() - term.i - term.j)));
    }
    Symbol below = dot(field, denominator_, column);
    if (below == 0 || g_.contains(place)) {
      const auto [start, order] = orders(place, site);
      const std::size_t precision = std::max(start, order) + 1;
      const Matrix terms = transpose(
          codes::expand(curve_.equation, site, forms_.monomials(), forms_.degree(), precision, control_),
          precision);
      column = terms[start];
      below = dot(field, denominator_, terms[order]);
    }
    columns.push_back(scale(field, field.inverse(below), column));
  }
  return multiply(field, numerators_, transpose(columns, forms_.monomials().size()), places.size(), control_);
}

// Elimination on the series at P sorts the functions by their order there, which is at most deg G.
Flag RiemannRochSpace::flag(const std::vector<Place>& places, const Place& p, std::int64_t top) const {
  const Site site = curve_.site(p, control_);
  const std::size_t start = orders(p, site).numerators;
  const std::size_t precision = start + static_cast<std::size_t>(degree_of(g_)) + 1;
  Matrix rows = expand(site, numerators_, precision);
  const Matrix words = values(places);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    rows[k].insert(rows[k].end(), words[k].begin(), words[k].end());
  }
  const Positions pivots = reduce(curve_.field, rows, control_);
  Flag flag;
  for (std::size_t k = rows.size(); k-- > 0;) {
    flag.orders.push_back(top - static_cast<std::int64_t>(pivots[k] - start));
    flag.basis.emplace_back(rows[k].data() + precision, rows[k].data() + rows[k].size());
  }
  return flag.independent(curve_.field, control_);
}

}  // namespace hasse::codes
