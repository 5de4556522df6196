// The members of Group that read, validate and write points: SEC 1, sections 2.3.3, 2.3.4 and 3.2.2.
#include <algorithm>

#include "base/fail.hpp"
#include "crypto/group/group.hpp"

namespace hasse::group {
namespace {

using field::Words;

// A point that arrives is public, so each verdict on it is declassified.

bool is_finite(const Point& p) { return !ct::declassify(p.infinity, "an encoded point is public"); }

}  // namespace

Words Group::coordinate(ByteView bytes, char name) const {
  while (bytes.size() > F.bytes() && bytes.front() == 0) {
    bytes = bytes.subspan(1);
  }
  if (bytes.size() > F.bytes() ||
      !ct::declassify(less(Words::from_big_endian(bytes), F.p()), "an encoded point is public")) {
    fail(ErrorCode::invalid_point, "the point's {} coordinate is out of range: it is not below p", name);
  }
  return Words::from_big_endian(bytes);
}

void Group::require_subgroup(std::span<const Point> points) const {
  if (cofactor_.bit_length_vartime() > 1 && !contains_all(points)) {
    fail(ErrorCode::invalid_point, "the point is on the curve but outside the subgroup of order n");
  }
}

Point Group::in_subgroup(const Point& p) const {
  require_subgroup({&p, is_finite(p) ? 1U : 0U});
  return p;
}

Point Group::point(ByteView x, ByteView y) const { return in_subgroup(on_curve(x, y)); }

Point Group::decode(ByteView sec1) const { return in_subgroup(on_curve(sec1)); }

ct::SecretVector<Point> Group::decode_all(std::span<const ByteView> sec1) const {
  ct::SecretVector<Point> points(sec1.size());
  std::ranges::transform(sec1, points.begin(), [&](ByteView bytes) { return on_curve(bytes); });
  ct::SecretVector<Point> finite;
  std::ranges::copy_if(points, std::back_inserter(finite), is_finite);
  require_subgroup(finite);
  return points;
}

Point Group::on_curve(ByteView x, ByteView y) const {
  const Point p{coordinate(x, 'x'), coordinate(y, 'y')};
  if (!ct::declassify(equal(F.square(F.element(p.y)), y_squared(F.element(p.x))),
                      "an encoded point is public")) {
    fail(ErrorCode::invalid_point, "the point is not on the curve");
  }
  return p;
}

Point Group::on_curve(ByteView sec1) const {
  if (sec1.empty()) {
    fail(ErrorCode::invalid_encoding, "the point is empty");
  }
  const unsigned form = sec1.front();
  if (form == 1 || form > 4) {
    fail(ErrorCode::invalid_encoding, "a SEC 1 point starts with 02, 03 or 04, and this one with {:02x}",
         form);
  }
  const std::size_t size = 1 + form / 2 * F.bytes();
  if (sec1.size() != size) {
    fail(ErrorCode::invalid_encoding,
         "a point that starts with {:02x} has {} bytes on this curve, and this one has {}", form, size,
         sec1.size());
  }
  if (form == 0) {
    return Point::at_infinity();
  }
  if (form == 4) {
    return on_curve(sec1.subspan(1, F.bytes()), sec1.last(F.bytes()));
  }
  const Words x = coordinate(sec1.subspan(1), 'x');
  const auto [root, exists] = sqrt(y_squared(F.element(x)));
  if (!ct::declassify(exists, "an encoded point is public")) {
    fail(ErrorCode::invalid_point, "the point is not on the curve: no point has its x coordinate");
  }
  return {x, F.value(F.with_sign(root, ct::Choice::from_bit(form & 1)))};
}

Bytes Group::encode(const Point& p, bool compressed) const {
  if (ct::declassify(p.infinity, "the length of the result shows it")) {
    return {0};
  }
  const std::size_t size = F.bytes();
  Bytes sec1(compressed ? 1 + size : 1 + 2 * size);
  sec1[0] = static_cast<std::uint8_t>(compressed ? 2 + (p.y[0] & 1) : 4);
  p.x.to_big_endian(std::span(sec1).subspan(1, size));
  p.y.to_big_endian(std::span(sec1).subspan(1 + size));
  return sec1;
}

}  // namespace hasse::group
