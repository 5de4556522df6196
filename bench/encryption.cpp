// File encryption to one hybrid key, in memory, beside the cipher that it is built on.
#include <sodium.h>
#include <hasse/encryption.hpp>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "row.hpp"

namespace hasse::bench {
namespace {

constexpr std::size_t chunk_size = std::size_t{64} << 10;

void encrypt_zeros(const kem::PublicKey& key, std::size_t size) {
  const auto read = [&](std::span<std::uint8_t> out) {
    const std::size_t count = std::min(size, out.size());
    size -= count;
    return count;
  };
  encryption::encrypt({&key, 1}, read, [](ByteView /*bytes*/) {});
}

void bare_secretstream(std::size_t size) {
  if (sodium_init() < 0) {
    throw std::runtime_error("libsodium could not start");
  }
  crypto_secretstream_xchacha20poly1305_state state;
  const Bytes plain(chunk_size);
  Bytes sealed(chunk_size + crypto_secretstream_xchacha20poly1305_ABYTES);
  crypto_secretstream_xchacha20poly1305_init_push(&state, sealed.data(), plain.data());
  for (std::size_t done = 0; done < size; done += chunk_size) {
    crypto_secretstream_xchacha20poly1305_push(&state, sealed.data(), nullptr, plain.data(), chunk_size,
                                               nullptr, 0, 0);
  }
}

Registration row(std::size_t megabytes, int rounds) {
  const std::size_t size = megabytes << 20;
  return Registration({.name = "growth/encrypt/" + std::to_string(megabytes) + "MB",
                       .peer = "libsodium secretstream",
                       .ratio = Ratio::cost,
                       .target = 0,
                       .rounds = rounds,
                       .prepare = [size] {
                         const kem::PublicKey key =
                             hybrid::generate(mceliece::Params::named("mceliece6688128f")).public_key;
                         return Sides{[=] { return cpu_seconds(1, [&] { encrypt_zeros(key, size); }); },
                                      [=] { return cpu_seconds(1, [&] { bare_secretstream(size); }); }};
                       }});
}

const std::array rows{row(1, 21), row(32, 11), row(1024, 3)};

}  // namespace
}  // namespace hasse::bench
