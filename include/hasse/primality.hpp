#pragma once

// Proofs of primality by elliptic curves. docs/primes.md specifies them.

#include <gmpxx.h>
#include <hasse/bytes.hpp>
#include <hasse/control.hpp>
#include <hasse/error.hpp>

#include <optional>
#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// Shows that n is prime if q = (n + 1 - t) / s is: modulo n, s times the point (x, y) has order q on the
/// curve y^2 = x^3 + ax + b that passes through it.
struct PrimalityStep {
  mpz_class n, t, s, a, x, y;
  bool operator==(const PrimalityStep&) const = default;
};

/// The q of each step is the n of the next, and the last is below 2^64. A smaller n needs no step.
struct PrimalityProof {
  mpz_class n;
  std::vector<PrimalityStep> steps;
  bool operator==(const PrimalityProof&) const = default;
};

/// A checked proof, or nothing when n is not prime. One n gives one proof on any number of threads.
[[nodiscard]] std::optional<PrimalityProof> prove_prime(const mpz_class& n, const Control& control = {});

/// Returns when the proof shows that proof.n is prime. Otherwise throws ErrorCode::rejected, with the step
/// and the condition that fail.
void check_primality_proof(const PrimalityProof& proof, const Control& control = {});

enum class ProofFormat { json, pari };

[[nodiscard]] std::string format_primality_proof(const PrimalityProof& proof, ProofFormat format);
/// Reads either format, and does not check the proof.
[[nodiscard]] PrimalityProof parse_primality_proof(ByteView content);

}  // namespace hasse
#pragma GCC visibility pop
