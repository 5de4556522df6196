#pragma once

// What one small prime l tells about the trace of Frobenius.

#include "math/counting/counter.hpp"
#include "math/counting/elkies.hpp"
#include "math/counting/trace_set.hpp"

namespace hasse::counting {

/// The trace modulo an Elkies prime, or the set of its possible values modulo an Atkin prime.
struct Clue {
  TraceSet set;  ///< Modulo a power of l; modulo 1 when nothing was learnt.
  /// For an Elkies prime, isogenies of degree l whose composite is cyclic, and the eigenvalue on its kernel.
  std::vector<Isogeny> chain;
  unsigned eigenvalue = 0;
};

/// The clue modulo l, or a point of order l if the sieve forbids that. For j other than 0 and 1728, and l
/// other than the characteristic. Only prime fields have sieves.
std::variant<Clue, SmallFactor> examine(const ShortCurve& curve, const ModularEquations& equations,
                                        unsigned l, const Sieve* sieve, const Control& control);

/// The same for each of several curves over one field.
std::vector<std::variant<Clue, SmallFactor>> examine_together(std::span<const ShortCurve> curves,
                                                              const ModularEquations& equations, unsigned l,
                                                              const Sieve* sieve, const Control& control);

/// Tries to extend a clue modulo a power of l to the next power, by one more isogeny (Couveignes and Morain
/// 1994). Returns the same clue when there is none.
Clue lift(const ShortCurve& curve, const ModularEquations& equations, unsigned l, Clue clue,
          const Control& control);

}  // namespace hasse::counting
