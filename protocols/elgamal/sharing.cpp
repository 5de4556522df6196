#include "protocols/elgamal/sharing.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "protocols/elgamal/document.hpp"
#include "protocols/elgamal/wire.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::protocols {

using ec::Scalar;

void require_sharing(const Curve& curve, std::uint64_t threshold, std::uint64_t trustees) {
  const mpz_class most = std::min<mpz_class>(elgamal::JointKey::most_trustees,
                                             encoding::from_big_endian(curve.parameters().n) - 1);
  if (trustees == 0 || trustees > most) {
    fail(ErrorCode::invalid_argument, "a key on this curve has from 1 to {} trustees, not {}", most,
         trustees);
  }
  if (threshold == 0 || threshold > trustees) {
    fail(ErrorCode::invalid_argument, "the threshold must be from 1 to the {} trustees, not {}", trustees,
         threshold);
  }
}

void require_trustee(unsigned trustee, unsigned trustees, ErrorCode code) {
  if (trustee == 0 || trustee > trustees) {
    fail(code, "there are trustees 1 to {}, and no trustee {}", trustees, trustee);
  }
}

Scalar evaluate(std::span<const Scalar> coefficients, unsigned i) {
  const Scalar x = Scalar::from_integer(coefficients.front().curve(), i);
  Scalar value = coefficients.back();
  for (std::size_t j = coefficients.size() - 1; j-- > 0;) {
    value = value * x + coefficients[j];
  }
  return value;
}

ec::Point evaluate(std::span<const ec::Point> commitments, unsigned i) {
  const Curve& curve = commitments.front().curve();
  std::vector powers{Scalar::one(curve)};
  while (powers.size() < commitments.size()) {
    powers.push_back(powers.back() * Scalar::from_integer(curve, i));
  }
  return ec::sum_of_products(powers, commitments);
}

std::vector<ec::Point> commit(std::span<const Scalar> secrets) {
  const Curve& curve = secrets.front().curve();
  std::vector<ec::Point> points;
  for (const Scalar& secret : secrets) {
    points.push_back(secret * ec::Point::generator(curve));
  }
  return read_points(curve, publish(points), points.size());
}

}  // namespace hasse::protocols

namespace hasse::elgamal {
namespace {

using namespace protocols;

constexpr std::string_view joint_format = "hasse-joint-key/1";
constexpr std::string_view share_format = "hasse-share/1";

PublicKey constant_term(std::span<const ec::Point> commitments, unsigned trustees) {
  if (commitments.empty()) {
    fail(ErrorCode::invalid_argument, "a joint key needs at least one commitment");
  }
  require_sharing(commitments.front().curve(), commitments.size(), trustees);
  for (const ec::Point& commitment : commitments) {
    ec::require_same_curve(commitments.front().curve(), commitment.curve());
  }
  if ((commitments.front().is_identity() | commitments.back().is_identity()).reveal()) {
    fail(ErrorCode::invalid_key,
         "the first or last commitment is the identity, so fewer than {} trustees could decrypt",
         commitments.size());
  }
  return PublicKey::from_point(commitments.front());
}

Json to_json(const JointKey& joint, std::string_view format) {
  return Json::object({{"format", format},
                       {"key", key_member(joint.key())},
                       {"threshold", joint.threshold()},
                       {"trustees", joint.trustees()},
                       {"commitments", encoding::to_hex(publish(joint.commitments()))}});
}

JointKey joint_in(const Json& document, Weak weak) {
  const PublicKey key = key_of(document, weak);
  const std::uint64_t threshold = document.at("threshold").count();
  const std::uint64_t trustees = document.at("trustees").count();
  require_sharing(key.curve(), threshold, trustees);
  JointKey joint(read_points(key.curve(), document.at("commitments").hex(), threshold),
                 static_cast<unsigned>(trustees));
  if (joint.key() != key) {
    fail(ErrorCode::invalid_key, "the key is not the first commitment");
  }
  return joint;
}

}  // namespace

JointKey::JointKey(std::vector<ec::Point> commitments, unsigned trustees)
    : commitments_(std::move(commitments)),
      trustees_(trustees),
      key_(constant_term(commitments_, trustees)) {}

JointKey JointKey::parse(ByteView content, Weak weak) {
  const Json document = SecretDocument::parse(content).rest;
  if (document.at("format").string() != share_format) {
    require_format(document, joint_format, "a joint key");
  }
  return joint_in(document, weak);
}

std::string JointKey::encode() const { return to_json(*this, joint_format).dump(); }

Bytes JointKey::fingerprint() const {
  Bytes digest =
      Transcript(joint_format).add(key_.curve()).add(trustees_).add(publish(commitments_)).digest();
  digest.resize(32);
  return digest;
}

Share::Share(JointKey joint, unsigned trustee, const ec::Scalar& secret)
    : joint_(std::move(joint)), trustee_(trustee), secret_(secret) {
  require_trustee(trustee, joint_.trustees(), ErrorCode::invalid_key);
  const ec::Point expected = evaluate(joint_.commitments(), trustee);
  if (!with_secrets([&] { return secret * ec::Point::generator(secret.curve()) == expected; })) {
    fail(ErrorCode::invalid_key, "the share is not the one that the joint key gives to trustee {}", trustee);
  }
}

Share Share::parse(ByteView content, Weak weak) {
  return with_secrets([&] {
    const SecretDocument document = SecretDocument::parse(content, share_format, "a trustee's share");
    JointKey joint = joint_in(document.rest, weak);
    const ec::Scalar secret = ec::Scalar::from_bytes(joint.key().curve(), document.secret);
    return Share(std::move(joint),
                 static_cast<unsigned>(document.rest.at("trustee").count(JointKey::most_trustees)), secret);
  });
}

SecretBytes Share::encode() const {
  return with_secrets([&] {
    return SecretDocument{to_json(joint_, share_format).set("trustee", trustee_), secret_.to_bytes()}
        .encode();
  });
}

std::vector<Share> split(const PrivateKey& key, unsigned threshold, unsigned trustees, RandomSource& random) {
  require_sharing(key.curve(), threshold, trustees);
  return with_secrets([&] {
    std::vector coefficients{key.scalar()};
    while (coefficients.size() < threshold) {
      coefficients.push_back(ec::Scalar::random(key.curve(), random));
    }
    const JointKey joint(commit(coefficients), trustees);
    std::vector<Share> shares;
    for (unsigned i = 1; i <= trustees; ++i) {
      shares.emplace_back(joint, i, evaluate(coefficients, i));
    }
    return shares;
  });
}

}  // namespace hasse::elgamal
