#include "leak/harness/planted.hpp"

#include <array>
#include <cstdint>

// The leaks are in assembly, so that no optimiser can mend them.

namespace hasse::leak::planted {
namespace {

const std::array<std::uint64_t, 256> table{};

/// `leak` on a secret byte that is the variant.
Subject on_secret(const char* name, void (*leak)(std::uint64_t secret)) {
  return {name, [leak](Secrets& secrets) -> Work {
            auto byte = static_cast<std::uint8_t>(secrets.variant());
            secrets.mark({&byte, 1});
            return [leak, byte] { leak(byte); };
          }};
}

void spread(std::uint64_t secret, std::span<std::uint64_t> words) {
  for (std::uint64_t& word : words) {
    word = secret = secret * 0x9e3779b97f4a7c15 + 0x0123456789abcdef;
  }
  asm volatile("" : : "r"(words.data()) : "memory");
}

}  // namespace

Subject branch() {
  // Both ways take as many steps.
  return on_secret("branch", [](std::uint64_t secret) {
    asm volatile("test $1, %0; jz 1f; jmp 2f; 1: nop; 2:" : : "r"(secret) : "cc");
  });
}

Subject late_branch() {
  return on_secret("late branch", [](std::uint64_t secret) {
    std::uint64_t turns = 40'000;
    asm volatile("1: .rept 98; nop; .endr; dec %0; jnz 1b; test $2, %1; jz 2f; nop; 2:"
                 : "+&r"(turns)
                 : "r"(secret)
                 : "cc");
  });
}

Subject indirect_jump() {
  return on_secret("indirect jump", [](std::uint64_t secret) {
    asm volatile("lea 1f(%%rip), %%rcx; add %0, %%rcx; jmp *%%rcx; 1: nop; nop"
                 :
                 : "r"(secret)
                 : "rcx", "cc");
  });
}

Subject address() {
  return on_secret("address", [](std::uint64_t secret) {
    static volatile std::uint64_t used = 0;  // Valgrind drops a load whose value is not used.
    asm volatile("movzbq (%1,%0), %0" : "+r"(secret) : "r"(table.data()));
    used = used + secret;
  });
}

Subject division() {
  return on_secret("division", [](std::uint64_t secret) {
    asm volatile("xor %%edx, %%edx; div %1" : "+a"(secret) : "c"(std::uint64_t{3}) : "rdx", "cc");
  });
}

Subject repeat_count() {
  return on_secret("count of a string instruction", [](std::uint64_t secret) {
    const void* from = table.data();
    asm volatile("rep lodsb" : "+c"(secret), "+S"(from) : : "rax");
  });
}

Subject string_scan() {
  return on_secret("scan of a string", [](std::uint64_t secret) {
    const void* from = table.data();
    std::uint64_t count = 8;
    asm volatile("repe scasb" : "+c"(count), "+D"(from) : "a"(secret) : "cc");
  });
}

Subject vex_mask() {
  return on_secret("mask of an AVX2 load", [](std::uint64_t secret) {
    asm volatile(
        "vmovq %0, %%xmm1; vinserti128 $1, %%xmm1, %%ymm1, %%ymm1; vpmaskmovq (%1), %%ymm1, %%ymm0;"
        "vzeroupper"
        :
        : "r"(secret << 63), "r"(table.data())
        : "xmm0", "xmm1");
  });
}

Subject vex_gather() {
  // Only the upper half of the register has a secret index.
  return on_secret("AVX2 gather", [](std::uint64_t secret) {
    asm volatile(
        "vmovq %0, %%xmm1; vpermq $0x15, %%ymm1, %%ymm1; vpcmpeqd %%ymm2, %%ymm2, %%ymm2;"
        "vpgatherqq %%ymm2, (%1,%%ymm1,8), %%ymm0; vzeroupper"
        :
        : "r"(secret), "r"(table.data())
        : "xmm0", "xmm1", "xmm2");
  });
}

// This file is compiled without AVX-512, so the compiler keeps nothing in k1 or zmm17.

Subject evex_mask() {
  return on_secret("mask of an AVX-512 load", [](std::uint64_t secret) {
    asm volatile("kmovq %0, %%k1; vmovdqu64 (%1), %%zmm17%{%%k1%}" : : "r"(secret), "r"(table.data()));
  });
}

Subject evex_gather() {
  // Only the top lane has a secret index.
  return on_secret("AVX-512 gather", [](std::uint64_t secret) {
    asm volatile(
        "kmovw %2, %%k1; vpbroadcastq %0, %%zmm1%{%%k1%}%{z%}; kxnorw %%k1, %%k1, %%k1;"
        "vpgatherqq (%1,%%zmm1,8), %%zmm0%{%%k1%}; vzeroupper"
        :
        : "r"(secret), "r"(table.data()), "r"(0x80)
        : "xmm0", "xmm1");
  });
}

Subject across_blocks() {
  return on_secret("branch by way of other blocks", [](std::uint64_t secret) {
    asm volatile(
        "vpbroadcastq %0, %%zmm17; jmp 1f; 1: vptestmq %%zmm17, %%zmm17, %%k1; jmp 2f;"
        "2: kortestb %%k1, %%k1; jmp 3f; 3: jc 4f; nop; 4:"
        :
        : "r"(secret)
        : "cc");
  });
}

Subject stack_residue() {
  return on_secret("secret on the stack", [](std::uint64_t secret) {
    std::array<std::uint64_t, 512> words{};
    spread(secret, std::span(words).first(4));
  });
}

Subject heap_residue() {
  return on_secret("secret in a freed block", [](std::uint64_t secret) {
    std::vector<std::uint64_t> words(4);
    spread(secret, words);
  });
}

Subject delay() {
  return on_secret("delay", [](std::uint64_t secret) {
    std::uint64_t turns = 1000 + 100 * secret;
    asm volatile("1: dec %0; jnz 1b" : "+r"(turns) : : "cc");
  });
}

}  // namespace hasse::leak::planted
