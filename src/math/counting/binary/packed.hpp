#pragma once

// Polynomials over Z/2^k, packed into one integer so that a sum or a product is GMP's (Kronecker's
// substitution). Reducing modulo 2^k and taking terms cost nothing: they only change which bits are read.

#include <gmpxx.h>

#include <memory>
#include <vector>

namespace hasse::counting::two_adic {

/// Its coefficients are not negative. It is immutable, and cheap to copy.
class Poly {
 public:
  /// The polynomial whose coefficients are the bits of an integer that is not negative.
  explicit Poly(mpz_class bits = 0);
  /// These coefficients modulo 2^bits, from the lowest degree.
  Poly(const std::vector<mpz_class>& coefficients, long bits);

  /// It may count leading zeros.
  [[nodiscard]] long length() const { return length_; }
  /// The coefficient of z^i, for an i below the length.
  [[nodiscard]] mpz_class operator[](long i) const;
  /// Modulo 2, as the bits of an integer.
  [[nodiscard]] mpz_class residue() const { return pack(1, 0, 1); }

  /// Each coefficient without its lowest `shift` bits, modulo 2^bits.
  [[nodiscard]] Poly slice(long shift, long bits) const;
  /// The quotient by z^k.
  [[nodiscard]] Poly high(long k) const;
  /// The remainder by z^k.
  [[nodiscard]] Poly low(long k) const;
  /// Part 0 or 1 of a(z) = a_0(z^2) + z a_1(z^2).
  [[nodiscard]] Poly part(long parity) const;
  /// a(z^2).
  [[nodiscard]] Poly at_square() const;

  /// a + 2^shift b modulo 2^bits.
  friend Poly add(const Poly& a, const Poly& b, long shift, long bits);
  /// Modulo 2^bits. A square, where a and b are one object, is cheaper.
  friend Poly product(const Poly& a, const Poly& b, long bits);

 private:
  Poly(mpz_class packed, long length, long stride, long bits);
  /// The value at z = 2^stride of 2^shift times the polynomial modulo 2^bits, whose terms must not overlap.
  [[nodiscard]] mpz_class pack(long stride, long shift, long bits) const;

  // Coefficient i is the bits_ bits of packed_ from offset_ + i stride_ on.
  std::shared_ptr<const mpz_class> packed_;
  long length_;
  long stride_;
  long bits_;
  long offset_ = 0;
};

/// ca modulo 2^bits.
inline Poly scale(const Poly& a, const mpz_class& c, long bits) { return product(a, Poly({c}, bits), bits); }

}  // namespace hasse::counting::two_adic
