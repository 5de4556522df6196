#include "math/rational/descent/completion.hpp"

#include <algorithm>

#include "math/rational/descent/lll.hpp"
#include "math/rational/descent/local.hpp"

namespace hasse::rational {
namespace {

/// Each prime ideal has a byte of a class. Its lowest bit is the parity of the valuation.
constexpr std::uint32_t valuation_bits = 0x010101;

/// The order modulo 8. An element is its three coordinates, as the digits of an octal number.
class ModuloEight {
 public:
  static constexpr unsigned size = 512;

  explicit ModuloEight(const CubicOrder& order) {
    const Basis basis = standard_basis();
    for (std::size_t i = 0; i < 9; ++i) {
      products_[i] = residue(order.times(basis[i / 3], basis[i % 3]));
    }
  }

  static unsigned residue(const Number& x) {
    const auto digit = [&](std::size_t i) { return mpz_fdiv_ui(x[i].get_mpz_t(), 8) << 3 * i; };
    return static_cast<unsigned>(digit(0) | digit(1) | digit(2));
  }

  [[nodiscard]] unsigned times(unsigned x, unsigned y) const {
    std::array<unsigned, 3> sum{};
    for (std::size_t i = 0; i < 9; ++i) {
      for (std::size_t k = 0; k < 3; ++k) {
        sum[k] += (x >> 3 * (i / 3)) * (y >> 3 * (i % 3)) * (products_[i] >> 3 * k);
      }
    }
    return sum[0] % 8 | sum[1] % 8 << 3 | sum[2] % 8 << 6;
  }

 private:
  std::array<unsigned, 9> products_{};
};

/// The coordinates modulo squares of the units at an ideal above 2, by their residues modulo 8. A unit that
/// is a square modulo 8 is a square.
std::vector<std::uint8_t> unit_classes(const ModuloEight& ring, const PrimeIdeal& ideal) {
  const unsigned cofactor = ModuloEight::residue(ideal.cofactor);
  std::vector<unsigned> units;
  unsigned projection = 1;  // The least idempotent outside the ideal. It kills the other ideals' parts.
  for (unsigned x = 0; x < ModuloEight::size; ++x) {
    if ((ring.times(x, cofactor) & 0111) != 0) {
      units.push_back(x);
      projection = ring.times(x, x) == x ? ring.times(projection, x) : projection;
    }
  }
  constexpr std::uint8_t unknown = 0xff;
  std::vector<std::uint8_t> classes(ModuloEight::size, unknown);
  std::vector<unsigned> subgroup;
  const auto include = [&](unsigned x, unsigned coordinates) {
    if (classes[x] == unknown) {
      classes[x] = static_cast<std::uint8_t>(coordinates);
      subgroup.push_back(x);
    }
  };
  for (const unsigned x : units) {
    include(ring.times(ring.times(x, x), projection), 0);
  }
  std::vector<std::uint8_t> table(ModuloEight::size);
  unsigned next = 1;
  for (const unsigned x : units) {
    const unsigned local = ring.times(x, projection);
    if (classes[local] == unknown) {
      for (const unsigned y : std::vector(subgroup)) {
        include(ring.times(local, y), classes[y] | next);
      }
      next *= 2;
    }
    table[x] = classes[local];
  }
  return table;
}

}  // namespace

Completion::Completion(const CubicOrder& order, const mpz_class& p, const Control& control)
    : order_(order), p_(p), precision_(2 * order.f().bits() + 64) {
  // E(Q_p)/2 is as large as E(Q_p)[2], but twice that at 2, and half of it over the reals.
  std::size_t dimension = order.discriminant() > 0 ? 1 : 0;
  if (p == 0) {
    roots_ = complex_roots(order.f().polynomial(), precision_);
  } else {
    ideals_ = order.primes_above(p);
    dimension = ideals_.size() - (p == 2 ? 0 : 1);
  }
  if (p == 2) {
    const ModuloEight ring(order);
    for (const PrimeIdeal& ideal : ideals_) {
      unit_classes_.push_back(unit_classes(ring, ideal));
    }
  }
  LocalPoints points(order.f() * BinaryForm{{1, 0}}, p);
  for (Echelon span; span.dimension() < dimension;) {
    const Pair P = points.next(control);
    if (const std::uint32_t point_class = square_class(P.y * order.linear(P)); span.insert(point_class)) {
      image_.push_back(point_class);
    }
  }
}

/// The signs of x at the real roots.
std::uint32_t Completion::signs(const Number& x) const {
  std::uint32_t result = 0;
  for (std::size_t i = 0; i < roots_.size() && roots_[i].is_real(); ++i) {
    Real value = order_.embed(x, roots_[i], precision_).re;
    for (slong precision = 2 * precision_; arb_contains_zero(value.get()) != 0; precision *= 2) {
      value = order_.embed(x, complex_roots(order_.f().polynomial(), precision)[i], precision).re;
    }
    result |= arb_is_negative(value.get()) != 0 ? 1U << i : 0;
  }
  return result;
}

// At an odd ideal of degree 2 or 3 the class of the unit is left out: the norm determines it.
std::uint32_t Completion::square_class(const Number& x) const {
  if (p_ == 0) {
    return signs(x);
  }
  std::uint32_t result = 0;
  for (std::size_t i = 0; i < ideals_.size(); ++i) {
    const PrimeIdeal& ideal = ideals_[i];
    Number unit = x;
    unsigned valuation = 0;
    for (Number next = order_.times(unit, ideal.cofactor); algebra::divides(p_, content(next));
         next = order_.times(unit, ideal.cofactor)) {
      unit = next / p_;
      ++valuation;
    }
    const unsigned unit_class = p_ == 2 ? unit_classes_[i][ModuloEight::residue(unit)]
                                : ideal.degree == 1 && ideal.symbol(unit) < 0 ? 1
                                                                              : 0;
    result |= (2 * unit_class + valuation % 2) << 8 * i;
  }
  return result;
}

bool Completion::image_is_ramified() const {
  return p_ != 0 && std::ranges::any_of(image_, [](std::uint32_t c) { return (c & valuation_bits) != 0; });
}

}  // namespace hasse::rational
