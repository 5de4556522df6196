#include <hasse/ecdsa.hpp>

#include <optional>

#include "base/fail.hpp"
#include "crypto/ec/access.hpp"
#include "crypto/encoding/der.hpp"
#include "crypto/field/public_words.hpp"
#include "crypto/symmetric/hash.hpp"
#include "protocols/ecdsa/ecdsa_core.hpp"
#include "protocols/ecdsa/rfc6979.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::protocols {
namespace {

namespace der = encoding::der;
using ec::Point;
using ec::Scalar;
using ecdsa::Encoding;
using ecdsa::Options;

/// Even for the worst n, half the candidates are in range. Only a toy curve can refuse them all.
constexpr int most_candidates = 1000;
constexpr std::size_t hedge_size = 32;

struct Signature {
  Scalar r, s;
};

ec::Choice is_high(const Scalar& s) { return (-s).is_below(s); }

/// The scalar from 1 to n - 1 with this value, if there is one. Only that is revealed.
std::optional<Scalar> in_range(const Curve& curve, const field::Words& x) {
  const field::Field& scalars = curve.impl().scalars();
  if (!ct::declassify((!is_zero(x)) & less(x, scalars.p()),
                      "a signature is public, and a refused nonce says nothing about the next")) {
    return std::nullopt;
  }
  return ec::Access::wrap<ec::Modulo::n>(curve, scalars.element(x));
}

/// The leading bits of the digest, as many as n has, modulo n.
Scalar digest_value(const Curve& curve, ByteView digest) {
  return Scalar::reduce(curve,
                        big_endian(leading_bits(digest, curve.impl().scalars().bits()), curve.scalar_size()));
}

/// Zero for the identity.
Scalar x_modulo_n(const Point& point) {
  return Scalar::reduce(point.curve(), point.coordinates().x.to_bytes());
}

/// r = x(k G) and s = (e + r d) / k. Nothing when either is zero.
std::optional<Signature> attempt(const PrivateKey& key, const Scalar& e, const Scalar& k, bool low_s) {
  const Scalar r = x_modulo_n(k * Point::generator(key.curve()));
  const Scalar s = (e + r * key.scalar()) * k.inverse();
  if ((r.is_zero() | s.is_zero()).reveal()) {
    return std::nullopt;
  }
  return Signature{r, low_s ? Scalar::select(is_high(s), -s, s) : s};
}

Bytes encode(const Signature& signature, Encoding encoding) {
  SecretBytes bytes = signature.r.to_bytes();
  const std::size_t size = bytes.size();
  bytes.append(signature.s.to_bytes());
  ct::declassify(bytes.data(), bytes.size(), "a signature is published");
  if (encoding == Encoding::der) {
    bytes =
        der::sequence({der::integer(ByteView(bytes).first(size)), der::integer(ByteView(bytes).last(size))});
  }
  return {bytes.begin(), bytes.end()};
}

/// Nothing unless both numbers are from 1 to n - 1.
std::optional<Signature> decode(const Curve& curve, ByteView bytes, Encoding encoding) {
  ByteView r = bytes.first(bytes.size() / 2);
  ByteView s = bytes.last(bytes.size() / 2);
  if (encoding == Encoding::der) {
    try {
      der::Reader pair = der::only_sequence(bytes);
      r = pair.integer();
      s = pair.integer();
      pair.finish();
    } catch (const Error&) {
      return std::nullopt;
    }
  }
  const std::size_t size = curve.scalar_size();
  if (encoding == Encoding::der ? std::max(r.size(), s.size()) > size : bytes.size() != 2 * size) {
    return std::nullopt;
  }
  const auto first = in_range(curve, field::Words::from_big_endian(r));
  const auto second = in_range(curve, field::Words::from_big_endian(s));
  return first && second ? std::optional<Signature>({*first, *second}) : std::nullopt;
}

/// For a public x other than zero. GMP takes half the time of the constant-time inversion.
Scalar inverse_vartime(const Scalar& x) {
  const field::Field& scalars = x.curve().impl().scalars();
  mpz_class inverse = field::to_integer(ec::Access::integer(x.curve(), x));
  mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), field::to_integer(scalars.p()).get_mpz_t());
  return ec::Access::wrap<ec::Modulo::n>(x.curve(), scalars.element(field::to_words(inverse)));
}

/// A signature is valid when r is the x of u G + v Q, modulo n.
struct Equation {
  Scalar r, u, v;
};

/// Nothing for a signature that is malformed.
std::optional<Signature> signature_of(const SignedDigest& item, const Options& options) {
  require_digest(item.digest, options.hash);
  const auto decoded = decode(item.key->curve(), item.signature, options.encoding);
  return decoded && options.low_s && is_high(decoded->s).reveal() ? std::nullopt : decoded;
}

/// w is the inverse of the signature's s.
Equation equation_of(const Signature& signature, ByteView digest, const Scalar& w) {
  return {signature.r, digest_value(w.curve(), digest) * w, signature.r * w};
}

