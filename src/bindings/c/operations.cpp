// Key agreement, signatures and the KEMs in the C interface.
#include "bindings/c/boundary.hpp"

using namespace hasse;
using namespace hasse::c;

namespace {

ecdsa::Options with_hash(const char* name) { return {.hash = ecdsa::hash_named(present(name))}; }

key::SignOptions sign_options(const char* hash, unsigned flags, Bytes context) {
  check_flags(flags, HASSE_DIGEST | HASSE_FIXED_WIDTH | HASSE_LOW_S | HASSE_DETERMINISTIC | HASSE_PREHASH);
  return {.hash = hash != nullptr ? std::optional(hash_named(hash)) : std::nullopt,
          .encoding = (flags & HASSE_FIXED_WIDTH) != 0 ? std::optional(ecdsa::Encoding::fixed) : std::nullopt,
          .low_s = (flags & HASSE_LOW_S) != 0,
          .deterministic = (flags & HASSE_DETERMINISTIC) != 0,
          .context = std::move(context),
          .prehash = (flags & HASSE_PREHASH) != 0};
}

std::tuple<> accepted(bool valid) {
  if (!valid) {
    fail(ErrorCode::rejected, "the signature is not valid");
  }
  return {};
}

}  // namespace

hasse_status hasse_ecdh(const hasse_private_key* key, const hasse_public_key* peer,
                        hasse_bytes** out_secret) {
  return run([&] { return std::tuple(key::agree(present(key)->value, present(peer)->value)); }, out_secret);
}

hasse_status hasse_ecdsa_sign(const hasse_private_key* key, const char* hash, const uint8_t* message,
                              size_t size, hasse_bytes** out_signature) {
  return run(
      [&] {
        return std::tuple(
            ecdsa::sign(present(key)->value.as<PrivateKey>(), view(message, size), with_hash(hash)));
      },
      out_signature);
}

hasse_status hasse_ecdsa_verify(const hasse_public_key* key, const char* hash, const uint8_t* message,
                                size_t size, const uint8_t* signature, size_t signature_size) {
  return run([&] {
    return accepted(ecdsa::verify(present(key)->value.as<PublicKey>(), view(message, size),
                                  view(signature, signature_size), with_hash(hash)));
  });
}

hasse_status hasse_sign(const hasse_private_key* key, const uint8_t* message, size_t size,
                        hasse_bytes** out_signature) {
  return run([&] { return std::tuple(key::sign(present(key)->value, view(message, size))); }, out_signature);
}

hasse_status hasse_verify(const hasse_public_key* key, const uint8_t* message, size_t size,
                          const uint8_t* signature, size_t signature_size) {
  return run([&] {
    return accepted(key::verify(present(key)->value, view(message, size), view(signature, signature_size)));
  });
}

hasse_status hasse_sign_with(const hasse_private_key* key, const char* hash, unsigned flags,
                             const uint8_t* context, size_t context_size, const uint8_t* message, size_t size,
                             hasse_bytes** out_signature) {
  const auto sign = (flags & HASSE_DIGEST) != 0 ? key::sign_digest : key::sign;
  return run(
      [&] {
        return std::tuple(sign(present(key)->value, view(message, size),
                               sign_options(hash, flags, copy(context, context_size)), system_random()));
      },
      out_signature);
}

hasse_status hasse_verify_with(const hasse_public_key* key, const char* hash, unsigned flags,
                               const uint8_t* context, size_t context_size, const uint8_t* message,
                               size_t size, const uint8_t* signature, size_t signature_size) {
  const auto verify = (flags & HASSE_DIGEST) != 0 ? key::verify_digest : key::verify;
  return run([&] {
    return accepted(verify(present(key)->value, view(message, size), view(signature, signature_size),
                           sign_options(hash, flags, copy(context, context_size))));
  });
}

hasse_status hasse_kem_encapsulate(const hasse_public_key* key, hasse_bytes** out_ciphertext,
                                   hasse_bytes** out_secret) {
  return run(
      [&] {
        kem::Encapsulation result = key::encapsulate(present(key)->value);
        return std::tuple(std::move(result.ciphertext), std::move(result.secret));
      },
      out_ciphertext, out_secret);
}

hasse_status hasse_kem_decapsulate(const hasse_private_key* key, const uint8_t* ciphertext, size_t size,
                                   hasse_bytes** out_secret) {
  return run([&] { return std::tuple(key::decapsulate(present(key)->value, view(ciphertext, size))); },
             out_secret);
}
