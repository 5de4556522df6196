#pragma once

// Lattices of rank 3, over FLINT's matrices.

#include <span>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

using Basis = std::array<Number, 3>;

inline Basis standard_basis() { return {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}; }

inline Number cross(const Number& x, const Number& y) {
  return {x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]};
}

inline mpz_class determinant(const Basis& basis) { return dot(basis[0], cross(basis[1], basis[2])); }

/// The vector with the coordinates x.
inline Number combine(const Basis& basis, const Number& x) {
  return x[0] * basis[0] + x[1] * basis[1] + x[2] * basis[2];
}

/// The inverse of combine, for a vector of the lattice.
inline Number coordinates(const Basis& basis, const Number& x) {
  const auto& [e, f, g] = basis;
  return Number{determinant({x, f, g}), determinant({e, x, g}), determinant({e, f, x})} / determinant(basis);
}

/// The coordinates of an LLL-reduced basis, given the Gram matrix of a positive definite form.
Basis reduce_gram(const std::array<Number, 3>& gram);
/// An LLL-reduced basis of the lattice of three vectors.
Basis reduce_vectors(const Basis& vectors);
/// The basis in Hermite's normal form of a lattice with these generators.
Basis hermite_basis(std::span<const Number> generators);

}  // namespace hasse::rational
