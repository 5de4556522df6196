// HPKE in the C interface.
#include "bindings/c/boundary.hpp"
#include "protocols/hpke/dhkem.hpp"
#include "protocols/hpke/setup.hpp"

using namespace hasse;
using namespace hasse::c;

namespace {

/// Both enumerations hold the RFC's identifiers, and the key schedule refuses one that it does not know.
hpke::Options options_of(const hasse_hpke_options& given) {
  return {.kdf = static_cast<hpke::Kdf>(given.kdf),
          .aead = static_cast<hpke::Aead>(given.aead),
          .info = copy(given.info, given.info_size),
          .psk = SecretBytes(view(given.psk, given.psk_size)),
          .psk_id = copy(given.psk_id, given.psk_id_size)};
}

template <class Handle>
auto if_given(const Handle* handle) {
  return handle != nullptr ? std::optional(handle->value) : std::nullopt;
}

}  // namespace

hasse_status hasse_hpke_seal(const hasse_public_key* recipient, const uint8_t* info, size_t info_size,
                             const uint8_t* aad, size_t aad_size, const uint8_t* plaintext, size_t size,
                             hasse_bytes** out_message) {
  return run(
      [&] {
        return std::tuple(protocols::seal_one(present(recipient)->value.impl(), view(plaintext, size),
                                              view(aad, aad_size), {.info = copy(info, info_size)},
                                              system_random()));
      },
      out_message);
}

hasse_status hasse_hpke_open(const hasse_private_key* key, const uint8_t* info, size_t info_size,
                             const uint8_t* aad, size_t aad_size, const uint8_t* message, size_t size,
                             hasse_bytes** out_plaintext) {
  return run(
      [&] {
        return std::tuple(protocols::open_one(present(key)->value.impl(), view(message, size),
                                              view(aad, aad_size), {.info = copy(info, info_size)}));
      },
      out_plaintext);
}

hasse_status hasse_hpke_sender_new(const hasse_public_key* recipient, const hasse_private_key* identity,
                                   const hasse_hpke_options* options, hasse_bytes** out_enc,
                                   hasse_hpke_sender** out) {
  return run(
      [&] {
        hpke::Sender sender =
            key::hpke_sender(present(recipient)->value, options_of(*present(options)), if_given(identity));
        Bytes enc = sender.enc();
        return std::tuple(std::move(enc), std::move(sender));
      },
      out_enc, out);
}

hasse_status hasse_hpke_sender_seal(hasse_hpke_sender* sender, const uint8_t* aad, size_t aad_size,
                                    const uint8_t* plaintext, size_t size, hasse_bytes** out_ciphertext) {
  return run(
      [&] { return std::tuple(present(sender)->value.seal(view(plaintext, size), view(aad, aad_size))); },
      out_ciphertext);
}

hasse_status hasse_hpke_sender_export(const hasse_hpke_sender* sender, const uint8_t* context,
                                      size_t context_size, size_t secret_size, hasse_bytes** out_secret) {
  return run(
      [&] {
        return std::tuple(present(sender)->value.export_secret(view(context, context_size), secret_size));
      },
      out_secret);
}

hasse_status hasse_hpke_recipient_new(const hasse_private_key* key, const hasse_public_key* sender,
                                      const hasse_hpke_options* options, const uint8_t* enc, size_t enc_size,
                                      hasse_hpke_recipient** out) {
  return run(
      [&] {
        return std::tuple(key::hpke_recipient(present(key)->value, view(enc, enc_size),
                                              options_of(*present(options)), if_given(sender)));
      },
      out);
}

hasse_status hasse_hpke_recipient_open(hasse_hpke_recipient* recipient, const uint8_t* aad, size_t aad_size,
                                       const uint8_t* ciphertext, size_t size, hasse_bytes** out_plaintext) {
  return run(
      [&] { return std::tuple(present(recipient)->value.open(view(ciphertext, size), view(aad, aad_size))); },
      out_plaintext);
}

hasse_status hasse_hpke_recipient_export(const hasse_hpke_recipient* recipient, const uint8_t* context,
                                         size_t context_size, size_t secret_size, hasse_bytes** out_secret) {
  return run(
      [&] {
        return std::tuple(present(recipient)->value.export_secret(view(context, context_size), secret_size));
      },
      out_secret);
}

hasse_status hasse_hpke_derive_key(const char* algorithm, const hasse_curve* curve, const uint8_t* seed,
                                   size_t size, hasse_private_key** out) {
  return run(
      [&] {
        return std::tuple(
            key::Private(protocols::dhkem::derive_key(algorithm_of(algorithm, curve), view(seed, size))));
      },
      out);
}
