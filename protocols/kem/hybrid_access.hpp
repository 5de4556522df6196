#pragma once

#include <hasse/hybrid.hpp>

namespace hasse::hybrid {

/// The private side of the public classes, for this folder.
struct Access {
  /// SHA-256 of the McEliece public key.
  template <class Key>
  static ByteView hash(const Key& key) {
    return key.post_quantum_hash_;
  }
  static PrivateKey private_key(mceliece::PrivateKey post_quantum, AnyPrivateKey traditional, ByteView hash) {
    return {std::move(post_quantum), std::move(traditional), {hash.begin(), hash.end()}};
  }
};

}  // namespace hasse::hybrid
