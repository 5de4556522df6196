#pragma once

// Binary fields, for public data only: all of this takes variable time. It is in this half because a curve
// file may compress its base point; hasse::math builds its fields of characteristic 2 on it.

#include <gmpxx.h>

#include <optional>

#include "crypto/group/binary/product.hpp"

namespace hasse::binary {

/// Arithmetic in F_2[z] modulo f. A polynomial is the integer whose bit i is its coefficient of z^i, so a sum
/// is an exclusive or. Operands have a lower degree than f, and a result may be one of them.
class Modulus {
 public:
  /// f has degree 2 or more.
  explicit Modulus(mpz_class f);

  [[nodiscard]] bool is_irreducible() const;

  /// A square, where a and b are one object, is cheaper.
  void multiply(mpz_class& result, const mpz_class& a, const mpz_class& b) const;
  [[nodiscard]] mpz_class product(const mpz_class& a, const mpz_class& b) const;
  /// 0 when a and f have a common factor.
  [[nodiscard]] mpz_class inverse(const mpz_class& a) const;

  // These need an irreducible f.

  [[nodiscard]] mpz_class square_root(mpz_class a) const;
  /// A w with w^2 + w = c; the other is w + 1. Nothing when c has trace 1.
  [[nodiscard]] std::optional<mpz_class> artin_schreier_root(const mpz_class& c) const;

 private:
  mpz_class f_;
  std::size_t degree_;
  mpz_class tail_;        ///< f - z^n, for the degree n.
  mpz_class reciprocal_;  ///< The quotient of z^(2n) by f, less z^n. It is the tail, if that is short.
  AddProduct* add_product_;
};

}  // namespace hasse::binary
