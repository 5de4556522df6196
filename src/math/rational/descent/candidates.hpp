#pragma once

// A finite group of classes of the algebra modulo squares that holds the Selmer group.

#include <hasse/control.hpp>

#include <functional>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// Every candidate has even valuations outside the bad primes.
struct Candidates {
  std::vector<Number> factors;
  std::vector<Bits> basis;  ///< Products of the factors, independent modulo squares.
  /// A small number in the class of such a product. It refers to the order.
  std::function<Number(const Bits& product)> representative;
  bool assumes_grh = false;
};

/// When the algebra is a field: the classes whose valuations are even except above the `ramified` primes.
/// Throws ErrorCode::gave_up when the discriminant is too large.
Candidates candidates_in_field(const CubicOrder& order, const std::vector<mpz_class>& ramified,
                               const Control& control);

/// When f has a rational root. `primes` are 2 and those of its discriminant.
Candidates candidates_from_conics(const CubicOrder& order, const std::vector<mpz_class>& primes);

}  // namespace hasse::rational
