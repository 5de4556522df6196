// The C interface, which copies each secret into and out of a handle.
#include <hasse/hasse.h>

#include <array>
#include <memory>
#include <stdexcept>

#include "crypto/ct/secret.hpp"
#include "leak/operation.hpp"

namespace hasse::leak {
namespace {

/// The last result of a call, which `release` frees.
template <class T, class Call, class... Arguments>
std::shared_ptr<T> result(void (*release)(T*), Call call, Arguments... arguments) {
  T* out = nullptr;
  if (call(arguments..., &out) != HASSE_OK) {
    throw std::runtime_error(hasse_last_error());
  }
  return {out, release};
}

SecretBytes drawn(Secrets& secrets) {
  SecretBytes bytes(32);
  ct::fill_random(secrets, bytes);
  return bytes;
}

/// Tables and constants are worked out at their first use.
Work warmed(const Work& work) {
  work();
  return work;
}

const Bytes peer(32, 9);

Work signing(const char* algorithm, Secrets& secrets) {
  return warmed([algorithm, raw = drawn(secrets)] {
    const auto key = result(hasse_private_key_free, hasse_private_key_from_raw, algorithm, nullptr,
                            raw.data(), raw.size());
    result(hasse_bytes_free, hasse_private_key_to_raw, key.get());
    result(hasse_public_key_free, hasse_private_key_public, key.get());
    result(hasse_bytes_free, hasse_sign_with, key.get(), nullptr, HASSE_DETERMINISTIC | HASSE_FIXED_WIDTH,
           nullptr, 0, peer.data(), peer.size());
  });
}

const Operation ecdsa("C interface ECDSA", [](Secrets& secrets) { return signing("P-256", secrets); });
const Operation eddsa("C interface EdDSA", [](Secrets& secrets) { return signing("Ed25519", secrets); });

// A sender draws on the system's randomness, which the harness cannot choose, so it is made beforehand.
const Operation hpke("C interface HPKE", [](Secrets& secrets) -> Work {
  const SecretBytes seed = drawn(secrets);
  const auto psk = std::make_shared<const SecretBytes>(drawn(secrets));
  const hasse_hpke_options options{.kdf = HASSE_HPKE_HKDF_SHA256,
                                   .aead = HASSE_HPKE_CHACHA20_POLY1305,
                                   .psk = psk->data(),
                                   .psk_size = psk->size(),
                                   .psk_id = peer.data(),
                                   .psk_id_size = 1};
  const auto derive = [seed] {
    return result(hasse_private_key_free, hasse_hpke_derive_key, "x25519", nullptr, seed.data(), seed.size());
  };
  const auto open = result(hasse_public_key_free, hasse_private_key_public, derive().get());
  hasse_bytes* given = nullptr;
  const auto sender =
      result(hasse_hpke_sender_free, hasse_hpke_sender_new, open.get(), derive().get(), &options, &given);
  const std::shared_ptr<hasse_bytes> enc(given, hasse_bytes_free);
  return [derive, open, sender, enc, options, psk, message = drawn(secrets)] {
    const auto recipient =
        result(hasse_hpke_recipient_free, hasse_hpke_recipient_new, derive().get(), open.get(), &options,
               hasse_bytes_data(enc.get()), hasse_bytes_size(enc.get()));
    const auto sealed = result(hasse_bytes_free, hasse_hpke_sender_seal, sender.get(), nullptr, 0,
                               message.data(), message.size());
    result(hasse_bytes_free, hasse_hpke_recipient_open, recipient.get(), nullptr, 0,
           hasse_bytes_data(sealed.get()), hasse_bytes_size(sealed.get()));
    result(hasse_bytes_free, hasse_hpke_sender_export, sender.get(), nullptr, 0, 40);
    result(hasse_bytes_free, hasse_hpke_recipient_export, recipient.get(), nullptr, 0, 40);
  };
});

const Operation arithmetic("C interface arithmetic", [](Secrets& secrets) {
  return warmed([curve = result(hasse_curve_free, hasse_curve_named, "P-256"), bytes = drawn(secrets)] {
    const auto scalar = [](auto... call) { return result(hasse_scalar_free, call...); };
    const auto point = [](auto... call) { return result(hasse_point_free, call...); };
    const auto a = scalar(hasse_scalar_from_bytes, curve.get(), bytes.data(), bytes.size());
    auto b = scalar(hasse_scalar_hash, curve.get(), bytes.data(), bytes.size(), peer.data(), peer.size());
    for (const auto call : {hasse_scalar_add, hasse_scalar_multiply, hasse_scalar_subtract}) {
      b = scalar(call, a.get(), b.get());
    }
    for (const auto call : {hasse_scalar_negate, hasse_scalar_invert}) {
      b = scalar(call, b.get());
    }
    result(hasse_bytes_free, hasse_scalar_to_bytes, b.get());
    scalar(hasse_scalar_reduce, curve.get(), bytes.data(), bytes.size());

    const auto p = point(hasse_point_multiply, a.get(), point(hasse_point_generator, curve.get()).get());
    auto q = point(hasse_point_hash, curve.get(), bytes.data(), bytes.size(), peer.data(), peer.size());
    for (const auto call : {hasse_point_add, hasse_point_subtract}) {
      q = point(call, q.get(), point(hasse_point_negate, p.get()).get());
    }
    const std::array scalars{a.get(), b.get()};
    const std::array points{p.get(), q.get()};
    hasse_bytes* x = nullptr;
    result(hasse_bytes_free, hasse_point_coordinates,
           point(hasse_point_sum_of_products, scalars.data(), points.data(), 2).get(), &x);
    hasse_bytes_free(x);
    int equal = 0;
    hasse_scalar_equal(a.get(), b.get(), &equal);
    hasse_point_equal(p.get(), q.get(), &equal);
  });
});

}  // namespace
}  // namespace hasse::leak
