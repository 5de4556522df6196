#pragma once

#include <hasse/control.hpp>

#include <string>
#include <string_view>

namespace hasse::kat {

/// Writes the first `count` known answers of a Classic McEliece set, in NIST's .rsp format.
void write_kem_rsp(std::string_view set, std::size_t count, const std::string& path, const Control& control);

}  // namespace hasse::kat
