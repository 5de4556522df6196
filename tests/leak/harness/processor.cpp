#include "leak/harness/processor.hpp"

#include <cpuid.h>

// leak_enter(general, code, xsave_area or null) is a function to its caller, and returns from an exit. 0xe6
// names the parts of the XSAVE area that hold vectors and masks.
asm(R"(
  .pushsection .text
  .local leak_code, leak_stack, leak_rax, leak_verdict
  .comm leak_code, 8
  .comm leak_stack, 8
  .comm leak_rax, 8
  .comm leak_verdict, 1
leak_enter:
  .irp r, rbx, rbp, r12, r13, r14, r15, rdx, rdi
    push %\r
  .endr
  mov %rsp, leak_stack(%rip)
  mov %rsi, leak_code(%rip)
  mov %rdx, %rsi
  test %rsi, %rsi
  jz 1f
  mov $0xe6, %eax
  xor %edx, %edx
  xrstor (%rsi)
1:
  mov %rdi, %rax
  pushq 128(%rax)
  popfq
  .irp r, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15
    lea 8(%rax), %rax
    mov (%rax), %\r
  .endr
  mov -120(%rax), %rax
  jmp *leak_code(%rip)

leak_exit_true:
  movb $1, leak_verdict(%rip)
  jmp 1f
leak_exit_false:
  movb $0, leak_verdict(%rip)
1:
  mov %rax, leak_rax(%rip)
  mov leak_stack(%rip), %rax
  mov (%rax), %rax
  .irp r, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15
    lea 8(%rax), %rax
    mov %\r, (%rax)
  .endr
  mov leak_stack(%rip), %rsp
  pop %rdi
  pushfq
  popq 128(%rdi)
  mov leak_rax(%rip), %rax
  mov %rax, (%rdi)
  pop %rsi
  test %rsi, %rsi
  jz 1f
  mov $0xe6, %eax
  xor %edx, %edx
  xsave (%rsi)
1:
  .irp r, r15, r14, r13, r12, rbp, rbx
    pop %\r
  .endr
  movzbl leak_verdict(%rip), %eax
  ret
  .popsection
)");

extern "C" {
[[gnu::visibility("hidden")]] bool leak_enter(std::uint64_t* general, const std::uint8_t* code,
                                              std::uint64_t* xsave_area);
[[gnu::visibility("hidden")]] void leak_exit_true();
[[gnu::visibility("hidden")]] void leak_exit_false();
}

namespace hasse::leak {
namespace {

// The XSAVE area is in Intel's manual, volume 1, chapter 13. Its parts go by their bits in XCR0.
enum Part : unsigned { xmm = 1, ymm_upper = 2, opmask = 5, zmm_upper = 6, zmm_16_to_31 = 7 };
constexpr std::size_t mxcsr_word = 3;
constexpr std::size_t header_word = 64;

const std::array<unsigned, 8> part_offsets = [] {
  std::array<unsigned, 8> offsets{0, 160};
  for (unsigned part = 2, unused = 0; part < offsets.size(); ++part) {
    __get_cpuid_count(0xd, part, &unused, &offsets[part], &unused, &unused);
  }
  return offsets;
}();

}  // namespace

std::uintptr_t Processor::exit(bool verdict) {
  return reinterpret_cast<std::uintptr_t>(verdict ? leak_exit_true : leak_exit_false);
}

Processor::Processor() {
  xsave_area_[mxcsr_word] = 0x1f80;  // No floating-point exception traps.
}

/// A part that is all zeros may be left unwritten, which the header then says.
std::uint64_t Processor::saved(unsigned part, std::size_t word) const {
  return (xsave_area_[header_word] >> part & 1) != 0 ? xsave_area_[part_offsets[part] / 8 + word] : 0;
}

std::uint64_t Processor::hash(Registers set) const {
  std::uint64_t hash = 0;
  for (set &= ~status_flags; set != 0; set &= set - 1) {
    const auto bit = static_cast<unsigned>(__builtin_ctzll(set));
    if (bit < first_vector) {
      hash = mix(hash, general_[bit]);
    } else if (bit >= first_mask) {
      hash = mix(hash, saved(opmask, bit - first_mask));
    } else {
      for (std::size_t id = bit - first_vector, i = 0; i < 8; ++i) {
        hash = mix(hash, id >= 16 ? saved(zmm_16_to_31, 8 * (id - 16) + i)
                         : i >= 4 ? saved(zmm_upper, 4 * id + i - 4)
                                  : saved(i >= 2 ? ymm_upper : xmm, 2 * id + i % 2));
      }
    }
  }
  return hash;
}

bool Processor::run(const std::uint8_t* code, bool with_vectors) {
  return leak_enter(general_.data(), code, with_vectors ? xsave_area_.data() : nullptr);
}

}  // namespace hasse::leak
