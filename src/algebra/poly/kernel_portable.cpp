#include "algebra/poly/integer_residues.hpp"
#include "algebra/poly/recovery_loops.hpp"
#include "algebra/poly/scalar_lane.hpp"

namespace hasse::poly {

constinit const Kernel portable_kernel = make_kernel<IntegerResidues<ScalarLane>>();

}  // namespace hasse::poly
