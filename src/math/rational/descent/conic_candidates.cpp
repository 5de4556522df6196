// With a root moved to 0, f is x(x^2 + ax + b), and the algebra is Q times K = Q(sqrt(D)) for D = a^2 - 4b.
// A Selmer class is a pair (d, z) where d divides b, and is the norm of z up to a square. One z for each d
// comes from a conic, and by Hilbert's theorem 90 the others are its rational multiples. So no class group is
// needed.

#include <algorithm>

#include "math/algebra/integers.hpp"
#include "math/rational/descent/candidates.hpp"
#include "math/rational/descent/conic.hpp"
#include "math/rational/descent/local.hpp"

namespace hasse::rational {
namespace {

/// A basis of the squarefree divisors of b that are norms from K: their Hilbert symbols with D are trivial.
std::vector<mpz_class> norms_dividing(const mpz_class& b, const mpz_class& D,
                                      const std::vector<mpz_class>& primes) {
  std::vector<mpz_class> divisors{-1};
  std::ranges::copy_if(primes, std::back_inserter(divisors),
                       [&](const mpz_class& p) { return algebra::divides(p, b); });
  std::vector<Bits> symbols(divisors.size());  // The real one is their product.
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const mpz_class& p = primes[i];
    for (std::size_t k = 0; k < divisors.size(); ++k) {
      symbols[k] += hilbert_symbol(square_class(divisors[k], p), square_class(D, p), p) ? bit(i) : 0;
    }
  }
  std::vector<mpz_class> norms;
  for (const Bits& choice : kernel(symbols)) {
    mpz_class& d = norms.emplace_back(1);
    for (std::size_t k = 0; k < divisors.size(); ++k) {
      d *= has_bit(choice, k) ? divisors[k] : 1;
    }
  }
  return norms;
}

/// The x and y of a number x + y sqrt(D) whose norm is d times a square, and is not 0. Its valuations are
/// even outside the primes.
Pair with_norm(const mpz_class& d, const mpz_class& D, const std::vector<mpz_class>& primes) {
  if (algebra::is_square(D)) {
    return {2 * D * (d + 1), 2 * sqrt(D) * (d - 1)};
  }
  const std::array<BinaryForm, 3> point = parametrise_conic({{{1, 0, 0}, {0, -D, 0}, {0, 0, -d}}}, primes);
  const mpz_class& x = point[0].c[0];
  const mpz_class& y = point[1].c[0];
  return {x / gcd(x, y), y / gcd(x, y)};
}

}  // namespace

Candidates candidates_from_conics(const CubicOrder& order, const std::vector<mpz_class>& primes) {
  const mpz_class& root = order.rational_roots()[0];
  const BinaryForm moved = order.f().on({{1, 0}, {root, 1}});
  const mpz_class& a = moved.c[2];
  const mpz_class& b = moved.c[1];
  const mpz_class D = a * a - 4 * b;
  const Number x = mpz_class(-1) * order.linear({root, 1});
  const Number first = order.times(x, x) + a * x + Number{b, 0, 0};  // The pair (b, 0).

  Candidates candidates;
  const auto add = [&](const mpz_class& d, const Pair& z) {
    const mpz_class at_root = z.x + a * z.y;  // 2x + a is (a, sqrt(D)).
    Number pair = mpz_class(b * b) * (Number{at_root, 0, 0} + mpz_class(2 * z.y) * x) +
                  mpz_class(b * (d - at_root)) * first;
    for (const mpz_class& p : primes) {
      pair = pair / algebra::power(p, algebra::valuation(content(pair), p) / 2 * 2);
    }
    candidates.basis.push_back(bit(candidates.factors.size()));
    candidates.factors.push_back(pair);
  };
  for (const mpz_class& d : norms_dividing(b, D, primes)) {
    add(d, with_norm(d, D, primes));
  }
  // D is a square in K, so one of its factors depends on the other rationals.
  std::vector<mpz_class> rationals = primes;
  rationals.emplace_back(-1);
  const auto dependent = std::ranges::find_if(
      rationals, [&](const mpz_class& e) { return e < 0 ? D < 0 : algebra::valuation(D, e) % 2 == 1; });
  for (auto e = rationals.begin(); e != rationals.end(); ++e) {
    if (e != dependent) {
      add(1, {*e, 0});
    }
  }
  candidates.representative = [&order, factors = candidates.factors](const Bits& product) {
    return order.product(factors, product);
  };
  return candidates;
}

}  // namespace hasse::rational
