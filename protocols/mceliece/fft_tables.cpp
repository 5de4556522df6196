#include <array>
#include <memory>

#include "protocols/mceliece/kernels.hpp"

namespace hasse::mceliece {
namespace {

using Basis = std::array<Element, max_m>;

/// The sum of basis[first + j] over the bits j of `bits`, as far as the basis goes.
Element combination(const Basis& basis, std::size_t first, std::size_t bits) {
  Element sum = 0;
  for (std::size_t j = first; j < basis.size(); ++j) {
    sum ^= (bits >> (j - first) & 1) != 0 ? basis[j] : 0;
  }
  return sum;
}

/// The five low bits of a position pick the point within a lane, and the lane's low bits pick the basis
/// elements after the level's own.
void set_twiddles(FftTables& tables, unsigned level, const Basis& basis) {
  std::array<std::uint32_t, max_m> in_lane{};
  for (unsigned i = 0; i < 32; ++i) {
    const Element point = combination(basis, 0, i);
    for (unsigned b = 0; b < max_m; ++b) {
      in_lane[b] |= (point >> b & 1) << i;
    }
  }
  for (std::size_t lane = 0; lane < tables.field.q() / 64; ++lane) {
    const Element offset = combination(basis, 5 + level + 1, lane);
    for (unsigned b = 0; b < max_m; ++b) {
      tables.twiddle[level][b][lane] = in_lane[b] ^ (0 - (offset >> b & 1));
    }
  }
}

std::unique_ptr<const FftTables> make_tables(Field field) {
  auto tables = std::make_unique<FftTables>();
  tables->field = field;
  tables->levels = field.m - 5;
  Basis basis{};
  for (unsigned j = 0; j < field.m; ++j) {
    basis[j] = Element{1} << (field.m - 1 - j);
  }
  for (unsigned level = 0; level < tables->levels; ++level) {
    const Element beta = basis[5 + level];
    Element* twist = tables->twist[level].at;
    const std::size_t polynomials = std::size_t{1} << level;
    for (std::size_t i = 0; i < field.q() / 32; ++i) {
      twist[i] = i < polynomials ? 1 : field.multiply(twist[i - polynomials], beta);
    }
    const Element inverse = field.invert(beta);
    for (Element& element : basis) {
      element = field.multiply(element, inverse);
    }
    set_twiddles(*tables, level, basis);
    for (Element& element : basis) {
      element ^= field.multiply(element, element);
    }
  }
  return tables;
}

template <const Field& field>
const FftTables& tables_of() {
  static const std::unique_ptr<const FftTables> tables = make_tables(field);
  return *tables;
}

}  // namespace

const FftTables& fft_tables(Field field) {
  if (field.m == gf1024.m) {
    return tables_of<gf1024>();
  }
  return field.m == gf4096.m ? tables_of<gf4096>() : tables_of<gf8192>();
}

}  // namespace hasse::mceliece
