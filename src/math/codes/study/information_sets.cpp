// Prange's method (1962): guess k positions that have no error. It serves where a code is too small, or its
// rate too extreme, for squares to show its curve.

#include <map>

#include "base/parallel.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/stream.hpp"
#include "math/codes/study/attacks.hpp"

namespace hasse::study {
namespace {

using namespace codes;

/// Positions that are likely right, since the word has the same symbol at an earlier multiple of their
/// column. Columns repeat when the functions of a code depend on x alone.
Positions confirmed_positions(const Field& field, const Matrix& columns, const Word& word) {
  std::map<Word, std::size_t> seen;
  Positions confirmed;
  for (std::size_t i = 0; i < word.size(); ++i) {
    Word column = columns[i];
    if (const std::size_t lead = first_nonzero(column); lead < column.size()) {
      column.push_back(word[i]);
      if (++seen[scale(field, field.inverse(column[lead]), column)] == 2) {
        confirmed.push_back(i);
      }
    }
  }
  return confirmed;
}

/// The codeword that agrees with the word at these k positions, if there is exactly one.
std::optional<Word> agreeing_at(const Challenge& challenge, const Positions& right, const Control& control) {
  const std::size_t k = right.size();
  const auto message = solve(challenge.field, transpose(select_columns(challenge.generator, right), k), k,
                             select(challenge.word, right), control);
  return message
             ? std::optional(combine(challenge.field, *message, challenge.generator, challenge.word.size()))
             : std::nullopt;
}

/// The same, given the other n - k positions and the syndrome of the word.
std::optional<Word> agreeing_outside(const Challenge& challenge, const Positions& suspect,
                                     const Word& syndromes, const Control& control) {
  const auto errors =
      solve(challenge.field, select_columns(challenge.checks, suspect), suspect.size(), syndromes, control);
  return errors ? std::optional(subtract(challenge.field, challenge.word,
                                         scatter(*errors, suspect, challenge.word.size())))
                : std::nullopt;
}

}  // namespace

std::optional<Word> decode_by_information_sets(const Challenge& challenge, const Control& control) {
  const std::size_t n = challenge.word.size();
  const std::size_t k = challenge.generator.size();
  const std::size_t unknowns = std::min(k, n - k);
  const double affordable = 0x1p32 / static_cast<double>(unknowns * (unknowns * unknowns + n + 256));
  double expected = 1;
  for (std::size_t i = 0; i < challenge.errors; ++i) {
    expected *= static_cast<double>(n - i) / static_cast<double>(n - k - i);
  }
  const Positions confirmed =
      confirmed_positions(challenge.field, transpose(challenge.generator, n), challenge.word);
  const std::size_t informed = confirmed.size() < k ? 0 : 64;
  const auto blind =
      static_cast<std::size_t>(4 * expected > affordable ? 0 : std::min(affordable, 256 * expected));

  const Word syndromes = syndrome(challenge.field, challenge.checks, challenge.word);
  Stream stream("hasse attack 1", {});
  for (std::size_t guess = 0; guess < informed + blind; ++guess) {
    base::check_stop(control);
    Positions chosen = stream.sample(guess < informed ? confirmed.size() : n, unknowns);
    for (std::size_t& i : chosen) {
      i = guess < informed ? confirmed[i] : i;
    }
    std::optional<Word> codeword = unknowns == k ? agreeing_at(challenge, chosen, control)
                                                 : agreeing_outside(challenge, chosen, syndromes, control);
    if (codeword && challenge.is_near(*codeword)) {
      return codeword;
    }
  }
  return std::nullopt;
}

}  // namespace hasse::study
