#pragma once

// The algebra L = Q[Theta]/(f) of a curve y^2 = f(x), and its maximal order. L is a cubic field, Q times a
// quadratic field, or Q^3, as the curve has no, one or three points of order 2.
//
// Cubic rings are classes of binary cubic forms (Delone and Faddeev). With F = ax^3 + bx^2y + cxy^2 + dy^3
// and F(t, 1) = 0, the ring has the basis 1, w1 = at and w2 = -d/t.

#include <array>
#include <optional>

#include "math/rational/descent/binary_form.hpp"
#include "math/rational/descent/echelon.hpp"
#include "math/rational/real.hpp"

namespace hasse::rational {

/// An element of the order, on the basis 1, w1, w2.
using Number = std::array<mpz_class, 3>;

inline Number operator+(const Number& x, const Number& y) { return {x[0] + y[0], x[1] + y[1], x[2] + y[2]}; }
inline Number operator*(const mpz_class& k, const Number& x) { return {k * x[0], k * x[1], k * x[2]}; }
inline mpz_class dot(const Number& x, const Number& y) { return x[0] * y[0] + x[1] * y[1] + x[2] * y[2]; }
inline mpz_class content(const Number& x) { return gcd(gcd(x[0], x[1]), x[2]); }
/// The division must be exact.
inline Number operator/(const Number& x, const mpz_class& k) { return {x[0] / k, x[1] / k, x[2] / k}; }

struct PrimeIdeal {
  mpz_class p;
  unsigned degree;
  unsigned ramification;
  Pair root;        ///< Of F modulo p, when the degree is 1.
  Number residues;  ///< Of 1, w1 and w2 modulo p, when the degree is 1.
  Number cofactor;  ///< Over p, it has valuation -1 here and is integral elsewhere.

  /// The Legendre symbol of the residue of x, for the degree 1.
  [[nodiscard]] int symbol(const Number& x) const;
};

class CubicOrder {
 public:
  /// f is monic and squarefree, and `primes` holds every prime of its discriminant.
  CubicOrder(BinaryForm f, const std::vector<mpz_class>& primes);

  [[nodiscard]] const BinaryForm& f() const { return f_; }
  /// The roots of f in Z.
  [[nodiscard]] const std::vector<mpz_class>& rational_roots() const { return rational_roots_; }
  /// F. It is reduced when L is a field.
  [[nodiscard]] const BinaryForm& form() const { return form_; }
  [[nodiscard]] mpz_class discriminant() const;
  /// The index of Z[Theta].
  [[nodiscard]] const mpz_class& index() const { return index_; }

  /// x - y Theta.
  [[nodiscard]] Number linear(const Pair& P) const { return Number{P.x, 0, 0} + mpz_class(-P.y) * theta_; }
  /// The coordinates of index() * x on the basis 1, Theta, Theta^2.
  [[nodiscard]] Number in_powers(const Number& x) const;
  /// The image of x under the map that takes Theta to a root of f.
  [[nodiscard]] Complex embed(const Number& x, const Complex& root, slong precision) const;

  [[nodiscard]] Number times(const Number& x, const Number& y) const;
  /// The product of the factors whose indices are the bits of `choice`.
  [[nodiscard]] Number product(const std::vector<Number>& factors, const Bits& choice) const;
  /// The norm of x over x.
  [[nodiscard]] Number adjugate(const Number& x) const;
  [[nodiscard]] mpz_class norm(const Number& x) const { return times(x, adjugate(x))[0]; }

  /// Those of degree 1 come first.
  [[nodiscard]] std::vector<PrimeIdeal> primes_above(const mpz_class& p) const;
  /// The first `count` ideals of degree 1 above primes that exceed `least` and do not divide `avoided`.
  [[nodiscard]] std::vector<PrimeIdeal> auxiliary_primes(std::size_t count, const mpz_class& least,
                                                         const mpz_class& avoided) const;

 private:
  [[nodiscard]] mpz_class trace(const Number& x) const;

  BinaryForm f_;
  std::vector<mpz_class> rational_roots_;
  BinaryForm form_;
  Number theta_, theta_squared_;
  mpz_class index_;
};

/// Bit i is set when x is no square modulo ideal i. Where x vanishes, `otherwise` takes its place.
Bits quadratic_characters(const std::vector<PrimeIdeal>& ideals, const Number& x,
                          const Number& otherwise = {1, 0, 0});

}  // namespace hasse::rational
