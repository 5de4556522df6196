#pragma once

// Q_p modulo squares, and points over Q_p. The reals are p = 0.

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <vector>

#include "math/algebra/integers.hpp"
#include "math/rational/descent/binary_form.hpp"

namespace hasse::rational {

inline unsigned class_count(const mpz_class& p) { return p == 0 ? 2 : p == 2 ? 8 : 4; }
/// The class of x, which is not 0, as a vector over F_2. Bit 0 is the valuation, or the sign.
unsigned square_class(const mpz_class& x, const mpz_class& p);
/// Whether the Hilbert symbol of two classes is -1.
bool hilbert_symbol(unsigned x, unsigned y, const mpz_class& p);

/// Random pairs at which a squarefree quartic is a square in Q_p, and is not 0. They are drawn at every
/// distance from each root, so that every part of the curve comes up often, however large p is.
class LocalPoints {
 public:
  LocalPoints(BinaryForm quartic, const mpz_class& p);
  /// Throws ErrorCode::internal after 2^18 draws in all, since there is then no such pair.
  Pair next(const Control& control);

 private:
  void add_discs(const Lattice& disc, unsigned depth);
  void add_intervals();

  BinaryForm quartic_;
  mpz_class p_;
  std::vector<Lattice> discs_;  ///< Each stands for its pairs with the coordinates (t, 1).
  algebra::Rng rng_;
  unsigned draws_ = 0;
};

}  // namespace hasse::rational
