#pragma once

// Runs code of this process a block at a time, from copies that hand control back at their end. A block stops
// at a jump, or before an instruction that exposes a register which the block has changed. So the registers
// at its start decide all that it shows.

#include <cstdint>
#include <set>

#include "leak/operation.hpp"

namespace hasse::leak {

/// What one run of a block may show to an observer of caches and time.
struct Footprint {
  std::uintptr_t code;
  std::uint64_t data;  ///< A hash of the registers that its instructions expose.
  std::size_t instructions;
};

/// Makes the processes that are forked from here on share their blocks with this one, one at a time.
void share_blocks();

/// Runs the work, which may not start a thread or throw, and reports each block after it has run. The work
/// may then be inside malloc or hold a lock, so `report` may not call the C library and return.
void step_through(const Work& work, const std::function<void(const Footprint&)>& report);

/// The address of each instruction in the blocks so far.
std::set<std::uintptr_t> instructions_run();

}  // namespace hasse::leak
