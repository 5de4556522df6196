#pragma once

// Diffie-Hellman keys of either kind, for code that serves both.

#include <hasse/keys.hpp>
#include <hasse/x25519.hpp>

#include <variant>

#pragma GCC visibility push(default)
namespace hasse {

using AnyPublicKey = std::variant<PublicKey, x25519::PublicKey>;
using AnyPrivateKey = std::variant<PrivateKey, x25519::PrivateKey>;

[[nodiscard]] AnyPublicKey public_key_of(const AnyPrivateKey& key);

/// ecdh::derive or x25519::derive. Throws ErrorCode::curve_mismatch for keys of different kinds.
[[nodiscard]] SecretBytes agree(const AnyPrivateKey& key, const AnyPublicKey& peer);

}  // namespace hasse
#pragma GCC visibility pop
