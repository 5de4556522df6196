#pragma once

// The 2-covering of a Selmer class c. A point of the curve is in that class when x - Theta = c z^2 for some z
// in the algebra. The coefficient of Theta^2 puts z on a conic, so z is a quadratic form Z(s, t) over w. That
// of Theta then says w^2 = g(s, t), for a quartic g.

#include <hasse/control.hpp>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

class Covering {
 public:
  /// The class must not be trivial. `primes` holds 2 and every prime of its norm and of the discriminant of
  /// f. The order must outlive the covering.
  Covering(const CubicOrder& order, Number c, const std::vector<mpz_class>& primes);

  /// c.
  [[nodiscard]] const Number& number() const { return c_; }
  /// g, minimised and reduced.
  [[nodiscard]] const BinaryForm& quartic() const { return quartic_; }
  /// Z(s, t).
  [[nodiscard]] Number z(const Pair& P) const { return {z_[0](P), z_[1](P), z_[2](P)}; }
  /// The coefficient of Theta^2 in k Z(s, t), up to a constant.
  [[nodiscard]] BinaryForm top_coefficient(const Number& k) const;

  /// The x on the curve below a point of the covering with |s| and |t| up to the bound, if there is one.
  [[nodiscard]] std::optional<mpq_class> search(long bound, const Control& control) const;

 private:
  const CubicOrder& order_;
  Number c_;
  std::array<BinaryForm, 3> z_;  ///< Its coordinates.
  BinaryForm quartic_;
};

}  // namespace hasse::rational
