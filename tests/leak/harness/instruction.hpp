#pragma once

// The machine instructions of this process: which registers they use, and which they give away.

#include <Zydis/Zydis.h>

#include <array>
#include <cstdint>
#include <span>

namespace hasse::leak {

/// A set of registers, with a bit for each: 16 general registers in the order of their encoding, 32 vectors,
/// 8 masks and 6 status flags. A part of a register stands for all of it.
using Registers = std::uint64_t;

inline constexpr unsigned first_vector = 16;
inline constexpr unsigned first_mask = 48;
inline constexpr unsigned first_flag = 56;
inline constexpr Registers vector_registers = Registers{0xffffffff} << first_vector;
inline constexpr Registers mask_registers = Registers{0xff} << first_mask;
inline constexpr Registers status_flags = Registers{0x3f} << first_flag;

/// Empty for a register of any other kind.
Registers set_of(ZydisRegister name);

template <class T>
T* at_address(std::uintptr_t address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr): it comes from machine code.
}

class Instruction : public ZydisDecodedInstruction {
 public:
  explicit Instruction(std::uintptr_t address);

  [[nodiscard]] std::uintptr_t address() const { return address_; }
  [[nodiscard]] std::uintptr_t next() const { return address_ + length; }
  /// Where a direct jump, branch or call goes; otherwise 0.
  [[nodiscard]] std::uintptr_t target() const;
  /// Those that it names, and then the implicit ones.
  [[nodiscard]] std::span<const ZydisDecodedOperand> operands() const {
    return {operands_.data(), operand_count};
  }

  /// The registers that its results depend on, apart from the addresses of its loads.
  [[nodiscard]] Registers inputs() const;
  /// The registers that take those results. PUSH and POP move the stack pointer by a constant, which is none.
  [[nodiscard]] Registers outputs() const;
  /// The registers that it may show to an observer of caches and time: those that decide where it jumps,
  /// which memory it touches and how often it repeats, and those that it divides.
  [[nodiscard]] Registers exposed() const;

  /// Whether it is a string comparison, which repeats until its data says so.
  [[nodiscard]] bool scans() const {
    return (attributes & (ZYDIS_ATTRIB_HAS_REPE | ZYDIS_ATTRIB_HAS_REPNE)) != 0;
  }

 private:
  /// The register operands with one of these actions.
  [[nodiscard]] Registers operands_that(ZydisOperandActions actions) const;
  [[nodiscard]] Registers mask_of_access() const;
  [[nodiscard]] bool cancels_itself() const;

  std::uintptr_t address_;
  std::array<ZydisDecodedOperand, ZYDIS_MAX_OPERAND_COUNT> operands_;
};

}  // namespace hasse::leak
