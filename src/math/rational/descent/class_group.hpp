#pragma once

// Which prime ideals generate the class group of a cubic field.

#include <hasse/control.hpp>

#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// A bound such that, under GRH, the ideals of degree 1 with norms up to it generate the class group.
std::uint32_t generating_bound(const CubicOrder& order);

/// Whether it is proved, with no hypothesis, that the ideals of degree 1 with norms up to `bound` generate
/// the class group together with the denominator of t. It is tried for discriminants up to 10^12.
bool is_proved_to_generate(const CubicOrder& order, std::uint32_t bound, const Control& control);

}  // namespace hasse::rational
