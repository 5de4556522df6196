#pragma once

#include <hasse/rational.hpp>

#include "math/rational/model.hpp"

namespace hasse::rational {

/// The local root number at a bad prime, 1 or -1.
int local_root_number(const MinimalModel& E, const Integer& p, LocalReduction::Type type);

}  // namespace hasse::rational
