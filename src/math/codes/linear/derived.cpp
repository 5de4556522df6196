// Codes from codes.

#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/families/subfield.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/stream.hpp"

namespace hasse::codes {
namespace {

/// The code's decoder on words that have only the positions `kept`. The rest are 0, or erased if `lost`.
Decoder decoder_on(const Code& code, const Positions& kept, const Positions& lost = {}) {
  if (!Construction::of(code).has_decoder() || code.decoding_distance() <= lost.size() + 1) {
    return {};
  }
  return {code.decoder(), code.decoding_distance() - lost.size(),
          [code, kept, lost](const Received& received, const Control& control) {
            const Word word = scatter(received.word, kept, code.length());
            Positions erasures = lost;
            for (const std::size_t i : received.erasures) {
              erasures.push_back(kept[i]);
            }
            const std::optional<Decoded> decoded = code.decode(word, erasures, control);
            return decoded ? std::optional(select(decoded->codeword, kept)) : std::nullopt;
          }};
}

}  // namespace

Code dual(const Code& code, const Control& control) {
  if (std::optional<Code> known = Construction::of(code).dual(control)) {
    return *std::move(known);
  }
  return make_code({.recipe = recipe_of("dual", code),
                    .field = code.field(),
                    .generator = code.parity_check_matrix(control),
                    .dual = [code](const Control& /*control*/) { return code; }});
}

Code puncture(const Code& code, const Positions& positions, const Control& control) {
  const Positions kept = complement(positions, code.length());
  Matrix generator = select_columns(code.generator_matrix(), kept);
  reduce(code.field(), generator, control);
  const std::size_t d = code.designed_distance();
  return make_code({recipe_of("puncture", code).set("positions", positions), code.field(),
                    std::move(generator), d > positions.size() ? d - positions.size() : 1,
                    decoder_on(code, kept, positions)});
}

Code shorten(const Code& code, const Positions& positions, const Control& control) {
  const Positions kept = complement(positions, code.length());
  const Matrix rows = code.generator_matrix();
  Matrix generator = vanishing_combinations(code.field(), select_columns(rows, kept),
                                            select_columns(rows, positions), control);
  reduce(code.field(), generator, control);
  return make_code({recipe_of("shorten", code).set("positions", positions), code.field(),
                    std::move(generator), code.designed_distance(), decoder_on(code, kept)});
}

Code subfield_subcode(const Code& code, std::uint32_t q, const Control& control) {
  MatrixCode subcode =
      restrict_to_subfield(code.field(), q, Construction::of(code).checks(control), code.length(),
                           decoder_on(code, complement({}, code.length())), control);
  subcode.recipe = recipe_of("subfield", code).set("subfield", q);
  subcode.designed_distance = code.designed_distance();
  return make_code(std::move(subcode));
}

// A bilinear form other than 0 vanishes at a random pair with probability at most (2q - 1) / q^2. So a run of
// products that add nothing ends the search wrongly with probability 2^-80, at each of at most 2^16 ranks.
Matrix schur_basis(const Code& a, const Code& b, const Control& control) {
  const Field& field = a.field();
  const double q = field.size();
  const double run = 80 / std::log2(q * q / (2 * q - 1));
  Stream stream("hasse schur 1", {});
  const std::size_t most = std::min(a.length(), a.dimension() * b.dimension());
  Span span(field);
  for (std::size_t misses = 0; static_cast<double>(misses) < run && span.basis().size() < a.length();) {
    base::report(control, {"multiplying codewords", static_cast<double>(span.basis().size()),
                           static_cast<double>(most)});
    const Word left = a.encode(stream.word(field, a.dimension()));
    const Word right = b.encode(stream.word(field, b.dimension()));
    misses = span.insert(componentwise(field, left, right)) ? 0 : misses + 1;
  }
  Matrix generator = span.basis().size() == a.length() ? identity_matrix(a.length()) : span.basis();
  reduce(field, generator, control);
  return generator;
}

Code schur_product(const Code& a, const Code& b, const Control& control) {
  if (a.field() != b.field() || a.length() != b.length()) {
    fail(ErrorCode::invalid_argument, "a Schur product needs two codes of the same field and length");
  }
  return make_code(
      {recipe_of("schur", a).set("with", recipe_of(b, 1)), a.field(), schur_basis(a, b, control)});
}

}  // namespace hasse::codes
