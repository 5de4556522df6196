#include "math/generate/methods/seed.hpp"

#include <hasse/random.hpp>

#include <algorithm>

#include "crypto/ct/secret.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/symmetric/digest.hpp"

namespace hasse::generate {

mpz_class expand(ByteView seed, std::string_view label, std::uint64_t index, std::size_t bits) {
  const std::string prefix = fmt::format("hasse/1/{}/{}/{}/", label, index, bits);
  const SecretBytes output = encoding::shake256({encoding::as_bytes(prefix), seed}, (bits + 7) / 8);
  return encoding::from_big_endian(output) >> (8 * output.size() - bits);
}

mpz_class expand_below(ByteView seed, std::string_view label, std::uint64_t index, const mpz_class& modulus) {
  return expand(seed, label, index, encoding::bit_length(modulus) + 64) % modulus;
}

Bytes draw_seed(std::size_t size) {
  Bytes seed(size);
  ct::fill_random(system_random(), seed);
  return seed;
}

std::string seed_text(const Bytes& seed) {
  const bool printable = std::ranges::all_of(seed, [](std::uint8_t c) { return c >= ' ' && c <= '~'; });
  return printable ? fmt::format("'{}'", encoding::as_text(seed)) : encoding::to_hex(seed);
}

}  // namespace hasse::generate
