#pragma once

// The inner loop of fixed-base multiplication on a Weierstrass curve: a mixed addition in XYZZ coordinates
// for each row of a BaseTable, whose entries are affine points (x, y). Cost: 10 products a row.

#include "crypto/group/table_row.hpp"
#include "crypto/group/weierstrass/complete_law.hpp"
#include "crypto/group/weierstrass/xyzz.hpp"

namespace hasse::group {

// Before row i the sum is s G with s odd and |s| < 2^(w i), and the term is t G with 2^(w i) <= |t|. So s and
// s +- t are not zero, and are below 2^(w (i+1)) in size. Up to the last row but one that is below n, and the
// chord rule cannot fail. The last row takes the complete formula. There are at least two rows.
template <class F>
void sum_windows(const LawConstants& constants, const std::uint64_t* table, const field::Words& v,
                 std::size_t rows, Projective* result) {
  using Value = typename F::Value;
  const F f(constants.modulus);
  const Value one = f.constant(constants.modulus.one);
  const auto term = [&](std::size_t row) __attribute__((always_inline)) {
    const auto [xy, negative] = look_up<F, 2>(table, v, row, rows);
    return std::array{xy[0], F::select(negative, f.sub({}, xy[1]), xy[1]), one};
  };
  const auto first = term(0);
  Xyzz<F> sum{first[0], first[1], one, one};
  for (std::size_t row = 1; row + 1 < rows; ++row) {
    const auto next = term(row);
    add_by_chord(f, sum, f.sub(f.mul(next[0], sum.zz), sum.x), f.sub(f.mul(next[1], sum.zzz), sum.y));
  }
  const CompleteLaw<F> law(constants);
  auto total = law.constant(to_projective(f, sum));
  law.add(total, term(rows - 1));
  law.store(total, result);
}

}  // namespace hasse::group
