#pragma once

#include <hasse/control.hpp>

#include "math/algebra/poly/poly.hpp"

namespace hasse::poly {

/// x^exponent modulo a monic f of degree n >= 1, with exactly n elements.
Poly power_of_x(const Poly& f, const mpz_class& exponent, const Control& control);

/// The same modulo each of several monic polynomials of one size. Low degrees share the lanes of a kernel.
std::vector<Poly> powers_of_x(std::span<const Poly> moduli, const mpz_class& exponent,
                              const Control& control);

/// Whether powers_of_x() gains from having `count` moduli of this degree, with exponents up to q.
bool shares_lanes(const Field& field, std::size_t degree, std::size_t count);

/// x^q modulo a monic f over F_q.
inline Poly frobenius(const Poly& f, const Control& control) {
  return power_of_x(f, f.field().ring().size(), control);
}

}  // namespace hasse::poly
