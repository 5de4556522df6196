#pragma once

// What the owner of a key and its attacker both compute.

#include <hasse/study.hpp>

#include <bit>

namespace hasse::study {

inline std::size_t symbol_bits(std::uint32_t q) { return static_cast<std::size_t>(std::bit_width(q - 1)); }

/// The bytes of a packed matrix over F_q.
inline std::size_t packed_size(std::uint32_t q, std::size_t rows, std::size_t columns) {
  return (rows * columns * symbol_bits(q) + 7) / 8;
}

/// Throws unless the ciphertext has the scheme, the field and the length that go with a key's matrix.
void check_ciphertext(const Ciphertext& ciphertext, Scheme scheme, const codes::Field& field,
                      const codes::Matrix& matrix);

/// The secret that a ciphertext with these errors carries.
Bytes shared_secret(const codes::Word& errors, const Ciphertext& ciphertext);

}  // namespace hasse::study
