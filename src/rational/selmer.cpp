// The Selmer groups of an isogeny of degree 2 and its dual (Silverman, The Arithmetic of Elliptic Curves,
// X.4.9).

#include "rational/selmer.hpp"

#include <hasse/factor.hpp>

#include <algorithm>
#include <bit>
#include <set>

#include "algebra/integers.hpp"
#include "algebra/parallel.hpp"
#include "ct/fail.hpp"
#include "encoding/integer.hpp"

namespace hasse::rational {
namespace {

/// A subgroup of the classes of Q_p modulo squares, as vectors over F_2. The reals are p = 0.
using Image = std::set<unsigned>;

unsigned class_count(const mpz_class& p) { return p == 0 ? 2 : p == 2 ? 8 : 4; }

unsigned square_class(const mpq_class& x, const mpz_class& p) {
  if (p == 0) {
    return x < 0 ? 1 : 0;
  }
  const mpz_class n = x.get_num() * x.get_den();
  const unsigned v = algebra::valuation(n, p);
  const mpz_class unit = n / algebra::power(p, v);
  return v % 2 + (p == 2 ? static_cast<unsigned>(algebra::mod(unit, 8).get_ui()) - 1
                  : algebra::kronecker(unit, p) == 1 ? 0
                                                     : 2);
}

void include(Image& image, unsigned element) {
  for (const unsigned known : Image(image)) {
    image.insert(known ^ element);
  }
}

/// The classes of x on both curves. By Tate's duality their numbers multiply to the number of all classes,
/// so points are drawn until they do. They are drawn at every distance from 0 and -a/2, round which the roots
/// gather.
std::array<Image, 2> local_images(const std::array<TwoTorsionCurve, 2>& curves, const mpz_class& p,
                                  const Control& control) {
  if (p == 0) {
    const auto image = [](const TwoTorsionCurve& E) {
      return E.b < 0 || (E.a > 0 && E.a * E.a > 4 * E.b) ? Image{0, 1} : Image{0};
    };
    return {image(curves[0]), image(curves[1])};
  }
  std::array images{Image{0, square_class(curves[0].b, p)}, Image{0, square_class(curves[1].b, p)}};
  const unsigned reach = algebra::valuation(curves[0].b * curves[1].b, p) + 10;
  algebra::Rng rng;
  for (unsigned draw = 0; draw < 1U << 22; ++draw) {
    if (images[0].size() * images[1].size() == class_count(p)) {
      return images;
    }
    algebra::check_stop(control);
    const auto& [a, b] = curves[draw % 2];
    mpq_class x(algebra::power(p, rng.word() % reach) * rng.below(p << 32), algebra::power(p, 4));
    x.canonicalize();
    x -= mpq_class(draw / 2 % 2 * a) / 2;
    if (const mpq_class y2 = x * ((x + a) * x + b); y2 != 0 && square_class(y2, p) == 0) {
      include(images[draw % 2], square_class(x, p));
    }
  }
  fail(ErrorCode::gave_up, "the descent did not find the local points at {}", p);
}

/// Cuts a group down to the elements whose class is in the image, by each linear form that kills the image.
void restrict(std::vector<mpz_class>& basis, const Image& image, const mpz_class& p) {
  for (unsigned form = 1; form < class_count(p); ++form) {
    const auto is_odd = [form](unsigned element) { return std::popcount(form & element) % 2 == 1; };
    const auto fails = [&](const mpz_class& d) { return is_odd(square_class(d, p)); };
    const auto first = std::ranges::find_if(basis, fails);
    if (first == basis.end() || std::ranges::any_of(image, is_odd)) {
      continue;
    }
    const mpz_class pivot = *first;
    basis.erase(first);
    for (mpz_class& d : basis) {
      d = fails(d) ? squarefree_product(d, pivot) : d;
    }
  }
}

}  // namespace

std::array<std::vector<mpz_class>, 2> selmer_groups(const TwoTorsionCurve& curve, const Control& control) {
  const std::array curves{curve, curve.isogenous()};
  std::array<std::vector<mpz_class>, 2> groups{{{-1}, {-1}}};
  std::set<mpz_class> places{0, 2};
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Factor& prime : prime_factors(curves[side].b, control)) {
      groups[side].push_back(prime.value);
      places.insert(prime.value);
    }
  }
  for (const mpz_class& p : places) {
    const std::array<Image, 2> images = local_images(curves, p, control);
    restrict(groups[0], images[0], p);
    restrict(groups[1], images[1], p);
  }
  return groups;
}

}  // namespace hasse::rational
