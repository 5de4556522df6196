#include "generate/requirement.hpp"

namespace hasse::generate {
namespace {

bool has_transfer(const mpz_class& p, const mpz_class& n) {
  mpz_class power = 1;
  for (int k = 1; k < 100; ++k) {
    power = power * p % n;
    if (power <= 1) {
      return true;
    }
  }
  return false;
}

bool is_good_order(const mpz_class& p, const mpz_class& order, std::uint64_t cofactor) {
  const mpz_class n = order / cofactor;
  return n * cofactor == order && mpz_probab_prime_p(n.get_mpz_t(), 24) != 0 && !has_transfer(p, n);
}

}  // namespace

std::uint64_t twist_cofactor(const mpz_class& p, std::uint32_t cofactor) {
  // The two orders add up to 2p + 2. When that has as many factors 2 as the cofactor, the twist has more.
  const mpz_class sum = 2 * p + 2;
  const std::uint64_t common = mpz_gcd_ui(nullptr, sum.get_mpz_t(), cofactor);
  return sum / common % 2 == 1 && cofactor / common % 2 == 1 ? 2 * common : common;
}

bool is_acceptable_order(const CurveRequest& request, const mpz_class& p, const mpz_class& order) {
  return is_good_order(p, order, request.cofactor) &&
         (!request.twist_secure || is_good_order(p, 2 * p + 2 - order, twist_cofactor(p, request.cofactor)));
}

}  // namespace hasse::generate
