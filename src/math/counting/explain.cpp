// The steps of Schoof's method and of SEA, as a caller sees them.

#include "math/counting/explain.hpp"

#include <algorithm>

#include "math/counting/atkin.hpp"

namespace hasse::counting {
namespace {

using enum CountStep::Kind;

/// The one degree of the factors of Phi_l(X, j) that these traces stand for, or 0 if there are several.
unsigned factor_degree(const TraceSet& set, const mpz_class& q) {
  const auto degree = [&](unsigned t) {
    return projective_order(t, static_cast<unsigned>(mpz_fdiv_ui(q.get_mpz_t(), set.modulus)), set.modulus);
  };
  const unsigned first = degree(set.traces.front());
  return std::ranges::all_of(set.traces, [&](unsigned t) { return degree(t) == first; }) ? first : 0;
}

}  // namespace

void record_clue(std::vector<CountStep>& steps, const ShortCurve& curve, unsigned l, const Clue& clue) {
  CountStep step{schoof, l, clue.set.modulus, clue.set.traces};
  std::ranges::sort(step.traces);
  const auto earlier =
      std::find_if(steps.rbegin(), steps.rend(), [l](const auto& s) { return s.prime == l; });
  const bool is_first = earlier == steps.rend();
  if (!is_first && earlier->modulus == step.modulus && earlier->traces == step.traces) {
    return;
  }
  if (!clue.chain.empty()) {
    step.kind = is_first ? elkies : cycle;
    step.eigenvalue = clue.eigenvalue;
    step.image = clue.chain.back().image.equation();
    step.kernel = Polynomial(curve.ring(), clue.chain.back().kernel.elements());
  } else if (step.modulus <= 2) {
    step.kind = step.modulus == 2 ? parity : skipped;
  } else if (is_first && has_elkies_formulas(curve.ring(), l)) {
    step.kind = atkin;
    step.factor_degree = factor_degree(clue.set, curve.q());
  }
  steps.push_back(std::move(step));
}

void record_residue(std::vector<CountStep>& steps, unsigned l, unsigned trace) {
  steps.insert(std::ranges::lower_bound(steps, l, {}, &CountStep::prime),
               {l == 2 ? parity : schoof, l, l, {trace}});
}

}  // namespace hasse::counting
