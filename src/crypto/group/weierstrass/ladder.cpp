// Variable-base multiplication: the way onto the ladder of ladder_steps.hpp, and the way off it. Hamburg
// calls these the setup and the final recovery.
#include "crypto/group/weierstrass/weierstrass_model.hpp"

namespace hasse::group {
namespace {

using field::Element;
using field::Field;
using field::Words;

/// The base point P = (x, y) of a ladder, on a curve with this a. Nothing here needs b.
struct Base {
  Element x, y, a;
};

Element thrice(const Field& F, const Element& x) { return F.add(F.twice(x), x); }

/// The tangent at P: Q = P and R = -2P, with Z = 2y.
Chord<Element> tangent(const Field& F, const Base& base) {
  const auto& [x, y, a] = base;
  const Element slope = F.add(thrice(F, F.square(x)), a);
  const Element zz = F.square(F.twice(y));
  const Element xr = F.sub(F.square(slope), thrice(F, F.mul(x, zz)));
  const Element yq = F.square(zz);
  const Element m = F.twice(slope);
  return {{}, yq, xr, F.add(yq, F.mul(m, xr)), m};
}

/// 2 yP Z^3, where the line meets the base point.
Element base_ordinate(const Field& F, const Chord<Element>& c) { return F.sub(c.yq, F.mul(c.m, c.xq)); }

/// The point Q of a chord through P.
Projective leave(const Field& F, const Chord<Element>& c, const Base& base) {
  const auto& [x, y, a] = base;
  // The three abscissas are the roots of the cubic that the line cuts out. Their sum gives 12 x Z^2, and
  // when x = 0 their second symmetric function gives 2 a Z^4. Either, with 2 y Z^3, gives Z = top / bottom.
  // If x = a = 0 then P has order 3, and no scalar needs the ladder.
  const Element z3 = base_ordinate(F, c);
  const Element z2 = F.sub(F.square(c.m), F.twice(F.twice(F.add(c.xq, c.xr))));
  const Element z4 = F.add(F.twice(F.mul(c.xq, c.xr)), F.mul(c.m, z3));
  const ct::Choice on_axis = is_zero(x);
  const Element top = F.mul(select(on_axis, y, F.twice(thrice(F, x))), select(on_axis, z4, z3));
  const Element bottom = F.mul(select(on_axis, a, y), select(on_axis, z3, z2));

  const Element top2 = F.square(top);
  const Element bottom2 = F.square(bottom);
  const Element scale = F.twice(top);
  return {F.mul(scale, F.add(F.mul(x, top2), F.mul(c.xq, bottom2))), F.mul(c.yq, F.mul(bottom, bottom2)),
          F.mul(scale, top2)};
}

/// -2P, from the tangent at P.
Projective third_point(const Field& F, const Chord<Element>& tangent, const Base& base) {
  const Element z = F.twice(base.y);
  const Element zz = F.square(z);
  const Element scale = F.twice(z);
  return {F.mul(scale, F.add(F.mul(base.x, zz), tangent.xr)), tangent.yr, F.mul(scale, zz)};
}

// The ladder needs an affine base. Rather than invert z, it works on the isomorphic curve where each x is z^2
// times as large, and each y z^3 times.

Base on_scaled_curve(const Field& F, const Projective& p, const Element& a) {
  const Element zz = F.square(p.z);
  return {F.mul(p.x, p.z), F.mul(p.y, zz), F.mul(a, F.square(zz))};
}

Projective from_scaled_curve(const Field& F, const Projective& p, const Element& z) {
  return {F.mul(p.x, z), p.y, F.mul(F.mul(p.z, z), F.square(z))};
}

}  // namespace

// With n of b bits, the ladder climbs to K = 2^b + (k - 2^b mod n), which always takes b steps. A step from
// j fails only when n divides 2j + 1. As K < 3n, that can happen only in the last two steps, and then k is
// -2, -1, 0 or 1. Those four multiples are known beforehand, and are selected at the end.
void WeierstrassModel::by_ladders(std::span<const Scalar> k, std::span<const Projective> p,
                                  std::span<Projective> out, Scale scale) const {
  const Words& n = order_.p;
  const Words one{{1}};
  Words half_top{};
  half_top[(order_.bits - 1) / 64] = std::uint64_t{1} << (order_.bits - 1) % 64;
  const Words top = half_top + half_top - n;  // 2^b modulo n.

  struct Start {
    Base base;
    Projective minus_two;
  };
  ct::SecretVector<Start> starts(k.size());
  ct::SecretVector<Ladder> ladders(k.size());
  for (std::size_t i = 0; i < k.size(); ++i) {
    const Base base = scale == Scale::affine ? Base{p[i].x, p[i].y, a()} : on_scaled_curve(F, p[i], a());
    ladders[i] = {tangent(F, base), k[i] - top + select(less(k[i], top), n, {})};
    starts[i] = {base, third_point(F, ladders[i].chord, base)};
  }
  kernel_.climb(F.modulus(), ladders, order_.bits);
  for (std::size_t i = 0; i < k.size(); ++i) {
    const auto& [base, minus_two] = starts[i];
    const ct::Choice minus_one = equal(k[i], n - one);
    Projective product = select(equal(k[i], n - one - one), minus_two, leave(F, ladders[i].chord, base));
    product = select(equal(k[i], one) | minus_one,
                     Projective{base.x, select(minus_one, F.negate(base.y), base.y), F.one()}, product);
    if (scale != Scale::affine) {
      product = from_scaled_curve(F, product, p[i].z);
    }
    out[i] = select(is_zero(k[i]) | is_zero(p[i].z), identity(), product);
  }
}

// Each half is far below n, so no step fails.
Projective WeierstrassModel::by_two_ladders(const Endomorphism& map, const Scalar& k,
                                            const Projective& p) const {
  const auto halves = map.split(k);
  const Base base = on_scaled_curve(F, p, a());
  const Chord<Element> start = tangent(F, base);
  std::array ladders{Ladder{start, halves[0]}, Ladder{start, halves[1]}};
  kernel_.climb(F.modulus(), ladders, map.bits() - 1);
  const auto half = [&](std::size_t i) {
    return from_scaled_curve(F, leave(F, ladders[i].chord, base), p.z);
  };
  return select(is_zero(p.z), identity(), add(half(0), map(half(1))));
}

// Climb to j = (n - 1)/2. If P has order n, no step fails and then Q = R. Conversely, if Z is not zero then
// no step has failed, and equal abscissas mean Q = R, since Q + R = -P is not zero.
ct::Choice WeierstrassModel::have_order_n(std::span<const Point> points) const {
  ct::SecretVector<Ladder> ladders;
  ladders.reserve(points.size());
  for (const Point& p : points) {
    ladders.push_back({tangent(F, {F.element(p.x), F.element(p.y), a()}), order_.p >> 1});
  }
  kernel_.climb(F.modulus(), ladders, order_.bits - 2);
  ct::Choice all = ct::Choice::from_bit(1);
  for (const Ladder& ladder : ladders) {
    all = all & equal(ladder.chord.xq, ladder.chord.xr) & !is_zero(base_ordinate(F, ladder.chord));
  }
  return all;
}

}  // namespace hasse::group
