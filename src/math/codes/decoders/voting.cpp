// Feng and Rao's majority voting (1993), in Duursma's form for any divisor and Koetter's for speed.
//
// The syndromes S(i, j) = <error, locator i * check j> are known for i + j <= 0, and their matrix has the
// weight of the error as its rank. Elimination runs along the antidiagonals. On the first unknown one, each
// cell with no pivot in its row or column votes for the value that keeps the rank. A wrong voter is a new
// pivot, and a pivot silences two cells at most, so the right value wins while twice the weight is below the
// number of cells.
//
// Let x be the locator of least order a > 0. It moves between the two factors of a syndrome. So one row
// stands for all its multiples by x, and the pivots of each class modulo a come first in it. That leaves a
// rows to carry, and O(a n^2) operations.

#include "math/codes/decoders/voting.hpp"

#include <algorithm>
#include <set>

#include "base/parallel.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

std::optional<std::size_t> index_of(const Flag& flag, std::ptrdiff_t order) {
  const auto found = std::ranges::lower_bound(flag.orders, order);
  if (found == flag.orders.end() || *found != order) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(found - flag.orders.begin());
}

/// The first word of the flag in each class of orders modulo a.
std::vector<OrderedWord> generators(const Flag& flag, std::ptrdiff_t a) {
  std::vector<OrderedWord> first;
  std::set<std::ptrdiff_t> classes;
  for (std::size_t k = 0; k < flag.orders.size(); ++k) {
    if (classes.insert((flag.orders[k] - flag.orders[0]) % a).second) {
      first.push_back({flag.orders[k], flag.basis[k]});
    }
  }
  return first;
}

/// What all words of one code share.
struct Prepared {
  std::ptrdiff_t a;
  Matrix powers;  ///< Of x.
  std::vector<OrderedWord> locators;
  std::vector<OrderedWord> checks;
  Flag codewords;

  Prepared(const Field& field, Flags flags, const Control& control)
      : a(flags.locators.orders[1]),
        powers{Word(flags.checks.basis.size(), 1)},
        locators(generators(flags.locators, a)),
        checks(generators(flags.checks, a)),
        codewords(flags.codewords.basis.empty() ? flags.checks.dual(field, control)
                                                : std::move(flags.codewords)) {
    while (std::ssize(powers) < (last_level() - first_level()) / a + 2) {
      powers.push_back(componentwise(field, powers.back(), flags.locators.basis[1]));
    }
  }

  [[nodiscard]] std::ptrdiff_t first_level() const { return checks[0].order; }
  [[nodiscard]] std::ptrdiff_t last_level() const { return 1 - codewords.orders[0]; }
};

class Elimination {
 public:
  Elimination(const Field& field, const Prepared& code, const Received& received, std::size_t most_errors)
      : field_(field),
        code_(code),
        rows_(code.locators),
        columns_(static_cast<std::size_t>(code.a)),
        error_(received.word),
        pivots_left_(static_cast<std::ptrdiff_t>(most_errors)) {
    for (const OrderedWord& check : code.checks) {
      column_of(check.order) = {&check, check.order - code.a, {}};
    }
    for (const std::size_t i : received.erasures) {
      vanish_at(i);
    }
  }

  [[nodiscard]] const Word& error() const { return error_; }

  /// `codeword` is null when the antidiagonal is known. Otherwise its multiples change this one and no
  /// earlier.
  void advance(std::ptrdiff_t level, const Word* codeword) {
    std::vector<Cell> cells;
    std::optional<Cell> sure;  // It has too many votes to be wrong, so its row needs no change.
    for (OrderedWord& row : rows_) {
      const std::ptrdiff_t j = level - row.order;
      if (j < code_.first_level() || column_of(j).check == nullptr || j < column_of(j).check->order) {
        continue;
      }
      const Cell cell{&row, j, (j - column_of(j).last_pivot) / code_.a};
      if (cell.votes > pivots_left_) {
        sure = cell;
      } else {
        measure(cells.emplace_back(cell));
      }
    }
    if (codeword != nullptr) {
      if (sure) {
        measure(*sure);
      }
      field_.add_multiple(error_, vote(sure ? std::span(&*sure, 1) : std::span(cells), *codeword), *codeword);
    }
    for (const Cell& cell : cells) {
      eliminate(cell);
    }
  }

 private:
  /// The checks of one class modulo a.
  struct Column {
    const OrderedWord* check = nullptr;  ///< The first, if there is one.
    std::ptrdiff_t last_pivot = 0;
    Word pivot_row;  ///< Its syndromes are 0 before the last pivot, and 1 there.
  };

  struct Cell {
    OrderedWord* row;
    std::ptrdiff_t j;
    std::ptrdiff_t votes;  ///< The multiples of the row by x whose cells are past the last pivot.
    Word product = {};     ///< Of the row and the check.
  };

  Column& column_of(std::ptrdiff_t j) {
    return columns_[static_cast<std::size_t>((j - code_.first_level()) % code_.a)];
  }

