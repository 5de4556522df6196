// Steps through the work of each variant, and compares the footprints of its blocks with the first's.
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/backend.hpp"
#include "leak/harness/instruction.hpp"
#include "leak/harness/planted.hpp"
#include "leak/harness/stepper.hpp"
#include "leak/harness/variants.hpp"

namespace hasse::leak {
namespace {

/// As much of a Footprint as is kept.
struct Step {
  std::uint32_t code;
  std::uint32_t data;
};

struct Outcome {
  std::size_t instructions;  ///< Those of variant 0, or those before the variants part.
  std::uintptr_t parting;    ///< The block in which they part, or 0.
  bool by_branch;
  bool too_long;
};

struct Record {
  Outcome outcome;
  std::array<Step, 1 << 27> steps;
};

Record& record() {
  static Record& shared = shared_object<Record>();
  return shared;
}

/// Every trace ends with the same return, so one that is the start of another is equal to it.
void follow_variant(unsigned variant, Work& work) {
  Outcome& outcome = record().outcome;
  if (outcome.parting != 0 || outcome.too_long) {
    return;
  }
  std::span<Step> steps = record().steps;
  std::uintptr_t previous = 0;
  outcome.instructions = 0;
  step_through(work, [&](const Footprint& footprint) {
    const Step now{static_cast<std::uint32_t>(footprint.code),
                   static_cast<std::uint32_t>(footprint.data >> 32)};
    if (steps.empty()) {
      outcome.too_long = true;
      _exit(0);
    }
    if (variant == 0) {
      steps[0] = now;
    } else if (now.code != steps[0].code || now.data != steps[0].data) {
      outcome.by_branch = now.code != steps[0].code;
      outcome.parting = outcome.by_branch ? previous : footprint.code;
      _exit(0);
    }
    steps = steps.subspan(1);
    previous = footprint.code;
    outcome.instructions += footprint.instructions;
  });
}

Verdict examine(const Subject& subject) {
  const Outcome& outcome = record().outcome = {};
  for_each_variant(subject, follow_variant);
  if (outcome.too_long) {
    throw std::runtime_error(fmt::format("{} is too long to trace", subject.name));
  }
  if (outcome.parting != 0) {
    return {true, fmt::format("after {} instructions, the block at {} differs in {}", outcome.instructions,
                              locate(outcome.parting),
                              outcome.by_branch ? "where it goes" : "an address, mask, count or dividend")};
  }
  return {false, fmt::format("all {} instructions agree", outcome.instructions)};
}

/// The C library and OpenSSL use vectors whatever our back end, but not these.
base::Backend backend_of(ZydisMnemonic mnemonic) {
  const bool ifma = mnemonic == ZYDIS_MNEMONIC_VPMADD52LUQ || mnemonic == ZYDIS_MNEMONIC_VGF2P8AFFINEQB;
  return ifma                              ? base::Backend::ifma
         : mnemonic == ZYDIS_MNEMONIC_ADOX ? base::Backend::adx
                                           : base::Backend::portable;
}

}  // namespace

Check trace() {
  share_blocks();
  Check check{examine,
              {planted::branch(), planted::late_branch(), planted::indirect_jump(), planted::address(),
               planted::division(), planted::repeat_count(), planted::string_scan()}};
  if (base::backend() >= base::Backend::adx) {
    check.planted.insert(check.planted.end(), {planted::vex_mask(), planted::vex_gather()});
  }
  if (base::backend() == base::Backend::ifma) {
    check.planted.insert(check.planted.end(),
                         {planted::evex_mask(), planted::evex_gather(), planted::across_blocks()});
  }
  return check;
}

void require_backend_was_traced() {
  base::Backend highest = base::Backend::portable;
  for (const std::uintptr_t code : instructions_run()) {
    highest = std::max(highest, backend_of(Instruction(code).mnemonic));
  }
  if (highest != base::backend()) {
    throw std::runtime_error(fmt::format("the instructions traced were those of {}", name(highest)));
  }
}

}  // namespace hasse::leak
