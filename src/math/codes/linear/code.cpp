#include "base/fail.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

Description describe(MatrixCode& code) {
  return {std::move(code.recipe),
          code.field,
          code.generator.empty() ? 0 : code.generator[0].size(),
          code.generator.size(),
          code.designed_distance,
          code.decoder.name,
          code.decoder.distance};
}

/// The first position of each row, if the matrix is the identity there.
std::optional<Positions> systematic_positions(const Matrix& rows) {
  const Positions pivots = pivots_of(rows);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i][pivots[i]] != 1 || weight(select(rows[i], pivots)) != 1) {
      return std::nullopt;
    }
  }
  return pivots;
}

class ByMatrix final : public Construction {
 public:
  explicit ByMatrix(MatrixCode code)
      : Construction(describe(code)),
        systematic_(systematic_positions(code.generator)),
        rows_(code.field, std::exchange(code.generator, {}), description().length),
        code_(std::move(code)) {}

  [[nodiscard]] Matrix generator() const override { return rows_.matrix(); }

  [[nodiscard]] Matrix checks(const Control& control) const override {
    return systematic_ ? orthogonal_basis(code_.field, generator(), description().length)
                       : Construction::checks(control);
  }

  [[nodiscard]] Word encode(const Word& message) const override { return rows_.combine(message); }

  [[nodiscard]] std::optional<Word> decode(const Received& received, const Control& control) const override {
    if (!code_.decoder.correct) {
      const Positions known = complement(received.erasures, description().length);
      return solve(code_.field, transpose(select_columns(generator(), known), known.size()),
                   description().dimension, select(received.word, known), control);
    }
    const std::optional<Word> codeword = code_.decoder.correct(received, control);
    if (!codeword) {
      return std::nullopt;
    }
    if (systematic_) {
      return select(*codeword, *systematic_);
    }
    const InformationSet& set = information_set_.get([&] { return find_information_set(control); });
    return set.inverse.combine(select(*codeword, set.positions));
  }

  [[nodiscard]] std::optional<Code> dual(const Control& control) const override {
    return code_.dual ? std::optional(code_.dual(control)) : std::nullopt;
  }

 private:
  struct InformationSet {
    Positions positions;
    Rows inverse;  ///< Of the generator's columns there.
  };

  [[nodiscard]] InformationSet find_information_set(const Control& control) const {
    const Matrix rows = generator();
    Matrix reduced = rows;
    const Positions positions = reduce(code_.field, reduced, control);
    return {positions,
            Rows(code_.field, inverse(code_.field, select_columns(rows, positions), control).value(),
                 rows.size())};
  }

  std::optional<Positions> systematic_;
  Rows rows_;
  MatrixCode code_;  ///< Without its generator.
  Lazy<InformationSet> information_set_;
};

}  // namespace

void check_length(std::size_t length) {
  if (length == 0 || length > Code::max_length) {
    fail(ErrorCode::invalid_argument, "the length must be from 1 to {}, not {}", Code::max_length, length);
  }
}

Construction::Construction(Description description) : description_(std::move(description)) {
  if (description_.dimension == 0) {
    fail(ErrorCode::invalid_argument, "the code would have no word but 0");
  }
  check_length(description_.length);
}

Matrix Construction::checks(const Control& control) const {
  Matrix rows = generator();
  reduce(description_.field, rows, control);
  return orthogonal_basis(description_.field, rows, description_.length);
}

Code make_code(MatrixCode code) { return Construction::wrap(std::make_shared<ByMatrix>(std::move(code))); }

Code linear_code(const Field& field, const Matrix& generator, const Control& control) {
  for (const Word& row : generator) {
    check_word(field, row, generator[0].size(), "each row");
  }
  Matrix reduced = generator;
  if (reduce(field, reduced, control).size() != generator.size()) {
    fail(ErrorCode::invalid_argument, "the {} rows are dependent: their rank is {}", generator.size(),
         reduced.size());
  }
  return make_code({.field = field, .generator = generator});
}

Code::Code(std::shared_ptr<const Construction> construction) : construction_(std::move(construction)) {}

std::string_view Code::family() const {
  const Json* family = construction_->description().recipe.find("family");
  return family == nullptr ? "linear" : std::string_view(family->string());
}

const Field& Code::field() const { return construction_->description().field; }

std::size_t Code::length() const { return construction_->description().length; }

std::size_t Code::dimension() const { return construction_->description().dimension; }

std::size_t Code::designed_distance() const { return construction_->description().designed_distance; }

Matrix Code::generator_matrix() const { return construction_->generator(); }

Matrix Code::parity_check_matrix(const Control& control) const {
  check_shape(length() - dimension(), length());
  return kernel(field(), generator_matrix(), length(), control);
}

Word Code::encode(const Word& message) const {
  check_word(field(), message, dimension(), "the message");
  return construction_->encode(message);
}

}  // namespace hasse::codes
