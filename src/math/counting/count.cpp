// Which method counts a curve.

#include <hasse/count.hpp>
#include <hasse/models.hpp>

#include <array>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/arithmetic.hpp"
#include "math/algebra/integers.hpp"
#include "math/counting/binary/agm.hpp"
#include "math/counting/cm.hpp"
#include "math/counting/elementary.hpp"
#include "math/counting/explain.hpp"
#include "math/counting/schoof.hpp"
#include "math/counting/sea.hpp"
#include "math/quadratic/discriminant.hpp"

namespace hasse {
namespace {

using namespace counting;

/// The largest fields, in bits, that `automatic` gives to the sum and to baby-step giant-step.
constexpr std::size_t sum_bits = 8;
constexpr std::size_t bsgs_bits = 40;
constexpr std::size_t most_extension_bits = 1 << 16;
/// How far `automatic` and `cm` look for a discriminant.
constexpr long quick_discriminants = 163;
constexpr long all_discriminants = 100000;

PointCount from_order(const Ring& field, const mpz_class& order, CountMethod method) {
  return {order, field.size() + 1 - order, method};
}

PointCount from_trace(const Ring& field, const mpz_class& trace, CountMethod method) {
  return {field.size() + 1 - trace, trace, method};
}

std::optional<PointCount> by_weil(const WeierstrassCurve& curve, const Control& control) {
  const auto order = count_over_subfield(
      curve,
      [&](const WeierstrassCurve& smaller) {
        return count_points(smaller, CountMethod::automatic, control).order;
      },
      control);
  return order ? std::optional(from_order(curve.ring(), *order, CountMethod::weil)) : std::nullopt;
}

/// Schoof, SEA and complex multiplication. The first two add to `steps`, unless it is null.
PointCount count_short(const WeierstrassCurve& curve, CountMethod method, const Control& control,
                       std::vector<CountStep>* steps) {
  const Ring& ring = curve.ring();
  if (method != CountMethod::schoof) {
    std::optional<mpz_class> trace = special_trace(curve, control);
    if (!trace && method != CountMethod::sea && ring.degree() == 1) {
      const long bound = method == CountMethod::cm ? all_discriminants : quick_discriminants;
      trace = trace_with_small_discriminant(curve, bound, control);
    }
    if (trace) {
      return from_trace(ring, *trace, CountMethod::cm);
    }
  }
  if (method == CountMethod::cm) {
    fail(ErrorCode::gave_up, "the curve is ordinary and its discriminant is not {}",
         ring.degree() == 1 ? fmt::format("between -{} and 0", all_discriminants) : "-3 or -4");
  }
  if (encoding::bit_length(ring.size()) > most_sea_bits) {
    fail(ErrorCode::gave_up, "the field has {} bits, and Schoof and SEA take at most {}",
         encoding::bit_length(ring.size()), most_sea_bits);
  }
  const poly::Field field(ring);
  const ShortCurve prepared{field, curve.a()[3], curve.a()[4]};
  if (method == CountMethod::schoof) {
    const auto record = [&](unsigned l, unsigned trace) { record_residue(*steps, l, trace); };
    return from_trace(ring, schoof_trace(prepared, control, steps != nullptr ? record : ResidueObserver()),
                      method);
  }
  const auto record = [&](unsigned l, const Clue& clue) { record_clue(*steps, prepared, l, clue); };
  const auto trace = sea_trace(prepared, ModularEquations(field), nullptr, control,
                               steps != nullptr ? record : ClueObserver());
  return from_trace(ring, std::get<mpz_class>(trace), CountMethod::sea);
}

PointCount by_agm(const WeierstrassCurve& curve, const Control& control) {
  const Ring& ring = curve.ring();
  if (ring.characteristic() != 2) {
    fail(ErrorCode::invalid_argument, "the method agm needs characteristic 2");
  }
  if (ring.degree() < least_agm_degree) {
    return from_order(ring, count_by_sum(curve, control), CountMethod::sum);
  }
  return curve.j().is_zero() ? by_weil(curve, control).value()
                             : from_trace(ring, agm_trace(curve, control), CountMethod::agm);
}

PointCount count_unchecked(const WeierstrassCurve& curve, CountMethod method, const Control& control,
                           std::vector<CountStep>* steps) {
  const Ring& ring = curve.ring();
  const std::size_t bits = encoding::bit_length(ring.size());
  const bool automatic = method == CountMethod::automatic;
  if (method == CountMethod::sum || (automatic && bits <= sum_bits)) {
    return from_order(ring, count_by_sum(curve, control), CountMethod::sum);
  }
  if (method == CountMethod::weil || (automatic && ring.degree() > 1)) {
    if (const std::optional<PointCount> count = by_weil(curve, control)) {
      return *count;
    }
    if (!automatic) {
      fail(ErrorCode::gave_up, "the j-invariant lies in no proper subfield of {}", ring.to_string());
    }
  }
  if (method == CountMethod::agm || (automatic && bits > bsgs_bits && ring.characteristic() == 2)) {
    return by_agm(curve, control);
  }
  if (method == CountMethod::bsgs || (automatic && (bits <= bsgs_bits || ring.characteristic() < 5))) {
    return from_order(ring, count_by_bsgs(curve, control), CountMethod::bsgs);
  }
  if (ring.characteristic() < 5) {
    fail(ErrorCode::invalid_argument, "the method {} needs a characteristic of at least 5", name(method));
  }
  return count_short(to_short_form(curve)(curve), method, control, steps);
}

PointCount count_checked(const WeierstrassCurve& curve, CountMethod method, const Control& control,
                         std::vector<CountStep>* steps) {
  algebra::require_finite_field(curve.ring(), "counting points");
  PointCount count = count_unchecked(curve, method, control, steps);
  check_order(curve, count.order, control);
  return count;
}

WeierstrassCurve curve_over_prime_field(const mpz_class& p, const mpz_class& a, const mpz_class& b) {
  if (p < 5 || !algebra::is_probable_prime(p)) {
    fail(ErrorCode::invalid_curve, "p = {} is not a prime of at least 5", p);
  }
  const Ring field = Ring::prime_field(p);
  return {field(a), field(b)};
}

}  // namespace

std::string_view name(CountMethod method) {
  return std::array{"auto", "sum", "bsgs", "schoof", "sea", "cm", "weil", "agm"}.at(
      static_cast<std::size_t>(method));
}

PointCount count_points(const WeierstrassCurve& curve, CountMethod method, const Control& control) {
  return count_checked(curve, method, control, nullptr);
}

ExplainedCount explain_count(const WeierstrassCurve& curve, CountMethod method, const Control& control) {
  const Ring& ring = curve.ring();
  if (method == CountMethod::automatic && ring.characteristic() >= 5 &&
      encoding::bit_length(ring.size()) <= most_sea_bits) {
    method = CountMethod::sea;
  }
  std::vector<CountStep> steps;
  PointCount count = count_checked(curve, method, control, &steps);
  return {std::move(count), std::move(steps)};
}

PointCount count_points(const mpz_class& p, const mpz_class& a, const mpz_class& b, CountMethod method,
                        const Control& control) {
  return count_points(curve_over_prime_field(p, a, b), method, control);
}

PointCount count_over_extension(const PointCount& count, unsigned degree) {
  const mpz_class q = count.order + count.trace - 1;
  if (q < 2 || count.trace * count.trace > 4 * q) {
    fail(ErrorCode::invalid_argument, "no curve has {} points and the trace {}", count.order, count.trace);
  }
  if (degree == 0 || degree > most_extension_bits / encoding::bit_length(q)) {
    fail(ErrorCode::invalid_argument, "the degree of the extension must be from 1 to {}, not {}",
         most_extension_bits / encoding::bit_length(q), degree);
  }
  const mpz_class order = order_over_extension(q, count.order, degree);
  return {order, algebra::power(q, degree) + 1 - order, count.method};
}

PointCount count_points_with_discriminant(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                                          const mpz_class& discriminant, const Control& control) {
  const WeierstrassCurve curve = curve_over_prime_field(p, a, b);
  quadratic::check_discriminant(discriminant);
  base::check_stop(control);
  const std::optional<mpz_class> trace = trace_with_discriminant(curve, discriminant, control);
  if (!trace) {
    fail(ErrorCode::invalid_argument, "the curve has no complex multiplication by the discriminant {}",
         discriminant);
  }
  check_order(curve, p + 1 - *trace, control);
  return from_trace(curve.ring(), *trace, CountMethod::cm);
}

}  // namespace hasse
