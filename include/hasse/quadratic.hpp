#pragma once

// Imaginary quadratic orders: their discriminants, forms, ideals and class groups. A discriminant D is
// negative and 0 or 1 modulo 4; any other is an ErrorCode::invalid_argument.

#include <gmpxx.h>
#include <hasse/control.hpp>
#include <hasse/error.hpp>

#include <cstdint>
#include <optional>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// D = conductor^2 * fundamental.
struct QuadraticOrder {
  mpz_class fundamental;
  mpz_class conductor;
};

/// Throws ErrorCode::gave_up when D has over 128 bits and two prime factors of over 40 to odd powers.
[[nodiscard]] QuadraticOrder quadratic_order(const mpz_class& discriminant);

/// t^2 - D v^2 = 4p, with t, v >= 0.
struct NormSolution {
  mpz_class t, v;
};

/// A solution for the prime p, or nothing when there is none.
[[nodiscard]] std::optional<NormSolution> cornacchia(const mpz_class& discriminant, const mpz_class& p);

/// A primitive positive definite form ax^2 + bxy + cy^2.
class QuadraticForm {
 public:
  QuadraticForm(mpz_class a, mpz_class b, mpz_class c);
  /// The identity of the class group.
  [[nodiscard]] static QuadraticForm principal(const mpz_class& discriminant);
  /// The form (l, b, c) with the least b >= 0, or nothing when the prime l is inert or divides the conductor.
  [[nodiscard]] static std::optional<QuadraticForm> above(const mpz_class& discriminant, const mpz_class& l);

  [[nodiscard]] const mpz_class& a() const noexcept { return a_; }
  [[nodiscard]] const mpz_class& b() const noexcept { return b_; }
  [[nodiscard]] const mpz_class& c() const noexcept { return c_; }
  [[nodiscard]] mpz_class discriminant() const { return b_ * b_ - 4 * a_ * c_; }

  /// The one equivalent form with |b| <= a <= c, and b >= 0 when either is an equality.
  [[nodiscard]] QuadraticForm reduced() const;
  // The group law. Results are reduced.
  [[nodiscard]] QuadraticForm operator*(const QuadraticForm& other) const;
  [[nodiscard]] QuadraticForm inverse() const;
  [[nodiscard]] QuadraticForm pow(const mpz_class& exponent) const;

  /// Compares coefficients, not classes.
  bool operator==(const QuadraticForm&) const = default;

 private:
  QuadraticForm() = default;
  void reduce();

  mpz_class a_, b_, c_;
};

/// x + yw in the order Z[w] of discriminant D, where w is sqrt(D)/2 for even D and (1 + sqrt(D))/2 for odd D.
struct QuadraticInteger {
  mpz_class x, y;
  bool operator==(const QuadraticInteger&) const = default;
};

/// The ideal nZ + (a + mw)Z of Z[w], with m > 0 and 0 <= a < n.
class QuadraticIdeal {
 public:
  /// The least ideal that holds these elements, which may not all be 0.
  QuadraticIdeal(const mpz_class& discriminant, const std::vector<QuadraticInteger>& generators);
  /// The ideal spanned by a and (-b + sqrt(D))/2.
  explicit QuadraticIdeal(const QuadraticForm& form);
  /// The prime ideals that hold the prime l: two when it splits, and otherwise one.
  [[nodiscard]] static std::vector<QuadraticIdeal> above(const mpz_class& discriminant, const mpz_class& l);

  [[nodiscard]] const mpz_class& discriminant() const noexcept { return discriminant_; }
  [[nodiscard]] const mpz_class& n() const noexcept { return n_; }
  [[nodiscard]] const mpz_class& a() const noexcept { return a_; }
  [[nodiscard]] const mpz_class& m() const noexcept { return m_; }
  [[nodiscard]] mpz_class norm() const { return n_ * m_; }

  [[nodiscard]] bool contains(const QuadraticInteger& element) const;
  [[nodiscard]] QuadraticIdeal operator*(const QuadraticIdeal& other) const;
  [[nodiscard]] QuadraticIdeal conjugate() const;
  /// The reduced form of its class, or nothing when the ideal is not invertible.
  [[nodiscard]] std::optional<QuadraticForm> form() const;
  /// Nothing when the ideal is not principal.
  [[nodiscard]] std::optional<QuadraticInteger> generator() const;
  /// The prime factors by rising l and then a, each as often as it divides. The norm must be prime to the
  /// conductor. Gives up on the norms on which quadratic_order does.
  [[nodiscard]] std::vector<QuadraticIdeal> factors() const;

  bool operator==(const QuadraticIdeal&) const = default;

 private:
  mpz_class discriminant_, n_, a_, m_;
};

struct ClassGroup {
  std::vector<QuadraticForm> forms;       ///< The reduced form of each class, by a and then b.
  std::vector<std::uint64_t> structure;   ///< Orders of cyclic factors. Each divides the one before.
  std::vector<QuadraticForm> generators;  ///< One for each factor.
};

// These two list the reduced forms, so they assume no hypothesis. They throw ErrorCode::gave_up at once for
// |D| above 2^46 and 2^40.
[[nodiscard]] std::uint64_t class_number(const mpz_class& discriminant, const Control& control = {});
[[nodiscard]] ClassGroup class_group(const mpz_class& discriminant, const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
