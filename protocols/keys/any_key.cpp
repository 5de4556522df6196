#include <hasse/any_key.hpp>

#include "base/fail.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse {
namespace protocols {

void require_pairs(std::size_t keys, std::size_t peers) {
  if (keys != peers) {
    fail(ErrorCode::invalid_argument, "a batch needs a peer for each key, but has {} keys and {} peers", keys,
         peers);
  }
}

}  // namespace protocols

AnyPublicKey public_key_of(const AnyPrivateKey& key) {
  return std::visit([](const auto& kind) { return AnyPublicKey(kind.public_key()); }, key);
}

}  // namespace hasse
