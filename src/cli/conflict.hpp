#pragma once

#include "base/fail.hpp"
#include "cli/call.hpp"

namespace hasse::cli {

/// Throws when the option `one` is given beside any of the others.
inline void refuse_together(const Call& call, std::string_view one,
                            std::initializer_list<std::string_view> others) {
  for (const std::string_view other : others) {
    if (call.has(one) && call.has(other)) {
      fail(ErrorCode::invalid_argument, "give {} or {}, not both", one, other);
    }
  }
}

}  // namespace hasse::cli
