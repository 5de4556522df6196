#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <hasse/factor.hpp>

#include <algorithm>

#include "algebra/parallel.hpp"
#include "ct/fail.hpp"
#include "encoding/integer.hpp"

namespace hasse {

Factorization factor(const mpz_class& n, const FactorOptions& options, const Control& control) {
  if (n == 0) {
    fail(ErrorCode::invalid_argument, "0 has no factorisation");
  }
  algebra::check_stop(control);
  fmpz_t value;
  fmpz_init_set_readonly(value, n.get_mpz_t());
  fmpz_factor_t found;
  fmpz_factor_init(found);
  fmpz_factor_smooth(found, value, std::min(options.digits, 20U) * 10 / 3, 0);
  Factorization result;
  for (slong i = 0; i < found->num; ++i) {
    Factor item{0, static_cast<unsigned>(found->exp[i])};
    fmpz_get_mpz(item.value.get_mpz_t(), found->p + i);
    (fmpz_is_probabprime(found->p + i) != 0 ? result.primes : result.composites).push_back(item);
  }
  fmpz_factor_clear(found);
  fmpz_clear_readonly(value);
  std::ranges::sort(result.primes, std::less<>(), &Factor::value);
  return result;
}

std::vector<Factor> prime_factors(const mpz_class& n, const Control& control) {
  Factorization result = factor(n, {}, control);
  if (!result.composites.empty()) {
    fail(ErrorCode::gave_up, "could not split the composite {}", result.composites.front().value);
  }
  return std::move(result.primes);
}

}  // namespace hasse
