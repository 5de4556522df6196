// The ideal of a product x is a small one times the square of a large one, I. If y is an element of I that
// is short beside the square roots of x at every infinite place, then y^2 / x is small.

#include "math/rational/descent/square_part.hpp"

#include <algorithm>
#include <cmath>

#include "math/rational/descent/lll.hpp"

namespace hasse::rational {
namespace {

/// The product of ideals, by halves so that few of the steps are large.
Basis ideal_product(const CubicOrder& order, std::span<const Basis> ideals) {
  if (ideals.size() == 1) {
    return ideals[0];
  }
  const Basis I = ideal_product(order, ideals.first(ideals.size() / 2));
  const Basis J = ideal_product(order, ideals.subspan(ideals.size() / 2));
  std::array<Number, 9> generators;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    generators[i] = order.times(I[i / 3], J[i % 3]);
  }
  return reduce_vectors(hermite_basis(generators));
}

/// I, from the ideals of degree 1. One of degree 2 is in a single relation.
Basis square_root_ideal(const CubicOrder& order, const std::vector<PrimeIdeal>& base,
                        const std::vector<std::size_t>& exponents) {
  std::vector<Basis> ideals{standard_basis()};
  for (std::size_t k = 0; k < base.size(); ++k) {
    const Number& residues = base[k].residues;
    ideals.insert(ideals.end(), exponents[k] / 2,
                  {{{base[k].p, 0, 0}, {-residues[1], 1, 0}, {-residues[2], 0, 1}}});
  }
  const mpz_class& a = order.form().c[3];
  ideals.insert(ideals.end(), exponents.back() / 2, {{{a, 0, 0}, {0, 1, 0}, {0, 0, a}}});
  return ideal_product(order, ideals);
}

/// The images of 1, w1 and w2 in R^3, each coordinate divided by the square root of that of the product. They
/// are scaled and rounded to integers.
Basis weighted_embedding(const CubicOrder& order, const std::vector<Number>& factors) {
  const slong spare = 8 * order.f().bits() + 128;  // For what cancels in an image.
  std::vector<slong> sizes;
  for (const Complex& root : complex_roots(order.f().polynomial(), spare)) {
    Real size(1, spare);
    for (const Number& x : factors) {
      size = size * order.embed(x, root, spare).norm();
    }
    sizes.push_back(arf_abs_bound_lt_2exp_si(arb_midref(size.get())) / 4);
  }
  const auto [least, most] = std::ranges::minmax(sizes);
  const slong precision = 2 * (most - least + spare);
  const std::vector<Complex> roots = complex_roots(order.f().polynomial(), precision);
  Basis images;
  for (std::size_t k = 0; k < 3; ++k) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Complex z = order.embed(standard_basis()[k], roots[i], precision);
      images[k][i] = (i == 2 && !roots[i].is_real() ? z.im : z.re).rounded(precision / 2 + most - sizes[i]);
    }
  }
  return images;
}

}  // namespace

Number without_square_part(const CubicOrder& order, const std::vector<PrimeIdeal>& base,
                           const std::vector<Relation>& relations, const Bits& choice) {
  std::vector<Number> factors;
  std::vector<std::size_t> exponents(base.size() + 1);
  for (std::size_t i = 0; i < relations.size(); ++i) {
    if (has_bit(choice, i)) {
      factors.push_back(relations[i].value);
      for (const std::size_t k : relations[i].ideals) {
        ++exponents[k];
      }
    }
  }
  const Basis I = square_root_ideal(order, base, exponents);
  const Basis embedding = weighted_embedding(order, factors);
  const Number image =
      reduce_vectors({combine(embedding, I[0]), combine(embedding, I[1]), combine(embedding, I[2])})[0];
  const Number y = coordinates(embedding, image);

  const Number x = order.product(factors, bit(factors.size()) - 1);
  const Number numerator = order.times(order.times(y, y), order.adjugate(x));
  const mpz_class denominator = order.norm(x);
  const mpz_class common = gcd(content(numerator), denominator);
  return mpz_class(denominator / common) * (numerator / common);
}

}  // namespace hasse::rational
