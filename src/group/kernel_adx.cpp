#include "field/adx_words.hpp"
#include "group/kernel.hpp"

namespace hasse::group {

Kernel adx_kernel(const field::Modulus& modulus) { return word_kernel<field::AdxWords>(modulus); }

X25519Kernel adx_x25519_kernel() { return x25519_kernel<field::WordField<field::AdxWords, 4>>; }

}  // namespace hasse::group
