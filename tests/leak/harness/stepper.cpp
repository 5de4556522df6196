#include "leak/harness/stepper.hpp"

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <memory_resource>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "leak/harness/processor.hpp"
#include "leak/harness/variants.hpp"

namespace hasse::leak {
namespace {

/// Where a jump, call or return goes: to base + index * scale + offset, or to the address stored there.
struct Destination {
  Registers base = 0;
  Registers index = 0;
  std::uint64_t scale = 0;
  std::uint64_t offset = 0;
  bool is_stored = false;
};

struct Block {
  const std::uint8_t* copy = nullptr;
  std::size_t instructions = 0;
  Registers exposed = 0;
  bool uses_vectors = false;
  bool scans = false;  ///< Whether it ends with a string comparison, whose count is known only afterwards.
  /// What the copy takes for the instruction pointer. Such a block is that one instruction.
  Registers stand_in = 0;

  std::uintptr_t next = 0;
  /// That of its last instruction. A branch is copied, and a jump, call or return is done by follow().
  ZydisInstructionCategory ending = ZYDIS_CATEGORY_INVALID;
  Destination destination;
};

/// It lies in shared memory, and takes nothing from malloc.
struct Cache {
  std::array<std::byte, 64 << 20> room;
  std::pmr::monotonic_buffer_resource memory{room.data(), room.size(), std::pmr::null_memory_resource()};
  std::pmr::unordered_map<std::uintptr_t, Block> blocks{&memory};
};

Cache& cache() {
  static Cache& shared = *[] {
    void* memory = map_shared(sizeof(Cache));
    if (mprotect(memory, sizeof(Cache), PROT_READ | PROT_WRITE | PROT_EXEC) != 0) {
      throw std::runtime_error("cannot make memory executable");
    }
    return new (memory) Cache;
  }();
  return shared;
}

/// The machine code of a block, while it is put together.
class Copy {
 public:
  [[nodiscard]] bool is_full() const { return size_ + 64 > bytes_.size(); }

  std::uint8_t* append(const Instruction& instruction) {
    return append({at_address<std::uint8_t>(instruction.address()), instruction.length});
  }

  /// The same condition, in its short form, leading over the first exit to the second.
  void append_branch(const Instruction& branch) {
    const bool is_long = branch.opcode_map == ZYDIS_OPCODE_MAP_0F;
    append(std::array<std::uint8_t, 3>{
        static_cast<std::uint8_t>(branch.address_width == 32 ? 0x67 : 0x90),  // JECXZ's prefix, or NOP.
        static_cast<std::uint8_t>(is_long ? branch.opcode - 0x10 : branch.opcode), exit_size});
  }

  const std::uint8_t* finish() {
    for (const std::uintptr_t exit : {Processor::exit(false), Processor::exit(true)}) {
      append(std::array<std::uint8_t, 6>{0xff, 0x25});  // JMP to the address that follows.
      append({reinterpret_cast<const std::uint8_t*>(&exit), sizeof exit});
    }
    auto* code = static_cast<std::uint8_t*>(cache().memory.allocate(size_));
    std::copy_n(bytes_.begin(), size_, code);
    return code;
  }

 private:
  static constexpr std::uint8_t exit_size = 14;

  std::uint8_t* append(ByteView more) {
    std::ranges::copy(more, &bytes_[size_]);
    size_ += more.size();
    return &bytes_[size_ - more.size()];
  }

