#include "math/codes/families/subfield.hpp"

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/polynomial.hpp"

namespace hasse::codes {

Embedding embed(const Field& small, const Field& large) {
  const Polynomials ring(large);
  const Symbol z = ring.roots(small.modulus()).front();
  Embedding embedding{Word(small.size()), Word(large.size())};
  const std::uint32_t p = small.characteristic();
  for (std::uint32_t a = 1; a < small.size(); ++a) {
    embedding.up[a] = large.add(static_cast<Symbol>(a % p), large.multiply(z, embedding.up[a / p]));
    embedding.down[embedding.up[a]] = static_cast<Symbol>(a);
  }
  return embedding;
}

namespace {

Word translate(const Word& table, Word word) {
  for (Symbol& symbol : word) {
    symbol = table[symbol];
  }
  return word;
}

}  // namespace

// A check h gives the checks Tr(g^i h) for i below the degree of the extension (Delsarte, 1975).
MatrixCode restrict_to_subfield(const Field& field, std::uint32_t q, const Matrix& checks, std::size_t length,
                                const Decoder& decoder, const Control& control) {
  const auto [p, exponent] = prime_power(q);
  if (p != field.characteristic() || field.degree() % exponent != 0) {
    fail(ErrorCode::invalid_argument, "F_{} is not a subfield of F_{}", q, field.size());
  }
  const Field small(q);
  const unsigned m = field.degree() / exponent;
  const Embedding embedding = embed(small, field);
  Word trace(field.size());
  for (std::uint32_t a = 0; a < field.size(); ++a) {
    auto conjugate = static_cast<Symbol>(a);
    for (unsigned i = 0; i < m; ++i, conjugate = field.power(conjugate, q)) {
      trace[a] = field.add(trace[a], conjugate);
    }
  }
  trace = translate(embedding.down, trace);

  check_shape(checks.size() * m, length);
  Matrix traces;
  for (const Word& check : checks) {
    base::check_stop(control);
    for (unsigned i = 0; i < m; ++i) {
      traces.push_back(translate(trace, scale(field, field.power(field.generator(), i), check)));
    }
  }
  MatrixCode code{.field = small, .generator = kernel(small, std::move(traces), length, control)};
  if (decoder.correct) {
    code.decoder = {
        decoder.name, decoder.distance,
        [embedding, correct = decoder.correct](const Received& received, const Control& inner) {
          const auto codeword = correct({translate(embedding.up, received.word), received.erasures}, inner);
          return codeword ? std::optional(translate(embedding.down, *codeword)) : std::nullopt;
        }};
  }
  return code;
}

}  // namespace hasse::codes
