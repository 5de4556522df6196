#pragma once

#include "protocols/mceliece/kernels/lanes.hpp"
#include "protocols/mceliece/square.hpp"

namespace hasse::mceliece {

/// 512-bit vectors whose back end adds GFNI's product of a tile and each byte:
///   affine(v, matrix)   bit i of each byte of the result is its inner product with byte 7 - i of `matrix`
template <class Backend>
struct GfniLanes : Lanes<Backend, 64> {
  using Vector = typename Lanes<Backend, 64>::Vector;
  using Tile = std::uint64_t;

  static Tile prepare(std::uint64_t tile) { return __builtin_bswap64(transpose_tile(tile)); }
  static Vector split(Vector v) { return v; }
  static Vector apply(Tile tile, Vector v) { return Backend::affine(v, tile); }
};

}  // namespace hasse::mceliece
