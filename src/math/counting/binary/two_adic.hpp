#pragma once

// The unramified extension Z_q of the 2-adic integers whose residue field is a given F_q.

#include <hasse/control.hpp>

#include <map>

#include "crypto/group/binary/modulus.hpp"
#include "math/algebra/flint.hpp"

namespace hasse::counting::two_adic {

/// A polynomial over Z_2, of which only some low bits of each coefficient matter. They may be negative.
using Poly = algebra::FmpzPoly;

/// The polynomial whose coefficients are the bits of an integer.
Poly lift(const mpz_class& bits);
/// a + 2^shift b.
Poly add(const Poly& a, const Poly& b, long shift = 0);
/// a/2^shift modulo 2^bits, for a multiple a of 2^shift.
Poly slice(const Poly& a, long shift, long bits);

/// A polynomial, with the residues modulo powers of 2 that have been asked for.
class Residues {
 public:
  explicit Residues(Poly value = {}) : value_(std::move(value)) {}
  const Poly& modulo(long bits);

 private:
  Poly value_;
  std::map<long, Poly> residues_;
};

/// Z_2[z]/(F), where F is the Teichmüller lift of the field's modulus: its roots are roots of unity, so the
/// Frobenius automorphism sigma takes z to z^2. Each function gives its result modulo 2^bits, for `bits` up
/// to the precision. One object serves one thread.
class Extension {
 public:
  /// `modulus` is irreducible over F_2 and of degree 2 or more, as binary::Modulus takes it.
  Extension(const mpz_class& modulus, long precision, const Control& control);

  Poly multiply(const Poly& a, const Poly& b, long bits);
  /// Of an a that is 1 modulo 2.
  Poly inverse(const Poly& a, long bits);
  Poly frobenius(const Poly& a, long bits);
  /// The x with sigma(x) + ax + b = 0, for an even a.
  Poly artin_schreier_root(const Poly& a, const Poly& b, long bits);
  /// The trace down to Z_2.
  mpz_class trace(const Poly& a, long bits);

 private:
  /// For a degree below twice that of F.
  Poly reduce(const Poly& a, long bits);
  /// A square root modulo 2.
  [[nodiscard]] Poly residue_root(const Poly& a) const;

  const Control& control_;
  long degree_;
  binary::Modulus field_;
  mpz_class root_of_z_;
  Residues modulus_;
  Residues reciprocal_;  ///< The quotient of z^(2n) by F, for the degree n.
};

}  // namespace hasse::counting::two_adic
