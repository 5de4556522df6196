#pragma once

// Deliberate leaks. A check that misses one of its own fails.

#include "leak/harness/check.hpp"

namespace hasse::leak::planted {

Subject branch();
Subject address();
Subject division();
/// The mask of a load and the indices of a gather, with AVX2 and with AVX-512.
Subject vex_mask();
Subject vex_gather();
Subject evex_mask();
Subject evex_gather();
/// Bytes computed from a secret, and not wiped.
Subject stack_residue();
Subject heap_residue();
/// A loop that runs for as long as the secret says.
Subject delay();

}  // namespace hasse::leak::planted
