#pragma once

#include <string_view>

#pragma GCC visibility push(default)
namespace hasse {

[[nodiscard]] std::string_view version() noexcept;

/// "portable", "adx" or "ifma": the fastest that the processor has, unless HASSE_BACKEND names another.
/// Throws when that variable names one that is unknown or that the processor lacks.
[[nodiscard]] std::string_view backend_name();

}  // namespace hasse
#pragma GCC visibility pop
