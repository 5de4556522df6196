#pragma once

// Linear algebra over F_2.

#include <gmpxx.h>

#include <optional>
#include <vector>

namespace hasse::rational {

/// A vector over F_2, as the bits of an integer that is not negative.
using Bits = mpz_class;

inline Bits bit(std::size_t i) { return Bits(1) << i; }
inline bool has_bit(const Bits& x, std::size_t i) { return mpz_tstbit(x.get_mpz_t(), i) != 0; }
/// The vector must not be 0.
inline std::size_t top_bit(const Bits& x) { return mpz_sizeinbase(x.get_mpz_t(), 2) - 1; }

/// The sum of the vectors whose indices are the bits of `choice`.
inline Bits combination(const std::vector<Bits>& vectors, const Bits& choice) {
  Bits sum;
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    if (has_bit(choice, i)) {
      sum ^= vectors[i];
    }
  }
  return sum;
}

/// A subspace, with a basis whose top bits differ. Each vector carries a tag, and sums of vectors carry the
/// sums of their tags.
class Echelon {
 public:
  struct Row {
    Bits vector, tag;
  };

  /// Adds the rows that clear the top bit, while there are any. The vector becomes 0 if it is in the span.
  [[nodiscard]] Row reduce(Row row) const {
    while (row.vector != 0 && has_pivot(top_bit(row.vector))) {
      const Row& pivot = rows_[top_bit(row.vector)];
      row.vector ^= pivot.vector;
      row.tag ^= pivot.tag;
    }
    return row;
  }

  /// Whether the vector is new, and so enlarges the span.
  bool insert(const Bits& vector, const Bits& tag = 0) { return !relation(vector, tag); }

  /// Inserts a vector that is new. For any other it returns the tag of the sum that vanishes.
  std::optional<Bits> relation(const Bits& vector, const Bits& tag) {
    Row row = reduce({vector, tag});
    if (row.vector == 0) {
      return row.tag;
    }
    const std::size_t top = top_bit(row.vector);
    rows_.resize(std::max(rows_.size(), top + 1));
    rows_[top] = std::move(row);
    ++dimension_;
    return std::nullopt;
  }

  [[nodiscard]] std::size_t dimension() const { return dimension_; }
  [[nodiscard]] bool contains(const Bits& vector) const { return reduce({vector, 0}).vector == 0; }
  [[nodiscard]] bool has_pivot(std::size_t i) const { return i < rows_.size() && rows_[i].vector != 0; }
  /// The row whose top bit is i, which must be a pivot.
  [[nodiscard]] const Row& row(std::size_t i) const { return rows_[i]; }

 private:
  std::vector<Row> rows_;  ///< By their top bits.
  std::size_t dimension_ = 0;
};

/// A basis of the sums of `vectors` that lie in `subspace`, each as the bits of its indices.
inline std::vector<Bits> kernel(const std::vector<Bits>& vectors, Echelon subspace = {}) {
  std::vector<Bits> sums;
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    if (const auto sum = subspace.relation(vectors[i], bit(i))) {
      sums.push_back(*sum);
    }
  }
  return sums;
}

}  // namespace hasse::rational
