// Schoof's method over the ring A = F_p[j]/(G), a product of fields. Nothing here divides, so it runs in all
// of those fields at once; and a gcd with G tells in which of them an equation holds.

#include "math/counting/split_schoof.hpp"

#include <array>
#include <map>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/flint.hpp"
// These need FLINT's other headers first.
#include <flint/fq.h>
#include <flint/fq_poly.h>

namespace hasse::counting {
namespace {

/// A polynomial in x over A. FLINT's F_q serves, since only its divisions need an irreducible modulus.
class SplitPoly : public algebra::InContext<fq_poly_struct, fq_ctx_struct> {
 public:
  explicit SplitPoly(const fq_ctx_struct* ring) : InContext(fq_poly_init, fq_poly_clear, ring), ring_(ring) {}
  SplitPoly(const SplitPoly& other) : SplitPoly(other.ring_) { fq_poly_set(*this, other, ring_); }
  SplitPoly& operator=(SplitPoly other) {
    std::swap(value_, other.value_);
    return *this;
  }
  ~SplitPoly() = default;

  SplitPoly operator+(const SplitPoly& g) const { return with(fq_poly_add, g); }
  SplitPoly operator-(const SplitPoly& g) const { return with(fq_poly_sub, g); }
  SplitPoly operator*(const SplitPoly& g) const { return with(fq_poly_mul, g); }
  SplitPoly operator*(const mpz_class& c) const {
    SplitPoly constant(ring_);
    algebra::InContext value(fq_init, fq_clear, ring_);
    fq_set_fmpz(value, algebra::to_fmpz(c), ring_);
    fq_poly_set_fq(constant, value, ring_);
    return *this * constant;
  }

 private:
  SplitPoly with(decltype(fq_poly_add) operation, const SplitPoly& g) const {
    SplitPoly result(ring_);
    operation(result, *this, g, ring_);
    return result;
  }
  const fq_ctx_struct* ring_;
};

/// The curve y^2 = x^3 + ax + b over A, with its division polynomials.
class Family {
 public:
  explicit Family(const fq_ctx_struct* over) : ring(over) {
    algebra::InContext generator(fq_init, fq_clear, ring);
    fq_gen(generator, ring);
    SplitPoly j(ring);
    fq_poly_set_fq(j, generator, ring);
    fq_poly_one(one, ring);
    fq_poly_gen(x, ring);
    const SplitPoly k = one * 1728 - j;
    a = j * k * 3;
    b = j * k * k * 2;
    const SplitPoly xx = x * x;
    cubic = (xx + a) * x + b;
    psi_.emplace(1, one);
    psi_.emplace(2, one);
    psi_.emplace(3, (xx * 3 + a * 6) * xx + b * x * 12 - a * a);
    psi_.emplace(
        4, (((xx + a * 5) * xx + b * x * 20 - a * a * 5) * xx - a * b * x * 4 - b * b * 8 - a * a * a) * 2);
  }

  /// psi_n for odd n, and psi_n/2y for even n.
  const SplitPoly& psi(unsigned n) {
    if (!psi_.contains(n)) {
      const unsigned m = n / 2;
      const auto cube = [&](unsigned k) {
        return psi(k) * psi(k) * (k % 2 == 0 ? cubic * cubic * 16 * psi(k) : psi(k));
      };
      psi_.emplace(n, n % 2 == 1 ? psi(m + 2) * cube(m) - psi(m - 1) * cube(m + 1)
                                 : psi(m) * (psi(m + 2) * psi(m - 1) * psi(m - 1) -
                                             psi(m - 2) * psi(m + 1) * psi(m + 1)));
    }
    return psi_.at(n);
  }

  const fq_ctx_struct* ring;
  SplitPoly one{ring}, x{ring}, a{ring}, b{ring}, cubic{ring};

 private:
  std::map<unsigned, SplitPoly> psi_;
};

/// (X : Y : Z).
using SplitPoint = std::array<SplitPoly, 3>;

/// The points of order l, all at once: A[x]/(psi_l). With f = x^3 + ax + b, the map (X, yY) -> (fX, f^2 Y)
/// takes them to Y^2 = X^3 + af^2 X + bf^3, where there is no y.
class Torsion {
 public:
  Torsion(Family& curve, unsigned l, const Control& control)
      : ring_(curve.ring),
        control_(control),
        modulus_(curve.psi(l)),
        reciprocal_(ring_),
        one_(curve.one),
        f_(curve.cubic),
        a_(curve.a * f_ * f_),
        b3_(curve.b * f_ * f_ * f_ * 3) {
    fq_poly_make_monic(modulus_, modulus_, ring_);  // The leading coefficient is l, a unit.
    SplitPoly reversed(ring_);
    fq_poly_reverse(reversed, modulus_, modulus_->length, ring_);
    fq_poly_inv_series_newton(reciprocal_, reversed, modulus_->length, ring_);
  }

