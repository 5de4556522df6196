#pragma once

// Batcher's bitonic sorting network (1968), in the form whose comparators all point the same way.

#include "protocols/mceliece/kernels/lanes.hpp"

namespace hasse::mceliece {

/// Orders the lanes at each pair of places p and p ^ flip. `top` is the top bit of `flip`.
template <class L, auto order>
void compare_layer(void* keys, std::size_t vectors, std::size_t top, std::size_t flip) {
  using Vector = typename L::Vector;
  if (top < L::count) {
    const Vector lower = L::zero_mask(L::places(0) & L::splat(top));
    for (std::size_t i = 0; i < vectors; ++i) {
      Vector low = L::load(keys, i);
      Vector high = L::exchange(low, flip);
      order(low, high);
      L::store(keys, i, L::select(lower, low, high));
    }
    return;
  }
  const std::size_t step = top / L::count;
  const auto each_pair = [&](auto align) {
    for (std::size_t i = 0; i < vectors; i = (i + step + 1) & ~step) {
      const std::size_t j = i ^ (flip / L::count);
      Vector low = L::load(keys, i);
      Vector high = align(L::load(keys, j));
      order(low, high);
      L::store(keys, i, low);
      L::store(keys, j, align(high));
    }
  };
  if (flip % L::count == 0) {
    each_pair([](Vector v) { return v; });
  } else {
    each_pair([&](Vector v) { return L::exchange(v, flip % L::count); });
  }
}

/// Sorts each class of places modulo `stride` by itself. `size` counts lanes; both are powers of two.
template <class L, auto order>
void sort_classes(void* keys, std::size_t size, std::size_t stride) {
  for (std::size_t half = stride; half < size; half *= 2) {
    compare_layer<L, order>(keys, size / L::count, half, 2 * half - stride);
    for (std::size_t distance = half / 2; distance >= stride; distance /= 2) {
      compare_layer<L, order>(keys, size / L::count, distance, distance);
    }
  }
}

template <class L>
void sort32(std::uint32_t* keys, std::size_t size) {
  sort_classes<L, L::order32>(keys, size, 1);
}

/// The two lanes of a key are in different classes, and order64 moves them together.
template <class L>
void sort64(std::uint64_t* keys, std::size_t size) {
  sort_classes<L, L::order64>(keys, 2 * size, 2);
}

}  // namespace hasse::mceliece
