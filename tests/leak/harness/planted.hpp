#pragma once

// Deliberate leaks. A check that misses one of its own fails.

#include "leak/harness/check.hpp"

namespace hasse::leak::planted {

Subject branch();
/// A branch after four million instructions.
Subject late_branch();
Subject indirect_jump();
Subject address();
Subject division();
/// How often a string instruction repeats: as it is told, and as its data says.
Subject repeat_count();
Subject string_scan();
/// The mask of a load and the indices of a gather, with AVX2 and with AVX-512.
Subject vex_mask();
Subject vex_gather();
Subject evex_mask();
Subject evex_gather();
/// A branch on a secret that was carried over jumps in a vector, a mask and a flag.
Subject across_blocks();
/// Bytes computed from a secret, and not wiped.
Subject stack_residue();
Subject heap_residue();
/// A loop that runs for as long as the secret says.
Subject delay();

}  // namespace hasse::leak::planted
