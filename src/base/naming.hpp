#pragma once

#include <string_view>

#include "base/fail.hpp"

namespace hasse::base {

/// work(), with the name of an option or a file put before the message of any Error.
template <class Work>
auto naming(std::string_view name, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    fail(error.code(), "{}: {}", name, error.what());
  }
}

}  // namespace hasse::base
