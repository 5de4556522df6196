// A taint analysis of the ifma code, along every path and without running it. Whatever a function is given in
// a vector or mask, or loads into a vector, counts as secret, constants apart. Taint passes from the inputs
// of an instruction to its outputs, through spills, and into and out of direct calls within that code. It
// must never reach what an instruction exposes. A mask or a single word that is moved in from any other
// memory counts as public: those are left to the traces.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "leak/harness/ifma_code.hpp"
#include "leak/harness/variants.hpp"

namespace hasse::leak {
namespace {

/// A word on the stack: rsp or rbp, and an offset.
using Slot = std::pair<ZydisRegister, std::int64_t>;

struct Taint {
  Registers registers = 0;
  std::set<Slot> slots;

  /// Returns whether that was news.
  bool add(const Taint& more) {
    const std::pair before(registers, slots.size());
    registers |= more.registers;
    slots.insert(more.slots.begin(), more.slots.end());
    return before != std::pair(registers, slots.size());
  }
};

bool accesses(const ZydisDecodedOperand& operand, ZydisOperandActions actions) {
  return operand.type == ZYDIS_OPERAND_TYPE_MEMORY && (operand.actions & actions) != 0;
}

/// The words that an operand covers, if it names a fixed place on the stack.
std::vector<Slot> slots_of(const ZydisDecodedOperand& operand) {
  std::vector<Slot> slots;
  if ((operand.mem.base == ZYDIS_REGISTER_RSP || operand.mem.base == ZYDIS_REGISTER_RBP) &&
      operand.mem.index == ZYDIS_REGISTER_NONE && operand.visibility != ZYDIS_OPERAND_VISIBILITY_HIDDEN) {
    for (int byte = 0; 8 * byte < operand.size; byte += 8) {
      slots.emplace_back(operand.mem.base, operand.mem.disp.value + byte);
    }
  }
  return slots;
}

/// The words that a function writes below every address that it takes in its frame. No pointer reaches them,
/// so what is loaded from one is what was last seen stored there.
std::set<Slot> private_slots(const std::vector<Instruction>& instructions) {
  std::set<Slot> slots;
  std::int64_t lowest_taken = INT64_MAX;
  for (const Instruction& instruction : instructions) {
    if (instruction.mnemonic == ZYDIS_MNEMONIC_MOV && instruction.inputs() == set_of(ZYDIS_REGISTER_RSP) &&
        instruction.outputs() != set_of(ZYDIS_REGISTER_RBP)) {
      lowest_taken = std::min<std::int64_t>(lowest_taken, 0);
    }
    for (const ZydisDecodedOperand& operand : instruction.operands()) {
      if (operand.type != ZYDIS_OPERAND_TYPE_MEMORY || operand.mem.base != ZYDIS_REGISTER_RSP) {
        continue;
      }
      if (instruction.mnemonic == ZYDIS_MNEMONIC_LEA || operand.mem.index != ZYDIS_REGISTER_NONE) {
        lowest_taken = std::min<std::int64_t>(lowest_taken, operand.mem.disp.value);
      } else if (accesses(operand, ZYDIS_OPERAND_ACTION_MASK_WRITE)) {
        std::ranges::copy(slots_of(operand), std::inserter(slots, slots.end()));
      }
    }
  }
  std::erase_if(slots, [&](const Slot& slot) { return slot.second >= lowest_taken; });
  return slots;
}

/// The effect of an instruction that is no jump or call.
void pass(const Instruction& instruction, const std::set<Slot>& private_slots, Taint& taint) {
  const auto is_private = [&](const std::vector<Slot>& slots) {
    return !slots.empty() && std::ranges::all_of(slots, [&](Slot s) { return private_slots.contains(s); });
  };
  // GCC may keep a length in a vector register.
  const bool moves_word =
      instruction.mnemonic == ZYDIS_MNEMONIC_VMOVQ || instruction.mnemonic == ZYDIS_MNEMONIC_VMOVD;
  const bool on_vectors = ((instruction.inputs() | instruction.outputs()) & vector_registers) != 0;
  bool secret = (instruction.inputs() & taint.registers) != 0;
  for (const ZydisDecodedOperand& operand : instruction.operands()) {
    if (accesses(operand, ZYDIS_OPERAND_ACTION_MASK_READ) && operand.mem.base != ZYDIS_REGISTER_RIP) {
      const std::vector<Slot> slots = slots_of(operand);
      secret = secret || (on_vectors && !moves_word && !is_private(slots)) ||
               std::ranges::any_of(slots, [&](Slot slot) { return taint.slots.contains(slot); });
    }
  }
  for (const ZydisDecodedOperand& operand : instruction.operands()) {
    if (accesses(operand, ZYDIS_OPERAND_ACTION_MASK_WRITE)) {
      // A wide store elsewhere may be the copy of an object with public members.
      const std::vector<Slot> slots = slots_of(operand);
      for (const Slot& slot : slots) {
        if (secret && (slots.size() == 1 || is_private(slots))) {
          taint.slots.insert(slot);
        } else if (!accesses(operand, ZYDIS_OPERAND_ACTION_CONDWRITE)) {
          taint.slots.erase(slot);
        }
      }
    }
  }
  const Registers outputs = instruction.outputs();
  taint.registers = secret ? taint.registers | outputs : taint.registers & ~outputs;
}

class Analysis {
 public:
  explicit Analysis(const std::vector<Function>& functions) {
    for (const Function& function : functions) {
      const std::vector<Instruction> instructions = function.instructions();
      for (const Instruction& instruction : instructions) {
        owners_[instruction.address()] = &function;
      }
      private_slots_[&function] = private_slots(instructions);
    }
  }

