#pragma once

// Imaginary quadratic orders: their discriminants, forms and class groups. A discriminant D is negative and
// 0 or 1 modulo 4; any other is an ErrorCode::invalid_argument.

#include <gmpxx.h>
#include <hasse/control.hpp>
#include <hasse/error.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace hasse {

/// D = conductor^2 * fundamental.
struct QuadraticOrder {
  mpz_class fundamental;
  mpz_class conductor;
};

/// Factors D, and throws ErrorCode::gave_up when more than 160 bits of it resist trial division.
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
