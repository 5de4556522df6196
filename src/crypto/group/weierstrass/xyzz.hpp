#pragma once

// XYZZ coordinates, or extended Jacobian ones: (x, y, zz, zzz) is the point (x/zz, y/zzz), where zz^3 =
// zzz^2. They give the cheapest addition of an affine point (a mixed addition). The formulas are the chord
// and tangent rules with their denominators cleared, so they have those rules' exceptions. F is a WordField
// or FoldedField.

#include "crypto/group/sums/law.hpp"

namespace hasse::group {

template <class F>
struct Xyzz {
  typename F::Value x, y, zz, zzz;
};

/// Adds to p the point that lies `run` and `rise` further on, over p's own denominators. Cost: 8 products.
/// It is wrong when the run is zero, or p is infinity.
template <class F, class Value = typename F::Value>
[[gnu::always_inline]] inline void add_by_chord(const F& f, Xyzz<F>& p, const Value& run, const Value& rise) {
  const Value run2 = f.square(run);
  const Value run3 = f.mul(run, run2);
  const Value moved = f.mul(p.x, run2);
  p.x = f.sub(f.sub(f.square(rise), run3), f.add(moved, moved));
  p.y = field::evaluate(f, field::ProductSum<Value>{{rise, f.sub(moved, p.x)}, {f.sub({}, p.y), run3}});
  p.zz = f.mul(p.zz, run2);
  p.zzz = f.mul(p.zzz, run3);
}

template <class F>
[[gnu::always_inline]] inline Projective to_projective(const F& f, const Xyzz<F>& p) {
  Projective q;
  f.store(f.mul(p.x, p.zzz), &q.x);
  f.store(f.mul(p.y, p.zz), &q.y);
  f.store(f.mul(p.zz, p.zzz), &q.z);
  return q;
}

/// The Law for public points, from the constant a. It branches around every exception. Infinity has zz = 0.
template <class F>
class XyzzLawVartime {
  using Value = typename F::Value;

 public:
  using Field = F;
  using Point = Xyzz<F>;
  using Addend = Point;

  explicit XyzzLawVartime(const LawConstants& constants)
      : f(constants.modulus), one_(f.constant(constants.modulus.one)), a_(f.constant(constants.a)) {}

  [[nodiscard]] Point identity() const { return {one_, one_, Value{}, Value{}}; }
  [[nodiscard]] static const Point& addend(const Point& p) { return p; }
  [[nodiscard]] Point negated(const Point& p) const { return {p.x, f.sub(Value{}, p.y), p.zz, p.zzz}; }

  [[nodiscard]] Point constant(const Projective& p) const {
    const Value z = f.constant(p.z);
    if (same(z, one_)) {
      return {f.constant(p.x), f.constant(p.y), z, z};
    }
    const Value zz = f.square(z);
    return {f.mul(f.constant(p.x), z), f.mul(f.constant(p.y), zz), zz, f.mul(zz, z)};
  }

  void store(const Point& p, Projective* out) const {
    *out = to_projective(f, p);
    if (same(p.zz, Value{})) {
      f.store(one_, &out->y);
    }
  }

  /// Cost: 10 products when q is affine, and otherwise 14.
  [[gnu::noinline]] void add(Point& p, const Point& q) const {
    if (same(q.zz, Value{})) {
      return;
    }
    if (same(p.zz, Value{})) {
      p = q;
      return;
    }
    const Value x = f.mul(q.x, p.zz);
    const Value y = f.mul(q.y, p.zzz);
    if (!same(q.zzz, one_) || !same(q.zz, one_)) {
      p = {f.mul(p.x, q.zz), f.mul(p.y, q.zzz), f.mul(p.zz, q.zz), f.mul(p.zzz, q.zzz)};
    }
    if (!f.equal_vartime(x, p.x)) {
      add_by_chord(f, p, f.sub(x, p.x), f.sub(y, p.y));
    } else if (f.equal_vartime(y, p.y)) {
      twice(p, 1);
    } else {
      p = identity();
    }
  }

  /// Cost: 10 products each, or 9 when a = 0. Infinity and a point of order 2 rightly give zz = 0.
  [[gnu::noinline]] void twice(Point& p, std::size_t times) const {
    // a zz^2, kept up to date as in modified Jacobian coordinates.
    Value a = same(a_, Value{}) ? a_ : f.mul(a_, f.square(p.zz));
    while (times-- > 0) {
      const Value xx = f.square(p.x);
      const Value rise = f.add(f.add(xx, xx), f.add(xx, a));
      const Value run = f.add(p.y, p.y);
      const Value run2 = f.square(run);
      const Value run3 = f.mul(run, run2);
      const Value moved = f.mul(p.x, run2);
      const Value lifted = f.mul(p.y, run3);
      p.x = f.sub(f.square(rise), f.add(moved, moved));
      p.y = f.sub(f.mul(rise, f.sub(moved, p.x)), lifted);
      p.zz = f.mul(p.zz, run2);
      p.zzz = f.mul(p.zzz, run3);
      if (times > 0 && !same(a, Value{})) {
        a = f.mul(a, f.add(lifted, lifted));
      }
    }
  }

 private:
  /// Word by word. A zero here is a constant or a product with one, so it has no other form.
  [[gnu::always_inline]] static bool same(const Value& x, const Value& y) {
    std::uint64_t difference = 0;
    HASSE_UNROLL
    for (std::size_t i = 0; i < x.size(); ++i) {
      difference |= x[i] ^ y[i];
    }
    return difference == 0;
  }

  F f;
  Value one_, a_;
};

}  // namespace hasse::group
