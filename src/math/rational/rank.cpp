// Bounds on the rank: points from below, and the 2-descent from above.

#include <hasse/isogeny.hpp>
#include <hasse/rational.hpp>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/curves/division_polynomials.hpp"
#include "math/rational/descent/descent.hpp"
#include "math/rational/model.hpp"

namespace hasse {
namespace rational {
namespace {

/// Of the points of a search, only so many are examined.
constexpr std::size_t most_points = 200;

/// The budget, with a hint for each point of order 2. The slope of the cubic there splits the discriminant.
FactorOptions with_hints(FactorOptions budget, const WeierstrassCurve& curve) {
  const Polynomial cubic = algebra::two_division_polynomial(curve);
  for (const Element& root : cubic.roots()) {
    budget.hints.push_back(fraction(cubic.derivative()(root)).get_num());
  }
  return budget;
}

/// Enlarges the independent points by some more.
void add_points(RankBounds& rank, const WeierstrassCurve& curve, const std::vector<CurvePoint>& more,
                const Control& control) {
  if (!more.empty()) {
    rank.points.insert(rank.points.end(), more.begin(), more.end());
    rank.points = reduced_basis(curve, rank.points, control);
  }
}

/// A 2-isogenous curve has the same rank and bad primes. Its Sha may be smaller, and its points half as high.
void descend_on_quotients(RankBounds& rank, const WeierstrassCurve& curve,
                          const std::vector<mpz_class>& primes, long height, const Control& control) {
  for (const Element& root : algebra::two_division_polynomial(curve).roots()) {
    if (rank.points.size() >= rank.upper) {
      return;
    }
    const Isogeny velu = Isogeny::from_kernel_point(curve, curve.points_with_x(root).at(0));
    const Isogeny quotient = velu.then(Isogeny(
        velu.codomain(),
        change_to(minimal_model(velu.codomain(), {.digits = 0, .hints = primes}, control), velu.codomain())));
    std::vector<CurvePoint> images;
    std::ranges::transform(rank.points, std::back_inserter(images), quotient);
    Descent descent = descend(quotient.codomain(), primes, saturate(quotient.codomain(), images, 2, control),
                              height, control);
    rank.upper = std::min(*rank.upper, descent.upper);
    std::ranges::transform(descent.points, descent.points.begin(), quotient.dual(control));
    add_points(rank, curve, descent.points, control);
  }
}

/// Sets the upper bound on a minimal model, and adds the points that the coverings give.
void bound_above(RankBounds& rank, const WeierstrassCurve& curve, const PartialReduction& reduction,
                 long height, const Control& control) {
  std::vector<mpz_class> primes{2};
  for (const LocalReduction& local : reduction.bad_primes) {
    if (local.p != 2) {
      primes.push_back(local.p);
    }
  }
  const Descent descent = descend(curve, primes, rank.points, height, control);
  // The 2-parity theorem of Monsky checks the Selmer group against the root number.
  if (((descent.selmer_rank - descent.two_torsion_rank) % 2 == 0) != (reduction.root_number == 1)) {
    fail(ErrorCode::internal, "a 2-Selmer group of dimension {} contradicts the root number of {}",
         descent.selmer_rank, curve.to_string());
  }
  rank.upper = descent.upper;
  rank.assumes_grh = descent.assumes_grh;
  rank.two_selmer_rank = descent.selmer_rank;
  add_points(rank, curve, descent.points, control);
  descend_on_quotients(rank, curve, primes, height, control);
  if (rank.points.size() > *rank.upper) {
    fail(ErrorCode::internal, "the descent bounds the rank by {}, below {} independent points", *rank.upper,
         rank.points.size());
  }
}

}  // namespace
}  // namespace rational

RankBounds rank_bounds(const WeierstrassCurve& curve, const std::vector<CurvePoint>& known,
                       std::uint64_t bound, const Control& control) {
  // With no point of order 2, a large discriminant seldom leaves a field that the descent can take.
  rational::require_rational(curve);
  const mpq_class discriminant = rational::fraction(curve.invariants().discriminant);
  const bool is_promising =
      encoding::bit_length(abs(discriminant.get_num()) * discriminant.get_den()) <= 256 ||
      !algebra::two_division_polynomial(curve).roots().empty();
  return rank_bounds_within(curve, known, bound, is_promising ? FactorOptions() : FactorOptions{.digits = 20},
                            control);
}

RankBounds rank_bounds_within(const WeierstrassCurve& curve, const std::vector<CurvePoint>& known,
                              std::uint64_t bound, const FactorOptions& budget, const Control& control) {
  rational::require_rational(curve);
  for (const CurvePoint& P : known) {
    curve.require(P);
  }
  const PartialReduction reduction = partial_reduction(curve, rational::with_hints(budget, curve), control);
  const WeierstrassCurve minimal = reduction.change(curve);
  std::vector<CurvePoint> points = rational::search_integral(minimal, bound, control);
  points.resize(std::min(points.size(), rational::most_points));
  for (const CurvePoint& P : known) {
    points.push_back(reduction.change(P));
  }
  RankBounds rank{.points = reduced_basis(minimal, points, control)};

  if (!reduction.unfactored.empty()) {
    rank.obstacle = "the discriminant is not factored";
  } else {
    try {
      // The time of a search on a quartic then grows as that on the curve does.
      const long height = 4 * std::lround(std::pow(static_cast<double>(bound), 0.75));
      rational::bound_above(rank, minimal, reduction, height, control);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::gave_up) {
        throw;
      }
      rank.obstacle = rank.upper ? "" : error.what();
    }
  }
  for (CurvePoint& P : rank.points) {
    P = curve.points_with_x(reduction.change.inverse()(P).x()).back();
  }
  return rank;
}

}  // namespace hasse
