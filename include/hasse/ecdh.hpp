#pragma once

// Elliptic-curve Diffie-Hellman (SEC 1, section 3.3).

#include <hasse/keys.hpp>

#include <span>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse::ecdh {

/// The two agree on a curve of cofactor 1.
enum class Form {
  plain,     ///< d Q.
  cofactor,  ///< h d Q, the primitive of SP 800-56A.
};

/// The x-coordinate of the shared point, as wide as the field. Pass it through a KDF before use as a key.
/// Throws ErrorCode::curve_mismatch for keys on different curves.
[[nodiscard]] SecretBytes derive(const PrivateKey& key, const PublicKey& peer, Form form = Form::plain);

/// derive(keys[i], peers[i]) for each i, several at a time. The pairs may be on different curves.
[[nodiscard]] std::vector<SecretBytes> derive_batch(std::span<const PrivateKey> keys,
                                                    std::span<const PublicKey> peers,
                                                    Form form = Form::plain);

}  // namespace hasse::ecdh
#pragma GCC visibility pop
