#pragma once

#include <hasse/control.hpp>

#include "math/counting/short_curve.hpp"

namespace hasse::counting {

/// The trace of Frobenius modulo a prime other than the characteristic, or modulo a power of 2.
unsigned schoof_residue(const ShortCurve& curve, unsigned modulus, const Control& control);

/// Hears of the trace modulo each prime l, in any order and from one thread at a time.
using ResidueObserver = std::function<void(unsigned l, unsigned trace)>;

/// The trace of Frobenius, from its residues modulo enough primes (Schoof 1985).
mpz_class schoof_trace(const ShortCurve& curve, const Control& control, const ResidueObserver& observer = {});

}  // namespace hasse::counting
