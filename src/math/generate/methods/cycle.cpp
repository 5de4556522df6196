// The method cycle: two curves of prime order, each over the field of the other's scalars. docs/cm.md
// specifies it. If 4p = t^2 - Dv^2 and q = p + 1 - t, then 4q = (2 - t)^2 - Dv^2, so one D serves both.

#include <cmath>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/generate/methods/cm_scan.hpp"
#include "math/generate/methods/seed.hpp"
#include "math/generate/request.hpp"
#include "math/quadratic/class_invariant.hpp"

namespace hasse::generate {
namespace {

using encoding::bit_length;

constexpr std::uint64_t block_size = 4096;

/// Whether a prime p and an order q over it make a cycle that meets the request.
bool is_cycle(const CurveRequest& request, const mpz_class& p, const mpz_class& q) {
  return q != p && q >= 5 && mpz_divisible_2exp_p(mpz_class(q - 1).get_mpz_t(), request.two_adicity) != 0 &&
         algebra::is_probable_prime(q) &&
         (!asks_of_twist(request) || (twist_prime(request, p, q, 1) && twist_prime(request, q, p, 1)));
}

/// The least v > 0 with |D| v^2 = 3 modulo 2^bits, for |D| = 3 modulo 8: Hensel's lemma, a bit at a time.
mpz_class first_v(const mpz_class& size, unsigned bits) {
  mpz_class v = 1;
  for (unsigned k = 3; k < bits; ++k) {
    if (mpz_tstbit(mpz_class(size * v * v - 3).get_mpz_t(), k) != 0) {
      v += mpz_class(1) << (k - 1);
    }
  }
  return std::min<mpz_class>(v, (mpz_class(1) << (bits - 1)) - v);
}

/// With t = 1 and v = first_v modulo 2^(K + 1), 2^K divides both p - 1 and q - 1 = p - t.
CmChoice cycle_from_seed(const CurveRequest& request, const Control& control) {
  const mpz_class discriminant = request.discriminant.value_or(-3);
  const unsigned K = std::max(request.two_adicity, 1U);
  const mpz_class step = mpz_class(2) << K;
  const mpz_class v0 = first_v(-discriminant, K + 2);
  const mpz_class least = mpz_class(2) << request.bits;  // Of 4p.
  const auto search = [&](std::uint64_t block) -> std::optional<CmChoice> {
    const mpz_class v =
        v0 + step * expand_below(*request.seed, "cycle-v", block, sqrt(least / -discriminant) / step);
    const mpz_class S = -discriminant * v * v;
    const mpz_class low = sqrt(least - S);
    const mpz_class start = low + expand_below(*request.seed, "cycle-t", block, sqrt(2 * least - S) - low);
    mpz_class t = start + algebra::mod(1 - start, step);
    for (std::uint64_t i = 0; i < block_size; ++i, t += step) {
      const mpz_class p = (t * t + S) / 4;
      const mpz_class q = p + 1 - t;
      if (bit_length(p) == request.bits && bit_length(q) == request.bits && algebra::is_probable_prime(p) &&
          is_cycle(request, p, q)) {
        return CmChoice{p, q, block * block_size + i, discriminant};
      }
    }
    return std::nullopt;
  };
  constexpr std::uint64_t max_blocks = 1 << 16;
  const auto found = first_result(max_blocks, {"trying primes", block_size, 0}, control, search);
  if (!found) {
    fail(ErrorCode::gave_up, "none of {} candidates gave a cycle", max_blocks * block_size);
  }
  return *found;
}

CmChoice cycle_from_field(CurveRequest request, const Control& control) {
  const mpz_class& p = *request.p;
  request.least_discriminant = true;
  const double rarity =
      std::ldexp(0.35 * static_cast<double>(bit_length(p)), static_cast<int>(request.two_adicity));
  const auto found =
      scan_field(request, rarity, control, [&](const mpz_class& q) { return is_cycle(request, p, q); });
  if (!found) {
    fail(ErrorCode::invalid_argument, "over this field, no curve{} is one of such a cycle",
         request.discriminant ? fmt::format(" of discriminant {}", *request.discriminant) : "");
  }
  return *found;
}

class Cycle final : public Method {
 public:
  Cycle()
      : Method({.id = GenerationMethod::cycle,
                .name = "cycle",
                .options = {"bits", "p", "seed", "discriminant", "two_adicity", "twist_bits", "least_base"},
                .members = {"discriminant"},
                .least_bits = 16,
                .partner = true}) {}

  void check(const CurveRequest& request) const override {
    require_option(request.bits != 0 || request.p,
                   "give the size of the fields in bits, or the prime p of one");
    check_twist_bits(request);
    const mpz_class discriminant = request.discriminant.value_or(-3);
    require_option(discriminant < 0 && discriminant % 8 == -3, "a prime order needs a negative D = 5 mod 8");
    if (request.p) {
      if (const unsigned twos = algebra::valuation(*request.p - 1, 2); twos < request.two_adicity) {
        fail(ErrorCode::invalid_argument, "the power of 2 in p - 1 is only 2^{}", twos);
      }
      return;
    }
    require_option(request.bits >= 64, "fields that the search chooses must have from 64 to 576 bits");
    // That leaves t and v some 2^8 values each.
    const std::size_t spent = std::min(request.bits, bit_length(discriminant) + 18);
    if (const std::size_t most = (request.bits - spent) / 2; std::max(request.two_adicity, 1U) > most) {
      fail(ErrorCode::invalid_argument,
           "with the discriminant {}, fields of {} bits have room for a two-adicity of {} at most",
           discriminant, request.bits, most);
    }
  }

  [[nodiscard]] std::vector<Certificate> derive(const CurveRequest& request, const Job& job) const override {
    refuse_toy(request, request.p.value_or(mpz_class(1) << (request.bits - (request.p ? 0 : 1))));
    if (request.discriminant) {
      quadratic::forms_within_reach(*request.discriminant, quadratic::best_invariant(*request.discriminant),
                                    job.control);
    }
    const CmChoice first =
        request.p ? cycle_from_field(request, job.control) : cycle_from_seed(request, job.control);
    const CmChoice second{first.order, first.p, first.index, first.discriminant};
    refuse_unfit(request, first.p, first.order, job);
    refuse_unfit(request, second.p, second.order, job);
    return {cm_certificate(request, first, first.order, job.control),
            cm_certificate(request, second, second.order, job.control)};
  }

  [[nodiscard]] audit::Provenance explain(const Certificate& certificate) const override {
    return explain_cm(certificate.request);
  }
};

}  // namespace

const Method& cycle_method() {
  static const Cycle method;
  return method;
}

}  // namespace hasse::generate
