// Gallant, Lambert and Vanstone, "Faster point multiplication on elliptic curves with efficient
// endomorphisms", 2001.
#include <hasse/convert.hpp>

#include "crypto/group/weierstrass/short_basis.hpp"
#include "math/algebra/integers.hpp"
#include "math/constants/values.hpp"

namespace hasse::constants {
namespace {

using Row = group::LatticeVector;

/// A map of higher degree costs too much to repay its code.
constexpr int largest_degree = 5;

/// The short basis with its signs fixed: the first entry and the determinant are not negative.
std::array<Row, 2> oriented_basis(const mpz_class& n, const mpz_class& lambda) {
  auto [u, v] = group::short_basis(n, lambda);
  const auto negated = [](const Row& w) { return Row{-w[0], -w[1]}; };
  u = u[0] < 0 ? negated(u) : u;
  return {u, u[0] * v[1] < u[1] * v[0] ? negated(v) : v};
}

/// The endomorphism of this degree that takes G to `image`.
std::optional<Isogeny> endomorphism(const WeierstrassCurve& E, unsigned degree, const CurvePoint& G,
                                    const CurvePoint& image, const Control& control) {
  for (const Isogeny& quotient : isogenies_from(E, degree, control)) {
    for (const ChangeOfVariables& back : isomorphisms(quotient.codomain(), E)) {
      if (back(quotient(G)) == image) {
        return quotient.then(Isogeny(quotient.codomain(), back));
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Glv> find_glv(const CurveClaim& curve, const Control& control) {
  const mpz_class& n = curve.base.value().n;
  const mpz_class trace = trace_of(curve);
  const mpz_class frobenius = trace * trace - 4 * curve.p;
  const WeierstrassCurve E = weierstrass(curve);
  const CurvePoint G = base_point(curve);
  // The order of discriminant D has a generator with x^2 + odd x + degree = 0.
  for (int degree = 1; degree <= largest_degree; ++degree) {
    for (const int odd : {1, 0}) {
      const int D = odd - 4 * degree;
      if (degree == n || !algebra::divides(D, frobenius) || !algebra::is_square(frobenius / D)) {
        continue;
      }
      for (const Element& root :
           Polynomial::from_integers(Ring::prime_field(n), {degree, odd, 1}).distinct_roots()) {
        const mpz_class lambda = root.index();
        if (const auto phi =
                endomorphism(E, static_cast<unsigned>(degree), G, E.multiply(G, lambda), control)) {
          Glv glv{D, std::nullopt, lambda, oriented_basis(n, lambda), rational_map(*phi)};
          if (degree == 1) {
            glv.beta = odd == 1 ? glv.map.x_num.at(1) : glv.map.y_num.at(0);
          }
          return glv;
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace hasse::constants
