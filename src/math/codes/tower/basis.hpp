#pragma once

#include "math/codes/decoders/voting.hpp"

namespace hasse::codes {

/// The functions on a level of the tower whose only pole is that of x_1. They are a free module over F_q[x_1]
/// of rank N = r^(level-1), which is also the pole order of x_1. This is a basis with pole orders distinct
/// modulo N, by its values at the tower_points(). The field has r^2 elements.
std::vector<OrderedWord> tower_basis(const Field& field, std::uint32_t r, unsigned level,
                                     const Control& control);

}  // namespace hasse::codes
