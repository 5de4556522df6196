#pragma once

// Other programs and scratch files, for tests and benchmarks.

#include <string>
#include <string_view>
#include <vector>

namespace hasse::test {

struct Run {
  int status;  ///< The exit status, or 128 plus the signal.
  std::string out;
  std::string err;
};

/// Runs a program from PATH, with no shell. Start with "env", "NAME=value" to set a variable.
Run run(const std::vector<std::string>& arguments, std::string_view input = "");

/// Runs a PARI/GP script on one thread and returns the lines that it printed. Any GP error throws.
std::vector<std::string> gp(std::string_view script);

std::string read_text(const std::string& path);
bool exists(const std::string& path);

/// A fresh folder, removed with its content.
class TempDir {
 public:
  TempDir();
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  [[nodiscard]] std::string path(std::string_view name = "") const;
  /// Makes a file and returns its path.
  std::string write(std::string_view name, std::string_view content) const;

 private:
  std::string folder_;
};

}  // namespace hasse::test
