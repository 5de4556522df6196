#include "math/codes/curve/model.hpp"

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/curve/forms.hpp"
#include "math/codes/curve/singular.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {

CurveModel::CurveModel(const Field& over, const Bivariate& polynomial, const Control& control)
    : field(over), equation(normalise(over, polynomial)) {
  degree = equation.empty() ? 0 : total_degree(equation);
  if (degree == 0 || degree > PlaneCurve::max_degree) {
    fail(ErrorCode::invalid_argument, "the degree of a plane curve must be from 1 to {}, not {}",
         PlaneCurve::max_degree, degree);
  }
  // This refuses a repeated component, which no blow-up would resolve.
  const std::vector<Point> affine = affine_singular_points(field, equation, control);
  for (const std::vector<Point>& points : {singular_points_at_infinity(field, equation, control), affine}) {
    for (const Point& point : points) {
      singularities.emplace_back(equation, point, control);
    }
  }
  check_irreducible(control);
  if (by_powers_of_y(equation).size() == 1) {
    fail(ErrorCode::unsupported, "the curve is a vertical line: exchange x and y");
  }
  genus = (degree - 1) * (degree - 2) / 2;
  for (const Singularity& singularity : singularities) {
    genus -= static_cast<unsigned>(singularity.delta);
  }
}

// The adjoint forms of degree d - 3 are the regular differentials of all the components. So the conditions
// that define them are independent exactly when there is one component. A relation among them is the residue
// theorem on some components, and involves only the points where those meet the others.
void CurveModel::check_irreducible(const Control& control) const {
  const Bivariate monomials = degree < 3 ? Bivariate{} : Forms(field, equation, degree - 3).monomials();
  Span conditions(field);
  std::size_t expected = 0;
  for (const Singularity& singularity : singularities) {
    const Matrix rows =
        singularity.adjoint_conditions(equation, monomials, std::max(degree, 3U) - 3, control);
    expected += singularity.delta;
    for (Word& condition : transpose(rows, rows.empty() ? 0 : rows[0].size())) {
      base::check_stop(control);
      conditions.insert(std::move(condition));
    }
    if (conditions.basis().size() < expected) {
      fail(ErrorCode::invalid_curve,
           "the curve is reducible over the algebraic closure: components meet at {}",
           to_string(singularity.point.closed()));
    }
  }
}

}  // namespace hasse::codes
