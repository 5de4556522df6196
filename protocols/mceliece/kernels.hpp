#pragma once

// The inner loops, compiled once for each back end from the templates in kernels/. Their data has the same
// layout on all of them. Every size is public and every value may be secret.

#include <bit>

#include "protocols/mceliece/gf.hpp"

namespace hasse::mceliece {

static_assert(std::endian::native == std::endian::little, "bit strings are read as bytes and as words");

/// 512 bits: a whole number of vectors on every back end.
struct alignas(64) Line {
  std::uint64_t word[8];
};
inline constexpr std::size_t line_bits = 512;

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

/// The constants of the additive FFT over one field, for polynomials of q/32 coefficients.
struct FftTables {
  static constexpr unsigned max_levels = max_m - 5;
  Field field;
  unsigned levels;
  Polynomial twist[max_levels];
  alignas(64) std::uint32_t twiddle[max_levels][max_m][max_q / 64];  ///< Bitsliced, for half the points.
};

const FftTables& fft_tables(Field field);

/// The most bytes that multiply_vector reads past the end of its matrix.
inline constexpr std::size_t key_padding = sizeof(Line);

/// More stack than any chain of calls in this folder uses. Each public function wipes that much.
inline constexpr std::size_t kernel_stack_size = 48 << 10;

struct Kernels {
  /// These sort a power of two of keys, at least 32, whose top bit is clear.
  void (*sort32)(std::uint32_t* keys, std::size_t size);
  void (*sort64)(std::uint64_t* keys, std::size_t size);

  /// The control bits of the permutation in work[0]. Overwrites the five arrays of `work`.
  void (*control_bits)(std::uint8_t* out, Numbers* work, unsigned m);

  /// Sets bit positions[i] of `out` for i < count, and clears the others below n.
  void (*scatter)(Bits& out, std::size_t n, const std::uint32_t* positions, std::size_t count);
  /// Adds to `out` the product of a matrix over F_2, whose rows are `row_size` bytes apart, and a vector
  /// that is zero beyond that length. Up to 15 further bits of `out` change.
  void (*multiply_vector)(Bits& out, const std::uint8_t* matrix, std::size_t rows, std::size_t row_size,
                          const Bits& vector);
  /// Adds to out[i] the lines in[j], j < 64, for which coefficients[i] has bit j. `rows` is a multiple of 8.
  void (*add_combinations)(Line* out, std::size_t rows, const std::uint64_t* coefficients, const Line* in);

  /// The mt rows of alpha^i / g(alpha) for 512 elements alpha, which come as max_m planes.
  void (*parity_check)(Line* rows, Field field, const Polynomial& g, std::size_t t, const Line* alpha);
  /// The top left entries of M^0 to M^(2t-1), for the t by t matrix M with these rows.
  void (*power_corners)(Polynomial& out, Field field, const Polynomial* rows, std::size_t t);
  /// For 2t terms that satisfy a linear recurrence of order L <= t and none shorter: a nonzero multiple of
  /// x^(t-L) times its characteristic polynomial. Returns whether L = t.
  ct::Choice (*berlekamp_massey)(Polynomial& out, Field field, const Polynomial& sequence, std::size_t t);

  // These are in field order.
  /// Where f vanishes.
  void (*roots)(Bits& out, const FftTables& fft, const Polynomial& f);
  /// 1 / g^2, and zero where g vanishes.
  void (*inverse_squares)(Values& out, const FftTables& fft, const Polynomial& g);
  /// The sums of weight(alpha) alpha^j over the alpha in a subset, for j < q/32.
  void (*power_sums)(Polynomial& out, const FftTables& fft, const Values& weight, const Bits& subset);
};

extern const Kernels portable_kernels;
extern const Kernels adx_kernels;
extern const Kernels ifma_kernels;

/// Those of the back end in use.
const Kernels& kernels();

}  // namespace hasse::mceliece