  [[nodiscard]] SplitPoly multiply(const SplitPoly& g, const SplitPoly& h) const {
    base::check_stop(control_);
    const SplitPoly product = g * h;
    SplitPoly quotient(ring_);
    SplitPoly rest(ring_);
    if (product->length > 2 * modulus_->length - 3) {
      fq_poly_rem(rest, product, modulus_, ring_);
    } else {
      fq_poly_divrem_newton_n_preinv(quotient, rest, product, modulus_, reciprocal_, ring_);
    }
    return rest;
  }

  [[nodiscard]] SplitPoly power(const SplitPoly& g, const mpz_class& exponent) const {
    SplitPoly result = one_;
    for (std::size_t i = encoding::bit_length(exponent); i-- > 0;) {
      result = multiply(result, result);
      if (mpz_tstbit(exponent.get_mpz_t(), i) != 0) {
        result = multiply(result, g);
      }
    }
    return result;
  }

  [[nodiscard]] SplitPoint origin() const { return {SplitPoly(ring_), one_, SplitPoly(ring_)}; }
  /// The image of (X, yY).
  [[nodiscard]] SplitPoint point(const SplitPoly& X, const SplitPoly& Y) const {
    return {multiply(f_, X), multiply(f_ * f_, Y), one_};
  }

  /// Bosma and Lenstra's law, which has no exception among points of odd order.
  [[nodiscard]] SplitPoint add(const SplitPoint& P, const SplitPoint& Q) const {
    const SplitPoly xx = multiply(P[0], Q[0]);
    const SplitPoly yy = multiply(P[1], Q[1]);
    const SplitPoly zz = multiply(P[2], Q[2]);
    const SplitPoly xy = multiply(P[0] + P[1], Q[0] + Q[1]) - xx - yy;
    const SplitPoly xz = multiply(P[0] + P[2], Q[0] + Q[2]) - xx - zz;
    const SplitPoly yz = multiply(P[1] + P[2], Q[1] + Q[2]) - yy - zz;
    const SplitPoly azz = multiply(a_, zz);
    const SplitPoly r = multiply(a_, xz) + multiply(b3_, zz);
    const SplitPoly s = multiply(a_, xx - azz) + multiply(b3_, xz);
    const SplitPoly t = xx * 3 + azz;
    return {multiply(xy, yy - r) - multiply(yz, s), multiply(t, s) + multiply(yy + r, yy - r),
            multiply(yz, yy + r) + multiply(xy, t)};
  }

  [[nodiscard]] SplitPoint multiple(const SplitPoint& P, unsigned long k) const {
    if (k == 1) {
      return P;
    }
    const SplitPoint half = multiple(P, k / 2);
    return k % 2 == 0 ? add(half, half) : add(add(half, half), P);
  }

 private:
  const fq_ctx_struct* ring_;
  const Control& control_;
  SplitPoly modulus_, reciprocal_, one_, f_, a_, b3_;
};

/// The factor of G in whose fields g is 0.
Polynomial where_zero(const SplitPoly& g, Polynomial G) {
  for (slong i = 0; i < g->length && G.degree() > 0; ++i) {
    G = gcd(G, Polynomial::from_integers(G.ring(), algebra::to_coefficients(g->coeffs + i)));
  }
  return G;
}

}  // namespace

// Finds the t with pi^2(P) + qP = t pi(P).
SplitResidue split_schoof_residue(const Polynomial& G, const mpz_class& q, unsigned l,
                                  const Control& control) {
  const algebra::FmpzModContext base(G.ring().size());
  algebra::FmpzModPoly modulus(base);
  for (long i = 0; i <= G.degree(); ++i) {
    fmpz_mod_poly_set_coeff_fmpz(modulus, i, algebra::to_fmpz(G[i].index()), base);
  }
  const algebra::Scoped ring(fq_ctx_init_modulus, fq_ctx_clear, modulus, base, "j");
  Family curve(ring);
  const Torsion E(curve, l, control);
  const SplitPoly X = E.power(curve.x, q);
  const SplitPoly Y = E.power(curve.cubic, q / 2);
  const SplitPoint image = E.point(X, Y);
  const SplitPoint sum = E.add(E.point(E.power(X, q), E.power(Y, q + 1)),
                               E.multiple(E.point(curve.x, curve.one), mpz_fdiv_ui(q.get_mpz_t(), l)));
  SplitPoint R = E.origin();
  for (unsigned t = 0; 2 * t < l; ++t, R = E.add(R, image)) {
    const Polynomial same_x = where_zero(E.multiply(sum[0], R[2]) - E.multiply(R[0], sum[2]), G);
    const SplitPoly left = E.multiply(sum[1], R[2]);
    const SplitPoly right = E.multiply(R[1], sum[2]);
    if (Polynomial factor = where_zero(left - right, same_x); factor.degree() > 0) {
      return {std::move(factor), t};
    }
    if (Polynomial factor = where_zero(left + right, same_x); factor.degree() > 0) {
      return {std::move(factor), l - t};
    }
  }
  fail(ErrorCode::internal, "Frobenius has no trace modulo {}", l);
}

}  // namespace hasse::counting