/// The equation of each signature that is well formed, beside its place. They share one inversion.
std::vector<std::pair<std::size_t, Equation>> equations_of(std::span<const SignedDigest> items,
                                                           const Options& options) {
  std::vector<std::pair<std::size_t, Signature>> signatures;
  std::vector<field::Element> w;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (const std::optional<Signature> signature = signature_of(items[i], options)) {
      signatures.emplace_back(i, *signature);
      w.push_back(ec::Access::unwrap(items.front().key->curve(), signature->s));
    }
  }
  if (w.empty()) {
    return {};
  }
  items.front().key->curve().impl().scalars().invert_all(w);
  std::vector<std::pair<std::size_t, Equation>> equations;
  for (const auto& [i, signature] : signatures) {
    const Scalar inverse = ec::Access::wrap<ec::Modulo::n>(signature.s.curve(), w[equations.size()]);
    equations.emplace_back(i, equation_of(signature, items[i].digest, inverse));
  }
  return equations;
}

/// The rest of the equation, given v Q. Where p < 2n the two x that could give r are tried, with no
/// inversion.
bool holds(const Equation& equation, const Point& vq) {
  const Curve& curve = vq.curve();
  const Point sum = equation.u * Point::generator(curve) + vq;
  const group::Group& group = curve.impl();
  const field::Field& F = group.coordinates();
  const field::Words& n = group.scalars().p();
  if (!ct::declassify(less(F.p() >> 1, n), "the curve is public")) {
    return x_modulo_n(sum) == equation.r;
  }
  const group::Projective point = group.model().to_weierstrass(ec::Access::unwrap(curve, sum));
  const field::Words r = ec::Access::integer(curve, equation.r);
  const auto is_x = [&](const field::Words& x) {
    return less(x, F.p()) & !less(x, r) & equal(F.mul(F.element(x), point.z), point.x);
  };
  return ct::declassify((!is_zero(point.z)) & (is_x(r) | is_x(r + n)), "all that a verifier has is public");
}

bool holds(const Equation& equation, const PublicKey& key) {
  const std::optional<ec::Table>& table = key.impl().table;
  return holds(equation, table ? equation.v * *table
                               : ec::sum_of_products_vartime({&equation.v, 1}, std::array{key.point()}));
}

}  // namespace

std::vector<bool> verify_ecdsa_batch(std::span<const SignedDigest> items, const Options& options) {
  std::vector<bool> verdicts(items.size());
  std::vector<std::pair<std::size_t, Equation>> waiting;
  std::vector<Scalar> scalars;
  std::vector<Point> points;
  for (const auto& [i, equation] : equations_of(items, options)) {
    const PublicKey& key = *items[i].key;
    if (key.impl().table || !key.curve().impl().model().has_lanes()) {
      verdicts[i] = holds(equation, key);
    } else {
      waiting.emplace_back(i, equation);
      scalars.push_back(equation.v);
      points.push_back(key.point());
    }
  }
  points = ec::products(scalars, points);
  for (std::size_t j = 0; j < waiting.size(); ++j) {
    verdicts[waiting[j].first] = holds(waiting[j].second, points[j]);
  }
  return verdicts;
}

Bytes sign_rfc6979(const PrivateKey& key, ByteView digest, const Options& options, ByteView additional) {
  const Curve& curve = key.curve();
  const Scalar e = digest_value(curve, digest);
  SecretBytes seed = key.to_bytes();
  seed.append(e.to_bytes());
  seed.append(additional);
  NonceGenerator nonces(info(options.hash).nonce_hash, info(options.hash).size, seed);
  for (int i = 0; i < most_candidates; ++i) {
    const std::optional<Scalar> k = in_range(curve, nonces.next(curve.impl().scalars().bits()));
    if (const auto signature = k ? attempt(key, e, *k, options.low_s) : std::nullopt) {
      return encode(*signature, options.encoding);
    }
  }
  fail(ErrorCode::gave_up, "the curve is too small: none of {} nonces gives a signature", most_candidates);
}

Bytes sign_with_nonce(const PrivateKey& key, ByteView digest, const Options& options,
                      const PrivateKey& nonce) {
  const auto signature = attempt(key, digest_value(key.curve(), digest), nonce.scalar(), options.low_s);
  if (!signature) {
    fail(ErrorCode::invalid_argument, "the nonce makes r or s zero");
  }
  return encode(*signature, options.encoding);
}

}  // namespace hasse::protocols

namespace hasse::ecdsa {

using namespace protocols;

Bytes sign_digest(const PrivateKey& key, ByteView digest, const Options& options, RandomSource& random) {
  if (options.hash == Hash::sha1) {
    fail(ErrorCode::invalid_argument, "SHA-1 has collisions, and is for verifying only");
  }
  require_digest(digest, options.hash);
  SecretBytes hedge;
  if (!options.deterministic) {
    hedge.resize(hedge_size);
    ct::fill_random(random, hedge);
  }
  return with_secrets([&] { return sign_rfc6979(key, digest, options, hedge); });
}

bool verify_digest(const PublicKey& key, ByteView digest, ByteView signature, const Options& options) {
  const std::optional<Signature> decoded = signature_of({&key, digest, signature}, options);
  return decoded && holds(equation_of(*decoded, digest, inverse_vartime(decoded->s)), key);
}

Bytes sign(const PrivateKey& key, ByteView message, const Options& options, RandomSource& random) {
  return sign_digest(key, hash_message(options.hash, message), options, random);
}

bool verify(const PublicKey& key, ByteView message, ByteView signature, const Options& options) {
  return verify_digest(key, hash_message(options.hash, message), signature, options);
}

}  // namespace hasse::ecdsa