  std::array<std::uint8_t, 4096> bytes_;
  std::size_t size_ = 0;
};

bool is_scalar(const Instruction& instruction) {
  constexpr std::array scalar{ZYDIS_ISA_EXT_BASE, ZYDIS_ISA_EXT_LONGMODE,  ZYDIS_ISA_EXT_BMI1,
                              ZYDIS_ISA_EXT_BMI2, ZYDIS_ISA_EXT_ADOX_ADCX, ZYDIS_ISA_EXT_CET};
  return std::ranges::count(scalar, instruction.meta.isa_ext) != 0;
}

Destination destination_of(const Instruction& jump) {
  if (jump.meta.category == ZYDIS_CATEGORY_RET) {
    return {.base = set_of(ZYDIS_REGISTER_RSP), .is_stored = true};
  }
  const ZydisDecodedOperand& operand = jump.operands()[0];
  if (operand.type == ZYDIS_OPERAND_TYPE_MEMORY) {
    const std::uintptr_t origin = operand.mem.base == ZYDIS_REGISTER_RIP ? jump.next() : 0;
    return {set_of(operand.mem.base), set_of(operand.mem.index), operand.mem.scale,
            origin + static_cast<std::uint64_t>(operand.mem.disp.value), true};
  }
  return operand.type == ZYDIS_OPERAND_TYPE_REGISTER ? Destination{.base = set_of(operand.reg.value)}
                                                     : Destination{.offset = jump.target()};
}

/// Changes [rip + offset] to [r + offset] in the copy of an instruction, and returns r, which it did not use.
Registers replace_rip(const Instruction& instruction, std::uint8_t* copy) {
  for (const ZydisRegister r : {ZYDIS_REGISTER_RSI, ZYDIS_REGISTER_RDI, ZYDIS_REGISTER_RBP}) {
    if (std::ranges::none_of(instruction.operands(), [&](const ZydisDecodedOperand& operand) {
          return operand.type == ZYDIS_OPERAND_TYPE_REGISTER && set_of(operand.reg.value) == set_of(r);
        })) {
      std::uint8_t& modrm = copy[instruction.raw.modrm.offset];
      modrm = static_cast<std::uint8_t>(0x80 | (modrm & 0x38) | (r - ZYDIS_REGISTER_RAX));
      return set_of(r);
    }
  }
  throw std::runtime_error(fmt::format("no register is free at {}", locate(instruction.address())));
}

/// Which way a branch goes shows in the block that comes next. And the one exception: the C library's strcmp
/// masks a comparison of bytes by whatever lies beyond the end of a string.
Registers watched(const Instruction& instruction) {
  const bool compares_bytes =
      instruction.mnemonic == ZYDIS_MNEMONIC_VPCMPEQB || instruction.mnemonic == ZYDIS_MNEMONIC_VPCMPB;
  return instruction.meta.category == ZYDIS_CATEGORY_COND_BR
             ? 0
             : instruction.exposed() & ~(compares_bytes ? mask_registers : 0);
}

Block make_block(std::uintptr_t start) {
  Block block{.next = start};
  Copy copy;
  for (Registers changed = 0; !copy.is_full() && !block.scans && block.stand_in == 0;) {
    const Instruction instruction(block.next);
    const bool jumps = instruction.meta.branch_type != ZYDIS_BRANCH_TYPE_NONE;
    const bool uses_rip = !jumps && (instruction.attributes & ZYDIS_ATTRIB_IS_RELATIVE) != 0;
    const Registers exposed = watched(instruction);
    if ((exposed & changed) != 0 || (uses_rip && block.instructions > 0)) {
      break;
    }
    ++block.instructions;
    block.exposed |= exposed;
    block.next = instruction.next();
    if (jumps) {
      block.ending = instruction.meta.category;
      block.destination = destination_of(instruction);
      if (block.ending == ZYDIS_CATEGORY_COND_BR) {
        copy.append_branch(instruction);
      }
      break;
    }
    std::uint8_t* bytes = copy.append(instruction);
    block.stand_in = uses_rip ? replace_rip(instruction, bytes) : 0;
    block.uses_vectors = block.uses_vectors || !is_scalar(instruction);
    block.scans = instruction.scans();
    changed |= instruction.outputs();
  }
  block.copy = copy.finish();
  return block;
}

const Block& block_at(std::uintptr_t start) {
  auto& blocks = cache().blocks;
  const auto found = blocks.find(start);
  return found != blocks.end() ? found->second : blocks.emplace(start, make_block(start)).first->second;
}

/// Runs the copy, and returns whether it took a branch.
bool run(Processor& processor, const Block& block) {
  if (block.stand_in == 0) {
    return processor.run(block.copy, block.uses_vectors);
  }
  const std::uint64_t value = std::exchange(processor.general(block.stand_in), block.next);
  processor.run(block.copy, block.uses_vectors);
  processor.general(block.stand_in) = value;
  return false;
}

/// Does the jump, call or return of a block that has run, and returns the start of the next.
std::uintptr_t follow(Processor& processor, const Block& block, bool taken) {
  static const Registers rsp = set_of(ZYDIS_REGISTER_RSP);
  if (block.ending == ZYDIS_CATEGORY_INVALID || (block.ending == ZYDIS_CATEGORY_COND_BR && !taken)) {
    return block.next;
  }
  const auto value = [&](Registers one) { return one == 0 ? 0 : processor.general(one); };
  const auto& [base, index, scale, offset, is_stored] = block.destination;
  const std::uintptr_t address = value(base) + value(index) * scale + offset;
  const std::uintptr_t destination = is_stored ? *at_address<std::uintptr_t>(address) : address;
  if (block.ending == ZYDIS_CATEGORY_CALL) {
    *at_address<std::uintptr_t>(processor.general(rsp) -= 8) = block.next;
  } else if (block.ending == ZYDIS_CATEGORY_RET) {
    processor.general(rsp) += 8;
  }
  return destination;
}

void call(const Work& work) noexcept { work(); }

}  // namespace

void share_blocks() { cache(); }

void step_through(const Work& work, const std::function<void(const Footprint&)>& report) {
  alignas(16) static std::array<std::uintptr_t, 1 << 20> stack;
  stack.back() = 0;  // Where call() returns to.
  Processor processor;
  processor.general(set_of(ZYDIS_REGISTER_RSP)) = reinterpret_cast<std::uintptr_t>(&stack.back());
  processor.general(set_of(ZYDIS_REGISTER_RDI)) = reinterpret_cast<std::uintptr_t>(&work);
  for (auto code = reinterpret_cast<std::uintptr_t>(call); code != 0;) {
    const Block& block = block_at(code);
    const std::uint64_t data = processor.hash(block.exposed);
    const bool taken = run(processor, block);
    report({code, block.scans ? mix(data, processor.hash(block.exposed)) : data, block.instructions});
    code = follow(processor, block, taken);
  }
}

std::set<std::uintptr_t> instructions_run() {
  std::set<std::uintptr_t> addresses;
  for (const auto& [start, block] : cache().blocks) {
    for (std::uintptr_t code = start; code != block.next; code = Instruction(code).next()) {
      addresses.insert(code);
    }
  }
  return addresses;
}

}  // namespace hasse::leak
