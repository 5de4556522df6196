#include "math/rational/descent/binary_form.hpp"

#include <algorithm>

#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/rational/real.hpp"

namespace hasse::rational {
namespace {

/// The roots of F(x, 1).
std::vector<Root> roots_mod_word(const BinaryForm& F, ulong p) {
  algebra::Scoped f(nmod_poly_init, nmod_poly_clear, p);
  fmpz_poly_get_nmod_poly(f, algebra::to_fmpz_poly(F.c));
  algebra::Scoped factors(nmod_poly_factor_init, nmod_poly_factor_clear);
  nmod_poly_roots(factors, f, 1);
  std::vector<Root> roots;
  roots.reserve(F.degree());
  for (slong i = 0; i < factors->num; ++i) {
    roots.push_back({{n_negmod(factors->p[i].coeffs[0], p), 1}, static_cast<unsigned>(factors->exp[i])});
  }
  return roots;
}

std::vector<Root> roots_mod_large(const BinaryForm& F, const mpz_class& p) {
  std::vector<Root> roots;
  for (const Element& r : Polynomial::from_integers(Ring::prime_field(p), F.c).roots()) {
    if (roots.empty() || roots.back().at.x != r.index()) {
      roots.push_back({{r.index(), 1}, 0});
    }
    ++roots.back().multiplicity;
  }
  return roots;
}

}  // namespace

mpz_class BinaryForm::operator()(const Pair& P) const {
  mpz_class value = c.back();
  mpz_class scale = 1;
  for (std::size_t i = degree(); i-- > 0;) {
    scale *= P.y;
    value = value * P.x + c[i] * scale;
  }
  return value;
}

BinaryForm BinaryForm::on(const Lattice& lattice) const {
  const BinaryForm x{{lattice.v.x, lattice.u.x}};
  const BinaryForm y{{lattice.v.y, lattice.u.y}};
  BinaryForm value{{c.back()}};
  BinaryForm scale{{1}};
  for (std::size_t i = degree(); i-- > 0;) {
    scale = scale * y;
    value = value * x + c[i] * scale;
  }
  return value;
}

mpz_class BinaryForm::content() const {
  mpz_class common;
  for (const mpz_class& x : c) {
    common = gcd(common, x);
  }
  return common;
}

BinaryForm BinaryForm::primitive() const {
  BinaryForm F = *this;
  for (const mpz_class common = content(); mpz_class & x : F.c) {
    x /= common;
  }
  return F;
}

long BinaryForm::bits() const {
  std::size_t most = 0;
  for (const mpz_class& x : c) {
    most = std::max(most, encoding::bit_length(abs(x)));
  }
  return static_cast<long>(most);
}

BinaryForm operator*(const BinaryForm& F, const BinaryForm& G) {
  BinaryForm product{std::vector<mpz_class>(F.degree() + G.degree() + 1)};
  for (std::size_t i = 0; i <= F.degree(); ++i) {
    for (std::size_t k = 0; k <= G.degree(); ++k) {
      product.c[i + k] += F.c[i] * G.c[k];
    }
  }
  return product;
}

BinaryForm operator*(const mpz_class& k, BinaryForm F) {
  for (mpz_class& x : F.c) {
    x *= k;
  }
  return F;
}

BinaryForm operator+(BinaryForm F, const BinaryForm& G) {
  for (std::size_t i = 0; i <= F.degree(); ++i) {
    F.c[i] += G.c[i];
  }
  return F;
}

std::vector<Root> roots_mod(const BinaryForm& F, const mpz_class& p) {
  std::vector<Root> roots = p.fits_ulong_p() ? roots_mod_word(F, p.get_ui()) : roots_mod_large(F, p);
  std::ranges::sort(roots, std::less(), &Root::at);  // FLINT's order varies with its version.
  unsigned lost = 0;
  while (algebra::divides(p, F.c[F.degree() - lost])) {
    ++lost;
  }
  if (lost > 0) {
    roots.push_back({{1, 0}, lost});
  }
  return roots;
}

// The lattices at p, up to scaling, are the vertices of a tree, on which the valuation of the discriminant
// is convex. It falls only towards a root where the content gains more than p^(degree/2).
Lattice minimising_lattice(const BinaryForm& F, const std::vector<mpz_class>& primes) {
  Lattice lattice;
  BinaryForm G = F.primitive();
  const auto step = [&](const mpz_class& p) {
    for (const auto& [root, multiplicity] : roots_mod(G, p)) {
      if (2 * multiplicity > G.degree()) {
        const BinaryForm H = G.on(Lattice::around(root, p));
        if (2 * algebra::valuation(H.content(), p) > G.degree()) {
          lattice = lattice.then(Lattice::around(root, p));
          G = H.primitive();
          return true;
        }
      }
    }
    return false;
  };
  for (const mpz_class& p : primes) {
    while (step(p)) {
    }
  }
  return lattice;
}

// The sum over the roots r of |x - ry|^2 / |F'(r)|^(2/(degree - 2)), which Julia studied.
BinaryForm covariant(const BinaryForm& F) {
  const slong precision = 6 * F.bits() + 64;  // Enough for the closest roots that such a form can have.
  const std::vector<Complex> roots = complex_roots(F.polynomial(), precision);
  Real xx(0, precision);
  Real xy = xx;
  Real yy = xx;
  for (const Complex& r : roots) {
    Real weight(1, precision);
    for (const Complex& s : roots) {
      weight = &s == &r ? weight : weight / Complex{r.re - s.re, r.im - s.im}.norm();
    }
    weight = F.degree() == 4 ? weight.apply(arb_sqrt) : weight;
    xx = xx + weight;
    xy = xy - 2 * weight * r.re;
    yy = yy + weight * r.norm();
  }
  return {{(yy / xx).rounded(precision), (xy / xx).rounded(precision),
           mpz_class(1) << static_cast<ulong>(precision)}};
}

Lattice reduced(Lattice lattice, const BinaryForm& quadratic) {
  auto& [u, v] = lattice;
  mpz_class A = quadratic(u);
  mpz_class C = quadratic(v);
  mpz_class B = quadratic(lattice.at({1, 1})) - A - C;
  for (mpz_class k;; std::swap(u, v), std::swap(A, C)) {
    mpz_fdiv_q(k.get_mpz_t(), mpz_class(B + A).get_mpz_t(), mpz_class(2 * A).get_mpz_t());
    v = lattice.at({-k, 1});
    C += k * (k * A - B);
    B -= 2 * k * A;
    if (A <= C) {
      return lattice;
    }
  }
}

}  // namespace hasse::rational
