#include <hasse/ecdh.hpp>

#include <algorithm>
#include <numeric>

#include "base/fail.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::ecdh {
namespace {

/// The peer has order n, so h d Q = (h d mod n) Q. The result is not zero, so no shared point is infinity.
group::Scalar multiplier(const PrivateKey& key, Form form) {
  if (form == Form::plain) {
    return key.impl().d;
  }
  const field::Field& scalars = key.curve().impl().scalars();
  const field::Element h = scalars.reduce(key.curve().parameters().cofactor);
  if (ct::declassify(is_zero(h), "a curve is public")) {
    fail(ErrorCode::invalid_curve, "n divides the cofactor, so cofactor ECDH always gives infinity");
  }
  return scalars.value(scalars.mul(h, scalars.element(key.impl().d)));
}

/// Fills in the secrets of the pairs with these indices, which are all on one curve.
void derive_on_curve(std::span<const PrivateKey> keys, std::span<const PublicKey> peers, Form form,
                     std::span<const std::size_t> indices, std::vector<SecretBytes>& secrets) {
  const Curve& curve = keys[indices.front()].curve();
  std::vector<group::Scalar> scalars;
  std::vector<group::Point> points;
  scalars.reserve(indices.size());
  points.reserve(indices.size());
  for (const std::size_t i : indices) {
    ec::require_same_curve(curve, peers[i].curve(), "keys");
    scalars.push_back(multiplier(keys[i], form));
    points.push_back(peers[i].impl().point);
  }
  ct::SecretVector<group::Point> shared(indices.size());
  curve.impl().multiply_batch(scalars, points, shared);
  for (std::size_t j = 0; j < indices.size(); ++j) {
    secrets[indices[j]] = protocols::big_endian(shared[j].x, curve.field_size());
  }
}

}  // namespace

SecretBytes derive(const PrivateKey& key, const PublicKey& peer, Form form) {
  return protocols::with_secrets([&] {
    const Curve& curve = key.curve();
    ec::require_same_curve(curve, peer.curve(), "keys");
    const group::Point shared = curve.impl().multiply(multiplier(key, form), peer.impl().point);
    return protocols::big_endian(shared.x, curve.field_size());
  });
}

std::vector<SecretBytes> derive_batch(std::span<const PrivateKey> keys, std::span<const PublicKey> peers,
                                      Form form) {
  return protocols::with_secrets([&] {
    protocols::require_pairs(keys.size(), peers.size());
    std::vector<SecretBytes> secrets(keys.size());
    std::vector<std::size_t> indices(keys.size());
    std::iota(indices.begin(), indices.end(), 0);
    for (auto first = indices.begin(); first != indices.end();) {
      const Curve& curve = keys[*first].curve();
      const auto last =
          std::partition(first, indices.end(), [&](std::size_t i) { return keys[i].curve() == curve; });
      derive_on_curve(keys, peers, form, {first, last}, secrets);
      first = last;
    }
    return secrets;
  });
}

}  // namespace hasse::ecdh
