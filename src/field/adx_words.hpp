#pragma once

// Only for files named *_adx.cpp or *_ifma.cpp.

#include <array>
#include <cstddef>
#include <cstdint>

#include "field/unroll.hpp"

namespace hasse::field {

/// PortableWords with MULX and the two carry flags of ADX, which no compiler uses on its own.
struct AdxWords {
  template <std::size_t N>
  [[gnu::always_inline]] static std::uint64_t add(std::uint64_t* t, const std::uint64_t* x) {
    unsigned char carry = 0;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      unsigned long long word = 0;
      carry = __builtin_ia32_addcarryx_u64(carry, t[i], x[i], &word);
      t[i] = word;
    }
    return carry;
  }

  template <std::size_t N>
  [[gnu::always_inline]] static std::uint64_t subtract(std::uint64_t* t, const std::uint64_t* x) {
    unsigned char borrow = 0;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
      unsigned long long word = 0;
#ifdef __clang__
      borrow = __builtin_ia32_subborrow_u64(borrow, t[i], x[i], &word);
#else
      borrow = __builtin_ia32_sbb_u64(borrow, t[i], x[i], &word);
#endif
      t[i] = word;
    }
    return borrow;
  }

// One word of a row: CF carries the low halves, and OF the high half of the word before.
#define HASSE_STEP(i, before, high) \
  "mulx 8*" #i "(%[x]), %[low], %[" #high "]\n adcx %[low], %[t" #i "]\n adox %[" #before "], %[t" #i "]\n"
#define HASSE_FIRST_STEPS "xor %k[low], %k[low]\n" HASSE_STEP(0, a, b) HASSE_STEP(1, b, a) HASSE_STEP(2, a, b)
#define HASSE_LAST_CARRIES(high) "mov $0, %k[low]\n adcx %[low], %[" #high "]\n adox %[low], %[" #high "]\n"

  /// A row runs in blocks of three or four words, which leaves the compiler registers at every size.
  template <std::size_t N>
  [[gnu::always_inline]] static std::uint64_t multiply_add(std::uint64_t* t, const std::uint64_t* x,
                                                           std::uint64_t y) {
    constexpr std::size_t block = N % 4 == 0 ? 4 : 3;
    static_assert(N % block == 0);
    std::uint64_t carry = 0;
    HASSE_UNROLL
    for (std::size_t i = 0; i < N; i += block) {
      const auto& read = *reinterpret_cast<const std::array<std::uint64_t, block>*>(x + i);
      std::uint64_t low = 0;
      std::uint64_t high = 0;
      if constexpr (block == 4) {
        asm(HASSE_FIRST_STEPS HASSE_STEP(3, b, a) HASSE_LAST_CARRIES(a)
            : [t0] "+&r"(t[i]), [t1] "+&r"(t[i + 1]), [t2] "+&r"(t[i + 2]), [t3] "+&r"(t[i + 3]),
              [a] "+&r"(carry), [b] "=&r"(high), [low] "=&r"(low)
            : [x] "r"(&read), "d"(y), "m"(read)
            : "cc");
      } else {
        asm(HASSE_FIRST_STEPS HASSE_LAST_CARRIES(b)
            : [t0] "+&r"(t[i]), [t1] "+&r"(t[i + 1]), [t2] "+&r"(t[i + 2]), [a] "+&r"(carry), [b] "=&r"(high),
              [low] "=&r"(low)
            : [x] "r"(&read), "d"(y), "m"(read)
            : "cc");
        carry = high;
      }
    }
    return carry;
  }

#undef HASSE_STEP
#undef HASSE_FIRST_STEPS
#undef HASSE_LAST_CARRIES
};

}  // namespace hasse::field
