// Simon's method for conics: take each prime out of the determinant, and reduce the unimodular form that is
// left until a zero is in sight. Nothing is factored on the way.

#include "math/rational/descent/conic.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/rational/descent/lll.hpp"

namespace hasse::rational {
namespace {

/// A form on a lattice. Both count only up to a scalar.
struct Conic {
  Ternary A;
  Basis basis = standard_basis();

  [[nodiscard]] mpz_class operator()(const Number& x, const Number& y) const { return dot(x, combine(A, y)); }
  [[nodiscard]] mpz_class minor() const { return A[0][0] * A[1][1] - A[0][1] * A[0][1]; }

  /// Passes to the lattice with these coordinates, and makes the form primitive.
  void change(const Basis& rows) {
    Conic next;
    mpz_class common;
    for (std::size_t i = 0; i < 3; ++i) {
      next.basis[i] = combine(basis, rows[i]);
      next.A[i] = {(*this)(rows[i], rows[0]), (*this)(rows[i], rows[1]), (*this)(rows[i], rows[2])};
      common = gcd(common, content(next.A[i]));
    }
    basis = next.basis;
    A = {next.A[0] / common, next.A[1] / common, next.A[2] / common};
  }
};

/// The index of a coordinate that p does not divide, or 3.
std::size_t unit_coordinate(const Number& x, const mpz_class& p) {
  std::size_t i = 0;
  while (i < 3 && algebra::divides(p, x[i])) {
    ++i;
  }
  return i;
}

/// The multiple of x modulo p whose coordinate i is 1.
Number normalised(const Number& x, std::size_t i, const mpz_class& p) {
  const Number y = algebra::inverse_mod(x[i], p).value() * x;
  return {algebra::mod(y[0], p), algebra::mod(y[1], p), algebra::mod(y[2], p)};
}

/// The vectors on which a linear form vanishes modulo p.
Basis plane(const Number& linear, const mpz_class& p) {
  const std::size_t i = unit_coordinate(linear, p);
  const Number l = normalised(linear, i, p);
  Basis rows = standard_basis();
  for (std::size_t k = 0; k < 3; ++k) {
    rows[k][i] = k == i ? p : mpz_class(-l[k]);
  }
  return rows;
}

/// A lattice on which a primitive form has less of p in its determinant. Modulo p the conic is a double
/// line or two lines.
Basis better_lattice(const Conic& conic, const mpz_class& p) {
  const Ternary& A = conic.A;
  for (std::size_t i = 0; i < 3; ++i) {
    const Number vertex = cross(A[(i + 1) % 3], A[(i + 2) % 3]);
    if (algebra::divides(p, vertex[i])) {
      continue;
    }
    const Number v = normalised(vertex, i, p);
    const Number e = standard_basis()[(i + 1) % 3];
    const Number f = standard_basis()[(i + 2) % 3];
    if (algebra::divides(p * p, conic(v, v))) {
      return {v, p * e, p * f};
    }
    if (algebra::divides(p, conic(e, e))) {
      return plane(cross(v, e), p);
    }
    const std::vector<Root> lines = roots_mod({{conic(f, f), 2 * conic(e, f), conic(e, e)}}, p);
    if (lines.empty()) {
      fail(ErrorCode::internal, "a conic of the descent has no point at {}", p);
    }
    return plane(cross(v, lines[0].at.x * e + lines[0].at.y * f), p);
  }
  return plane(A[unit_coordinate({A[0][0], A[1][1], A[2][2]}, p)], p);
}

/// Reduces a unimodular form by Hermite's majorant: write it as a sum of squares, and make the signs plus.
void reduce(Conic& conic) {
  for (algebra::Rng rng; conic.A[0][0] == 0 || conic.minor() == 0;) {
    conic.change({{{0, 1, rng.below(3)}, {0, 0, 1}, {1, 0, 0}}});
  }
  const Ternary& A = conic.A;
  const Number second{0, conic.minor(), A[0][0] * A[1][2] - A[0][1] * A[0][2]};
  Ternary majorant;
  for (std::size_t i = 0; i < 3; ++i) {
    majorant[i] = mpz_class(abs(conic.minor()) * A[0][i]) * A[0] + second[i] * second;
  }
  majorant[2][2] += abs(A[0][0]);
  conic.change(reduce_gram(majorant));
}

}  // namespace

std::array<BinaryForm, 3> parametrise_conic(const Ternary& form, const std::vector<mpz_class>& primes) {
  Conic conic{form};
  conic.change(standard_basis());
  for (const mpz_class& p : primes) {
    while (algebra::divides(p, determinant(conic.A))) {
      conic.change(better_lattice(conic, p));
    }
  }
  reduce(conic);
  for (int digits = 0; digits < 125; ++digits) {
    const Number v{digits % 5 - 2, digits / 5 % 5 - 2, digits / 25 - 2};
    const std::size_t i = unit_coordinate(v, 2);
    if (i == 3 || conic(v, v) != 0) {
      continue;
    }
    // The line from v towards w = xe + yf meets the conic again at A(w, w) v - 2 A(v, w) w.
    const Number e = standard_basis()[(i + 1) % 3];
    const Number f = standard_basis()[(i + 2) % 3];
    const BinaryForm square{{conic(f, f), 2 * conic(e, f), conic(e, e)}};
    const BinaryForm mixed{{-2 * conic(v, f), -2 * conic(v, e)}};
    std::array<BinaryForm, 3> point;
    for (std::size_t k = 0; k < 3; ++k) {
      const BinaryForm w{{combine(conic.basis, f)[k], combine(conic.basis, e)[k]}};
      point[k] = combine(conic.basis, v)[k] * square + mixed * w;
    }
    return point;
  }
  fail(ErrorCode::internal, "a conic of the descent has no rational point");
}

}  // namespace hasse::rational
