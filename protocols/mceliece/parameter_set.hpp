#pragma once

#include <array>
#include <string_view>

#include "protocols/mceliece/gf.hpp"

namespace hasse::mceliece {

inline constexpr std::size_t seed_size = 32;
inline constexpr std::size_t hash_size = 32;

/// The semi-systematic form takes its last mu pivots from a window of nu columns.
inline constexpr std::size_t mu = 32;
inline constexpr std::size_t nu = 64;

/// A binary Goppa code of length n that corrects t errors.
struct CodeSize {
  Field field;
  std::size_t n;
  std::size_t t;

  [[nodiscard]] constexpr std::size_t mt() const { return field.m * t; }
  [[nodiscard]] constexpr std::size_t k() const { return n - mt(); }

  // In bytes.
  [[nodiscard]] constexpr std::size_t word_size() const { return (n + 7) / 8; }
  [[nodiscard]] constexpr std::size_t syndrome_size() const { return (mt() + 7) / 8; }
  [[nodiscard]] constexpr std::size_t row_size() const { return (k() + 7) / 8; }
  [[nodiscard]] constexpr std::size_t control_size() const { return (2 * field.m - 1) * field.q() / 16; }
};

/// Clauses 6 and 10 of the specification.
struct ParameterSet : CodeSize {
  struct Term {
    std::size_t degree;
    Element coefficient;
  };
  std::array<Term, 4> extension;  ///< F(y) - y^t, where F defines the field of degree t over F_q.
  std::string_view name;
  bool semi_systematic;  ///< An "f" set.
  bool confirms;         ///< A "pc" set: the ciphertext carries a hash of the error.

  // A private key is the seed, the column selection, g, the control bits and s (clause 9.2.12).
  static constexpr std::size_t selection_offset = seed_size;
  static constexpr std::size_t goppa_offset = selection_offset + nu / 8;
  [[nodiscard]] constexpr std::size_t control_offset() const { return goppa_offset + 2 * t; }
  [[nodiscard]] constexpr std::size_t s_offset() const { return control_offset() + control_size(); }

  [[nodiscard]] constexpr std::size_t private_key_size() const { return s_offset() + word_size(); }
  [[nodiscard]] constexpr std::size_t public_key_size() const { return mt() * row_size(); }
  [[nodiscard]] constexpr std::size_t ciphertext_size() const {
    return syndrome_size() + (confirms ? hash_size : 0);
  }
};

/// Far too small to be secure, and not reachable by name. It runs the same code as the real sets, few
/// enough instructions to be single-stepped, and like mceliece6960119 it has padding bits.
inline constexpr ParameterSet toy_set{{gf1024, 704, 11}, {{{2, 1}, {0, 1}}}, "toy", true, true};

}  // namespace hasse::mceliece
