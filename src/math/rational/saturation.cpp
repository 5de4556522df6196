// Saturation by Siksek's sieve. A multiple of p in E(Q) is one in every E(F_q). So each homomorphism from an
// E(F_q) to Z/p is a linear condition on the combinations of the points that p may divide, and when no
// combination is left, that is a proof. One that survives many conditions is divided.

#include <hasse/pairing.hpp>
#include <hasse/rational.hpp>

#include <algorithm>
#include <numeric>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/counting/elementary.hpp"
#include "math/curves/division_polynomials.hpp"
#include "math/dlog/groups.hpp"
#include "math/rational/model.hpp"

namespace hasse {
namespace rational {
namespace {

constexpr unsigned most_bound = 10000;
/// A division is tried whenever this many conditions in a row have excluded nothing.
constexpr unsigned patience = 12;
constexpr unsigned most_divisions = 1000;
/// By Mazur's theorem no larger prime divides the order of a point.
constexpr unsigned largest_torsion_prime = 7;

/// A vector modulo p.
using Residues = std::vector<long>;

/// The curve modulo a good prime q, or a power of it.
struct Reduction {
  WeierstrassCurve curve;
  mpz_class q;
  mpz_class order;  ///< Over F_q.

  [[nodiscard]] CurvePoint operator()(const CurvePoint& P) const {
    const auto residue = [&](const mpq_class& x) {
      return curve.ring()(x.get_num()) / curve.ring()(x.get_den());
    };
    return algebra::divides(q, fraction(P.x()).get_den())
               ? CurvePoint()
               : CurvePoint(residue(fraction(P.x())), residue(fraction(P.y())));
  }
};

/// The reductions of an integral equation at the good primes after some number, each counted once.
class Reductions {
 public:
  Reductions(WeierstrassCurve curve, mpz_class after) : curve_(std::move(curve)), q_(std::move(after)) {}

  const Reduction& operator[](std::size_t i) {
    while (known_.size() <= i) {
      q_ = algebra::next_prime(q_);
      if (!algebra::divides(q_, fraction(curve_.invariants().discriminant).get_num())) {
        const WeierstrassCurve E = over(Ring::prime_field(q_));
        known_.push_back(
            {E, q_, q_ < 1 << 14 ? counting::count_by_sum(E, {}) : counting::count_by_bsgs(E, {})});
      }
    }
    return known_[i];
  }

  [[nodiscard]] WeierstrassCurve over(const Ring& ring) const {
    AInvariants a = curve_.a();
    for (Element& coefficient : a) {
      coefficient = ring(fraction(coefficient).get_num());
    }
    return WeierstrassCurve(a);
  }

