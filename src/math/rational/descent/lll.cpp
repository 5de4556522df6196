#include "math/rational/descent/lll.hpp"
// These need the header above first.
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

namespace hasse::rational {
namespace {

struct Matrix : algebra::Scoped<fmpz_mat_struct> {
  explicit Matrix(std::span<const Number> rows) : Scoped(fmpz_mat_init, fmpz_mat_clear, std::ssize(rows), 3) {
    for (std::size_t i = 0; i < 3 * rows.size(); ++i) {
      fmpz_set_mpz(entry(i), rows[i / 3][i % 3].get_mpz_t());
    }
  }

  Basis first_rows() {
    Basis rows;
    for (std::size_t i = 0; i < 9; ++i) {
      rows[i / 3][i % 3] = algebra::to_mpz(entry(i));
    }
    return rows;
  }

  fmpz* entry(std::size_t i) {
    return fmpz_mat_entry(&value_, static_cast<slong>(i / 3), static_cast<slong>(i % 3));
  }
};

}  // namespace

Basis reduce_gram(const std::array<Number, 3>& gram) {
  Matrix matrix(gram);
  Matrix transform(gram);
  fmpz_mat_one(transform);
  fmpz_lll_t context;
  fmpz_lll_context_init(context, 0.99, 0.51, GRAM, EXACT);
  fmpz_lll(matrix, transform, context);
  return transform.first_rows();
}

Basis reduce_vectors(const Basis& vectors) {
  Matrix matrix(vectors);
  fmpz_lll_t context;
  fmpz_lll_context_init_default(context);
  fmpz_lll(matrix, nullptr, context);
  return matrix.first_rows();
}

Basis hermite_basis(std::span<const Number> generators) {
  const Matrix matrix(generators);
  Matrix normal(generators);
  fmpz_mat_hnf_xgcd(normal, matrix);
  return normal.first_rows();
}

}  // namespace hasse::rational
