#include <hasse/plane_curve.hpp>

#include <cmath>
#include <set>

#include "base/fail.hpp"
#include "math/codes/curve/riemann_roch.hpp"
#include "math/codes/linear/bivariate.hpp"

namespace hasse::codes {
namespace {

TangentCone cone_at(const Field& field, const Bivariate& equation, const Point& point) {
  const Bivariate terms = normalise(field, equation);
  if (terms.empty()) {
    fail(ErrorCode::invalid_argument, "the equation is 0");
  }
  return TangentCone::at(terms, point);
}

}  // namespace

unsigned multiplicity(const Field& field, const Bivariate& equation, const Triple& point) {
  return cone_at(field, equation, Point::rational(field, point)).multiplicity;
}

std::vector<Triple> tangents(const Field& field, const Bivariate& equation, const Triple& point) {
  const Point at = Point::rational(field, point);
  std::vector<Triple> lines;
  for (const Slope& slope : cone_at(field, equation, at).tangents(at.field)) {
    lines.push_back(line_through(at, slope).triple());
  }
  return lines;
}

PlaneCurve::PlaneCurve(const Field& field, const Bivariate& equation, const Control& control)
    : model_(std::make_shared<CurveModel>(field, equation, control)) {}

const Field& PlaneCurve::field() const { return model_->field; }

const Bivariate& PlaneCurve::equation() const { return model_->equation; }

unsigned PlaneCurve::degree() const { return model_->degree; }

unsigned PlaneCurve::genus() const { return model_->genus; }

std::vector<SingularPoint> PlaneCurve::singular_points() const {
  std::vector<SingularPoint> points;
  for (const Singularity& singularity : model_->singularities) {
    points.push_back({singularity.point.closed(), singularity.multiplicity});
  }
  return points;
}

std::vector<Triple> PlaneCurve::rational_points(const Control& control) const {
  std::set<Triple> points;
  for (const Singularity& singularity : model_->singularities) {
    if (singularity.point.field.relative_degree() == 1) {
      points.insert(singularity.point.triple());
    }
  }
  for (const Site& site : model_->rational_places(control)) {
    points.insert(site.point.triple());
  }
  return {points.begin(), points.end()};
}

std::vector<Branch> PlaneCurve::places(unsigned degree, std::size_t most, const Control& control) const {
  std::vector<Branch> branches;
  for (const Site& site : model_->places(degree, most, control)) {
    branches.push_back({site.point.closed(), line_through(site.point, site.tangent(equation())).closed()});
  }
  return branches;
}

std::vector<std::uint64_t> PlaneCurve::point_counts(unsigned degree, const Control& control) const {
  if (std::pow(field().size(), degree) > CurveModel::max_listed) {
    fail(ErrorCode::gave_up,
         "the points over F_({}^{}) are too many to count: the limit is a field of 2^20 elements",
         field().size(), degree);
  }
  std::vector<std::uint64_t> counts(degree);
  for (unsigned k = 1; k <= degree; ++k) {
    const std::size_t places = model_->places(k, SIZE_MAX, control).size();
    for (unsigned multiple = k; multiple <= degree; multiple += k) {
      counts[multiple - 1] += k * places;
    }
  }
  return counts;
}

std::vector<Place> PlaneCurve::places_at(const Triple& point, const Control& control) const {
  const Point at = Point::rational(field(), point);
  if (TangentCone::at(equation(), at).multiplicity == 0) {
    fail(ErrorCode::invalid_point, "the point {} is not on the curve", to_string(at.closed()));
  }
  const std::vector<Site>& sites = model_->rational_places(control);
  std::vector<Place> places;
  for (std::size_t index = 0; index < sites.size(); ++index) {
    if (sites[index].point.coordinates == at.coordinates) {
      places.push_back({1, index});
    }
  }
  return places;
}

int PlaneCurve::valuation(const Function& function, const Place& place, const Control& control) const {
  const Site site = model_->site(place, control);
  const Bivariate numerator = normalise(field(), function.numerator);
  const Bivariate denominator = normalise(field(), function.denominator);
  const unsigned degree = std::max(numerator.empty() ? 0 : total_degree(numerator),
                                   denominator.empty() ? 0 : total_degree(denominator));
  const auto order = [&](const Bivariate& form, std::string_view name) {
    const std::optional<std::size_t> found = order_at(equation(), site, form, degree, control);
    if (!found) {
      fail(ErrorCode::invalid_argument, "the {} is 0 on the whole curve", name);
    }
    return static_cast<int>(*found);
  };
  const int below = order(denominator, "denominator");
  return order(numerator, "function") - below;
}

std::vector<Function> PlaneCurve::riemann_roch(const Divisor& g, const Control& control) const {
  return RiemannRochSpace(*model_, g, control).basis();
}

}  // namespace hasse::codes
