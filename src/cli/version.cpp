#include <hasse/version.hpp>

#include "cli/command.hpp"

namespace hasse::cli {
namespace {

Status show_version(const Call& call) {
  call.print(Json::object({{"version", version()}, {"backend", backend_name()}}),
             fmt::format("hasse {} ({} back end)\n", version(), backend_name()));
  return Status::done;
}

const Registration version_command({
    .name = "version",
    .summary = "Show the version and the back end in use",
    .example = "hasse version --json",
    .run = show_version,
});

}  // namespace
}  // namespace hasse::cli
