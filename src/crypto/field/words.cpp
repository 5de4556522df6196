#include "crypto/field/words.hpp"

#include <endian.h>

#include <bit>
#include <cstring>

#include "crypto/field/portable_words.hpp"

namespace hasse::field {

Words Words::from_big_endian(ByteView bytes) {
  Words x{};
  std::size_t i = 0;
  for (; bytes.size() >= 8; bytes = bytes.first(bytes.size() - 8)) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.last(8).data(), 8);
    x.at(i++) = be64toh(word);
  }
  for (const std::uint8_t byte : bytes) {
    x.at(i) = x.at(i) << 8 | byte;
  }
  return x;
}

void Words::to_big_endian(std::span<std::uint8_t> out) const {
  std::size_t i = 0;
  for (; out.size() >= 8; out = out.first(out.size() - 8)) {
    const std::uint64_t word = htobe64(at(i++));
    std::memcpy(out.last(8).data(), &word, 8);
  }
  for (std::size_t j = 0; j < out.size(); ++j) {
    out[out.size() - 1 - j] = static_cast<std::uint8_t>(at(i) >> 8 * j);
  }
}

std::size_t Words::bit_length_vartime() const {
  for (std::size_t i = max_words; i-- > 0;) {
    if ((*this)[i] != 0) {
      return 64 * (i + 1) - static_cast<std::size_t>(std::countl_zero((*this)[i]));
    }
  }
  return 0;
}

ct::Choice is_zero(const Words& x) { return equal(x, {}); }

ct::Choice is_odd(const Words& x) { return ct::Choice::from_bit(x[0] & 1); }

ct::Choice equal(const Words& x, const Words& y) {
  std::uint64_t difference = 0;
  HASSE_UNROLL
  for (std::size_t i = 0; i < max_words; ++i) {
    difference |= x[i] ^ y[i];
  }
  return ct::is_zero(difference);
}

ct::Choice less(const Words& x, const Words& y) {
  Words difference = x;
  return PortableWords::subtract<max_words>(difference.data(), y.data());
}

Words select(ct::Choice choice, const Words& yes, const Words& no) {
  Words result;
  HASSE_UNROLL
  for (std::size_t i = 0; i < max_words; ++i) {
    result[i] = ct::select(choice, yes[i], no[i]);
  }
  return result;
}

Words operator+(const Words& x, const Words& y) {
  Words sum = x;
  PortableWords::add<max_words>(sum.data(), y.data());
  return sum;
}

Words operator-(const Words& x, const Words& y) {
  Words difference = x;
  PortableWords::subtract<max_words>(difference.data(), y.data());
  return difference;
}

Words operator>>(const Words& x, std::size_t count) {
  Words result;
  for (std::size_t i = 0; i < max_words; ++i) {
    result[i] = x.bits(count + 64 * i, 32) | x.bits(count + 64 * i + 32, 32) << 32;
  }
  return result;
}

}  // namespace hasse::field
