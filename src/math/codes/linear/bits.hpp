#pragma once

// Linear algebra over F_2 with 64 symbols to a machine word. matrix.hpp turns to it by itself.

#include <hasse/code.hpp>

namespace hasse::codes {

using Bits = std::vector<std::uint64_t>;

Bits pack(const Word& word);
Word unpack(const Bits& bits, std::size_t length);
std::vector<Bits> pack(const Matrix& matrix);

inline bool bit(const Bits& bits, std::size_t i) { return (bits[i / 64] >> i % 64 & 1) != 0; }
/// y += x, where x is 0 before position `from`.
void add(Bits& y, const Bits& x, std::size_t from = 0);

/// As reduce() for a Matrix of this many columns.
Positions reduce(std::vector<Bits>& rows, std::size_t columns, const Control& control);
/// As inverse().
std::optional<Matrix> binary_inverse(const Matrix& square, const Control& control);

}  // namespace hasse::codes
