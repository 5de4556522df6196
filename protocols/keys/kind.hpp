#pragma once

// The table of the kinds of key, through which files, HPKE, the KEMs and hasse::key serve them all. The rows
// are in protocols/kinds, after every scheme that they name.

#include <hasse/hash.hpp>
#include <hasse/key_file.hpp>

#include <any>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace hasse::encoding {
class Json;
}
namespace hasse::key {
struct SignOptions;
}

namespace hasse::protocols {

struct Kind;

/// A kind with its parameters: all that the ALG of `key gen` says.
struct Algorithm {
  const Kind* kind = nullptr;
  std::optional<Curve> curve;  ///< Nothing when the kind has its own, or none.
  std::string_view set;        ///< The name of a McEliece set, or empty.
  /// For a kind that works on one form of its curve, that form must agree too.
  bool operator==(const Algorithm& other) const;
};

/// One half of a pair of keys.
struct Half {
  Algorithm algorithm;
  std::any key;          ///< Of the type that the kind's row works on.
  std::string_view use;  ///< "sig" or "enc" when its file says so.

  [[nodiscard]] const Kind& kind() const { return *algorithm.kind; }
  template <class Key>
  [[nodiscard]] const Key& as() const {
    return std::any_cast<const Key&>(key);
  }
};

struct PublicHalf : Half {};
struct PrivateHalf : Half {
  std::optional<PublicHalf> known;  ///< Left out only where it is costly to compute.
};

struct Encapsulation {
  Bytes ciphertext;
  SecretBytes secret;
};

struct SignedInput {
  const PublicHalf* key;
  ByteView input, signature;
};

struct RawSizes {
  std::size_t public_key, private_key;
};

/// How a kind that no standard file can hold fills the strings of our own, which armour.hpp frames.
struct Armour {
  using Parts = std::vector<SecretBytes>;
  std::size_t public_count, private_count;
  Parts (*public_parts)(const PublicHalf& key);
  Parts (*private_parts)(const PrivateHalf& key);
  /// `set` is what the label of the block says.
  PublicHalf (*read_public)(std::string_view set, const Parts& parts, const KeyReading& reading);
  PrivateHalf (*read_private)(std::string_view set, const Parts& parts, const KeyReading& reading);
};

/// A row of the table. What a kind lacks or cannot do is empty or null.
struct Kind {
  std::string_view name;   ///< The `algorithm` of `key show`.
  std::string_view title;  ///< Its name in messages.
  std::string_view curve;  ///< The standard curve of a kind that has no other.
  /// The form of curve on which it works. Of the rows of one form, that with no `curve` takes the user's.
  CurveForm form = CurveForm::weierstrass;
  std::string_view oid;  ///< Of its AlgorithmIdentifier.
  std::string_view jwk;  ///< The "crv" of its JWK of type OKP.
  std::string_view ssh;  ///< Its type in OpenSSH.
  const Armour* armour = nullptr;
  std::uint16_t kem_id = 0;  ///< In HPKE.
  std::uint8_t stanza = 0;   ///< In an encrypted file.

  PrivateHalf (*generate)(const Algorithm& algorithm, RandomSource& random) = nullptr;
  /// Needed when PrivateHalf::known may be left out.
  PublicHalf (*public_of)(const PrivateHalf& key) = nullptr;
  /// Adds the members of `key show` that follow `private`. By default they are the curve and the raw key.
  void (*describe)(const PublicHalf& key, encoding::Json& json) = nullptr;

  // The raw form.
  RawSizes (*sizes)(const Algorithm& algorithm) = nullptr;
  PublicHalf (*read_public)(const Algorithm& algorithm, ByteView raw) = nullptr;
  PrivateHalf (*read_private)(const Algorithm& algorithm, ByteView raw) = nullptr;
  Bytes (*public_bytes)(const PublicHalf& key) = nullptr;
  SecretBytes (*private_bytes)(const PrivateHalf& key) = nullptr;
  /// Where a public key has several raw forms: the one that its owner computes.
  Bytes (*canonical_bytes)(const PublicHalf& key) = nullptr;

