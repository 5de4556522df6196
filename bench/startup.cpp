// A whole run of the command, from exec to exit.
#include <hasse/key_file.hpp>

#include <memory>

#include "row.hpp"
#include "support/process.hpp"

namespace hasse::bench {
namespace {

Sides ecdh_commands() {
  const auto folder = std::make_shared<test::TempDir>();
  const std::string key = folder->path("key.pem");
  const std::string peer = folder->path("peer.pem");
  save_key(key, PrivateKey::generate(Curve::named("P-256")));
  save_key(peer, PrivateKey::generate(Curve::named("P-256")).public_key());
  const auto timer = [folder](const std::vector<std::string>& command) {
    return [folder, command] { return wall_seconds(5, [&] { require(test::run(command).status == 0); }); };
  };
  return {timer({HASSE_COMMAND, "ecdh", "--key", key, "--peer", peer}),
          timer({"openssl", "pkeyutl", "-derive", "-inkey", key, "-peerkey", peer})};
}

const Registration row({"startup/ecdh", "openssl pkeyutl", Ratio::cost, 1, 1, 21, ecdh_commands});

}  // namespace
}  // namespace hasse::bench
