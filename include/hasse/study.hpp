#pragma once

// McEliece and Niederreiter on any code with a decoder, FOR STUDY ONLY. Everything here takes time that
// depends on its secrets and wipes nothing, and decrypt() has no defence against chosen ciphertexts. It is
// broken on Reed-Solomon codes (Sidelnikov and Shestakov, 1992) and on algebraic-geometry codes (Couvreur,
// Marquez-Corbella and Pellikaan, arXiv 1401.6025), as recover() shows. Their subfield subcodes escape that
// attack, but are only a research proposal. To protect data, use <hasse/mceliece.hpp>.

#include <hasse/code.hpp>

#pragma GCC visibility push(default)
namespace hasse::study {

enum class Scheme {
  mceliece,  ///< A message is any word as long as the dimension; a ciphertext is its codeword, with errors.
  niederreiter  ///< A message is a word of weight up to errors(); a ciphertext is its syndrome.
};

[[nodiscard]] std::string_view to_string(Scheme scheme);

struct Ciphertext {
  Scheme scheme = Scheme::mceliece;
  codes::Word symbols;

  static Ciphertext from_json(ByteView content);
  [[nodiscard]] std::string to_json() const;
};

struct Encapsulation {
  Ciphertext ciphertext;
  Bytes secret;  ///< 32 bytes.
};

class PublicKey {
 public:
  static PublicKey from_json(ByteView content);
  [[nodiscard]] std::string to_json() const;

  [[nodiscard]] Scheme scheme() const { return scheme_; }
  [[nodiscard]] const codes::Field& field() const { return field_; }
  [[nodiscard]] std::size_t length() const { return matrix_.front().size(); }
  [[nodiscard]] std::size_t dimension() const;
  [[nodiscard]] std::size_t errors() const { return errors_; }
  /// A generator matrix for McEliece, and a reduced parity-check matrix for Niederreiter.
  [[nodiscard]] const codes::Matrix& matrix() const { return matrix_; }
  /// The bytes that the matrix takes when packed. Niederreiter's identity columns do not count.
  [[nodiscard]] std::size_t size() const;
  /// The code that anyone can read from the key.
  [[nodiscard]] codes::Code code(const Control& control = {}) const;

  /// The seed selects McEliece's errors. Niederreiter does not use it.
  [[nodiscard]] Ciphertext encrypt(const codes::Word& message, ByteView seed) const;
  /// A secret and the ciphertext that carries it. The seed determines both, so it must be fresh.
  [[nodiscard]] Encapsulation encapsulate(ByteView seed) const;

 private:
  friend class PrivateKey;
  PublicKey(Scheme scheme, codes::Field field, codes::Matrix matrix, std::size_t errors);
  Scheme scheme_;
  codes::Field field_;
  codes::Matrix matrix_;
  std::size_t errors_;
};

class PrivateKey {
 public:
  /// The seed selects how the code is disguised. The key adds code.radius() errors, which must be 1 or more;
  /// but fewer than half the designed distance, where that is above 2.
  PrivateKey(Scheme scheme, codes::Code code, ByteView seed, const Control& control = {});

  static PrivateKey from_json(ByteView content, const Control& control = {});
  [[nodiscard]] std::string to_json() const;

  [[nodiscard]] PublicKey public_key(const Control& control = {}) const;
  /// Throws ErrorCode::rejected when the ciphertext does not decode.
  [[nodiscard]] codes::Word decrypt(const Ciphertext& ciphertext, const Control& control = {}) const;
  /// The secret of encapsulate(). Throws only for a wrong scheme or length, or a symbol outside the field.
  /// Any other ciphertext that was not made for this key gives an unrelated secret (implicit rejection).
  [[nodiscard]] Bytes decapsulate(const Ciphertext& ciphertext, const Control& control = {}) const;

 private:
  PrivateKey(Scheme scheme, codes::Code code, ByteView seed, std::size_t singular, const Control& control);
  [[nodiscard]] std::size_t errors() const;
  [[nodiscard]] std::optional<codes::Word> find_errors(const Ciphertext& ciphertext,
                                                       const Control& control) const;
  Scheme scheme_;
  codes::Code code_;
  Bytes seed_;
  codes::Positions permutation_;
  codes::Word multipliers_;
  codes::Matrix reduced_;  ///< The disguised generator or parity-check matrix, in reduced row echelon form.
  std::size_t singular_;   ///< How many singular matrices the seed gives before the scrambler.
  codes::Matrix scrambler_;
  codes::Matrix unscrambler_;
};

/// The shape of the codes that named_code() makes.
struct ParameterSet {
  std::string_view name;
  std::uint32_t q;
  std::size_t length;
  std::size_t dimension;
  std::size_t errors;
  std::size_t key_bytes;  ///< Of a Niederreiter public key.
  /// The set of Classic McEliece that costs information-set decoding about as much, or an empty string.
  std::string_view classic;
};
[[nodiscard]] std::vector<ParameterSet> parameter_sets();
/// The code of that set whose points, and Goppa polynomial if it has one, the seed selects.
[[nodiscard]] codes::Code named_code(std::string_view name, ByteView seed, const Control& control = {});

/// Base-2 logarithms of the field operations that information-set decoding takes to find the errors.
struct DecodingCost {
  double prange;
  double stern;
};
[[nodiscard]] DecodingCost decoding_cost(std::uint32_t q, std::size_t length, std::size_t dimension,
                                         std::size_t errors);

/// The Schur square of a code or its dual, shortened at some first positions.
struct SchurSquare {
  bool of_dual;
  std::size_t length;
  std::size_t dimension;
  std::size_t square_dimension;
  std::size_t random_dimension;  ///< What a random code of that shape would give.
  bool distinguished;  ///< Whether a random code is that far short with odds of about 2^-40 or less.
};
/// The code and its dual, each whole and shortened until a random code's square would not fill the space.
[[nodiscard]] std::vector<SchurSquare> schur_square_test(const codes::Code& code,
                                                         const Control& control = {});

struct Recovery {
  codes::Word message;
  std::optional<Bytes> secret;  ///< That of decapsulate(), unless it would reject the ciphertext.
  std::string_view method;      ///< "sidelnikov-shestakov", "error-correcting-pair" or "information-sets".
  std::optional<std::size_t> genus;  ///< Of the curve that the key shows, if it shows one.
};
/// Decrypts from the public key alone, when its code is a Reed-Solomon code, or an algebraic-geometry code of
/// length up to 4096 whose genus is well below a quarter of that length. Throws ErrorCode::gave_up, with the
/// reason, when it cannot, and ErrorCode::rejected when it proves that the ciphertext does not decode.
[[nodiscard]] Recovery recover(const PublicKey& key, const Ciphertext& ciphertext,
                               const Control& control = {});

}  // namespace hasse::study
#pragma GCC visibility pop
