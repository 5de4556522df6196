#pragma once

#include "math/codes/linear/construction.hpp"

namespace hasse::codes {

/// Two codes whose componentwise products are checks of a third.
struct ErrorCorrectingPair {
  Matrix locators;  ///< C(D, F).
  Matrix tests;
};

/// The codeword that agrees with the word outside the zeros of a locator that passes the tests, if there is
/// exactly one.
std::optional<Word> correct_by_pair(const Field& field, const Matrix& checks, const ErrorCorrectingPair& pair,
                                    const Received& received, const Control& control);

/// The decoder of an algebraic-geometry code with these checks, up to its designed distance less the genus.
/// `pair` gives the pair for a divisor F of a given degree.
Decoder pair_decoder(const Field& field, Matrix checks, std::size_t designed_distance, std::size_t genus,
                     std::function<ErrorCorrectingPair(std::size_t degree, const Control&)> pair);

}  // namespace hasse::codes
