#pragma once

// The unramified extension Z_q of the 2-adic integers whose residue field is a given F_q.

#include <hasse/control.hpp>

#include "crypto/group/binary/modulus.hpp"
#include "math/counting/binary/packed.hpp"

namespace hasse::counting::two_adic {

/// Z_2[z]/(F), where F is the Teichmüller lift of the field's modulus: its roots are roots of unity, so the
/// Frobenius automorphism sigma takes z to z^2. Each function gives its result modulo 2^bits, for `bits` up
/// to the precision.
class Extension {
 public:
  /// `modulus` is irreducible over F_2 and of degree 2 or more, as binary::Modulus takes it.
  Extension(const mpz_class& modulus, long precision, const Control& control);

  [[nodiscard]] Poly multiply(const Poly& a, const Poly& b, long bits) const;
  /// Of an a that is 1 modulo 2.
  [[nodiscard]] Poly inverse(const Poly& a, long bits) const;
  [[nodiscard]] Poly frobenius(const Poly& a, long bits) const;
  /// The x with sigma(x) + ax + b = 0, for an even a.
  [[nodiscard]] Poly artin_schreier_root(const Poly& a, const Poly& b, long bits) const;
  /// The trace down to Z_2.
  [[nodiscard]] mpz_class trace(const Poly& a, long bits) const;

 private:
  /// For a degree below twice that of F.
  [[nodiscard]] Poly reduce(const Poly& a, long bits) const;

  const Control& control_;
  binary::Modulus field_;
  mpz_class root_of_z_;
  Poly minus_modulus_;  ///< -F.
  Poly reciprocal_;     ///< The quotient of z^(2n) by F.
  long degree_;         ///< n.
};

}  // namespace hasse::counting::two_adic
