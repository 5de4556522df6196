#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>

#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// A function f on the modular curve X_0(l). Its modular polynomial is the minimal polynomial over Z[j].
enum class ModularFunction {
  classical,  ///< j(l tau).
  canonical,  ///< l^s (eta(l tau) / eta(tau))^2s, where s = 12 / gcd(12, l - 1).
  atkin       ///< A function with a small pole that the Fricke involution fixes; see docs/counting.md.
};

/// "classical", "canonical" or "atkin".
std::string_view name(ModularFunction function);

/// Element [i][k] is the coefficient of X^i J^k. There are l + 2 rows, all of one length.
using ModularPolynomial = std::vector<std::vector<mpz_class>>;

/// The modular polynomial of a prime level l: from the library's table, from the cache folder, or computed
/// and then cached. Throws invalid_argument when l is no prime or has no such function, and gave_up when
/// l times the degree in J is above 50000.
ModularPolynomial modular_polynomial(unsigned level, ModularFunction function = ModularFunction::classical,
                                     const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
