#pragma once

#include <string_view>
#include <vector>

#include "cli/call.hpp"

namespace hasse::cli {

enum class Occurs { optional, required, any_number, one_or_more };

struct Option {
  std::string_view name;  ///< "--key" for an option; "FILE" for a positional argument.
  std::string_view
      value;  ///< What the help calls an option's value. Empty for a flag or a positional argument.
  std::string_view help;
  Occurs occurs = Occurs::optional;
};

/// Every command also takes --json, -o, --force, --threads and --timeout.
struct Command {
  std::string_view name;  ///< One or two words, such as "curve gen".
  std::string_view summary;
  std::string_view example;
  std::vector<Option> options;
  Status (*run)(const Call& call);
};

inline constexpr Option allow_weak_option{"--allow-weak", "", "Admit a toy or weak curve"};

/// A constant of this type in any file adds its command to the program.
struct Registration {
  explicit Registration(Command command);
};

}  // namespace hasse::cli