  /// The addresses of the instructions that expose a secret.
  [[nodiscard]] const std::set<std::uintptr_t>& leaks() const { return leaks_; }
  [[nodiscard]] const Function& owner(std::uintptr_t code) const { return *owners_.at(code); }
  [[nodiscard]] std::size_t instructions_reached() const { return reached_.size(); }

  /// Follows a call with these secret general registers, and returns the secret ones among its results.
  Registers call(std::uintptr_t entry, Registers arguments) {
    const auto [known, is_new] = results_.try_emplace({entry, arguments}, 0);
    if (is_new) {
      known->second = explore(entry, arguments | vector_registers | mask_registers) & result_registers;
    }
    return known->second;
  }

 private:
  static constexpr Registers result_registers = 0x0005;    // rax and rdx.
  static constexpr Registers argument_registers = 0x03c6;  // rdi, rsi, rdx, rcx, r8 and r9.

  /// Returns what is secret at any return.
  Registers explore(std::uintptr_t entry, Registers secret) {
    std::map<std::uintptr_t, Taint> before{{entry, {secret}}};
    Registers returned = 0;
    for (std::set<std::uintptr_t> pending{entry}; !pending.empty();) {
      const std::uintptr_t start = pending.extract(pending.begin()).value();
      Taint taint = before[start];
      const std::optional<Instruction> jump = run_to_jump(start, taint);
      if (!jump) {
        continue;
      }
      returned |= jump->meta.category == ZYDIS_CATEGORY_RET ? taint.registers : 0;
      for (const std::uintptr_t code : destinations(*jump)) {
        const auto [known, is_new] = before.try_emplace(code);
        if (known->second.add(taint) || is_new) {
          pending.insert(code);
        }
      }
    }
    return returned;
  }

  /// Passes the taint on as far as a jump, branch or return. There is none if the ifma code ends first.
  std::optional<Instruction> run_to_jump(std::uintptr_t code, Taint& taint) {
    while (owners_.contains(code)) {
      const Instruction instruction(code);
      reached_.insert(code);
      if ((instruction.exposed() & taint.registers) != 0) {
        leaks_.insert(code);
      }
      if (instruction.meta.category == ZYDIS_CATEGORY_CALL) {
        // A compiler may keep a value in any other register, when it knows that the callee leaves it alone.
        taint.registers = (taint.registers & ~(result_registers | status_flags)) |
                          set_of(ZYDIS_REGISTER_ZMM0) |
                          call(instruction.target(), taint.registers & argument_registers);
      } else if (instruction.meta.branch_type != ZYDIS_BRANCH_TYPE_NONE) {
        return instruction;
      } else {
        pass(instruction, private_slots_[&owner(code)], taint);
      }
      code = instruction.next();
    }
    return std::nullopt;
  }

  /// A jump through a table may go anywhere in its function.
  [[nodiscard]] std::vector<std::uintptr_t> destinations(const Instruction& jump) const {
    if (jump.meta.category == ZYDIS_CATEGORY_RET) {
      return {};
    }
    if (jump.meta.category == ZYDIS_CATEGORY_COND_BR) {
      return {jump.target(), jump.next()};
    }
    if (jump.target() != 0) {
      return {jump.target()};
    }
    std::vector<std::uintptr_t> all;
    for (const Instruction& instruction : owner(jump.address()).instructions()) {
      all.push_back(instruction.address());
    }
    return all;
  }

  std::map<std::uintptr_t, const Function*> owners_;
  std::map<const Function*, std::set<Slot>> private_slots_;
  std::map<std::pair<std::uintptr_t, Registers>, Registers> results_;
  std::set<std::uintptr_t> leaks_;
  std::set<std::uintptr_t> reached_;
};

}  // namespace

bool check_flows(const IfmaCode& code) {
  bool caught = true;
  for (const Function& function : code.planted) {
    if (function.name.starts_with("planted_leak_")) {
      Analysis analysis(code.planted);
      analysis.call(function.begin, 0);
      fmt::print("{} {}\n", analysis.leaks().empty() ? "MISSED" : "caught", function.name);
      caught = caught && !analysis.leaks().empty();
    }
  }
  Analysis analysis(code.library);
  for (const Function& function : code.library) {
    if (!function.is_vartime()) {
      analysis.call(function.begin, 0);
    }
  }
  for (const std::uintptr_t leak : analysis.leaks()) {
    fmt::print("LEAKS  {} at {}, in {}\n", ZydisMnemonicGetString(Instruction(leak).mnemonic), locate(leak),
               analysis.owner(leak).name);
  }
  fmt::print("{} of {} instructions expose what came from a vector\n", analysis.leaks().size(),
             analysis.instructions_reached());
  return caught && analysis.instructions_reached() > 0 && analysis.leaks().empty();
}

}  // namespace hasse::leak
