#include "crypto/group/binary/modulus.hpp"

#include <algorithm>
#include <vector>

#include "base/backend.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::binary {
namespace {

using encoding::bit_length;

const Word* words(const mpz_class& a) { return mpz_limbs_read(a.get_mpz_t()); }
std::size_t size(const mpz_class& a) { return mpz_size(a.get_mpz_t()); }

mpz_class quotient(mpz_class a, const mpz_class& b) {
  mpz_class result;
  while (bit_length(a) >= bit_length(b)) {
    const std::size_t place = bit_length(a) - bit_length(b);
    mpz_setbit(result.get_mpz_t(), place);
    a ^= b << place;
  }
  return result;
}

}  // namespace

Modulus::Modulus(mpz_class f)
    : f_(std::move(f)),
      degree_(bit_length(f_) - 1),
      tail_(f_ ^ mpz_class(1) << degree_),
      reciprocal_(quotient(tail_ << degree_, f_)),
      add_product_(
          HASSE_BY_BACKEND(base::backend(), add_product_portable, add_product_adx, add_product_adx)) {}

// Rabin's test: f divides z^(2^n) - z, and is coprime to z^(2^d) - z for each proper divisor d of n.
bool Modulus::is_irreducible() const {
  if (mpz_even_p(f_.get_mpz_t()) || mpz_popcount(f_.get_mpz_t()) % 2 == 0) {
    return false;  // 0 or 1 is a root.
  }
  const mpz_class z = 2;
  mpz_class power = z;
  for (std::size_t d = 1; d <= degree_; ++d) {
    multiply(power, power, power);
    if (d > 1 && d < degree_ && degree_ % d == 0 && inverse(power ^ z) == 0) {
      return false;
    }
  }
  return power == z;
}

// Barrett's reduction, which is exact for polynomials, and cheap when the tail is short.
void Modulus::multiply(mpz_class& result, const mpz_class& a, const mpz_class& b) const {
  const std::size_t w = degree_ / 64 + 1;
  const std::size_t shift = degree_ % 64;
  std::vector<Word> scratch(5 * w);
  Word* full = scratch.data();
  Word* correction = full + 2 * w;
  Word* high = correction + 2 * w;
  const auto add_high_half = [&](const Word* wide) {
    for (std::size_t i = 0; i < w; ++i) {
      high[i] ^= wide[w - 1 + i] >> shift | wide[w + i] << 1 << (63 - shift);
    }
  };
  if (&a == &b) {
    for (std::size_t i = 0; i < size(a); ++i) {
      add_product_(full + 2 * i, words(a) + i, 1, words(a) + i, 1);
    }
  } else {
    add_product_(full, words(a), size(a), words(b), size(b));
  }
  add_high_half(full);
  add_product_(correction, high, w, words(reciprocal_), size(reciprocal_));
  add_high_half(correction);
  add_product_(full, high, w, words(tail_), size(tail_));
  full[w - 1] &= (Word{1} << shift) - 1;
  std::copy_n(full, w, mpz_limbs_write(result.get_mpz_t(), static_cast<mp_size_t>(w)));
  mpz_limbs_finish(result.get_mpz_t(), static_cast<mp_size_t>(w));
}

mpz_class Modulus::product(const mpz_class& a, const mpz_class& b) const {
  mpz_class result;
  multiply(result, a, b);
  return result;
}

// Euclid's algorithm, one term of a quotient at a time. Throughout, u = sa and v = ta modulo f.
mpz_class Modulus::inverse(const mpz_class& a) const {
  mpz_class u = a, s = 1, v = f_, t = 0, shifted;
  while (u > 1) {
    if (u < v) {
      swap(u, v);
      swap(s, t);
    }
    const std::size_t place = bit_length(u) - bit_length(v);
    u ^= shifted = v << place;
    s ^= shifted = t << place;
  }
  return u == 1 ? s : 0;
}

mpz_class Modulus::square_root(mpz_class a) const {
  for (std::size_t i = 1; i < degree_; ++i) {
    multiply(a, a, a);
  }
  return a;
}

// Hilbert's theorem 90: with tau of trace 1, w is the sum of tau^(2^i) c^(2^j) over 0 <= i < j < n.
std::optional<mpz_class> Modulus::artin_schreier_root(const mpz_class& c) const {
  // f'/f is the sum of Tr(z^i)/z^(i + 1), so the highest odd term of f shows a power of z with trace 1.
  std::size_t odd = degree_ | 1;
  while (mpz_tstbit(f_.get_mpz_t(), odd) == 0) {
    odd -= 2;
  }
  const mpz_class tau = mpz_class(1) << (degree_ - odd);
  mpz_class w = 0, trace = c, term;
  for (std::size_t i = 1; i < degree_; ++i) {
    multiply(w, w, w);
    multiply(trace, trace, trace);
    multiply(term, trace, tau);
    w ^= term;
    trace ^= c;
  }
  return trace == 0 ? std::optional(w) : std::nullopt;
}

}  // namespace hasse::binary