 private:
  WeierstrassCurve curve_;
  mpz_class q_;
  std::vector<Reduction> known_;
};

/// The logarithms of members of a group of prime order, to the first one that is not trivial.
template <class Group>
Residues logarithms(const Group& group, const std::vector<typename Group::Value>& values) {
  const auto base = std::ranges::find_if_not(values, Group::is_identity);
  Residues logs(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!Group::is_identity(values[i])) {
      logs[i] = 1;
      for (auto multiple = *base; multiple != values[i]; multiple = group.add(multiple, *base)) {
        ++logs[i];
      }
    }
  }
  return logs;
}

/// The values at the points of a homomorphism from E(F_q) to Z/p, where p divides the order. The p-part is
/// cyclic unless p divides q - 1, and then the Tate pairing with a point of order p serves.
Residues condition(const Reduction& E, const std::vector<CurvePoint>& points, long p, algebra::Rng& rng) {
  if (E.q % p != 1) {
    std::vector<CurvePoint> images;
    images.reserve(points.size());
    for (const CurvePoint& P : points) {
      images.push_back(E.curve.multiply(E(P), E.order / p));
    }
    return logarithms(dlog::CurveGroup{E.curve}, images);
  }
  CurvePoint T;
  while (T.is_infinity()) {
    T = E.curve.multiply(algebra::random_point(E.curve, rng),
                         E.order / algebra::power(p, algebra::valuation(E.order, p)));
  }
  while (!E.curve.multiply(T, p).is_infinity()) {
    T = E.curve.multiply(T, p);
  }
  std::vector<Element> images;
  images.reserve(points.size());
  for (const CurvePoint& P : points) {
    images.push_back(tate_pairing(E.curve, T, E(P), p));
  }
  return logarithms(dlog::UnitGroup(), images);
}

/// Cuts a space down to the vectors that meet a condition, and says whether it lost any.
bool restrict(std::vector<Residues>& basis, const Residues& condition, long p) {
  const auto value = [&](const Residues& x) {
    return std::inner_product(x.begin(), x.end(), condition.begin(), 0L) % p;
  };
  const auto first = std::ranges::find_if(basis, value);
  if (first == basis.end()) {
    return false;
  }
  const Residues pivot = *first;
  basis.erase(first);
  const long inverse = algebra::inverse_mod(value(pivot), p).value().get_si();
  for (Residues& x : basis) {
    const long factor = p - value(x) * inverse % p;
    std::ranges::transform(x, pivot, x.begin(), [&](long a, long b) { return (a + factor * b) % p; });
  }
  return true;
}

/// Abscissas among which is that of each R with pR = P. For a small p they are the roots of a polynomial of
/// degree p^2. Otherwise R is a multiple of P modulo a power of a prime q, and its x is recovered from that.
std::vector<Element> divided_abscissas(const WeierstrassCurve& curve, const CurvePoint& P, long p) {
  if (p <= largest_torsion_prime) {
    const auto [numerator, denominator] =
        algebra::DivisionPolynomials(curve).abscissa(static_cast<unsigned>(p));
    return (numerator - P.x() * denominator).roots();
  }
  const auto bits = [](const Element& a) {
    return encoding::bit_length(abs(fraction(a).get_num()) + fraction(a).get_den());
  };
  // R is p^2 times lower than P, up to the difference between the naive and the canonical height.
  const std::size_t height = bits(P.x()) / static_cast<std::size_t>(p * p) + 32 +
                             2 * (bits(curve.invariants().c4) + bits(curve.invariants().c6));
  const std::size_t digits = height / 16 + 1;
  Reductions reductions(curve, mpz_class(1) << 32);
  for (std::size_t i = 0;; ++i) {
    const auto& [reduced, q, order] = reductions[i];
    const Reduction E{reductions.over(Ring::integers_mod(algebra::power(q, digits))), q, order};
    const std::optional<mpz_class> inverse = algebra::inverse_mod(p, order * algebra::power(q, digits - 1));
    try {
      if (const CurvePoint R = inverse ? E.curve.multiply(E(P), *inverse) : CurvePoint(); !R.is_infinity()) {
        algebra::Fmpq x;
        if (fmpq_reconstruct_fmpz(x, algebra::to_fmpz(R.x().index()),
                                  algebra::to_fmpz(E.curve.ring().size())) == 0) {
          return {};
        }
        return {Ring().from_coefficients({algebra::to_mpq(x)})};
      }
    } catch (const NotInvertible&) {
      continue;  // A multiple on the way was O modulo q.
    }
  }
}

/// If p divides this combination of the points, puts the quotient in the place of one of them.
bool divide(const WeierstrassCurve& curve, std::vector<CurvePoint>& points, const Residues& combination,
            long p) {
  // With a coefficient of 1, the point that leaves is a combination of the new ones.
  const auto first = std::ranges::find_if(combination, std::identity());
  const long scale = algebra::inverse_mod(*first, p).value().get_si();
  CurvePoint P;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const long k = combination[i] * scale % p;
    P = curve.add(P, curve.multiply(points[i], 2 * k > p ? k - p : k));
  }
  for (const Element& x : divided_abscissas(curve, P, p)) {
    for (const CurvePoint& R : curve.points_with_x(x)) {
      if (curve.multiply(R, p) == P) {
        points[static_cast<std::size_t>(first - combination.begin())] = R;
        return true;
      }
    }
  }
  return false;
}

/// Enlarges the group of the points by the index p, or proves that it cannot be and returns false. The points
/// are a basis of it modulo p.
bool enlarge(const WeierstrassCurve& curve, Reductions& reductions, std::vector<CurvePoint>& points, long p,
             const Control& control) {
  std::vector<Residues> left(points.size(), Residues(points.size()));
  for (std::size_t i = 0; i < points.size(); ++i) {
    left[i][i] = 1;
  }
  algebra::Rng rng;
  unsigned idle = 0;
  for (std::size_t i = 0; !left.empty(); ++i) {
    base::check_stop(control);
    if (reductions[i].order % p != 0) {
      continue;
    }
    idle = restrict(left, condition(reductions[i], points, p, rng), p) ? 0 : idle + 1;
    if (idle > 0 && idle % patience == 0 && divide(curve, points, left[0], p)) {
      return true;
    }
    if (idle > patience * most_divisions) {
      fail(ErrorCode::gave_up, "the points could not be saturated at {}", p);
    }
  }
  return false;
}

}  // namespace
}  // namespace rational

std::vector<CurvePoint> saturate(const WeierstrassCurve& curve, const std::vector<CurvePoint>& points,
                                 unsigned bound, const Control& control) {
  if (bound > rational::most_bound) {
    fail(ErrorCode::invalid_argument, "saturation takes the primes up to {}, not {}", rational::most_bound,
         bound);
  }
  std::vector<CurvePoint> basis = reduced_basis(curve, points, control);
  if (basis.empty()) {
    return basis;
  }
  const ChangeOfVariables change = rational::to_integral_model(curve);
  const WeierstrassCurve integral = change(curve);
  const GroupStructure torsion = torsion_subgroup(integral);
  for (CurvePoint& P : basis) {
    P = change(P);
  }
  rational::Reductions reductions(integral, 4);
  for (const std::uint32_t p : algebra::primes_up_to(bound)) {
    base::report(control, {"saturating", static_cast<double>(p), static_cast<double>(bound)});
    for (bool is_enlarged = true; is_enlarged;) {
      std::vector<CurvePoint> generators = basis;
      for (std::size_t i = 0; i < torsion.orders.size(); ++i) {
        if (torsion.orders[i] % p == 0) {
          generators.push_back(torsion.generators[i]);
        }
      }
      is_enlarged = rational::enlarge(integral, reductions, generators, p, control);
      basis = is_enlarged ? reduced_basis(integral, generators, control) : basis;
    }
  }
  for (CurvePoint& P : basis) {
    P = curve.points_with_x(change.inverse()(P).x()).back();
  }
  return basis;
}

}  // namespace hasse
