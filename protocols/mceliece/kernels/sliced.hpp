#pragma once

// Arithmetic in F_q on many elements at once: bitsliced, or one to a lane.

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/kernels/lanes.hpp"

namespace hasse::mceliece {

/// L::bits elements: plane b holds bit b of each. The planes from m on are zero.
template <class L>
struct Sliced {
  typename L::Vector plane[max_m];

  /// Sets plane b to value(b).
  template <class Value>
  [[gnu::always_inline]] void fill(Value value) {
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      plane[b] = value(b);
    }
  }

  /// The 32 elements in each lane are all set to the one in that lane of `elements`.
  void spread(typename L::Vector elements) {
    fill([&](unsigned b) { return L::bit_mask(elements, b); });
  }

  /// The elements at one bit of each lane.
  [[nodiscard, gnu::always_inline]] typename L::Vector elements(unsigned bit) const {
    typename L::Vector v{};
#pragma GCC unroll 13
    for (unsigned b = 0; b < max_m; ++b) {
      v |= (plane[b] >> bit & 1) << b;
    }
    return v;
  }

  void add(const Sliced& other) {
    fill([&](unsigned b) { return plane[b] ^ other.plane[b]; });
  }
};

/// Bitslices `size` elements, dealing them out like cards to the lanes of `count` slices, which start as
/// zero. With w lanes in all, element i is bit i / w of lane i % w.
template <class L>
void deal(Sliced<L>* slices, std::size_t count, const Element* elements, std::size_t size) {
  for (unsigned bit = 0, i = 0; i * L::count < size; ++bit) {
    for (std::size_t s = 0; s < count; ++s) {
      const typename L::Vector v = L::load(elements, i++);
      slices[s].fill([&](unsigned b) { return slices[s].plane[b] | (v >> b & 1) << bit; });
    }
  }
}

/// The inverse of deal. It fills whole rounds of lanes.
template <class L>
void gather(Element* elements, std::size_t size, const Sliced<L>* slices, std::size_t count) {
  for (unsigned bit = 0, i = 0; i * L::count < size; ++bit) {
    for (std::size_t s = 0; s < count; ++s) {
      L::store(elements, i++, slices[s].elements(bit));
    }
  }
}

/// Horner's rule over the bits of b: m^2 products of planes. `out` may be either operand.
template <class L, const Field& field, bool accumulate>
void multiply_in(Sliced<L>& out, const Sliced<L>& a, const Sliced<L>& b) {
  using Vector = typename L::Vector;
  constexpr unsigned m = field.m;
  Vector r[max_m] = {};
#pragma GCC unroll 13
  for (unsigned step = 1; step <= m; ++step) {
    const Vector factor = b.plane[m - step];
    const Vector carry = r[m - 1];
#pragma GCC unroll 13
    for (unsigned j = m - 1; j > 0; --j) {
      r[j] = L::in_order(((field.f >> j & 1) != 0 ? r[j - 1] ^ carry : r[j - 1]) ^ (a.plane[j] & factor));
    }
    r[0] = L::in_order(carry ^ (a.plane[0] & factor));
  }
  out.fill([&](unsigned j) { return accumulate ? out.plane[j] ^ r[j] : r[j]; });
}

template <class L, bool accumulate = false>
void multiply(Field field, Sliced<L>& out, const Sliced<L>& a, const Sliced<L>& b) {
  static constexpr decltype(&multiply_in<L, gf8192, false>) by_degree[] = {
      multiply_in<L, gf1024, accumulate>, nullptr, multiply_in<L, gf4096, accumulate>,
      multiply_in<L, gf8192, accumulate>};
  by_degree[field.m - gf1024.m](out, a, b);
}

template <class L>
void add_product(Field field, Sliced<L>& out, const Sliced<L>& a, const Sliced<L>& b) {
  multiply<L, true>(field, out, a, b);
}

/// x^(q-2), which is zero for zero.
template <class L>
void invert(Field field, Sliced<L>& x) {
  multiply(field, x, x, x);
  Sliced<L> square = x;
  for (unsigned i = 2; i < field.m; ++i) {
    multiply(field, square, square, square);
    multiply(field, x, x, square);
  }
}

/// Lane by lane, the product in F_2[z].
template <class L>
[[gnu::always_inline]] inline typename L::Vector carryless(typename L::Vector a, typename L::Vector b) {
  typename L::Vector product{};
#pragma GCC unroll 13
  for (unsigned i = 0; i < max_m; ++i) {
    product ^= a << i & L::bit_mask(b, i);
  }
  return product;
}

/// Lane by lane, such a product modulo f. Two folds suffice, as f - z^m has degree below m/2.
template <class L>
typename L::Vector reduce(Field field, typename L::Vector product) {
  const Element low_bits = (Element{1} << field.m) - 1;
  for (int fold = 0; fold < 2; ++fold) {
    const typename L::Vector high = product >> field.m;
    product &= low_bits;
    for (Element terms = field.f & low_bits; terms != 0; terms &= terms - 1) {
      product ^= high << __builtin_ctz(terms);
    }
  }
  return product;
}

}  // namespace hasse::mceliece
