#pragma once

// Level n of the tower near the zeros of x_1. The other finite values of x_1 are unramified, and there every
// x_i is a unit.

#include "math/codes/curve/local.hpp"

namespace hasse::codes {

/// t^order times a series whose first term is not 0.
struct Laurent {
  std::ptrdiff_t order;
  Series unit;
};

/// A place, which stands for its conjugates too.
struct TowerZero {
  Extension field;
  std::vector<Laurent> x;  ///< x_1, ..., x_n in a local parameter.

  [[nodiscard]] std::size_t ramification() const { return static_cast<std::size_t>(x[0].order); }
};

/// All the zeros of x_1, with each unit right modulo x_1^digits. The field has r^2 elements.
std::vector<TowerZero> tower_zeros(const Field& field, std::uint32_t r, unsigned level, std::size_t digits,
                                   const Control& control);

}  // namespace hasse::codes
