#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <map>
#include <memory>
#include <span>
#include <variant>
#include <vector>

namespace hasse::counting {

/// Which orders a search can use. A count may end as soon as it finds a prime that rules the curve out.
struct Sieve {
  /// A small prime that divides the order and does not divide this rules the curve out.
  mpz_class cofactor = 1;
  /// The same for the quadratic twist. 0 lets every twist through.
  mpz_class twist_cofactor = 0;
  /// The exponent of 2 in the order, where the caller knows that it is from 2 to 30, and otherwise 0.
  unsigned twos = 0;
};

/// A point of small prime order on a curve or on its twist.
struct SmallFactor {
  unsigned prime;
  /// Whether the point is on the twist: x^3 + ax + b is then no square. Never set for the prime 2.
  bool on_twist;
  /// The abscissa of the point, from 0 to p - 1: a root of the curve's own division polynomial.
  mpz_class x;
};

struct Clue;
/// The first clue of each of some small primes. They refer to the Counter that gave them.
using Clues = std::map<unsigned, std::shared_ptr<const Clue>>;
/// The point with which a count would end, or else clues that it need not find again.
using Screening = std::variant<Clues, SmallFactor>;

/// Counts many curves y^2 = x^3 + ax + b over one prime field, and reduces each modular polynomial once.
/// Threads may share one Counter.
class Counter {
 public:
  /// p must be a prime, at least 5.
  explicit Counter(const mpz_class& p);

  /// The checked order of a nonsingular curve, or a point whose order is a prime below p^(1/4) that the sieve
  /// forbids. The outcome depends on p, a, b and the sieve alone. An order that is returned may still have a
  /// small factor. `known` is what screen() gave for this curve and this sieve.
  [[nodiscard]] std::variant<mpz_class, SmallFactor> count(const mpz_class& a, const mpz_class& b,
                                                           const Sieve& sieve, const Control& control,
                                                           const Clues& known = {}) const;

  /// The first levels of the counts of nonsingular curves (a, b), as far as they cost less together.
  [[nodiscard]] std::vector<Screening> screen(std::span<const std::pair<mpz_class, mpz_class>> curves,
                                              const Sieve& sieve, const Control& control) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace hasse::counting
