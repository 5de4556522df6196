// The secret-key rows on curves. Each of our timings starts from the bytes that a peer would send.
#include <sodium.h>
#include <hasse/ecdh.hpp>
#include <hasse/ecdsa.hpp>
#include <hasse/generate.hpp>
#include <hasse/key.hpp>
#include <hasse/x25519.hpp>

#include "base/fail.hpp"
#include "openssl_peer.hpp"
#include "row.hpp"
#include "secp256k1_peer.hpp"

namespace hasse::bench {
namespace {

constexpr int key_count = 64;

Curve curve_of(const std::string& name) {
  if (name == "generated-256") {
    static const GeneratedCurve generated =
        generate_curve({.method = GenerationMethod::cm, .bits = 256, .seed = Bytes{1}});
    return Curve::from_parameters(generated.parameters);
  }
  if (name == "generated-2^256-189") {
    return Curve::from_parameters(
        generate_curve({.p = (mpz_class(1) << 256) - 189, .seed = Bytes{1}}).parameters);
  }
  return Curve::named(name);
}

std::vector<PrivateKey> keys_on(const Curve& curve, int count) {
  std::vector<PrivateKey> keys;
  keys.reserve(count);
  for (int i = 0; i < count; ++i) {
    keys.push_back(PrivateKey::generate(curve));
  }
  return keys;
}

/// A batch of 1 uses the single call.
Timer our_ecdh(const std::string& name, int batch) {
  const Curve curve = curve_of(name);
  const std::vector<PrivateKey> keys = keys_on(curve, std::max(batch, key_count));
  std::vector<Bytes> wire;
  for (const PrivateKey& peer : keys_on(curve, static_cast<int>(keys.size()))) {
    wire.push_back(peer.public_key().to_sec1());
  }
  if (batch == 1) {
    return [=] {
      return cpu_seconds(key_count, [&, i = 0]() mutable {
        static_cast<void>(ecdh::derive(keys[i], PublicKey::from_sec1(curve, wire[i])));
        ++i;
      });
    };
  }
  return [=] {
    return cpu_seconds(std::max(1, key_count / batch),
                       [&] {
                         std::vector<PublicKey> peers;
                         peers.reserve(batch);
                         for (int i = 0; i < batch; ++i) {
                           peers.push_back(PublicKey::from_sec1(curve, wire[i]));
                         }
                         static_cast<void>(ecdh::derive_batch(std::span(keys).first(batch), peers));
                       }) /
           batch;
  };
}

Timer our_x25519(bool batch) {
  std::vector<x25519::PrivateKey> keys;
  std::vector<x25519::PublicKey> peers;
  for (int i = 0; i < key_count; ++i) {
    keys.push_back(x25519::PrivateKey::generate());
    peers.push_back(x25519::PrivateKey::generate().public_key());
  }
  return [=] {
    return batch ? cpu_seconds(1, [&] { static_cast<void>(x25519::derive_batch(keys, peers)); }) / key_count
                 : cpu_seconds(key_count, [&, i = 0]() mutable {
                     static_cast<void>(x25519::derive(keys[i], peers[i]));
                     ++i;
                   });
  };
}

Timer sodium_x25519() {
  require(sodium_init() >= 0);
  return [u = Bytes(32, 9), k = Bytes(32, 7)]() mutable {
    return cpu_seconds(key_count, [&] { require(crypto_scalarmult(u.data(), k.data(), u.data()) == 0); });
  };
}

/// Of a digest, as the peers are timed. Signing is hedged.
Timer our_ecdsa(const std::string& name, Signing signing) {
  const PrivateKey key = PrivateKey::generate(curve_of(name));
  const Bytes digest(32, 1);
  const Bytes signature = ecdsa::sign_digest(key, digest);
  return [=] {
    return cpu_seconds(key_count, [&] {
      require(signing == Signing::sign ? !ecdsa::sign_digest(key, digest).empty()
                                       : ecdsa::verify_digest(key.public_key(), digest, signature));
    });
  };
}

Timer prepared_verification() {
  const PrivateKey key = PrivateKey::generate(curve_of("generated-256"));
  const Bytes digest(32, 1);
  return [=, prepared = key.public_key().prepared(), signature = ecdsa::sign_digest(key, digest)] {
    return cpu_seconds(key_count, [&] { require(ecdsa::verify_digest(prepared, digest, signature)); });
  };
}

/// Each signature is under another key.
Timer batch_verification() {
  const std::vector<PrivateKey> keys = keys_on(curve_of("generated-256"), key_count);
  const Bytes message(32, 1);
  std::vector<Bytes> signatures(key_count);
  std::ranges::transform(keys, signatures.begin(),
                         [&](const PrivateKey& key) { return ecdsa::sign(key, message); });
  return [=] {
    std::vector<key::Signed> items;
    items.reserve(key_count);
    for (int i = 0; i < key_count; ++i) {
      items.push_back({keys[i].public_key(), message, signatures[i]});
    }
    return cpu_seconds(1, [&] { require(key::verify_batch(items) == std::vector(key_count, true)); }) /
           key_count;
  };
}

Timer key_pairs(const std::function<void()>& generate) {
  generate();
  return [=] { return cpu_seconds(key_count, generate); };
}

/// From bare parameters to a first public key: validation, the base table, and one multiplication. The curves
/// take turns, and are more than the library keeps.
Timer first_use() {
  std::vector<CurveParameters> curves;
  for (std::uint8_t seed = 2; seed < 10; ++seed) {
    curves.push_back(
        generate_curve({.method = GenerationMethod::cm, .bits = 256, .seed = Bytes{seed}}).parameters);
  }
  return [=] {
    return cpu_seconds(8, [&, i = 0]() mutable {
      static_cast<void>(PrivateKey::generate(Curve::from_parameters(curves[i++])));
    });
  };
}

using Maker = std::function<Timer()>;

/// On each back end, and 0 for none.
struct Targets {
  double ifma = 0, adx = 0, portable = 0;
};

void add(const std::string& name, const Maker& ours, const std::string& peer, const Maker& theirs,
         Targets targets = {}, int rounds = 21) {
  const Registration row({name, peer, Ratio::cost, targets.ifma, targets.adx, rounds,
                          [=] {
                            return Sides{ours(), theirs()};
                          },
                          targets.portable});
}

void add_against_y(const std::string& name, const Maker& ours, Targets targets = {}, int rounds = 21) {
  add(name, ours, "Y", openssl_p256_ecdh, targets, rounds);
}

bool add_rows() {
  const auto ecdh = [](const char* curve, int batch = 1) { return [=] { return our_ecdh(curve, batch); }; };
  add_against_y("ecdh/generated-256", ecdh("generated-256"), {0.72, 1.15});
  add_against_y("ecdh/generated-2^256-189", ecdh("generated-2^256-189"), {0.72, 1.15});
  add_against_y("ecdh/P-256", ecdh("P-256"), {0.72, 1.1, 1.8});
  add_against_y("ecdh/secp256k1", ecdh("secp256k1"), {0.6, 0.75});
  add_against_y("ecdh/brainpoolP384r1", ecdh("brainpoolP384r1"), {1.9, 3.6});
  add_against_y("ecdh/brainpoolP512r1", ecdh("brainpoolP512r1"), {5});
  add_against_y("ecdh/P-521", ecdh("P-521"), {4.5, 6});
  add("ecdh/brainpoolP256r1/openssl", ecdh("brainpoolP256r1"), "OpenSSL",
      [] { return openssl_ecdh("brainpoolP256r1"); });
  add("ecdh/secp256k1/libsecp256k1", ecdh("secp256k1"), "libsecp256k1", secp256k1_ecdh_timer);
  add_against_y("ecdh-batch/generated-256", ecdh("generated-256", 256), {0.21});
  add_against_y("ecdh-batch/brainpoolP384r1", ecdh("brainpoolP384r1", 256), {0.8});
  for (const int batch : {2, 10, 1000, 100000}) {
    add_against_y(fmt::format("growth/ecdh-batch/{}", batch), ecdh("brainpoolP256r1", batch), {},
                  batch > 1000 ? 1 : 7);
  }
  add_against_y("first-use/generated-256", first_use);

  const auto x25519 = [] { return our_x25519(false); };
  add_against_y("x25519", x25519, {0.54, 0, 1.1});
  add_against_y("x25519-batch", [] { return our_x25519(true); }, {0.115});
  add("x25519/openssl", x25519, "OpenSSL", [] { return openssl_ecdh("X25519"); }, {.adx = 1});
  add("x25519/libsodium", x25519, "libsodium", sodium_x25519, {.adx = 1});

  for (const Signing signing : {Signing::sign, Signing::verify}) {
    const std::string name = signing == Signing::sign ? "ecdsa-sign" : "ecdsa-verify";
    const auto on = [=](const char* curve) { return [=] { return our_ecdsa(curve, signing); }; };
    add_against_y(name + "/generated-256", on("generated-256"),
                  signing == Signing::sign ? Targets{0.36, 0.4} : Targets{0.9, 1.25});
    add(name + "/P-256/openssl", on("P-256"), "OpenSSL", [=] { return openssl_p256_ecdsa(signing); });
    add(name + "/secp256k1/libsecp256k1", on("secp256k1"), "libsecp256k1",
        [=] { return secp256k1_ecdsa_timer(signing); }, {.adx = signing == Signing::verify ? 1.0 : 0});
  }
  add_against_y("ecdsa-verify/secp256k1", [] { return our_ecdsa("secp256k1", Signing::verify); }, {0.7});
  add_against_y("ecdsa-verify/prepared-256", prepared_verification, {0.45, 0.6});
  add_against_y("ecdsa-verify/batch-256", batch_verification);
  add_against_y(
      "key-pair/generated-256",
      [] { return key_pairs([curve = curve_of("generated-256")] { (void)PrivateKey::generate(curve); }); },
      {0.2, 0.3});
  add_against_y("key-pair/x25519", [] { return key_pairs([] { (void)x25519::PrivateKey::generate(); }); },
                {0.2, 0.22});
  return true;
}

const bool added = add_rows();

}  // namespace
}  // namespace hasse::bench
