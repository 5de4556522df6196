#pragma once

#include <gmpxx.h>

#include <array>

namespace hasse::group {

using LatticeVector = std::array<mpz_class, 2>;

/// A shortest basis of the vectors (a, b) with a + b lambda = 0 modulo n, by Lagrange's reduction. The
/// shorter vector comes first.
std::array<LatticeVector, 2> short_basis(const mpz_class& n, const mpz_class& lambda);

}  // namespace hasse::group
