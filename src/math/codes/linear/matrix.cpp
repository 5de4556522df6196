#include "math/codes/linear/matrix.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/parallel.hpp"

namespace hasse::codes {
namespace {

constexpr std::size_t max_entries = std::size_t{1} << 27;

/// Clears row[pivot] with a row that has 1 there and 0 before.
void eliminate(const Field& field, Word& row, const Word& with, std::size_t pivot) {
  field.add_multiple(std::span(row).subspan(pivot), field.negate(row[pivot]), std::span(with).subspan(pivot));
}

}  // namespace

void check_shape(std::size_t rows, std::size_t columns) {
  if (rows * columns > max_entries) {
    fail(ErrorCode::gave_up, "this needs a {} by {} matrix, and the limit is 2^27 entries", rows, columns);
  }
}

Matrix zero_matrix(std::size_t rows, std::size_t columns) {
  check_shape(rows, columns);
  Matrix zero(rows, Word(columns));
  return zero;
}

Matrix identity_matrix(std::size_t size) {
  Matrix identity = zero_matrix(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    identity[i][i] = 1;
  }
  return identity;
}

Matrix transpose(const Matrix& matrix, std::size_t columns) {
  Matrix result = zero_matrix(columns, matrix.size());
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t j = 0; j < columns; ++j) {
      result[j][i] = matrix[i][j];
    }
  }
  return result;
}

std::size_t weight(const Word& word) {
  return word.size() - static_cast<std::size_t>(std::count(word.begin(), word.end(), 0));
}

std::size_t first_nonzero(const Word& word) {
  std::size_t i = 0;
  while (i < word.size() && word[i] == 0) {
    ++i;
  }
  return i;
}

Word select(const Word& word, const Positions& positions) {
  Word selected(positions.size());
  for (std::size_t i = 0; i < positions.size(); ++i) {
    selected[i] = word[positions[i]];
  }
  return selected;
}

Word scatter(const Word& values, const Positions& positions, std::size_t length) {
  Word word(length);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    word[positions[i]] = values[i];
  }
  return word;
}

Matrix select_columns(const Matrix& matrix, const Positions& positions) {
  Matrix selected;
  for (const Word& row : matrix) {
    selected.push_back(select(row, positions));
  }
  return selected;
}

Positions complement(const Positions& positions, std::size_t length) {
  Bytes given(length);
  for (const std::size_t i : positions) {
    if (i >= length) {
      fail(ErrorCode::invalid_argument, "position {} is not below the length {}", i, length);
    }
    if (given[i]++ != 0) {
      fail(ErrorCode::invalid_argument, "position {} is given twice", i);
    }
  }
  Positions rest;
  for (std::size_t i = 0; i < length; ++i) {
    if (given[i] == 0) {
      rest.push_back(i);
    }
  }
  return rest;
}

Word scale(const Field& field, Symbol c, const Word& word) {
  Word product(word.size());
  field.add_multiple(product, c, word);
  return product;
}

Word subtract(const Field& field, Word a, const Word& b) {
  field.add_multiple(a, field.negate(1), b);
  return a;
}

Symbol dot(const Field& field, const Word& a, const Word& b) {
  Symbol sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    sum = field.add(sum, field.multiply(a[i], b[i]));
  }
  return sum;
}

Word componentwise(const Field& field, const Word& a, const Word& b) {
  Word product(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    product[i] = field.multiply(a[i], b[i]);
  }
  return product;
}

Word combine(const Field& field, const Word& coefficients, const Matrix& rows, std::size_t columns) {
  Word sum(columns);
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    field.add_multiple(sum, coefficients[i], rows[i]);
  }
  return sum;
}

Word syndrome(const Field& field, const Matrix& rows, const Word& word) {
  Word products;
  for (const Word& row : rows) {
    products.push_back(dot(field, row, word));
  }
  return products;
}

Matrix multiply(const Field& field, const Matrix& a, const Matrix& b, std::size_t columns,
                const Control& control) {
  check_shape(a.size(), columns);
  const Rows binary(field, field.size() == 2 ? b : Matrix(), columns);
  Matrix product;
  for (const Word& row : a) {
    base::check_stop(control);
    product.push_back(field.size() == 2 ? binary.combine(row) : combine(field, row, b, columns));
  }
  return product;
}

Positions reduce(const Field& field, Matrix& matrix, const Control& control) {
  Positions pivots;
  if (field.size() == 2 && !matrix.empty()) {
    const std::size_t columns = matrix[0].size();
    std::vector<Bits> rows = pack(matrix);
    pivots = reduce(rows, columns, control);
    matrix.clear();
    for (const Bits& row : rows) {
      matrix.push_back(unpack(row, columns));
    }
    return pivots;
  }
  for (std::size_t j = 0; pivots.size() < matrix.size() && j < matrix[0].size(); ++j) {
    base::check_stop(control);
    const std::size_t rank = pivots.size();
    std::size_t found = rank;
    while (found < matrix.size() && matrix[found][j] == 0) {
      ++found;
    }
    if (found == matrix.size()) {
      continue;
    }
    matrix[rank].swap(matrix[found]);
    matrix[rank] = scale(field, field.inverse(matrix[rank][j]), matrix[rank]);
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      if (i != rank) {
        eliminate(field, matrix[i], matrix[rank], j);
      }
    }
    pivots.push_back(j);
  }
  matrix.resize(pivots.size());
  return pivots;
}

