#include "math/algebra/integers.hpp"

#include <algorithm>
#include <cmath>

#include "math/algebra/flint.hpp"

namespace hasse::algebra {

double log2(const mpz_class& x) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, x.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(fraction);
}

bool is_probable_prime(const mpz_class& n) {
  if (n.fits_ulong_p()) {
    return n_is_prime(n.get_ui()) != 0;
  }
  // Up to 24 rounds, GMP 6.2 runs Baillie-PSW and nothing more.
  return n > 0 && mpz_probab_prime_p(n.get_mpz_t(), 24) != 0;
}

mpz_class next_prime(const mpz_class& n) {
  mpz_class p;
  mpz_nextprime(p.get_mpz_t(), n.get_mpz_t());
  return p;
}

std::vector<std::uint32_t> primes_up_to(std::uint32_t bound) {
  Scoped sieve(n_primes_init, n_primes_clear);
  std::vector<std::uint32_t> primes;
  for (ulong p = n_primes_next(sieve); p <= bound; p = n_primes_next(sieve)) {
    primes.push_back(static_cast<std::uint32_t>(p));
  }
  return primes;
}

mpz_class mod(const mpz_class& x, const mpz_class& n) {
  mpz_class result;
  mpz_mod(result.get_mpz_t(), x.get_mpz_t(), n.get_mpz_t());
  return result;
}

std::optional<mpz_class> inverse_mod(const mpz_class& x, const mpz_class& n) {
  mpz_class result;
  if (mpz_invert(result.get_mpz_t(), x.get_mpz_t(), n.get_mpz_t()) == 0) {
    return std::nullopt;
  }
  return result;
}

mpz_class power_mod(const mpz_class& x, const mpz_class& exponent, const mpz_class& n) {
  mpz_class result;
  mpz_powm(result.get_mpz_t(), x.get_mpz_t(), exponent.get_mpz_t(), n.get_mpz_t());
  return result;
}

mpz_class power(const mpz_class& x, unsigned long exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), x.get_mpz_t(), exponent);
  return result;
}

std::optional<mpz_class> sqrt_mod(const mpz_class& x, const mpz_class& p) {
  Fmpz found;
  if (fmpz_sqrtmod(found, to_fmpz(mod(x, p)), to_fmpz(p)) == 0) {
    return std::nullopt;
  }
  const mpz_class root = to_mpz(found);
  if (!divides(p, root * root - x)) {
    return std::nullopt;
  }
  return std::min(root, mod(-root, p));
}

mpz_class chinese_remainder(const mpz_class& a, const mpz_class& m, const mpz_class& b, const mpz_class& n) {
  return mod(a + m * mod((b - a) * inverse_mod(m, n).value(), n), m * n);
}

unsigned valuation(const mpz_class& x, const mpz_class& p) {
  mpz_class rest;
  return static_cast<unsigned>(mpz_remove(rest.get_mpz_t(), x.get_mpz_t(), p.get_mpz_t()));
}

std::uint64_t Rng::word() { return mix(state_ += 0x9e3779b97f4a7c15); }

mpz_class Rng::below(const mpz_class& bound) {
  mpz_class x;
  for (std::size_t i = 0; i <= mpz_size(bound.get_mpz_t()); ++i) {
    x = (x << 64) + word();
  }
  return x % bound;
}

}  // namespace hasse::algebra
