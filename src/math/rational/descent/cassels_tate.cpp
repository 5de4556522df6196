// Fisher's formula for the pairing on binary quartics. Let a be a value of the second quartic. The pairing is
// the product over all places of the Hilbert symbols of a and gamma(P), for any local point P of the first
// covering. The quadratic form gamma is the coefficient of Theta^2 in the square root of the product of the
// three values of c Z^2, the first at (s, t) and the others at fixed pairs. Here that root is at hand.

#include "math/rational/descent/cassels_tate.hpp"

#include <algorithm>

#include "math/rational/descent/local.hpp"
#include "math/rational/model.hpp"

namespace hasse::rational {
namespace {

/// A small pair at which Z is a unit of the algebra.
Pair ordinary_pair(const CubicOrder& order, const Covering& covering) {
  Pair P{1, 0};
  while (order.norm(covering.z(P)) == 0) {
    ++P.y;
  }
  return P;
}

}  // namespace

std::optional<std::vector<mpz_class>> with_primes_of(mpz_class n, std::vector<mpz_class> known,
                                                     const Control& control) {
  for (const mpz_class& p : known) {
    mpz_remove(n.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
  }
  const Factors factors = factors_of(Integer(n), {.digits = 20}, control);
  if (!factors.composites.empty()) {
    return std::nullopt;
  }
  for (const PrimePower& prime : factors.primes) {
    known.push_back(prime.p.to_mpz());
  }
  return known;
}

std::optional<bool> cassels_tate(const CubicOrder& order, const Covering& first, const Covering& second,
                                 const Covering& product, const std::vector<mpz_class>& primes,
                                 const Control& control) {
  const Pair fixed = ordinary_pair(order, second);
  const mpz_class a = second.quartic()(fixed);
  const BinaryForm gamma = first.top_coefficient(
      order.times(product.number(), order.times(second.z(fixed), product.z(ordinary_pair(order, product)))));

  // At any other prime, a and some gamma(P) are units: the covering has more points than gamma has zeros.
  std::optional<std::vector<mpz_class>> places = with_primes_of(3 * 5 * 7 * a, primes, control);
  if (!places) {
    return std::nullopt;
  }
  places->emplace_back(0);
  bool is_minus = false;
  for (const mpz_class& p : *places) {
    if (const unsigned of_a = square_class(a, p); of_a != 0) {
      mpz_class value;
      for (LocalPoints points(first.quartic(), p); value == 0;) {
        value = gamma(points.next(control));
      }
      is_minus = is_minus != hilbert_symbol(of_a, square_class(value, p), p);
    }
  }
  return is_minus;
}

}  // namespace hasse::rational
