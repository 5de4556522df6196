#include "math/algebra/poly/algorithms.hpp"

#include <algorithm>

#include "math/algebra/integers.hpp"
#include "math/algebra/poly/power_of_x.hpp"

namespace hasse::poly {
namespace {

/// Of a monic f of degree at most 2.
std::vector<Element> roots_by_formula(const Poly& f) {
  const std::vector<Element> c = f.elements();
  if (f.length() < 3) {
    return f.length() == 2 ? std::vector{-c[0]} : std::vector<Element>{};
  }
  const Element centre = c[1] / -2;
  const std::optional<Element> radius = (centre * centre - c[0]).sqrt();
  if (!radius) {
    return {};
  }
  return radius->is_zero() ? std::vector{centre} : std::vector{centre - *radius, centre + *radius};
}

Poly monomial(const Field& field, std::size_t degree) {
  return Poly(field, {field.ring()(1)}).shifted(degree);
}

/// f(x + c), by Horner's rule.
Poly translated(const Poly& f, const Element& c) {
  const Poly factor(f.field(), {c});
  Poly result = f.slice(f.size() - 1, 1);
  for (std::size_t i = f.size() - 1; i-- > 0;) {
    Poly raised = result.shifted(1);
    raised.set(0, f, i);
    result = raised + combine({{result, factor}});
  }
  return result;
}

/// Adds the roots of f, each plus `offset`, until there are `enough`. Cantor and Zassenhaus: after a random
/// translation, the roots that are squares, those that are none, and 0.
void split_into(std::vector<Element>& found, std::size_t enough, const Poly& f, const Element& offset,
                algebra::Rng& rng, const Control& control) {
  if (f.length() <= 3) {
    for (const Element& root : roots_by_formula(f)) {
      found.push_back(root + offset);
    }
    return;
  }
  const Ring& field = f.field().ring();
  const Element c = field.from_index(rng.below(field.size()));
  const Poly g = translated(f, c);
  const Poly character = power_of_x(g, field.size() / 2, control);
  const Poly one = monomial(f.field(), 0);
  std::array parts{gcd(g, character - one), gcd(g, character + one), gcd(g, monomial(f.field(), 1))};
  if (parts[0].size() > parts[1].size()) {
    std::swap(parts[0], parts[1]);
  }
  for (std::size_t i = 0; i < parts.size() && found.size() < enough; ++i) {
    split_into(found, enough, parts[i], offset + c, rng, control);
  }
}

/// Euclid's algorithm without inversions, until the shorter has at most `rest` elements. Returns the longer.
Poly euclid(Poly a, Poly b, std::size_t rest) {
  a.trim();
  b.trim();
  while (true) {
    if (a.size() < b.size()) {
      std::swap(a, b);
    }
    if (b.size() <= rest) {
      return a;
    }
    a = combine({{a, b, b.size() - 1}, {b.shifted(a.size() - b.size()), -a.slice(a.size() - 1, 1)}});
    a.trim();
  }
}

}  // namespace

Poly powers(const Field& field, const Element& x, std::size_t count) {
  Poly all = Poly(field, {field.ring()(1), x}).slice(0, count);
  for (std::size_t known = 2; known < count; known = 2 * known - 1) {
    all.assign(known, combine({{all.slice(1, known - 1), all, known - 1}}));
  }
  return all;
}

Poly invert_all(const Poly& a) {
  if (a.size() == 1) {
    return Poly(a.field(), {a[0].inverse()});
  }
  // With an odd size the two halves share the middle element.
  const std::size_t half = (a.size() + 1) / 2;
  const Poly low = a.slice(0, half);
  const Poly high = a.slice(a.size() - half, half);
  const Poly inverses = invert_all(pointwise(low, high));
  Poly all(a.field(), Block(a.block().rows(), a.size()));
  all.assign(0, pointwise(inverses, high));
  all.assign(a.size() - half, pointwise(inverses, low));
  return all;
}

Poly derivative(const Poly& f) {
  std::vector<mpz_class> exponents(f.size());
  for (std::size_t i = 0; i < f.size(); ++i) {
    exponents[i] = i + 1;
  }
  return pointwise(f.slice(1, f.size()), Poly::from_integers(f.field(), exponents));
}

Poly monic(Poly f) {
  f.trim();
  return f[f.size() - 1].inverse() * f;
}

Poly gcd(Poly a, Poly b) { return monic(euclid(std::move(a), std::move(b), 0)); }

/// Each remainder carries the multiple of a that it is, in places of its own below its constant term.
std::optional<Poly> inverse(const Poly& a, const Poly& f) {
  const std::size_t places = f.length();
  const Poly last =
      euclid(f.shifted(places), a.shifted(places) + Poly(a.field(), {a.field().ring()(1)}), places);
  if (last.size() != places + 1) {
    return std::nullopt;
  }
  return monic(last).slice(0, places - 1);
}

Poly without_root(const Poly& f, const Element& root) {
  std::vector<Element> c = f.elements();
  for (std::size_t i = c.size() - 1; i > 1; --i) {
    c[i - 1] += c[i] * root;
  }
  return {f.field(), std::span(c).subspan(1)};
}

Poly linear_part(const Poly& f, const Poly& frobenius) { return gcd(f, frobenius - monomial(f.field(), 1)); }

Poly linear_part(const Poly& f, const Control& control) {
  return linear_part(f, frobenius(monic(f), control));
}

std::vector<Element> split(const Poly& f, const Control& control) {
  std::vector<Element> found;
  algebra::Rng rng;
  split_into(found, f.size(), f, f.field().ring()(0), rng, control);
  std::sort(found.begin(), found.end());
  return found;
}

Element some_root(const Poly& f, const Control& control) {
  std::vector<Element> found;
  algebra::Rng rng;
  split_into(found, 1, f, f.field().ring()(0), rng, control);
  return found.at(0);
}

std::vector<Element> roots(const Poly& f, const Control& control) {
  return split(f.length() <= 3 ? monic(f) : linear_part(f, control), control);
}

}  // namespace hasse::poly
