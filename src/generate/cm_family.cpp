#include "generate/cm_family.hpp"

#include <algorithm>

#include "algebra/flint.hpp"
#include "algebra/integers.hpp"
#include "encoding/integer.hpp"
#include "generate/requirement.hpp"
#include "generate/seed.hpp"
#include "quadratic/discriminant.hpp"

namespace hasse::generate {

CmFamily::CmFamily(const CurveRequest& request, std::int64_t discriminant)
    : request_(request), discriminant_(discriminant) {
  for (const auto& [l, exponent] : quadratic::partial_factors(request.cofactor)) {
    g_ *= algebra::power(l, exponent / 2).get_ui();
  }
  const std::uint64_t k = request.cofactor / (g_ * g_);
  step_ = 2 * g_ * k;
  n_factor_t modulus;
  n_factor_init(&modulus);
  n_factor(&modulus, 4 * k, 1);
  ulong* roots = nullptr;
  const slong count = n_sqrtmodn(&roots, algebra::mod(discriminant, 4 * k).get_ui(), &modulus);
  if (count > 0) {
    b_ = *std::min_element(roots, roots + count);
  }
  flint_free(roots);
}

CmOrder CmFamily::member(const mpz_class& t, const mpz_class& v) const {
  const mpz_class p = (t * t - v * v * g_ * g_ * discriminant_) / 4;
  return {p, p + 1 - t};
}

// Only 2, 3 and the primes of the cofactor can divide every member, and a few small members show it.
bool CmFamily::is_viable() const {
  const std::uint64_t small = std::uint64_t{6} * request_.cofactor;
  const auto is_rough = [&](const mpz_class& order, std::uint64_t cofactor) {
    return order % cofactor == 0 && gcd(order / cofactor, small) == 1;
  };
  for (std::uint64_t v = 1; b_ && v <= 48; ++v) {
    for (std::uint64_t i = 0; i < 48; ++i) {
      const auto [p, order, index] = member(2 + g_ * *b_ * v + i * step_, v);
      if (is_rough(p, 1) && is_rough(order, request_.cofactor) &&
          (!request_.twist_secure || is_rough(2 * p + 2 - order, twist_cofactor(p, request_.cofactor)))) {
        return true;
      }
    }
  }
  return false;
}

// With r^2 = D (gv)^2 modulo l, the three numbers vanish at t = +-r, 2 +- r and -2 +- r.
std::vector<bool> CmFamily::sieve(const mpz_class& t, const mpz_class& v) const {
  static const std::vector<std::uint32_t> primes = algebra::primes_up_to(block_size);
  const mpz_class square = v * v * g_ * g_ * discriminant_;
  std::vector<bool> struck(block_size);
  for (const ulong l : primes) {
    const ulong residue = mpz_fdiv_ui(square.get_mpz_t(), l);
    const ulong r = n_sqrtmod(residue, l);
    if (step_ % l == 0 || (r == 0 && residue != 0)) {
      continue;
    }
    const ulong inverse = n_invmod(step_ % l, l);
    const ulong start = mpz_fdiv_ui(t.get_mpz_t(), l);
    for (const ulong centre : {ulong{0}, ulong{2}, request_.twist_secure ? l - 2 : 0}) {
      for (const ulong root : {centre + r, centre + l - r}) {
        for (ulong i = (root + l - start) * inverse % l; i < block_size; i += l) {
          struck[i] = true;
        }
      }
    }
  }
  return struck;
}

std::optional<CmOrder> CmFamily::search_block(std::uint64_t block) const {
  const ByteView seed = *request_.seed;
  const mpz_class least = mpz_class(2) << request_.bits;  // Of 4p.
  const mpz_class scale = mpz_class(-discriminant_) * g_ * g_;
  const mpz_class v = 1 + expand_below(seed, "cm-v", block, sqrt(least / scale));
  const mpz_class low = sqrt(least - scale * v * v);
  const mpz_class high = sqrt(2 * least - scale * v * v);
  const mpz_class start = low + expand_below(seed, "cm-t", block, high - low);
  const mpz_class t = start + algebra::mod(2 + v * g_ * *b_ - start, step_);

  const std::vector<bool> struck = sieve(t, v);
  for (std::uint64_t i = 0; i < block_size; ++i) {
    if (struck[i]) {
      continue;
    }
    const auto [p, order, index] = member(t + i * step_, v);
    if (encoding::bit_length(p) == request_.bits && p % 2 == 1 && order / request_.cofactor % 2 == 1 &&
        algebra::is_probable_prime(p) && is_acceptable_order(request_, p, order)) {
      return CmOrder{p, order, block * block_size + i};
    }
  }
  return std::nullopt;
}

}  // namespace hasse::generate
