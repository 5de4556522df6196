#pragma once

// Linear algebra over a Field. A matrix may have no rows, so some functions are told its width.

#include "math/codes/linear/bits.hpp"

namespace hasse::codes {

/// Throws ErrorCode::gave_up when a matrix of this shape would take too much memory.
void check_shape(std::size_t rows, std::size_t columns);
Matrix zero_matrix(std::size_t rows, std::size_t columns);
Matrix identity_matrix(std::size_t size);
Matrix transpose(const Matrix& matrix, std::size_t columns);

std::size_t weight(const Word& word);
/// The length, for the word 0.
std::size_t first_nonzero(const Word& word);
Word select(const Word& word, const Positions& positions);
/// The word of this length that has the values at the positions, and 0 elsewhere.
Word scatter(const Word& values, const Positions& positions, std::size_t length);
Matrix select_columns(const Matrix& matrix, const Positions& positions);
/// The positions below `length` that are not given. Throws when one is out of range or repeated.
Positions complement(const Positions& positions, std::size_t length);

Word scale(const Field& field, Symbol c, const Word& word);
Word subtract(const Field& field, Word a, const Word& b);
Symbol dot(const Field& field, const Word& a, const Word& b);
Word componentwise(const Field& field, const Word& a, const Word& b);
/// The row vector times the matrix.
Word combine(const Field& field, const Word& coefficients, const Matrix& rows, std::size_t columns);
/// The matrix times the column vector.
Word syndrome(const Field& field, const Matrix& rows, const Word& word);
Matrix multiply(const Field& field, const Matrix& a, const Matrix& b, std::size_t columns,
                const Control& control);

/// Brings the matrix to reduced row echelon form with no zero row, and returns its pivot columns.
Positions reduce(const Field& field, Matrix& matrix, const Control& control);
/// The first position of each row that is not 0.
Positions pivots_of(const Matrix& matrix);
/// A basis of the words orthogonal to a matrix that is the identity at its pivots_of(), with no elimination.
Matrix orthogonal_basis(const Field& field, const Matrix& reduced, std::size_t columns);
/// The words orthogonal to every row, in reduced row echelon form.
Matrix kernel(const Field& field, Matrix rows, std::size_t columns, const Control& control);
/// A basis of the combinations of `rows` for which the same combination of `images` is 0.
Matrix vanishing_combinations(const Field& field, const Matrix& rows, const Matrix& images,
                              const Control& control);
std::optional<Matrix> inverse(const Field& field, const Matrix& square, const Control& control);
/// The one x with matrix * x = target; nothing when there are none or several.
std::optional<Word> solve(const Field& field, Matrix matrix, std::size_t columns, const Word& target,
                          const Control& control);

/// A matrix that many row vectors multiply. Over F_2 it is held in bits.
class Rows {
 public:
  Rows(Field field, Matrix rows, std::size_t columns);

  [[nodiscard]] Matrix matrix() const;
  /// The row vector times the matrix.
  [[nodiscard]] Word combine(const Word& coefficients) const;

 private:
  Field field_;
  std::size_t columns_;
  Matrix rows_;
  std::vector<Bits> bits_;
};

/// A subspace that grows a word at a time.
class Span {
 public:
  explicit Span(Field field) : field_(std::move(field)) {}

  /// The word less its part in the subspace: a linear map whose kernel is the subspace.
  [[nodiscard]] Word remainder(Word word) const;
  /// Whether the word was new.
  bool insert(Word word);
  [[nodiscard]] const Matrix& basis() const { return rows_; }

 private:
  Field field_;
  Matrix rows_;
  std::vector<Bits> bits_;  ///< The rows again, over F_2.
  Positions pivots_;
};

}  // namespace hasse::codes
