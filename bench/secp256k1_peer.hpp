#pragma once

#include "openssl_peer.hpp"

namespace hasse::bench {

Timer secp256k1_ecdh_timer();
Timer secp256k1_ecdsa_timer(Signing signing);

}  // namespace hasse::bench
