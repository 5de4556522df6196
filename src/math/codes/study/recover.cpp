// Decryption from the public key alone: the choice of an attack, and the check of what it finds.

#include "base/fail.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/study/attacks.hpp"
#include "math/codes/study/scheme.hpp"

namespace hasse::study {
namespace {

using namespace codes;

constexpr std::size_t max_pair_length = 4096;

Challenge challenge_of(const PublicKey& key, const Ciphertext& ciphertext, const Control& control) {
  const Field& field = key.field();
  const std::size_t n = key.length();
  check_ciphertext(ciphertext, key.scheme(), field, key.matrix());
  Matrix rows = key.matrix();
  const Positions pivots = reduce(field, rows, control);
  if (rows.size() != key.matrix().size()) {
    fail(ErrorCode::invalid_key, "the {} rows of the key are dependent", key.matrix().size());
  }
  if (key.scheme() == Scheme::mceliece) {
    return {field, rows, orthogonal_basis(field, rows, n), ciphertext.symbols, key.errors()};
  }
  const Word values =
      solve(field, select_columns(key.matrix(), pivots), pivots.size(), ciphertext.symbols, control).value();
  return {field, kernel(field, rows, n, control), rows, scatter(values, pivots, n), key.errors()};
}

/// The codeword of a challenge, and how it was found.
struct Answer {
  Word codeword;
  std::string_view method;
  std::optional<std::size_t> genus;
};

[[noreturn]] void give_up(const PublicKey& key, const std::string& reason) {
  fail(ErrorCode::gave_up,
       "cannot break this key: {}. Information-set decoding takes about 2^{:.0f} operations", reason,
       decoding_cost(key.field().size(), key.length(), key.dimension(), key.errors()).stern);
}

Answer attack(const PublicKey& key, const Challenge& challenge, const Control& control) {
  const std::size_t n = key.length();
  const std::size_t q = key.field().size();
  if (const std::optional<Code> code = sidelnikov_shestakov(key.field(), challenge.generator, control)) {
    const std::optional<Decoded> decoded = code->decode(challenge.word, {}, control);
    if (!decoded || !challenge.is_near(decoded->codeword)) {
      fail(ErrorCode::rejected, "the ciphertext does not decode under this key");
    }
    return {decoded->codeword, "sidelnikov-shestakov", 0};
  }
  if (n > max_pair_length) {
    give_up(key,
            fmt::format("its code is no Reed-Solomon code, and the limit on the length of any other is {}",
                        max_pair_length));
  }
  const std::optional<HiddenCurve> curve = find_curve(challenge, control);
  const auto genus = curve ? std::optional(curve->genus) : std::nullopt;
  if (const auto codeword = curve ? decode_by_pairs(challenge, *curve, control) : std::nullopt) {
    return {*codeword, "error-correcting-pair", genus};
  }
  // A code that shows no curve may still lie on one in the plane, if that has room for its points.
  if (const auto codeword =
          curve || n <= q * q ? decode_by_information_sets(challenge, control) : std::nullopt) {
    return {*codeword, "information-sets", genus};
  }
  if (!curve) {
    give_up(key,
            fmt::format(
                "its code is no Reed-Solomon code, and its Schur squares show no curve of genus up to {}. "
                "Goppa codes and other subfield subcodes show none",
                largest_genus(n)));
  }
  give_up(key, fmt::format(
                   "its Schur squares show a curve of genus {}, but no error-correcting pair decodes. Either "
                   "that genus is too high for its length and rate, or the ciphertext is not for it",
                   curve->genus));
}

}  // namespace

bool Challenge::is_near(const Word& codeword) const {
  return weight(subtract(field, word, codeword)) <= errors;
}

Recovery recover(const PublicKey& key, const Ciphertext& ciphertext, const Control& control) {
  const Field& field = key.field();
  const Challenge challenge = challenge_of(key, ciphertext, control);
  const auto [codeword, method, genus] = attack(key, challenge, control);
  const Word errors = subtract(field, challenge.word, codeword);
  // Each uses the key's own matrix, and so checks the attack.
  std::optional<Word> message;
  if (key.scheme() == Scheme::mceliece) {
    message = solve(field, transpose(key.matrix(), key.length()), key.dimension(), codeword, control);
  } else if (syndrome(field, key.matrix(), errors) == ciphertext.symbols) {
    message = errors;
  }
  if (!message) {
    fail(ErrorCode::internal, "the attack gave a word outside the code");
  }
  return {*message,
          weight(errors) == key.errors() ? std::optional(shared_secret(errors, ciphertext)) : std::nullopt,
          method, genus};
}

}  // namespace hasse::study
