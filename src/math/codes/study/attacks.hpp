#pragma once

// The ways to decode a public code. recover() chooses among them.

#include <hasse/code.hpp>

namespace hasse::study {

/// All that an attacker has: a word, and the code from which it differs in at most `errors` positions.
struct Challenge {
  codes::Field field;
  codes::Matrix generator;  ///< In reduced row echelon form.
  codes::Matrix checks;
  codes::Word word;
  std::size_t errors;

  /// Whether the codeword is the answer.
  [[nodiscard]] bool is_near(const codes::Word& codeword) const;
};

/// The Reed-Solomon code that has this generator matrix in reduced row echelon form, if there is one.
std::optional<codes::Code> sidelnikov_shestakov(const codes::Field& field, const codes::Matrix& generator,
                                                const Control& control);

/// An algebraic-geometry code of rate near one half, on the same points of the same curve as a public code.
struct HiddenCurve {
  codes::Matrix code;
  std::size_t genus;
};

/// The largest genus that the squares of a code of this length can show.
inline std::size_t largest_genus(std::size_t length) { return length < 8 ? 0 : length / 4 - 1; }

/// Nothing unless the Schur squares of the code or its dual grow as those on a curve do.
std::optional<HiddenCurve> find_curve(const Challenge& challenge, const Control& control);

/// The nearest codeword, or nothing when several random pairs have all failed.
std::optional<codes::Word> decode_by_pairs(const Challenge& challenge, const HiddenCurve& curve,
                                           const Control& control);

/// The nearest codeword, by Prange's method. Nothing when that is not found, or not likely, within seconds.
std::optional<codes::Word> decode_by_information_sets(const Challenge& challenge, const Control& control);

}  // namespace hasse::study
