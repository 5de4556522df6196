#include "math/rational/descent/class_group.hpp"

#include <cmath>
#include <numbers>

#include "base/parallel.hpp"
#include "math/algebra/integers.hpp"
#include "math/rational/model.hpp"

namespace hasse::rational {
namespace {

constexpr double largest_proved_discriminant = 1e12;

/// Whether some x - yt is the ideal of this root times ideals above smaller primes, over the denominator.
bool is_product_of_smaller(const BinaryForm& F, const Lattice& lattice, const mpz_class& p) {
  const BinaryForm G = F.on(lattice);
  for (long size = 1; size <= 64; ++size) {
    for (long i = -size; i <= size; ++i) {
      const mpz_class rest = abs(G({i, size - std::abs(i)})) / p;
      if (rest < p || factors_of(Integer(rest), {}, {}).primes.back().p < Integer(p)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

// The test of Belabas, Diaz y Diaz and Friedman. A character of the class group that is trivial on the ideals
// of norm below T would make the sum over the zeros in Weil's explicit formula negative, for a triangle of
// width log T. Every ideal's term is positive, so leaving out those of higher degree is safe.
std::uint32_t generating_bound(const CubicOrder& order) {
  using std::numbers::pi;
  constexpr double catalan = 0.915965594177219;
  constexpr double margin = 0.01;  // Far above the errors of rounding.
  const double real_places = order.discriminant() > 0 ? 3 : 1;
  const double constant = std::log(std::abs(order.discriminant().get_d())) -
                          3 * (std::numbers::egamma + std::log(8 * pi)) - real_places * pi / 2;
  std::vector<double> norms;
  mpz_class p = 2;
  for (std::uint32_t T = 16;; T += T / 8) {
    for (; p < T; p = algebra::next_prime(p)) {
      norms.insert(norms.end(), roots_mod(order.form(), p).size(), p.get_d());
    }
    const double width = std::log(T);
    double sum = 0;
    for (const double norm : norms) {
      for (int m = 1; std::pow(norm, m) < T; ++m) {
        sum += 2 * std::log(norm) / std::pow(norm, m / 2.0) * (1 - m * std::log(norm) / width);
      }
    }
    if (sum > constant + (3 * pi * pi / 2 + 4 * catalan * real_places) / width + margin) {
      return T;
    }
  }
}

// By induction up to Minkowski's bound. An ideal of degree 2 is inverse to its companion of degree 1, and one
// of degree 3 is principal.
bool is_proved_to_generate(const CubicOrder& order, std::uint32_t bound, const Control& control) {
  const double discriminant = order.discriminant().get_d();
  if (std::abs(discriminant) > largest_proved_discriminant) {
    return false;
  }
  const double minkowski = std::sqrt(std::abs(discriminant)) * (discriminant > 0 ? 0.223 : 0.283);
  if (minkowski <= bound) {
    return true;
  }
  const BinaryForm size = covariant(order.form());
  for (const std::uint32_t p : algebra::primes_up_to(static_cast<std::uint32_t>(minkowski))) {
    base::check_stop(control);
    for (const Root& root : p > bound ? roots_mod(order.form(), p) : std::vector<Root>()) {
      if (!is_product_of_smaller(order.form(), reduced(Lattice::around(root.at, p), size), p)) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace hasse::rational
