#include "leak/harness/instruction.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "leak/harness/variants.hpp"

namespace hasse::leak {
namespace {

Registers set_of_flags(ZydisAccessedFlagsMask flags) {
  Registers set = 0;
  unsigned bit = first_flag;
  for (const ZydisAccessedFlagsMask flag : {ZYDIS_CPUFLAG_CF, ZYDIS_CPUFLAG_PF, ZYDIS_CPUFLAG_AF,
                                            ZYDIS_CPUFLAG_ZF, ZYDIS_CPUFLAG_SF, ZYDIS_CPUFLAG_OF}) {
    set |= Registers{(flags & flag) != 0} << bit++;
  }
  return set;
}

Registers address_of(const ZydisDecodedOperand& operand) {
  return set_of(operand.mem.base) | set_of(operand.mem.index);
}

}  // namespace

Registers set_of(ZydisRegister name) {
  if (name >= ZYDIS_REGISTER_K0 && name <= ZYDIS_REGISTER_K7) {
    return Registers{1} << (first_mask + name - ZYDIS_REGISTER_K0);
  }
  const ZydisRegister whole = ZydisRegisterGetLargestEnclosing(ZYDIS_MACHINE_MODE_LONG_64, name);
  switch (ZydisRegisterGetClass(whole)) {
    case ZYDIS_REGCLASS_GPR64:
      return Registers{1} << (whole - ZYDIS_REGISTER_RAX);
    case ZYDIS_REGCLASS_ZMM:
      return Registers{1} << (first_vector + whole - ZYDIS_REGISTER_ZMM0);
    default:
      return 0;
  }
}

Instruction::Instruction(std::uintptr_t address) : address_(address) {
  ZydisDecoder decoder;
  ZydisDecoderInit(&decoder, ZYDIS_MACHINE_MODE_LONG_64, ZYDIS_STACK_WIDTH_64);
  if (ZYAN_FAILED(ZydisDecoderDecodeFull(&decoder, at_address<void>(address), ZYDIS_MAX_INSTRUCTION_LENGTH,
                                         this, operands_.data()))) {
    throw std::runtime_error(fmt::format("cannot decode the instruction at {}", locate(address)));
  }
}

std::uintptr_t Instruction::target() const {
  return raw.imm[0].is_relative != 0 ? next() + static_cast<std::uintptr_t>(raw.imm[0].value.s) : 0;
}

Registers Instruction::operands_that(ZydisOperandActions actions) const {
  Registers set = 0;
  for (const ZydisDecodedOperand& operand : operands()) {
    // As a mask, k0 means that there is none.
    if (operand.type == ZYDIS_OPERAND_TYPE_REGISTER && (operand.actions & actions) != 0 &&
        (operand.encoding != ZYDIS_OPERAND_ENCODING_MASK || operand.reg.value != ZYDIS_REGISTER_K0)) {
      set |= set_of(operand.reg.value);
    }
  }
  return set;
}

/// The usual ways to fill a register with zeros or ones, such as x ^ x.
bool Instruction::cancels_itself() const {
  switch (mnemonic) {
    case ZYDIS_MNEMONIC_XOR:
    case ZYDIS_MNEMONIC_SUB:
    case ZYDIS_MNEMONIC_SBB:
    case ZYDIS_MNEMONIC_KXORB:
    case ZYDIS_MNEMONIC_KXORW:
    case ZYDIS_MNEMONIC_KXNORB:
    case ZYDIS_MNEMONIC_KXNORW:
    case ZYDIS_MNEMONIC_VPXOR:
    case ZYDIS_MNEMONIC_VPXORD:
    case ZYDIS_MNEMONIC_VPXORQ:
    case ZYDIS_MNEMONIC_VXORPS:
    case ZYDIS_MNEMONIC_VPCMPEQD: {
      const auto& x = operands_[operand_count_visible - 2];
      const auto& y = operands_[operand_count_visible - 1];
      return x.type == ZYDIS_OPERAND_TYPE_REGISTER && y.type == x.type && x.reg.value == y.reg.value &&
             avx.mask.reg <= ZYDIS_REGISTER_K0;
    }
    default:
      return false;
  }
}

Registers Instruction::inputs() const {
  Registers set = set_of_flags(cpu_flags->tested);
  if (mnemonic == ZYDIS_MNEMONIC_LEA) {
    return address_of(operands_[1]);
  }
  // A register that may or may not be written passes its old value on.
  return cancels_itself()
             ? set
             : set | operands_that(ZYDIS_OPERAND_ACTION_MASK_READ | ZYDIS_OPERAND_ACTION_CONDWRITE);
}

Registers Instruction::outputs() const {
  const bool stacks = mnemonic == ZYDIS_MNEMONIC_PUSH || mnemonic == ZYDIS_MNEMONIC_POP;
  return (operands_that(ZYDIS_OPERAND_ACTION_MASK_WRITE) & ~(stacks ? set_of(ZYDIS_REGISTER_RSP) : 0)) |
         set_of_flags(cpu_flags->modified | cpu_flags->set_0 | cpu_flags->set_1 | cpu_flags->undefined);
}

Registers Instruction::mask_of_access() const {
  switch (mnemonic) {
    case ZYDIS_MNEMONIC_VMASKMOVPS:
    case ZYDIS_MNEMONIC_VMASKMOVPD:
    case ZYDIS_MNEMONIC_VPMASKMOVD:
    case ZYDIS_MNEMONIC_VPMASKMOVQ:
    case ZYDIS_MNEMONIC_MASKMOVDQU:
    case ZYDIS_MNEMONIC_VMASKMOVDQU:
      return set_of(operands_[1].reg.value);
    default:
      return meta.category == ZYDIS_CATEGORY_AVX2GATHER ? set_of(operands_[2].reg.value)
             : avx.mask.reg > ZYDIS_REGISTER_K0         ? set_of(avx.mask.reg)
                                                        : 0;
  }
}

Registers Instruction::exposed() const {
  Registers set = 0;
  for (const ZydisDecodedOperand& operand : operands()) {
    if (operand.type == ZYDIS_OPERAND_TYPE_MEMORY && mnemonic != ZYDIS_MNEMONIC_LEA &&
        mnemonic != ZYDIS_MNEMONIC_NOP) {
      set |= address_of(operand) | mask_of_access();
    }
  }
  if (scans() || (attributes & ZYDIS_ATTRIB_HAS_REP) != 0) {
    set |= set_of(ZYDIS_REGISTER_RCX);
  }
  if (meta.branch_type != ZYDIS_BRANCH_TYPE_NONE || mnemonic == ZYDIS_MNEMONIC_DIV ||
      mnemonic == ZYDIS_MNEMONIC_IDIV) {
    set |= inputs();
  }
  return set;
}

}  // namespace hasse::leak
