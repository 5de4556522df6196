#pragma once

// The branches of a reduced curve at a singular point, by blowing up.

#include "math/codes/curve/local.hpp"

namespace hasse::codes {

/// A singular point with its conjugates.
class Singularity {
 public:
  Singularity(const Bivariate& equation, Point at, const Control& control);

  Point point;
  unsigned multiplicity;
  std::size_t delta = 0;  ///< What the genus loses here: the number of conditions on an adjoint form.

  /// The places here whose field is exactly this one, by the slopes of their paths.
  [[nodiscard]] std::vector<Site> branches(const Bivariate& equation, const Extension& field,
                                           const Control& control) const;
  /// A row for each monomial. A form is adjoint here when its combination of the rows is 0.
  [[nodiscard]] Matrix adjoint_conditions(const Bivariate& equation, const Bivariate& monomials,
                                          unsigned degree, const Control& control) const;

 private:
  /// None at an ordinary point, which needs none, and whose tangents may lie in too large a field.
  std::vector<Site> branches_;
};

}  // namespace hasse::codes
