#include "math/quadratic/cornacchia.hpp"

#include <utility>

#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/quadratic/discriminant.hpp"

namespace hasse {
namespace quadratic {
namespace {

/// The solution with this t, if there is one.
std::optional<NormSolution> complete(const mpz_class& discriminant, const mpz_class& p, const mpz_class& t) {
  mpz_class square = t * t - 4 * p;
  if (!algebra::divides(discriminant, square)) {
    return std::nullopt;
  }
  square /= discriminant;
  if (!algebra::is_square(square)) {
    return std::nullopt;
  }
  return NormSolution{t, sqrt(square)};
}

/// Takes as many steps of Euclid's algorithm on a > b as their top 62 bits decide, which shortens them by
/// less than that. False when it took none. Knuth, The Art of Computer Programming 2, algorithm 4.5.2L.
bool lehmer_steps(mpz_class& a, mpz_class& b, mpz_class& scratch) {
  const std::size_t shift = encoding::bit_length(a) - 62;
  scratch = a >> shift;
  long x = scratch.get_si();
  scratch = b >> shift;
  long y = scratch.get_si();
  long A = 1, B = 0, C = 0, D = 1;
  while (y + C != 0 && y + D != 0) {
    const long q = (x + A) / (y + C);
    if (q != (x + B) / (y + D)) {
      break;
    }
    A = std::exchange(C, A - q * C);
    B = std::exchange(D, B - q * D);
    x = std::exchange(y, x - q * y);
  }
  if (B == 0) {
    return false;
  }
  scratch = a * C;
  scratch += b * D;
  a *= A;
  a += b * B;
  swap(b, scratch);
  return true;
}

}  // namespace

// Cohen, A Course in Computational Algebraic Number Theory, algorithm 1.5.3.
std::optional<NormSolution> cornacchia_from_root(const mpz_class& discriminant, const mpz_class& p,
                                                 const mpz_class& root) {
  mpz_class a = 2 * p;
  mpz_class b = mpz_odd_p(root.get_mpz_t()) == mpz_odd_p(discriminant.get_mpz_t()) ? root : p - root;
  const mpz_class bound = sqrt(4 * p);
  const std::size_t far_from_bound = encoding::bit_length(bound) + 64;
  mpz_class scratch;
  while (b > bound) {
    if (encoding::bit_length(b) <= far_from_bound || !lehmer_steps(a, b, scratch)) {
      a %= b;
      swap(a, b);
    }
  }
  return complete(discriminant, p, b);
}

std::vector<mpz_class> associated_traces(const mpz_class& discriminant, const NormSolution& solution) {
  const auto& [t, v] = solution;
  if (discriminant == -3) {
    return {t, -t, (t + 3 * v) / 2, -(t + 3 * v) / 2, (t - 3 * v) / 2, -(t - 3 * v) / 2};
  }
  if (discriminant == -4) {
    return {t, -t, 2 * v, -2 * v};
  }
  return {t, -t};
}

}  // namespace quadratic

std::optional<NormSolution> cornacchia(const mpz_class& discriminant, const mpz_class& p) {
  quadratic::check_discriminant(discriminant);
  quadratic::check_prime(p);
  const auto root = quadratic::root_modulo_4l(discriminant, p);
  return root ? quadratic::cornacchia_from_root(discriminant, p, *root) : std::nullopt;
}

}  // namespace hasse
