// The zeta function of a plane curve, from as few points as will do.

#include <hasse/plane_curve.hpp>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "math/codes/curve/model.hpp"
#include "math/codes/families/subfield.hpp"

namespace hasse::codes {
namespace {

struct Equation {
  Field field;
  Bivariate terms;
};

/// The degree of a singular point grows as the field shrinks, and must stay within its limit.
Equation over_least_field(const CurveModel& curve) {
  const Field& field = curve.field;
  std::size_t point_degree = 0;  // Over F_p, at most.
  for (const Singularity& singularity : curve.singularities) {
    point_degree = std::max(point_degree, singularity.point.field.degree());
  }
  if (point_degree > Extension::max_degree) {
    return {field, curve.equation};
  }
  Bivariate terms = curve.equation;
  const Symbol lead = terms[0].coefficient;
  for (Term& term : terms) {
    term.coefficient = field.divide(term.coefficient, lead);
  }
  for (std::uint32_t size = field.characteristic();; size *= field.characteristic()) {
    const auto is_fixed = [&](const Term& term) {
      return field.power(term.coefficient, size) == term.coefficient;
    };
    if (std::ranges::all_of(terms, is_fixed)) {
      const Field least(size);
      const Word down = embed(least, field).down;
      for (Term& term : terms) {
        term.coefficient = down[term.coefficient];
      }
      return {least, std::move(terms)};
    }
  }
}

/// The first g counts of a curve with L = (1 - trace T + q T^2)^g.
std::vector<mpz_class> counts_for_trace(std::uint32_t q, unsigned g, std::int64_t trace) {
  std::vector<mpz_class> counts = ZetaFunction(q, {mpz_class(q + 1 - trace)}).counts(g);
  mpz_class power = 1;
  for (mpz_class& count : counts) {
    power *= q;
    count = power + 1 + g * (count - power - 1);
  }
  return counts;
}

}  // namespace

// L is a product of g factors 1 - a_j T + q T^2 with a_j real. The first count gives the mean of the a_j, and
// the second their variance. They are all equal when the mean meets Serre's bound, or the variance is 0. That
// covers maximal curves, and Suzuki's.
ZetaFunction PlaneCurve::zeta_function(const Control& control) const {
  const std::uint32_t q = field().size();
  const unsigned g = genus();
  const auto [least, terms] = over_least_field(*model_);
  const double full_count = std::pow(least.size(), g);
  if (const std::int64_t sum = q + 1 - std::ssize(model_->rational_places(control)); g > 1 && sum % g == 0) {
    const std::int64_t mean = sum / g;
    const std::vector<mpz_class> counts = counts_for_trace(q, g, mean);
    if (std::abs(mean) == static_cast<std::int64_t>(2 * std::sqrt(q)) ||
        (std::pow(q, 2) < std::min<double>(full_count, CurveModel::max_listed + 1) &&
         point_counts(2, control)[1] == counts[1])) {
      return {q, counts};
    }
  }
  if (full_count > CurveModel::max_listed) {
    fail(ErrorCode::gave_up,
         "the zeta function needs the points over F_({}^{}), which are too many to count: the limit is a "
         "field "
         "of 2^20 elements",
         least.size(), g);
  }
  const std::size_t step = field().degree() / least.degree();
  const std::vector<std::uint64_t> first =
      (step == 1 ? *this : PlaneCurve(least, terms, control)).point_counts(g, control);
  const std::vector<mpz_class> all =
      ZetaFunction(least.size(), {first.begin(), first.end()}).counts(step * g);
  std::vector<mpz_class> counts;
  for (std::size_t k = 1; k <= g; ++k) {
    counts.push_back(all[step * k - 1]);
  }
  return {q, counts};
}

}  // namespace hasse::codes
