// The integral closure of F_q[x_1] in the tower. Away from x_1 = 0 the monomials in x_2, ..., x_n with r
// consecutive exponents of each are a basis, and x_i has a pole of order r^(n-i) at infinity. Powers of x_1
// clear their other poles. Then each combination that is still a multiple of x_1 is divided by it, until none
// is left.

#include "math/codes/tower/basis.hpp"

#include <hasse/code_bounds.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/tower/zeros.hpp"

namespace hasse::codes {
namespace {

/// The exponents of x_1, ..., x_n.
using Monomial = std::vector<unsigned>;

std::ptrdiff_t order_of(const Monomial& monomial, const TowerZero& zero) {
  std::ptrdiff_t order = 0;
  for (std::size_t i = 0; i < monomial.size(); ++i) {
    order += monomial[i] * zero.x[i].order;
  }
  return order;
}

/// Exponents that fall with i cancel most poles, so few divisions are left to do.
std::vector<Monomial> integral_monomials(std::uint32_t r, unsigned level,
                                         const std::vector<TowerZero>& zeros) {
  std::vector<Monomial> monomials{Monomial(level)};
  for (unsigned i = level - 1; i > 0; --i) {
    for (const Monomial& shorter : std::exchange(monomials, {})) {
      for (unsigned k = 0; k < r; ++k) {
        monomials.emplace_back(shorter)[i] = k + (i + 1 < level ? shorter[i + 1] : 0);
      }
    }
  }
  for (Monomial& monomial : monomials) {
    for (const TowerZero& zero : zeros) {
      while (order_of(monomial, zero) < 0) {
        ++monomial[0];
      }
    }
  }
  return monomials;
}

/// The units of the monomials at a zero. Neighbours in the list share their last exponents, and that product.
std::vector<Series> units_at(const TowerZero& zero, const std::vector<Monomial>& monomials,
                             std::size_t precision, const Control& control) {
  const Polynomials ring(zero.field);
  std::vector<Series> units(monomials.size(), Series{{1}});
  for (std::size_t i = zero.x.size(); i-- > 0;) {
    const unsigned top = std::ranges::max(monomials, {}, [&](const Monomial& m) { return m[i]; })[i];
    const std::vector<Series> in_x = powers(ring, zero.x[i].unit, top, precision);
    const auto tail = [&](std::size_t k) { return std::span(monomials[k]).subspan(i); };
    for (std::size_t k = 0; k < units.size(); ++k) {
      base::check_stop(control);
      units[k] = k > 0 && std::ranges::equal(tail(k), tail(k - 1))
                     ? units[k - 1]
                     : ring.multiply(units[k], in_x[monomials[k][i]], precision);
    }
  }
  return units;
}

/// Writes series at a zero in base x_1. A digit is a polynomial in t of degree below the ramification.
class Radix {
 public:
  Radix(const TowerZero& zero, std::size_t digits)
      : field_(zero.field), ramification_(zero.ramification()), precision_(ramification_ * digits) {
    const Polynomials ring(field_);
    for (const Series& power : powers(ring, zero.x[0].unit, static_cast<unsigned>(digits), precision_)) {
      scales_.push_back(field_.inverse(power[0]));
      Matrix& rows = multiples_.emplace_back();
      for (Word b{1}; b.size() <= field_.relative_degree(); b.insert(b.begin(), 0)) {
        rows.push_back(flatten(field_, ring.scale(field_.multiply(b, scales_.back()), power), precision_));
      }
    }
  }

  [[nodiscard]] std::size_t precision() const { return precision_; }

  /// Appends to each digit its symbols at this zero.
  void append(const Series& f, Matrix& digits) const {
    const Field& base = field_.base();
    const std::size_t width = field_.relative_degree();
    Word flat = flatten(field_, f, precision_);
    for (std::size_t at = 0; at < precision_; ++at) {
      const std::size_t k = at / ramification_;
      const std::span<Symbol> rest = std::span(flat).subspan(at * width);
      const Word c(rest.data(), rest.data() + width);
      for (std::size_t i = 0; i < width; ++i) {
        base.add_multiple(rest, base.negate(c[i]), std::span(multiples_[k][i]).first(rest.size()));
      }
      const Word symbols = flatten(field_, {field_.multiply(c, scales_[k])}, 1);
      digits[k].insert(digits[k].end(), symbols.begin(), symbols.end());
    }
  }

