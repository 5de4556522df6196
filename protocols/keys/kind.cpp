#include "protocols/keys/kind.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::protocols {
namespace {

template <class Any, class OnCurve, class X25519>
Any typed(const Half& key) {
  if (const auto* on_curve = std::any_cast<OnCurve>(&key.key)) {
    return *on_curve;
  }
  if (const auto* x_only = std::any_cast<X25519>(&key.key)) {
    return *x_only;
  }
  wrong_kind(key.algorithm, "a Weierstrass curve or X25519");
}

}  // namespace

bool Algorithm::operator==(const Algorithm& other) const {
  if (kind != other.kind || set != other.set || curve != other.curve) {
    return false;
  }
  return !curve || !other.curve || kind->form == CurveForm::weierstrass ||
         (kind->form == CurveForm::edwards ? curve->edwards() == other.curve->edwards()
                                           : curve->montgomery() == other.curve->montgomery());
}

const Kind* find_kind(std::string_view Kind::*column, std::string_view value) {
  const auto found = std::ranges::find(kinds(), value, column);
  return found == kinds().end() || value.empty() ? nullptr : *found;
}

const Kind& kind_named(std::string_view name) {
  const Kind* kind = find_kind(&Kind::name, name);
  if (kind == nullptr) {
    fail(ErrorCode::internal, "there is no kind of key named {}", name);
  }
  return *kind;
}

Algorithm ec_on(const Curve& curve) { return {&kind_named("ec"), curve}; }

bool is_ec(const Algorithm& algorithm) { return algorithm.kind->name == "ec"; }

std::string describe(const Algorithm& algorithm) {
  const auto& [kind, curve, set] = algorithm;
  if (is_ec(algorithm)) {
    return describe(*curve);
  }
  if (kind->name == "hybrid") {
    return fmt::format("{} with {}", set, curve ? describe(*curve) : "X25519");
  }
  return curve ? fmt::format("{} on {}", kind->title, describe(*curve))
               : std::string(set.empty() ? kind->title : set);
}

void wrong_kind(const Algorithm& algorithm, std::string_view needed) {
  fail(ErrorCode::invalid_key, "the key is for {}, but one for {} is needed", describe(algorithm), needed);
}

void another_curve(const Curve& expected) {
  fail(ErrorCode::curve_mismatch, "the key is on another curve than {}", describe(expected));
}

PublicHalf half_of(const AnyPublicKey& key) {
  if (const auto* on_curve = std::get_if<PublicKey>(&key)) {
    return {{ec_on(on_curve->curve()), *on_curve}};
  }
  return {{{&kind_named("x25519")}, std::get<x25519::PublicKey>(key)}};
}

PrivateHalf half_of(const AnyPrivateKey& key) {
  PublicHalf known = half_of(public_key_of(key));
  return {{known.algorithm, std::visit([](const auto& one) { return std::any(one); }, key)},
          std::move(known)};
}

AnyPublicKey any_key(const PublicHalf& key) { return typed<AnyPublicKey, PublicKey, x25519::PublicKey>(key); }

AnyPrivateKey any_key(const PrivateHalf& key) {
  return typed<AnyPrivateKey, PrivateKey, x25519::PrivateKey>(key);
}

PublicHalf public_half(const PrivateHalf& key) {
  PublicHalf half = key.known ? *key.known : key.kind().public_of(key);
  half.use = key.use;
  return half;
}

const Kind& require_raw(const Algorithm& algorithm) {
  if (algorithm.kind->sizes == nullptr) {
    fail(ErrorCode::invalid_argument, "a {} key has no raw form", algorithm.kind->title);
  }
  return *algorithm.kind;
}

Bytes raw_bytes(const PublicHalf& key) { return require_raw(key.algorithm).public_bytes(key); }

SecretBytes raw_bytes(const PrivateHalf& key) { return require_raw(key.algorithm).private_bytes(key); }

Bytes canonical_bytes(const PublicHalf& key) {
  return key.kind().canonical_bytes != nullptr ? key.kind().canonical_bytes(key) : raw_bytes(key);
}

bool same_key(const PublicHalf& first, const PublicHalf& second) {
  if (first.algorithm != second.algorithm) {
    return false;
  }
  if (first.kind().sizes == nullptr) {
    return first.kind().armour->public_parts(first) == first.kind().armour->public_parts(second);
  }
  return canonical_bytes(first) == canonical_bytes(second);
}

const Kind& require_agreement(const Algorithm& algorithm) {
  if (algorithm.kind->agree == nullptr) {
    wrong_kind(algorithm, "Diffie-Hellman");
  }
  return *algorithm.kind;
}

SecretBytes agree(const PrivateHalf& key, const PublicHalf& peer) {
  require_agreement(key.algorithm);
  require_agreement(peer.algorithm);
  if (key.algorithm != peer.algorithm) {
    ec::different_curves("keys", describe(key.algorithm), describe(peer.algorithm));
  }
  return key.kind().agree(key, peer);
}

const Kind& require_kem(const Algorithm& algorithm) {
  if (algorithm.kind->encapsulate == nullptr) {
    wrong_kind(algorithm, "encryption");
  }
  return *algorithm.kind;
}

Encapsulation encapsulate(const PublicHalf& key, RandomSource& random) {
  return require_kem(key.algorithm).encapsulate(key, random);
}

SecretBytes decapsulate(const PrivateHalf& key, ByteView ciphertext) {
  return require_kem(key.algorithm).decapsulate(key, ciphertext);
}

}  // namespace hasse::protocols
