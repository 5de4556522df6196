// The step that McEliece's Gaussian elimination repeats, beside the same step on plain words.
#include <vector>

#include "protocols/mceliece/kernels.hpp"
#include "row.hpp"

namespace hasse::bench {
namespace {

using mceliece::Square;

/// One product of two Squares, in a row of them as long as that of mceliece348864.
Timer products(const mceliece::Kernels& kernels) {
  constexpr std::size_t count = 55;
  // Its time does not depend on its values.
  return [&kernels, out = std::vector<Square>(count), in = std::vector<Square>(count)]() mutable {
    return cpu_seconds(200, [&] { kernels.add_multiple(out.data(), in[0], in.data(), count); }) / count;
  };
}

const Registration row({"kernel/f2-product/64", "the portable back end", Ratio::speed_up, 0, 0, 21, [] {
                          return Sides{products(mceliece::kernels()), products(mceliece::portable_kernels)};
                        }});

}  // namespace
}  // namespace hasse::bench
