#pragma once

// What is inside the types of <hasse/ec.hpp>.

#include <hasse/ec.hpp>

#include <bit>

#include "crypto/group/group.hpp"
#include "crypto/group/model.hpp"

namespace hasse::ec {

/// Throws ErrorCode::curve_mismatch for some `things`, such as keys, on the curves of these names.
[[noreturn]] void different_curves(std::string_view things, const std::string& first,
                                   const std::string& second);
/// Calls different_curves unless the curves are equal.
void require_same_curve(const Curve& first, const Curve& second, std::string_view things = "values");

/// The name of a standard curve; for any other, its size and the start of its fingerprint.
std::string describe(const Curve& curve);

/// More than the bytes of stack that a few sums and products of residues use.
inline constexpr std::size_t ring_stack = 2048;

/// work(), and then the stack is wiped that anything but a multiplication of points uses.
template <class Work>
auto wiping(const Work& work) {
  return ct::on_wiped_stack(group::Model::small_stack, work);
}

struct Access {
  static Choice wrap(ct::Choice choice) { return Choice(choice.mask()); }
  static ct::Choice unwrap(Choice choice) { return ct::Choice::from_bit(choice.mask_ & 1); }

  template <Modulo M>
  static const field::Field& field(const Curve& curve) {
    return M == Modulo::n ? curve.impl().scalars() : curve.impl().coordinates();
  }
  template <Modulo M>
  static Residue<M> wrap(const Curve& curve, const field::Element& x) {
    Residue<M> residue(curve);
    residue.words_ = x.montgomery;
    return residue;
  }
  /// The value of x, which must belong to this curve.
  template <Modulo M>
  static field::Element unwrap(const Curve& curve, const Residue<M>& x) {
    require_same_curve(curve, x.curve_);
    return {{x.words_}};
  }
  /// The integer of k, which must belong to this curve.
  static group::Scalar integer(const Curve& curve, const Scalar& k) {
    return curve.impl().scalars().value(unwrap(curve, k));
  }

  /// p is a point of the curve's Group::model.
  static Point wrap(const Curve& curve, const group::Projective& p) {
    Point point(curve);
    point.words_ = std::bit_cast<decltype(point.words_)>(p);
    return point;
  }
  /// p, which must belong to this curve, as a point of its Group::model. Equal curves may differ in that.
  static group::Projective unwrap(const Curve& curve, const Point& p) {
    const auto inside = std::bit_cast<group::Projective>(p.words_);
    if (&curve.impl() == &p.curve_.impl()) {
      return inside;
    }
    require_same_curve(curve, p.curve_);
    return curve.impl().model().from_weierstrass(p.curve_.impl().model().to_weierstrass(inside));
  }
};

}  // namespace hasse::ec
