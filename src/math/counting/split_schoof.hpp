#pragma once

#include <hasse/control.hpp>
#include <hasse/polynomial.hpp>

namespace hasse::counting {

struct SplitResidue {
  Polynomial factor;  ///< Monic, and not constant.
  unsigned trace;
};

/// A step of Schoof's method on many curves at once, with no need to factor G. G is monic over F_p, and its
/// distinct roots, none of them 0 or 1728, each generate F_q. Each root j gives the curve
/// y^2 = x^3 + 3j(1728 - j)x + 2j(1728 - j)^2. Returns a trace modulo l, an odd prime other than p, and the
/// factor of G whose curves have it.
SplitResidue split_schoof_residue(const Polynomial& G, const mpz_class& q, unsigned l,
                                  const Control& control);

}  // namespace hasse::counting
