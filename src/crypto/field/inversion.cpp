// Inversion by division steps: Bernstein and Yang, "Fast constant-time gcd computation and modular
// inversion", 2019. A step takes (delta, f, g) with f odd to
//   (1 - delta, g, (g - f) / 2)              when delta > 0 and g is odd,
//   (1 + delta, f, (g + (g mod 2) f) / 2)    otherwise.
// Here delta starts at 1/2, which takes fewer steps: Wuille, "Bounds on divsteps iterations in safegcd",
// 2021.
#include <tuple>

#include "crypto/field/field.hpp"
#include "crypto/field/portable_words.hpp"

namespace hasse::field {
namespace {

constexpr std::size_t digit_bits = 62;
constexpr std::uint64_t digit_mask = (std::uint64_t{1} << digit_bits) - 1;
constexpr std::size_t run = 19;         // The steps whose matrix fits in the words of f and g.
constexpr std::size_t batch = 3 * run;  // The steps between updates of the whole integers.

/// An integer in base 2^62. All digits but the top one are non-negative.
template <std::size_t N>
using Digits = std::array<std::int64_t, N>;

/// A row of the matrix of some steps, times a power of 2 that makes it whole. |of_f| + |of_g| is at most that
/// power.
struct Row {
  std::int64_t of_f;
  std::int64_t of_g;

