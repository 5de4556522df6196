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

/// The clue modulo l where it takes no power of x, which is so for all curves of a field or for none.
std::optional<Clue> direct_clue(const ShortCurve& curve, unsigned l, const Sieve* sieve,
                                const Control& control) {
  if (l == 2 && sieve != nullptr && sieve->twos != 0) {
    const unsigned power = 1U << sieve->twos;
    return Clue{{2 * power, {residue(curve.q() + 1 - power, 2 * power)}}};
  }
  if (l != 2 && !has_elkies_formulas(curve.ring(), l)) {
    return Clue{{l, {schoof_residue(curve, l, control)}}};
  }
  return std::nullopt;
}

/// `frobenius` is x^q modulo the cubic.
std::variant<Clue, SmallFactor> examine_two(const ShortCurve& curve, const Poly& frobenius,
                                            const Sieve* sieve, const Control& control) {
  const Poly rational = poly::linear_part(curve.cubic(), frobenius);
  if (rational.length() == 1) {
    return Clue{{2, {1}}};
  }
  if (sieve != nullptr &&
      (forbids(sieve->cofactor, 2, curve.q()) || forbids(sieve->twist_cofactor, 2, curve.q()))) {
    return SmallFactor{2, false, poly::split(rational, control).front().index()};
  }
  return Clue{{2, {0}}};
}

/// The least root of a kernel polynomial that splits. One root gives the others, as the multiples of the
/// point (dx, d^2) on the twist by d = x^3 + ax + b.
SmallFactor least_point(const ShortCurve& curve, const Poly& kernel, unsigned l, const Control& control) {
  const Element x = poly::some_root(kernel, control);
  const Element d = (x * x + curve.a) * x + curve.b;
  const Element inverse = d.inverse();
  const WeierstrassCurve twist(curve.a * d * d, curve.b * d * d * d);
  const CurvePoint P(d * x, d * d);
  Element least = x;
  CurvePoint multiple = P;
  for (unsigned k = 2; 2 * k < l; ++k) {
    multiple = twist.add(multiple, P);
    least = std::min(least, multiple.x() * inverse);
  }
  return {l, !d.is_square(), least.index()};
}

/// The eigenvalue that the sieve forbids and Frobenius has: 1 for a point of the curve, and -1 for one of its
/// twist.
std::optional<unsigned> forbidden_eigenvalue(const mpz_class& q, unsigned l, unsigned trace,
                                             const Sieve& sieve) {
  if (residue(q + 1 - trace, l) == 0 && forbids(sieve.cofactor, l, q)) {
    return 1;
  }
  if (residue(q + 1 + trace, l) == 0 && forbids(sieve.twist_cofactor, l, q)) {
    return l - 1;
  }
  return std::nullopt;
}

/// `frobenius` is X^q modulo Phi(X, j).
std::variant<Clue, SmallFactor> examine_odd(const ShortCurve& curve, const ModularEquation& phi,
                                            const Poly& at_j, const Poly& frobenius, const Sieve* sieve,
                                            const Control& control) {
  const unsigned l = phi.level();
  const std::vector<Element> roots = poly::split(poly::linear_part(at_j, frobenius), control);
  if (roots.empty()) {
    return Clue{atkin_traces(at_j, frobenius, control)};
  }
  auto root = roots.begin();
  const auto next_isogeny = [&] {
    while (root != roots.end()) {
      if (std::optional<Isogeny> isogeny = isogeny_at_root(curve, phi, *root++, control)) {
        return isogeny;
      }
    }
    return std::optional<Isogeny>();
  };
  const std::optional<Isogeny> first = next_isogeny();
  if (!first) {
    return Clue{};
  }
  const unsigned lambda = eigenvalue(curve, first->kernel, l, control);
  const unsigned trace = trace_of(lambda, curve.q(), l);
  if (const auto forbidden =
          sieve != nullptr ? forbidden_eigenvalue(curve.q(), l, trace, *sieve) : std::nullopt) {
    if (lambda == *forbidden) {
      return least_point(curve, first->kernel, l, control);
    }
    // The eigenvalues differ, so there is just one other rational kernel.
    while (const std::optional<Isogeny> other = next_isogeny()) {
      if (other->kernel != first->kernel) {
        return least_point(curve, other->kernel, l, control);
      }
    }
  }
  return Clue{{l, {trace}}, {*first}, lambda};
}

}  // namespace

std::variant<Clue, SmallFactor> examine(const ShortCurve& curve, const ModularEquations& equations,
                                        unsigned l, const Sieve* sieve, const Control& control) {
  return std::move(examine_together({&curve, 1}, equations, l, sieve, control)[0]);
}

std::vector<std::variant<Clue, SmallFactor>> examine_together(std::span<const ShortCurve> curves,
                                                              const ModularEquations& equations, unsigned l,
                                                              const Sieve* sieve, const Control& control) {
  std::vector<std::variant<Clue, SmallFactor>> all;
  std::vector<Poly> moduli;
  for (const ShortCurve& curve : curves) {
    if (std::optional<Clue> clue = direct_clue(curve, l, sieve, control)) {
      all.emplace_back(*std::move(clue));
    } else {
      moduli.push_back(l == 2 ? curve.cubic() : equations.at(l, control).at_j(curve.j()));
    }
  }
  if (moduli.empty()) {
    return all;
  }
  const std::vector<Poly> powers = poly::powers_of_x(moduli, curves[0].q(), control);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    all.push_back(
        l == 2 ? examine_two(curves[i], powers[i], sieve, control)
               : examine_odd(curves[i], equations.at(l, control), moduli[i], powers[i], sieve, control));
  }
  return all;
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
