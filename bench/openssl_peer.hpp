#pragma once

#include <openssl/evp.h>

#include <memory>

#include "row.hpp"

namespace hasse::bench {

using OpensslKey = std::shared_ptr<EVP_PKEY>;

/// A fresh key on a named curve, or on "X25519".
OpensslKey openssl_key(const char* curve);

/// The derivation alone, as `openssl speed` times it: the peer's key is decoded and checked beforehand.
Timer openssl_ecdh(const char* curve);

enum class Signing { sign, verify };

Timer openssl_p256_ecdsa(Signing signing);

}  // namespace hasse::bench
