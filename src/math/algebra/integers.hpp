#pragma once

// Elementary number theory on public integers.

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace hasse::algebra {

/// Baillie-PSW: exact below 2^64, and no composite is known to pass. False below 2.
bool is_probable_prime(const mpz_class& n);
/// The least probable prime above n.
mpz_class next_prime(const mpz_class& n);
/// In rising order, `bound` included.
std::vector<std::uint32_t> primes_up_to(std::uint32_t bound);

/// The logarithm to base 2 of a positive integer.
double log2(const mpz_class& x);

/// From 0 to n - 1.
mpz_class mod(const mpz_class& x, const mpz_class& n);
/// Nothing when x and n have a common factor.
std::optional<mpz_class> inverse_mod(const mpz_class& x, const mpz_class& n);
/// The exponent must not be negative.
mpz_class power_mod(const mpz_class& x, const mpz_class& exponent, const mpz_class& n);
mpz_class power(const mpz_class& x, unsigned long exponent);
/// The lesser square root modulo a prime, or nothing.
std::optional<mpz_class> sqrt_mod(const mpz_class& x, const mpz_class& p);
/// The x from 0 to mn - 1 that is a modulo m and b modulo n. m and n must be coprime.
mpz_class chinese_remainder(const mpz_class& a, const mpz_class& m, const mpz_class& b, const mpz_class& n);

inline int kronecker(const mpz_class& x, const mpz_class& n) {
  return mpz_kronecker(x.get_mpz_t(), n.get_mpz_t());
}
inline bool divides(const mpz_class& d, const mpz_class& x) {
  return mpz_divisible_p(x.get_mpz_t(), d.get_mpz_t()) != 0;
}
inline bool is_square(const mpz_class& x) { return mpz_perfect_square_p(x.get_mpz_t()) != 0; }
/// The exponent of p in x, which must not be 0.
unsigned valuation(const mpz_class& x, const mpz_class& p);

/// Random numbers for algorithms on public data. One seed gives one stream, so that runs repeat exactly.
class Rng {
 public:
  explicit Rng(std::uint64_t seed = 0) : state_(seed) {}
  std::uint64_t word();
  /// From 0 to bound - 1.
  mpz_class below(const mpz_class& bound);

 private:
  std::uint64_t state_;
};

/// A bijection on words in which every output bit depends on every input bit (the SplitMix64 finaliser).
constexpr std::uint64_t mix(std::uint64_t z) {
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

}  // namespace hasse::algebra
