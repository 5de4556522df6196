// Harley's recursive algorithms (2002), for the modulus and for the Artin-Schreier equation.

#include "math/counting/binary/two_adic.hpp"

#include <array>
#include <functional>

#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::counting::two_adic {
namespace {

/// Modulo 2^bits, in place.
Poly truncate(Poly a, long bits) {
  _fmpz_vec_scalar_fdiv_r_2exp(a->coeffs, a->coeffs, a->length, static_cast<ulong>(bits));
  _fmpz_poly_normalise(a);
  return a;
}

/// a modulo 2^bits: itself, or a copy in `spare` if it is longer than that.
const Poly& shortened(const Poly& a, long bits, Poly& spare) {
  return std::abs(fmpz_poly_max_bits(a)) <= bits ? a : spare = slice(a, 0, bits);
}

/// The first `length` terms of ab.
Poly product(const Poly& a, const Poly& b, long length = WORD_MAX) {
  Poly result;
  length = std::min(length, a->length + b->length - 1);
  if (length > 0) {
    fmpz_poly_mullow_KS(result, a, b, length);
  }
  return result;
}

/// a(z^2).
Poly at_square(const Poly& a) {
  Poly result;
  fmpz_poly_inflate(result, a, 2);
  return result;
}

/// The polynomials with a(z) = even(z^2) + z odd(z^2).
std::array<Poly, 2> even_and_odd(const Poly& a) {
  std::array<Poly, 2> parts;
  for (slong i = a->length; i-- > 0;) {
    fmpz_poly_set_coeff_fmpz(parts[static_cast<std::size_t>(i % 2)], i / 2, a->coeffs + i);
  }
  return parts;
}

/// A Z_2-linear map L that is invertible modulo 2.
struct Operator {
  std::function<Poly(const Poly& x, long bits)> apply;
  std::function<Poly(const Poly& b)> invert_modulo_2;
};

/// The x with L(x) + b = 0 modulo 2^bits: its low half, and then its high half from what that leaves.
Poly solve(const Operator& L, const Poly& b, long bits) {
  if (bits == 1) {
    return L.invert_modulo_2(b);
  }
  const long half = (bits + 1) / 2;
  const Poly low = solve(L, slice(b, 0, half), half);
  return add(low, solve(L, slice(add(L.apply(low, bits), b), half, bits - half), bits - half), half);
}

/// The F = f modulo 2 that Graeffe's transform fixes, F(z^2) = (-1)^n F(z) F(-z), by Newton's iteration.
Poly teichmuller_modulus(const Poly& f, long bits, const Control& control) {
  if (bits == 1) {
    return f;
  }
  const long half = (bits + 1) / 2;
  const Poly F = teichmuller_modulus(f, half, control);
  std::array<Poly, 2> parts = even_and_odd(F);
  Residues even(std::move(parts[0]));
  Residues odd(std::move(parts[1]));
  // The bilinear form B with B(F, F) = -(the transform of F).
  const auto with_F = [&](const Poly& g, long precision) {
    base::check_stop(control);
    const auto [g_even, g_odd] = even_and_odd(g);
    Poly result = product(odd.modulo(precision), g_odd);
    fmpz_poly_shift_left(result, result, 1);
    fmpz_poly_sub(result, result, product(even.modulo(precision), g_even));
    if (fmpz_poly_degree(f) % 2 == 1) {
      fmpz_poly_neg(result, result);
    }
    return result;
  };
  const Operator derivative{
      [&](const Poly& x, long precision) { return add(x, with_F(x, precision - 1), 1); },
      [](const Poly& b) { return b; }};
  return add(F, solve(derivative, slice(add(F, with_F(F, bits)), half, bits - half), bits - half), half);
}

/// 1/a modulo z^length and 2^bits, where a(0) = 1.
Poly inverse_series(const Poly& a, long length, long bits) {
  if (length == 1) {
    return lift(1);
  }
  const long half = (length + 1) / 2;
  Poly x = inverse_series(a, half, bits);
  Poly error = product(a, x, length);
  fmpz_poly_shift_right(error, error, half);
  error = product(truncate(std::move(error), bits), x, length - half);
  fmpz_poly_shift_left(error, error, half);
  fmpz_poly_sub(x, x, error);
  return truncate(std::move(x), bits);
}

}  // namespace

