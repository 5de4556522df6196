#pragma once

#include "crypto/group/sums/law.hpp"

namespace hasse::group {

/// The Law of y^2 = x^3 + ax + b in homogeneous coordinates, from the constants a and 3b.
/// Renes, Costello and Batina, "Complete addition formulas for prime order elliptic curves", 2016.
template <field::Arithmetic F>
class CompleteLaw : public ProjectiveLaw<F, 3> {
  using Value = typename F::Value;
  using Product = field::Product<Value>;
  using ProductSum = field::ProductSum<Value>;
  using ProjectiveLaw<F, 3>::f;

 public:
  using Point = Coordinates<F, 3>;
  static constexpr bool addends_are_points = true;

  explicit CompleteLaw(const LawConstants& constants)
      : ProjectiveLaw<F, 3>(constants.modulus),
        one_(f.constant(constants.modulus.one)),
        a_(f.constant(constants.a)),
        b3_(f.constant(constants.b)),
        small_b3_(constants.small_b),
        a_is_zero_(constants.a_is_special) {}

  [[nodiscard]] Point identity() const { return {Value{}, one_, Value{}}; }
  [[nodiscard]] static const Point& addend(const Point& p) { return p; }
  [[nodiscard]] Point negated(const Point& p) const { return {p[0], f.sub(Value{}, p[1]), p[2]}; }

  /// Cost: 17 products, or 14 when a = 0. It is wrong only when p - q has order 2, where it gives (0 : 0 :
  /// 0). So it adds any two points of odd order, and doubles any point.
  [[gnu::noinline]] void add(Point& p, const Point& q) const {
    const auto& [x1, y1, z1] = p;
    const auto& [x2, y2, z2] = q;
    const auto [xx, yy, zz] = field::layer(f, Product{x1, x2}, Product{y1, y2}, Product{z1, z2});
    const auto [x_and_y, x_and_z, y_and_z] =
        field::layer(f, Product{f.add(x1, y1), f.add(x2, y2)}, Product{f.add(x1, z1), f.add(x2, z2)},
                     Product{f.add(y1, z1), f.add(y2, z2)});
    // xy stands for x1 y2 + x2 y1, and so on.
    const Value xy = f.sub(f.sub(x_and_y, xx), yy);
    const Value xz = f.sub(f.sub(x_and_z, xx), zz);
    const Value yz = f.sub(f.sub(y_and_z, yy), zz);
    auto [bzz, v] = field::layer(f, times_b3(zz), times_b3(xz));
    Value sum = f.add(yy, bzz);
    Value difference = f.sub(yy, bzz);
    Value w = f.add(f.add(xx, xx), xx);
    if (!a_is_zero_) {
      const auto [axz, azz] = field::layer(f, Product{a_, xz}, Product{a_, zz});
      sum = f.add(sum, axz);
      difference = f.sub(difference, axz);
      v = f.add(v, f.mul(a_, f.sub(xx, azz)));
      w = f.add(w, azz);
    }
    const Value minus_yz = f.sub(f.add(yy, zz), y_and_z);
    const auto [x, y, z] =
        field::layer(f, ProductSum{{xy, difference}, {minus_yz, v}}, ProductSum{{sum, difference}, {w, v}},
                     ProductSum{{yz, sum}, {xy, w}});
    p = {field::shrink(f, x), field::shrink(f, y), field::shrink(f, z)};
  }

  /// When a = 0 a doubling has a formula of its own, their algorithm 9. Cost: 9 products.
  [[gnu::noinline]] void twice(Point& p, std::size_t times) const {
    while (times-- > 0) {
      if (!a_is_zero_) {
        add(p, p);
        continue;
      }
      const auto& [x, y, z] = p;
      const Value yy = f.square(y);
      const Value bzz = field::evaluate(f, times_b3(f.square(z)));
      const Value difference = f.sub(yy, f.reduce(f.add(f.add(bzz, bzz), bzz)));
      const Value yy2 = f.add(yy, yy);
      const Value yy4 = f.add(yy2, yy2);
      const Value yy8 = f.add(yy4, yy4);
      const Value xy = f.mul(x, y);
      p = {f.mul(f.add(xy, xy), difference),
           f.reduce(field::evaluate(f, ProductSum{{difference, f.add(yy, bzz)}, {yy8, bzz}})),
           f.mul(yy8, f.mul(y, z))};
    }
  }

 private:
  [[nodiscard, gnu::always_inline]] field::Scaled<Value> times_b3(const Value& x) const {
    return {{x, b3_}, small_b3_};
  }

  Value one_, a_, b3_;
  std::uint32_t small_b3_;
  bool a_is_zero_;
};

}  // namespace hasse::group
