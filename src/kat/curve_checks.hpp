#pragma once

// The checks that the formats of NIST and of the RFCs have in common. Integers are big-endian, of any length.

#include <hasse/ecdsa.hpp>

#include <optional>

namespace hasse::kat {

/// A public key as a file states it, and its private scalar if the file has that.
struct StatedKey {
  Bytes x, y;
  std::optional<Bytes> d;
};

/// The private key, whose public key must be the stated one.
PrivateKey checked_private_key(const Curve& curve, const StatedKey& key);
/// The validated public key, which must be that of the private one if that is stated.
PublicKey checked_public_key(const Curve& curve, const StatedKey& key);

/// The keys of one side of an agreement.
struct Party {
  std::optional<StatedKey> ephemeral, long_term;
};

/// Z of the scheme of SP 800-56A that has these keys, MQV apart, as the first party computes it.
SecretBytes agreed_secret(const Curve& curve, const Party& ours, const Party& theirs);

struct StatedSignature {
  ecdsa::Hash hash;
  Bytes digest, r, s;
};

bool verifies(const PublicKey& key, const StatedSignature& signature);
/// Signing with this k, or else by RFC 6979, must give the signature, and that must verify.
void expect_signature(const PrivateKey& key, const std::optional<Bytes>& k, const StatedSignature& signature);

}  // namespace hasse::kat
