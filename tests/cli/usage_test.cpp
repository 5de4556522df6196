#include <hasse/version.hpp>

#include "support/test.hpp"

namespace hasse::test {

TEST_CASE("version names the back end in use", "[backend]") {
  const Json result = hasse_json({"version"});
  CHECK(result.at("version").string() == version());
  const char* forced = std::getenv("HASSE_BACKEND");
  CHECK(result.at("backend").string() == (forced != nullptr ? forced : backend_name()));
}

TEST_CASE("bad usage has status 2 and names its cause") {
  check_failure(run_hasse({}), 2, "subcommand is required");
  check_failure(run_hasse({"frobnicate"}), 2, "frobnicate");
  check_failure(run_hasse({"version", "--threads", "0"}), 2, "--threads must be from 1");
  check_failure(run_hasse({"version", "--timeout", "soon"}), 2, "--timeout must be");
  check_failure(run_hasse({"version", "-o", "/no/such/folder/out"}), 2, "cannot write /no/such/folder/out");
  check_failure(run({"env", "HASSE_BACKEND=neon", command_path(), "version"}), 2, "portable, adx or ifma");
}

}  // namespace hasse::test
