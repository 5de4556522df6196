#pragma once

// The control bits of a Benes network, as clause 9.2.10 of the specification defines them.
//
// Its recursion is unrolled by depth. The 2^d permutations at depth d are interleaved in one array, entry x
// of number r at place x 2^d + r, so they are worked on at once and their bits come out in the stored order.
// Places are laid out as sort.hpp wants them: the top bits of a place are its lane.

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/kernels/sort.hpp"

namespace hasse::mceliece {

/// One depth of the recursion: from the permutations pi, the outer two stages and the next permutations.
template <class L>
class BenesLevel {
 public:
  BenesLevel(Numbers* work, unsigned m, unsigned depth)
      : pi_(work[0]),
        p_(work[1]),
        c_(work[2]),
        keys_(work[3]),
        spare_(work[4]),
        m_(m),
        depth_(depth),
        width_(m - depth),
        stride_(std::size_t{1} << depth),
        shift_(m - L::lane_bits) {}

  void run(std::uint8_t* out) {
    if (width_ == 1) {
      emit(out, depth_, pi_);
      return;
    }
    find_cycle_minima();
    emit(out, depth_, c_);

    // The first stage F takes x to the member of its pair with the parity of c(x). p = F pi.
    move(
        keys_, [&](auto i) { return get(pi_, i); }, [&](auto i) { return x(i); });
    move(
        p_, [&](auto i) { return get(keys_, i); }, [&](auto i) { return (x(i) & ~1U) | (get(c_, i) & 1); });
    emit(out, 2 * m_ - 2 - depth_, p_);

    // The last stage puts the even member of each pair first.
    fill(pi_, [&](auto i) {
      return L::select(L::bit_mask(get(p_, i) ^ x(i), 0), paired(p_, i), get(p_, i)) >> 1;
    });
  }

 private:
  using Vector = typename L::Vector;

  /// c(x) is the least element in the cycle of x under p = pi X pi^-1 X, where X(x) = x ^ 1.
  /// Each round doubles the stretch of the cycle that c has seen, and squares p. No cycle is longer than
  /// half the permutation, and the inverse of any power of p is X p X.
  void find_cycle_minima() {
    move(
        p_, [&](auto i) { return get(pi_, i) ^ 1; }, [&](auto i) { return paired(pi_, i); });
    fill(c_, [&](auto i) { return x(i); });
    const auto p_inverse = [&](auto i) { return paired(p_, i) ^ 1; };
    for (unsigned round = 1; round < width_; ++round) {
      if (3 * width_ < 32) {  // Both compositions fit in one key.
        move(keys_, p_inverse, [&](auto i) { return get(p_, i) << width_ | get(c_, i); });
        fill(p_, [&](auto i) { return get(keys_, i) >> width_; });
        fill(c_, [&](auto i) { return least(get(c_, i), get(keys_, i) & ((1U << width_) - 1)); });
      } else {
        move(keys_, p_inverse, [&](auto i) { return get(c_, i); });
        move(spare_, p_inverse, [&](auto i) { return get(p_, i); });
        fill(p_, [&](auto i) { return get(spare_, i); });
        fill(c_, [&](auto i) { return least(get(c_, i), get(keys_, i)); });
      }
    }
  }

  /// out(destination(x)) = value(x), by sorting. Neither function may read `out`.
  template <class Destination, class Value>
  void move(Numbers& out, Destination destination, Value value) const {
    const unsigned low = 31 - width_;
    fill(out, [&](auto i) { return destination(i) << low | value(i); });
    Sorter<L, L::order32, 1>(out.at, m_).sort_classes(stride_);
    fill(out, [&](auto i) { return get(out, i) & ((1U << low) - 1); });
  }

  template <class Value>
  void fill(Numbers& out, Value value) const {
    const std::size_t vectors = (std::size_t{1} << m_) / L::count;
    for (std::size_t i = 0; i < vectors; ++i) {
      L::store(out.at, i, value(i));
    }
  }

  /// The bits of a stage are the parities of the entries at even x.
  void emit(std::uint8_t* out, std::size_t stage, const Numbers& entries) const {
    const std::size_t bytes = std::size_t{1} << (m_ - 4);
    std::size_t place = 0;
    for (std::size_t i = 0; i < bytes; ++i) {
      unsigned byte = 0;
#pragma GCC unroll 8
      for (unsigned bit = 0; bit < 8; ++bit) {
        byte |= (entries.at[storage_index(place, shift_, L::count)] & 1) << bit;
        place = (place + stride_ + 1) & ~stride_;
      }
      out[stage * bytes + i] = static_cast<std::uint8_t>(byte);
    }
  }

  [[nodiscard]] Vector x(std::size_t i) const { return (L::places(0) << shift_ | L::splat(i)) >> depth_; }
  static Vector get(const Numbers& f, std::size_t i) { return L::load(f.at, i); }
  /// f(x ^ 1).
  [[nodiscard]] Vector paired(const Numbers& f, std::size_t i) const {
    return depth_ < shift_ ? get(f, i ^ stride_) : L::exchange(get(f, i), stride_ >> shift_);
  }
  static Vector least(Vector a, Vector b) {
    L::order32(a, b);
    return a;
  }

  Numbers& pi_;
  Numbers& p_;
  Numbers& c_;
  Numbers& keys_;
  Numbers& spare_;
  unsigned m_;
  unsigned depth_;
  unsigned width_;  ///< Of an entry, in bits.
  std::size_t stride_;
  unsigned shift_;  ///< The log of the number of vectors.
};

template <class L>
void control_bits(std::uint8_t* out, const std::uint32_t* pi, Numbers* work, unsigned m) {
  for (std::size_t place = 0; place >> m == 0; ++place) {
    work[0].at[storage_index(place, m - L::lane_bits, L::count)] = pi[place];
  }
  for (unsigned depth = 0; depth < m; ++depth) {
    BenesLevel<L>(work, m, depth).run(out);
  }
}

}  // namespace hasse::mceliece
