#pragma once

// The field arithmetic of key generation.

#include "protocols/mceliece/kernels/sliced.hpp"

namespace hasse::mceliece {

template <class L>
void parity_check(Line* rows, Field field, const Polynomial& g, std::size_t t, const Line* alpha) {
  for (std::size_t part = 0; part < line_bits / L::bits; ++part) {
    Sliced<L> x;
    x.fill([&](unsigned b) { return L::load(&alpha[b], part); });
    Sliced<L> entry{};
    Sliced<L> coefficient;
    for (std::size_t i = t + 1; i-- > 0;) {
      coefficient.spread(L::splat(g.at[i]));
      multiply(field, entry, entry, x);
      entry.add(coefficient);
    }
    invert(field, entry);
    for (std::size_t i = 0; i < t; ++i) {
      for (unsigned b = 0; b < field.m; ++b) {
        L::store(&rows[i * field.m + b], part, entry.plane[b]);
      }
      multiply(field, entry, entry, x);
    }
  }
}

template <class L>
void power_corners(Polynomial& out, Field field, const Polynomial* rows, std::size_t t) {
  const std::size_t vectors = (t + L::count - 1) / L::count;
  Polynomial top_row{{1}};
  for (std::size_t power = 0; power < 2 * t; ++power) {
    out.at[power] = top_row.at[0];
    typename L::Vector sum[max_t / L::count] = {};
    for (std::size_t j = 0; j < t; ++j) {
      const typename L::Vector factor = L::splat(top_row.at[j]);
      for (std::size_t i = 0; i < vectors; ++i) {
        sum[i] ^= carryless<L>(L::load(rows[j].at, i), factor);
      }
    }
    for (std::size_t i = 0; i < vectors; ++i) {
      L::store(top_row.at, i, reduce<L>(field, sum[i]));
    }
  }
}

}  // namespace hasse::mceliece
