#pragma once

#include <hasse/control.hpp>

#include <cstdint>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// The algebra over Q_p modulo squares, and in it the image of E(Q_p) under x - Theta. The reals are p = 0.
class Completion {
 public:
  /// The bits of a class.
  static constexpr std::size_t width = 24;

  /// The order must outlive it.
  Completion(const CubicOrder& order, const mpz_class& p, const Control& control);

  /// A homomorphism from the units of the algebra to F_2^width. It is injective, modulo squares, on those
  /// whose norm is a square. It also shows the parity of the norm's valuation, or its sign.
  [[nodiscard]] std::uint32_t square_class(const Number& x) const;
  /// A basis of the classes of the points.
  [[nodiscard]] const std::vector<std::uint32_t>& image() const { return image_; }
  /// Whether a point's class has an odd valuation.
  [[nodiscard]] bool image_is_ramified() const;

 private:
  [[nodiscard]] std::uint32_t signs(const Number& x) const;

  const CubicOrder& order_;
  mpz_class p_;
  slong precision_;  ///< Of roots_.
  std::vector<PrimeIdeal> ideals_;
  std::vector<std::vector<std::uint8_t>> unit_classes_;  ///< For each ideal above 2, by the residue modulo 8.
  std::vector<Complex> roots_;                           ///< Of f, for the reals.
  std::vector<std::uint32_t> image_;
};

}  // namespace hasse::rational
