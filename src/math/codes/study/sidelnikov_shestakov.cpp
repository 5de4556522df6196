// Sidelnikov and Shestakov's attack (1992): the points and multipliers of a Reed-Solomon code, from its
// matrix.
//
// Row i of the reduced generator matrix is 0 at the other k - 1 of the first k points, which fixes its
// polynomial up to a constant. So row h over row i is c (x - x_i) / (x - x_h). A homography of the line
// leaves the code as it is but for its multipliers, and lets us choose x = row 0 / row 1, with x_0 infinite
// and x_1 = 0.

#include <hasse/code_families.hpp>

#include <algorithm>
#include <set>

#include "math/codes/linear/matrix.hpp"
#include "math/codes/study/attacks.hpp"

namespace hasse::study {
namespace {

using namespace codes;

/// The points that the rows would have, if those are distinct. There are two columns after the identity.
std::optional<Word> find_points(const Field& field, const Matrix& rows) {
  const std::size_t k = rows.size();
  const std::size_t n = rows[0].size();
  Word x(n);
  for (std::size_t j = k; j < n; ++j) {
    x[j] = k == 1 ? static_cast<Symbol>(j) : field.divide(rows[0][j], rows[1][j]);
  }
  for (std::size_t i = 2; i < k; ++i) {
    // Row 1 over row i is c (1 - x_i / x). Its values u and v at two points give x_i.
    const Symbol u = field.divide(rows[1][k], rows[i][k]);
    const Symbol v = field.divide(rows[1][k + 1], rows[i][k + 1]);
    const Symbol denominator = field.subtract(field.divide(v, x[k]), field.divide(u, x[k + 1]));
    if (denominator == 0) {
      return std::nullopt;
    }
    x[i] = field.divide(field.subtract(v, u), denominator);
  }
  const std::set<Symbol> finite(x.begin() + 1, x.end());
  if (finite.size() != n - 1) {
    return std::nullopt;
  }
  // One more homography sends a symbol that is no point to infinity, and x_0 to 0.
  Symbol spare = 0;
  while (finite.contains(spare)) {
    ++spare;
  }
  for (std::size_t j = 1; j < n; ++j) {
    x[j] = field.inverse(field.subtract(x[j], spare));
  }
  return x;
}

Matrix reduced_generator(const Code& code, const Control& control) {
  Matrix rows = code.generator_matrix();
  reduce(code.field(), rows, control);
  return rows;
}

}  // namespace

std::optional<Code> sidelnikov_shestakov(const Field& field, const Matrix& generator,
                                         const Control& control) {
  const std::size_t k = generator.size();
  const std::size_t n = generator[0].size();
  const auto is_full = [&](const Word& row) { return weight(row) == n - k + 1; };
  if (n > field.size() || k + 2 > n || first_nonzero(generator.back()) != k - 1 ||
      !std::ranges::all_of(generator, is_full)) {
    return std::nullopt;
  }
  const std::optional<Word> points = find_points(field, generator);
  if (!points) {
    return std::nullopt;
  }
  // Multipliers v scale entry (i, j) of the reduced matrix by v_j / v_i.
  const Matrix plain = reduced_generator(reed_solomon(field, *points, k), control);
  Word v(n);
  for (std::size_t j = k; j < n; ++j) {
    v[j] = field.divide(generator[0][j], plain[0][j]);
  }
  for (std::size_t i = 0; i < k; ++i) {
    v[i] = field.divide(field.multiply(plain[i][k], v[k]), generator[i][k]);
  }
  for (std::size_t i = 0; i < k; ++i) {
    if (componentwise(field, plain[i], v) != scale(field, v[i], generator[i])) {
      return std::nullopt;
    }
  }
  return reed_solomon(field, *points, k, v);
}

}  // namespace hasse::study
