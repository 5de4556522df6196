// One-point codes on the tower of Garcia and Stichtenoth, and their duals.

#include <hasse/code_bounds.hpp>
#include <hasse/code_families.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/tower/basis.hpp"

namespace hasse::codes {
namespace {

constexpr std::size_t max_tower_length = 4096;
constexpr std::size_t max_ramification = 64;

/// Level n has length (q - 1) r^(n-1). The series at its zeros of ramification r^(n-2) are the longest.
unsigned last_level(std::uint32_t q) {
  const std::uint32_t r = square_root_of_size(q, "the tower");
  unsigned level = 0;
  for (std::size_t rank = 1; (q - 1) * rank <= max_tower_length && rank / r <= max_ramification; rank *= r) {
    ++level;
  }
  return level;
}

using Basis = std::vector<OrderedWord>;

// The points are N above each value of x = x_1 but 0, and those values rise. So the words x^i f with i < q -
// 1, for the f of a basis, are a basis of all words.

void multiply_by_x(const Field& field, Word& word) {
  const std::size_t rank = word.size() / (field.size() - 1);
  for (std::size_t i = 0; i < word.size(); ++i) {
    word[i] = field.multiply(word[i], static_cast<Symbol>(i / rank + 1));
  }
}

Flag flag_of(const Field& field, const Basis& basis, std::ptrdiff_t shift) {
  std::map<std::ptrdiff_t, Word> words;
  for (OrderedWord f : basis) {
    for (std::uint32_t i = 0; i + 1 < field.size(); ++i, f.order += std::ssize(basis)) {
      words[f.order + shift] = f.word;
      multiply_by_x(field, f.word);
    }
  }
  Flag flag;
  for (auto& [order, word] : words) {
    flag.orders.push_back(order);
    flag.basis.push_back(std::move(word));
  }
  return flag;
}

/// A basis for the dual flag. Let h be dual to f above each x. The sum of x^i over F_q* is 0 unless q - 1
/// divides i, so x h is orthogonal to all the words of the flag but x^(q-2) f.
Basis dual_of(const Field& field, const Basis& basis, const Control& control) {
  const std::size_t rank = basis.size();
  Basis dual;
  for (const OrderedWord& f : basis) {
    dual.push_back({1 - f.order - (field.size() - 2) * std::ssize(basis), {}});
  }
  for (std::size_t start = 0; start < basis[0].word.size(); start += rank) {
    Matrix fibre;
    for (const OrderedWord& f : basis) {
      fibre.emplace_back(f.word.data() + start, f.word.data() + start + rank);
    }
    const Matrix rows = inverse(field, transpose(fibre, rank), control).value();
    for (std::size_t k = 0; k < rank; ++k) {
      dual[k].word.insert(dual[k].word.end(), rows[k].begin(), rows[k].end());
    }
  }
  for (OrderedWord& h : dual) {
    multiply_by_x(field, h.word);
  }
  return dual;
}

/// C(D, mP), or its dual.
struct TowerCode {
  Field field;
  unsigned level;
  std::ptrdiff_t m;
  std::shared_ptr<const Basis> functions;
  std::shared_ptr<const Basis> differentials;
  bool residues = false;

  [[nodiscard]] Flags flags() const {
    Flags all{flag_of(field, *functions, 0), flag_of(field, *differentials, m),
              flag_of(field, *functions, -m)};
    if (residues) {
      std::swap(all.checks, all.codewords);
    }
    return all;
  }

  [[nodiscard]] Code make(const Control& control) const {
    Flags all = flags();
    const std::size_t distance = order_bound(all);
    Matrix generator = std::move(all.codewords.basis);
    generator.resize(static_cast<std::size_t>(
        std::ranges::count_if(all.codewords.orders, [](std::ptrdiff_t order) { return order <= 0; })));
    reduce(field, generator, control);

    const auto [genus, length] = tower_level(field.size(), level);
    const std::ptrdiff_t designed = residues ? m + 2 - 2 * genus.get_si() : length.get_si() - m;
    const Json recipe =
        recipe_of("tower", field).set("level", level).set("degree", static_cast<std::size_t>(m));
    TowerCode other = *this;
    other.residues = !residues;
    return make_code(
        {residues ? Json::object({{"family", "dual"}, {"of", recipe}}) : recipe, field, std::move(generator),
         static_cast<std::size_t>(std::max<std::ptrdiff_t>(designed, 1)),
         voting_decoder(field, distance, [*this](const Control& /*control*/) { return flags(); }),
         [other](const Control& inner) { return other.make(inner); }});
  }
};

}  // namespace

Code tower_code(const Field& field, unsigned level, std::size_t degree, const Control& control) {
  const std::uint32_t q = field.size();
  const auto [genus, length] = tower_level(q, level);
  if (const unsigned last = last_level(q); level > last) {
    fail(ErrorCode::gave_up, "level {} is out of reach: over F_{} the codes on the tower {}", level, q,
         last == 0 ? fmt::format("are all longer than the limit, {}", max_tower_length)
                   : fmt::format("go up to level {}", last));
  }
  if (const mpz_class top = length + 2 * genus - 1; degree > top) {
    fail(ErrorCode::invalid_argument, "the degree must be at most {}, where the code has every word, not {}",
         top.get_ui(), degree);
  }
  const auto functions =
      std::make_shared<const Basis>(tower_basis(field, square_root_of_size(q, "the tower"), level, control));
  return TowerCode{field, level, static_cast<std::ptrdiff_t>(degree), functions,
                   std::make_shared<const Basis>(dual_of(field, *functions, control))}
      .make(control);
}

}  // namespace hasse::codes
