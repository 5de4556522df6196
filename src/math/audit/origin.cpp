#include "math/audit/origin.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/audit/binary.hpp"
#include "math/audit/repeated_searches.hpp"
#include "math/audit/seeds.hpp"

namespace hasse::audit {
namespace {

using enum Provenance::Kind;

/// The published curves come up within a few thousand.
constexpr int brainpool_candidates = 20'000;

Provenance from_x962_seed(const Bytes& seed, const Facts& facts) {
  if (seed.size() < sha1_size) {
    return {disproved, "the X9.62 seed has fewer than 20 bytes"};
  }
  const Element r = facts.curve->ring()(seed_integer(seed, facts.p()));
  if (r.is_zero() || r * facts.b() * facts.b() != facts.a().pow(3)) {
    return {disproved, "the X9.62 seed gives another curve"};
  }
  return {free_seed, "the X9.62 seed gives r with r b^2 = a^3"};
}

/// Which candidate from the seeds of RFC 5639 is isomorphic to the curve, counting from 1.
std::optional<int> brainpool_candidate(const Facts& facts) {
  const std::size_t bits = encoding::bit_length(facts.p());
  std::optional<BrainpoolSeeds> seeds = brainpool_seeds(bits);
  if (!seeds || brainpool_prime(seeds->prime, bits) != facts.p()) {
    return std::nullopt;
  }
  const Ring& field = facts.curve->ring();
  for (int count = 1; count <= brainpool_candidates; ++count) {
    const auto [A, B] = next_brainpool_coefficients(seeds->curve, facts.p());
    // a = A u^4 and b = B u^6.
    const Element u_squared = facts.a().is_zero() ? field(0) : facts.b() * field(A) / (facts.a() * field(B));
    if (u_squared * u_squared * field(A) == facts.a() && !u_squared.is_zero() && u_squared.is_square()) {
      return count;
    }
  }
  return std::nullopt;
}

Origin judge(const Provenance& provenance, bool trust_seed) {
  const std::string& account = provenance.account;
  switch (provenance.kind) {
    case rule:
      return {.seeded = unverified("no seed gives the curve: " + account), .rigid = passed(account)};
    case published_seed:
      return {.seeded = passed(account), .rigid = passed(account)};
    case free_seed:
      return {.seeded = passed(account),
              .rigid = trust_seed ? passed(account + ", and the auditor trusts the seed")
                                  : unverified(account + ", but nothing explains the seed")};
    case given:
    case unknown:
      return {.seeded = unverified(account), .rigid = unverified(account)};
    case disproved:
      break;
  }
  return {.seeded = failed(account), .rigid = failed(account)};
}

/// What the seeds of the two standards show.
Origin from_standards(const CurveClaim& claim, const Facts& facts, bool trust_seed) {
  Origin origin{.seeded = unverified("no seed is stated"),
                .rigid = unverified("the parameters come with no explanation")};
  try {
    if (!claim.seed.empty()) {
      origin = judge(from_x962_seed(claim.seed, facts), trust_seed);
    } else if (const std::optional<int> count = brainpool_candidate(facts)) {
      origin.seeded =
          passed(fmt::format("it is candidate {} from the digits of pi and e, by RFC 5639", *count));
      origin.rigid = unverified(
          "the seeds are explained, but only a certificate of the method brainpool proves the curve the "
          "first");
    }
  } catch (const Error& error) {
    if (error.code() != ErrorCode::unsupported) {
      throw;
    }
    origin = judge({unknown, fmt::format("no seed can be checked: {}", error.what())}, trust_seed);
  }
  origin.x962_seed = claim.seed.empty() ? std::nullopt : std::optional(origin.seeded);
  return origin;
}

}  // namespace

Origin find_origin(const CurveClaim& claim, const Facts& facts, const std::optional<Provenance>& certificate,
                   bool trust_seed, const Control& control) {
  if (claim.modulus) {
    Origin origin = judge(binary_provenance(claim, facts, control), trust_seed);
    origin.x962_seed = claim.seed.empty() ? std::nullopt : std::optional(origin.seeded);
    return origin;
  }
  Origin origin = from_standards(claim, facts, trust_seed);
  if (certificate) {
    const Origin certified = judge(*certificate, trust_seed);
    origin.seeded = certified.seeded;
    origin.rigid = certified.rigid;
  }
  if (origin.rigid.verdict == Verdict::unverified) {
    if (const std::optional<std::string> account = repeated_search(*facts.curve)) {
      origin.rigid = passed(*account);
    }
  }
  return origin;
}

}  // namespace hasse::audit