  /// Modulo 2^64.
  [[nodiscard]] std::uint64_t at(std::uint64_t f, std::uint64_t g) const {
    return static_cast<std::uint64_t>(of_f) * f + static_cast<std::uint64_t>(of_g) * g;
  }
};
using Matrix = std::array<Row, 2>;

/// 2^19 times the matrix of a run of steps, which depends only on the low 19 bits of f and g. Each of those
/// shares a word with its row, at bits 21 and 42, so that one sum or shift acts on all three. Integers are in
/// two's complement, and zeta is -(delta + 1/2).
[[gnu::always_inline]] inline Matrix take_run(std::uint64_t& zeta, std::uint64_t f, std::uint64_t g) {
  constexpr std::uint64_t one = 1;
  const auto shifted = [](std::uint64_t x, int bits) { return static_cast<std::int64_t>(x) >> bits; };
  f = (f & ((one << run) - 1)) + (one << (21 + run));
  g = (g & ((one << run) - 1)) + (one << (42 + run));
  std::uint64_t twice_g = g << 1;  // Its parity is read before the halving, which shortens the chain.
  HASSE_UNROLL
  for (std::size_t i = 0; i < run; ++i) {
    const std::uint64_t positive = ct::barrier(static_cast<std::uint64_t>(shifted(zeta, 63)));
    const std::uint64_t odd = ct::barrier(static_cast<std::uint64_t>(shifted(twice_g << 62, 63)));
    const std::uint64_t exchange = positive & odd;
    twice_g = g + (((f ^ positive) - positive) & odd);
    f ^= (f ^ g) & exchange;
    g = static_cast<std::uint64_t>(shifted(twice_g, 1));
    zeta = (zeta ^ exchange) - 1;
  }
  // Each field is at most 2^19 in size, so rounding takes them apart.
  const auto row_of = [&](std::uint64_t word) {
    word += (one << 20) + (one << 41);
    return Row{static_cast<std::int64_t>(word >> 21 & ((one << 21) - 1)) - (1 << 20), shifted(word, 42)};
  };
  return {row_of(f), row_of(g)};
}

/// 2^62 times the matrix of a batch of steps, which depends only on the low digits of f and g.
Matrix take_batch(std::uint64_t& zeta, std::uint64_t f, std::uint64_t g) {
  constexpr std::int64_t scale = 1 << (digit_bits - batch);
  Matrix m{Row{scale, 0}, Row{0, scale}};
  for (std::size_t steps = 0; steps < batch; steps += run) {
    const auto [first, second] = take_run(zeta, f, g);
    const auto times_m = [&](const Row& row) {
      return Row{row.of_f * m[0].of_f + row.of_g * m[1].of_f, row.of_f * m[0].of_g + row.of_g * m[1].of_g};
    };
    m = {times_m(first), times_m(second)};
    std::tie(f, g) = std::pair(first.at(f, g) >> run, second.at(f, g) >> run);
  }
  return m;
}

/// The sum of term(i) 2^(62 i), without its first `Dropped` digits.
template <std::size_t N, std::size_t Dropped, class Term>
Digits<N> sum_of(const Term& term) {
  Digits<N> result;
  SignedWide sum = 0;
  HASSE_UNROLL
  for (std::size_t i = 0; i < N + Dropped; ++i) {
    sum += i < N ? term(i) : 0;
    if (i >= Dropped) {
      const auto low = static_cast<std::uint64_t>(sum);
      result[i - Dropped] = static_cast<std::int64_t>(i + 1 < N + Dropped ? low & digit_mask : low);
    }
    sum >>= digit_bits;
  }
  return result;
}

template <std::size_t N>
Digits<N> to_digits(const Words& x) {
  return sum_of<N, 0>([&](std::size_t i) {
    return SignedWide{x.bits(digit_bits * i, 31) | x.bits(digit_bits * i + 31, 31) << 31};
  });
}

/// -1 for a negative x, and 0 otherwise.
template <std::size_t N>
std::int64_t negative(const Digits<N>& x) {
  return static_cast<std::int64_t>(ct::Choice::from_bit(static_cast<std::uint64_t>(x.back()) >> 63).mask());
}

/// sign x modulo p, where |x| < 32 p.
template <std::size_t N>
Words signed_residue(std::int64_t sign, const Digits<N>& x, const Digits<N>& p) {
  Digits<N> y = sum_of<N, 0>([&](std::size_t i) { return SignedWide{sign} * x[i]; });
  const auto add_multiple = [&](std::int64_t c) {
    y = sum_of<N, 0>([&](std::size_t i) { return y[i] + SignedWide{c} * p[i]; });
  };
  for (std::int64_t c = 16; c > 0; c /= 2) {
    add_multiple((negative(y) & 2 * c) - c);  // From [-2c p, 2c p) to [-c p, c p).
  }
  add_multiple(negative(y) & 1);
  Words words{};
  for (std::size_t i = 0; i < N; ++i) {
    const Wide shifted = Wide{static_cast<std::uint64_t>(y[i])} << (digit_bits * i % 64);
    words[digit_bits * i / 64] |= static_cast<std::uint64_t>(shifted);
    if (digit_bits * i / 64 + 1 < max_words) {
      words[digit_bits * i / 64 + 1] |= static_cast<std::uint64_t>(shifted >> 64);
    }
  }
  return words;
}

template <std::size_t N>
Element invert_with(const Modulus& modulus, const Element& x) {
  const Digits<N> p = to_digits<N>(modulus.p);
  // Modulo p, x d = R^2 f and x e = R^2 g. So when f reaches +-1, d is the Element of +-1/x.
  Digits<N> f = p;
  Digits<N> g = to_digits<N>(x.montgomery);
  Digits<N> d{};
  Digits<N> e = to_digits<N>(modulus.r.montgomery);
  const auto exactly = [&](const Row& row) {
    return sum_of<N, 1>(
        [&](std::size_t i) { return SignedWide{row.of_f} * f[i] + SignedWide{row.of_g} * g[i]; });
  };
  // A multiple of p makes the sum divisible by 2^62, and adds less than p to the result.
  const auto modulo_p = [&](const Row& row) {
    const auto term = [&](std::size_t i) {
      return SignedWide{row.of_f} * d[i] + SignedWide{row.of_g} * e[i];
    };
    const auto c =
        static_cast<std::int64_t>(static_cast<std::uint64_t>(term(0)) * modulus.inverse & digit_mask);
    return sum_of<N, 1>([&](std::size_t i) { return term(i) + SignedWide{c} * p[i]; });
  };
  // For 0 <= g <= f < 2^bits, g is 0 within 2.304 bits + 2 steps. That is at most 24 batches, so |d| < 25 p.
  std::uint64_t zeta = ~std::uint64_t{0};
  for (std::size_t steps = 0; 1000 * steps < 2304 * modulus.bits + 2000; steps += batch) {
    const auto [first, second] =
        take_batch(zeta, static_cast<std::uint64_t>(f[0]), static_cast<std::uint64_t>(g[0]));
    std::tie(f, g) = std::pair(exactly(first), exactly(second));
    std::tie(d, e) = std::pair(modulo_p(first), modulo_p(second));
  }
  return {signed_residue(negative(f) | 1, d, p)};
}

}  // namespace

Element Field::invert(const Element& x) const {
  // One more digit than there are words holds 32 p and a sign.
  return with_size(bits(), [&]<class S>(S /*size*/) { return invert_with<S::words + 1>(modulus_, x); });
}

}  // namespace hasse::field