 private:
  Extension field_;
  std::size_t ramification_;
  std::size_t precision_;
  Matrix scales_;                  ///< For each power of x_1, the inverse of its first term.
  std::vector<Matrix> multiples_;  ///< Its unit, scaled to start with each element of the field's basis.
};

/// For each monomial its first digits, each of which has N symbols over all the zeros.
std::vector<Matrix> expansions(const std::vector<TowerZero>& zeros, const std::vector<Monomial>& monomials,
                               std::size_t digits, const Control& control) {
  std::vector<Matrix> all(monomials.size(), Matrix(digits));
  for (const TowerZero& zero : zeros) {
    const Radix radix(zero, digits);
    std::vector<Series> series = units_at(zero, monomials, radix.precision(), control);
    for (std::size_t k = 0; k < all.size(); ++k) {
      base::check_stop(control);
      series[k].insert(series[k].begin(), static_cast<std::size_t>(order_of(monomials[k], zero)), Word{});
      radix.append(series[k], all[k]);
    }
  }
  return all;
}

OrderedWord values_of(const Field& field, std::uint32_t r, const Monomial& monomial, const Matrix& points) {
  OrderedWord f{0, {}};
  for (const unsigned exponent : monomial) {
    f.order = f.order * r + exponent;
  }
  for (const Word& point : points) {
    Symbol x = 1;
    Symbol& value = f.word.emplace_back(1);
    for (std::size_t i = 0; i < point.size(); ++i) {
      x = field.divide(point[i], x);
      value = field.multiply(value, field.power(x, monomial[i]));
    }
  }
  return f;
}

/// Divides what can be divided. False when the digits run out first.
bool saturate(const Field& field, const Matrix& points, std::vector<OrderedWord>& basis,
              std::vector<Matrix> digits, const Control& control) {
  const std::size_t rank = basis.size();
  Positions falling = complement({}, rank);
  for (std::size_t left = digits[0].size(); left > 0; --left) {
    std::ranges::sort(falling, std::greater{}, [&](std::size_t k) { return basis[k].order; });
    Matrix first_digits;
    for (const std::size_t k : falling) {
      first_digits.push_back(digits[k][0]);
    }
    // Each relation starts at a function of its own, whose order is the highest in it.
    const Matrix relations = kernel(field, transpose(first_digits, rank), rank, control);
    if (relations.empty()) {
      return true;
    }
    for (const Word& relation : relations) {
      const std::size_t start = first_nonzero(relation);
      OrderedWord& f = basis[falling[start]];
      Matrix& expansion = digits[falling[start]];
      for (std::size_t k = start + 1; k < rank; ++k) {
        field.add_multiple(f.word, relation[k], basis[falling[k]].word);
        for (std::size_t i = 1; i < left && relation[k] != 0; ++i) {
          field.add_multiple(expansion[i], relation[k], digits[falling[k]][i]);
        }
      }
      f.order -= static_cast<std::ptrdiff_t>(rank);
      for (std::size_t i = 0; i < points.size(); ++i) {
        f.word[i] = field.divide(f.word[i], points[i][0]);
      }
      expansion.erase(expansion.begin());
    }
  }
  return false;
}

}  // namespace

std::vector<OrderedWord> tower_basis(const Field& field, std::uint32_t r, unsigned level,
                                     const Control& control) {
  const Matrix points = tower_points(field, level);
  std::vector<OrderedWord> basis;
  const std::size_t rank = points.size() / (field.size() - 1);
  for (std::size_t digits = rank / (r - 1) + r * level;; digits *= 2) {
    const std::vector<TowerZero> zeros = tower_zeros(field, r, level, digits, control);
    const std::vector<Monomial> monomials = integral_monomials(r, level, zeros);
    basis.clear();
    for (const Monomial& monomial : monomials) {
      basis.push_back(values_of(field, r, monomial, points));
    }
    if (saturate(field, points, basis, expansions(zeros, monomials, digits, control), control)) {
      break;
    }
  }
  std::ptrdiff_t gaps = 0;
  for (const OrderedWord& f : basis) {
    gaps += f.order / std::ssize(basis);
  }
  if (gaps != tower_level(field.size(), level).genus) {
    fail(ErrorCode::internal, "the pole orders in the tower have {} gaps, which is not its genus", gaps);
  }
  return basis;
}

}  // namespace hasse::codes
