#pragma once

#include <variant>

#include "cli/command.hpp"

namespace hasse::cli {

struct Invocation {
  const Command* command;
  Call call;
};

/// The command to run; or, when help or a usage error has been printed instead, the exit status.
std::variant<Invocation, Status> parse_command_line(int argc, const char* const* argv);

}  // namespace hasse::cli
