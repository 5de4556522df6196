#pragma once

#include <hasse/control.hpp>

#include <string>
#include <vector>

namespace hasse::kat {

enum class Verdict { passed, failed, skipped };

struct Outcome {
  std::string where;
  Verdict verdict = Verdict::passed;
  std::string message;           ///< Why it failed or was skipped.
  std::string expected, actual;  ///< Both empty unless an answer was wrong.
  double seconds = 0;
};

struct FileReport {
  std::string path;
  std::string format;  ///< Empty for a file that was found in a folder and holds no vectors.
  std::vector<Outcome> outcomes;
};

/// Runs these files, and those in these folders, each on all threads. A named file that cannot be read or
/// recognised is an error; one that was found in a folder is a failure if damaged, and otherwise passed over.
std::vector<FileReport> run(const std::vector<std::string>& paths, bool slow_cases, const Control& control);

/// The vectors that were installed with this program, or those of its source tree.
std::string installed_vectors();

}  // namespace hasse::kat
