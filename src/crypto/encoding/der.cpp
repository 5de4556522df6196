#include "crypto/encoding/der.hpp"

#include <array>
#include <charconv>

#include "base/fail.hpp"
#include "crypto/ct/choice.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::encoding::der {
namespace {

[[noreturn]] void malformed(std::string_view cause) {
  fail(ErrorCode::invalid_encoding, "not valid DER: {}", cause);
}

std::string_view name(Tag tag) {
  switch (tag) {
    case Tag::integer:
      return "an INTEGER";
    case Tag::bit_string:
      return "a BIT STRING";
    case Tag::octet_string:
      return "an OCTET STRING";
    case Tag::null:
      return "a NULL";
    case Tag::oid:
      return "an OBJECT IDENTIFIER";
    case Tag::sequence:
      return "a SEQUENCE";
    default:
      return "a tagged element";
  }
}

/// A byte of a tag or a length, which is the same for every key of a kind.
std::uint8_t structure(std::uint8_t byte) {
  ct::declassify(&byte, 1, "tags and lengths are structure");
  return byte;
}

/// The digits of `value` to the base 2^bits, highest first, with no leading zero.
Bytes digits(std::uint64_t value, unsigned bits) {
  Bytes out;
  do {
    out.insert(out.begin(), static_cast<std::uint8_t>(value & ((1U << bits) - 1)));
    value >>= bits;
  } while (value != 0);
  return out;
}

}  // namespace

// The content may be a raw key, so only the answer is revealed.
bool is_der(ByteView content) {
  if (content.empty()) {
    return false;
  }
  // Text can start with the byte of a sequence, '0', but does not go on with a long length or a small tag.
  ct::Choice binary;
  for (const std::uint64_t byte : content.first(std::min<std::size_t>(content.size(), 5)).subspan(1)) {
    binary = binary | ct::less(byte - 1, 8) | ct::less(0x7f, byte);
  }
  const auto starts = [&](Tag tag) { return ct::equal(content[0], static_cast<std::uint8_t>(tag)); };
  return ct::declassify(starts(Tag::oid) | (starts(Tag::sequence) & binary),
                        "whether a file is DER or text is public");
}

bool Reader::next_is(Tag tag) const { return !empty() && Tag{structure(rest_.front())} == tag; }

void Reader::finish() const {
  if (!empty()) {
    malformed(fmt::format("{} bytes follow the last element", rest_.size()));
  }
}

std::uint8_t Reader::header_byte() {
  if (empty()) {
    malformed("the data is truncated");
  }
  const std::uint8_t byte = structure(rest_.front());
  rest_ = rest_.subspan(1);
  return byte;
}

void Reader::skip() { secret(Tag{Reader(rest_).header_byte()}); }

ByteView Reader::secret(Tag tag) {
  if (const std::uint8_t found = header_byte(); Tag{found} != tag) {
    malformed(fmt::format("{} is expected, but the tag is 0x{:02x}", name(tag), found));
  }
  std::size_t length = header_byte();
  if (length >= 0x80) {
    const std::size_t count = length - 0x80;
    if (count == 0 || count > 4) {
      malformed("a length is indefinite or too large");
    }
    length = 0;
    for (std::size_t i = 0; i < count; ++i) {
      length = length << 8 | header_byte();
    }
    if (length < 0x80 || length >> (8 * (count - 1)) == 0) {
      malformed("a length is not in its shortest form");
    }
  }
  if (length > rest_.size()) {
    malformed(
        fmt::format("the data is truncated: {} of {} bytes has only {}", name(tag), length, rest_.size()));
  }
  const ByteView content = rest_.first(length);
  rest_ = rest_.subspan(length);
  return content;
}

Reader Reader::enter(Tag tag) { return Reader(secret(tag)); }

ByteView Reader::bytes(Tag tag) {
  const ByteView content = secret(tag);
  ct::declassify(content.data(), content.size(), "the caller reads a public field");
  return content;
}

