#pragma once

#include "crypto/group/named_curves.hpp"

namespace hasse::group {

std::span<const NamedCurve> common_curves();
std::span<const NamedCurve> legacy_curves();
/// Apart from the others, since none is a Curve. The p of a row is its modulus.
std::span<const NamedCurve> binary_curves();
std::span<const NamedCurve> gost_curves();
std::span<const NamedCurve> modern_curves();

}  // namespace hasse::group
