#include "math/counting/binary/packed.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "crypto/encoding/integer.hpp"

namespace hasse::counting::two_adic {
namespace {

using Word = mp_limb_t;
static_assert(GMP_NUMB_BITS == 64);

std::span<const Word> words(const mpz_class& x) {
  return {mpz_limbs_read(x.get_mpz_t()), mpz_size(x.get_mpz_t())};
}

/// Copies `count` bits to a place in `target` that is 0, and has a word to spare after it.
inline void copy_bits(std::span<const Word> source, long from, Word* target, long to, long count) {
  const auto read = [&](std::size_t i) { return i < source.size() ? source[i] : 0; };
  const long down = from & 63;
  const long up = to & 63;
  target += to >> 6;
  for (auto i = static_cast<std::size_t>(from >> 6); count > 0; count -= 64, ++i, ++target) {
    Word word = read(i) >> down | read(i + 1) << 1 << (63 - down);
    word &= ~Word{0} >> std::max(64 - count, 0L);
    target[0] |= word << up;
    target[1] |= word >> 1 >> (63 - up);
  }
}

/// The integer below 2^bits that `fill` writes with copy_bits.
template <class Fill>
mpz_class filled(long bits, const Fill& fill) {
  mpz_class result;
  const mp_size_t size = bits / 64 + 2;
  Word* target = mpz_limbs_write(result.get_mpz_t(), size);
  std::fill_n(target, size, 0);
  fill(target);
  mpz_limbs_finish(result.get_mpz_t(), size);
  return result;
}

mpz_class joined(const std::vector<mpz_class>& coefficients, long bits) {
  return filled(std::ssize(coefficients) * bits, [&](Word* target) {
    mpz_class residue;
    long place = 0;
    for (const mpz_class& c : coefficients) {
      mpz_fdiv_r_2exp(residue.get_mpz_t(), c.get_mpz_t(), static_cast<mp_bitcnt_t>(bits));
      copy_bits(words(residue), 0, target, place, bits);
      place += bits;
    }
  });
}

}  // namespace

Poly::Poly(mpz_class packed, long length, long stride, long bits)
    : packed_(std::make_shared<const mpz_class>(std::move(packed))),
      length_(length),
      stride_(stride),
      bits_(bits) {}

Poly::Poly(mpz_class bits) : Poly(std::move(bits), 0, 1, 1) {
  length_ = static_cast<long>(encoding::bit_length(*packed_));
}

Poly::Poly(const std::vector<mpz_class>& coefficients, long bits)
    : Poly(joined(coefficients, bits), std::ssize(coefficients), bits, bits) {}

mpz_class Poly::pack(long stride, long shift, long bits) const {
  return filled(length_ * stride, [source = words(*packed_), length = length_, from = offset_, step = stride_,
                                   count = std::min(bits_, bits - shift), stride, shift](Word* target) {
    for (long i = 0; i < length; ++i) {
      copy_bits(source, from + i * step, target, shift + i * stride, count);
    }
  });
}

mpz_class Poly::operator[](long i) const { return high(i).low(1).pack(bits_, 0, bits_); }

Poly Poly::slice(long shift, long bits) const {
  Poly result = *this;
  result.offset_ += shift;
  result.bits_ = std::clamp(bits_ - shift, 0L, bits);
  return result;
}

Poly Poly::high(long k) const {
  Poly result = *this;
  result.offset_ += k * stride_;
  result.length_ = std::max(length_ - k, 0L);
  return result;
}

Poly Poly::low(long k) const {
  Poly result = *this;
  result.length_ = std::min(length_, k);
  return result;
}

Poly Poly::part(long parity) const {
  Poly result = high(parity);
  result.stride_ *= 2;
  result.length_ = (result.length_ + 1) / 2;
  return result;
}

Poly Poly::at_square() const {
  return {pack(2 * bits_, 0, bits_), std::max(2 * length_ - 1, 0L), bits_, bits_};
}

Poly add(const Poly& a, const Poly& b, long shift, long bits) {
  const long stride = std::min(bits, std::max(a.bits_, b.bits_ + shift)) + 1;
  mpz_class sum = a.pack(stride, 0, bits);
  sum += b.pack(stride, shift, bits);
  return {std::move(sum), std::max(a.length_, b.length_), stride, std::min(bits, stride)};
}

Poly product(const Poly& a, const Poly& b, long bits) {
  const long terms = std::min(a.length_, b.length_);
  if (terms == 0) {
    return Poly();
  }
  const long stride = std::min(a.bits_, bits) + std::min(b.bits_, bits) +
                      static_cast<long>(std::bit_width(static_cast<unsigned long>(terms - 1)));
  const mpz_class x = a.pack(stride, 0, bits);
  return {&a == &b ? mpz_class(x * x) : mpz_class(x * b.pack(stride, 0, bits)), a.length_ + b.length_ - 1,
          stride, std::min(bits, stride)};
}

}  // namespace hasse::counting::two_adic