ByteView Reader::integer() {
  const ByteView content = bytes(Tag::integer);
  if (content.empty() || content[0] >= 0x80) {
    malformed("an INTEGER is empty or negative");
  }
  if (content.size() > 1 && content[0] == 0 && content[1] < 0x80) {
    malformed("an INTEGER is not in its shortest form");
  }
  return content.subspan(content[0] == 0 ? 1 : 0);
}

std::uint64_t Reader::number() {
  const ByteView magnitude = integer();
  if (magnitude.size() > 8) {
    malformed("a version or a count is too large");
  }
  std::uint64_t value = 0;
  for (const std::uint8_t byte : magnitude) {
    value = value << 8 | byte;
  }
  return value;
}

ByteView Reader::bit_string(Tag tag) {
  const ByteView content = bytes(tag);
  if (content.empty() || content[0] != 0) {
    malformed("a BIT STRING is not a whole number of bytes");
  }
  return content.subspan(1);
}

std::string Reader::oid() {
  const ByteView content = bytes(Tag::oid);
  if (content.empty() || content.size() > 64 || content.back() >= 0x80) {
    malformed("an OBJECT IDENTIFIER is empty, unfinished or too long");
  }
  std::string dotted;
  std::uint64_t arc = 0;
  for (const std::uint8_t byte : content) {
    if ((arc == 0 && byte == 0x80) || arc >> 57 != 0) {
      malformed("an arc of an OBJECT IDENTIFIER is padded or too large");
    }
    arc = arc << 7 | (byte & 0x7fU);
    if (byte < 0x80) {
      const std::uint64_t root = std::min<std::uint64_t>(arc / 40, 2);
      dotted += dotted.empty() ? fmt::format("{}.{}", root, arc - 40 * root) : fmt::format(".{}", arc);
      arc = 0;
    }
  }
  return dotted;
}

Reader only_sequence(ByteView bytes) {
  Reader outer(bytes);
  const Reader inner = outer.enter();
  outer.finish();
  return inner;
}

SecretBytes element(Tag tag, std::initializer_list<ByteView> parts) {
  std::size_t size = 0;
  for (const ByteView part : parts) {
    size += part.size();
  }
  const Bytes length = digits(size, 8);
  const std::array header{static_cast<std::uint8_t>(tag), static_cast<std::uint8_t>(0x80 + length.size())};
  SecretBytes out(ByteView(header).first(size < 0x80 ? 1 : 2));
  out.append(length);
  for (const ByteView part : parts) {
    out.append(part);
  }
  return out;
}

SecretBytes sequence(std::initializer_list<ByteView> parts) { return element(Tag::sequence, parts); }

SecretBytes integer(ByteView magnitude) {
  while (!magnitude.empty() && magnitude[0] == 0) {
    magnitude = magnitude.subspan(1);
  }
  return element(Tag::integer, {Bytes(magnitude.empty() || magnitude[0] >= 0x80 ? 1 : 0), magnitude});
}

SecretBytes number(std::uint64_t value) { return integer(digits(value, 8)); }

SecretBytes octet_string(ByteView bytes) { return element(Tag::octet_string, {bytes}); }

SecretBytes bit_string(ByteView bytes) { return element(Tag::bit_string, {Bytes(1), bytes}); }

SecretBytes oid(std::string_view dotted) {
  std::vector<std::uint64_t> arcs;
  for (const std::string_view arc : split(dotted, '.')) {
    std::from_chars(arc.data(), arc.data() + arc.size(), arcs.emplace_back());
  }
  arcs.at(1) += 40 * arcs[0];
  Bytes content;
  for (const std::uint64_t arc : std::span(arcs).subspan(1)) {
    for (const std::uint8_t digit : digits(arc, 7)) {
      content.push_back(digit | 0x80);
    }
    content.back() &= 0x7f;
  }
  return element(Tag::oid, {content});
}

}  // namespace hasse::encoding::der
