#pragma once

#include <hasse/count.hpp>

#include "math/counting/clue.hpp"

namespace hasse::counting {

/// Adds to `steps` what a clue of the prime l tells, unless the steps have that already.
void record_clue(std::vector<CountStep>& steps, const ShortCurve& curve, unsigned l, const Clue& clue);

/// Adds a residue of Schoof's method, so that the primes rise.
void record_residue(std::vector<CountStep>& steps, unsigned l, unsigned trace);

}  // namespace hasse::counting
