// Tate, Algorithm for determining the type of a singular fiber in an elliptic pencil, 1975, on a minimal
// model.

#include <hasse/count.hpp>
#include <hasse/rational.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/rational/model.hpp"
#include "math/rational/root_number.hpp"

namespace hasse {
namespace rational {
namespace {

using enum LocalReduction::Type;

bool is_residue(const Integer& x, const Integer& p) {
  return p == 2 ? x % 8 == 1 : fmpz_jacobi((x % p).get(), p.get()) == 1;
}

/// aT^2 + bT + c modulo p, where a is a unit.
struct Quadratic {
  Integer a, b, c;
  const Integer& p;

  [[nodiscard]] Integer discriminant() const { return b * b - 4 * a * c; }
  [[nodiscard]] bool is_square() const { return p.divides(discriminant()); }
  /// For one that is no square.
  [[nodiscard]] bool splits() const { return is_residue(discriminant(), p); }
  [[nodiscard]] Integer double_root() const { return p == 2 ? c % 2 : -b * (2 * a).inverse_mod(p) % p; }
};

/// T^3 + bT^2 + cT + d modulo p.
struct Cubic {
  Integer b, c, d;
  const Integer& p;

  [[nodiscard]] Integer operator()(const Integer& T) const { return ((T + b) * T + c) * T + d; }
  [[nodiscard]] bool is_squarefree() const {
    return !p.divides(c * c * (b * b - 4 * c) + d * (b * (18 * c - 4 * b * b) - 27 * d));
  }
  /// For one that is not squarefree.
  [[nodiscard]] bool is_cube() const { return p.divides(3 * c - b * b); }
  [[nodiscard]] Integer repeated_root() const {
    if (p == 2) {
      return c % 2;
    }
    if (is_cube()) {
      return p == 3 ? -d % 3 : -b * Integer(3).inverse_mod(p) % p;
    }
    return (b * c - 9 * d) * (6 * c - 2 * b * b).inverse_mod(p) % p;
  }
  [[nodiscard]] unsigned root_count() const {
    if (50 < p) {
      const Ring field = Ring::prime_field(p.to_mpz());
      return static_cast<unsigned>(
          Polynomial::from_integers(field, {d.to_mpz(), c.to_mpz(), b.to_mpz(), 1}).roots().size());
    }
    unsigned count = 0;
    for (long T = 0; T < p; ++T) {
      count += p.divides((*this)(T)) ? 1 : 0;
    }
    return count;
  }
};

struct Fibre {
  std::string kodaira;
  unsigned components;
  unsigned tamagawa;
};

/// Moves the cusp to the origin modulo p, and its tangent to y = 0.
void centre(Model& E, const Integer& p) {
  const Integer r = p == 2 ? E.a4 % 2 : p == 3 ? -E.b6() % 3 : -E.b2() * Integer(12).inverse_mod(p) % p;
  const Quadratic ordinate{1, E.a1 * r + E.a3, -Cubic{E.a2, E.a4, E.a6, p}(r), p};
  const Quadratic tangent{1, E.a1, -E.a2 - 3 * r, p};
  E.translate(r, tangent.double_root(), ordinate.double_root());
}

/// Step 7: blows up in y and in x by turns, until a quadratic has distinct roots.
Fibre starred_chain(Model& E, const Integer& p) {
  Integer px = p * p;
  Integer py = px;
  for (unsigned m = 1;; ++m) {
    const Integer constant = E.a6 / (px * py);
    const Quadratic next = m % 2 == 1 ? Quadratic{1, E.a3 / py, -constant, p}
                                      : Quadratic{E.a2 / p, E.a4 / (p * px), constant, p};
    if (!next.is_square()) {
      return {"I" + std::to_string(m) + "*", m + 5, next.splits() ? 4U : 2U};
    }
    if (m % 2 == 1) {
      E.translate(0, 0, py * next.double_root());
      py = py * p;
    } else {
      E.translate(px * next.double_root(), 0, 0);
      px = px * p;
    }
  }
}

Fibre additive_fibre(Model E, const Integer& p) {
  const Integer p2 = p * p;
  const Integer p3 = p2 * p;
  const Integer p4 = p2 * p2;
  centre(E, p);
  if (!p2.divides(E.a6)) {
    return {"II", 1, 1};
  }
  if (!p2.divides(E.a4)) {
    return {"III", 2, 2};
  }
  const Quadratic first{1, E.a3 / p, -E.a6 / p2, p};
  if (!first.is_square()) {
    return {"IV", 3, first.splits() ? 3U : 1U};
  }
  E.translate(0, 0, p * first.double_root());
  const Cubic cubic{E.a2 / p, E.a4 / p2, E.a6 / p3, p};
  if (cubic.is_squarefree()) {
    return {"I0*", 5, 1 + cubic.root_count()};
  }
  E.translate(p * cubic.repeated_root(), 0, 0);
  if (!cubic.is_cube()) {
    return starred_chain(E, p);
  }
  const Quadratic second{1, E.a3 / p2, -E.a6 / p4, p};
  if (!second.is_square()) {
    return {"IV*", 7, second.splits() ? 3U : 1U};
  }
  E.translate(0, 0, p2 * second.double_root());
  if (!p4.divides(E.a4)) {
    return {"III*", 8, 2};
  }
  if ((p3 * p3).divides(E.a6)) {
    fail(ErrorCode::internal, "a minimal model is not minimal at {}", p.to_mpz());
  }
  return {"II*", 9, 1};
}

LocalReduction::Type reduction_type(const MinimalModel& E, const Integer& p) {
  return p.divides(E.c4) ? additive : is_residue(-E.c6, p) ? split_multiplicative : nonsplit_multiplicative;
}

/// p^n divides the discriminant exactly. The exponent of the conductor is Ogg's formula.
LocalReduction local_reduction(const MinimalModel& E, const Integer& p, unsigned n) {
  const LocalReduction::Type type = reduction_type(E, p);
  Fibre fibre = type == additive
                    ? additive_fibre(E.model, p)
                    : Fibre{"I" + std::to_string(n), n, type == split_multiplicative ? n : 2 - n % 2};
  return {p.to_mpz(),
          type,
          std::move(fibre.kodaira),
          n + 1 - fibre.components,
          fibre.tamagawa,
          local_root_number(E, p, type)};
}

/// Adds the fibre at each prime, and returns their part of the conductor.
mpz_class add_fibres(const MinimalModel& E, const std::vector<PrimePower>& primes,
                     std::vector<LocalReduction>& fibres) {
  Integer conductor = 1;
  for (const auto& [p, n] : primes) {
    conductor = conductor * p.pow(fibres.emplace_back(local_reduction(E, p, n)).conductor_exponent);
  }
  return conductor.to_mpz();
}

/// The real place has the root number -1, and a good prime 1.
int root_number(const std::vector<LocalReduction>& fibres) {
  return std::ranges::count(fibres, -1, &LocalReduction::root_number) % 2 == 1 ? 1 : -1;
}

}  // namespace
}  // namespace rational

GlobalReduction global_reduction(const WeierstrassCurve& curve, const Control& control) {
  const rational::MinimalModel minimal = rational::minimal_model(curve, {}, control);
  rational::require_factored(minimal.doubts);
  const rational::Factors factors = rational::factors_of(minimal.discriminant, {}, control);
  rational::require_factored(factors.composites);
  const auto& [a1, a2, a3, a4, a6] = minimal.model;
  GlobalReduction result{.minimal_model = {a1.to_mpz(), a2.to_mpz(), a3.to_mpz(), a4.to_mpz(), a6.to_mpz()},
                         .minimal_discriminant = minimal.discriminant.to_mpz()};
  result.conductor = rational::add_fibres(minimal, factors.primes, result.bad_primes);
  result.semistable = std::ranges::all_of(
      result.bad_primes, [](const LocalReduction& local) { return local.conductor_exponent == 1; });
  result.root_number = rational::root_number(result.bad_primes);
  return result;
}

PartialReduction partial_reduction(const WeierstrassCurve& curve, const FactorOptions& budget,
                                   const Control& control) {
  const rational::MinimalModel minimal = rational::minimal_model(curve, budget, control);
  FactorOptions hinted = budget;
  hinted.hints.push_back(minimal.c4.to_mpz());  // It parts the additive primes from the others.
  hinted.hints.insert(hinted.hints.end(), minimal.doubts.begin(), minimal.doubts.end());
  const rational::Factors factors = rational::factors_of(minimal.discriminant, hinted, control);
  for (const mpz_class& doubt : minimal.doubts) {  // One that has split after all needs the model made again.
    if (std::ranges::find(factors.composites, doubt) == factors.composites.end()) {
      std::ranges::copy(factors.composites, std::back_inserter(hinted.hints));
      for (const rational::PrimePower& prime : factors.primes) {
        hinted.hints.push_back(prime.p.to_mpz());
      }
      return partial_reduction(curve, hinted, control);
    }
  }
  PartialReduction result{.change = rational::change_to(minimal, curve),
                          .minimal = minimal.doubts.empty(),
                          .unfactored = factors.composites};
  if (mpz_class conductor = rational::add_fibres(minimal, factors.primes, result.bad_primes);
      factors.composites.empty()) {
    result.conductor = std::move(conductor);
    result.root_number = rational::root_number(result.bad_primes);
  }
  return result;
}

mpz_class trace_at(const WeierstrassCurve& curve, const mpz_class& p, const Control& control) {
  using enum LocalReduction::Type;
  const Ring field = Ring::prime_field(p);
  const rational::MinimalModel minimal = rational::minimal_model(curve, {.digits = 0, .hints = {p}}, control);
  if (const rational::Integer prime(p); prime.divides(minimal.discriminant)) {
    const LocalReduction::Type type = rational::reduction_type(minimal, prime);
    return type == additive ? 0 : type == split_multiplicative ? 1 : -1;
  }
  return count_points(WeierstrassCurve(minimal.model.over(field)), CountMethod::automatic, control).trace;
}

}  // namespace hasse
