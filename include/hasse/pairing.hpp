#pragma once

// Divisors, their functions, and the pairings that those define. Points must be on the curve, over any field.

#include <hasse/weierstrass.hpp>

#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

struct DivisorTerm {
  CurvePoint point;
  mpz_class multiplicity;
};
using Divisor = std::vector<DivisorTerm>;

/// Whether the multiplicities add up to 0, and the points with them to O.
[[nodiscard]] bool is_principal(const WeierstrassCurve& curve, const Divisor& divisor);

/// The function with a given divisor, scaled so that its expansion at O in x/y begins with 1.
class CurveFunction {
 public:
  /// Throws ErrorCode::invalid_argument unless the divisor is principal.
  CurveFunction(WeierstrassCurve curve, Divisor divisor);

  /// By Miller's algorithm, in time logarithmic in the multiplicities. Throws at a pole.
  [[nodiscard]] Element operator()(const CurvePoint& P) const;
  /// The product of the values to their multiplicities.
  [[nodiscard]] Element operator()(const Divisor& divisor) const;

  /// (a(x) + b(x) y) / c(x), in lowest terms.
  struct Formula {
    Polynomial a, b, c;
  };
  /// For multiplicities of up to 2^14 in all.
  [[nodiscard]] Formula formula() const;

 private:
  WeierstrassCurve curve_;
  Divisor divisor_;
};

/// For P and Q in E[n]: (-1)^n f_P(Q) / f_Q(P), where f_P has the divisor n(P) - n(O). It is 1 for P = Q.
[[nodiscard]] Element weil_pairing(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q,
                                   const mpz_class& n);

/// For P in E[n] and any Q over F_q, where n divides q - 1: f_P((Q) - (O)) to the power (q - 1)/n.
[[nodiscard]] Element tate_pairing(const WeierstrassCurve& curve, const CurvePoint& P, const CurvePoint& Q,
                                   const mpz_class& n);

}  // namespace hasse
#pragma GCC visibility pop
