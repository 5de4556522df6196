#pragma once

// Binary forms over Z, their minimisation and their reduction. Cubics stand for rings, and quartics for
// 2-coverings.

#include <hasse/polynomial.hpp>

#include <vector>

namespace hasse::rational {

struct Pair {
  mpz_class x, y;
  friend bool operator<(const Pair& P, const Pair& Q) { return P.x != Q.x ? P.x < Q.x : P.y < Q.y; }
};

/// A sublattice of Z^2, with a basis.
struct Lattice {
  Pair u{1, 0};
  Pair v{0, 1};

  /// The pairs that are multiples of `root` modulo p. The root is (r, 1) or (1, 0), and becomes v.
  [[nodiscard]] static Lattice around(const Pair& root, const mpz_class& p) {
    return {root.y == 0 ? Pair{0, p} : Pair{p, 0}, root};
  }
  /// The pair with these coordinates.
  [[nodiscard]] Pair at(const Pair& P) const { return {P.x * u.x + P.y * v.x, P.x * u.y + P.y * v.y}; }
  /// The lattice that `inner` is in the coordinates of this one.
  [[nodiscard]] Lattice then(const Lattice& inner) const { return {at(inner.u), at(inner.v)}; }
};

/// The sum of c[i] x^i y^(degree - i).
struct BinaryForm {
  std::vector<mpz_class> c;

  [[nodiscard]] std::size_t degree() const { return c.size() - 1; }
  [[nodiscard]] mpz_class operator()(const Pair& P) const;
  /// The form in the coordinates of a lattice.
  [[nodiscard]] BinaryForm on(const Lattice& lattice) const;
  [[nodiscard]] mpz_class content() const;
  /// Divided by its content.
  [[nodiscard]] BinaryForm primitive() const;
  /// Its value at (x, 1).
  [[nodiscard]] Polynomial polynomial() const { return Polynomial::from_integers(Ring(), c); }
  /// The bits of the largest coefficient.
  [[nodiscard]] long bits() const;
};

BinaryForm operator*(const BinaryForm& F, const BinaryForm& G);
BinaryForm operator*(const mpz_class& k, BinaryForm F);
/// The degrees must be equal.
BinaryForm operator+(BinaryForm F, const BinaryForm& G);

/// A root on the projective line over F_p: (r, 1) or (1, 0).
struct Root {
  Pair at;
  unsigned multiplicity;
};
/// The form must not be 0 modulo p.
std::vector<Root> roots_mod(const BinaryForm& F, const mpz_class& p);

/// A lattice on which the primitive part of a squarefree form has the least discriminant at these primes.
Lattice minimising_lattice(const BinaryForm& F, const std::vector<mpz_class>& primes);

/// A positive definite quadratic form that is small where a squarefree cubic or quartic is. That must not
/// vanish at (1, 0).
BinaryForm covariant(const BinaryForm& F);
/// The basis that Gauss's reduction gives under a positive definite form. The shorter vector is u.
Lattice reduced(Lattice lattice, const BinaryForm& quadratic);

}  // namespace hasse::rational
