#pragma once

// Runs of one operation that differ in nothing but their secrets.

#include <cstdint>

#include "leak/harness/check.hpp"

namespace hasse::leak {

inline constexpr unsigned variant_count = 3;

/// Zeroed memory that forked processes share. Only the pages that are used cost anything.
void* map_shared(std::size_t size);

template <class T>
T& shared_object() {
  return *static_cast<T*>(map_shared(sizeof(T)));
}

/// Calls `watch` on the work of each variant in turn. Each runs in a fork of this process, so all see the
/// same addresses, and after a first run that has built the library's tables.
void for_each_variant(const Subject& subject, const std::function<void(unsigned variant, Work& work)>& watch);

/// "file+0xoffset", for addr2line.
std::string locate(std::uintptr_t code);

}  // namespace hasse::leak
