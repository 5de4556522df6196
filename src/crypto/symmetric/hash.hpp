#pragma once

#include <hasse/hash.hpp>

namespace hasse::protocols {

struct HashInfo {
  std::string_view name;        ///< libcrypto's.
  std::size_t size;             ///< Of the digest, in bytes.
  std::string_view nonce_hash;  ///< For the HMAC of RFC 6979, which a SHAKE does not have.
};

const HashInfo& info(Hash hash);

Bytes hash_message(Hash hash, ByteView message);
/// Throws ErrorCode::invalid_argument unless the digest has the size of this hash.
void require_digest(ByteView digest, Hash hash);

}  // namespace hasse::protocols
