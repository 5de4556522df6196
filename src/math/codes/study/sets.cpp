// The named parameter sets. docs/study.md specifies how a seed selects a code of each.

#include <hasse/code_families.hpp>

#include "base/fail.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/stream.hpp"
#include "math/codes/study/scheme.hpp"

namespace hasse::study {
namespace {

using namespace codes;

/// A binary Goppa code, or the words over F_q of a Hermitian code.
struct Row {
  std::string_view name;
  std::uint32_t q;
  std::uint32_t extension;  ///< The size of the field of its points.
  std::size_t length;
  std::size_t dimension;
  std::size_t errors;
  std::string_view classic;
};

constexpr std::array rows{Row{"goppa-1024", 2, 1024, 1024, 524, 50, ""},
                          Row{"goppa-3488", 2, 4096, 3488, 2720, 64, "mceliece348864"},
                          Row{"goppa-6688", 2, 8192, 6688, 5024, 128, "mceliece6688128"},
                          Row{"hermitian-512", 64, 64, 512, 256, 114, "mceliece348864"},
                          Row{"subfield-1536", 16, 256, 1536, 848, 112, "mceliece348864"},
                          Row{"subfield-2560", 16, 256, 2560, 1712, 152, "mceliece6688128"}};

Word random_symbols(const Field& field, std::size_t count, ByteView seed) {
  const Positions chosen = Stream("hasse points 1", seed).sample(field.size(), count);
  return {chosen.begin(), chosen.end()};
}

/// The Hermitian code of designed distance 2t + 1, on whole vertical lines.
Code on_hermitian_lines(const Field& field, const Row& row, ByteView seed, const Control& control) {
  const std::uint32_t r = square_root_of_size(field.size(), "a Hermitian code");
  const Matrix fibres = trace_fibres(field, r);
  std::vector<AffinePoint> points;
  for (const Symbol x : random_symbols(field, row.length / r, seed)) {
    for (const Symbol y : fibres[field.power(x, r + 1)]) {
      points.push_back({x, y});
    }
  }
  return one_point_code(field, {{r + 1, 0, field.negate(1)}, {0, r, 1}, {0, 1, 1}},
                        row.length - 2 * row.errors - 1, points, control);
}

}  // namespace

std::vector<ParameterSet> parameter_sets() {
  std::vector<ParameterSet> sets;
  sets.reserve(rows.size());
  for (const Row& row : rows) {
    sets.push_back({row.name, row.q, row.length, row.dimension, row.errors,
                    packed_size(row.q, row.length - row.dimension, row.dimension), row.classic});
  }
  return sets;
}

Code named_code(std::string_view name, ByteView seed, const Control& control) {
  std::string names;
  for (const Row& row : rows) {
    if (row.name != encoding::lower_case(name)) {
      names += fmt::format("{}{}", names.empty() ? "" : ", ", row.name);
      continue;
    }
    const Field field(row.extension);
    if (row.q == 2) {
      return goppa(field, 2, random_symbols(field, row.length, seed),
                   irreducible_polynomial(field, row.errors, seed, control), control);
    }
    const Code code = on_hermitian_lines(field, row, seed, control);
    return row.q == row.extension ? code : subfield_subcode(code, row.q, control);
  }
  fail(ErrorCode::invalid_argument, "the parameter set must be one of {}, not {}", names,
       encoding::quoted(name));
}

}  // namespace hasse::study
