// What a public key gives away: the cost of information-set decoding, and its Schur squares.

#include <hasse/study.hpp>

#include <cmath>

#include "base/fail.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::study {
namespace {

using namespace codes;

constexpr double significant_bits = 40;

/// log2(2^a + 2^b).
double log_sum(double a, double b) { return std::max(a, b) + std::log2(1 + std::exp2(-std::abs(a - b))); }

double log2_of(std::size_t n) { return std::log2(static_cast<double>(n)); }

std::size_t pairs(std::size_t k) { return k * (k + 1) / 2; }

// A random code falls `deficit` short in two ways: as a random matrix of pairs(k) by n loses rank, or by
// having that many columns that are multiples of others.
SchurSquare measure(const Code& code, bool of_dual, const Control& control) {
  const std::size_t n = code.length();
  const std::size_t k = code.dimension();
  const std::size_t square = schur_product(code, code, control).dimension();
  const std::size_t random = std::min(n, pairs(k));
  const double log_q = log2_of(code.field().size());
  const double by_rank = static_cast<double>(std::max(n, pairs(k)) - square) * log_q;
  const double by_columns = static_cast<double>(k - 1) * log_q - 2 * log2_of(n);
  const auto deficit = static_cast<double>(random - square);
  return {of_dual, n, k, square, random, deficit * std::min(by_rank, by_columns) >= significant_bits};
}

}  // namespace

// Each try brings the checks to systematic form. Prange's succeeds when the information set has no error.
// Stern's allows p in each half and none in l more positions, where it matches two lists of partial sums.
DecodingCost decoding_cost(std::uint32_t q, std::size_t length, std::size_t dimension, std::size_t errors) {
  prime_power(q);
  check_length(length);
  if (dimension == 0 || dimension >= length || errors > length - dimension) {
    fail(ErrorCode::invalid_argument, "no [{}, {}] code corrects {} errors", length, dimension, errors);
  }
  std::vector<double> log_factorial{0};
  for (std::size_t i = 1; i <= length; ++i) {
    log_factorial.push_back(log_factorial.back() + log2_of(i));
  }
  const auto choose = [&](std::size_t n, std::size_t k) {
    return log_factorial[n] - log_factorial[k] - log_factorial[n - k];
  };
  const std::size_t checks = length - dimension;
  const double elimination = 2 * log2_of(checks) + log2_of(length + dimension) - 1;
  const double patterns = choose(length, errors);
  const double prange = elimination + patterns - choose(checks, errors);

  double stern = prange;
  for (std::size_t p = 1; 2 * p <= std::min(errors, dimension); ++p) {
    const double halves = choose(dimension / 2, p) + choose(dimension - dimension / 2, p);
    const double list = halves / 2 + static_cast<double>(p) * log2_of(q - 1);
    const double per_match = log2_of(2 * p * (errors - 2 * p + 1)) + log2_of(q) - log2_of(q - 1);
    // Past twice the size of a list, a longer window has no matches left to remove.
    for (std::size_t l = 1;
         l + errors - 2 * p <= checks && static_cast<double>(l - 1) * log2_of(q) <= 2 * list; ++l) {
      const double matches = 2 * list - static_cast<double>(l) * log2_of(q);
      const double work = log_sum(elimination, log_sum(list + log2_of(2 * l), matches + per_match));
      stern = std::min(stern, work + patterns - halves - choose(checks - l, errors - 2 * p));
    }
  }
  return {prange, stern};
}

std::vector<SchurSquare> schur_square_test(const Code& code, const Control& control) {
  std::vector<SchurSquare> squares;
  for (const bool of_dual : {false, true}) {
    if (of_dual && code.dimension() == code.length()) {
      break;
    }
    const Code whole = of_dual ? dual(code, control) : code;
    squares.push_back(measure(whole, of_dual, control));
    Positions first;
    while (pairs(whole.dimension() - first.size()) > whole.length() - first.size()) {
      first.push_back(first.size());
    }
    if (!first.empty()) {
      squares.push_back(measure(shorten(whole, first, control), of_dual, control));
    }
  }
  return squares;
}

}  // namespace hasse::study
