#include "math/dlog/plan.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/dlog/baby_giant.hpp"
#include "math/dlog/collision.hpp"
#include "math/dlog/transfer.hpp"

namespace hasse::dlog {
namespace {

using enum LogMethod;

/// The binary logarithm of the expected number of group operations.
double cost(const Logarithm::Step& step) {
  const double bits = algebra::log2(step.size);
  const double each = step.method == anomalous  ? std::log2(4 * bits)
                      : step.method == kangaroo ? bits / 2 + 1
                      : step.method == bsgs     ? std::max(bits / 2 + 0.5, bits - baby_giant_bits / 2.0 - 1)
                                                : bits / 2 + std::log2(1.2533);
  return each + std::log2(step.repeats);
}

LogMethod general_method(const mpz_class& size, LogMethod wanted, LogMethod walk) {
  return wanted == bsgs || size < least_walk_size || (wanted != walk && suits_bsgs(size)) ? bsgs : walk;
}

void require_transfer(const Ring& field, const std::vector<Factor>& order, LogMethod method) {
  const mpz_class n = product(order);
  if (method == anomalous && !algebra::divides(field.characteristic(), n)) {
    fail(ErrorCode::invalid_argument,
         "the curve is not anomalous: p does not divide {}, the order of the base", n);
  }
  if (method == pairing && n > 1 && !small_embedding_degree(field, order.back().value)) {
    fail(
        ErrorCode::invalid_argument,
        "the embedding degree of {} is too large for a pairing: the limits are 64, and a field of 16384 bits",
        order.back().value);
  }
}

void require_affordable(const Ring& field, const Logarithm::Step& step, unsigned work_bits) {
  if (cost(step) <= work_bits) {
    return;
  }
  std::string remark;
  if (const std::optional<unsigned> k = small_embedding_degree(field, step.size);
      k && step.method != kangaroo) {
    remark = fmt::format(
        ". The embedding degree is {}, so a pairing moves it to a field of {} bits, where index calculus may "
        "be far cheaper",
        *k, encoding::bit_length(algebra::power(field.size(), *k)));
  }
  fail(ErrorCode::gave_up,
       "declined: the logarithm takes about 2^{:.1f} group operations by {}, and the limit is 2^{}{}",
       cost(step), name(step.method), work_bits, remark);
}

}  // namespace

Plan make_plan(const Ring& field, const std::vector<Factor>& order, const mpz_class& width,
               const LogOptions& options) {
  const LogMethod wanted = options.method;
  require_transfer(field, order, wanted);
  Plan plan;
  mpz_class left = width;              // The integers of the interval that the chosen primes leave.
  mpz_class modulus = product(order);  // The part of the order that they leave.
  for (const auto& [l, e] : order) {
    const LogMethod method = wanted == pairing && l == order.back().value ? pairing
                             : l == field.characteristic() && (wanted == automatic || wanted == anomalous)
                                 ? anomalous
                                 : general_method(l, wanted, rho);
    const bool helps = left >= l || method == anomalous || method == pairing;
    if (helps && wanted != kangaroo) {
      plan.primes.push_back({l, e, method});
      const mpz_class power = algebra::power(l, e);
      left = (left + power - 1) / power;
      modulus /= power;
    }
  }
  if (modulus > 1) {
    plan.interval = {left, 1, general_method(left, wanted, kangaroo)};
    require_affordable(field, *plan.interval, options.work_bits);
  }
  for (auto step = plan.primes.rbegin(); step != plan.primes.rend(); ++step) {
    require_affordable(field, *step, options.work_bits);
  }
  return plan;
}

}  // namespace hasse::dlog
