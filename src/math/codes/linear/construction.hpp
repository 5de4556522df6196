#pragma once

#include <hasse/code.hpp>

#include <mutex>

#include "math/codes/linear/recipe.hpp"

namespace hasse::codes {

/// A word to decode, with 0 at its erasures.
struct Received {
  Word word;
  Positions erasures;
};

/// What a code says of itself.
struct Description {
  Json recipe;
  Field field;
  std::size_t length;
  std::size_t dimension;
  std::size_t designed_distance;
  std::string_view decoder;
  std::size_t decoding_distance;
};

/// A value that is made when it is first needed, once for all threads.
template <class T>
class Lazy {
 public:
  template <class Make>
  const T& get(const Make& make) const {
    const std::lock_guard lock(mutex_);
    if (!value_) {
      value_.emplace(make());
    }
    return *value_;
  }

 private:
  mutable std::mutex mutex_;
  mutable std::optional<T> value_;
};

struct Evaluation;

/// What a Code does. Code checks the arguments before they come here, and each decoded message after.
class Construction {
 public:
  explicit Construction(Description description);
  virtual ~Construction() = default;

  static Code wrap(std::shared_ptr<const Construction> construction) { return Code(std::move(construction)); }
  static const Construction& of(const Code& code) { return *code.construction_; }

  [[nodiscard]] const Description& description() const { return description_; }
  [[nodiscard]] virtual Matrix generator() const = 0;
  /// Any basis of the dual.
  [[nodiscard]] virtual Matrix checks(const Control& control) const;
  [[nodiscard]] virtual Word encode(const Word& message) const = 0;
  /// The message, if its codeword is within the decoding distance. Otherwise any message, or nothing.
  [[nodiscard]] virtual std::optional<Word> decode(const Received& received,
                                                   const Control& control) const = 0;
  /// The dual, where the family knows more of it than its matrix.
  [[nodiscard]] virtual std::optional<Code> dual(const Control& control) const = 0;
  /// The code as values of functions, if it is that.
  [[nodiscard]] virtual std::shared_ptr<const Evaluation> evaluation() const { return nullptr; }

  /// Whether its family has one. Otherwise decode() only fills erasures.
  [[nodiscard]] bool has_decoder() const { return description_.decoder != "none"; }
  /// The minimum distance of a code that has no decoder, if it is small enough for a search.
  static std::optional<std::size_t> search_distance(const Code& code);

 private:
  Description description_;
  Lazy<std::optional<std::size_t>> search_distance_;
};

struct Decoder {
  std::string_view name = "none";
  std::size_t distance = 1;
  /// The codeword within that distance, if there is one. Otherwise any word, or nothing.
  std::function<std::optional<Word>(const Received&, const Control&)> correct;
};

/// A code that is held as its generator matrix.
struct MatrixCode {
  Json recipe;
  Field field;
  Matrix generator;
  std::size_t designed_distance = 1;
  Decoder decoder;
  std::function<Code(const Control&)> dual;
};
Code make_code(MatrixCode code);

/// The generator matrix of schur_product(a, b).
Matrix schur_basis(const Code& a, const Code& b, const Control& control);

/// Throws unless the length is from 1 to Code::max_length.
void check_length(std::size_t length);

}  // namespace hasse::codes