Positions pivots_of(const Matrix& matrix) {
  Positions pivots;
  for (const Word& row : matrix) {
    pivots.push_back(first_nonzero(row));
  }
  return pivots;
}

Matrix orthogonal_basis(const Field& field, const Matrix& reduced, std::size_t columns) {
  const Positions pivots = pivots_of(reduced);
  const Positions free = complement(pivots, columns);
  Matrix basis = zero_matrix(free.size(), columns);
  for (std::size_t k = 0; k < free.size(); ++k) {
    basis[k][free[k]] = 1;
    for (std::size_t i = 0; i < pivots.size(); ++i) {
      basis[k][pivots[i]] = field.negate(reduced[i][free[k]]);
    }
  }
  return basis;
}

// With the pivots taken from the right, each basis word starts at its free column, so the basis is reduced.
Matrix kernel(const Field& field, Matrix rows, std::size_t columns, const Control& control) {
  std::ranges::for_each(rows, std::ranges::reverse);
  reduce(field, rows, control);
  Matrix basis = orthogonal_basis(field, rows, columns);
  std::ranges::for_each(basis, std::ranges::reverse);
  std::ranges::reverse(basis);
  return basis;
}

Matrix vanishing_combinations(const Field& field, const Matrix& rows, const Matrix& images,
                              const Control& control) {
  if (rows.empty()) {
    return {};
  }
  const Matrix relations = kernel(field, transpose(images, images[0].size()), rows.size(), control);
  return multiply(field, relations, rows, rows[0].size(), control);
}

std::optional<Matrix> inverse(const Field& field, const Matrix& square, const Control& control) {
  if (field.size() == 2) {
    return binary_inverse(square, control);
  }
  const std::size_t size = square.size();
  Matrix joined = identity_matrix(size);
  for (std::size_t i = 0; i < size; ++i) {
    joined[i].insert(joined[i].begin(), square[i].begin(), square[i].end());
  }
  if (reduce(field, joined, control).back() != size - 1) {
    return std::nullopt;
  }
  for (Word& row : joined) {
    row = Word(row.begin() + static_cast<std::ptrdiff_t>(size), row.end());
  }
  return joined;
}

std::optional<Word> solve(const Field& field, Matrix matrix, std::size_t columns, const Word& target,
                          const Control& control) {
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    matrix[i].push_back(target[i]);
  }
  const Positions pivots = reduce(field, matrix, control);
  if (pivots.size() != columns || (columns > 0 && pivots.back() == columns)) {
    return std::nullopt;
  }
  Word x;
  for (const Word& row : matrix) {
    x.push_back(row.back());
  }
  return x;
}

Rows::Rows(Field field, Matrix rows, std::size_t columns) : field_(std::move(field)), columns_(columns) {
  if (field_.size() == 2) {
    bits_ = pack(rows);
  } else {
    rows_ = std::move(rows);
  }
}

Matrix Rows::matrix() const {
  Matrix rows = rows_;
  for (const Bits& row : bits_) {
    rows.push_back(unpack(row, columns_));
  }
  return rows;
}

Word Rows::combine(const Word& coefficients) const {
  if (bits_.empty()) {
    return codes::combine(field_, coefficients, rows_, columns_);
  }
  Bits sum(bits_[0].size());
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (coefficients[i] != 0) {
      add(sum, bits_[i]);
    }
  }
  return unpack(sum, columns_);
}

Word Span::remainder(Word word) const {
  if (field_.size() == 2) {
    Bits rest = pack(word);
    for (std::size_t i = 0; i < bits_.size(); ++i) {
      if (bit(rest, pivots_[i])) {
        add(rest, bits_[i], pivots_[i]);
      }
    }
    return unpack(rest, word.size());
  }
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    eliminate(field_, word, rows_[i], pivots_[i]);
  }
  return word;
}

bool Span::insert(Word word) {
  word = remainder(std::move(word));
  const std::size_t pivot = first_nonzero(word);
  if (pivot == word.size()) {
    return false;
  }
  check_shape(rows_.size() + 1, word.size());
  rows_.push_back(scale(field_, field_.inverse(word[pivot]), word));
  pivots_.push_back(pivot);
  if (field_.size() == 2) {
    bits_.push_back(pack(word));
  }
  return true;
}

}  // namespace hasse::codes
