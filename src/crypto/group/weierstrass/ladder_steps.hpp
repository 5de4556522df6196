#pragma once

// The inner loop of variable-base multiplication: the co-Z ladder of Hamburg, "Faster Montgomery and
// double-add ladders for short Weierstrass curves", TCHES 2020, in the form whose products fall into layers
// that can be vectorised. It uses neither a nor b, and needs no table. It is a Montgomery ladder: the two
// points differ by the base point throughout, and each bit costs one addition and one doubling.

#include <span>

#include "crypto/group/exchanges.hpp"

namespace hasse::group {

/// The ladder's state: two points Q and R on a line through the base point P, so that P + Q + R = 0. All
/// three share a Jacobian Z ("co-Z") that is not kept. A point (x, y) is held as ((x - xP) Z^2, 2 y Z^3), and
/// m is 2 Z times the slope.
template <class Value>
struct Chord {
  Value xq, yq, xr, yr, m;
};

/// From (Q, R) to (Q - R, 2R), where g is (xr - xq)^2 before and after. Cost: 11 products in 3 layers.
/// When Q = R, or R has order 2, the new Z is zero, and it stays so.
///
/// The new Z is the old one times (xr - xq) yr: the denominators of the chord through Q and -R, and of the
/// tangent at R. Each layer multiplies by one more part of the square and the cube of that factor.
template <field::Arithmetic F>
[[gnu::always_inline]] inline void ladder_step(const F& f, Chord<typename F::Value>& c,
                                               typename F::Value& g) {
  using field::Product;
  using field::Square;
  // Layer 1: the ordinates' products h and k, and the abscissas j and jq over the chord's denominator.
  const auto [h, k, j, jq] =
      field::layer(f, Square{c.yr}, Product{c.yr, c.yq}, Product{c.xr, g}, Product{c.xq, g});
  const auto d = f.sub(j, k);
  const auto dq = f.sub(jq, k);
  // Layer 2: the abscissa xs of Q - R. The rest make the distance e from there to the abscissa of 2R, the
  // ordinate w of Q - R but for a factor h, and the slope m of the new line.
  const auto [xs, e, dd] =
      field::layer(f, Product{h, k}, field::ProductSum<typename F::Value>{{h, dq}, {j, d}}, Square{d});
  const auto w = f.sub(e, dd);
  const auto m = f.sub(f.add(j, d), h);
  // Layer 3: the next g, the ordinate ys of Q - R, and the rise of the line from there to 2R.
  const auto [ee, ys, me] = field::layer(f, Square{e}, Product{h, w}, Product{m, e});
  c = {xs, ys, f.add(xs, e), f.add(ys, me), m};
  g = ee;
}

/// The work of one lane. With Q = jP and R = -(j+1)P, each bit from the top takes j to 2j + bit.
struct Ladder {
  Chord<field::Element> chord;  ///< Starts at j = 1.
  field::Words bits;
};

/// The ladder's main loop, with a conditional swap before each step and after the last. At first Q is P.
/// A bit of 1 doubles R. For a bit of 0 the two points change places, until the next 1.
template <field::Arithmetic F>
[[gnu::always_inline]] inline void take_steps(const F& f, Chord<typename F::Value>& c,
                                              const Exchanges<F>& exchanges, std::size_t steps) {
  typename F::Value g = f.square(c.xr);
  for (std::size_t i = steps + 1; i-- > 0;) {
    const auto mask = exchanges.before(i);
    field::swap_if<F>(mask, c.xq, c.xr);
    field::swap_if<F>(mask, c.yq, c.yr);
    if (i != 0) {
      ladder_step(f, c, g);
    }
  }
}

/// The same loop with each layer's values left side by side in their lanes, and named as in ladder_step.
/// Every lane costs the same here, so with v = h dq, e is j d + v and w is k d + v.
template <field::Packing F>
[[gnu::always_inline]] inline void take_steps(const F& f, Chord<typename F::Value>& c,
                                              const Exchanges<F>& exchanges, std::size_t steps) {
  using Packed = typename F::Packed;
  constexpr unsigned _ = F::none;
  Packed points = F::pack(c.xq, c.yq, c.xr, c.yr);
  Packed third = f.square(c.xr);
  Packed e_h_m = c.m;
  for (std::size_t i = steps; i > 0; --i) {
    const auto mask = exchanges.before(i);
    // (h, k, j, jq) = (yr, yr, xr, xq) (yr, yq, g, g)
    const Packed first =
        f.products(F::template pick<3, 3, 2, 0>(points, mask),
                   F::template pick<3, 1, _, _>(points, mask) + F::template pick<_, _, 0, 0>(third));
    // (xs, v, jd, kd) = (h, h, j, k) (k, dq, d, d)
    const Packed negated = f.sub({}, first);
    const Packed h_h_j_k = F::template pick<0, 0, 2, 1>(first);
    const Packed k_dq_d_d = F::template pick<1, 3, 2, 2>(first) + F::template pick<_, 1, 1, 1>(negated);
    const Packed second = f.products(h_h_j_k, k_dq_d_d);
    // (g, ys, me) = (e, h, m) (e, w, e)
    const Packed e_w_e = F::template pick<2, 3, 2, _>(second) + F::template pick<1, 1, 1, _>(second);
    e_h_m = F::pack(e_w_e, h_h_j_k, h_h_j_k + k_dq_d_d + F::template pick<_, _, 0, _>(negated));
    third = f.products(e_h_m, e_w_e);
    // (xq, yq, xr, yr) = (xs, ys, xs + e, ys + me)
    points = F::template pick<0, _, 0, _>(second) + F::template pick<_, _, 0, _>(e_w_e) +
             F::template pick<_, 1, _, 1>(third) + F::template pick<_, _, _, 2>(third);
  }
  points = F::template pick<0, 1, 2, 3>(points, exchanges.before(0));
  c = {F::unpack(points, 0), F::unpack(points, 1), F::unpack(points, 2), F::unpack(points, 3),
       F::unpack(e_h_m, 2)};
}

/// Takes F::lanes ladders through their low `steps` bits.
template <field::Arithmetic F>
void climb(const F& f, Ladder* ladders, std::size_t steps) {
  using Value = typename F::Value;
  using Member = field::Element Chord<field::Element>::*;
  std::array<field::Element, F::lanes> elements;
  const auto load = [&](Member member) {
    for (std::size_t lane = 0; lane < F::lanes; ++lane) {
      elements[lane] = ladders[lane].chord.*member;
    }
    return f.load(elements.data());
  };
  const auto store = [&](const Value& value, Member member) {
    f.store(value, elements.data());
    for (std::size_t lane = 0; lane < F::lanes; ++lane) {
      ladders[lane].chord.*member = elements[lane];
    }
  };
  using In = Chord<field::Element>;
  Chord<Value> c{load(&In::xq), load(&In::yq), load(&In::xr), load(&In::yr), load(&In::m)};
  take_steps(f, c, Exchanges<F>(ladders, &Ladder::bits, steps, 1), steps);
  store(c.xq, &In::xq);
  store(c.yq, &In::yq);
  store(c.xr, &In::xr);
  store(c.yr, &In::yr);
  store(c.m, &In::m);
}

}  // namespace hasse::group
