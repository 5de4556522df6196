#pragma once

#include "crypto/field/arithmetic.hpp"
#include "crypto/field/lane_reduction.hpp"

namespace hasse::field {

/// Arithmetic on an independent residue in each lane. Only the factors of a product are carried, and not
/// sums or results. The default Value is zero.
template <class Reduction>
class BasicLaneField {
 public:
  using Lanes = typename Reduction::Lanes;
  static constexpr std::size_t lanes = Lanes::count;
  using Value = typename Reduction::Integer;
  using Mask = Lanes;

  explicit BasicLaneField(const Modulus& modulus)
      : reduction_(modulus),
        p_(Value::broadcast(modulus.p)),
        twice_p_(p_ + p_),
        to_lanes_(Value::broadcast(Reduction::to_lanes(modulus))),
        from_lanes_(Value::broadcast(modulus.one.montgomery)),
        one_(canonical(constant(modulus.one))) {}

  [[nodiscard]] Value constant(const Element& x) const {
    return mul(Value::broadcast(x.montgomery), to_lanes_);
  }
  [[nodiscard]] Value load(const Element* x) const {
    return mul(Value::gather([x](std::size_t lane) -> const Words& { return x[lane].montgomery; }),
               to_lanes_);
  }
  void store(const Value& x, Element* out) const { canonical(mul(x, from_lanes_)).scatter(out); }

  [[nodiscard]] static Mask mask(const ct::Choice* choices) {
    std::array<std::uint64_t, lanes> masks;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      masks[lane] = choices[lane].mask();
    }
    return Lanes::load(masks.data());
  }
  [[nodiscard, gnu::always_inline]] static Value select(const Mask& mask, const Value& yes, const Value& no) {
    return Value::select(mask, yes, no);
  }

  [[nodiscard, gnu::always_inline]] static Value add(const Value& x, const Value& y) { return x + y; }
  [[nodiscard, gnu::always_inline]] Value sub(const Value& x, const Value& y) const {
    return x + twice_p_ - y;
  }
  [[nodiscard, gnu::noinline]] Value mul(const Value& x, const Value& y) const {
    return evaluate(Product{x, y});
  }
  [[nodiscard, gnu::noinline]] Value square(const Value& x) const { return evaluate(Square{x}); }
  [[nodiscard, gnu::noinline]] Value product_sum(const ProductSum<Value>& term) const {
    return evaluate(term);
  }
  [[nodiscard]] Value reduce(const Value& x) const { return mul(x, one_); }
  [[nodiscard, gnu::always_inline]] Value shrink(const Value& x) const
    requires requires { &Reduction::over_limb; }
  {
    return reduction_.over_limb(x);
  }

  /// The products of an inner loop are inlined when they are small, so that they overlap and share their
  /// carries.
  template <class... Terms>
    requires(sizeof(Value) <= 5 * sizeof(Lanes))
  [[nodiscard, gnu::always_inline]] std::array<Value, sizeof...(Terms)> layer(const Terms&... terms) const {
    return {evaluate(terms)...};
  }

  /// x with lane i in the place of lane i XOR distance.
  [[nodiscard]] static Value exchanged(const Value& x, std::size_t distance) {
    static constexpr std::array<std::uint64_t, 8> in_order{0, 1, 2, 3, 4, 5, 6, 7};
    const Lanes index = Lanes::load(in_order.data()) ^ Lanes::broadcast(distance);
    return Value::each([&](std::size_t i) { return x[i].permuted(index, 0xff); });
  }

  /// From bound 2 to the one representative below p, whose limbs can be compared or hashed.
  [[nodiscard, gnu::always_inline]] Value canonical(const Value& x) const {
    const Value difference = (x - p_).carried();
    return select(difference.back() >> 63, x.carried(), difference);
  }

  [[nodiscard]] const Reduction& reduction() const { return reduction_; }
  [[nodiscard]] const Value& twice_p() const { return twice_p_; }

 private:
  [[nodiscard, gnu::always_inline]] Value evaluate(const Product<Value>& term) const {
    return reduction_(term.x.as_factor() * term.y.as_factor());
  }
  [[nodiscard, gnu::always_inline]] Value evaluate(const ProductSum<Value>& term) const {
    const auto& [first, second] = term;
    return reduction_(
        multiply_add(first.x.as_factor() * first.y.as_factor(), second.x.as_factor(), second.y.as_factor()));
  }
  [[nodiscard, gnu::always_inline]] Value evaluate(const Scaled<Value>& term) const {
    if constexpr (requires { &Reduction::scale; }) {
      return term.small != 0 ? Reduction::scale(term.x.as_factor(), Lanes::broadcast(term.small))
                             : mul(term.x, term.y);
    } else {
      return evaluate(Product{term.x, term.y});
    }
  }
  [[nodiscard, gnu::always_inline]] Value evaluate(const Square<Value>& term) const {
    return reduction_(term.x.as_factor().squared());
  }

  Reduction reduction_;
  Value p_;
  Value twice_p_;
  Value to_lanes_;
  Value from_lanes_;
  Value one_;
};

/// N must be the limb count of the modulus's size class.
template <class Lanes, std::size_t N>
using LaneField = BasicLaneField<MontgomeryReduction<Lanes, N>>;

}  // namespace hasse::field
