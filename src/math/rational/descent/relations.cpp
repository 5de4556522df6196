#include "math/rational/descent/relations.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/parallel.hpp"

namespace hasse::rational {
namespace {

/// Primes below this are not sieved, and nor are powers. A cell may miss so many bits for them.
constexpr std::uint32_t least_sieved = 8;
constexpr int missing_bits = 12;

constexpr std::uint64_t fewest_lines = 8;
constexpr std::uint64_t widest_line = 1 << 16;

/// A linear form modulo p that vanishes on the multiples of an ideal's root.
std::uint64_t offset(const PrimeIdeal& ideal, const Pair& P) {
  const std::uint64_t p = ideal.p.get_ui();
  const std::uint64_t y = mpz_fdiv_ui(P.y.get_mpz_t(), p);
  return ideal.root.y == 0 ? y : (mpz_fdiv_ui(P.x.get_mpz_t(), p) + (p - ideal.root.x.get_ui()) * y) % p;
}

}  // namespace

RelationSieve::RelationSieve(const CubicOrder& order, const std::vector<PrimeIdeal>& base,
                             std::uint32_t bound)
    : order_(order), base_(base), bound_(bound), size_(covariant(order.form())) {}

RelationSieve::Region RelationSieve::region(const PrimeIdeal& special, std::uint64_t area) {
  Lattice lattice = reduced(Lattice::around(special.root, special.p), size_);
  const mpz_class skew = sqrt(size_(lattice.v) / size_(lattice.u));
  const mpz_class natural_width = sqrt(2 * skew * area);
  const std::uint64_t width =
      std::min<mpz_class>(natural_width, std::min(area / fewest_lines, widest_line)).get_ui();
  // When the lines are too short for the skew, any part of them is as good. Every sign must come up.
  if (skew > width) {
    lattice.v = lattice.at({rng_.below(4 * skew) - 2 * skew, 1});
  }
  return {lattice, static_cast<std::uint32_t>(width), area / width};
}

void RelationSieve::start(const Region& region) {
  progressions_.clear();
  unsieved_.clear();
  for (std::size_t k = 0; k < base_.size(); ++k) {
    const PrimeIdeal& ideal = base_[k];
    if (ideal.degree != 1 || ideal.p > bound_) {
      continue;
    }
    const auto p = static_cast<std::uint32_t>(ideal.p.get_ui());
    if (const std::uint64_t along = offset(ideal, region.lattice.u); along == 0 || p < least_sieved) {
      unsieved_.push_back(k);
    } else {
      const std::uint64_t step = (p - offset(ideal, region.lattice.v)) * n_invmod(along, p) % p;
      progressions_.push_back({p, region.width / 2 % p, static_cast<std::uint32_t>(step),
                               static_cast<std::uint32_t>(k),
                               static_cast<std::uint8_t>(std::lround(std::log2(p)))});
    }
  }
}

std::optional<Relation> RelationSieve::factor(const Pair& P, std::size_t special, std::uint32_t cell) const {
  const BinaryForm& F = order_.form();
  mpz_class rest = abs(F(P)) / base_[special].p;
  std::vector<std::size_t> ideals{base_.size(), special};
  const auto divide = [&](std::size_t k) {
    for (; algebra::divides(base_[k].p, rest); rest /= base_[k].p) {
      ideals.push_back(k);
    }
  };
  for (const std::size_t k : unsieved_) {
    if (offset(base_[k], P) == 0) {
      divide(k);
    }
  }
  for (const Progression& progression : progressions_) {
    if ((cell < progression.p ? cell : cell % progression.p) == progression.first) {
      divide(progression.ideal);
    }
  }
  if (rest != 1) {
    return std::nullopt;
  }
  return Relation{{F.c[3] * P.x, -P.y, 0}, std::move(ideals)};
}

std::vector<Relation> RelationSieve::find(std::size_t special, std::uint64_t area, std::size_t most,
                                          const Control& control) {
  const Region cells = region(base_[special], area);
  start(cells);
  std::array<double, 4> g{};  // F over the special prime, in the coordinates of the lattice.
  std::ranges::transform(order_.form().on(cells.lattice).c, g.begin(),
                         [&](const mpz_class& c) { return mpz_class(c / base_[special].p).get_d(); });
  std::array<double, 256> explained{};  // The largest value that so many sieved bits can account for.
  for (std::size_t bits = 0; bits < explained.size(); ++bits) {
    explained[bits] = std::ldexp(1, static_cast<int>(bits) + missing_bits);
  }

  std::vector<Relation> found;
  std::vector<std::uint8_t> line;
  for (std::uint64_t j = 1; j <= cells.lines && found.size() < most; ++j) {
    base::check_stop(control);
    line.assign(cells.width, 0);
    std::uint8_t* const sums = line.data();
    for (Progression& progression : progressions_) {
      const auto [p, first, step, ideal, bits] = progression;
      progression.first = first + step >= p ? first + step - p : first + step;
      for (std::uint32_t cell = progression.first; cell < cells.width; cell += p) {
        sums[cell] += bits;
      }
    }
    const auto y = static_cast<double>(j);
    const std::array<double, 4> h{g[0] * y * y * y, g[1] * y * y, g[2] * y, g[3]};
    for (std::uint32_t cell = 0; cell < cells.width && found.size() < most; ++cell) {
      const long i = long{cell} - cells.width / 2;
      const auto x = static_cast<double>(i);
      if (std::abs(((h[3] * x + h[2]) * x + h[1]) * x + h[0]) > explained[sums[cell]] ||
          std::gcd(i, j) != 1) {
        continue;
      }
      Pair P = cells.lattice.at({i, j});
      P = P.y < 0 ? Pair{-P.x, -P.y} : P;
      if (gcd(P.x, P.y) != 1 || seen_.contains(P)) {
        continue;
      }
      if (std::optional<Relation> relation = factor(P, special, cell)) {
        seen_.insert(P);
        found.push_back(std::move(*relation));
      }
    }
  }
  return found;
}

}  // namespace hasse::rational
