#include "math/rational/descent/covering.hpp"

#include "math/algebra/integers.hpp"
#include "math/rational/descent/conic.hpp"
#include "math/rational/descent/lll.hpp"
#include "math/rational/square_sieve.hpp"

namespace hasse::rational {

Covering::Covering(const CubicOrder& order, Number c, const std::vector<mpz_class>& primes)
    : order_(order), c_(std::move(c)) {
  const Basis w = standard_basis();
  Ternary first;  // The coefficients of Theta and of Theta^2 in c z^2, times the index.
  Ternary second;
  for (std::size_t i = 0; i < 9; ++i) {
    const Number powers = order.in_powers(order.times(c_, order.times(w[i / 3], w[i % 3])));
    first[i / 3][i % 3] = powers[1];
    second[i / 3][i % 3] = powers[2];
  }
  z_ = parametrise_conic(second, primes);
  BinaryForm g{std::vector<mpz_class>(5)};
  for (std::size_t i = 0; i < 9; ++i) {
    g = g + mpz_class(-order.index() * first[i / 3][i % 3]) * z_[i / 3] * z_[i % 3];
  }

  Lattice lattice = minimising_lattice(g, primes);
  lattice = lattice.then(reduced({}, covariant(g.on(lattice).primitive())));
  for (BinaryForm& coordinate : z_) {
    coordinate = coordinate.on(lattice);
  }
  g = g.on(lattice);
  const mpz_class content = g.content();
  quartic_ = g.primitive();
  for (const mpz_class& p : primes) {
    quartic_ = algebra::valuation(content, p) % 2 == 1 ? p * quartic_ : quartic_;
  }
}

BinaryForm Covering::top_coefficient(const Number& k) const {
  BinaryForm top{std::vector<mpz_class>(3)};
  for (std::size_t i = 0; i < 3; ++i) {
    top = top + order_.in_powers(order_.times(k, standard_basis()[i]))[2] * z_[i];
  }
  return top.primitive();
}

std::optional<mpq_class> Covering::search(long bound, const Control& control) const {
  const auto abscissa = [&](const Pair& P) {
    const Number powers = order_.in_powers(order_.times(c_, order_.times(z(P), z(P))));
    return mpq_class(mpq_class(-powers[0]) / powers[1]);
  };
  if (algebra::is_square(quartic_.c[4])) {
    return abscissa({1, 0});
  }
  SquareSieve sieve(quartic_.c);
  for (long t = 1; t <= bound; ++t) {
    if (const std::vector<long> found = sieve.solve(t, -bound, bound, control); !found.empty()) {
      return abscissa({found[0], t});
    }
  }
  return std::nullopt;
}

}  // namespace hasse::rational
