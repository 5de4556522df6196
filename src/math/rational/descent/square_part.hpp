#pragma once

#include "math/rational/descent/relations.hpp"

namespace hasse::rational {

/// A small number that differs by a square from the product of the chosen relations, which may be thousands.
Number without_square_part(const CubicOrder& order, const std::vector<PrimeIdeal>& base,
                           const std::vector<Relation>& relations, const Bits& choice);

}  // namespace hasse::rational
