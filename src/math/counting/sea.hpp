#pragma once

#include "math/counting/counter.hpp"
#include "math/counting/modular_equation.hpp"
#include "math/counting/short_curve.hpp"

namespace hasse::counting {

/// Beyond this, the levels that a count needs take hours to compute.
inline constexpr std::size_t most_sea_bits = 1024;

/// Hears of each clue that a count takes in, in the order of the schedule and from one thread at a time. A
/// later clue of a prime l replaces the earlier, and may be the same.
using ClueObserver = std::function<void(unsigned l, const Clue& clue)>;

/// The trace of Frobenius by the method of Schoof, Elkies and Atkin, for j other than 0 and 1728; or a point
/// that the sieve, if there is one, forbids. The outcome does not depend on the number of threads.
std::variant<mpz_class, SmallFactor> sea_trace(const ShortCurve& curve, const ModularEquations& equations,
                                               const Sieve* sieve, const Control& control,
                                               const ClueObserver& observer = {}, const Clues& known = {});

/// The levels, in order, that every count over a prime field examines unless the sieve ends it earlier.
std::vector<unsigned> certain_levels(const Ring& field, const Sieve& sieve);

}  // namespace hasse::counting
