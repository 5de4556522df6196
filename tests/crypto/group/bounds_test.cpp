// The ladders and the group laws run on the bounds of their values alone, by the rules in
// field/arithmetic.hpp. The bounds rise to a fixed point, so what holds there holds at every step.
#include <algorithm>

#include "crypto/group/edwards/edwards_law.hpp"
#include "crypto/group/montgomery/montgomery_steps.hpp"
#include "crypto/group/weierstrass/complete_law.hpp"
#include "crypto/group/weierstrass/ladder_steps.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

struct BoundField {
  static constexpr std::size_t lanes = 1;
  using Value = double;
  using Mask = bool;
  static inline double largest = 0;
  static inline double largest_subtrahend = 0;

  explicit BoundField(const field::Modulus& /*modulus*/) {}

  static Value seen(Value x) {
    largest = std::max(largest, x);
    return x;
  }
  static Value constant(const field::Element& /*x*/) { return seen(9.0 / 8); }
  static Value load(const field::Element* x) { return constant(*x); }
  static void store(Value /*x*/, field::Element* /*out*/) {}
  static Value add(Value x, Value y) { return seen(x + y); }
  static Value sub(Value x, Value y) {
    largest_subtrahend = std::max(largest_subtrahend, y);
    return seen(x + 2);
  }
  static Value mul(Value x, Value y) { return seen(1 + x * y / 16); }
  static Value square(Value x) { return mul(x, x); }
  static Value reduce(Value x) { return mul(x, 1); }
  static Mask mask(const ct::Choice* /*choice*/) { return false; }
  static Value select(Mask /*mask*/, Value yes, Value no) { return std::max(yes, no); }
};

/// Adds and doubles in every order that an algorithm might, with points as large as any that came before.
template <class Law>
void exercise(const Law& law) {
  typename Law::Point p = law.constant({});
  for (int round = 0; round < 50; ++round) {
    for (const std::size_t doublings : {0, 1, 2}) {
      typename Law::Addend addend = law.addend(p);
      Law::move_if({}, addend, law.negated(addend));
      typename Law::Point next = Law::addends_are_points ? addend : p;
      if (doublings == 0) {
        law.add(next, addend);
      } else {
        law.twice(next, doublings);
      }
      Law::move_if({}, p, next);
    }
  }
}

TEST_CASE("the ladders and group laws keep their values within the bounds of lazy reduction") {
  BoundField::largest = BoundField::largest_subtrahend = 0;
  const field::Modulus modulus(field::Words{{5}});
  const BoundField f(modulus);
  SECTION("short Weierstrass") {
    group::Ladder ladder{};
    climb(f, &ladder, field::max_bits);
  }
  SECTION("Montgomery") {
    group::MontgomeryLadder ladder{};
    climb(f, &ladder, field::max_bits, {}, {});
  }
  SECTION("the complete Weierstrass law") { exercise(group::CompleteLaw<BoundField>({modulus})); }
  SECTION("the complete Weierstrass law with a = 0") {
    exercise(group::CompleteLaw<BoundField>({.modulus = modulus, .a_is_special = true}));
  }
  SECTION("the Edwards law") { exercise(group::EdwardsLaw<BoundField>({modulus})); }
  SECTION("the Edwards law with a = -1") {
    exercise(group::EdwardsLaw<BoundField>({.modulus = modulus, .a_is_special = true}));
  }
  SECTION("the Edwards law with a = 1") {
    exercise(group::EdwardsLaw<BoundField>({.modulus = modulus, .a = {modulus.p - modulus.one.montgomery}}));
  }
  CHECK(BoundField::largest > 3);
  CHECK(BoundField::largest <= 16);
  CHECK(BoundField::largest_subtrahend <= 2);
}

}  // namespace
}  // namespace hasse::test
