#pragma once

// What is inside the keys, and what the protocols share about them.

#include <hasse/any_key.hpp>

#include <optional>
#include <string>

#include "crypto/ec/access.hpp"

namespace hasse::protocols {

struct PublicKeyData {
  Curve curve;
  group::Point point;
  std::optional<ec::Table> table;  ///< Of a prepared key.
};

struct PrivateKeyData {
  group::Scalar d;
  PublicKey public_key;
};

/// More stack than a protocol and libcrypto use outside the calls of Group, which wipe their own.
inline constexpr std::size_t stack_with_secrets = 8192;

/// work(), and then that much stack is wiped.
template <class Work>
auto with_secrets(const Work& work) {
  return ct::on_wiped_stack(stack_with_secrets, work);
}

inline SecretBytes big_endian(const field::Words& x, std::size_t size) {
  SecretBytes bytes(size);
  x.to_big_endian(bytes);
  return bytes;
}

/// Declares that a point is about to be published.
inline group::Point published(group::Point point) {
  ct::declassify(&point, sizeof point, "the caller publishes this point");
  return point;
}

/// PrivateKey::from_bytes without the base point's table, which takes as long to build as twenty ladders. A
/// program that reads a key may never need it.
PrivateKey stored_key(const Curve& curve, ByteView scalar);

using ec::describe;
/// Throws unless a batch has as many of one as of the other.
void require_pairs(std::size_t keys, std::size_t peers);

}  // namespace hasse::protocols
