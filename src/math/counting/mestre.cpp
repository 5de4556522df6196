// The order of a curve from the orders of points on it and on its quadratic twist.

#include <hasse/models.hpp>

#include <set>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/arithmetic.hpp"
#include "math/counting/elementary.hpp"
#include "math/dlog/baby_giant.hpp"

namespace hasse::counting {
namespace {

/// Random points reach the exponents of both groups long before this.
constexpr int most_trials = 256;

/// Points from a curve and its twist in turn. With N the order of the curve, N - offset kills the point.
class Witnesses {
 public:
  struct Witness {
    const WeierstrassCurve& curve;
    CurvePoint point;
    mpz_class offset;
    [[nodiscard]] bool admits(const mpz_class& order) const {
      return curve.multiply(point, order - offset).is_infinity();
    }
  };

  explicit Witnesses(const WeierstrassCurve& curve) : curves_{curve, quadratic_twist(curve)} {}

  Witness next() {
    if (drawn_ == most_trials) {
      fail(ErrorCode::internal, "{} points did not settle the order of {}", drawn_, curves_[0].to_string());
    }
    const int side = drawn_++ % 2;
    const WeierstrassCurve& curve = side == 0 ? curves_[0] : curves_[1];
    return {curve, algebra::random_point(curve, rng_), side * (2 * curve.ring().size() + 2)};
  }

 private:
  std::array<WeierstrassCurve, 2> curves_;
  algebra::Rng rng_;
  int drawn_ = 0;
};

bool fits(const WeierstrassCurve& curve, const mpz_class& order, int points, const Control& control) {
  const HasseInterval interval(curve.ring().size());
  bool admitted = interval.low <= order && order <= interval.high;
  for (Witnesses witnesses(curve); admitted && points > 0; --points) {
    base::check_stop(control);
    admitted = witnesses.next().admits(order);
  }
  return admitted;
}

}  // namespace

mpz_class count_by_bsgs(const WeierstrassCurve& curve, const Control& control) {
  algebra::require_finite_field(curve.ring(), "counting points");
  const mpz_class& q = curve.ring().size();
  if (q <= last_ambiguous_field) {
    return count_by_sum(curve, control);
  }
  if (q > mpz_class(1) << 72) {
    fail(ErrorCode::gave_up, "baby-step giant-step takes fields of up to 2^72 elements");
  }
  // The orders that remain are least, least + step, and so on.
  const HasseInterval interval(q);
  mpz_class least = interval.low;
  mpz_class step = 1;
  for (Witnesses witnesses(curve); least + step <= interval.high;) {
    const auto [E, P, offset] = witnesses.next();
    const dlog::CurveGroup group{E};
    const std::optional<mpz_class> k =
        dlog::baby_giant(group, E.multiply(P, step), E.multiply(P, offset - least),
                         (interval.high - least) / step + 1, control);
    if (!k) {
      fail(ErrorCode::internal, "no order in the Hasse interval fits the point {}", P.to_string());
    }
    least += *k * step;
    step = lcm(step, dlog::product(dlog::order_factors(group, P, prime_factors(least - offset, control))));
  }
  return least;
}

mpz_class order_among(const WeierstrassCurve& curve, const std::vector<mpz_class>& traces,
                      const Control& control) {
  const mpz_class& q = curve.ring().size();
  if (q <= last_ambiguous_field) {
    return count_by_sum(curve, {});
  }
  std::set<mpz_class> orders;
  for (const mpz_class& t : traces) {
    if (t * t <= 4 * q) {
      orders.insert({q + 1 - t, q + 1 + t});
    }
  }
  for (Witnesses witnesses(curve); orders.size() > 1;) {
    std::erase_if(orders, [&control, witness = witnesses.next()](const mpz_class& order) {
      base::check_stop(control);
      return !witness.admits(order);
    });
  }
  if (orders.empty()) {
    fail(ErrorCode::internal, "none of the possible traces fits {}", curve.to_string());
  }
  return *orders.begin();
}

void check_order(const WeierstrassCurve& curve, const mpz_class& order, const Control& control) {
  if (!fits(curve, order, 4, control)) {
    fail(ErrorCode::internal, "the count {} fails its check on {}", order, curve.to_string());
  }
}

void require_order(const WeierstrassCurve& curve, const mpz_class& order, const Control& control) {
  algebra::require_finite_field(curve.ring(), "a number of points");
  const mpz_class& q = curve.ring().size();
  if (q < 1 << 16 ? count_by_bsgs(curve, {}) != order : !fits(curve, order, 8, control)) {
    fail(ErrorCode::invalid_argument, "{} is not the number of points of the curve", order);
  }
}

}  // namespace hasse::counting
