// E(Q)/2E(Q) lies in the 2-Selmer group, and in the kernel of the Cassels-Tate pairing on it. A class of that
// kernel comes from E(Q) when its covering has a rational point.

#include "math/rational/descent/descent.hpp"

#include <hasse/rational.hpp>

#include <algorithm>
#include <map>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/algebra/integers.hpp"
#include "math/rational/descent/cassels_tate.hpp"
#include "math/rational/descent/selmer.hpp"
#include "math/rational/model.hpp"

namespace hasse::rational {
namespace {

/// How many coverings are searched to a sixteenth of the height, and how many to all of it.
constexpr std::size_t most_shallow = 256;
constexpr std::size_t most_deep = 32;

/// The Selmer group on a basis, with the coverings of its classes.
class Classes {
 public:
  Classes(const CubicOrder& order, const SelmerGroup& selmer, const std::vector<mpz_class>& primes,
          const Control& control)
      : order_(order), primes_(primes), control_(control) {
    mpz_class avoided = order.index() * order.discriminant();
    for (std::size_t i = 0; i < selmer.dimension; ++i) {
      base::check_stop(control);
      const mpz_class norm = order.norm(numbers_.emplace_back(selmer.element(i)));
      primes_of_numbers_.push_back(with_primes_of(norm, primes, control));
      avoided *= norm;
    }
    auxiliary_ = order.auxiliary_primes(selmer.dimension + 64, 2, 2 * avoided);
    for (std::size_t i = 0; i < selmer.dimension; ++i) {
      characters_.insert(quadratic_characters(auxiliary_, numbers_[i]), bit(i));
    }
  }

  /// The class of the points with this x. Where x - Theta vanishes, f'(Theta) takes its place.
  [[nodiscard]] Bits of_point(const mpq_class& x) const {
    const Number theta = order_.linear({0, -1});
    const std::vector<mpz_class>& f = order_.f().c;
    const Number slope = order_.times(order_.linear({2 * f[2], -3}), theta) + Number{f[1], 0, 0};
    const auto [rest, coordinates] = characters_.reduce(
        {quadratic_characters(auxiliary_, order_.linear({x.get_num(), x.get_den()}), slope), 0});
    if (rest != 0) {
      fail(ErrorCode::internal, "the Selmer group misses the class of a rational point");
    }
    return coordinates;
  }

  /// Null when the norm of the class is not factored.
  const Covering* covering(const Bits& c) {
    if (const auto found = coverings_.find(c); found != coverings_.end()) {
      return &found->second;
    }
    base::check_stop(control_);
    std::vector<mpz_class> primes;
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
      if (has_bit(c, i)) {
        if (!primes_of_numbers_[i]) {
          return nullptr;
        }
        std::ranges::copy_if(*primes_of_numbers_[i], std::back_inserter(primes),
                             [&](const mpz_class& p) { return std::ranges::count(primes, p) == 0; });
      }
    }
    return &coverings_.try_emplace(c, order_, order_.product(numbers_, c), primes).first->second;
  }

  /// A basis of the kernel of the pairing on the span of some basis vectors. Nothing when a number that it
  /// needs is not factored.
  std::optional<std::vector<Bits>> kernel_of_pairing(const std::vector<Bits>& basis) {
    std::vector<Bits> matrix(basis.size());  // It is alternating.
    for (std::size_t i = 0; i < basis.size(); ++i) {
      for (std::size_t k = 0; k < i; ++k) {
        const Covering* product = covering(basis[i] | basis[k]);
        const std::optional<bool> is_minus =
            product == nullptr
                ? std::nullopt
                : cassels_tate(order_, *covering(basis[i]), *covering(basis[k]), *product, primes_, control_);
        if (!is_minus) {
          return std::nullopt;
        }
        matrix[i] += *is_minus ? bit(k) : 0;
        matrix[k] += *is_minus ? bit(i) : 0;
      }
    }
    std::vector<Bits> sums = kernel(matrix);
    for (Bits& sum : sums) {
      sum = combination(basis, sum);
    }
    return sums;
  }

