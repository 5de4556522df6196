#pragma once

// ECDSA (FIPS 186-5) with the nonces of RFC 6979, on any curve.

#include <hasse/keys.hpp>

#include <memory>
#include <string_view>

#pragma GCC visibility push(default)
namespace hasse {
namespace encoding {
class Digest;
}

namespace ecdsa {

enum class Hash {
  sha1,  ///< For verifying only.
  sha224,
  sha256,
  sha384,
  sha512,
  sha512_224,
  sha512_256,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  shake128,  ///< With 256 bits of output.
  shake256,  ///< With 512.
};

/// By a usual name in any case, such as "sha256", "SHA-256", "SHA2-256" or "SHA-512/256".
[[nodiscard]] Hash hash_named(std::string_view name);

enum class Encoding {
  der,    ///< A SEQUENCE of two INTEGERs, in strict DER.
  fixed,  ///< r then s, each of scalar_size() bytes (IEEE 1363).
};

struct Options {
  Hash hash = Hash::sha256;
  Encoding encoding = Encoding::der;
  bool low_s = false;          ///< Signing gives s <= n/2, and verifying requires it.
  bool deterministic = false;  ///< Signing is exactly RFC 6979, with no fresh randomness in the nonce.
};

[[nodiscard]] Bytes sign(const PrivateKey& key, ByteView message, const Options& options = {},
                         RandomSource& random = system_random());
/// False for every signature that is not valid, malformed ones included.
[[nodiscard]] bool verify(const PublicKey& key, ByteView message, ByteView signature,
                          const Options& options = {});

/// Hashes a message that comes in pieces.
class Hasher {
 public:
  explicit Hasher(Hash hash = Hash::sha256);
  Hasher(Hasher&& other) noexcept;
  Hasher& operator=(Hasher&& other) noexcept;
  ~Hasher();

  Hasher& update(ByteView piece);
  /// The digest of all the pieces so far.
  [[nodiscard]] Bytes digest() const;

 private:
  Hash hash_;
  std::unique_ptr<encoding::Digest> state_;
};

/// The same for a digest, which must be that of options.hash.
[[nodiscard]] Bytes sign_digest(const PrivateKey& key, ByteView digest, const Options& options = {},
                                RandomSource& random = system_random());
[[nodiscard]] bool verify_digest(const PublicKey& key, ByteView digest, ByteView signature,
                                 const Options& options = {});

}  // namespace ecdsa
}  // namespace hasse
#pragma GCC visibility pop
