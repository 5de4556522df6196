// Functions that are read and never run. The flow check must find a leak from each planted_leak_*, and the
// check of coverage must report planted_untraced.
asm(R"code(
  .pushsection .text
  .macro planted name, code
    .type planted_\name, @function
    planted_\name: \code; ret
    .size planted_\name, . - planted_\name
  .endm

  planted leak_ktest, "vptestmq %zmm0, %zmm1, %k1; ktestb %k1, %k1; jz 1f; nop; 1:"
  planted leak_kortest, "vpcmpeqq (%rdi), %zmm1, %k0; kortestb %k0, %k0; jc 1f; nop; 1:"
  planted leak_ptest, "vptest %ymm0, %ymm0; mov $1, %eax; jz 1f; nop; 1:"
  planted leak_comis, "vucomisd %xmm0, %xmm1; jp 1f; nop; 1:"
  planted leak_kmov, "vpmovq2m %zmm17, %k2; kmovb %k2, %eax; test $1, %al; jz 1f; nop; 1:"
  planted leak_load, "vpxor %xmm0, %xmm0, %xmm0; vpaddq (%rdi), %zmm0, %zmm0; vmovd %xmm0, %eax; mov (%rax), %al"
  planted leak_address, "vmovd %xmm0, %eax; lea 8(%rdi,%rax,8), %rcx; movq $0, (%rcx)"
  planted leak_division, "vpextrq $1, %xmm3, %rax; xor %edx, %edx; div %rcx"
  planted leak_count, "vpmovmskb %ymm0, %ecx; rep stosb"
  planted leak_jump, "vmovq %xmm0, %rax; jmp *%rax"
  planted leak_cmov, "vptest %ymm0, %ymm0; cmovz %rsi, %rdi; mov (%rdi), %rax"
  planted leak_kept_by_cmov, "vmovq %xmm0, %rdi; test %esi, %esi; cmovz %rsi, %rdi; mov (%rdi), %rax"
  planted leak_carry, "kortestb %k1, %k1; inc %rsi; sbb %eax, %eax; mov (%rdi,%rax), %al"

  planted leak_gather, "kxnorw %k0, %k0, %k1; vpgatherqq (%rdi,%zmm1,8), %zmm0{%k1}"
  planted leak_scatter, "kxnorw %k0, %k0, %k1; vpscatterqq %zmm0, (%rdi,%zmm17,8){%k1}"
  planted leak_masked_load, "vptestmq %zmm0, %zmm0, %k1; vmovdqu64 (%rdi), %zmm2{%k1}"
  planted leak_masked_operand, "vptestmq %zmm0, %zmm0, %k1; vpaddq (%rdi), %zmm2, %zmm2{%k1}"
  planted leak_masked_compare, "vptestmb %ymm0, %ymm0, %k2; vpcmpeqb (%rsi), %ymm0, %k1{%k2}"
  planted leak_masked_store, "vmovd %xmm0, %eax; kmovb %eax, %k1; vmovdqu64 %zmm2, (%rdi){%k1}"
  planted leak_vex_mask, "vpmaskmovq (%rdi), %ymm1, %ymm0"
  planted leak_kept_by_mask, "kmovb %esi, %k1; vpbroadcastq %rsi, %zmm0{%k1}; vmovq %xmm0, %rax; mov (%rax), %al"

  planted leak_spill, "kmovb %k1, -8(%rsp); xor %eax, %eax; cmpb $0, -8(%rsp); jz 1f; nop; 1:"
  planted leak_wide_spill, "vmovdqu64 %zmm0, -64(%rsp); mov -8(%rsp), %rax; mov (%rax), %al"
  planted leak_alias, "movq $0, 8(%rsp); lea 8(%rsp), %rdi; call *%rbx; vpbroadcastq 8(%rsp), %ymm0; jmp planted_leak_ptest"
  planted leak_loop, "xor %eax, %eax; 1: mov (%rdi,%rax), %cl; vmovd %xmm0, %eax; dec %esi; jnz 1b"
  planted leak_table, "vmovd %xmm0, %ecx; jmp *(%rsi,%rdx,8); ret; mov (%rdi,%rcx), %al"
  planted leak_argument, "vmovq %xmm0, %rsi; call planted_look_up"
  planted leak_tail_call, "vmovq %xmm0, %rsi; jmp planted_look_up"
  planted leak_result, "call planted_extract; mov (%rbx,%rax), %al"
  planted leak_over_call, "vmovq %xmm0, %rbx; call planted_untraced; mov (%rbx), %al"
  planted look_up, "mov (%rdi,%rsi), %al"
  planted extract, "vmovd %xmm0, %eax"

  planted untraced, "vpmadd52luq %zmm1, %zmm2, %zmm0"
  .popsection
)code");
