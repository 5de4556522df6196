#pragma once

// How ANSI X9.62 and RFC 5639 turn a seed into a curve.

#include <gmpxx.h>
#include <hasse/bytes.hpp>

#include <cstdint>
#include <optional>

namespace hasse::audit {

/// The bytes in a SHA-1 digest: a Brainpool seed has as many, and an X9.62 seed at least as many.
inline constexpr std::size_t sha1_size = 20;

/// seed + 1 as a big-endian integer of the same length.
Bytes next_seed(Bytes seed);

/// The integer below 2^(bits of p - 1) that a seed gives: r in X9.62, and find_integer_2 in RFC 5639.
mpz_class seed_integer(const Bytes& seed, const mpz_class& p);

/// The m bits that a seed gives in X9.62, which are b on a curve over F_2^m.
mpz_class binary_seed_integer(const Bytes& seed, unsigned m);

struct BrainpoolSeeds {
  Bytes prime, curve;
};
/// The seeds that RFC 5639 cuts from the digits of pi and of e for a field of this size, if it has that size.
std::optional<BrainpoolSeeds> brainpool_seeds(std::size_t bits);

/// RFC 5639, appendix A.1.
mpz_class brainpool_prime(Bytes seed, std::size_t bits);

/// Steps 1 to 7 of RFC 5639, appendix A.2, for a prime p = 3 mod 4. Leaves the seed at the value that the
/// next attempt, or the base point, starts from.
std::pair<mpz_class, mpz_class> next_brainpool_coefficients(Bytes& seed, const mpz_class& p);

}  // namespace hasse::audit
