#pragma once

#include <hasse/control.hpp>

#include <functional>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// The 2-Selmer group of y^2 = f(x): the classes of the algebra modulo squares that are x - Theta for a
/// point over the reals and over every Q_p.
struct SelmerGroup {
  std::size_t dimension;
  bool assumes_grh;
  /// A small number in class i of a basis. It is computed on each call, and refers to the order.
  std::function<Number(std::size_t i)> element;
};

/// `primes` are 2 and those of the discriminant of f, rising. Throws ErrorCode::gave_up when the algebra is
/// too large a field.
SelmerGroup selmer_group(const CubicOrder& order, const std::vector<mpz_class>& primes,
                         const Control& control);

}  // namespace hasse::rational
