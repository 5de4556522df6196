// From paths to reports.
#include <algorithm>
#include <filesystem>

#include "base/fail.hpp"
#include "base/naming.hpp"
#include "base/parallel.hpp"
#include "kat/acvp/files.hpp"
#include "kat/session.hpp"

namespace hasse::kat {
namespace {

namespace fs = std::filesystem;

/// In order of their paths, without hidden files and folders.
std::vector<std::string> files_below(const std::string& folder) {
  std::vector<std::string> files;
  try {
    for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::end(entry); ++entry) {
      if (entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file()) {
        files.push_back(entry->path().string());
      }
    }
  } catch (const fs::filesystem_error& error) {
    fail(ErrorCode::io, "cannot list {}: {}", folder, error.code().message());
  }
  std::ranges::sort(files);
  return files;
}

/// work(). A file that was only found in a folder does not end the run with its error, but reports it.
FileReport guarded(const Session& session, const std::string& path, bool named,
                   const std::function<FileReport()>& work) {
  try {
    return work();
  } catch (const Error& error) {
    if (named || error.code() == ErrorCode::cancelled) {
      throw;
    }
    const bool packed = std::string_view(error.what()).find("unpack it first") != std::string_view::npos;
    return session.unrun(path, "unreadable", packed ? Verdict::skipped : Verdict::failed, error.what());
  }
}

class Run {
 public:
  Run(const Options& options, const Control& control) : session_(options, control) {}

  void add(const std::string& path, bool named) {
    report_.files.push_back(guarded(session_, path, named, [&] { return run_file(path, named); }));
  }

  Report finish() {
    for (const acvp::Files& set : acvp::gather(waiting_)) {
      const acvp::File& main = *set.main;
      report_.files[main.place] = guarded(session_, main.path, main.named, [&] { return run_set(set); });
    }
    std::erase_if(report_.files, [](const FileReport& file) { return file.path.empty(); });
    return std::move(report_);
  }

 private:
  /// An ACVP file waits for the others of its vector set, and an empty report keeps its place.
  FileReport run_file(const std::string& path, bool named) {
    Document document = read_document(path);
    if (acvp::root_of(document) != nullptr) {
      waiting_.push_back(acvp::describe(path, named, report_.files.size(), std::move(document)));
      return {};
    }
    const Format* format = format_of(document);
    if (format == nullptr && named && !acvp::is_registration(document)) {
      fail(ErrorCode::invalid_encoding, "{}: the content is {}not in a known format of test vectors", path,
           encoding::trim(document.text()).empty() ? "empty, and so " : "");
    }
    return format == nullptr ? FileReport{path}
                             : session_.run(path, format->name,
                                            base::naming(path, [&] { return format->cases(document); }));
  }

  FileReport run_set(const acvp::Files& set) {
    const std::string& path = set.main->path;
    const auto main = set.main->read();
    const auto results = set.results != nullptr ? set.results->read() : nullptr;
    return session_.run(path, "ACVP", base::naming(path, [&] {
                          return acvp::known_cases(*acvp::root_of(*main), set.main->role,
                                                   results ? acvp::root_of(*results) : nullptr);
                        }));
  }

  Session session_;
  Report report_;
  std::deque<acvp::File> waiting_;
};

}  // namespace

Report run(const std::vector<std::string>& paths, const Options& options, const Control& control) {
  Run run(options, control);
  for (const std::string& path : paths) {
    std::error_code absent;
    const bool folder = fs::is_directory(path, absent);
    for (const std::string& file : folder ? files_below(path) : std::vector{path}) {
      base::check_stop(control);
      run.add(file, !folder);
    }
  }
  return run.finish();
}

}  // namespace hasse::kat
