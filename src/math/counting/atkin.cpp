#include "math/counting/atkin.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/quotient.hpp"

namespace hasse::counting {
namespace {

using poly::Poly;

/// A set of more traces than this seldom enters the final search, and is not worth the compositions.
constexpr std::size_t largest_useful_set = 24;

/// The least r with X^(q^r) = X, by baby steps and giant steps; 0 when there is none up to `bound`.
/// It means nothing when the modulus has a repeated root.
unsigned frobenius_order(const Poly& modulus, const Poly& frobenius, unsigned bound, const Control& control) {
  poly::Quotient ring(modulus, control);
  const auto step = static_cast<unsigned>(std::ceil(std::sqrt(bound)));
  std::vector<Poly> babies{ring.x()};
  Poly giant = frobenius;
  for (const poly::Substitution once(ring, frobenius, step - 1); babies.size() < step;) {
    babies.push_back(std::exchange(giant, once(giant)));
    if (giant == babies[0]) {
      return static_cast<unsigned>(babies.size());
    }
  }
  if (step < bound) {
    const poly::Substitution stride(ring, giant, (bound - 1) / step);
    for (unsigned r = 2 * step; r - step < bound; r += step) {
      giant = stride(giant);
      if (const auto met = std::find(babies.begin(), babies.end(), giant); met != babies.end()) {
        return r - static_cast<unsigned>(met - babies.begin());
      }
    }
  }
  return 0;
}

}  // namespace

unsigned projective_order(unsigned t, unsigned q, unsigned l) {
  unsigned r = 1;
  for (unsigned before = 0, u = 1; u != 0; ++r) {
    before = std::exchange(u, (t * u + (l - q) * before) % l);
  }
  return r;
}

/// Unless it has a repeated root, all factors of the polynomial have one degree: the projective order of
/// Frobenius.
TraceSet atkin_traces(const Poly& phi, const Poly& frobenius, const Control& control) {
  const auto l = static_cast<unsigned>(phi.length() - 2);
  const auto q = static_cast<unsigned>(mpz_fdiv_ui(phi.field().ring().size().get_mpz_t(), l));
  std::map<unsigned, std::vector<unsigned>> by_order;
  for (unsigned t = 0; t < l; ++t) {
    if (n_jacobi((t * t + 4 * (l - q)) % l, l) == -1) {
      by_order[projective_order(t, q, l)].push_back(t);
    }
  }
  unsigned bound = 0;  // The greatest order needs no test.
  for (const auto& [order, traces] : by_order) {
    if (order != by_order.rbegin()->first && traces.size() <= largest_useful_set) {
      bound = order;
    }
  }
  const unsigned found = bound == 0 ? 0 : frobenius_order(phi, frobenius, bound, control);
  TraceSet all{l, {}};
  TraceSet narrowed{l, {}};
  for (const auto& [order, traces] : by_order) {
    all.traces.insert(all.traces.end(), traces.begin(), traces.end());
    if (found != 0 ? order == found : order > bound) {
      narrowed.traces.insert(narrowed.traces.end(), traces.begin(), traces.end());
    }
  }
  const bool useful = bound != 0 && narrowed.traces.size() <= largest_useful_set;
  return useful && poly::gcd(phi, poly::derivative(phi)).length() == 1 ? narrowed : all;
}

}  // namespace hasse::counting
