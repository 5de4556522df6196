#pragma once

// Products in F_2[z], with 64 coefficients to a word.

#include <gmp.h>

#include <cstddef>

namespace hasse::binary {

using Word = mp_limb_t;
static_assert(GMP_NUMB_BITS == 64);

/// Adds to the a_size + b_size words at `sum` the product of a and b, which do not overlap them.
using AddProduct = void(Word* sum, const Word* a, std::size_t a_size, const Word* b, std::size_t b_size);

AddProduct add_product_portable;
AddProduct add_product_adx;

}  // namespace hasse::binary
