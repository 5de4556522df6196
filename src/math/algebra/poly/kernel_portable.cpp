#include "math/algebra/poly/integer_residues.hpp"
#include "math/algebra/poly/make_kernel.hpp"
#include "math/algebra/poly/scalar_lane.hpp"

namespace hasse::poly {

constinit const Kernel portable_kernel = make_kernel<IntegerResidues<ScalarLane>>();

}  // namespace hasse::poly