  [[nodiscard]] Word times_x(const Word& word, std::ptrdiff_t exponent) const {
    return componentwise(field_, word, code_.powers[static_cast<std::size_t>(exponent)]);
  }

  /// Keeps the locators that are 0 at an erasure. That costs one cell of each antidiagonal.
  void vanish_at(std::size_t i) {
    OrderedWord& least = *std::ranges::min_element(
        rows_, {}, [&](const OrderedWord& row) { return std::pair(row.word[i] == 0, row.order); });
    for (OrderedWord& row : rows_) {
      if (&row != &least) {
        field_.add_multiple(row.word, field_.negate(field_.divide(row.word[i], least.word[i])), least.word);
      }
    }
    Word shifted = times_x(least.word, 1);
    field_.add_multiple(shifted, field_.negate(code_.powers[1][i]), least.word);
    least = {least.order + code_.a, std::move(shifted)};
  }

  void measure(Cell& cell) {
    const OrderedWord& check = *column_of(cell.j).check;
    cell.product =
        times_x(componentwise(field_, cell.row->word, check.word), (cell.j - check.order) / code_.a);
  }

  [[nodiscard]] Symbol vote(std::span<const Cell> cells, const Word& codeword) const {
    Ballot ballot;
    for (const Cell& cell : cells) {
      if (cell.votes > 0) {
        ballot.cast(field_.negate(field_.divide(dot(field_, cell.product, error_),
                                                dot(field_, cell.product, codeword))),
                    static_cast<std::size_t>(cell.votes));
      }
    }
    return ballot.winner();
  }

  void eliminate(const Cell& cell) {
    const Symbol value = dot(field_, cell.product, error_);
    if (value == 0) {
      return;
    }
    Column& column = column_of(cell.j);
    OrderedWord& row = *cell.row;
    if (cell.votes <= 0) {
      field_.add_multiple(row.word, field_.negate(value), times_x(column.pivot_row, -cell.votes));
      return;
    }
    Word next = times_x(row.word, cell.votes);
    field_.add_multiple(next, field_.negate(value), column.pivot_row);
    column.pivot_row = scale(field_, field_.inverse(value), row.word);
    column.last_pivot = cell.j;
    row = {row.order + cell.votes * code_.a, std::move(next)};
    pivots_left_ = std::max<std::ptrdiff_t>(pivots_left_ - cell.votes, 0);
  }

  const Field& field_;
  const Prepared& code_;
  std::vector<OrderedWord> rows_;  ///< In each class, the first with no pivot.
  std::vector<Column> columns_;
  Word error_;  ///< The received word less a codeword. It has the error's syndromes as far as they are known.
  std::ptrdiff_t pivots_left_;
};

Word correct(const Field& field, const Prepared& code, const Received& received, std::size_t distance,
             const Control& control) {
  Elimination elimination(field, code, received, (distance - 1 - received.erasures.size()) / 2);
  for (std::ptrdiff_t level = code.first_level(); level <= code.last_level(); ++level) {
    base::check_stop(control);
    const std::optional<std::size_t> unknown = index_of(code.codewords, 1 - level);
    elimination.advance(level, level > 0 && unknown ? &code.codewords.basis[*unknown] : nullptr);
  }
  return subtract(field, received.word, elimination.error());
}

}  // namespace

Flag Flag::independent(const Field& field, const Control& control) const {
  Flag result;
  Span span(field);
  for (std::size_t k = 0; k < basis.size(); ++k) {
    base::check_stop(control);
    if (span.insert(basis[k])) {
      result.orders.push_back(orders[k]);
      result.basis.push_back(basis[k]);
    }
  }
  return result;
}

Flag Flag::dual(const Field& field, const Control& control) const {
  Flag result{{}, transpose(inverse(field, basis, control).value(), basis.size())};
  std::ranges::reverse(result.basis);
  for (auto order = orders.rbegin(); order != orders.rend(); ++order) {
    result.orders.push_back(1 - *order);
  }
  return result;
}

std::size_t order_bound(const Flags& flags) {
  const std::vector<std::ptrdiff_t>& checks = flags.checks.orders;
  std::vector<std::size_t> ways(
      static_cast<std::size_t>(flags.locators.orders.back() + checks.back() - checks[0] + 1));
  for (const std::ptrdiff_t i : flags.locators.orders) {
    for (const std::ptrdiff_t j : checks) {
      ++ways[static_cast<std::size_t>(i + j - checks[0])];
    }
  }
  std::size_t least = checks.size();
  for (const std::ptrdiff_t level : checks) {
    least = level > 0 ? std::min(least, ways[static_cast<std::size_t>(level - checks[0])]) : least;
  }
  return least;
}

Decoder voting_decoder(const Field& field, std::size_t distance, std::function<Flags(const Control&)> flags) {
  if (distance < 2) {
    return {};
  }
  return {"majority-voting", distance,
          [field, distance, flags = std::move(flags), cache = std::make_shared<Lazy<Prepared>>()](
              const Received& received, const Control& control) {
            const Prepared& code = cache->get([&] { return Prepared(field, flags(control), control); });
            return correct(field, code, received, distance, control);
          }};
}

}  // namespace hasse::codes
