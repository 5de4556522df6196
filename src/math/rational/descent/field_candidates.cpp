// Let T be a set of prime ideals that generates the class group. The classes modulo squares whose valuations
// are even outside T are then those of the T-units, and by Dirichlet's theorem their dimension is the number
// of ideals in T and of infinite places. So it is enough to collect T-units until their valuations and
// quadratic characters show that dimension. Neither the class number nor the regulator is needed.

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/rational/descent/candidates.hpp"
#include "math/rational/descent/class_group.hpp"
#include "math/rational/descent/relations.hpp"
#include "math/rational/descent/square_part.hpp"

namespace hasse::rational {
namespace {

/// The limit on the discriminant. A large special prime needs few relations, so it may go some way beyond.
constexpr std::size_t most_digits = 72;
constexpr std::size_t spare_digits = 10;
constexpr std::size_t character_count = 64;
constexpr unsigned most_passes = 12;
/// The relations that one lattice may give, and the lattices that a pass adds at random.
constexpr std::size_t quota = 8;
constexpr std::size_t random_lattices = 4;

/// The bound of the factor base. The values that must be smooth grow as the fourth root of the discriminant,
/// and as the square root of a special prime.
std::uint32_t smoothness_bound(const CubicOrder& order, const std::vector<mpz_class>& ramified) {
  const mpz_class discriminant = abs(order.discriminant());
  if (const std::size_t digits = discriminant.get_str().size(); digits > most_digits) {
    fail(ErrorCode::gave_up,
         "the cubic field has a discriminant of {} digits, and the descent takes up to {}", digits,
         most_digits);
  }
  const mpz_class largest = ramified.empty() ? 1 : ramified.back();
  const mpz_class size = discriminant * largest * largest;
  if (size.get_str().size() > most_digits + spare_digits) {
    fail(ErrorCode::gave_up,
         "the descent needs the ideals above {}, whose square times the discriminant of the cubic field has "
         "over {} digits",
         largest, most_digits + spare_digits);
  }
  const double smooth = std::clamp(std::exp2(4 + std::log2(size.get_d()) / 19), 100.0, 1e5);
  return std::max(generating_bound(order), static_cast<std::uint32_t>(smooth));
}

/// The relations that are independent modulo squares. A relation's vector has, from its lowest bit, the
/// characters and the parities of the exponents.
struct IndependentRelations {
  std::vector<PrimeIdeal> auxiliary;
  Echelon span{};
  std::vector<Relation> relations{};

  void add(Relation relation) {
    Bits vector = quadratic_characters(auxiliary, relation.value);
    for (const std::size_t k : relation.ideals) {
      mpz_combit(vector.get_mpz_t(), character_count + k);
    }
    if (span.insert(vector, bit(relations.size()))) {
      relations.push_back(std::move(relation));
    }
  }
};

/// Sieves until the span has this dimension. Each pass takes, on twice the area of the last, the ideals that
/// are not yet pivots.
void collect(IndependentRelations& found, std::size_t dimension, RelationSieve& sieve,
             const std::vector<PrimeIdeal>& base, const Control& control) {
  algebra::Rng rng;
  const auto visit = [&](std::size_t k, unsigned pass) {
    if (base[k].degree != 1 || found.span.dimension() >= dimension) {
      return;
    }
    base::report(control, {"finding the units of the cubic field",
                           static_cast<double>(found.span.dimension()), static_cast<double>(dimension)});
    for (Relation& relation : sieve.find(k, 32 * base.size() << pass, quota, control)) {
      found.add(std::move(relation));
    }
  };
  for (unsigned pass = 0; pass < most_passes; ++pass) {
    for (std::size_t k = base.size(); k-- > 0;) {
      if (!found.span.has_pivot(character_count + k)) {
        visit(k, pass);
      }
    }
    for (std::size_t i = 0; i < random_lattices << pass / 2; ++i) {
      visit(rng.word() % base.size(), pass);
    }
  }
  if (found.span.dimension() != dimension) {
    fail(found.span.dimension() < dimension ? ErrorCode::gave_up : ErrorCode::internal,
         "the descent found {} independent units of the cubic field, of {}", found.span.dimension(),
         dimension);
  }
}

}  // namespace

Candidates candidates_in_field(const CubicOrder& order, const std::vector<mpz_class>& ramified,
                               const Control& control) {
  const std::uint32_t bound = smoothness_bound(order, ramified);
  mpz_class avoided = order.form().c[3];
  for (const mpz_class& p : ramified) {
    avoided *= p;
  }
  IndependentRelations found{order.auxiliary_primes(character_count, bound, avoided)};
  found.add({{-1, 0, 0}, {}});

  // T starts with the ideals where a valuation may be odd, so that the elimination comes to them last.
  std::vector<PrimeIdeal> base;
  const auto include = [&](const mpz_class& p, unsigned most_degree) {
    Relation free{{p, 0, 0}, {}};
    unsigned degree = 0;
    for (const PrimeIdeal& ideal : order.primes_above(p)) {
      if (ideal.degree <= most_degree) {
        free.ideals.insert(free.ideals.end(), ideal.ramification, base.size());
        degree += ideal.ramification * ideal.degree;
        base.push_back(ideal);
      }
    }
    if (degree == 3) {
      found.add(std::move(free));
    }
  };
  for (const mpz_class& p : ramified) {
    include(p, 3);
  }
  const std::size_t may_be_odd = base.size();
  for (const std::uint32_t p : algebra::primes_up_to(bound)) {
    if (std::ranges::find(ramified, p) == ramified.end()) {
      include(p, 1);
    }
  }

  // The ideal (a, w1) counts as one more of T.
  RelationSieve sieve(order, base, bound);
  collect(found, base.size() + 1 + (order.discriminant() > 0 ? 3 : 2), sieve, base, control);

  Candidates candidates{.assumes_grh = !is_proved_to_generate(order, bound, control)};
  for (std::size_t i = 0; i < character_count + may_be_odd; ++i) {
    if (found.span.has_pivot(i)) {
      candidates.basis.push_back(found.span.row(i).tag);
    }
  }
  std::ranges::transform(found.relations, std::back_inserter(candidates.factors), &Relation::value);
  candidates.representative = [&order, base = std::move(base),
                               relations = std::move(found.relations)](const Bits& product) {
    return without_square_part(order, base, relations, product);
  };
  return candidates;
}

}  // namespace hasse::rational
