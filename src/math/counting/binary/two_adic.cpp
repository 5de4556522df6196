// Harley's recursive algorithms (2002), for the modulus and for the Artin-Schreier equation.

#include "math/counting/binary/two_adic.hpp"

#include <functional>

#include "base/parallel.hpp"

namespace hasse::counting::two_adic {
namespace {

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
  const Poly low = solve(L, b, half);
  const Poly left = add(L.apply(low, bits), b, 0, bits).slice(half, bits - half);
  return add(low, solve(L, left, bits - half), half, bits);
}

/// The F = f modulo 2 that Graeffe's transform fixes, F(z^2) = (-1)^n F(z) F(-z), by Newton's iteration.
Poly teichmuller_modulus(const Poly& f, long bits, const Control& control) {
  if (bits == 1) {
    return f;
  }
  const long half = (bits + 1) / 2;
  const Poly F = teichmuller_modulus(f, half, control);
  // The equation is F + B(F, F) = 0, for the bilinear form B(F, g) = (-1)^n (z F_1 g_1 - F_0 g_0).
  const int sign = f.length() % 2 == 1 ? 1 : -1;
  const Poly even = scale(F.part(0), -sign, bits);
  const Poly odd = product(F.part(1), Poly({0, sign}, bits), bits);
  const auto B = [&](const Poly& g, long precision) {
    base::check_stop(control);
    return add(product(even, g.part(0), precision), product(odd, g.part(1), precision), 0, precision);
  };
  const Operator derivative{
      [&](const Poly& x, long precision) { return add(x, B(x, precision - 1), 1, precision); },
      [](const Poly& b) { return b.slice(0, 1); }};
  const Poly error = add(F, B(F, bits), 0, bits).slice(half, bits - half).low(f.length() - 1);
  return add(F, solve(derivative, error, bits - half), half, bits);
}

/// The quotient of z^(2n) by a monic F of degree n, given -F. Newton's iteration starts from the top half.
Poly reciprocal(const Poly& minus_F, long bits) {
  const long n = minus_F.length() - 1;
  if (n == 0) {
    return Poly(1);
  }
  const long h = n / 2;
  const Poly x = reciprocal(minus_F.high(n - h), bits);
  const Poly top(mpz_class(1) << static_cast<mp_bitcnt_t>(n));
  return product(x, add(product(minus_F, x, bits).high(h), top, 1, bits), bits).high(h);
}

}  // namespace

Extension::Extension(const mpz_class& modulus, long precision, const Control& control)
    : control_(control),
      field_(modulus),
      root_of_z_(field_.square_root(2)),
      minus_modulus_(scale(teichmuller_modulus(Poly(modulus), precision, control), -1, precision)),
      reciprocal_(reciprocal(minus_modulus_, precision)),
      degree_(minus_modulus_.length() - 1) {}

// Barrett's reduction.
Poly Extension::reduce(const Poly& a, long bits) const {
  base::check_stop(control_);
  const Poly quotient = product(a.high(degree_), reciprocal_, bits).high(degree_);
  return add(a.low(degree_), product(quotient, minus_modulus_, bits).low(degree_), 0, bits);
}

Poly Extension::multiply(const Poly& a, const Poly& b, long bits) const {
  return reduce(product(a, b, bits), bits);
}

Poly Extension::inverse(const Poly& a, long bits) const {
  if (bits == 1) {
    return Poly(1);
  }
  const long half = (bits + 1) / 2;
  const Poly x = inverse(a, half);
  const Poly error = multiply(a, x, bits).slice(half, bits - half);  // ax = 1 + 2^half error.
  return add(x, scale(multiply(x, error, bits - half), -1, bits - half), half, bits);
}

Poly Extension::frobenius(const Poly& a, long bits) const { return reduce(a.at_square(), bits); }

Poly Extension::artin_schreier_root(const Poly& a, const Poly& b, long bits) const {
  const auto apply = [&](const Poly& x, long precision) {
    return reduce(add(x.at_square(), product(a, x, precision), 0, precision), precision);
  };
  // Modulo 2, sigma is the square, and the root of c_0(z^2) + z c_1(z^2) is c_0 + sqrt(z) c_1.
  const auto square_root = [&](const Poly& c) {
    return Poly(c.part(0).residue() ^ field_.product(c.part(1).residue(), root_of_z_));
  };
  return solve({apply, square_root}, b, bits);
}

// F'/F is the sum of Tr(z^i)/z^(i + 1).
mpz_class Extension::trace(const Poly& a, long bits) const {
  std::vector<mpz_class> derivative;
  for (long i = 1; i <= degree_; ++i) {
    derivative.emplace_back(-i * minus_modulus_[i]);
  }
  const Poly traces = product(Poly(derivative, bits), reciprocal_, bits);
  mpz_class sum;
  for (long i = 0; i < a.length(); ++i) {
    sum += a[i] * traces[2 * degree_ - 1 - i];
  }
  return sum % (mpz_class(1) << static_cast<mp_bitcnt_t>(bits));
}

}  // namespace hasse::counting::two_adic
