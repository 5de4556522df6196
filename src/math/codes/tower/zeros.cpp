// At a zero of x_1, the functions x_1, ..., x_s vanish for some s. Either s = n, or z_(s+1) is a root of
// z^r + z other than 0, and x_(s+1), ..., x_n have poles. When 2s >= n the place is unramified (Garcia and
// Stichtenoth, 1995), so each z_i is a series in t = x_1. The automorphism x_i -> 1 / x_(n+1-i) exchanges s
// with n - s, and gives the others.

#include "math/codes/tower/zeros.hpp"

#include <algorithm>

#include "base/parallel.hpp"

namespace hasse::codes {
namespace {

using Ring = Polynomials<Extension>;

std::size_t raised(std::size_t r, unsigned exponent) {
  return exponent == 0 ? 1 : r * raised(r, exponent - 1);
}

Word term(const Laurent& f, std::ptrdiff_t k) {
  return k < f.order ? Word{} : coefficient(f.unit, static_cast<std::size_t>(k - f.order));
}

/// The unramified zeros with one s whose field is exactly that of the ring.
struct Ascent {
  Ring ring;
  std::uint32_t r;
  unsigned level;
  unsigned s;
  std::size_t precision;
  const Control& control;
  std::vector<TowerZero> found = {};

  /// `constants` are those of z_2, z_3, ..., which name the place.
  void extend(const std::vector<Laurent>& x, const Matrix& constants) {
    base::check_stop(control);
    const std::size_t orbit = ring.field().orbit_led_by(constants);
    if (x.size() == level && orbit == ring.field().relative_degree()) {
      found.push_back({ring.field(), x});
    }
    if (x.size() == level || orbit == 0) {
      return;
    }
    const Laurent norm{x.back().order * (r + 1), powers(ring, x.back().unit, r + 1, precision).back()};
    const Series inverse = reciprocal(ring, x.back().unit, precision);
    Series equation{ring.field().negate(term(norm, 0)), {1}};
    ring.add_multiple(equation, {1}, {{1}}, r);
    for (const Word& constant : ring.roots(equation)) {
      if (x.size() > s || constant.empty() == (x.size() < s)) {
        const Laurent z = solve(norm, constant);
        std::vector<Laurent> longer = x;
        longer.push_back({z.order - x.back().order, ring.multiply(z.unit, inverse, precision)});
        Matrix named = constants;
        named.push_back(constant);
        extend(longer, named);
      }
    }
  }

  /// The z with z^r + z = h and this constant term. Term k of the equation is z_k + z_(k/r)^r = h_k.
  [[nodiscard]] Laurent solve(const Laurent& h, const Word& constant) const {
    const Extension& field = ring.field();
    const Polynomials base(field.base());
    const std::function<Word(std::ptrdiff_t)> z = [&](std::ptrdiff_t k) {
      return k == 0       ? constant
             : k % r != 0 ? term(h, k)
                          : base.subtract(term(h, k), base.power_mod(z(k / r), r, field.modulus()));
    };
    Laurent root{h.order < 0 ? h.order / r : constant.empty() ? h.order : 0, {}};
    while (root.unit.size() < precision) {
      root.unit.push_back(z(root.order + std::ssize(root.unit)));
    }
    Ring::trim(root.unit);
    return root;
  }
};

TowerZero mirror(TowerZero zero, std::size_t precision) {
  std::ranges::reverse(zero.x);
  for (Laurent& x : zero.x) {
    x = {-x.order, reciprocal(Ring(zero.field), x.unit, precision)};
  }
  return zero;
}

}  // namespace

std::vector<TowerZero> tower_zeros(const Field& field, std::uint32_t r, unsigned level, std::size_t digits,
                                   const Control& control) {
  std::vector<TowerZero> zeros;
  for (unsigned s = (level + 1) / 2; s <= level; ++s) {
    const bool mirrored = s < level && 2 * s > level;
    const std::size_t wanted = digits * (mirrored ? raised(r, 2 * s - level) : 1);
    // The roots with poles lose fewer than (r + 1) r^(s-1) terms in all.
    const std::size_t precision = wanted + (s + 1 < level ? (r + 1) * raised(r, s - 1) : 0);
    std::size_t missing = s == level ? 1 : (r - 1) * raised(r, level - s - 1);
    // Each constant lies in an extension of degree 1 or p of the field of those before it.
    for (std::size_t degree = 1; missing > 0; degree *= field.characteristic()) {
      Ascent ascent{Ring(Extension(field, degree, control)), r, level, s, precision, control};
      ascent.extend({{1, {{1}}}}, {});
      for (TowerZero& zero : ascent.found) {
        missing -= degree;
        if (mirrored) {
          zeros.push_back(mirror(zero, wanted));
        }
        zeros.push_back(std::move(zero));
      }
    }
  }
  return zeros;
}

}  // namespace hasse::codes
