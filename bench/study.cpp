// McEliece for study: decryption on the code of mceliece348864, and the attack on a Hermitian key.

#include <hasse/study.hpp>

#include <memory>

#include "crypto/encoding/text.hpp"
#include "row.hpp"
#include "support/process.hpp"

namespace hasse::bench {
namespace {

using namespace study;

/// McEliece's scheme, which is the slower of the two.
PrivateKey key_of(std::string_view set) {
  return {Scheme::mceliece, named_code(set, encoding::as_bytes("bench")), encoding::as_bytes("bench")};
}

Sides decryption() {
  const PrivateKey key = key_of("goppa-3488");
  const codes::Word message(2720, 1);
  const auto timer = [key, message, ciphertext = key.public_key().encrypt(message, {})] {
    return cpu_seconds(5, [&] { require(key.decrypt(ciphertext) == message); });
  };
  return {timer, openssl_p256_ecdh()};
}

Sides decryption_command() {
  const PrivateKey key = key_of("goppa-3488");
  const auto folder = std::make_shared<test::TempDir>();
  const std::vector<std::string> command{
      HASSE_COMMAND,
      "code",
      "mceliece",
      "decrypt",
      "--threads",
      "1",
      folder->write("private.json", key.to_json()),
      folder->write("ciphertext.json", key.public_key().encapsulate({}).ciphertext.to_json())};
  return {[folder, command] { return wall_seconds(1, [&] { require(test::run(command).status == 0); }); },
          openssl_p256_ecdh()};
}

Sides attack() {
  const PublicKey key = key_of("hermitian-512").public_key();
  const auto timer = [key, sent = key.encapsulate({})] {
    return cpu_seconds(1, [&] { require(recover(key, sent.ciphertext).secret == sent.secret); });
  };
  return {timer, openssl_p256_ecdh()};
}

// The targets are 50 ms, 0.5 s and a minute where Y is 47 us.
const Registration library_row({"study/decrypt-3488", "OpenSSL P-256 ECDH", Ratio::cost, 1060, 1060, 21,
                                decryption});
const Registration command_row({"study/decrypt-command-3488", "OpenSSL P-256 ECDH", Ratio::cost, 10600, 10600,
                                7, decryption_command});
const Registration attack_row({"study/break-hermitian-512", "OpenSSL P-256 ECDH", Ratio::cost, 1.27e6, 1.27e6,
                               7, attack});

}  // namespace
}  // namespace hasse::bench
