#include "math/audit/seeds.hpp"

#include <algorithm>
#include <array>

#include "crypto/encoding/integer.hpp"
#include "crypto/symmetric/digest.hpp"
#include "math/algebra/flint.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::audit {
namespace {

/// The digests of the seed and of its successors, joined, with all but `bits` cut from the front. Both
/// standards take the number of digests from the length of the prime.
mpz_class sha1_integer(Bytes seed, std::size_t prime_bits, std::size_t bits) {
  SecretBytes joined;
  for (; 8 * joined.size() < prime_bits; seed = next_seed(seed)) {
    joined.append(encoding::digest("SHA1", {seed}));
  }
  return encoding::from_big_endian(joined) % (mpz_class(1) << bits);
}

/// RFC 5639 cuts the first 1120 bits of pi, and of e, into seeds for these sizes.
constexpr std::array<std::size_t, 7> brainpool_sizes{160, 192, 224, 256, 320, 384, 512};

Bytes seed_from_constant(void (*constant)(arb_struct*, slong), std::size_t index) {
  algebra::Arb x;
  constant(x, 1200);
  arb_mul_2exp_si(x, x,
                  static_cast<slong>(160 * (index + 1) - 4));  // The first hex digit is the integer part.
  algebra::Fmpz digits;
  arf_get_fmpz(digits, arb_midref(x), ARF_RND_FLOOR);
  return encoding::to_big_endian(algebra::to_mpz(digits) % (mpz_class(1) << 160), sha1_size);
}

}  // namespace

Bytes next_seed(Bytes seed) {
  for (std::size_t i = seed.size(); i-- > 0;) {
    if (++seed[i] != 0) {
      break;
    }
  }
  return seed;
}

mpz_class binary_seed_integer(const Bytes& seed, unsigned m) { return sha1_integer(seed, m, m); }

mpz_class seed_integer(const Bytes& seed, const mpz_class& p) {
  const std::size_t bits = encoding::bit_length(p);
  return sha1_integer(seed, bits, bits - 1);
}

std::optional<BrainpoolSeeds> brainpool_seeds(std::size_t bits) {
  const auto* size = std::ranges::find(brainpool_sizes, bits);
  if (size == brainpool_sizes.end()) {
    return std::nullopt;
  }
  const auto index = static_cast<std::size_t>(size - brainpool_sizes.begin());
  return BrainpoolSeeds{seed_from_constant(arb_const_pi, index), seed_from_constant(arb_const_e, index)};
}

mpz_class brainpool_prime(Bytes seed, std::size_t bits) {
  for (;; seed = next_seed(seed)) {
    mpz_class p = sha1_integer(seed, bits, bits) | 3;
    while (!algebra::is_probable_prime(p)) {
      p += 4;
    }
    if (encoding::bit_length(p) == bits) {
      return p;
    }
  }
}

std::pair<mpz_class, mpz_class> next_brainpool_coefficients(Bytes& seed, const mpz_class& p) {
  const auto draw = [&] { return seed_integer(std::exchange(seed, next_seed(seed)), p); };
  mpz_class a = draw();
  while (algebra::kronecker(-3 * a, p) != 1) {  // Here the squares are the fourth powers.
    a = draw();
  }
  mpz_class b = draw();
  while (algebra::kronecker(b, p) != -1) {
    b = draw();
  }
  return {a, b};
}

}  // namespace hasse::audit
