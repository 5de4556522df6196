// What hasse::key does with keys.
#include <hasse/key.hpp>

#include <algorithm>
#include <numeric>

#include "base/fail.hpp"
#include "crypto/symmetric/hash.hpp"
#include "protocols/encryption/stream.hpp"
#include "protocols/hpke/dhkem.hpp"
#include "protocols/hpke/setup.hpp"

namespace hasse::key {
namespace {

using protocols::Half;
using protocols::hash_message;

std::optional<Hash> hash_of(const Half& key, const SignOptions& options) {
  if (key.kind().sign == nullptr) {
    wrong_kind(key.algorithm, "signatures");
  }
  return key.kind().hash(key.algorithm, options);
}

void require_digest(const Half& key, ByteView digest, const SignOptions& options) {
  const std::optional<Hash> hash = hash_of(key, options);
  if (!hash) {
    fail(ErrorCode::invalid_argument, "{} takes a digest only in its prehash form", describe(key.algorithm));
  }
  protocols::require_digest(digest, *hash);
}

/// The verdicts on the chosen items, whose keys have one algorithm.
std::vector<bool> verify_alike(std::span<const Signed> items, std::span<const std::size_t> chosen,
                               const SignOptions& options, RandomSource& random) {
  const Half& first = items[chosen.front()].key.impl();
  const std::optional<Hash> hash = hash_of(first, options);
  std::vector<Bytes> digests;
  digests.reserve(chosen.size());
  std::vector<protocols::SignedInput> inputs;
  for (const std::size_t i : chosen) {
    const auto& [key, message, signature] = items[i];
    inputs.push_back(
        {&key.impl(), hash ? digests.emplace_back(hash_message(*hash, message)) : message, signature});
  }
  return first.kind().verify_batch(inputs, options, random);
}

}  // namespace

Bytes sign(const Private& key, ByteView message, const SignOptions& options, RandomSource& random) {
  const std::optional<Hash> hash = hash_of(key.impl(), options);
  return key.impl().kind().sign(key.impl(), hash ? hash_message(*hash, message) : message, options, random);
}

bool verify(const Public& key, ByteView message, ByteView signature, const SignOptions& options) {
  const std::optional<Hash> hash = hash_of(key.impl(), options);
  return key.impl().kind().verify(key.impl(), hash ? hash_message(*hash, message) : message, signature,
                                  options);
}

std::vector<bool> verify_batch(std::span<const Signed> items, const SignOptions& options,
                               RandomSource& random) {
  std::vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<bool> verdicts(items.size());
  for (auto start = order.begin(); start != order.end();) {
    const protocols::Algorithm& algorithm = items[*start].key.impl().algorithm;
    const auto end = std::partition(
        start, order.end(), [&](std::size_t i) { return items[i].key.impl().algorithm == algorithm; });
    for (const bool verdict : verify_alike(items, {start, end}, options, random)) {
      verdicts[*start++] = verdict;
    }
  }
  return verdicts;
}

std::optional<Hash> message_hash(const Public& key, const SignOptions& options) {
  return hash_of(key.impl(), options);
}

Bytes sign_digest(const Private& key, ByteView digest, const SignOptions& options, RandomSource& random) {
  require_digest(key.impl(), digest, options);
  return key.impl().kind().sign(key.impl(), digest, options, random);
}

bool verify_digest(const Public& key, ByteView digest, ByteView signature, const SignOptions& options) {
  require_digest(key.impl(), digest, options);
  return key.impl().kind().verify(key.impl(), digest, signature, options);
}

SecretBytes agree(const Private& key, const Public& peer) {
  return protocols::agree(key.impl(), peer.impl());
}

kem::Encapsulation encapsulate(const Public& key, RandomSource& random) {
  auto [ciphertext, secret] = protocols::encapsulate(key.impl(), random);
  return {std::move(ciphertext), std::move(secret)};
}

SecretBytes decapsulate(const Private& key, ByteView ciphertext) {
  return protocols::decapsulate(key.impl(), ciphertext);
}

std::size_t ciphertext_size(const Public& key) {
  return require_kem(key.impl().algorithm).ciphertext_size(key.impl().algorithm);
}

hpke::Sender hpke_sender(const Public& recipient, const hpke::Options& options,
                         const std::optional<Private>& identity, RandomSource& random) {
  return set_up_sender(recipient.impl(), identity ? &identity->impl() : nullptr, options, random);
}

hpke::Recipient hpke_recipient(const Private& key, ByteView enc, const hpke::Options& options,
                               const std::optional<Public>& sender) {
  return set_up_recipient(key.impl(), enc, sender ? &sender->impl() : nullptr, options);
}

Private hpke_derive_key(std::string_view algorithm, ByteView seed, Weak weak) {
  return Private(protocols::dhkem::derive_key(protocols::parse_algorithm(algorithm, weak), seed));
}

void encrypt(std::span<const Public> recipients, const encryption::Reader& read,
             const encryption::Writer& write, const Control& control, RandomSource& random) {
  std::vector<protocols::PublicHalf> halves(recipients.size());
  std::ranges::transform(recipients, halves.begin(), &Public::impl);
  encryption::encrypt_to(halves, read, write, control, random);
}

void decrypt(const Private& key, const encryption::Reader& read, const encryption::Writer& write,
             const Control& control) {
  encryption::decrypt_with({&key.impl(), 1}, read, write, control);
}

void decrypt(std::span<const Private> keys, const encryption::Reader& read, const encryption::Writer& write,
             const Control& control) {
  std::vector<protocols::PrivateHalf> halves(keys.size());
  std::ranges::transform(keys, halves.begin(), &Private::impl);
  encryption::decrypt_with(halves, read, write, control);
}

}  // namespace hasse::key
