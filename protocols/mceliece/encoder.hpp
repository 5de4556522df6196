#pragma once

#include <hasse/bytes.hpp>
#include <hasse/random.hpp>

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/parameter_set.hpp"

namespace hasse::mceliece {

/// FixedWeight (clause 8.4 of the specification): sets t random bits among the first n of `error`,
/// which starts as zero. Only the number of restarts shows.
void fixed_weight(Bits& error, const CodeSize& code, RandomSource& random);

/// Encode (clause 7.3): the syndrome (I | T) error. key_padding bytes after the matrix T must be readable.
Bits encode(const CodeSize& code, const std::uint8_t* matrix, const Bits& error);

}  // namespace hasse::mceliece
