#pragma once

// Classic McEliece together with Diffie-Hellman, on X25519 or any curve. The shared secret stays safe as long
// as either half does. docs/kem.md specifies the combiner.

#include <hasse/any_key.hpp>
#include <hasse/mceliece.hpp>

#pragma GCC visibility push(default)
namespace hasse::hybrid {

using mceliece::Encapsulation;

/// Immutable, cheap to copy, safe to share.
class PublicKey {
 public:
  /// Hashes the McEliece key, once for all encapsulations.
  PublicKey(mceliece::PublicKey post_quantum, AnyPublicKey traditional);

  [[nodiscard]] const mceliece::PublicKey& post_quantum() const noexcept { return post_quantum_; }
  [[nodiscard]] const AnyPublicKey& traditional() const noexcept { return traditional_; }

 private:
  friend struct Access;
  mceliece::PublicKey post_quantum_;
  AnyPublicKey traditional_;
  Bytes post_quantum_hash_;
};

/// Immutable, cheap to copy, safe to share.
class PrivateKey {
 public:
  /// Keeps only the hash of the McEliece public key.
  PrivateKey(const mceliece::KeyPair& post_quantum, AnyPrivateKey traditional);

  [[nodiscard]] const mceliece::PrivateKey& post_quantum() const noexcept { return post_quantum_; }
  [[nodiscard]] const AnyPrivateKey& traditional() const noexcept { return traditional_; }
  /// Costs as much as generate(), and checks the key as mceliece::PrivateKey::public_key does.
  [[nodiscard]] PublicKey public_key() const;

 private:
  friend struct Access;
  PrivateKey(mceliece::PrivateKey post_quantum, AnyPrivateKey traditional, Bytes post_quantum_hash);
  mceliece::PrivateKey post_quantum_;
  AnyPrivateKey traditional_;
  Bytes post_quantum_hash_;
};

struct KeyPair {
  PublicKey public_key;
  PrivateKey private_key;
};

/// With X25519.
[[nodiscard]] KeyPair generate(mceliece::Params params, RandomSource& random = system_random());
[[nodiscard]] KeyPair generate(mceliece::Params params, const Curve& curve,
                               RandomSource& random = system_random());

/// The secret has 32 bytes.
[[nodiscard]] Encapsulation encapsulate(const PublicKey& key, RandomSource& random = system_random());

/// Throws for a wrong size, padding bits that are not zero, or an invalid point. Any other ciphertext that
/// was not made for this key gives an unrelated secret.
[[nodiscard]] SecretBytes decapsulate(const PrivateKey& key, ByteView ciphertext);

}  // namespace hasse::hybrid
#pragma GCC visibility pop
