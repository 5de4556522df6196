#pragma once

#include <hasse/polynomial.hpp>

namespace hasse::algebra {

/// The integer whose bit i is the coefficient of x^i in a polynomial over F_2.
mpz_class to_bits(const Polynomial& f);
/// The polynomial over F_2 of an integer that is not negative.
Polynomial from_bits(const mpz_class& bits);

}  // namespace hasse::algebra