  // Signatures. `hash` refuses options that the scheme lacks. The input is a digest if it names a hash.
  std::optional<Hash> (*hash)(const Algorithm& algorithm, const key::SignOptions& options) = nullptr;
  Bytes (*sign)(const PrivateHalf& key, ByteView input, const key::SignOptions& options,
                RandomSource& random) = nullptr;
  bool (*verify)(const PublicHalf& key, ByteView input, ByteView signature,
                 const key::SignOptions& options) = nullptr;
  /// What `verify` says of each, for keys of one algorithm. A kind that signs fills all four columns.
  std::vector<bool> (*verify_batch)(std::span<const SignedInput> inputs, const key::SignOptions& options,
                                    RandomSource& random) = nullptr;

  /// Diffie-Hellman, for two keys of one algorithm.
  SecretBytes (*agree)(const PrivateHalf& key, const PublicHalf& peer) = nullptr;

  // The KEM.
  std::size_t (*ciphertext_size)(const Algorithm& algorithm) = nullptr;
  Encapsulation (*encapsulate)(const PublicHalf& key, RandomSource& random) = nullptr;
  SecretBytes (*decapsulate)(const PrivateHalf& key, ByteView ciphertext) = nullptr;
};

/// Every row.
std::span<const Kind* const> kinds();
/// The row with this value in a column, or null.
const Kind* find_kind(std::string_view Kind::*column, std::string_view value);
/// The row of this name, which must exist.
const Kind& kind_named(std::string_view name);

/// The one parser of the names of algorithms. Without `files`, a curve must be a standard one.
Algorithm parse_algorithm(std::string_view text, Weak weak, bool files = true);
/// The keys of the kind "ec", "eddsa" or "xdh" on a curve, or of the standard kind that these are there.
Algorithm algorithm_on(const Curve& curve, std::string_view kind);
/// Whether this names a kind that needs a curve.
bool needs_curve(std::string_view kind);

/// Keys for ECDH and ECDSA on this curve. The standards give them forms of their own in every file.
Algorithm ec_on(const Curve& curve);
bool is_ec(const Algorithm& algorithm);
/// Its name in messages.
std::string describe(const Algorithm& algorithm);
/// Throws ErrorCode::invalid_key, which says that a key for `needed` is needed.
[[noreturn]] void wrong_kind(const Algorithm& algorithm, std::string_view needed);
/// Throws ErrorCode::curve_mismatch, for a key that is not on the curve that its reader expects.
[[noreturn]] void another_curve(const Curve& expected);

PublicHalf half_of(const AnyPublicKey& key);
PrivateHalf half_of(const AnyPrivateKey& key);
// The way back. These throw for any other kind.
AnyPublicKey any_key(const PublicHalf& key);
AnyPrivateKey any_key(const PrivateHalf& key);

// These call the key's row, and throw when that cannot do what is asked.

PublicHalf public_half(const PrivateHalf& key);
const Kind& require_raw(const Algorithm& algorithm);
Bytes raw_bytes(const PublicHalf& key);
SecretBytes raw_bytes(const PrivateHalf& key);
/// The bytes of a key to which a KEM binds its secret, on which both sides must agree.
Bytes canonical_bytes(const PublicHalf& key);
bool same_key(const PublicHalf& first, const PublicHalf& second);
const Kind& require_agreement(const Algorithm& algorithm);
SecretBytes agree(const PrivateHalf& key, const PublicHalf& peer);
const Kind& require_kem(const Algorithm& algorithm);
Encapsulation encapsulate(const PublicHalf& key, RandomSource& random);
SecretBytes decapsulate(const PrivateHalf& key, ByteView ciphertext);

}  // namespace hasse::protocols
