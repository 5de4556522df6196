#include <hasse/hybrid.hpp>

#include <string>
#include <vector>

#include "row.hpp"

namespace hasse::bench {
namespace {

using mceliece::Params;

Timer key_generation(Params params) {
  return [params] { return cpu_seconds(2, [&] { static_cast<void>(mceliece::generate(params)); }); };
}

template <class Pair>
Timer encapsulation(const Pair& pair) {
  return [pair] { return cpu_seconds(200, [&] { static_cast<void>(encapsulate(pair.public_key)); }); };
}

template <class Pair>
Timer decapsulation(const Pair& pair) {
  return [pair, sent = encapsulate(pair.public_key)] {
    return cpu_seconds(200, [&] { static_cast<void>(decapsulate(pair.private_key, sent.ciphertext)); });
  };
}

Registration row(const std::string& name, double target, const std::function<Timer()>& prepare) {
  return Registration({.name = name,
                       .peer = "OpenSSL P-256 ECDH",
                       .ratio = Ratio::cost,
                       .target = target,
                       .prepare = [prepare] {
                         return Sides{prepare(), openssl_p256_ecdh()};
                       }});
}

/// The targets are for a key, an encapsulation and a decapsulation.
std::vector<Registration> rows(const std::string& set, double key, double encap, double decap) {
  const Params params = Params::named(set);
  return {row(set + "/key", key, [=] { return key_generation(params); }),
          row(set + "/encapsulate", encap, [=] { return encapsulation(mceliece::generate(params)); }),
          row(set + "/decapsulate", decap, [=] { return decapsulation(mceliece::generate(params)); })};
}

const auto small = rows("mceliece348864f", 100, 0.2, 0.5);
const auto large = rows("mceliece6688128f", 600, 0.65, 1.2);

hybrid::KeyPair hybrid_pair() { return hybrid::generate(Params::named("mceliece6688128f")); }

const auto hybrid_encap =
    row("mceliece6688128f+x25519/encapsulate", 0, [] { return encapsulation(hybrid_pair()); });
const auto hybrid_decap =
    row("mceliece6688128f+x25519/decapsulate", 0, [] { return decapsulation(hybrid_pair()); });

}  // namespace
}  // namespace hasse::bench
