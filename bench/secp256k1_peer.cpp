#include "secp256k1_peer.hpp"

#include <secp256k1.h>
#include <secp256k1_ecdh.h>

#include <array>

namespace hasse::bench {
namespace {

struct Party {
  Party() {
    secret.fill(0x5a);
    require(secp256k1_ec_pubkey_create(context.get(), &point, secret.data()) == 1);
  }
  std::shared_ptr<secp256k1_context> context{secp256k1_context_create(SECP256K1_CONTEXT_NONE),
                                             secp256k1_context_destroy};
  std::array<unsigned char, 32> secret{};
  secp256k1_pubkey point{};
};

}  // namespace

Timer secp256k1_ecdh_timer() {
  return [party = Party()] {
    return cpu_seconds(100, [&] {
      std::array<unsigned char, 32> shared{};
      require(secp256k1_ecdh(party.context.get(), shared.data(), &party.point, party.secret.data(), nullptr,
                             nullptr) == 1);
    });
  };
}

Timer secp256k1_ecdsa_timer(Signing signing) {
  return [party = Party(), signing] {
    std::array<unsigned char, 32> digest{};
    digest.fill(0x6b);
    secp256k1_ecdsa_signature signature;
    const auto sign = [&] {
      require(secp256k1_ecdsa_sign(party.context.get(), &signature, digest.data(), party.secret.data(),
                                   nullptr, nullptr) == 1);
    };
    const auto verify = [&] {
      require(secp256k1_ecdsa_verify(party.context.get(), &signature, digest.data(), &party.point) == 1);
    };
    sign();
    return signing == Signing::sign ? cpu_seconds(100, sign) : cpu_seconds(100, verify);
  };
}

}  // namespace hasse::bench
