// The genus and the points of the tower of Garcia and Stichtenoth, which meets the bound of Drinfeld and
// Vladut.

#include <hasse/code_bounds.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "math/codes/linear/field.hpp"

namespace hasse::codes {
namespace {

constexpr unsigned max_tower_level = 1024;
constexpr std::size_t max_tower_points = std::size_t{1} << 20;

}  // namespace

// Hurwitz's formula: above level n, r^floor(n/2) places ramify, each with the different exponent (r - 1)(r +
// 2).
TowerLevel tower_level(std::uint32_t q, unsigned level) {
  const std::uint32_t r = square_root_of_size(q, "the tower");
  if (level == 0 || level > max_tower_level) {
    fail(ErrorCode::invalid_argument, "the level must be from 1 to {}, not {}", max_tower_level, level);
  }
  TowerLevel result{0, q - 1};
  mpz_class ramified = 1;
  for (unsigned n = 1; n < level; ++n) {
    ramified *= n % 2 == 0 ? r : 1;
    result.genus = r * (result.genus - 1) + ramified * (r - 1) * (r + 2) / 2 + 1;
    result.split_points *= r;
  }
  return result;
}

// Beside the split points there is the pole of x_1, and zeros.cpp has its zeros. Those with s = 1, n - 1 and
// n are rational. In characteristic 2 so are those with s = 2 and n - 2, and no others are.
mpz_class tower_rational_places(std::uint32_t q, unsigned level) {
  mpz_class count = tower_level(q, level).split_points + 2;
  const std::uint32_t r = square_root_of_size(q, "the tower");
  for (unsigned s = 1; s < level; ++s) {
    const unsigned from_end = std::min(s, level - s);
    count += from_end == 1 ? r - 1 : from_end == 2 && r % 2 == 0 ? r * (r - 1) : 0;
  }
  return count;
}

Matrix tower_points(const Field& field, unsigned level) {
  if (const mpz_class count = tower_level(field.size(), level).split_points; count > max_tower_points) {
    fail(ErrorCode::gave_up, "level {} has more than {} points, too many to list", level, max_tower_points);
  }
  const std::uint32_t r = square_root_of_size(field.size(), "the tower");
  const Matrix fibres = trace_fibres(field, r);
  Matrix points;
  Word point;
  const std::function<void(Symbol, Symbol)> extend = [&](Symbol coordinate, Symbol x) {
    point.push_back(coordinate);
    if (point.size() == level) {
      points.push_back(point);
    } else {
      for (const Symbol z : fibres[field.power(x, r + 1)]) {
        extend(z, field.divide(z, x));
      }
    }
    point.pop_back();
  };
  for (std::uint32_t x = 1; x < field.size(); ++x) {
    extend(static_cast<Symbol>(x), static_cast<Symbol>(x));
  }
  return points;
}

}  // namespace hasse::codes
