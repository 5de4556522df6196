#pragma once

// The inner loops, compiled once for each back end from the templates in kernels/. Their data has the same
// layout on all of them. Every size is public and every value may be secret.

#include <bit>

#include "protocols/mceliece/gf.hpp"
#include "protocols/mceliece/square.hpp"

namespace hasse::mceliece {

static_assert(std::endian::native == std::endian::little, "bit strings are read as bytes and as words");

/// A bit for each element of F_q, or for each position of a word.
struct alignas(64) Bits {
  std::uint64_t word[max_q / 64];
};

/// A number for each element of F_q, or for each position of a word.
struct alignas(64) Numbers {
  std::uint32_t at[max_q];
};

/// A polynomial from the constant term up, or a short sequence. Entries out of use are zero.
struct alignas(64) Polynomial {
  Element at[2 * max_t];
};

/// A function on F_q, bitsliced: plane b holds bit b of every value. "Field order" puts the element
/// sum p_j z^(m-1-j) at position p, as clause 8.2 of the specification does.
struct Values {
  Bits plane[max_m];
};

/// The most bytes that multiply_vector reads past the end of its matrix.
inline constexpr std::size_t key_padding = sizeof(Line);

/// More stack than any chain of calls in this folder uses. Each public function wipes that much.
inline constexpr std::size_t kernel_stack_size = 32 << 10;

struct Kernels {
  /// These sort 2^log_size keys, at least 32, whose top bit is clear. They overwrite `keys`.
  void (*sort32)(std::uint32_t* out, std::uint32_t* keys, unsigned log_size);
  void (*sort64)(std::uint64_t* out, std::uint64_t* keys, unsigned log_size);

  /// The control bits of a permutation of 2^m numbers. `work` is five arrays to overwrite.
  void (*control_bits)(std::uint8_t* out, const std::uint32_t* pi, Numbers* work, unsigned m);

  /// Sets bit positions[i] of `out` for i < count, and clears the others up to n or a little beyond.
  void (*scatter)(Bits& out, std::size_t n, const std::uint32_t* positions, std::size_t count);
  /// Adds to `out` the product of a matrix over F_2, whose rows are `row_size` bytes apart, and a vector
  /// that is zero beyond that length. The further bits of the last word of `out` change.
  void (*multiply_vector)(Bits& out, const std::uint8_t* matrix, std::size_t rows, std::size_t row_size,
                          const Bits& vector);
  /// Adds factor in[i] to out[i], for i < count.
  void (*add_multiple)(Square* out, const Square& factor, const Square* in, std::size_t count);
  /// Swaps bits p and p + 2^gap, for each p < q that is set in `swaps`.
  void (*swap_bits)(Bits& bits, const Bits& swaps, std::size_t q, unsigned gap);

  /// The mt rows of alpha^i / g(alpha) for 512 elements alpha, which come as max_m planes.
  void (*parity_check)(Line* rows, Field field, const Polynomial& g, std::size_t t, const Line* alpha);
  /// The top left entries of M^0 to M^(2t-1), for the t by t matrix M with these rows.
  void (*power_corners)(Polynomial& out, Field field, const Polynomial* rows, std::size_t t);
  /// For 2t terms that satisfy a linear recurrence of order L <= t and none shorter: a nonzero multiple of
  /// x^(t-L) times its characteristic polynomial. Returns whether L = t.
  ct::Choice (*berlekamp_massey)(Polynomial& out, Field field, const Polynomial& sequence, std::size_t t);

  // These are in field order.
  /// Where f vanishes.
  void (*roots)(Bits& out, Field field, const Polynomial& f);
  /// 1 / g^2, and zero where g vanishes.
  void (*inverse_squares)(Values& out, Field field, const Polynomial& g);
  /// The sums of weight(alpha) alpha^j over the alpha in a subset, for j < q/32.
  void (*power_sums)(Polynomial& out, Field field, const Values& weight, const Bits& subset);
};

extern const Kernels portable_kernels;
extern const Kernels adx_kernels;
extern const Kernels ifma_kernels;

/// Those of the back end in use.
const Kernels& kernels();

}  // namespace hasse::mceliece
