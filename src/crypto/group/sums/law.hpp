#pragma once

// A Law is the group law of one kind of curve on one field::Arithmetic, and so on a point in each of its
// lanes. The algorithms of this folder are written once, for any Law. It has:
//
//   Field, Point         the arithmetic, and an array of its Values
//   Addend               a point prepared for being added many times (a "cached" point)
//   addends_are_points   whether that preparation leaves it as it is
//   identity()
//   load(points)         a Projective for each lane; constant(point) gives the same one to every lane
//   store(p, points)
//   addend(p)
//   negated(q)           of an Addend
//   add(p, q)            p += q, for an Addend q
//   twice(p, times)      doubles p that many times, at least once

#include "crypto/field/arithmetic.hpp"
#include "crypto/field/unroll.hpp"
#include "crypto/group/projective.hpp"

namespace hasse::group {

/// The public constants that a Law is made from. Each law says which multiples of its coefficients they are.
struct LawConstants {
  field::Modulus modulus;
  field::Element a;
  field::Element b;
  bool a_is_special = false;  ///< Whether a is 0 on a Weierstrass curve, or -1 on an Edwards curve.
  std::uint32_t small_b = 0;  ///< As in field::Scaled.
};

/// The coordinates of a point in each lane, in the order x, y, z, t.
template <field::Arithmetic F, std::size_t Count>
using Coordinates = std::array<typename F::Value, Count>;

/// What laws on the first Count coordinates of a Projective have in common.
template <field::Arithmetic F, std::size_t Count>
class ProjectiveLaw {
 public:
  using Field = F;
  using Point = Coordinates<F, Count>;
  using Addend = Point;

  explicit ProjectiveLaw(const field::Modulus& modulus) : f(modulus) {}

  [[nodiscard]] Point load(const Projective* points) const {
    Point p;
    std::array<field::Element, F::lanes> elements;
    for (std::size_t i = 0; i < Count; ++i) {
      for (std::size_t lane = 0; lane < F::lanes; ++lane) {
        elements[lane] = points[lane].*members[i];
      }
      p[i] = f.load(elements.data());
    }
    return p;
  }

  [[nodiscard]] Point constant(const Projective& point) const {
    Point p;
    for (std::size_t i = 0; i < Count; ++i) {
      p[i] = f.constant(point.*members[i]);
    }
    return p;
  }

  void store(const Point& p, Projective* points) const {
    std::array<field::Element, F::lanes> elements;
    for (std::size_t i = 0; i < Count; ++i) {
      f.store(p[i], elements.data());
      for (std::size_t lane = 0; lane < F::lanes; ++lane) {
        points[lane].*members[i] = elements[lane];
      }
    }
  }

  /// Gives `target` the coordinates of `source` in the lanes where the mask is set.
  [[gnu::always_inline]] static void move_if(const typename F::Mask& mask, Point& target,
                                             const Point& source) {
    HASSE_UNROLL
    for (std::size_t i = 0; i < Count; ++i) {
      target[i] = F::select(mask, source[i], target[i]);
    }
  }

 protected:
  F f;

 private:
  static constexpr std::array members{&Projective::x, &Projective::y, &Projective::z, &Projective::t};
};

/// A digit from -2^(width - 1) to 2^(width - 1).
struct SignedDigit {
  std::uint64_t magnitude;
  ct::Choice negative;
};

/// The digit of k whose weight is 2^position, by Booth's recoding. The top bit of each window counts as
/// negative, and once more as positive in the next window, so no carry runs from digit to digit. The digits
/// at the multiples of `width` up to the length of k, that one included, add up to k.
[[gnu::always_inline]] inline SignedDigit booth_digit(const field::Words& k, std::size_t position,
                                                      std::size_t width) {
  const std::uint64_t bits = position == 0 ? k.bits(0, width) << 1 : k.bits(position - 1, width + 1);
  const ct::Choice negative = ct::Choice::from_bit(bits >> width);
  return {(((bits ^ negative.mask()) & ((std::uint64_t{1} << width) - 1)) + 1) >> 1, negative};
}

}  // namespace hasse::group
