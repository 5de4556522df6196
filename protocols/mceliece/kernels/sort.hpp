#pragma once

// Batcher's bitonic sorting network (1968), in the form whose comparators all point the same way.
//
// The network seldom compares places that differ in their top bits, so those choose the lane and the low
// bits choose the vector. Nearly all comparisons are then between whole vectors, three layers to a pass.

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/kernels/lanes.hpp"

namespace hasse::mceliece {

/// Where a place is stored, among 2^shift vectors of `count` keys.
[[gnu::always_inline]] inline std::size_t storage_index(std::size_t place, unsigned shift,
                                                        std::size_t count) {
  return (place & ((std::size_t{1} << shift) - 1)) * count + (place >> shift);
}

/// For 2^log_size keys of `width` lanes each, which `order` compares.
template <class L, auto order, unsigned width>
class Sorter {
 public:
  Sorter(void* keys, unsigned log_size)
      : keys_(keys), size_(std::size_t{1} << log_size), shift_(log_size + width / 2 - L::lane_bits) {}

  /// Sorts each class of places modulo `stride`, a power of two, by itself.
  void sort_classes(std::size_t stride) const {
    for (std::size_t half = stride; half < size_; half *= 2) {
      // A merge first compares each place with its mirror image, and then at ever smaller distances.
      std::size_t distance = half;
      for (; distance >= stride && distance >= vectors(); distance /= 2) {
        between_lanes(distance, distance == half ? 2 * half - stride : distance);
      }
      while (distance >= stride) {
        distance =
            distance == half ? some_layers<true>(distance, stride) : some_layers<false>(distance, stride);
      }
    }
  }

  /// Sorts all the keys, and leaves them in plain order in `out`.
  template <class Key>
  void sort(Key* out) const {
    sort_classes(1);
    for (std::size_t place = 0; place < size_; ++place) {
      out[place] = static_cast<const Key*>(keys_)[storage_index(place, shift_, L::count / width)];
    }
  }

 private:
  using Vector = typename L::Vector;

  [[nodiscard]] std::size_t vectors() const { return std::size_t{1} << shift_; }

  /// Orders each pair of places p and p ^ flip. `top` is the top bit of `flip`.
  void between_lanes(std::size_t top, std::size_t flip) const {
    void* const keys = keys_;
    const std::size_t count = vectors();
    const std::size_t lanes = (flip >> shift_) * width;
    const Vector lower = L::zero_mask(L::places(0) & L::splat((top >> shift_) * width));
    const std::size_t mirror = flip & (count - 1);  // Zero, or it has the top bit of a vector's number.
    for (std::size_t i = 0; i < (mirror == 0 ? count : count / 2); ++i) {
      Vector low = L::load(keys, i);
      Vector high = L::exchange(L::load(keys, i ^ mirror), lanes);
      order(low, high);
      L::store(keys, i, L::select(lower, low, high));
      if (mirror != 0) {
        L::store(keys, i ^ mirror, L::exchange(L::select(lower, high, low), lanes));
      }
    }
  }

  /// Runs up to three layers, and returns the distance of the next.
  template <bool mirrored>
  [[nodiscard]] std::size_t some_layers(std::size_t distance, std::size_t stride) const {
    if (distance >= 4 * stride) {
      return between_vectors<8, mirrored>(distance / 4, stride);
    }
    return distance == 2 * stride ? between_vectors<4, mirrored>(stride, stride)
                                  : between_vectors<2, mirrored>(stride, stride);
  }

  /// The layers among each `count` vectors that are `step` apart.
  template <std::size_t count, bool mirrored>
  [[nodiscard]] std::size_t between_vectors(std::size_t step, std::size_t stride) const {
    void* const keys = keys_;
    const std::size_t span = (count - 1) * step;
    for (std::size_t i = 0, end = vectors(); i < end; i = (i + span + 1) & ~span) {
      const auto at = [&](std::size_t j) {
        return (mirrored && j >= count / 2 ? i ^ (step - stride) : i) + j * step;
      };
      Vector v[count];
#pragma GCC unroll 8
      for (std::size_t j = 0; j < count; ++j) {
        v[j] = L::load(keys, at(j));
      }
#pragma GCC unroll 3
      for (std::size_t top = count / 2; top > 0; top /= 2) {
#pragma GCC unroll 8
        for (std::size_t j = 0; j < count; ++j) {
          if ((j & top) == 0) {
            order(v[j], v[j ^ (mirrored && top == count / 2 ? count - 1 : top)]);
          }
        }
      }
#pragma GCC unroll 8
      for (std::size_t j = 0; j < count; ++j) {
        L::store(keys, at(j), v[j]);
      }
    }
    return step / 2;
  }

  void* keys_;
  std::size_t size_;
  unsigned shift_;  ///< The log of the number of vectors.
};

template <class L>
void sort32(std::uint32_t* out, std::uint32_t* keys, unsigned log_size) {
  Sorter<L, L::order32, 1>(keys, log_size).sort(out);
}

template <class L>
void sort64(std::uint64_t* out, std::uint64_t* keys, unsigned log_size) {
  Sorter<L, L::order64, 2>(keys, log_size).sort(out);
}

}  // namespace hasse::mceliece
