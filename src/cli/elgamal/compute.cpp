// Computing on ciphertexts.
#include <algorithm>

#include "cli/elgamal/options.hpp"

namespace hasse::cli {
namespace {

using elgamal::IntegerCiphertext;
using Row = std::vector<IntegerCiphertext>;

Row integers_option(const Call& call, std::string_view name) {
  const elgamal::Stored stored = ciphertexts_option(call, name);
  if (!std::holds_alternative<Row>(stored)) {
    fail(ErrorCode::invalid_argument,
         "{}: the ciphertext holds a point, and only integers can be computed with", call.text(name));
  }
  return std::get<Row>(stored);
}

Status add(const Call& call) {
  return write_ciphertexts(call, elgamal::sum_files(call.texts("CT"), call.control()));
}

Status subtract(const Call& call) {
  Row row = integers_option(call, "CT");
  const Row less = integers_option(call, "LESS");
  if (row.size() != less.size()) {
    fail(ErrorCode::invalid_argument, "the rows have different lengths, {} and {}", row.size(), less.size());
  }
  std::ranges::transform(row, less, row.begin(), std::minus());
  return write_ciphertexts(call, row);
}

Status multiply(const Call& call) {
  const mpz_class factor = call.integer("--by");
  if (!factor.fits_slong_p()) {
    fail(ErrorCode::invalid_argument, "--by must be from -2^63 to 2^63 - 1");
  }
  Row row = integers_option(call, "CT");
  for (IntegerCiphertext& ciphertext : row) {
    ciphertext = ciphertext * factor.get_si();
  }
  return write_ciphertexts(call, row);
}

Status rerandomise(const Call& call) {
  elgamal::Stored stored = ciphertexts_option(call);
  if (const auto* point = std::get_if<elgamal::PointCiphertext>(&stored)) {
    return write_ciphertexts(call, point->rerandomised());
  }
  for (IntegerCiphertext& ciphertext : std::get<Row>(stored)) {
    ciphertext = ciphertext.rerandomised();
  }
  return write_ciphertexts(call, stored);
}

constexpr Option operand_option{"CT", "", "A ciphertext", Occurs::or_piped, Use::in_place};

const Registration add_command({
    .name = "elgamal add",
    .summary = "Add encrypted integers, and check no proof",
    .example = "hasse elgamal add vote1.json vote2.json -o total.json",
    .options = {{"CT", "", "Files of ciphertexts or ballots under one key", Occurs::one_or_more,
                 Use::in_place},
                allow_weak_option},
    .run = add,
});

const Registration subtract_command({
    .name = "elgamal subtract",
    .summary = "Subtract one encrypted integer from another",
    .example = "hasse elgamal subtract total.json vote1.json -o rest.json",
    .options = {{"CT", "", operand_option.help, Occurs::required, Use::in_place},
                {"LESS", "", "The ciphertext to subtract", Occurs::required},
                allow_weak_option},
    .run = subtract,
});

const Registration multiply_command({
    .name = "elgamal multiply",
    .summary = "Multiply an encrypted integer by a public one",
    .example = "hasse elgamal multiply vote.json --by 3 -o weighted.json",
    .options = {operand_option, {"--by", "K", "The factor", Occurs::required}, allow_weak_option},
    .run = multiply,
});

const Registration rerandomise_command({
    .name = "elgamal rerandomise",
    .summary = "Make an unlinkable ciphertext of the same message",
    .example = "hasse elgamal rerandomise total.json -o fresh.json",
    .options = {operand_option, allow_weak_option},
    .run = rerandomise,
});

}  // namespace
}  // namespace hasse::cli
