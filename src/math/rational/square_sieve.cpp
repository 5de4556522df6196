#include "math/rational/square_sieve.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/parallel.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::rational {
namespace {

/// Moduli are added until about this share of the pairs is left. One that keeps more than `useless` of them,
/// as a bad prime may, is passed over.
constexpr double survivors = 0x1p-17;
constexpr double useless = 0.85;
constexpr long largest_modulus = 1000;
constexpr long block_words = 512;

std::size_t residue(long x, long q) { return static_cast<std::size_t>((x % q + q) % q); }

}  // namespace

SquareSieve::SquareSieve(std::vector<mpz_class> coefficients) : coefficients_(std::move(coefficients)) {
  double left = 1;
  const auto add = [&](long q) {
    const auto size = static_cast<std::size_t>(q);
    Modulus modulus{q, std::vector<std::uint8_t>(size), std::vector<std::vector<std::uint64_t>>(size)};
    for (std::size_t x = 0; x < size; ++x) {
      modulus.is_square[x * x % size] = 1;
    }
    double share = 0;
    for (const std::uint64_t word : pattern(modulus, 1)) {
      share += std::popcount(word) / (64 * static_cast<double>(q));
    }
    if (share <= useless) {
      left *= std::max(share, 0.25);  // Other w may keep more.
      moduli_.push_back(std::move(modulus));
    }
  };
  for (const long q : {64, 63, 55}) {
    add(q);
  }
  for (long q = 13; left > survivors && q < largest_modulus; q = algebra::next_prime(q).get_si()) {
    add(q);
  }
}

const std::vector<std::uint64_t>& SquareSieve::pattern(Modulus& modulus, long w) const {
  const long q = modulus.q;
  std::vector<std::uint64_t>& words = modulus.patterns[residue(w, q)];
  if (!words.empty()) {
    return words;
  }
  std::vector<long> form;  // In m alone, from the highest degree.
  long scale = 1;
  for (auto c = coefficients_.rbegin(); c != coefficients_.rend(); ++c, scale = scale * (w % q) % q) {
    form.push_back(static_cast<long>(mpz_fdiv_ui(c->get_mpz_t(), static_cast<unsigned long>(q))) * scale % q);
  }
  const auto size = static_cast<std::size_t>(q);
  std::vector<std::uint64_t> bits(size / 64 + 2);  // From m = 0, for a word more than a period.
  for (long m = 0; m < q; ++m) {
    const long value =
        std::accumulate(form.begin(), form.end(), 0L, [m](long sum, long c) { return sum * m + c; });
    const auto is_square = static_cast<std::uint64_t>(modulus.is_square[static_cast<std::size_t>(value % q)]);
    for (auto i = static_cast<std::size_t>(m); i < size + 64; i += size) {
      bits[i / 64] |= is_square << i % 64;
    }
  }
  words.resize(size);
  for (std::size_t k = 0; k < size; ++k) {
    const std::size_t i = 64 * k % size;
    words[k] = bits[i / 64] >> i % 64 | bits[i / 64 + 1] << 1 << (63 - i % 64);
  }
  return words;
}

std::vector<long> SquareSieve::solve(long w, long least, long most, const Control& control) {
  std::vector<long> found;
  std::vector<std::uint64_t> block;
  for (long first = least >> 6; first <= most >> 6; first += block_words) {
    base::check_stop(control);
    block.assign(static_cast<std::size_t>(std::min(block_words, (most >> 6) - first + 1)), ~std::uint64_t{0});
    for (Modulus& modulus : moduli_) {
      const std::vector<std::uint64_t>& words = pattern(modulus, w);
      std::size_t k = residue(first, modulus.q);
      for (std::uint64_t& word : block) {
        word &= words[k];
        k = k + 1 == words.size() ? 0 : k + 1;
      }
    }
    for (long k = 0; k < std::ssize(block); ++k) {
      for (std::uint64_t word = block[static_cast<std::size_t>(k)]; word != 0; word &= word - 1) {
        const long m = 64 * (first + k) + std::countr_zero(word);
        if (m < least || m > most || std::gcd(m, w) != 1) {
          continue;
        }
        mpz_class value;
        mpz_class scale = 1;
        for (auto c = coefficients_.rbegin(); c != coefficients_.rend(); ++c, scale *= w) {
          value = value * m + *c * scale;
        }
        if (algebra::is_square(value)) {
          found.push_back(m);
        }
      }
    }
  }
  return found;
}

}  // namespace hasse::rational
