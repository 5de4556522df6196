#pragma once

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// The symmetric matrix of a ternary quadratic form.
using Ternary = std::array<Number, 3>;

/// Three binary quadratic forms that run through the zeros of a ternary form. It must have a zero over every
/// completion of Q, and `primes` must hold every prime of its determinant, which is not 0. The forms stay
/// independent modulo every other odd prime.
std::array<BinaryForm, 3> parametrise_conic(const Ternary& form, const std::vector<mpz_class>& primes);

}  // namespace hasse::rational
