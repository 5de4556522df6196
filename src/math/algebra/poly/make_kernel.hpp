#pragma once

#include "math/algebra/poly/graeffe_loops.hpp"

namespace hasse::poly {

/// All the loops, on one arithmetic modulo the transform primes.
template <class Mod>
constexpr Kernel make_kernel(decltype(Kernel::powers_in_lanes) powers_in_lanes = nullptr) noexcept {
  using Loops = CoefficientLoops<typename Mod::Lane>;
  return {.granule = TransformLoops<Mod>::granule,
          .floating = Mod::floating,
          .add = Loops::template add<false>,
          .subtract = Loops::template add<true>,
          .sum_products = Loops::template sum_terms<false>,
          .sum_multiples = Loops::template sum_terms<true>,
          .transform = TransformLoops<Mod>::transform,
          .multiply = TransformLoops<Mod>::multiply,
          .recover = RecoveryLoops<Mod>::recover,
          .set_matrix_row = RecoveryLoops<Mod>::set_matrix_row,
          .fold = RecoveryLoops<Mod>::fold,
          .read = GraeffeLoops<Mod>::read,
          .graeffe = GraeffeLoops<Mod>::graeffe,
          .double_index = GraeffeLoops<Mod>::double_index,
          .powers_in_lanes = powers_in_lanes};
}

}  // namespace hasse::poly
