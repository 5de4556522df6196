#pragma once

#include <hasse/bytes.hpp>

#include <optional>
#include <span>

#include "protocols/mceliece/kernels.hpp"
#include "protocols/mceliece/parameter_set.hpp"

namespace hasse::mceliece {

struct SystematicForm {
  Bytes public_key;         ///< The matrix T, followed by key_padding bytes.
  std::uint64_t selection;  ///< The pivot columns in the window (clause 9.2.11). Secret.
};

/// MatGen (clause 7.2 of the specification), for the support whose places in field order are `pi`.
/// Swaps entries of `pi` as it swaps columns. Only whether it fails shows.
std::optional<SystematicForm> matgen(const ParameterSet& set, const Polynomial& g,
                                     std::span<std::uint32_t> pi);

}  // namespace hasse::mceliece
