#include "cli/command.hpp"

#include <algorithm>

namespace hasse::cli {
namespace {

std::vector<Command>& registered() {
  static std::vector<Command> all;
  return all;
}

}  // namespace

Registration::Registration(Command command) {
  const auto place = std::ranges::upper_bound(registered(), command.name, {}, &Command::name);
  registered().insert(place, std::move(command));
}

const std::vector<Command>& commands() { return registered(); }

}  // namespace hasse::cli
