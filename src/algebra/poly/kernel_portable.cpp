#include "algebra/poly/integer_residues.hpp"
#include "algebra/poly/scalar_lane.hpp"
#include "algebra/poly/transform_loops.hpp"

namespace hasse::poly {

constinit const Kernel portable_kernel = make_kernel<IntegerResidues<ScalarLane>>();

}  // namespace hasse::poly
