#pragma once

// Keys in the files that other software reads and writes.

#include <hasse/any_key.hpp>

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

#pragma GCC visibility push(default)
namespace hasse {

struct KeyReading {
  Weak weak = Weak::refuse;
  std::function<SecretBytes()> password;  ///< Called only for a protected key.
  /// The curve that the key must be on, which is then not validated again. Any other is
  /// ErrorCode::curve_mismatch.
  std::optional<Curve> curve;
  /// What a raw key is for, as key::Private::generate names it. With `curve`, it may be just "eddsa" or
  /// "xdh", and is "ec" by default.
  std::string algorithm;
  std::string id;         ///< Chooses among several keys, by a JWK's "kid" or an OpenSSH key's comment.
  std::size_t index = 0;  ///< Chooses among several keys, counting from 1.
  std::stop_token stop;   ///< When triggered, the work on a password throws ErrorCode::cancelled.
  /// Called when key::load takes raw bytes for a private key, though they could be a public one.
  std::function<void()> on_guess;
};

/// The key in PKCS#8, SEC 1, SubjectPublicKeyInfo, a certificate, a JWK, or any other form of
/// docs/key-files.md. `Key` is PrivateKey, PublicKey, their x25519 namesakes, AnyPrivateKey or AnyPublicKey.
/// A file with a private key also gives its public key. A certificate is only unwrapped, never verified.
template <class Key>
[[nodiscard, gnu::visibility("default")]] Key parse_key(ByteView content, const KeyReading& reading = {});
template <class Key>
[[nodiscard, gnu::visibility("default")]] Key load_key(const std::string& path,
                                                       const KeyReading& reading = {});

enum class KeyFormat {
  pem,       ///< PKCS#8 for a private key, and SubjectPublicKeyInfo for a public one.
  der,       ///< The content of `pem`, without armour.
  sec1_pem,  ///< SEC 1's ECPrivateKey, for a private key on a curve.
  sec1_der,
  jwk,      ///< For P-256, P-384, P-521, secp256k1, and the keys of RFC 8037.
  raw,      ///< The bytes of the key alone, which do not name its algorithm.
  openssh,  ///< A line of authorized_keys, or an OpenSSH private key with no password.
};

struct KeyWriting {
  KeyFormat format = KeyFormat::pem;
  bool explicit_curve = false;  ///< Spell out a standard curve too, as any other is.
  PointForm point_form = PointForm::uncompressed;
  SecretBytes password;  ///< Unless empty, protects a PKCS#8 key.
};

[[nodiscard]] Bytes encode_key(const AnyPublicKey& key, const KeyWriting& writing = {});
/// Only a password and the OpenSSH format need randomness.
[[nodiscard]] SecretBytes encode_key(const AnyPrivateKey& key, const KeyWriting& writing = {},
                                     RandomSource& random = system_random());

/// Writes the file whole or not at all.
void save_key(const std::string& path, const AnyPublicKey& key, const KeyWriting& writing = {});
/// Writes a key file whole or not at all, with mode 0600, and never over an existing file.
void save_key(const std::string& path, const AnyPrivateKey& key, const KeyWriting& writing = {});

}  // namespace hasse
#pragma GCC visibility pop
