#include <algorithm>

#include "cli/crypto/pasted.hpp"
#include "cli/key/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/hex.hpp"

namespace hasse::cli {
namespace {

Bytes text_bytes(const Call& call, std::string_view name) {
  return call.has(name) ? Bytes(call.text(name).begin(), call.text(name).end()) : Bytes();
}

/// The library takes an empty key and identifier for the base mode, which whoever names them does not want.
SecretBytes pre_shared_key(const Call& call) {
  SecretBytes psk =
      call.has("--psk-file") ? base::read_file(call.text("--psk-file"), base::key_file_limit) : SecretBytes();
  if (call.has("--psk-file") && psk.empty()) {
    fail(ErrorCode::invalid_argument, "the pre-shared key in {} is empty", call.text("--psk-file"));
  }
  if (call.has("--psk-id") && call.text("--psk-id").empty()) {
    fail(ErrorCode::invalid_argument, "--psk-id is empty");
  }
  return psk;
}

hpke::Options hpke_options(const Call& call) {
  const std::string_view kdf = call.choice("--kdf", {"sha256", "sha384", "sha512"});
  const std::string_view aead = call.choice("--aead", {"chacha20-poly1305", "aes-128-gcm", "aes-256-gcm"});
  return {kdf == "sha256"   ? hpke::Kdf::hkdf_sha256
          : kdf == "sha384" ? hpke::Kdf::hkdf_sha384
                            : hpke::Kdf::hkdf_sha512,
          aead == "aes-128-gcm"   ? hpke::Aead::aes_128_gcm
          : aead == "aes-256-gcm" ? hpke::Aead::aes_256_gcm
                                  : hpke::Aead::chacha20_poly1305,
          text_bytes(call, "--info"), pre_shared_key(call), text_bytes(call, "--psk-id")};
}

Status seal(const Call& call) {
  const key::Public recipient = public_key(call, call.text("--to"), Purpose::encryption);
  const auto identity =
      call.has("--key")
          ? std::optional(private_key(call, call.text("--key"), Purpose::encryption, Kid::ignored))
          : std::nullopt;
  hpke::Sender sender = key::hpke_sender(recipient, hpke_options(call), identity);
  Bytes message = sender.seal(base::read_file(call.text("IN")), text_bytes(call, "--aad"));
  const Json summary =
      call.wants_json()
          ? Json::object({{"enc", encoding::to_hex(sender.enc())}, {"ciphertext", encoding::to_hex(message)}})
          : Json();
  message.insert(message.begin(), sender.enc().begin(), sender.enc().end());
  if (message.size() > base::max_file_size) {
    fail(ErrorCode::invalid_argument,
         "the message is too large to be opened again: `hasse encrypt` streams it");
  }
  write_product(call, message, Product::binary, summary);
  return Status::done;
}

Status open(const Call& call) {
  const key::Private key = private_key(call, call.text("--key"), Purpose::encryption);
  const auto sender =
      call.has("--from")
          ? std::optional(public_key(call, call.text("--from"), Purpose::encryption, Kid::ignored))
          : std::nullopt;
  const SecretBytes message = unpasted(base::read_file(call.text("IN")), {"enc", "ciphertext"}).bytes;
  const ByteView enc =
      ByteView(message).first(std::min(message.size(), key::ciphertext_size(key.public_key())));
  hpke::Recipient recipient = key::hpke_recipient(key, enc, hpke_options(call), sender);
  const SecretBytes plaintext =
      recipient.open(ByteView(message).subspan(enc.size()), text_bytes(call, "--aad"));
  call.wants_json() ? print_secret(call, plaintext, "message") : call.write_secret(plaintext);
  return Status::done;
}

std::vector<Option> with_suite_options(std::vector<Option> options) {
  options.insert(options.end(),
                 {{"IN", "", "The file, or - for standard input", Occurs::or_piped, Use::in_place},
                  {"--kdf", "HASH", "HKDF with sha256 (the default), sha384 or sha512"},
                  {"--aead", "NAME", "chacha20-poly1305 (the default), aes-128-gcm or aes-256-gcm"},
                  {"--info", "TEXT", "The context that the keys are bound to"},
                  {"--aad", "TEXT", "Associated data"},
                  {"--psk-file", "FILE", "The bytes of a pre-shared key, at least 32"},
                  {"--psk-id", "TEXT", "Its identifier"}});
  return with_key_options(std::move(options));
}

const Registration seal_command({
    .name = "hpke seal",
    .summary = "Encrypt one message, as the encapsulated key and then the ciphertext",
    .example = "hasse hpke seal --to bob.pub --info orders note.txt -o note.hpke",
    .options = with_suite_options({{"--to", "FILE", "The recipient's public key", Occurs::required},
                                   {"--key", "FILE", "Your private key, to authenticate the message with"}}),
    .run = seal,
});

const Registration open_command({
    .name = "hpke open",
    .summary = "Decrypt one message",
    .example = "hasse hpke open --key bob.pem --info orders note.hpke",
    .options = with_suite_options({{"--key", "FILE", "Your private key", Occurs::required},
                                   {"--from", "FILE", "The public key that the message must be from"}}),
    .run = open,
});

}  // namespace
}  // namespace hasse::cli
