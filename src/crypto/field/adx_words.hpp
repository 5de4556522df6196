#pragma once

// Only for files named *_adx.cpp or *_ifma.cpp.

#include <array>
#include <cstddef>
#include <cstdint>

#include "crypto/ct/choice.hpp"
#include "crypto/field/unroll.hpp"

// Where an input of assembly code may be. If memory is allowed, Clang copies each input to a stack slot of
// its own, and its frames outgrow what is wiped.
#ifdef __clang__
#define HASSE_WHERE "r"
#else
#define HASSE_WHERE "rm"
#endif

namespace hasse::field {

/// PortableWords with MULX and the two carry flags of ADX, which no compiler uses on its own.
struct AdxWords {
  static constexpr bool inlines_well = true;

  // Chains of four words are inlined into loops, where GCC may pass each result of its built-in through
  // memory.
#define HASSE_FOUR(first, next)                                                                    \
  std::uint64_t mask = 0;                                                                          \
  asm(first " %5, %0\n" next " %6, %1\n" next " %7, %2\n" next " %8, %3\n sbb %4, %4"              \
      : "+&r"(t[0]), "+&r"(t[1]), "+&r"(t[2]), "+r"(t[3]), "=r"(mask)                              \
      : HASSE_WHERE "e"(x[0]), HASSE_WHERE "e"(x[1]), HASSE_WHERE "e"(x[2]), HASSE_WHERE "e"(x[3]) \
      : "cc");                                                                                     \
  return ct::Choice::from_mask(mask)

  template <std::size_t N>
  [[gnu::always_inline]] static ct::Choice add(std::uint64_t* t, const std::uint64_t* x) {
    unsigned char carry = 0;
    if constexpr (N == 4) {
      HASSE_FOUR("add", "adc");
    }
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      unsigned long long word = 0;
      carry = __builtin_ia32_addcarryx_u64(carry, t[i], x[i], &word);
      t[i] = word;
    }
    return ct::Choice::from_bit(carry);
  }

  template <std::size_t N>
  [[gnu::always_inline]] static ct::Choice subtract(std::uint64_t* t, const std::uint64_t* x) {
    unsigned char carry = 0;
    if constexpr (N == 4) {
      HASSE_FOUR("sub", "sbb");
    }
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      unsigned long long word = 0;
#ifdef __clang__
      carry = __builtin_ia32_subborrow_u64(carry, t[i], x[i], &word);
#else
      carry = __builtin_ia32_sbb_u64(carry, t[i], x[i], &word);
#endif
      t[i] = word;
    }
    return ct::Choice::from_bit(carry);
  }

  // What follows works in blocks of three or four words, which leaves the compiler registers at every size.
  template <std::size_t N>
  static constexpr std::size_t block = N % 4 == 0 ? 4 : 3;

  template <std::size_t N>
  [[gnu::always_inline]] static void move_if(ct::Choice choice, std::uint64_t* t, const std::uint64_t* x) {
    static_assert(N % block<N> == 0);
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; i += block<N>) {
      if constexpr (block<N> == 4) {
        asm("test %4, %4\n cmovnz %5, %0\n cmovnz %6, %1\n cmovnz %7, %2\n cmovnz %8, %3"
            : "+&r"(t[i]), "+&r"(t[i + 1]), "+&r"(t[i + 2]), "+r"(t[i + 3])
            : "r"(choice.mask()), HASSE_WHERE(x[i]), HASSE_WHERE(x[i + 1]), HASSE_WHERE(x[i + 2]),
              HASSE_WHERE(x[i + 3])
            : "cc");
      } else {
        asm("test %3, %3\n cmovnz %4, %0\n cmovnz %5, %1\n cmovnz %6, %2"
            : "+&r"(t[i]), "+&r"(t[i + 1]), "+r"(t[i + 2])
            : "r"(choice.mask()), HASSE_WHERE(x[i]), HASSE_WHERE(x[i + 1]), HASSE_WHERE(x[i + 2])
            : "cc");
      }
    }
  }

  template <std::size_t N>
  [[gnu::always_inline]] static std::uint64_t multiply(std::uint64_t* t, const std::uint64_t* x,
                                                       std::uint64_t y) {
    std::array<std::uint64_t, N + 1> high{};
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      asm("mulx %2, %0, %1" : "=r"(t[i]), "=r"(high[i + 1]) : HASSE_WHERE(x[i]), "d"(y));
    }
    std::array<std::uint64_t, N> upper{};
    HASSE_UNROLL
    for (std::size_t i = 1; i < N; ++i) {
      upper[i - 1] = t[i];
    }
    add<N>(upper.data(), high.data() + 1);
    HASSE_UNROLL
    for (std::size_t i = 1; i < N; ++i) {
      t[i] = upper[i - 1];
    }
    return upper[N - 1];
  }

  template <std::size_t N>
  [[gnu::always_inline]] static std::uint64_t multiply_add(std::uint64_t* t, const std::uint64_t* x,
                                                           std::uint64_t y) {
    static_assert(N % block<N> == 0);
    std::uint64_t carry = multiply_add_block<block<N>, false>(t, x, y, 0);
    HASSE_UNROLL
    for (std::size_t i = block<N>; i < N; i += block<N>) {
      carry = multiply_add_block<block<N>, true>(t + i, x + i, y, carry);
    }
    return carry;
  }

  /// x^2 = low + 2^256 high, on four words. Each of the six cross products is taken once, and their sum
  /// doubled.
  [[gnu::always_inline]] static void square(const std::uint64_t* x, std::uint64_t* low, std::uint64_t* high) {
    const auto& read = *reinterpret_cast<const std::array<std::uint64_t, 4>*>(x);
    std::uint64_t u = 0;
    std::uint64_t v = 0;
    // After the cross products, CF carries their doubling and OF the squares.
    asm("mov (%[x]), %%rdx\n mulx 8(%[x]), %[t1], %[t2]\n mulx 16(%[x]), %[u], %[t3]\n add %[u], %[t2]\n"
        "mulx 24(%[x]), %[u], %[t4]\n adc %[u], %[t3]\n"
        "mov 24(%[x]), %%rdx\n mulx 8(%[x]), %[u], %[t5]\n adc %[u], %[t4]\n"
        "mulx 16(%[x]), %[u], %[t6]\n adc %[u], %[t5]\n adc $0, %[t6]\n"
        "mov 8(%[x]), %%rdx\n mulx 16(%[x]), %[u], %[v]\n add %[u], %[t3]\n adc %[v], %[t4]\n"
        "adc $0, %[t5]\n adc $0, %[t6]\n xor %k[t7], %k[t7]\n"
        "mov (%[x]), %%rdx\n mulx %%rdx, %[t0], %[v]\n adcx %[t1], %[t1]\n adox %[v], %[t1]\n"
        "mov 8(%[x]), %%rdx\n mulx %%rdx, %[u], %[v]\n"
        "adcx %[t2], %[t2]\n adox %[u], %[t2]\n adcx %[t3], %[t3]\n adox %[v], %[t3]\n"
        "mov 16(%[x]), %%rdx\n mulx %%rdx, %[u], %[v]\n"
        "adcx %[t4], %[t4]\n adox %[u], %[t4]\n adcx %[t5], %[t5]\n adox %[v], %[t5]\n"
        "mov 24(%[x]), %%rdx\n mulx %%rdx, %[u], %[v]\n"
        "adcx %[t6], %[t6]\n adox %[u], %[t6]\n adcx %[t7], %[t7]\n adox %[v], %[t7]"
        : [t0] "=&r"(low[0]), [t1] "=&r"(low[1]), [t2] "=&r"(low[2]), [t3] "=&r"(low[3]), [t4] "=&r"(high[0]),
          [t5] "=&r"(high[1]), [t6] "=&r"(high[2]), [t7] "=&r"(high[3]), [u] "=&r"(u), [v] "=&r"(v)
        : [x] "r"(&read), "m"(read)
        : "rdx", "cc");
  }

 private:
