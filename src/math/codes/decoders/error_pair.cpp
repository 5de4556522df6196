// Pellikaan's error-correcting pairs (1992). For t errors and s erasures F has degree t + s + genus, so that
// some locator vanishes at them all. If 2t + s + genus is below the designed distance, the locators that
// vanish at the erasures and pass the tests are exactly those, and the zeros of one are few enough to treat
// as erasures.

#include "math/codes/decoders/error_pair.hpp"

#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {

std::optional<Word> correct_by_pair(const Field& field, const Matrix& checks, const ErrorCorrectingPair& pair,
                                    const Received& received, const Control& control) {
  const Matrix columns = transpose(pair.tests, received.word.size());
  Matrix images;
  for (const Word& locator : pair.locators) {
    Word& image = images.emplace_back(
        combine(field, componentwise(field, locator, received.word), columns, pair.tests.size()));
    for (const std::size_t i : received.erasures) {
      image.push_back(locator[i]);
    }
  }
  const Matrix passing = vanishing_combinations(field, pair.locators, images, control);
  if (passing.empty()) {
    return std::nullopt;
  }
  Positions zeros;
  for (std::size_t i = 0; i < received.word.size(); ++i) {
    if (passing[0][i] == 0) {
      zeros.push_back(i);
    }
  }
  const std::optional<Word> errors = solve(field, select_columns(checks, zeros), zeros.size(),
                                           syndrome(field, checks, received.word), control);
  if (!errors) {
    return std::nullopt;
  }
  Word codeword = received.word;
  for (std::size_t k = 0; k < zeros.size(); ++k) {
    codeword[zeros[k]] = field.subtract(codeword[zeros[k]], (*errors)[k]);
  }
  return codeword;
}

Decoder pair_decoder(const Field& field, Matrix checks, std::size_t designed_distance, std::size_t genus,
                     std::function<ErrorCorrectingPair(std::size_t degree, const Control&)> pair) {
  if (designed_distance < genus + 2) {
    return {};
  }
  const std::size_t distance = designed_distance - genus;
  return {"error-correcting-pair", distance,
          [=, checks = std::move(checks), pair = std::move(pair),
           without_erasures = std::make_shared<Lazy<ErrorCorrectingPair>>()](const Received& received,
                                                                             const Control& control) {
            const std::size_t s = received.erasures.size();
            const auto make = [&] { return pair((distance - 1 - s) / 2 + s + genus, control); };
            return s == 0 ? correct_by_pair(field, checks, without_erasures->get(make), received, control)
                          : correct_by_pair(field, checks, make(), received, control);
          }};
}

}  // namespace hasse::codes
