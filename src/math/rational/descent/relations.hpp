#pragma once

// Relations among the prime ideals of a cubic field, by the lattice sieve of the number field sieve. For
// coprime x and y, the ideal of ax - y w1 is (a, w1) times an ideal of norm |F(x, y)|. Its part above p is
// a power of the one prime ideal whose root is (x : y).

#include <hasse/control.hpp>

#include <cstdint>
#include <set>

#include "math/algebra/integers.hpp"
#include "math/rational/descent/order.hpp"

namespace hasse::rational {

/// A number and its ideal.
struct Relation {
  Number value;
  /// Places in the factor base, each as often as its ideal divides. The place after the last is (a, w1).
  std::vector<std::size_t> ideals;
};

class RelationSieve {
 public:
  /// It sieves by the ideals of degree 1 with norms up to `bound`. Both references must outlive it.
  RelationSieve(const CubicOrder& order, const std::vector<PrimeIdeal>& base, std::uint32_t bound);

  /// Relations that were not given before, from about `area` multiples of one ideal of degree 1 in the base.
  /// It stops at `most`.
  std::vector<Relation> find(std::size_t special, std::uint64_t area, std::size_t most,
                             const Control& control);

 private:
  /// An ideal, and on the current line of the lattice the cells that it divides.
  struct Progression {
    std::uint32_t p;
    std::uint32_t first;  ///< The least such cell.
    std::uint32_t step;   ///< What `first` gains, modulo p, from one line to the next.
    std::uint32_t ideal;
    std::uint8_t bits;  ///< Of p.
  };

  /// The cells (i, j), for i from -width/2 and j from 1, on a basis that keeps F small there.
  struct Region {
    Lattice lattice;
    std::uint32_t width;
    std::uint64_t lines;
  };

  Region region(const PrimeIdeal& special, std::uint64_t area);
  void start(const Region& region);
  [[nodiscard]] std::optional<Relation> factor(const Pair& P, std::size_t special, std::uint32_t cell) const;

  const CubicOrder& order_;
  const std::vector<PrimeIdeal>& base_;
  std::uint32_t bound_;
  BinaryForm size_;
  std::vector<Progression> progressions_;
  std::vector<std::size_t> unsieved_;  ///< The ideals that divide whole lines of the current lattice.
  std::set<Pair> seen_;
  algebra::Rng rng_;
};

}  // namespace hasse::rational
