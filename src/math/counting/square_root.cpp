// Square roots modulo p by counting points (Schoof 1985, section 4). On a curve over F_q with complex
// multiplication by D, Frobenius is (t + v sqrt(D))/2. So t^2 - Dv^2 = 4q, and t/v is a root of D modulo p.

#include <hasse/cm.hpp>
#include <hasse/count.hpp>
#include <hasse/models.hpp>
#include <hasse/quadratic.hpp>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/algebra/polynomial_algorithms.hpp"
#include "math/counting/split_schoof.hpp"

namespace hasse {
namespace {

constexpr long most_radicand = 1'000'000;
/// The class number times the bits of p.
constexpr std::size_t most_ring_bits = 256;

/// The degree that all the factors of a class polynomial have modulo a prime that splits.
unsigned factor_degree(const Polynomial& H) {
  const algebra::PolynomialModulus ring(H);
  const Polynomial x = ring.reduce(Polynomial::monomial(H.ring()));
  unsigned d = 1;
  for (Polynomial image = ring.power(x, H.ring().size()); image != x; ++d) {
    image = ring.power(image, H.ring().size());
  }
  return d;
}

/// The trace over F_q of a curve whose j is a root of G, all of whose factors have the degree d. To factor G
/// would take random choices. It is split only where its curves disagree on the trace.
mpz_class trace_at_a_root(Polynomial G, unsigned d, const mpz_class& q, const Control& control) {
  mpz_class trace = 0;
  mpz_class modulus = 1;
  for (mpz_class l = 3; G.degree() > d; l = algebra::next_prime(l)) {
    if (modulus * modulus > 16 * q) {
      return 2 * trace > modulus ? trace - modulus : trace;
    }
    base::report(control, {.stage = "Schoof",
                           .done = static_cast<double>(encoding::bit_length(modulus)),
                           .expected = static_cast<double>(encoding::bit_length(16 * q)) / 2});
    if (l != G.ring().size()) {
      auto [factor, residue] =
          counting::split_schoof_residue(G, q, static_cast<unsigned>(l.get_ui()), control);
      G = std::move(factor);
      trace = algebra::chinese_remainder(trace, modulus, residue, l);
      modulus *= l;
    }
  }
  const Element j = d == 1 ? -G[0] : Ring::extension(G).generator();
  return count_points(curve_from_j(j), CountMethod::schoof, control).trace;
}

/// A root of a negative n that is a square in the field, and not 0.
Element root_of_negative(const mpz_class& n, const Ring& field, const Control& control) {
  const auto [D, conductor] = quadratic_order(4 * n);
  const std::size_t h = class_group(D, control).forms.size();
  if (const std::size_t bits = encoding::bit_length(field.size()); h * bits > most_ring_bits) {
    fail(ErrorCode::gave_up,
         "the discriminant {} has class number {} and p has {} bits: Schoof's square root takes a product of "
         "at most {}",
         D, h, bits, most_ring_bits);
  }
  const Polynomial H = Polynomial::from_integers(field, class_polynomial(D, ClassInvariant::j, control));
  const unsigned d = factor_degree(H);
  const mpz_class q = algebra::power(field.size(), d);
  const mpz_class t = trace_at_a_root(H, d, q, control);
  const mpz_class v = sqrt((t * t - 4 * q) / D);
  return field(mpz_class(conductor * t)) / field(mpz_class(2 * v));
}

/// A root of a square other than 0, in a field of odd size.
Element either_root(const Element& square, const Control& control) {
  const Ring& field = square.ring();
  const mpz_class& p = field.size();
  if (p % 4 == 3) {
    return square.pow((p + 1) / 4);
  }
  const mpz_class n = 2 * square.index() < p ? square.index() : square.index() - p;
  if (algebra::is_square(n)) {
    return field(mpz_class(sqrt(n)));
  }
  if (abs(n) > most_radicand) {
    fail(ErrorCode::gave_up, "Schoof's square root takes an integer within {} of a multiple of p",
         most_radicand);
  }
  const Element root = root_of_negative(-abs(n), field, control);
  return n < 0 ? root : root * root_of_negative(-1, field, control);
}

}  // namespace

std::optional<mpz_class> schoof_square_root(const mpz_class& n, const mpz_class& p, const Control& control) {
  const Element square = Ring::prime_field(p)(n);
  if (!square.is_square()) {
    return std::nullopt;
  }
  const Element root = square.is_zero() || p == 2 ? square : either_root(square, control);
  if (root * root != square) {
    fail(ErrorCode::internal, "the square root of {} modulo {} fails its check", n, p);
  }
  return std::min(root, -root).index();
}

}  // namespace hasse
