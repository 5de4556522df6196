// Key and ciphertext files. docs/study.md specifies them.

#include <hasse/study.hpp>

#include "base/fail.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/text.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/study/scheme.hpp"

namespace hasse::study {
namespace {

using namespace codes;

constexpr std::string_view ciphertext_format = "hasse-study-ciphertext/1";
constexpr std::string_view public_format = "hasse-study-public-key/1";
constexpr std::string_view private_format = "hasse-study-private-key/1";
/// A longer run of singular matrices has probability below 2^-128.
constexpr std::size_t max_singular = 300;

Json heading(std::string_view format, Scheme scheme) {
  return Json::object({{"format", format},
                       {"warning", "for study only: this protects nothing"},
                       {"scheme", to_string(scheme)}});
}

Scheme scheme_of(const Json& json) {
  const std::string& name = json.at("scheme").string();
  for (const Scheme scheme : {Scheme::mceliece, Scheme::niederreiter}) {
    if (name == to_string(scheme)) {
      return scheme;
    }
  }
  fail(ErrorCode::invalid_encoding, "the scheme {} is neither mceliece nor niederreiter",
       encoding::quoted(name));
}

std::string pack(const Field& field, const Word& row) {
  const std::size_t bits = symbol_bits(field.size());
  Bytes bytes((row.size() * bits + 7) / 8);
  for (std::size_t k = 0; k < row.size() * bits; ++k) {
    bytes[k / 8] |= static_cast<std::uint8_t>((row[k / bits] >> k % bits & 1) << k % 8);
  }
  return encoding::to_hex(bytes);
}

Word unpack(const Field& field, const Bytes& bytes, std::size_t length) {
  const std::size_t bits = symbol_bits(field.size());
  const std::size_t total = length * bits;
  if (bytes.size() != (total + 7) / 8 || bytes.back() >> (total - 1) % 8 > 1) {
    fail(ErrorCode::invalid_encoding,
         "a row of the matrix must have {} bits, padded with zeros to whole bytes", total);
  }
  Word row(length);
  for (std::size_t k = 0; k < total; ++k) {
    row[k / bits] |= static_cast<Symbol>((bytes[k / 8] >> k % 8 & 1) << k % bits);
  }
  check_word(field, row, length, "the matrix");
  return row;
}

}  // namespace

std::string_view to_string(Scheme scheme) { return scheme == Scheme::mceliece ? "mceliece" : "niederreiter"; }

Ciphertext Ciphertext::from_json(ByteView content) {
  const Json json = parse_format(content, ciphertext_format);
  return {scheme_of(json), word_from_json(json.at("symbols"))};
}

std::string Ciphertext::to_json() const {
  return heading(ciphertext_format, scheme).set("symbols", symbols).dump();
}

PublicKey PublicKey::from_json(ByteView content) {
  const Json json = parse_format(content, public_format);
  const Field field = field_from_json(json.at("field"));
  const std::size_t length = json.at("length").count();
  check_length(length);
  const std::vector<Json>& rows = json.at("matrix").items();
  if (rows.empty() || rows.size() >= length) {
    fail(ErrorCode::invalid_encoding, "the matrix has {} rows, which is not from 1 to {}", rows.size(),
         length - 1);
  }
  check_shape(rows.size(), length);
  Matrix matrix;
  for (const Json& row : rows) {
    matrix.push_back(unpack(field, row.hex(), length));
  }
  PublicKey key(scheme_of(json), field, std::move(matrix), json.at("errors").count());
  if (key.errors() == 0 || key.errors() > (length - key.dimension()) / 2) {
    fail(ErrorCode::invalid_key, "no [{}, {}] code is a key for {} errors", length, key.dimension(),
         key.errors());
  }
  return key;
}

std::string PublicKey::to_json() const {
  Json rows = Json::array();
  for (const Word& row : matrix_) {
    rows.push(pack(field_, row));
  }
  return heading(public_format, scheme_)
      .set("field", field_to_json(field_))
      .set("length", length())
      .set("errors", errors_)
      .set("matrix", rows)
      .dump();
}

PrivateKey PrivateKey::from_json(ByteView content, const Control& control) {
  const Json json = parse_format(content, private_format);
  const Json* singular = json.find("singular");
  return {scheme_of(json), code_from_recipe(json.at("code"), control), json.at("seed").hex(),
          singular == nullptr ? 0 : singular->count(max_singular), control};
}

std::string PrivateKey::to_json() const {
  Json json = heading(private_format, scheme_).set("seed", encoding::to_hex(seed_));
  if (singular_ > 0) {
    json.set("singular", singular_);
  }
  return json.set("code", recipe_of(code_)).dump();
}

}  // namespace hasse::study
