#pragma once

#include <hasse/curve.hpp>

#include <span>

#include "field/field.hpp"
#include "group/point.hpp"

namespace hasse::group {

/// The subgroup of prime order n of a validated curve. Points given to it must lie in that subgroup, as
/// those from decode(), point() and its own operations do. All but _vartime calls are constant time in
/// both points and scalars, handle zero and infinity, and wipe the stack that they used.
class Group {
 public:
  [[nodiscard]] const CurveParameters& parameters() const;
  /// F_p.
  [[nodiscard]] const field::Field& coordinates() const;
  /// Z/nZ.
  [[nodiscard]] const field::Field& scalars() const;
  [[nodiscard]] const field::Words& cofactor() const;
  [[nodiscard]] const Point& generator() const;

  /// From 1 to n - 1, with a bias under 2^-128, from one request to the source.
  [[nodiscard]] Scalar random_scalar(RandomSource& random) const;

  /// The point with these big-endian coordinates, of any length, after full validation.
  [[nodiscard]] Point point(ByteView x, ByteView y) const;
  /// A SEC 1 point, compressed or not, after full validation. The single byte 00 is infinity.
  [[nodiscard]] Point decode(ByteView sec1) const;
  /// Whether the point is infinity is public.
  [[nodiscard]] Bytes encode(const Point& p, bool compressed = false) const;
  /// x^3 + ax + b.
  [[nodiscard]] field::Element y_squared(const field::Element& x) const;

  [[nodiscard]] Point negate(const Point& p) const;
  [[nodiscard]] Point add(const Point& p, const Point& q) const;
  [[nodiscard]] Point multiply(const field::Words& k, const Point& p) const;
  /// k G, from a table that the first call builds.
  [[nodiscard]] Point multiply_base(const field::Words& k) const;
  /// out[i] = k[i] p[i].
  void multiply_batch(std::span<const Scalar> k, std::span<const Point> p, std::span<Point> out) const;
  /// u G + v Q, for public arguments.
  [[nodiscard]] Point combine_vartime(const field::Words& u, const field::Words& v, const Point& q) const;
};

}  // namespace hasse::group
