// docs/study.md specifies how a seed becomes a key, an error or a secret. Stored files depend on it.

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/stream.hpp"
#include "math/codes/study/scheme.hpp"

namespace hasse::study {
namespace {

using namespace codes;

Word random_errors(const PublicKey& key, ByteView seed) {
  Stream stream("hasse errors 1", seed);
  Word errors(key.length());
  for (const std::size_t i : stream.sample(key.length(), key.errors())) {
    errors[i] = stream.unit(key.field());
  }
  return errors;
}

/// Number `index` of the k by k matrices that the stream gives next.
Matrix square_matrix(const Stream& stream, const Field& field, std::size_t k, std::size_t index,
                     const Control& control) {
  check_shape(k, k);
  Matrix rows(k);
  base::parallel_for(k, control, [&](std::size_t i, const Control& /*inner*/) {
    Stream own = stream;
    own.skip((index * k + i) * k);
    rows[i] = own.word(field, k);
  });
  return rows;
}

Bytes big_endian(const Word& word) {
  Bytes bytes;
  for (const Symbol symbol : word) {
    bytes.push_back(static_cast<std::uint8_t>(symbol >> 8));
    bytes.push_back(static_cast<std::uint8_t>(symbol));
  }
  return bytes;
}

Bytes hash(std::string_view label, ByteView secret, const Ciphertext& ciphertext) {
  const SecretBytes hashed =
      encoding::shake256({encoding::as_bytes(label), secret, big_endian(ciphertext.symbols)}, 32);
  return {hashed.begin(), hashed.end()};
}

}  // namespace

void check_ciphertext(const Ciphertext& ciphertext, Scheme scheme, const Field& field, const Matrix& matrix) {
  if (ciphertext.scheme != scheme) {
    fail(ErrorCode::invalid_argument, "the ciphertext is for {}, and the key for {}",
         to_string(ciphertext.scheme), to_string(scheme));
  }
  check_word(field, ciphertext.symbols, scheme == Scheme::mceliece ? matrix[0].size() : matrix.size(),
             "the ciphertext");
}

Bytes shared_secret(const Word& errors, const Ciphertext& ciphertext) {
  return hash("hasse secret 1", big_endian(errors), ciphertext);
}

PublicKey::PublicKey(Scheme scheme, Field field, Matrix matrix, std::size_t errors)
    : scheme_(scheme), field_(std::move(field)), matrix_(std::move(matrix)), errors_(errors) {}

std::size_t PublicKey::dimension() const {
  return scheme_ == Scheme::mceliece ? matrix_.size() : length() - matrix_.size();
}

std::size_t PublicKey::size() const {
  return packed_size(field_.size(), matrix_.size(), scheme_ == Scheme::mceliece ? length() : dimension());
}

Code PublicKey::code(const Control& control) const {
  return linear_code(
      field_, scheme_ == Scheme::mceliece ? matrix_ : kernel(field_, matrix_, length(), control), control);
}

Ciphertext PublicKey::encrypt(const Word& message, ByteView seed) const {
  if (scheme_ == Scheme::niederreiter) {
    check_word(field_, message, length(), "the message");
    if (weight(message) > errors_) {
      fail(ErrorCode::invalid_argument, "a Niederreiter message has weight at most {}, not {}", errors_,
           weight(message));
    }
    return {scheme_, syndrome(field_, matrix_, message)};
  }
  check_word(field_, message, dimension(), "the message");
  Word word = combine(field_, message, matrix_, length());
  field_.add_multiple(word, 1, random_errors(*this, seed));
  return {scheme_, word};
}

Encapsulation PublicKey::encapsulate(ByteView seed) const {
  const Word errors = random_errors(*this, seed);
  const Ciphertext ciphertext = encrypt(
      scheme_ == Scheme::mceliece ? Stream("hasse message 1", seed).word(field_, dimension()) : errors, seed);
  return {ciphertext, shared_secret(errors, ciphertext)};
}

PrivateKey::PrivateKey(Scheme scheme, Code code, ByteView seed, const Control& control)
    : PrivateKey(scheme, std::move(code), seed, 0, control) {}

PrivateKey::PrivateKey(Scheme scheme, Code code, ByteView seed, std::size_t singular, const Control& control)
    : scheme_(scheme), code_(std::move(code)), seed_(seed.begin(), seed.end()), singular_(singular) {
  if (code_.radius() == 0) {
    fail(ErrorCode::invalid_argument, "a key needs a code whose decoder corrects at least one error");
  }
  const Field& field = code_.field();
  const std::size_t n = code_.length();
  const std::size_t k = code_.dimension();
  Stream stream("hasse mceliece 1", seed);
  permutation_ = stream.sample(n, n);
  Word inverses;
  for (std::size_t i = 0; i < n; ++i) {
    multipliers_.push_back(stream.unit(field));
    inverses.push_back(field.inverse(multipliers_[i]));
  }

  // The elimination is on the code or its dual, whichever is smaller.
  const bool by_checks = 2 * k > n;
  reduced_ = by_checks ? Construction::of(code_).checks(control) : code_.generator_matrix();
  for (Word& row : reduced_) {
    row = componentwise(field, select(row, permutation_), by_checks ? inverses : multipliers_);
  }
  if (by_checks == (scheme == Scheme::niederreiter)) {
    reduce(field, reduced_, control);
  } else {
    reduced_ = kernel(field, std::move(reduced_), n, control);
  }

  for (; scheme == Scheme::mceliece; ++singular_) {  // Each try succeeds with probability above 0.28.
    scrambler_ = square_matrix(stream, field, k, singular_, control);
    if (std::optional<Matrix> inverted = inverse(field, scrambler_, control)) {
      unscrambler_ = *std::move(inverted);
      break;
    }
  }
}

// A better decoder must not change the public key of a stored private one.
std::size_t PrivateKey::errors() const {
  const std::size_t designed = (code_.designed_distance() - 1) / 2;
  return designed == 0 ? code_.radius() : std::min(designed, code_.radius());
}

PublicKey PrivateKey::public_key(const Control& control) const {
  const Field& field = code_.field();
  return {
      scheme_, field,
      scheme_ == Scheme::mceliece ? multiply(field, scrambler_, reduced_, code_.length(), control) : reduced_,
      errors()};
}

std::optional<Word> PrivateKey::find_errors(const Ciphertext& ciphertext, const Control& control) const {
  const Field& field = code_.field();
  const std::size_t n = code_.length();
  check_ciphertext(ciphertext, scheme_, field, reduced_);
  const Word word =
      scheme_ == Scheme::mceliece ? ciphertext.symbols : scatter(ciphertext.symbols, pivots_of(reduced_), n);
  Word received(n);
  for (std::size_t i = 0; i < n; ++i) {
    received[permutation_[i]] = field.divide(word[i], multipliers_[i]);
  }
  const std::optional<Decoded> decoded = code_.decode(received, {}, control);
  if (!decoded) {
    return std::nullopt;
  }
  return subtract(field, word, componentwise(field, select(decoded->codeword, permutation_), multipliers_));
}

Word PrivateKey::decrypt(const Ciphertext& ciphertext, const Control& control) const {
  const std::optional<Word> found = find_errors(ciphertext, control);
  if (!found) {
    fail(ErrorCode::rejected, "the ciphertext does not decode under this key");
  }
  if (scheme_ == Scheme::niederreiter) {
    return *found;
  }
  const Word codeword = subtract(code_.field(), ciphertext.symbols, *found);
  return combine(code_.field(), select(codeword, pivots_of(reduced_)), unscrambler_, reduced_.size());
}

// The ciphertext less the errors is a codeword, or has the syndrome 0. So when they have the right weight, it
// is one that encapsulate() can give with them, and there is nothing to encrypt again.
Bytes PrivateKey::decapsulate(const Ciphertext& ciphertext, const Control& control) const {
  const std::optional<Word> found = find_errors(ciphertext, control);
  return found && weight(*found) == errors() ? shared_secret(*found, ciphertext)
                                             : hash("hasse rejection 1", seed_, ciphertext);
}

}  // namespace hasse::study
