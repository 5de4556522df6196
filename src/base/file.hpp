#pragma once

#include <hasse/bytes.hpp>

#include <optional>
#include <string>

#include "base/cleanup.hpp"
#include "base/fail.hpp"
#include "base/naming.hpp"

namespace hasse::base {

/// Hears of every file that the library is about to open, on any thread, and throws to refuse it.
class FileWatcher {
 public:
  virtual ~FileWatcher() = default;
  virtual void before_reading(const std::string& path) = 0;
  virtual void before_writing(const std::string& path) = 0;
};

/// Sets the one watcher of the process, or none. Only the command has one, set while no other thread runs.
void watch_files(FileWatcher* new_watcher);

/// Reads a file, or standard input for "-", with no buffer of its own.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Fills `out` unless the file ends first, and returns how many bytes it read.
  std::size_t read(std::span<std::uint8_t> out);

 private:
  std::string path_;
  int descriptor_ = -1;
};

inline constexpr std::size_t max_file_size = std::size_t{512} << 20;

/// How large a file of one kind may be.
struct FileLimit {
  std::size_t size;
  std::string_view kind;  ///< For the message.
};
inline constexpr FileLimit any_file{max_file_size, "a file that is read whole"};
inline constexpr FileLimit curve_file_limit{128 << 20, "a curve or a proof"};
inline constexpr FileLimit key_file_limit{32 << 20, "a key, a password or a signature"};

/// The whole file. Throws invalid_argument when it passes the limit.
SecretBytes read_file(const std::string& path, FileLimit limit = any_file);

/// parse(content), with the path put before the message of any Error.
template <class Parse>
auto parse_file(const std::string& path, const Parse& parse, FileLimit limit = any_file) {
  const SecretBytes content = read_file(path, limit);
  return naming(path, [&] { return parse(ByteView(content)); });
}

enum class FileMode {
  replace,         ///< Ordinary permissions.
  secret,          ///< Mode 0600, and an existing file is an error.
  replace_secret,  ///< Mode 0600.
  cache,           ///< As `replace`, for a file of the library's own, of which the watcher does not hear.
};

/// Writes a file that appears whole at commit() or not at all. "-" (standard output), open descriptors
/// (/dev/fd/3), pipes and devices receive the bytes as they are written.
class OutputFile {
 public:
  OutputFile(const std::string& path, FileMode mode);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(ByteView bytes);
  void commit();

 private:
  void take_place();

  std::string path_;
  std::string target_;     ///< path_ with links followed. Empty for a stream.
  std::string temporary_;  ///< The name that the data has, if it has one, before it becomes the target.
  bool named_ = false;
  FileMode mode_;
  int descriptor_ = -1;
  std::optional<Cleanup> cleanup_;
};

void write_file(const std::string& path, ByteView content, FileMode mode = FileMode::replace);

}  // namespace hasse::base
