// Curves and keys in the C interface.
#include "bindings/c/boundary.hpp"
#include "crypto/encoding/text.hpp"

using namespace hasse;
using namespace hasse::c;

namespace {

std::tuple<key::Private, key::Public> pair_of(const key::Private& key) { return {key, key.public_key()}; }

key::Private generate(const protocols::Algorithm& algorithm) {
  return key::Private(algorithm.kind->generate(algorithm, system_random()));
}

std::tuple<Curve> curve_of(const protocols::Half& key) {
  if (!key.algorithm.curve) {
    fail(ErrorCode::invalid_key, "a key for {} has no choice of curve", describe(key.algorithm));
  }
  return {*key.algorithm.curve};
}

}  // namespace

hasse_status hasse_curve_named(const char* name, hasse_curve** out) {
  return run([&] { return std::tuple(Curve::named(present(name))); }, out);
}

hasse_status hasse_curve_parse(const uint8_t* content, size_t size, unsigned flags, hasse_curve** out) {
  return run([&] { return std::tuple(Curve::parse(view(content, size), weak_of(flags))); }, out);
}

const char* hasse_curve_name(const hasse_curve* curve) {
  if (curve == nullptr) {
    return nullptr;
  }
  return curve->value.name().empty() ? "" : curve->value.name().data();
}

hasse_status hasse_curve_encode(const hasse_curve* curve, hasse_bytes** out) {
  return run([&] { return std::tuple(present(curve)->value.encode()); }, out);
}

hasse_status hasse_curve_equal(const hasse_curve* a, const hasse_curve* b, int* out) {
  return compare(a, b, out);
}

hasse_status hasse_key_generate(const char* algorithm, hasse_private_key** out_private,
                                hasse_public_key** out_public) {
  return run([&] { return pair_of(generate(algorithm_of(algorithm, nullptr))); }, out_private, out_public);
}

hasse_status hasse_key_generate_on(const hasse_curve* curve, hasse_private_key** out_private,
                                   hasse_public_key** out_public) {
  return run([&] { return pair_of(PrivateKey::generate(present(curve)->value)); }, out_private, out_public);
}

hasse_status hasse_private_key_generate(const char* algorithm, const hasse_curve* curve,
                                        hasse_private_key** out) {
  return run([&] { return std::tuple(generate(algorithm_of(algorithm, curve))); }, out);
}

hasse_status hasse_private_key_from_raw(const char* algorithm, const hasse_curve* curve, const uint8_t* raw,
                                        size_t size, hasse_private_key** out) {
  return run(
      [&] {
        const protocols::Algorithm named = algorithm_of(algorithm, curve);
        return std::tuple(key::Private(require_raw(named).read_private(named, view(raw, size))));
      },
      out);
}

hasse_status hasse_public_key_from_raw(const char* algorithm, const hasse_curve* curve, const uint8_t* raw,
                                       size_t size, hasse_public_key** out) {
  return run(
      [&] {
        const protocols::Algorithm named = algorithm_of(algorithm, curve);
        return std::tuple(key::Public(require_raw(named).read_public(named, view(raw, size))));
      },
      out);
}

hasse_status hasse_private_key_to_raw(const hasse_private_key* key, hasse_bytes** out) {
  return run([&] { return std::tuple(present(key)->value.to_bytes()); }, out);
}

hasse_status hasse_public_key_to_raw(const hasse_public_key* key, hasse_bytes** out) {
  return run([&] { return std::tuple(present(key)->value.to_bytes()); }, out);
}

hasse_status hasse_private_key_public(const hasse_private_key* key, hasse_public_key** out) {
  return run([&] { return std::tuple(present(key)->value.public_key()); }, out);
}

const char* hasse_private_key_kind(const hasse_private_key* key) {
  return key == nullptr ? nullptr : key->value.impl().kind().name.data();
}

const char* hasse_public_key_kind(const hasse_public_key* key) {
  return key == nullptr ? nullptr : key->value.impl().kind().name.data();
}

hasse_status hasse_private_key_curve(const hasse_private_key* key, hasse_curve** out) {
  return run([&] { return curve_of(present(key)->value.impl()); }, out);
}

hasse_status hasse_public_key_curve(const hasse_public_key* key, hasse_curve** out) {
  return run([&] { return curve_of(present(key)->value.impl()); }, out);
}

hasse_status hasse_public_key_describe(const hasse_public_key* key, hasse_bytes** out) {
  return run([&] { return std::tuple(SecretBytes(encoding::as_bytes(present(key)->value.describe()))); },
             out);
}

hasse_status hasse_private_key_parse(const uint8_t* content, size_t size, const char* password,
                                     unsigned flags, hasse_private_key** out) {
  return run(
      [&] {
        KeyReading reading{weak_of(flags)};
        if (password != nullptr) {
          reading.password = [=] { return SecretBytes(encoding::as_bytes(password)); };
        }
        return std::tuple(key::Private::parse(view(content, size), reading));
      },
      out);
}

hasse_status hasse_public_key_parse(const uint8_t* content, size_t size, unsigned flags,
                                    hasse_public_key** out) {
  return run([&] { return std::tuple(key::Public::parse(view(content, size), {weak_of(flags)})); }, out);
}

hasse_status hasse_private_key_encode(const hasse_private_key* key, const char* password, hasse_bytes** out) {
  return run(
      [&] {
        if (password != nullptr && *password == '\0') {
          fail(ErrorCode::invalid_argument, "the password is empty");
        }
        return std::tuple(present(key)->value.encode(
            {.password = SecretBytes(encoding::as_bytes(password != nullptr ? password : ""))}));
      },
      out);
}

hasse_status hasse_public_key_encode(const hasse_public_key* key, hasse_bytes** out) {
  return run([&] { return std::tuple(present(key)->value.encode()); }, out);
}

hasse_status hasse_public_key_from_sec1(const hasse_curve* curve, const uint8_t* point, size_t size,
                                        hasse_public_key** out) {
  return run(
      [&] {
        return std::tuple(AnyPublicKey(PublicKey::from_sec1(present(curve)->value, view(point, size))));
      },
      out);
}

hasse_status hasse_public_key_to_sec1(const hasse_public_key* key, hasse_bytes** out) {
  return run([&] { return std::tuple(present(key)->value.as<PublicKey>().to_sec1()); }, out);
}
