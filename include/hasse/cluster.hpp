#pragma once

#include <optional>
#include <string>
#include <string_view>

#pragma GCC visibility push(default)
namespace hasse {

/// Processes that share a search, numbered from 0. The command makes one from MPI; any transport that keeps
/// each sender's messages whole and in order will do. Calls come from any thread, but from one at a time.
class Cluster {
 public:
  struct Message {
    unsigned sender;
    std::string text;
  };

  virtual ~Cluster() = default;

  [[nodiscard]] virtual unsigned rank() const = 0;
  [[nodiscard]] virtual unsigned size() const = 0;
  /// Does not wait for the receiver.
  virtual void send(unsigned receiver, std::string_view text) = 0;
  /// The next message for this process, or nothing at once.
  [[nodiscard]] virtual std::optional<Message> receive() = 0;
};

}  // namespace hasse
#pragma GCC visibility pop