Poly lift(const mpz_class& bits) {
  Poly result;
  for (std::size_t i = encoding::bit_length(bits); i-- > 0;) {
    fmpz_poly_set_coeff_si(result, static_cast<slong>(i), mpz_tstbit(bits.get_mpz_t(), i));
  }
  return result;
}

Poly add(const Poly& a, const Poly& b, long shift) {
  Poly result;
  fmpz_poly_scalar_mul_2exp(result, b, static_cast<ulong>(shift));
  fmpz_poly_add(result, result, a);
  return result;
}

Poly slice(const Poly& a, long shift, long bits) {
  Poly result;
  fmpz_poly_scalar_fdiv_2exp(result, a, static_cast<ulong>(shift));
  return truncate(std::move(result), bits);
}

const Poly& Residues::modulo(long bits) {
  const auto known = residues_.find(bits);
  return known != residues_.end() ? known->second : residues_[bits] = slice(value_, 0, bits);
}

Extension::Extension(const mpz_class& modulus, long precision, const Control& control)
    : control_(control),
      degree_(static_cast<long>(encoding::bit_length(modulus)) - 1),
      field_(modulus),
      root_of_z_(field_.square_root(2)),
      modulus_(teichmuller_modulus(lift(modulus), precision, control)) {
  Poly reversed;
  fmpz_poly_reverse(reversed, modulus_.modulo(precision), degree_ + 1);
  fmpz_poly_reverse(reversed, inverse_series(reversed, degree_ + 1, precision), degree_ + 1);
  reciprocal_ = Residues(std::move(reversed));
}

// Barrett's reduction.
Poly Extension::reduce(const Poly& a, long bits) {
  base::check_stop(control_);
  Poly high;
  fmpz_poly_shift_right(high, a, degree_);
  fmpz_poly_shift_right(high, product(truncate(std::move(high), bits), reciprocal_.modulo(bits)), degree_);
  Poly result = product(truncate(std::move(high), bits), modulus_.modulo(bits), degree_);
  fmpz_poly_sub_series(result, a, result, degree_);
  return truncate(std::move(result), bits);
}

Poly Extension::multiply(const Poly& a, const Poly& b, long bits) {
  std::array<Poly, 2> spare;
  const Poly& short_a = shortened(a, bits, spare[0]);
  return reduce(product(short_a, &a == &b ? short_a : shortened(b, bits, spare[1])), bits);
}

Poly Extension::inverse(const Poly& a, long bits) {
  if (bits == 1) {
    return lift(1);
  }
  const long half = (bits + 1) / 2;
  const Poly x = inverse(a, half);
  Poly error;
  fmpz_poly_sub(error, lift(1), multiply(a, x, bits));
  return add(x, multiply(x, slice(error, half, bits - half), bits - half), half);
}

Poly Extension::frobenius(const Poly& a, long bits) { return reduce(at_square(a), bits); }

Poly Extension::residue_root(const Poly& a) const {
  std::array<mpz_class, 2> parts;
  for (slong i = a->length; i-- > 0;) {
    if (fmpz_is_odd(a->coeffs + i) != 0) {
      mpz_setbit(parts[static_cast<std::size_t>(i % 2)].get_mpz_t(), static_cast<mp_bitcnt_t>(i / 2));
    }
  }
  return lift(parts[0] ^ field_.product(parts[1], root_of_z_));
}

Poly Extension::artin_schreier_root(const Poly& a, const Poly& b, long bits) {
  Residues factor(a);
  const Operator L{[&](const Poly& x, long precision) {
                     return reduce(add(at_square(x), product(factor.modulo(precision), x)), precision);
                   },
                   [&](const Poly& c) { return residue_root(c); }};
  return solve(L, b, bits);
}

// F'/F is the sum of Tr(z^i)/z^(i + 1).
mpz_class Extension::trace(const Poly& a, long bits) {
  Poly sums;
  fmpz_poly_derivative(sums, modulus_.modulo(bits));
  sums = product(sums, reciprocal_.modulo(bits));
  algebra::Fmpz result;
  for (slong i = 0; i < a->length; ++i) {
    if (const slong place = 2 * degree_ - 1 - i; place < sums->length) {
      fmpz_addmul(result, a->coeffs + i, sums->coeffs + place);
    }
  }
  fmpz_fdiv_r_2exp(result, result, static_cast<ulong>(bits));
  return algebra::to_mpz(result);
}

}  // namespace hasse::counting::two_adic
