#include "protocols/elgamal/wire.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "crypto/ct/choice.hpp"
#include "crypto/ec/access.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::protocols {
namespace {

std::array<std::uint8_t, 8> eight_bytes(std::uint64_t number) {
  std::array<std::uint8_t, 8> bytes{};
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    bytes[i] = static_cast<std::uint8_t>(number >> (56 - 8 * i));
  }
  return bytes;
}

void require_size(ByteView bytes, std::size_t count, std::size_t each, std::string_view what) {
  if (bytes.size() != count * each) {
    fail(ErrorCode::invalid_encoding, "{} bytes are expected, for {} {}{}, and there are {}", count * each,
         count, what, count == 1 ? "" : "s", bytes.size());
  }
}

}  // namespace

mpz_class half_order(const Curve& curve) {
  return (encoding::from_big_endian(curve.parameters().n) - 1) >> 1;
}

Bytes publish(std::span<const ec::Point> points) {
  Bytes bytes;
  for (Bytes& encoded : ec::to_sec1(points, PointForm::compressed)) {
    ct::declassify(encoded.data(), encoded.size(), "the caller publishes these points");
    encoded.resize(point_size(points.front().curve()));
    append(bytes, encoded);
  }
  return bytes;
}

Bytes publish(std::span<const ec::Scalar> scalars) {
  Bytes bytes;
  for (const ec::Scalar& scalar : scalars) {
    const SecretBytes encoded = scalar.to_bytes();
    ct::declassify(encoded.data(), encoded.size(), "the caller publishes these scalars");
    append(bytes, encoded);
  }
  return bytes;
}

std::vector<ec::Point> read_points(const Curve& curve, ByteView bytes, std::size_t count) {
  const std::size_t size = point_size(curve);
  require_size(bytes, count, size, "point");
  std::vector<ByteView> encodings;
  for (; !bytes.empty(); bytes = bytes.subspan(size)) {
    const bool zeros = std::ranges::all_of(bytes.first(size), [](std::uint8_t byte) { return byte == 0; });
    encodings.push_back(bytes.first(zeros ? 1 : size));
  }
  std::vector<ec::Point> points;
  points.reserve(count);
  for (const group::Point& point : curve.impl().decode_all(encodings)) {
    points.push_back(ec::Access::wrap(curve, curve.impl().to_model(point)));
  }
  return points;
}

std::vector<ec::Scalar> read_scalars(const Curve& curve, ByteView bytes, std::size_t count) {
  const std::size_t size = curve.scalar_size();
  require_size(bytes, count, size, "scalar");
  std::vector<ec::Scalar> scalars;
  scalars.reserve(count);
  for (; !bytes.empty(); bytes = bytes.subspan(size)) {
    scalars.push_back(ec::Scalar::from_bytes(curve, bytes.first(size)));
  }
  return scalars;
}

Transcript::Transcript(std::string_view label) { add(encoding::as_bytes(label)); }

Transcript& Transcript::add(ByteView field) {
  hasher_.update(eight_bytes(field.size())).update(field);
  return *this;
}

Transcript& Transcript::add(std::uint64_t number) { return add(eight_bytes(number)); }

Transcript& Transcript::add(const Curve& curve) {
  const CurveParameters& e = curve.parameters();
  return add(e.p).add(e.a).add(e.b).add(e.gx).add(e.gy).add(e.n).add(e.cofactor);
}

Bytes Transcript::digest() const {
  Bytes digest = hasher_.digest();
  ct::declassify(digest.data(), digest.size(), "a transcript has only public fields");
  return digest;
}

ec::Scalar derive_scalar(const Curve& curve, std::string_view label, ByteView secret, ByteView about) {
  SecretBytes message(secret);
  message.append(about);
  return ec::Scalar::reduce(
      curve, ec::expand_message(Hash::sha512, message, encoding::as_bytes(label), curve.scalar_size() + 16));
}

}  // namespace hasse::protocols
