#pragma once

// The Classic McEliece key-encapsulation mechanism. Keys and ciphertexts are the specification's bytes.
// Read the caveat in docs/mceliece.md first: it recommends the hybrid form of <hasse/hybrid.hpp>.

#include <hasse/bytes.hpp>
#include <hasse/error.hpp>
#include <hasse/random.hpp>

#include <memory>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse::mceliece {

struct ParameterSet;

inline constexpr std::size_t secret_size = 32;

/// One of the twenty parameter sets.
class Params {
 public:
  /// "mceliece", then 348864, 460896, 6688128, 6960119 or 8192128, then nothing, f, pc or pcf. Any case.
  [[nodiscard]] static Params named(std::string_view name);
  [[nodiscard]] static std::vector<Params> all();

  [[nodiscard]] std::string_view name() const noexcept;
  [[nodiscard]] std::size_t public_key_size() const noexcept;
  [[nodiscard]] std::size_t private_key_size() const noexcept;
  [[nodiscard]] std::size_t ciphertext_size() const noexcept;

  bool operator==(const Params&) const = default;

 private:
  friend struct Access;
  explicit Params(const ParameterSet& set) : set_(&set) {}
  const ParameterSet* set_;
};

/// Copies share their bytes.
class PublicKey {
 public:
  /// Refuses a wrong size, and padding bits that are not zero.
  [[nodiscard]] static PublicKey from_bytes(Params params, ByteView bytes);

  [[nodiscard]] Params params() const noexcept { return params_; }
  /// Valid while this key or a copy lives.
  [[nodiscard]] ByteView bytes() const noexcept;

 private:
  friend struct Access;
  PublicKey(Params params, Bytes padded);
  Params params_;
  std::shared_ptr<const Bytes> padded_;
};

/// Lives in guarded memory, which copies share and the last of them wipes.
class PrivateKey {
 public:
  /// Refuses a wrong size, and a column selection or Goppa polynomial that no key of the set can have.
  [[nodiscard]] static PrivateKey from_bytes(Params params, ByteView bytes);

  [[nodiscard]] Params params() const noexcept { return params_; }
  [[nodiscard]] SecretBytes to_bytes() const;
  /// Generates the pair again from the seed in this key, so it costs as much as generate().
  /// Throws ErrorCode::invalid_key when the rest of the key does not come from that seed.
  [[nodiscard]] PublicKey public_key() const;

 private:
  friend struct Access;
  struct State;
  PrivateKey(Params params, std::shared_ptr<const State> state) : params_(params), state_(std::move(state)) {}
  Params params_;
  std::shared_ptr<const State> state_;
};

struct KeyPair {
  PublicKey public_key;
  PrivateKey private_key;
};

struct Encapsulation {
  Bytes ciphertext;
  SecretBytes secret;
};

/// Draws 32 bytes, which determine the pair.
[[nodiscard]] KeyPair generate(Params params, RandomSource& random = system_random());

[[nodiscard]] Encapsulation encapsulate(const PublicKey& key, RandomSource& random = system_random());

/// Throws only for a wrong size or padding bits that are not zero. Any other ciphertext that was not made
/// for this key gives an unrelated secret, in the same time (implicit rejection).
[[nodiscard]] SecretBytes decapsulate(const PrivateKey& key, ByteView ciphertext);

}  // namespace hasse::mceliece
#pragma GCC visibility pop