// CF carries the low halves of the products, and OF the high halves. XOR clears both.
#define HASSE_LOW(i) "mulx 8*" #i "(%[x]), %[low], %[high]\n adcx %[low], %[t" #i "]\n"
#define HASSE_WORD(i) "adox %[high], %[t" #i "]\n" HASSE_LOW(i)
#define HASSE_FIRST_WORDS                                                                           \
  "xor %k[zero], %k[zero]\n .if %c[in]\n adox %[high], %[t0]\n .endif\n" HASSE_LOW(0) HASSE_WORD(1) \
      HASSE_WORD(2)
#define HASSE_CARRIES "adox %[zero], %[high]\n adcx %[zero], %[high]"

  template <std::size_t Count, bool CarryIn>
  [[gnu::always_inline]] static std::uint64_t multiply_add_block(std::uint64_t* t, const std::uint64_t* x,
                                                                 std::uint64_t y, std::uint64_t high) {
    const auto& read = *reinterpret_cast<const std::array<std::uint64_t, Count>*>(x);
    std::uint64_t low = 0;
    std::uint64_t zero = 0;
    if constexpr (!CarryIn) {
      asm volatile("" : "=r"(high));  // Any register will do, so none need be cleared.
    }
    if constexpr (Count == 4) {
      asm(HASSE_FIRST_WORDS HASSE_WORD(3) HASSE_CARRIES
          : [t0] "+&r"(t[0]), [t1] "+&r"(t[1]), [t2] "+&r"(t[2]), [t3] "+&r"(t[3]), [high] "+&r"(high),
            [low] "=&r"(low), [zero] "=&r"(zero)
          : [x] "r"(&read), "d"(y), "m"(read), [in] "n"(int{CarryIn})
          : "cc");
    } else {
      asm(HASSE_FIRST_WORDS HASSE_CARRIES
          : [t0] "+&r"(t[0]), [t1] "+&r"(t[1]), [t2] "+&r"(t[2]), [high] "+&r"(high), [low] "=&r"(low),
            [zero] "=&r"(zero)
          : [x] "r"(&read), "d"(y), "m"(read), [in] "n"(int{CarryIn})
          : "cc");
    }
    return high;
  }

#undef HASSE_WHERE
#undef HASSE_FOUR
#undef HASSE_LOW
#undef HASSE_WORD
#undef HASSE_FIRST_WORDS
#undef HASSE_CARRIES
};

}  // namespace hasse::field
