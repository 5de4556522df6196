#include <hasse/elgamal.hpp>

#include <array>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "protocols/elgamal/wire.hpp"
#include "protocols/keys/key_data.hpp"

namespace hasse::protocols {

struct ElGamalPair {
  PublicKey key;
  std::array<ec::Point, 2> points;
};

}  // namespace hasse::protocols

namespace hasse::elgamal {
namespace {

using ec::require_same_curve;
using ec::Scalar;
using protocols::with_secrets;

/// (r G, M + r Q), where Q is the key's point or a table of it.
template <class Message, class Base>
Ciphertext<Message> mask(const PublicKey& key, const Base& Q, const ec::Point& M, const Scalar& r) {
  return Ciphertext<Message>::from_points(key, r * ec::Point::generator(key.curve()), M + r * Q);
}

template <class Message>
ec::Point unmask(const PrivateKey& key, const Ciphertext<Message>& ciphertext) {
  if (key.public_key() != ciphertext.key()) {
    fail(ErrorCode::rejected, "cannot decrypt: the ciphertext is for another key");
  }
  return ciphertext.second() - key.scalar() * ciphertext.first();
}

ec::Point point_of(const Curve& curve, std::int64_t value) {
  return Scalar::from_integer(curve, value) * ec::Point::generator(curve);
}

const PublicKey& common_key(const IntegerCiphertext& x, const IntegerCiphertext& y) {
  require_same_curve(x.key().curve(), y.key().curve());
  if (x.key() != y.key()) {
    fail(ErrorCode::invalid_key, "the ciphertexts are for different keys");
  }
  return x.key();
}

}  // namespace

template <class Message>
Ciphertext<Message> Ciphertext<Message>::from_points(const PublicKey& key, const ec::Point& first,
                                                     const ec::Point& second) {
  require_same_curve(key.curve(), first.curve());
  require_same_curve(key.curve(), second.curve());
  return Ciphertext(
      std::make_shared<const protocols::ElGamalPair>(protocols::ElGamalPair{key, {first, second}}));
}

template <class Message>
Ciphertext<Message> Ciphertext<Message>::from_bytes(const PublicKey& key, ByteView bytes) {
  const std::size_t size = 2 * protocols::point_size(key.curve());
  if (bytes.size() != size) {
    fail(ErrorCode::invalid_encoding, "an ElGamal ciphertext on {} has {} bytes, not {}",
         protocols::describe(key.curve()), size, bytes.size());
  }
  const std::vector<ec::Point> points = protocols::read_points(key.curve(), bytes, 2);
  return from_points(key, points[0], points[1]);
}

template <class Message>
Bytes Ciphertext<Message>::to_bytes() const {
  return with_secrets([&] { return protocols::publish(data_->points); });
}

template <class Message>
const PublicKey& Ciphertext<Message>::key() const noexcept {
  return data_->key;
}

template <class Message>
const ec::Point& Ciphertext<Message>::first() const noexcept {
  return data_->points[0];
}

template <class Message>
const ec::Point& Ciphertext<Message>::second() const noexcept {
  return data_->points[1];
}

template <class Message>
Ciphertext<Message> Ciphertext<Message>::rerandomised(RandomSource& random) const {
  return with_secrets([&] {
    const Scalar r = Scalar::random(key().curve(), random);
    return from_points(key(), first() + r * ec::Point::generator(key().curve()),
                       second() + r * key().point());
  });
}

template class Ciphertext<Point>;
template class Ciphertext<std::int64_t>;

PointCiphertext encrypt(const PublicKey& key, const Point& message, RandomSource& random) {
  require_same_curve(key.curve(), message.point().curve());
  return with_secrets(
      [&] { return mask<Point>(key, key.point(), message.point(), Scalar::random(key.curve(), random)); });
}

Point decrypt(const PrivateKey& key, const PointCiphertext& ciphertext) {
  return with_secrets([&] { return Point(unmask(key, ciphertext)); });
}

IntegerCiphertext encrypt(const PublicKey& key, std::int64_t value, RandomSource& random) {
  return with_secrets([&] {
    return mask<std::int64_t>(key, key.point(), point_of(key.curve(), value),
                              Scalar::random(key.curve(), random));
  });
}

PreparedKey::PreparedKey(const PublicKey& key) : key_(key), multiples_(key.point()) {}

std::vector<IntegerCiphertext> PreparedKey::encrypt(std::span<const std::int64_t> values,
                                                    const Control& control, RandomSource& random) const {
  const ec::Point O = ec::Point::identity(key_.curve());
  std::vector ciphertexts(values.size(), IntegerCiphertext::from_points(key_, O, O));
  std::vector<Scalar> r;
  r.reserve(values.size());
  with_secrets([&] {
    while (r.size() < values.size()) {
      r.push_back(Scalar::random(key_.curve(), random));
    }
  });
  base::parallel_for(values.size(), control, [&](std::size_t i, const Control& /*inner*/) {
    ciphertexts[i] = with_secrets(
        [&] { return mask<std::int64_t>(key_, multiples_, point_of(key_.curve(), values[i]), r[i]); });
  });
  return ciphertexts;
}

IntegerCiphertext operator+(const IntegerCiphertext& x, const IntegerCiphertext& y) {
  const PublicKey& key = common_key(x, y);
  return IntegerCiphertext::from_points(key, x.first() + y.first(), x.second() + y.second());
}

IntegerCiphertext operator-(const IntegerCiphertext& x, const IntegerCiphertext& y) {
  const PublicKey& key = common_key(x, y);
  return IntegerCiphertext::from_points(key, x.first() - y.first(), x.second() - y.second());
}

IntegerCiphertext operator*(const IntegerCiphertext& x, std::int64_t factor) {
  const Scalar k = Scalar::from_integer(x.key().curve(), factor);
  return IntegerCiphertext::from_points(x.key(), k * x.first(), k * x.second());
}

IntegerCiphertext sum(std::span<const IntegerCiphertext> terms) {
  if (terms.empty()) {
    fail(ErrorCode::invalid_argument, "a sum needs at least one ciphertext, which gives its key");
  }
  IntegerCiphertext total = terms.front();
  for (const IntegerCiphertext& term : terms.subspan(1)) {
    total = total + term;
  }
  return total;
}

std::int64_t decrypt_vartime(const PrivateKey& key, const IntegerCiphertext& ciphertext, const Table& table,
                             const Control& control) {
  return with_secrets([&] { return table.logarithm_vartime(unmask(key, ciphertext), control); });
}

}  // namespace hasse::elgamal
