#pragma once

#include <hasse/control.hpp>

#include "math/algebra/poly/poly.hpp"

namespace hasse::poly {

/// x^exponent modulo a monic f of degree n >= 1, with exactly n elements.
Poly power_of_x(const Poly& f, const mpz_class& exponent, const Control& control);

/// x^q modulo a monic f over F_q.
inline Poly frobenius(const Poly& f, const Control& control) {
  return power_of_x(f, f.field().ring().size(), control);
}

}  // namespace hasse::poly
