#pragma once

// Montgomery's ladder for one back end and size class, which are chosen at run time.

#include "base/backend.hpp"
#include "crypto/field/spread_field.hpp"
#include "crypto/field/word_field.hpp"
#include "crypto/group/lanes.hpp"
#include "crypto/group/montgomery/montgomery_steps.hpp"

namespace hasse::group {

struct MontgomeryKernel {
  void (*climb)(const field::Modulus&, std::span<MontgomeryLadder>, std::size_t bits,
                const field::Element& one, const A24<field::Element>& a24);
  std::size_t stack;  ///< More than the bytes of stack that a multiplication uses.
};

MontgomeryKernel choose_montgomery_kernel(const field::Modulus& modulus,
                                          base::Backend backend = base::backend());
MontgomeryKernel adx_montgomery_kernel(const field::Modulus& modulus);
MontgomeryKernel ifma_montgomery_kernel(const field::Modulus& modulus);

template <field::Arithmetic Widest, field::Arithmetic... Others>
inline constexpr MontgomeryKernel montgomery_on{
    Climbers<Widest, Others...>::template climb_all<MontgomeryLadder, std::size_t, const field::Element&,
                                                    const A24<field::Element>&>,
    stack_bound<Widest>};

template <class Chains>
MontgomeryKernel montgomery_on_words(const field::Modulus& modulus) {
  return field::with_size(
      modulus.bits, []<class S>(S /*size*/) { return montgomery_on<field::WordField<Chains, S::words>>; });
}

/// The kernel on vectors, from one reduction on four lanes and on eight.
template <class Narrow, class Wide>
inline constexpr MontgomeryKernel montgomery_on_lanes =
    montgomery_on<field::BasicLaneField<Wide>, field::SpreadField<Narrow>>;

}  // namespace hasse::group
