#pragma once

// X25519 key agreement (RFC 7748).

#include <hasse/bytes.hpp>
#include <hasse/error.hpp>
#include <hasse/random.hpp>

#include <array>
#include <span>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse::x25519 {

/// The bytes in a key of either kind, and in a shared secret.
inline constexpr std::size_t key_size = 32;

/// A u-coordinate. Any 32 bytes are one; derive() refuses those of small order.
class PublicKey {
 public:
  [[nodiscard]] static PublicKey from_bytes(ByteView bytes);
  [[nodiscard]] Bytes to_bytes() const { return {u_.begin(), u_.end()}; }
  bool operator==(const PublicKey&) const = default;

  /// For the library's own use.
  [[nodiscard]] const std::array<std::uint8_t, key_size>& impl() const noexcept { return u_; }

 private:
  PublicKey() = default;
  std::array<std::uint8_t, key_size> u_{};
};

/// Any 32 bytes, which are clamped when used and wiped when they die.
class PrivateKey {
 public:
  [[nodiscard]] static PrivateKey generate(RandomSource& random = system_random());
  [[nodiscard]] static PrivateKey from_bytes(ByteView bytes);
  PrivateKey(const PrivateKey&) = default;
  PrivateKey& operator=(const PrivateKey&) = default;
  ~PrivateKey() { wipe(k_.data(), k_.size()); }

  [[nodiscard]] SecretBytes to_bytes() const { return SecretBytes(k_); }
  [[nodiscard]] const PublicKey& public_key() const noexcept { return public_key_; }

  /// For the library's own use.
  [[nodiscard]] const std::array<std::uint8_t, key_size>& impl() const noexcept { return k_; }

 private:
  explicit PrivateKey(const PublicKey& public_key) : public_key_(public_key) {}
  std::array<std::uint8_t, key_size> k_{};
  PublicKey public_key_;
};

/// The shared secret. Throws ErrorCode::invalid_point when it is all zero, as it is for a peer of small
/// order.
[[nodiscard]] SecretBytes derive(const PrivateKey& key, const PublicKey& peer);

/// derive(keys[i], peers[i]) for each i, several at a time. The error names the first pair that fails.
[[nodiscard]] std::vector<SecretBytes> derive_batch(std::span<const PrivateKey> keys,
                                                    std::span<const PublicKey> peers);

}  // namespace hasse::x25519
#pragma GCC visibility pop
