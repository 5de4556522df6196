#pragma once

// Elliptic curves in general Weierstrass form over any Ring, for public data. Keys use hasse::Curve.

#include <hasse/polynomial.hpp>

#include <array>
#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// a1, a2, a3, a4, a6 of y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6.
using AInvariants = std::array<Element, 5>;

struct Invariants {
  Element b2, b4, b6, b8, c4, c6, discriminant;
};

/// The cubic may be singular.
[[nodiscard]] Invariants invariants(const AInvariants& a);

/// An affine point, or by default O, the point at infinity.
class CurvePoint {
 public:
  CurvePoint() = default;
  CurvePoint(Element x, Element y) : x_(std::move(x)), y_(std::move(y)), affine_(true) {}

  [[nodiscard]] bool is_infinity() const noexcept { return !affine_; }
  [[nodiscard]] const Element& x() const noexcept { return x_; }
  [[nodiscard]] const Element& y() const noexcept { return y_; }
  /// "(x, y)" or "O".
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] bool operator==(const CurvePoint& other) const = default;

 private:
  Element x_;
  Element y_;
  bool affine_ = false;
};

/// A non-singular cubic. Immutable, cheap to copy, safe to share between threads.
///
/// The group law takes points of the curve and does not check them: point() and require() do. Over Z/nZ
/// it is the pseudo-addition of Lenstra's factoring method, which throws NotInvertible with a factor of n
/// when a sum is O modulo some primes and not others.
class WeierstrassCurve {
 public:
  /// Throws ErrorCode::invalid_curve when the discriminant is 0.
  explicit WeierstrassCurve(const AInvariants& a);
  /// y^2 = x^3 + ax + b.
  WeierstrassCurve(const Element& a, const Element& b);

  [[nodiscard]] const Ring& ring() const noexcept { return a()[0].ring(); }
  [[nodiscard]] const AInvariants& a() const noexcept { return data_->a; }
  [[nodiscard]] const Invariants& invariants() const noexcept { return data_->invariants; }
  [[nodiscard]] Element j() const;
  /// Whether a1, a2 and a3 are 0.
  [[nodiscard]] bool is_short() const noexcept { return data_->is_short; }
  /// Such as "y^2+y = x^3-x".
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] bool operator==(const WeierstrassCurve& other) const { return a() == other.a(); }

  [[nodiscard]] bool contains(const CurvePoint& P) const;
  /// Throws ErrorCode::invalid_point unless the curve contains P.
  void require(const CurvePoint& P) const;
  [[nodiscard]] CurvePoint point(const Element& x, const Element& y) const;
  /// Over a field, the 0, 1 or 2 points with this x, in rising order of y.
  [[nodiscard]] std::vector<CurvePoint> points_with_x(const Element& x) const;

  [[nodiscard]] CurvePoint negate(const CurvePoint& P) const;
  [[nodiscard]] CurvePoint add(const CurvePoint& P, const CurvePoint& Q) const;
  [[nodiscard]] CurvePoint subtract(const CurvePoint& P, const CurvePoint& Q) const {
    return add(P, negate(Q));
  }
  /// kP for any integer k. Over Z/nZ it doubles and adds from the top bit of k.
  [[nodiscard]] CurvePoint multiply(const CurvePoint& P, const mpz_class& k) const;

  /// The polynomial whose roots are the x of the points of E[n] other than O: psi_n for odd n, and
  /// psi_n psi_2 for even n.
  [[nodiscard]] Polynomial division_polynomial(unsigned n) const;

 private:
  struct Data {
    AInvariants a;
    Invariants invariants;
    bool is_short;
  };
  std::shared_ptr<const Data> data_;
};

}  // namespace hasse
#pragma GCC visibility pop
