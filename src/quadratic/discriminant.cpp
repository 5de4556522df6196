#include "quadratic/discriminant.hpp"

#include <map>

#include "algebra/flint.hpp"
#include "algebra/integers.hpp"
#include "ct/fail.hpp"
#include "encoding/integer.hpp"

namespace hasse {
namespace quadratic {

void check_discriminant(const mpz_class& discriminant) {
  if (discriminant >= 0) {
    fail(ErrorCode::invalid_argument, "the discriminant {} is not negative", discriminant);
  }
  if (mpz_fdiv_ui(discriminant.get_mpz_t(), 4) > 1) {
    fail(ErrorCode::invalid_argument, "{} is not a discriminant: it is not 0 or 1 mod 4", discriminant);
  }
}

std::int64_t small_discriminant(const mpz_class& discriminant, unsigned bits, const char* job) {
  check_discriminant(discriminant);
  if (-discriminant > mpz_class(1) << bits) {
    fail(ErrorCode::gave_up, "the discriminant is out of reach: it has {} bits, and {} stops at 2^{}",
         encoding::bit_length(discriminant), job, bits);
  }
  return discriminant.get_si();
}

void check_prime(const mpz_class& l) {
  if (!algebra::is_probable_prime(l)) {
    fail(ErrorCode::invalid_argument, "{} is not prime", l);
  }
}

std::optional<mpz_class> root_modulo_4l(const mpz_class& discriminant, const mpz_class& l) {
  if (l == 2) {
    const unsigned long square = mpz_fdiv_ui(discriminant.get_mpz_t(), 8);
    return square == 5 ? std::nullopt : std::optional<mpz_class>(square == 4 ? 2 : square);
  }
  auto root = algebra::sqrt_mod(algebra::mod(discriminant, l), l);
  if (root && (*root - discriminant) % 2 != 0) {
    return l - *root;
  }
  return root;
}

std::vector<std::pair<mpz_class, unsigned long>> partial_factors(const mpz_class& n) {
  algebra::Scoped found(fmpz_factor_init, fmpz_factor_clear);
  if (encoding::bit_length(n) <= 128) {
    fmpz_factor(found, algebra::to_fmpz(n));
  } else {
    fmpz_factor_smooth(found, algebra::to_fmpz(n), 42, 0);
  }
  std::map<mpz_class, unsigned long> factors;
  for (slong i = 0; i < found->num; ++i) {
    factors[algebra::to_mpz(found->p + i)] += found->exp[i];
  }
  return {factors.begin(), factors.end()};
}

std::optional<QuadraticOrder> split_discriminant(const mpz_class& discriminant) {
  check_discriminant(discriminant);
  mpz_class squarefree = -1;
  for (const auto& [base, exponent] : partial_factors(-discriminant)) {
    if (exponent % 2 == 1 && !algebra::is_square(base)) {
      if (!algebra::is_probable_prime(base)) {
        return std::nullopt;
      }
      squarefree *= base;
    }
  }
  const mpz_class fundamental = mpz_fdiv_ui(squarefree.get_mpz_t(), 4) == 1 ? squarefree : 4 * squarefree;
  return QuadraticOrder{fundamental, sqrt(discriminant / fundamental)};
}

bool is_fundamental(std::int64_t discriminant) {
  const auto size = static_cast<ulong>(-discriminant);
  return size % 4 == 3 ? n_is_squarefree(size) != 0
                       : (size % 16 == 4 || size % 16 == 8) && n_is_squarefree(size / 4) != 0;
}

}  // namespace quadratic

QuadraticOrder quadratic_order(const mpz_class& discriminant) {
  const auto order = quadratic::split_discriminant(discriminant);
  if (!order) {
    fail(ErrorCode::gave_up, "a large composite factor hides the conductor of the discriminant");
  }
  return *order;
}

}  // namespace hasse
