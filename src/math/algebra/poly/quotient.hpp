#pragma once

#include <hasse/control.hpp>

#include "math/algebra/poly/spectrum.hpp"

namespace hasse::poly {

/// Bit i of an exponent.
inline std::size_t bit(const mpz_class& x, std::size_t i) {
  return mpz_tstbit(x.get_mpz_t(), i) != 0 ? 1 : 0;
}

/// F_q[x]/(f), for a monic f of degree n >= 1. Residues have at most n elements, and results exactly n.
/// It holds scratch space: one thread at a time. Each product checks the stop token.
class Quotient {
 public:
  Quotient(Poly modulus, const Control& control);

  [[nodiscard]] const Field& field() const { return modulus_.field(); }
  [[nodiscard]] const Poly& modulus() const { return modulus_; }
  [[nodiscard]] std::size_t degree() const { return n_; }
  [[nodiscard]] const Poly& one() const { return one_; }
  [[nodiscard]] Poly x() const { return times_x(one_); }

  [[nodiscard]] Poly times_x(const Poly& a) const;
  [[nodiscard]] Poly square(const Poly& a);
  [[nodiscard]] Poly multiply(const Poly& a, const Poly& b);
  /// ab + cd.
  [[nodiscard]] Poly multiply_add(const Poly& a, const Poly& b, const Poly& c, const Poly& d);
  /// For a factor that is used many times.
  [[nodiscard]] Spectrum prepare(const Poly& a) const;
  [[nodiscard]] Poly multiply(const Poly& a, const Spectrum& prepared);

  [[nodiscard]] Poly power(const Poly& a, const mpz_class& exponent);

  /// The quotient of a x^n by f. Its element n - 1 - i is the top element of the residue a x^i.
  [[nodiscard]] Poly expansion(const Poly& a);

 private:
  [[nodiscard]] Poly reduce_product();

  Poly modulus_;
  std::size_t n_;
  std::size_t cycle_;   ///< A power of two, at least n.
  std::size_t length_;  ///< Of a product.
  Control control_;
  Poly one_;
  Poly negated_tail_;    ///< x^n - f.
  Spectrum reciprocal_;  ///< Of the quotient of x^(2n - 1) by f.
  Spectrum negated_;     ///< Of -f modulo x^cycle - 1.
  Block matrix_;         ///< Or, for a low degree, the residues of x^n to x^(2n - 1).
  Spectrum product_;
  Spectrum other_;
  Spectrum spare_;
};

/// Substitutes one residue into others (Brent and Kung 1978).
class Substitution {
 public:
  /// The table is sized for this many uses.
  Substitution(Quotient& ring, const Poly& value, std::size_t uses);

  /// a(value).
  [[nodiscard]] Poly operator()(const Poly& a) const;

 private:
  Quotient& ring_;
  std::vector<Poly> powers_;
  Spectrum giant_;
};

}  // namespace hasse::poly
