#pragma once

#include <hasse/control.hpp>

#include "counting/multiples.hpp"

namespace hasse::counting {

/// Frobenius on the generators of a rational cyclic subgroup of odd order.
class Eigenspace {
 public:
  /// `generators` is the monic polynomial of their abscissas.
  Eigenspace(const ShortCurve& curve, poly::Poly generators, unsigned order, const Control& control);

  /// The eigenvalue or its negative.
  [[nodiscard]] unsigned up_to_sign() const;
  /// The eigenvalue, for a prime order. That is free when the order is 3 modulo 4, and costs about as much
  /// as the constructor otherwise.
  [[nodiscard]] unsigned exact();

 private:
  const ShortCurve& curve_;
  unsigned order_;
  poly::Quotient ring_;
  Multiples point_;
  Multiples image_;  ///< Of the point under Frobenius.
  unsigned i_ = 0;   ///< i times the point is j times the image, up to sign.
  unsigned j_ = 0;
};

}  // namespace hasse::counting
