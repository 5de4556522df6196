// 128-bit vectors, which the compiler maps to SSE2, NEON or plain words.
#include "ct/backend.hpp"
#include "protocols/mceliece/kernels/table.hpp"

namespace hasse::mceliece {
namespace {

struct Portable : Lanes<Portable, 16> {
  static Vector exchange(Vector v, std::size_t flip) {
    if ((flip & 1) != 0) {
      v = __builtin_shufflevector(v, v, 1, 0, 3, 2);
    }
    return (flip & 2) != 0 ? __builtin_shufflevector(v, v, 2, 3, 0, 1) : v;
  }
  static std::uint32_t low_bits(Vector v) { return v[0] | v[1] << 1 | v[2] << 2 | v[3] << 3; }
};

}  // namespace

constinit const Kernels portable_kernels = kernel_table<Portable>(add_combinations<Portable>);

const Kernels& kernels() {
  return HASSE_BY_BACKEND(ct::backend(), portable_kernels, adx_kernels, ifma_kernels);
}

}  // namespace hasse::mceliece