 private:
  const CubicOrder& order_;
  const std::vector<mpz_class>& primes_;
  const Control& control_;
  std::vector<Number> numbers_;
  std::vector<std::optional<std::vector<mpz_class>>> primes_of_numbers_;
  std::vector<PrimeIdeal> auxiliary_;
  Echelon characters_;  ///< Of the basis. They tell the classes apart.
  std::map<Bits, Covering> coverings_;
};

/// The x of points that enlarge `found`, from classes in the span of `open` and of `known`. Every member of a
/// coset has its own covering, and any of them may have the lowest point. Low heights come first, since a
/// class that is a sum of found ones needs no search.
std::vector<mpq_class> search_coverings(Classes& classes, std::vector<Bits> open,
                                        const std::vector<Bits>& known, Echelon& found, long height,
                                        const Control& control) {
  const std::size_t wanted = found.dimension() + open.size();
  open.insert(open.end(), known.begin(), known.end());
  std::vector<mpq_class> abscissas;
  algebra::Rng rng;
  for (const auto& [bound, most] : {std::pair(height / 16, most_shallow), std::pair(height, most_deep)}) {
    const bool takes_all = bit(open.size()) <= most;
    for (std::size_t i = 1; i < (takes_all ? bit(open.size()) : most) && found.dimension() < wanted; ++i) {
      const Bits c = combination(open, takes_all ? Bits(i) : rng.below(bit(open.size())));
      base::report(control, {"searching the 2-coverings", static_cast<double>(found.dimension()),
                             static_cast<double>(wanted)});
      const Covering* covering = found.contains(c) ? nullptr : classes.covering(c);
      if (const auto x = covering == nullptr ? std::nullopt : covering->search(bound, control)) {
        abscissas.push_back(*x);
        found.insert(c);
      }
    }
  }
  return abscissas;
}

}  // namespace

Descent descend(const WeierstrassCurve& curve, const std::vector<mpz_class>& primes,
                const std::vector<CurvePoint>& known, long height, const Control& control) {
  // f is monic in 4x.
  const Invariants& v = curve.invariants();
  const CubicOrder order(
      {{16 * fraction(v.b6).get_num(), 8 * fraction(v.b4).get_num(), fraction(v.b2).get_num(), 1}}, primes);
  const SelmerGroup selmer = selmer_group(order, primes, control);
  Descent descent{.selmer_rank = static_cast<unsigned>(selmer.dimension),
                  .two_torsion_rank = static_cast<unsigned>(order.rational_roots().size() + 1) / 2,
                  .assumes_grh = selmer.assumes_grh};
  descent.upper = descent.selmer_rank - descent.two_torsion_rank;
  if (known.size() >= descent.upper) {
    return descent;
  }

  Classes classes(order, selmer, primes, control);
  std::vector<CurvePoint> points = torsion_subgroup(curve).generators;
  points.insert(points.end(), known.begin(), known.end());
  Echelon found;
  std::vector<Bits> of_points;
  for (const CurvePoint& P : points) {
    if (const Bits c = classes.of_point(4 * fraction(P.x())); found.insert(c)) {
      of_points.push_back(c);
    }
  }
  // The points pair trivially with everything, so the pairing is needed on a complement alone.
  std::vector<Bits> open;
  for (std::size_t i = 0; i < selmer.dimension; ++i) {
    if (!found.has_pivot(i)) {
      open.push_back(bit(i));
    }
  }
  if (std::optional<std::vector<Bits>> kernel = classes.kernel_of_pairing(open)) {
    descent.upper -= static_cast<unsigned>(open.size() - kernel->size());
    open = std::move(*kernel);
  }
  if (known.size() < descent.upper && height > 0) {
    for (const mpq_class& x : search_coverings(classes, open, of_points, found, height, control)) {
      descent.points.push_back(curve.points_with_x(Ring().from_coefficients({x / 4})).at(0));
    }
  }
  return descent;
}

}  // namespace hasse::rational
