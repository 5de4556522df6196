#pragma once

// A second set of registers, on which this process runs pieces of its own code.

#include <array>
#include <cstdint>

#include "leak/harness/instruction.hpp"

namespace hasse::leak {

/// A value made of all that went into it. A change to a single word always changes it.
inline std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
  return (hash ^ hash >> 29 ^ word) * 0x9e3779b97f4a7c15 + 1;
}

class Processor {
 public:
  /// The code that run() is given must end by jumping to one of these two.
  static std::uintptr_t exit(bool verdict);

  /// All registers are zero.
  Processor();

  /// The one general register of a set.
  std::uint64_t& general(Registers one) { return general_[static_cast<unsigned>(__builtin_ctzll(one))]; }
  /// A hash of the values of some registers, flags apart.
  [[nodiscard]] std::uint64_t hash(Registers set) const;

  /// Runs the code on these registers, and returns the verdict of its exit. Exchanging the vectors and masks
  /// takes most of the time, so code that has no use for them may say so.
  bool run(const std::uint8_t* code, bool with_vectors);

 private:
  [[nodiscard]] std::uint64_t saved(unsigned part, std::size_t word) const;

  std::array<std::uint64_t, 17> general_{};  ///< The last is RFLAGS.
  alignas(64) std::array<std::uint64_t, 512> xsave_area_{};
};

}  // namespace hasse::leak
