// A taint analysis of the ifma code, along every path and without running it. Whatever a function is given in
// a vector or mask, or loads into a vector, counts as secret, constants apart. Taint passes from the inputs
// of an instruction to its outputs, through spills of up to a word, and into and out of direct calls within
// that code. It must never reach what an instruction exposes. Any other load into a general register or a
// mask counts as public: those are left to the traces.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "leak/harness/ifma_code.hpp"
#include "leak/harness/variants.hpp"

namespace hasse::leak {
namespace {

/// A place on the stack: rsp or rbp, and an offset.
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

std::optional<Slot> slot_of(const ZydisDecodedOperand& operand) {
  const bool on_stack = operand.mem.base == ZYDIS_REGISTER_RSP || operand.mem.base == ZYDIS_REGISTER_RBP;
  if (!on_stack || operand.mem.index != ZYDIS_REGISTER_NONE || operand.size > 64 ||
      operand.visibility == ZYDIS_OPERAND_VISIBILITY_HIDDEN) {
    return std::nullopt;
  }
  return Slot(operand.mem.base, operand.mem.disp.value);
}

/// The effect of an instruction that is no jump or call.
void pass(const Instruction& instruction, Taint& taint) {
  const auto accesses = [](const ZydisDecodedOperand& operand, ZydisOperandActions actions) {
    return operand.type == ZYDIS_OPERAND_TYPE_MEMORY && (operand.actions & actions) != 0;
  };
  const bool on_vectors = ((instruction.inputs() | instruction.outputs()) & vector_registers) != 0;
  bool secret = (instruction.inputs() & taint.registers) != 0;
  for (const ZydisDecodedOperand& operand : instruction.operands()) {
    if (accesses(operand, ZYDIS_OPERAND_ACTION_MASK_READ) && operand.mem.base != ZYDIS_REGISTER_RIP) {
      const std::optional<Slot> slot = slot_of(operand);
      secret = secret || on_vectors || (slot && taint.slots.contains(*slot));
    }
  }
  for (const ZydisDecodedOperand& operand : instruction.operands()) {
    const auto slot = accesses(operand, ZYDIS_OPERAND_ACTION_MASK_WRITE) ? slot_of(operand) : std::nullopt;
    if (slot && secret) {
      taint.slots.insert(*slot);
    } else if (slot) {
      taint.slots.erase(*slot);
    }
  }
  const Registers outputs = instruction.outputs();
  taint.registers = secret ? taint.registers | outputs : taint.registers & ~outputs;
}

class Analysis {
 public:
  explicit Analysis(const std::vector<Function>& functions) {
    for (const Function& function : functions) {
      for (std::uintptr_t code = function.begin; code < function.end; code = Instruction(code).next()) {
        owners_[code] = &function;
      }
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
    std::map<std::uintptr_t, Taint> before;
    std::set<std::uintptr_t> pending;
    const auto go_to = [&](std::uintptr_t code, const Taint& taint) {
      const bool is_new = !before.contains(code);
      if (owners_.contains(code) && (before[code].add(taint) || is_new)) {
        pending.insert(code);
      }
    };
    Registers returned = 0;
    for (go_to(entry, {secret}); !pending.empty();) {
      const Instruction instruction(pending.extract(pending.begin()).value());
      Taint taint = before[instruction.address()];
      reached_.insert(instruction.address());
      if ((instruction.exposed() & taint.registers) != 0) {
        leaks_.insert(instruction.address());
      }
      switch (instruction.meta.category) {
        case ZYDIS_CATEGORY_RET:
          returned |= taint.registers;
          continue;
        case ZYDIS_CATEGORY_UNCOND_BR:
          for (const std::uintptr_t code : destinations(instruction)) {
            go_to(code, taint);
          }
          continue;
        case ZYDIS_CATEGORY_COND_BR:
          go_to(instruction.target(), taint);
          break;
        case ZYDIS_CATEGORY_CALL:
          // A compiler may keep a value in any other register, when it knows that the callee leaves it alone.
          taint.registers = (taint.registers & ~(result_registers | status_flags)) |
                            set_of(ZYDIS_REGISTER_ZMM0) |
                            call(instruction.target(), taint.registers & argument_registers);
          break;
        default:
          pass(instruction, taint);
      }
      go_to(instruction.next(), taint);
    }
    return returned;
  }

  /// A jump through a table may go anywhere in its function.
  [[nodiscard]] std::vector<std::uintptr_t> destinations(const Instruction& jump) const {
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
