#pragma once

#include <string>
#include <string_view>

#pragma GCC visibility push(default)
namespace hasse {

/// From best to worst.
enum class Verdict { pass, unverified, fail };

/// "pass", "unverified" or "fail".
[[nodiscard]] std::string_view name(Verdict verdict);

/// The outcome of one check of a curve.
struct Finding {
  std::string name;
  Verdict verdict;
  std::string detail;  ///< The figure or the reason, as a phrase.
};

}  // namespace hasse
#pragma GCC visibility pop
