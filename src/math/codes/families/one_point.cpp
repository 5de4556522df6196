// One-point codes on C_ab curves, of which elliptic and Hermitian curves are two.

#include <set>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/curve/singular.hpp"
#include "math/codes/decoders/footprint.hpp"
#include "math/codes/decoders/guruswami_sudan.hpp"
#include "math/codes/decoders/voting.hpp"
#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

using Points = std::vector<AffinePoint>;

/// The values of the monomials, with their weights as orders.
Flag monomial_values(const CabRing& ring, const Points& points, const Positions& weights) {
  const Field& field = ring.field();
  check_shape(weights.size(), points.size());
  Flag flag;
  for (const std::size_t weight : weights) {
    const auto [i, j] = ring.monomial(weight).value();
    flag.orders.push_back(static_cast<std::ptrdiff_t>(weight));
    Word& values = flag.basis.emplace_back();
    for (const auto& [x, y] : points) {
      values.push_back(field.multiply(field.power(x, i), field.power(y, j)));
    }
  }
  return flag;
}

/// When the points fill their vertical lines x = x_i, the residues of dx / (F_y prod (x - x_i)). It has no
/// other pole and no affine zero, so they scale the code of degree n + 2g - 2 - m to the dual of that of
/// degree m.
std::optional<Word> residues_on_lines(const CabRing& ring, const Points& points) {
  const Field& field = ring.field();
  std::set<Symbol> lines;
  for (const AffinePoint& point : points) {
    lines.insert(point[0]);
  }
  if (lines.size() * ring.a() != points.size()) {
    return std::nullopt;
  }
  const Bivariate slope = derivative(field, ring.equation(), true);
  Word residues;
  for (const auto& [x, y] : points) {
    Symbol product = evaluate(field, slope, x, y);
    for (const Symbol other : lines) {
      product = other == x ? product : field.multiply(product, field.subtract(x, other));
    }
    residues.push_back(field.inverse(product));
  }
  return residues;
}

class OnePoint final : public Construction, public std::enable_shared_from_this<OnePoint> {
 public:
  /// `weights` are those of the message's monomials.
  OnePoint(Json recipe, CabRing ring, Points points, std::size_t degree, Positions weights,
           std::size_t order_bound)
      : Construction({std::move(recipe.set("degree", degree)), ring.field(), points.size(), weights.size(),
                      std::max(points.size(), degree + 1) - degree, "majority-voting", order_bound}),
        ring_(std::move(ring)),
        points_(std::move(points)),
        degree_(degree),
        weights_(std::move(weights)) {}

  [[nodiscard]] Matrix generator() const override { return monomial_values(ring_, points_, weights_).basis; }

  [[nodiscard]] Matrix checks(const Control& control) const override {
    const std::size_t full = points_.size() + 2 * ring_.genus() - 1;  // The degree that gives every word.
    const std::optional<Word> residues = residues_on_lines(ring_, points_);
    if (!residues || degree_ == full) {
      return Construction::checks(control);
    }
    const Positions weights = Footprint(ring_, points_, control).up_to(full - 1 - degree_);
    Matrix rows = monomial_values(ring_, points_, weights).basis;
    for (Word& row : rows) {
      row = componentwise(ring_.field(), row, *residues);
    }
    return rows;
  }

  [[nodiscard]] Word encode(const Word& message) const override {
    CabRing::Element f(ring_.a());
    for (std::size_t k = 0; k < message.size(); ++k) {
      f[ring_.row(weights_[k])].push_back(message[k]);
    }
    return ring_.values(f, points_);
  }

  [[nodiscard]] std::optional<Word> decode(const Received& received, const Control& control) const override {
    const Positions known = complement(received.erasures, points_.size());
    Points points;
    for (const std::size_t i : known) {
      points.push_back(points_[i]);
    }
    return decode_by_interpolation(ring_, points, select(received.word, known), weights_, control);
  }

  [[nodiscard]] std::shared_ptr<const Evaluation> evaluation() const override {
    return std::make_shared<Evaluation>(Evaluation{ring_, points_, Word(points_.size(), 1), weights_.back()});
  }

  [[nodiscard]] std::optional<Code> dual(const Control& control) const override {
    const Code self = wrap(shared_from_this());
    const std::size_t n = points_.size();
    const std::size_t distance = std::max(degree_ + 2, 2 * ring_.genus() + 1) - 2 * ring_.genus();
    // On the whole Hermitian curve, the residues that scale checks() are all equal.
    if (self.family() == "hermitian" && n == ring_.a() * ring_.field().size() && distance > 1 &&
        distance <= n) {
      return hermitian_code(ring_.field(), n - distance);
    }
    Matrix generator = self.parity_check_matrix(control);
    const Footprint footprint(ring_, points_, control);
    const auto flags = [code = shared_from_this(), weights = footprint.up_to(SIZE_MAX)](
                           const Control& /*control*/) { return code->flags(weights); };
    return make_code({recipe_of("dual", self), ring_.field(), std::move(generator), distance,
                      voting_decoder(ring_.field(), footprint.dual_order_bound(degree_), flags),
                      [code = self](const Control& /*control*/) { return code; }});
  }

