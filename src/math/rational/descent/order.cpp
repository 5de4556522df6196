#include "math/rational/descent/order.hpp"

#include "math/algebra/integers.hpp"
#include "math/rational/model.hpp"

namespace hasse::rational {

int PrimeIdeal::symbol(const Number& x) const { return algebra::kronecker(dot(residues, x), p); }

// A cubic ring is maximal at p when its form is primitive and no lattice lowers the discriminant.
CubicOrder::CubicOrder(BinaryForm f, const std::vector<mpz_class>& primes) : f_(std::move(f)) {
  for (const Element& root : f_.polynomial().roots()) {
    rational_roots_.push_back(fraction(root).get_num());
  }
  Lattice lattice = minimising_lattice(f_, primes);
  if (rational_roots_.empty()) {
    lattice = lattice.then(reduced({}, covariant(f_.on(lattice).primitive())));
  }
  form_ = f_.on(lattice).primitive();

  // Modulo Z, the ring transforms as the plane of its form does, and Theta was the pair (1, 0).
  const auto& [u, v] = lattice;
  const mpz_class determinant = u.x * v.y - u.y * v.x;
  const mpz_class scale = f_.on(lattice).content();
  theta_ = mpz_class(scale) * Number{0, v.y, -u.y} / mpz_class(determinant * determinant);
  theta_[0] = (-f_.c[2] - trace(theta_)) / 3;
  theta_squared_ = times(theta_, theta_);
  index_ = abs(theta_[1] * theta_squared_[2] - theta_[2] * theta_squared_[1]);
}

mpz_class CubicOrder::discriminant() const {
  const auto& [d, c, b, a] = std::tie(form_.c[0], form_.c[1], form_.c[2], form_.c[3]);
  return c * c * (b * b - 4 * a * c) + d * (b * (18 * a * c - 4 * b * b) - 27 * a * a * d);
}

Number CubicOrder::in_powers(const Number& x) const {
  const Number& s = theta_;
  const Number& t = theta_squared_;
  const int sign = s[1] * t[2] > s[2] * t[1] ? 1 : -1;
  const mpz_class first = sign * (x[1] * t[2] - x[2] * t[1]);
  const mpz_class second = sign * (s[1] * x[2] - s[2] * x[1]);
  return {index_ * x[0] - first * s[0] - second * t[0], first, second};
}

Complex CubicOrder::embed(const Number& x, const Complex& root, slong precision) const {
  const Number c = in_powers(x);
  const auto coefficient = [&](std::size_t i) { return Real(c[i], precision) / Real(index_, precision); };
  const Complex inner{coefficient(2) * root.re + coefficient(1), coefficient(2) * root.im};
  return {inner.re * root.re - inner.im * root.im + coefficient(0), inner.re * root.im + inner.im * root.re};
}

// w1^2 = -ac - b w1 + a w2, w1 w2 = -ad, and w2^2 = -bd - d w1 + c w2.
Number CubicOrder::times(const Number& x, const Number& y) const {
  const auto& [d, c, b, a] = std::tie(form_.c[0], form_.c[1], form_.c[2], form_.c[3]);
  const mpz_class first = x[1] * y[1];
  const mpz_class mixed = x[1] * y[2] + x[2] * y[1];
  const mpz_class second = x[2] * y[2];
  return {x[0] * y[0] - a * (c * first + d * mixed) - b * d * second,
          x[0] * y[1] + x[1] * y[0] - b * first - d * second,
          x[0] * y[2] + x[2] * y[0] + a * first + c * second};
}

Number CubicOrder::product(const std::vector<Number>& factors, const Bits& choice) const {
  Number result{1, 0, 0};
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (has_bit(choice, i)) {
      result = times(result, factors[i]);
    }
  }
  return result;
}

mpz_class CubicOrder::trace(const Number& x) const { return dot(x, {3, -form_.c[2], form_.c[1]}); }

// By the characteristic polynomial.
Number CubicOrder::adjugate(const Number& x) const {
  const Number square = times(x, x);
  const mpz_class t = trace(x);
  return square + mpz_class(-t) * x + Number{(t * t - trace(square)) / 2, 0, 0};
}

// p splits as F does modulo p, even when it divides the index of every element.
std::vector<PrimeIdeal> CubicOrder::primes_above(const mpz_class& p) const {
  const auto& [c, b, a] = std::tie(form_.c[1], form_.c[2], form_.c[3]);
  std::vector<PrimeIdeal> ideals;
  unsigned degree_left = 3;
  for (const auto& [root, multiplicity] : roots_mod(form_, p)) {
    const mpz_class& r = root.x;
    const mpz_class shared = (a * r + b) * r % p;
    ideals.push_back({p, 1, multiplicity, root,
                      root.y == 0 ? Number{1, -b % p, 0} : Number{1, a * r % p, (shared + c) % p},
                      root.y == 0 ? Number{0, 1, 0} : Number{shared, r, 1}});
    degree_left -= multiplicity;
  }
  if (degree_left > 0) {
    const Number cofactor = ideals.empty() ? Number{1, 0, 0} : Number{-ideals[0].residues[1], 1, 0};
    ideals.push_back({p, degree_left, 1, {}, {}, cofactor});
  }
  return ideals;
}

std::vector<PrimeIdeal> CubicOrder::auxiliary_primes(std::size_t count, const mpz_class& least,
                                                     const mpz_class& avoided) const {
  std::vector<PrimeIdeal> ideals;
  for (mpz_class p = algebra::next_prime(least); ideals.size() < count; p = algebra::next_prime(p)) {
    for (const PrimeIdeal& ideal : primes_above(p)) {
      if (ideal.degree == 1 && ideals.size() < count && !algebra::divides(p, avoided)) {
        ideals.push_back(ideal);
      }
    }
  }
  return ideals;
}

Bits quadratic_characters(const std::vector<PrimeIdeal>& ideals, const Number& x, const Number& otherwise) {
  Bits characters;
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    if (const int symbol = ideals[i].symbol(x); (symbol != 0 ? symbol : ideals[i].symbol(otherwise)) < 0) {
      mpz_setbit(characters.get_mpz_t(), i);
    }
  }
  return characters;
}

}  // namespace hasse::rational
