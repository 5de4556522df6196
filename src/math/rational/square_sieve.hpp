#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace hasse::rational {

/// Finds where a binary form takes square values, by a sieve on its residues that tests 64 integers at once.
class SquareSieve {
 public:
  /// The form is the sum of coefficients[i] m^i w^(degree - i).
  explicit SquareSieve(std::vector<mpz_class> coefficients);

  /// The m from `least` to `most`, prime to w, at which the value is a square.
  std::vector<long> solve(long w, long least, long most, const Control& control);

 private:
  struct Modulus {
    long q;
    std::vector<std::uint8_t> is_square;
    std::vector<std::vector<std::uint64_t>> patterns;  ///< By the residue of w.
  };

  /// Bit i of word k is set when the value at m = 64k + i is a square modulo q. The words repeat after q.
  const std::vector<std::uint64_t>& pattern(Modulus& modulus, long w) const;

  std::vector<mpz_class> coefficients_;
  std::vector<Modulus> moduli_;
};

}  // namespace hasse::rational
