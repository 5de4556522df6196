// The blow-up of the origin has a point for each slope s. Its coordinates (u', v') have u = u' and
// v = u' (s + v'), or u = u' v' and v = u' for the slope of u = 0. Either way u' = 0 is the new exceptional
// line. Nothing is divided by an integer, so this holds in every characteristic.
//
// A branch is followed until it is smooth and alone, and crosses just one exceptional line, transversally. A
// function then has the same order on the branch as on that line, unless it meets the line at the same point.

#include "math/codes/curve/resolution.hpp"

#include <algorithm>
#include <set>

#include "base/parallel.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

using Ring = Polynomials<Extension>;

/// The multiplicities of a coordinate axis in two divisors. Both are 0 unless the axis is exceptional.
struct Axis {
  std::size_t curve = 0;    ///< In the total transform of the curve.
  std::size_t adjoint = 0;  ///< In the sum of m - 1 times the total transform of each centre.
};

/// A point that is infinitely near to the singular one.
struct Centre {
  std::vector<Slope> path;
  std::array<Axis, 2> axes;  ///< u = 0 and v = 0.
  std::vector<Series> germ;  ///< The strict transform, by powers of v. Empty at the end of a path.
  std::size_t known = 0;     ///< The germ is right in the total degrees below this.
};

std::vector<Series> strict_transform(const Ring& ring, const Centre& centre, unsigned multiplicity,
                                     const Slope& slope, const Control& control) {
  std::vector<Series> rows(centre.known);
  for (std::size_t j = 0; j < centre.germ.size(); ++j) {
    for (std::size_t i = 0; i < centre.germ[j].size() && i + j < centre.known; ++i) {
      if (const Word& c = centre.germ[j][i]; !c.empty()) {
        ring.add_multiple(rows[slope ? j : i], c, {{1}}, i + j - multiplicity);
      }
    }
  }
  while (rows.back().empty()) {
    rows.pop_back();
  }
  for (std::size_t low = 0; slope && !slope->empty() && low < rows.size(); ++low) {
    base::check_stop(control);
    for (std::size_t j = rows.size() - 1; j > low; --j) {
      ring.add_multiple(rows[j - 1], *slope, rows[j]);
    }
  }
  return rows;
}

Centre blow_up(const Ring& ring, const Centre& centre, const TangentCone& cone, const Slope& slope,
               const Control& control) {
  const auto& [u, v] = centre.axes;
  const unsigned m = cone.multiplicity;
  const Axis line{u.curve + v.curve + m, u.adjoint + v.adjoint + m - 1};
  Centre next{centre.path, {line, !slope ? u : slope->empty() ? v : Axis{}}};
  next.path.push_back(slope);
  if (next.axes[1].curve > 0 || !cone.is_simple(ring.field(), slope)) {
    next.germ = strict_transform(ring, centre, m, slope, control);
    next.known = centre.known - m;
  }
  return next;
}

struct Found {
  std::vector<Site> branches;
  std::set<std::size_t> degrees;  ///< Of the fields in which the paths over this one go on.
};

/// Follows the least of each set of conjugate paths over the field of the point, whose own degree may be
/// lower. Nothing when that needs terms of degree `known` or more.
std::optional<Found> follow(const Bivariate& equation, const Point& point, std::size_t point_degree,
                            std::size_t known, const Control& control) {
  const Ring ring(point.field);
  const std::size_t degree = point.field.relative_degree();
  Found found;
  std::vector<Centre> stack{{{}, {}, translate(equation, point, known), known}};
  while (!stack.empty()) {
    base::check_stop(control);
    const Centre centre = std::move(stack.back());
    stack.pop_back();
    Matrix slopes;
    for (const Slope& slope : centre.path) {
      slopes.push_back(slope.value_or(Word{}));
    }
    const std::size_t centre_degree = point.field.orbit_led_by(slopes, point_degree) * point_degree;
    if (centre.germ.empty() && centre_degree == degree) {
      found.branches.push_back({point, centre.path, centre.axes[0].adjoint, centre.axes[0].curve});
    }
    if (centre.germ.empty() || centre_degree == 0) {
      continue;
    }
    const std::optional<TangentCone> cone = TangentCone::of(centre.germ, centre.known);
    if (!cone) {
      return std::nullopt;
    }
    if (centre_degree == degree) {
      for (const auto& part : ring.factors_by_degree(cone->slopes, control)) {
        found.degrees.insert(degree * part.first);
      }
    }
    const std::vector<Slope> tangents = cone->tangents(point.field);
    for (std::size_t k = tangents.size(); k-- > 0;) {
      stack.push_back(blow_up(ring, centre, *cone, tangents[k], control));
    }
  }
  return found;
}

Found find_branches(const Bivariate& equation, const Singularity& singularity, const Extension& field,
                    const Control& control) {
  const Ring ring(field);
  const Extension& small = singularity.point.field;
  Point point{field, singularity.point.coordinates};
  if (small.relative_degree() < field.relative_degree()) {
    const Word t = ring.roots(Extension::embed_polynomial(small.modulus())).front();
    for (Word& coordinate : point.coordinates) {
      coordinate = ring.evaluate(Extension::embed_polynomial(coordinate), t);
    }
  }
  for (std::size_t known = singularity.multiplicity + 1;; known *= 2) {
    if (std::optional<Found> found = follow(equation, point, small.relative_degree(), known, control)) {
      return std::move(*found);
    }
  }
}

}  // namespace

// The conductor has degree 2 delta, by Gorenstein's theorem.
Singularity::Singularity(const Bivariate& equation, Point at, const Control& control) : point(std::move(at)) {
  const TangentCone cone = TangentCone::at(equation, point);
  multiplicity = cone.multiplicity;
  if (cone.is_ordinary(point.field)) {
    delta = point.field.relative_degree() * multiplicity * (multiplicity - 1) / 2;
    return;
  }
  std::size_t conductor = 0;
  std::set<std::size_t> degrees{point.field.relative_degree()};
  for (auto degree = degrees.begin(); degree != degrees.end(); ++degree) {
    Found found = find_branches(equation, *this, Extension(point.field.base(), *degree, control), control);
    degrees.merge(found.degrees);
    for (Site& branch : found.branches) {
      conductor += *degree * branch.conductor;
      branches_.push_back(std::move(branch));
    }
  }
  delta = conductor / 2;
}

std::vector<Site> Singularity::branches(const Bivariate& equation, const Extension& field,
                                        const Control& control) const {
  if (branches_.empty() && field.relative_degree() % point.field.relative_degree() == 0) {
    return find_branches(equation, *this, field, control).branches;
  }
  std::vector<Site> sites = branches_;
  std::erase_if(sites, [&](const Site& site) { return site.point.field.modulus() != field.modulus(); });
  return sites;
}

Matrix Singularity::adjoint_conditions(const Bivariate& equation, const Bivariate& monomials, unsigned degree,
                                       const Control& control) const {
  if (branches_.empty()) {
    return jets(point, monomials, degree, multiplicity - 1);
  }
  check_shape(monomials.size(), 2 * delta);
  Matrix rows(monomials.size());
  for (const Site& branch : branches_) {
    const Matrix terms = expand(equation, branch, monomials, degree, branch.conductor, control);
    for (std::size_t k = 0; k < rows.size(); ++k) {
      rows[k].insert(rows[k].end(), terms[k].begin(), terms[k].end());
    }
  }
  return rows;
}

}  // namespace hasse::codes
