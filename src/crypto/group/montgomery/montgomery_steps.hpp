#pragma once

// Montgomery's ladder on the u-coordinate, as in RFC 7748, section 5, whose letters it keeps: a differential
// addition and a doubling for each bit, with their ten products in three layers. It has no exceptional inputs
// but u = 0, where every product rightly comes out as 0.

#include "crypto/group/exchanges.hpp"

namespace hasse::group {

/// The multiples j P = (x2 : z2) and (j + 1) P = (x3 : z3).
template <class Value>
struct MontgomeryPair {
  Value x2, z2, x3, z3;
};

/// The curve's constant (A - 2)/4.
template <class Value>
struct A24 {
  Value value;
  std::uint32_t small;  ///< As in field::Scaled.
};

/// Doubles the first point, and adds it to the second. x1 is the u of their difference.
template <field::Arithmetic F, class Value = typename F::Value>
[[gnu::always_inline]] inline void montgomery_step(const F& f, MontgomeryPair<Value>& s, const Value& x1,
                                                   const A24<Value>& a24) {
  using field::Product;
  using field::Square;
  const Value a = f.add(s.x2, s.z2);
  const Value b = f.sub(s.x2, s.z2);
  const Value c = f.add(s.x3, s.z3);
  const Value d = f.sub(s.x3, s.z3);
  const auto [aa, bb, da, cb] = field::layer(f, Square{a}, Square{b}, Product{d, a}, Product{c, b});
  const Value e = f.sub(aa, bb);
  const Value sum = f.add(da, cb);
  const Value difference = f.sub(da, cb);
  const auto [x3, t, x2, scaled] = field::layer(f, Square{sum}, Square{difference}, Product{aa, bb},
                                                field::Scaled<Value>{{e, a24.value}, a24.small});
  const Value w = f.add(aa, scaled);
  const auto [z3, z2] = field::layer(f, Product{x1, t}, Product{e, w});
  s = {x2, z2, x3, z3};
}

/// The work of one lane: from u in x to the product x/z.
struct MontgomeryLadder {
  field::Element x, z;
  field::Words k;
};

/// The ladder's main loop, from j = 0, with a conditional swap before each step and after the last.
template <field::Arithmetic F, class Value>
[[gnu::always_inline]] inline void take_steps(const F& f, MontgomeryPair<Value>& s, const A24<Value>& a24,
                                              const Exchanges<F>& exchanges, std::size_t bits) {
  const Value x1 = s.x3;
  for (std::size_t i = bits + 1; i-- > 0;) {
    const auto mask = exchanges.before(i);
    field::swap_if<F>(mask, s.x2, s.x3);
    field::swap_if<F>(mask, s.z2, s.z3);
    if (i != 0) {
      montgomery_step(f, s, x1, a24);
    }
  }
}

/// The same loop with each layer's values left side by side in their lanes, and named as in montgomery_step.
template <field::Packing F, class Value>
[[gnu::always_inline]] inline void take_steps(const F& f, MontgomeryPair<Value>& s, const A24<Value>& a24,
                                              const Exchanges<F>& exchanges, std::size_t bits) {
  using Packed = typename F::Packed;
  constexpr unsigned _ = F::none;
  const Value x1 = s.x3;
  Packed xs = F::pack(s.x2, s.x2, s.x3, s.x3);  // Lanes 0 and 2 count, in both.
  Packed zs = F::pack(s.z2, s.z2, s.z3, s.z3);
  for (std::size_t i = bits; i > 0; --i) {
    const auto mask = exchanges.before(i);
    // (aa, bb, da, cb) = (a, b, d, c) (a, b, a, b)
    const Packed x = F::template pick<0, 0, 2, 2>(xs, mask);
    const Packed z = F::template pick<0, 0, 2, 2>(zs, mask);
    const Packed a_b_d_c = F::template blend<0b0110>(x + z, f.sub(x, z));
    const Packed first = f.products(a_b_d_c, F::template pick<0, 1, 0, 1>(a_b_d_c));
    // (x2, scaled, x3, t) = (aa, e, sum, difference) (bb, a24, sum, difference)
    const Packed even = F::template pick<0, 0, 2, 2>(first);
    const Packed odd = F::template pick<1, 1, 3, 3>(first);
    const Packed left =
        F::template blend<0b1010>(F::template blend<0b0100>(even, even + odd), f.sub(even, odd));
    xs = f.products(left, F::template blend<0b0011>(left, F::template blend<0b0010>(odd, a24.value)));
    // (z2, , z3, ) = (w, , t, ) (e, , x1, )
    zs = f.products(F::template pick<1, _, 3, _>(xs) + F::template pick<0, _, _, _>(first),
                    F::template blend<0b0100>(F::template pick<1, _, _, _>(left), x1));
  }
  const auto mask = exchanges.before(0);
  s.x2 = F::template pick<0, 0, 0, 0>(xs, mask);
  s.z2 = F::template pick<0, 0, 0, 0>(zs, mask);
}

/// Takes F::lanes ladders through scalars below 2^bits.
template <field::Arithmetic F>
void climb(const F& f, MontgomeryLadder* ladders, std::size_t bits, const field::Element& one,
           const A24<field::Element>& a24) {
  using Value = typename F::Value;
  std::array<field::Element, F::lanes> xs;
  std::array<field::Element, F::lanes> zs;
  for (std::size_t lane = 0; lane < F::lanes; ++lane) {
    xs[lane] = ladders[lane].x;
  }
  const Value x1 = f.load(xs.data());
  MontgomeryPair<Value> s{f.constant(one), f.constant({}), x1, f.constant(one)};
  take_steps(f, s, A24<Value>{f.constant(a24.value), a24.small},
             Exchanges<F>(ladders, &MontgomeryLadder::k, bits, 0), bits);
  f.store(s.x2, xs.data());
  f.store(s.z2, zs.data());
  for (std::size_t lane = 0; lane < F::lanes; ++lane) {
    ladders[lane].x = xs[lane];
    ladders[lane].z = zs[lane];
  }
}

}  // namespace hasse::group
