// BCH and Golay codes.

#include <hasse/code_families.hpp>

#include <numeric>

#include "base/fail.hpp"
#include "math/codes/families/reed_solomon.hpp"
#include "math/codes/families/subfield.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

/// The least extension of F_q that has the n-th roots of unity.
Field splitting_field(std::uint32_t q, std::size_t n) {
  if (std::gcd(n, prime_power(q).p) != 1) {
    fail(ErrorCode::invalid_argument, "the length {} of a BCH code must be prime to q = {}", n, q);
  }
  for (std::uint64_t size = q; size <= Field::max_size; size *= q) {
    if ((size - 1) % n == 0) {
      return Field(static_cast<std::uint32_t>(size));
    }
  }
  fail(ErrorCode::gave_up, "the roots of x^{} - 1 over F_{} need a field beyond the limit of {} elements", n,
       q, Field::max_size);
}

}  // namespace

Code bch(std::uint32_t q, std::size_t length, std::size_t distance, std::size_t first,
         const Control& control) {
  check_length(length);
  const Field field = splitting_field(q, length);
  if (distance < 2 || distance > length) {
    fail(ErrorCode::invalid_argument, "the distance must be from 2 to the length {}, not {}", length,
         distance);
  }
  first %= length;
  std::vector<bool> is_root(length);
  for (std::size_t k = 0; k + 1 < distance; ++k) {
    for (std::size_t e = (first + k) % length; !is_root[e]; e = e * q % length) {
      is_root[e] = true;
    }
  }
  // Conjugates may lengthen the run of roots, at either end.
  Vandermonde checks{field, {}, {}, distance - 1};
  while (checks.rows < length && is_root[(first + checks.rows) % length]) {
    ++checks.rows;
  }
  std::size_t start = first + length;
  for (; checks.rows < length && is_root[(start - 1) % length]; --start) {
    ++checks.rows;
  }
  const Symbol alpha = field.power(field.generator(), (field.size() - 1) / length);
  for (std::size_t i = 0; i < length; ++i) {
    checks.points.push_back(field.power(alpha, i));
    checks.multipliers.push_back(field.power(alpha, i * start));
  }
  MatrixCode code =
      restrict_to_subfield(field, q, checks.matrix(), length, berlekamp_massey_decoder(checks), control);
  code.recipe = Json::object(
      {{"family", "bch"}, {"subfield", q}, {"length", length}, {"distance", distance}, {"first", first}});
  code.designed_distance = checks.rows + 1;
  return make_code(std::move(code));
}

Code golay(std::size_t length) {
  const bool binary = length == 23 || length == 24;
  if (!binary && length != 11 && length != 12) {
    fail(ErrorCode::invalid_argument,
         "a Golay code has length 23 or 24 over F_2, or 11 or 12 over F_3, not {}", length);
  }
  const Field field(binary ? 2 : 3);
  const Word g = binary ? Word{1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1} : Word{2, 0, 1, 2, 1, 1};
  const bool extended = length % 2 == 0;
  Matrix rows(g.size(), Word(length));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::ranges::copy(g, rows[i].data() + i);
    if (extended) {
      rows[i].back() = field.negate(field.evaluate(g, 1));
    }
  }
  reduce(field, rows, {});
  return make_code({Json::object({{"family", "golay"}, {"length", length}}), field, std::move(rows),
                    (binary ? 7U : 5U) + (extended ? 1U : 0U)});
}

}  // namespace hasse::codes