 private:
  [[nodiscard]] Flags flags(const Positions& footprint) const {
    const Flag all = monomial_values(ring_, points_, footprint);
    Flags flags{all, all};
    for (std::ptrdiff_t& order : flags.checks.orders) {
      order -= static_cast<std::ptrdiff_t>(degree_);
    }
    return flags;
  }

  CabRing ring_;
  Points points_;
  std::size_t degree_;
  Positions weights_;
};

Code make_one_point(Json recipe, CabRing ring, Points points, std::size_t degree, const Control& control) {
  const std::size_t n = points.size();
  check_length(n);
  if (degree >= n + 2 * ring.genus()) {
    fail(ErrorCode::invalid_argument, "the degree must be at most {}, where the code has every word, not {}",
         n + 2 * ring.genus() - 1, degree);
  }
  // Up to n - 2g, every monomial counts, and the order bound is n less the last weight.
  const std::optional<Footprint> footprint =
      degree + 2 * ring.genus() > n ? std::optional(Footprint(ring, points, control)) : std::nullopt;
  Positions weights = footprint ? footprint->up_to(degree) : ring.weights_up_to(degree);
  const std::size_t bound = footprint ? footprint->order_bound(degree) : n - weights.back();
  return Construction::wrap(std::make_shared<OnePoint>(std::move(recipe), std::move(ring), std::move(points),
                                                       degree, std::move(weights), bound));
}

Points all_points(const Field& field, const Bivariate& equation, const Control& control) {
  const Matrix by_y = by_powers_of_y(equation);
  Points points;
  for (std::uint32_t x = 0; x < field.size(); ++x) {
    base::check_stop(control);
    for (const Symbol y : ordinates(field, by_y, static_cast<Symbol>(x))) {
      points.push_back({static_cast<Symbol>(x), y});
    }
    if (points.size() > Code::max_length) {
      fail(ErrorCode::invalid_argument, "the curve has more than {} affine points: choose some",
           Code::max_length);
    }
  }
  return points;
}

Json checked_points(const Field& field, const Bivariate& equation, const Points& points) {
  std::set<AffinePoint> seen;
  Json listed = Json::array();
  for (const auto& [x, y] : points) {
    check_word(field, {x, y}, 2, "a point");
    if (evaluate(field, equation, x, y) != 0) {
      fail(ErrorCode::invalid_point, "the point ({}, {}) is not on the curve", x, y);
    }
    if (!seen.insert({x, y}).second) {
      fail(ErrorCode::invalid_argument, "the point ({}, {}) is given twice", x, y);
    }
    listed.push(Json::array({x, y}));
  }
  return listed;
}

Code on_curve(Json recipe, const Field& field, const Bivariate& equation, std::size_t degree,
              const Points& points, const Control& control) {
  CabRing ring(field, equation);
  if (const auto singular = affine_singular_points(field, equation, control); !singular.empty()) {
    fail(ErrorCode::invalid_curve, "the curve is singular at {}, so this is no C_ab curve",
         to_string(singular.front().closed()));
  }
  if (!points.empty()) {
    recipe.set("points", checked_points(field, equation, points));
  }
  return make_one_point(std::move(recipe), std::move(ring),
                        points.empty() ? all_points(field, equation, control) : points, degree, control);
}

}  // namespace

Code one_point_code(const Field& field, const Bivariate& equation, std::size_t degree, const Points& points,
                    const Control& control) {
  const Bivariate terms = normalise(field, equation);
  return on_curve(recipe_of("one-point", field).set("equation", terms_to_json(terms)), field, terms, degree,
                  points, control);
}

Code elliptic_code(const Field& field, const std::array<Symbol, 5>& invariants, std::size_t degree,
                   const Points& points, const Control& control) {
  const Word listed(invariants.begin(), invariants.end());
  check_word(field, listed, 5, "the invariants");
  const auto [a1, a2, a3, a4, a6] = invariants;
  const Bivariate equation{{0, 2, 1},
                           {1, 1, a1},
                           {0, 1, a3},
                           {3, 0, field.negate(1)},
                           {2, 0, field.negate(a2)},
                           {1, 0, field.negate(a4)},
                           {0, 0, field.negate(a6)}};
  return on_curve(recipe_of("elliptic", field).set("invariants", listed), field, normalise(field, equation),
                  degree, points, control);
}

Code hermitian_code(const Field& field, std::size_t degree, std::optional<std::size_t> length) {
  const std::uint32_t r = square_root_of_size(field.size(), "a Hermitian code");
  const std::size_t all = std::size_t{r} * field.size();
  const std::size_t n = length.value_or(all);
  if (n > all) {
    fail(ErrorCode::invalid_argument, "the Hermitian curve has {} affine points, not {}", all, n);
  }
  check_length(n);
  const Matrix fibres = trace_fibres(field, r);
  Points points;
  for (std::size_t k = 0; k < n; ++k) {
    const auto x = static_cast<Symbol>(k / r);
    points.push_back({x, fibres[field.power(x, r + 1)][k % r]});
  }
  return make_one_point(recipe_of("hermitian", field).set("length", n),
                        CabRing(field, {{r + 1, 0, field.negate(1)}, {0, r, 1}, {0, 1, 1}}),
                        std::move(points), degree, {});
}

}  // namespace hasse::codes
