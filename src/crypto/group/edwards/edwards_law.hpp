#pragma once

#include "crypto/group/sums/law.hpp"

namespace hasse::group {

/// The Law of a x^2 + y^2 = 1 + d x^2 y^2 in extended coordinates, from the constants -a and 2d. An Addend is
/// (y + x, y - x, 2dt, 2z). Hisil, Wong, Carter and Dawson, "Twisted Edwards curves revisited", 2008: the
/// unified addition and the dedicated doubling. They are right for all points of odd order, and for all
/// points whatever when a is a square and d is not.
template <field::Arithmetic F>
class EdwardsLaw : public ProjectiveLaw<F, 4> {
  using Value = typename F::Value;
  using Product = field::Product<Value>;
  using Square = field::Square<Value>;
  using ProjectiveLaw<F, 4>::f;

 public:
  using Point = Coordinates<F, 4>;
  using Addend = Point;
  static constexpr bool addends_are_points = false;

  explicit EdwardsLaw(const LawConstants& constants)
      : ProjectiveLaw<F, 4>(constants.modulus),
        a_is_one_(
            equal(constants.a.montgomery + constants.modulus.one.montgomery, constants.modulus.p).bit() != 0),
        one_(f.constant(constants.modulus.one)),
        minus_a_(f.constant(constants.a)),
        d2_(f.constant(constants.b)),
        a_is_minus_one_(constants.a_is_special) {}

  [[nodiscard]] Point identity() const { return {Value{}, one_, one_, Value{}}; }
  [[nodiscard, gnu::noinline]] Addend addend(const Point& p) const {
    const auto& [x, y, z, t] = p;
    return {f.add(y, x), f.sub(y, x), f.mul(t, d2_), f.add(z, z)};
  }
  [[nodiscard]] Addend negated(const Addend& q) const { return {q[1], q[0], f.sub(Value{}, q[2]), q[3]}; }

  /// Cost: 8 products in 2 layers when a = -1. For a = 1 it takes 2 more in a third layer, and for any other
  /// a 2 more and 2 reductions.
  [[gnu::noinline]] void add(Point& p, const Addend& q) const {
    const auto& [x, y, z, t] = p;
    const Value sum = f.add(y, x);
    const Value difference = f.sub(y, x);
    finish_addition(
        p, q,
        field::layer(f, Product{sum, q[0]}, Product{difference, q[1]}, Product{t, q[2]}, Product{z, q[3]}));
  }

  /// The mixed addition, for an Addend whose z is 1. It saves one product. Only for arithmetic on words.
  [[gnu::noinline]] void add_affine(Point& p, const Addend& q) const {
    const auto& [x, y, z, t] = p;
    finish_addition(p, q, {f.mul(f.add(y, x), q[0]), f.mul(f.sub(y, x), q[1]), f.mul(t, q[2]), f.add(z, z)});
  }

  /// The double of (x, y) is (e/g, h/k) below. Cost: 7 products in 2 layers when a is 1 or -1, and otherwise
  /// 1 more; the last doubling takes one for t, which a doubling does not read.
  [[gnu::noinline]] void twice(Point& p, std::size_t times) const {
    auto& [x, y, z, t] = p;
    while (times-- > 0) {
      const auto [e, g, h, k] = a_is_one_ ? double_for_one(x, y, z) : double_for_any(x, y, z);
      if (times == 0) {
        p = field::layer(f, Product{e, k}, Product{g, h}, Product{g, k}, Product{e, h});
      } else {
        const auto doubled = field::layer(f, Product{e, k}, Product{g, h}, Product{g, k});
        x = doubled[0];
        y = doubled[1];
        z = doubled[2];
      }
    }
  }

 private:
  [[gnu::always_inline]] Point double_for_any(const Value& x, const Value& y, const Value& z) const {
    const auto [xx, yy, zz, xy] = field::layer(f, Square{x}, Square{y}, Square{z}, Product{x, y});
    const Value minus_axx = a_is_minus_one_ ? xx : f.mul(minus_a_, xx);
    return {f.add(xy, xy), f.sub(yy, minus_axx), f.add(yy, minus_axx),
            f.sub(f.add(f.add(zz, zz), minus_axx), yy)};
  }

  /// h and k are both negated, and 2z^2 is one product, so that all that is subtracted is a product.
  [[gnu::always_inline]] Point double_for_one(const Value& x, const Value& y, const Value& z) const {
    const Value two_z = f.add(z, z);
    const auto [xx, yy, two_zz, xy] = field::layer(f, Square{x}, Square{y}, Product{z, two_z}, Product{x, y});
    const Value g = f.add(xx, yy);
    return {f.add(xy, xy), g, f.sub(xx, yy), f.sub(g, two_zz)};
  }

  /// From (y1 + x1)(y2 + x2), (y1 - x1)(y2 - x2), 2d t1 t2 and 2 z1 z2 to the sum, which is (e/g, h/k).
  [[gnu::always_inline]] void finish_addition(Point& p, const Addend& q, const Point& products) const {
    const auto& [plus, minus, tt, zz] = products;
    const Value e = f.sub(plus, minus);  // 2 (x1 y2 + y1 x2)
    Value h = f.add(plus, minus);        // 2 (y1 y2 + x1 x2), which should have -a x1 x2 for its second term.
    if (a_is_one_) {
      const Value sum = f.add(p[1], p[0]);
      const Value difference = f.sub(p[1], p[0]);
      const auto [first, second] = field::layer(f, Product{sum, q[1]}, Product{difference, q[0]});
      h = f.add(first, second);  // 2 (y1 y2 - x1 x2)
    } else if (!a_is_minus_one_) {
      const Value xx = f.mul(p[0], f.sub(q[0], f.reduce(q[1])));
      h = f.reduce(f.add(h, f.mul(xx, f.sub(minus_a_, one_))));
    }
    const Value g = f.add(zz, tt);
    const Value k = f.sub(zz, tt);
    p = field::layer(f, Product{e, k}, Product{g, h}, Product{g, k}, Product{e, h});
  }

  bool a_is_one_;
  Value one_, minus_a_, d2_;
  bool a_is_minus_one_;
};

}  // namespace hasse::group
