#pragma once

#include <hasse/control.hpp>
#include <hasse/weierstrass.hpp>

#include <vector>

namespace hasse::rational {

/// What the 2-descent shows of one curve.
struct Descent {
  unsigned selmer_rank;
  unsigned two_torsion_rank;
  unsigned upper;  ///< The bound on the rank, after the Cassels-Tate pairing.
  bool assumes_grh;
  std::vector<CurvePoint> points;  ///< New ones, from the coverings.
};

/// The descent on an equation with integer coefficients. `primes` are 2 and those of its discriminant,
/// rising. The `known` points are independent, and the work ends once there are as many as the bound allows.
/// The coverings are searched up to `height`. Throws ErrorCode::gave_up when the Selmer group is out of
/// reach.
Descent descend(const WeierstrassCurve& curve, const std::vector<mpz_class>& primes,
                const std::vector<CurvePoint>& known, long height, const Control& control);

}  // namespace hasse::rational
