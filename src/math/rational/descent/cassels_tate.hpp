#pragma once

#include "math/rational/descent/covering.hpp"

namespace hasse::rational {

/// Whether the Cassels-Tate pairing of two Selmer classes is -1, given the coverings of them and of the
/// product of their numbers. `primes` are 2 and the bad ones. Nothing when a number on the way is not
/// factored.
std::optional<bool> cassels_tate(const CubicOrder& order, const Covering& first, const Covering& second,
                                 const Covering& product, const std::vector<mpz_class>& primes,
                                 const Control& control);

/// The primes that are known, with those of n. Nothing when a small budget does not factor n.
std::optional<std::vector<mpz_class>> with_primes_of(mpz_class n, std::vector<mpz_class> known,
                                                     const Control& control);

}  // namespace hasse::rational
