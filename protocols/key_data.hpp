#pragma once

// What is inside the keys, and what the protocols share about them.

#include <hasse/any_key.hpp>

#include <string>

#include "group/group.hpp"

namespace hasse::protocols {

struct PublicKeyData {
  Curve curve;
  group::Point point;
};

struct PrivateKeyData {
  group::Scalar d;
  PublicKey public_key;
};

/// Declares that a point is about to be published.
inline group::Point published(group::Point point) {
  ct::declassify(&point, sizeof point);
  return point;
}

/// The name of a standard curve, or words for any other.
std::string describe(const Curve& curve);
/// Throws ErrorCode::curve_mismatch, with both names.
void require_same_curve(const Curve& first, const Curve& second);

/// An uncompressed SEC 1 point, or the 32 bytes of an X25519 key.
Bytes raw_bytes(const AnyPublicKey& key);
/// The key with these raw bytes, of the same kind and curve as `model`.
AnyPublicKey public_key_like(const AnyPublicKey& model, ByteView raw);
/// A fresh key of the same kind and curve as `model`.
AnyPrivateKey generate_like(const AnyPublicKey& model, RandomSource& random);

}  // namespace hasse::protocols
