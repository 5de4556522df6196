#pragma once

#include <map>

#include "math/codes/linear/construction.hpp"

namespace hasse::codes {

class Ballot {
 public:
  void cast(Symbol value, std::size_t votes) {
    votes_[value] += votes;
    if (votes_[value] > votes_[winner_]) {
      winner_ = value;
    }
  }
  /// 0 when nothing was cast.
  [[nodiscard]] Symbol winner() const { return winner_; }

 private:
  std::map<Symbol, std::size_t> votes_{{0, 0}};
  Symbol winner_ = 0;
};

/// The values of a function, and the order of its pole at P.
struct OrderedWord {
  std::ptrdiff_t order;
  Word word;
};

/// The codes C(D, G + jP) for all j, as a basis of all words: those of order up to j span the j-th code.
struct Flag {
  std::vector<std::ptrdiff_t> orders;  ///< Rising.
  Matrix basis;

  /// The flag of these words, less each that depends on those before it.
  [[nodiscard]] Flag independent(const Field& field, const Control& control) const;
  /// The flag whose j-th code is the dual of this one's (-j)-th.
  [[nodiscard]] Flag dual(const Field& field, const Control& control) const;
};

/// A locator of order i times a check of order j is a combination of the checks of order up to i + j.
struct Flags {
  Flag locators;  ///< For G = 0.
  Flag checks;
  Flag codewords = {};  ///< The dual of the checks. It is computed when left out.
};

/// The distance that voting reaches: the fewest ways to split the order of an unknown syndrome (Feng and
/// Rao).
std::size_t order_bound(const Flags& flags);

/// The decoder of the words orthogonal to the checks of order up to 0. The flags are made at its first use.
Decoder voting_decoder(const Field& field, std::size_t distance, std::function<Flags(const Control&)> flags);

}  // namespace hasse::codes
