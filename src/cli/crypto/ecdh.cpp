#include <hasse/ecdh.hpp>

#include "cli/key/options.hpp"
#include "cli/product.hpp"

namespace hasse::cli {
namespace {

Status derive(const Call& call) {
  const key::Private key = private_key(call, call.text("--key"), Purpose::encryption, Kid::ignored);
  const key::Public peer = public_key(call, call.text("--peer"), Purpose::encryption);
  print_secret(call, call.has("--cofactor")
                         ? ecdh::derive(key.as<PrivateKey>(), peer.as<PublicKey>(), ecdh::Form::cofactor)
                         : key::agree(key, peer));
  return Status::done;
}

const Registration ecdh_command({
    .name = "ecdh",
    .summary = "Agree a secret by ECDH, X25519, X448 or XDH",
    .example = "hasse ecdh --key alice.pem --peer bob.pub",
    .options = with_key_options({{"--key", "FILE", "Your private key", Occurs::required},
                                 {"--peer", "FILE", "The other side's public key or certificate",
                                  Occurs::required},
                                 {"--cofactor", "", "Multiply by the cofactor, as SP 800-56A does"}}),
    .run = derive,
});

}  // namespace
}  // namespace hasse::cli
