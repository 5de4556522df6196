#pragma once

// The inner loops on an Edwards curve for one back end and size class, which are chosen at run time.

#include "base/backend.hpp"
#include "crypto/field/spread_field.hpp"
#include "crypto/field/word_field.hpp"
#include "crypto/group/edwards/edwards_law.hpp"
#include "crypto/group/lanes.hpp"
#include "crypto/group/sums/sum_kernel.hpp"
#include "crypto/group/table_row.hpp"

namespace hasse::group {

struct EdwardsKernel {
  void (*to_table_words)(const field::Modulus&, field::Words& element);
  void (*sum_windows)(const LawConstants&, const std::uint64_t* table, const field::Words& v,
                      std::size_t rows, Projective* sum);
  SumKernel sums;
  std::size_t stack;  ///< More than the bytes of stack that a multiplication uses.
};

EdwardsKernel choose_edwards_kernel(const field::Modulus& modulus, base::Backend backend = base::backend());
EdwardsKernel adx_edwards_kernel(const field::Modulus& modulus);
EdwardsKernel ifma_edwards_kernel(const field::Modulus& modulus);

/// The inner loop of fixed-base multiplication: a mixed addition for each row of a BaseTable, whose entries
/// are (y + x, y - x, 2dxy). Cost: 7 products a row when a = -1.
template <field::Arithmetic F>
void sum_edwards_windows(const LawConstants& constants, const std::uint64_t* table, const field::Words& v,
                         std::size_t rows, Projective* result) {
  using Law = EdwardsLaw<F>;
  const Law law(constants);
  typename Law::Point sum = law.identity();
  for (std::size_t row = 0; row < rows; ++row) {
    const auto [values, negative] = look_up<F, 3>(table, v, row, rows);
    typename Law::Addend term{values[0], values[1], values[2], {}};
    Law::move_if(negative, term, law.negated(term));
    law.add_affine(sum, term);
  }
  law.store(sum, result);
}

/// The kernel on words. A lone addition takes the WordField Plain, into which an Element loads for free.
template <class Plain, field::Arithmetic F = Plain>
inline constexpr EdwardsKernel edwards_on{to_table_words<F>, sum_edwards_windows<F>,
                                          word_sums<EdwardsLaw<Plain>, EdwardsLaw<F>>, stack_bound<F>};

template <class Chains>
EdwardsKernel edwards_on_words(const field::Modulus& modulus) {
  return field::with_size(modulus.bits,
                          []<class S>(S /*size*/) { return edwards_on<field::WordField<Chains, S::words>>; });
}

/// `kernel` with its variable bases on vectors, from one reduction on four lanes and on eight.
template <class Narrow, class Wide>
EdwardsKernel with_lanes(EdwardsKernel kernel) {
  using Single = EdwardsLaw<field::SpreadField<Narrow>>;
  using Batch = field::BasicLaneField<Wide>;
  kernel.sums = with_batch_sums<EdwardsLaw<Batch>>(kernel.sums);
  kernel.sums.straus = run_by<Single, straus<Single>>;
  kernel.sums.interleave_vartime = run_by<Single, interleave_vartime<Single>>;
  kernel.stack = stack_bound<Batch>;
  return kernel;
}

}  // namespace hasse::group
