#include "math/counting/clue.hpp"

#include <flint/ulong_extras.h>

#include "math/algebra/integers.hpp"
#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/power_of_x.hpp"
#include "math/counting/atkin.hpp"
#include "math/counting/eigenvalue.hpp"
#include "math/counting/schoof.hpp"

namespace hasse::counting {
namespace {

using poly::Poly;

unsigned residue(const mpz_class& x, unsigned modulus) {
  return static_cast<unsigned>(mpz_fdiv_ui(x.get_mpz_t(), modulus));
}

/// lambda + q/lambda.
unsigned trace_of(unsigned lambda, const mpz_class& q, unsigned modulus) {
  return static_cast<unsigned>((lambda + residue(q, modulus) * n_invmod(lambda, modulus)) % modulus);
}

/// Whether a point of order l rules out a curve that may have this cofactor.
bool forbids(const mpz_class& cofactor, unsigned l, const mpz_class& q) {
  return residue(cofactor, l) != 0 && algebra::power(l, 4) < q;
}

std::variant<Clue, SmallFactor> examine_two(const ShortCurve& curve, const Sieve* sieve,
                                            const Control& control) {
  if (sieve != nullptr && sieve->twos != 0) {
    const unsigned power = 1U << sieve->twos;
    return Clue{{2 * power, {residue(curve.q() + 1 - power, 2 * power)}}};
  }
  const Poly rational = poly::linear_part(curve.cubic(), control);
  if (rational.length() == 1) {
    return Clue{{2, {1}}};
  }
  if (sieve != nullptr &&
      (forbids(sieve->cofactor, 2, curve.q()) || forbids(sieve->twist_cofactor, 2, curve.q()))) {
    return SmallFactor{2, false, poly::split(rational, control).front().index()};
  }
  return Clue{{2, {0}}};
}

/// A point of the curve, or of its twist, in the kernel at one of these roots.
std::optional<SmallFactor> find_point(const ShortCurve& curve, const ModularEquation& phi,
                                      const std::vector<Element>& roots, bool on_twist,
                                      const Control& control) {
  for (const Element& root : roots) {
    if (const std::optional<Isogeny> isogeny = isogeny_at_root(curve, phi, root, control)) {
      const std::vector<Element> xs = poly::roots(isogeny->kernel, control);
      if (!xs.empty() && ((xs[0] * xs[0] + curve.a) * xs[0] + curve.b).is_square() != on_twist) {
        return SmallFactor{phi.level(), on_twist, xs[0].index()};
      }
    }
  }
  return std::nullopt;
}

std::optional<SmallFactor> sift(const ShortCurve& curve, const ModularEquation& phi,
                                const std::vector<Element>& roots, unsigned trace, const Sieve& sieve,
                                const Control& control) {
  const unsigned l = phi.level();
  if (residue(curve.q() + 1 - trace, l) == 0 && forbids(sieve.cofactor, l, curve.q())) {
    return find_point(curve, phi, roots, false, control);
  }
  if (residue(curve.q() + 1 + trace, l) == 0 && forbids(sieve.twist_cofactor, l, curve.q())) {
    return find_point(curve, phi, roots, true, control);
  }
  return std::nullopt;
}

}  // namespace

std::variant<Clue, SmallFactor> examine(const ShortCurve& curve, const ModularEquations& equations,
                                        unsigned l, const Sieve* sieve, const Control& control) {
  if (l == 2) {
    return examine_two(curve, sieve, control);
  }
  if (!has_elkies_formulas(curve.ring(), l)) {
    return Clue{{l, {schoof_residue(curve, l, control)}}};
  }
  const ModularEquation& phi = equations.at(l, control);
  const Poly at_j = phi.at_j(curve.j());
  const Poly frobenius = poly::frobenius(at_j, control);
  const std::vector<Element> roots = poly::split(poly::linear_part(at_j, frobenius), control);
  if (roots.empty()) {
    return Clue{atkin_traces(at_j, frobenius, control)};
  }
  for (const Element& root : roots) {
    if (const std::optional<Isogeny> isogeny = isogeny_at_root(curve, phi, root, control)) {
      const unsigned lambda = eigenvalue(curve, isogeny->kernel, l, control);
      const unsigned trace = trace_of(lambda, curve.q(), l);
      if (const auto point =
              sieve != nullptr ? sift(curve, phi, roots, trace, *sieve, control) : std::nullopt) {
        return *point;
      }
      return Clue{{l, {trace}}, {*isogeny}, lambda};
    }
  }
  return Clue{};
}

Clue lift(const ShortCurve& curve, const ModularEquations& equations, unsigned l, Clue clue,
          const Control& control) {
  const std::size_t steps = clue.chain.size();
  const auto source = [&](std::size_t i) -> const ShortCurve& {
    return i == 0 ? curve : clue.chain[i - 1].image;
  };
  const ShortCurve& last = source(steps);
  if (steps == 0 || last.a.is_zero() || last.b.is_zero()) {
    return clue;
  }
  // The dual of the last isogeny would complete the multiplication by l, which has this image.
  const Element dual_a = source(steps - 1).a * curve.ring()(l).pow(4);
  const Element dual_b = source(steps - 1).b * curve.ring()(l).pow(6);
  const ModularEquation& phi = equations.at(l, control);
  for (const Element& root : poly::roots(phi.at_j(last.j()), control)) {
    const std::optional<Isogeny> next = isogeny_at_root(last, phi, root, control);
    if (!next || (next->image.a == dual_a && next->image.b == dual_b)) {
      continue;
    }
    Poly generators = next->kernel;
    for (std::size_t i = steps; i-- > 0;) {
      generators = pull_back(source(i), clue.chain[i], generators);
    }
    const unsigned order = clue.set.modulus * l;
    const unsigned lambda = eigenvalue_up_to_sign(curve, generators, order, control);
    clue.eigenvalue = lambda % l == clue.eigenvalue % l ? lambda : order - lambda;
    clue.set = {order, {trace_of(clue.eigenvalue, curve.q(), order)}};
    clue.chain.push_back(*next);
    break;
  }
  return clue;
}

}  // namespace hasse::counting
