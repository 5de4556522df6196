#include "crypto/symmetric/hash.hpp"

#include <array>
#include <string>

#include "base/fail.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/symmetric/digest.hpp"

namespace hasse {
namespace {

/// In the order of Hash.
constexpr std::array<protocols::HashInfo, 13> hashes{{
    {"SHA1", 20, "SHA1"},
    {"SHA224", 28, "SHA224"},
    {"SHA256", 32, "SHA256"},
    {"SHA384", 48, "SHA384"},
    {"SHA512", 64, "SHA512"},
    {"SHA512-224", 28, "SHA512-224"},
    {"SHA512-256", 32, "SHA512-256"},
    {"SHA3-224", 28, "SHA3-224"},
    {"SHA3-256", 32, "SHA3-256"},
    {"SHA3-384", 48, "SHA3-384"},
    {"SHA3-512", 64, "SHA3-512"},
    {"SHAKE128", 32, "SHA3-256"},
    {"SHAKE256", 64, "SHA3-512"},
}};

std::string bare_name(std::string_view name) {
  std::string bare = encoding::lower_case(name);
  if (bare.starts_with("sha2-")) {
    bare.erase(3, 1);
  }
  std::erase_if(bare, [](char c) { return c == '-' || c == '_' || c == '/'; });
  return bare;
}

Bytes finish(Hash hash, encoding::Digest& state) {
  Bytes digest(protocols::info(hash).size);
  state.finish(digest);
  return digest;
}

}  // namespace

const protocols::HashInfo& protocols::info(Hash hash) { return hashes.at(static_cast<std::size_t>(hash)); }

Bytes protocols::hash_message(Hash hash, ByteView message) {
  return finish(hash, encoding::Digest(info(hash).name).update(message));
}

void protocols::require_digest(ByteView digest, Hash hash) {
  if (digest.size() != info(hash).size) {
    fail(ErrorCode::invalid_argument, "a {} digest has {} bytes, not {}", info(hash).name, info(hash).size,
         digest.size());
  }
}

Hash hash_named(std::string_view name) {
  std::string known;
  for (std::size_t i = 0; i < hashes.size(); ++i) {
    if (bare_name(hashes[i].name) == bare_name(name)) {
      return static_cast<Hash>(i);
    }
    known += (i == 0 ? "" : ", ") + encoding::lower_case(hashes[i].name);
  }
  fail(ErrorCode::unsupported, "the hash {} is not one of {}", encoding::quoted(name), known);
}

Hasher::Hasher(Hash hash)
    : hash_(hash), state_(std::make_unique<encoding::Digest>(protocols::info(hash).name)) {}
Hasher::Hasher(Hasher&& other) noexcept = default;
Hasher& Hasher::operator=(Hasher&& other) noexcept = default;
Hasher::~Hasher() = default;

Hasher& Hasher::update(ByteView piece) {
  state_->update(piece);
  return *this;
}

Bytes Hasher::digest() const {
  encoding::Digest copy = *state_;
  return finish(hash_, copy);
}

}  // namespace hasse
