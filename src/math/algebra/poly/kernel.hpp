#pragma once

// The inner loops of F_p[x], one set for each back end.
//
// A coefficient is a fully reduced Montgomery residue in limbs of 52 bits. An array of them is stored limb by
// limb: row j holds limb j of every coefficient, so that one vector register takes eight coefficients.
// Polynomials are multiplied over Z, by truncated Fourier transforms modulo primes of 49 bits.

#include <cstddef>
#include <cstdint>

namespace hasse::poly {

using Word = std::uint64_t;

inline constexpr unsigned limb_bits = 52;
inline constexpr Word limb_mask = (Word{1} << limb_bits) - 1;
inline constexpr std::size_t max_limbs = 40;

/// Every transform prime is below 2^prime_bits, by less than 2^35.
inline constexpr unsigned prime_bits = 49;
inline constexpr std::size_t max_primes = 2 * max_limbs + 8;
/// The Montgomery steps that bring a sum of multiples of p by transform residues below 2p.
inline constexpr std::size_t recovery_steps = 2;

/// Rows start on a cache line, and are filled with zeros from `size` to the end of the last one.
inline constexpr std::size_t line_words = 8;

template <class W>
struct Rows {
  W* data;
  std::size_t stride;
  std::size_t size;
};
using Input = Rows<const Word>;
using Output = Rows<Word>;

/// A limb that is a constant factor: itself, or for a floating kernel the bits of the double equal to it.
using Constant = Word;

/// An odd p below R/16, where R = 2^(52 limbs).
struct Modulus {
  std::size_t limbs;
  const Word* p;
  const Word* complement;  ///< R - p.
  const Constant* factor;  ///< p again.
  Constant inverse;        ///< -1/p modulo 2^52.
};

/// The most terms in a sum that one Montgomery reduction brings below 2p.
inline constexpr std::size_t max_terms = 16;
/// A bound on terms times limbs, which keeps a sum's stack small.
inline constexpr std::size_t max_term_limbs = 176;

/// The words that a Graeffe step may touch after a row, and before the residues of Q.
inline constexpr std::size_t residue_margin = 4 * line_words;

struct Term {
  Input a;
  Input b;
};

/// Factors for Shoup's multiplication: each w modulo m, and floor(2^52 w / m). For a floating kernel they are
/// the doubles w and w/m, with |w| below m/2.
struct Factors {
  const Word* value;
  const Word* quotient;
};

/// One transform prime m, among others whose product with it is M. An integer kernel divides by s = 2^52 when
/// it reads limbs and when it multiplies two values; for a floating one s = 1.
struct Prime {
  Word m;
  Constant factor;  ///< m again.
  Word inverse;     ///< -1/m modulo 2^52, or for a floating kernel the double 1/m.
  Factors half;     ///< 1/2.
  Factors radix;    ///< 2^(52 j) s, for each limb j.
  Factors roots;    ///< Root k splits x^2n - w^2 into x^n - w, of root 2k, and x^n + w, of root 2k + 1.
  Factors inverse_roots;
  Factors scales;  ///< 2^-i s m/M, which ends an inverse transform of size 2^i.
};

struct Plan {
  Modulus modulus;
  std::size_t count;
  const Prime* primes;
  /// Row j has limb j of c M/m for each prime, and then of -c M, modulo p; c = 2^(52 recovery_steps) / R.
  const Constant* recovery;
};

struct LanePowers;

/// A spectrum has a row for each prime. Its size, the number of points, is a multiple of `granule`, and its
/// rows have room for the next power of two and one more cache line.
struct Kernel {
  std::size_t granule;
  bool floating;  ///< Whether products are computed in doubles, rounded to nearest.

  /// Inputs shorter than the output count as filled with zeros.
  void (*add)(const Modulus& modulus, Output out, Input a, Input b);
  void (*subtract)(const Modulus& modulus, Output out, Input a, Input b);
  /// out[i] = the sum of a[i] b[i] over the terms.
  void (*sum_products)(const Modulus& modulus, Output out, const Term* terms, std::size_t count);
  /// out[i] = the sum of a[i] b[0] over the terms. b may start anywhere in a row, and so may an a that
  /// has a cache line of zeros after it.
  void (*sum_multiples)(const Modulus& modulus, Output out, const Term* terms, std::size_t count);

  /// The values of a polynomial. The first 2^i of them determine it modulo x^(2^i) - 1.
  void (*transform)(const Plan& plan, Output spectrum, Input polynomial);
  /// out = a b, or out + a b, point by point. Only products can be added to or recovered.
  void (*multiply)(const Plan& plan, Output out, Input a, Input b, bool add);
  /// Coefficients from `first` on, of the polynomial with no more of them than the spectrum has points.
  /// Destroys the spectrum.
  void (*recover)(const Plan& plan, Output polynomial, Output spectrum, std::size_t first);

  /// Row j of an n by n matrix, as residues. The matrix takes n times n, rounded up to a granule, for each
  /// prime.
  void (*set_matrix_row)(const Plan& plan, Output matrix, std::size_t j, Input row);
  /// Of a product with 2n coefficients, the low n plus the high n times the matrix. Destroys both spectra.
  void (*fold)(const Plan& plan, Output polynomial, Output spectrum, Output scratch, Input matrix);

  /// The residues of a polynomial, a row for each prime, with zeros to the end of the last granule.
  void (*read)(const Plan& plan, Output residues, Input polynomial);
  /// Coefficients 1 to 2h of the V with V(-x^2) = Q(x) Q(-x), for a Q of degree at most 2h. This step and the
  /// next take residues from anywhere in a row, between zeros. Every row needs a margin of residue_margin.
  void (*graeffe)(const Plan& plan, Output v, Output scratch, Input q);
  /// Coefficients 2h to 4h - 1 of Q(x) W(x^2), for a W with 2h coefficients and a Q with 2h + 2.
  void (*double_index)(const Plan& plan, Output terms, Output scratch, Input q, Input w);

  /// Null but for a kernel with eight lanes of integers.
  void (*powers_in_lanes)(const LanePowers& job);
};

extern const Kernel portable_kernel;
extern const Kernel adx_kernel;
extern const Kernel ifma_kernel;

}  // namespace hasse::poly
