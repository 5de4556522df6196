// HASSE_BACKEND=NAME test_leak memcheck|trace|residue|timing [--slow|--all] [WORD]...
// Runs one check on its planted leaks, and then on the operations that have one of the words in their name.
// "trace --all" on ifma also checks that no kernel was left out.
//
// test_leak flow
// Reads the ifma code, on any processor.
#include <hasse/error.hpp>
#include <hasse/version.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <stdexcept>

#include "leak/harness/check.hpp"
#include "leak/harness/ifma_code.hpp"

namespace hasse::leak {

std::vector<Subject>& subjects() {
  static std::vector<Subject> all;
  return all;
}

Operation::Operation(std::string name, std::function<Work(Secrets&)> prepare, bool slow) {
  subjects().push_back({std::move(name), std::move(prepare), slow});
}

namespace {

constexpr int skipped = 77;  // The status that tests/CMakeLists.txt gives CTest as a skip.

std::vector<Subject> choose(std::span<char*> words) {
  const std::string_view speed = !words.empty() && words[0][0] == '-' ? words[0] : "";
  words = words.subspan(speed.empty() ? 0 : 1);
  std::vector<Subject> chosen = subjects();
  std::erase_if(chosen, [&](const Subject& s) { return speed != "--all" && s.slow != (speed == "--slow"); });
  const auto names = [](const char* word, const Subject& s) {
    return s.name.find(word) != std::string::npos;
  };
  for (const char* word : words) {
    if (std::ranges::none_of(chosen, [&](const Subject& s) { return names(word, s); })) {
      throw std::runtime_error(std::string("no operation is called ") + word);
    }
  }
  std::erase_if(chosen, [&](const Subject& s) {
    return !words.empty() && std::ranges::none_of(words, [&](const char* word) { return names(word, s); });
  });
  if (chosen.empty()) {
    throw std::runtime_error("there is no operation to check");
  }
  return chosen;
}

/// Whether all of them leak, or none does, as expected.
bool examine_all(const Check& check, const std::vector<Subject>& all, bool planted) {
  bool expected = true;
  for (const Subject& subject : all) {
    const auto [leaks, detail] = check.examine(subject);
    const char* word = planted ? (leaks ? "caught" : "MISSED") : (leaks ? "LEAKS" : "clean");
    std::printf("%-6s %s%s: %s\n", word, planted ? "planted " : "", subject.name.c_str(), detail.c_str());
    expected = expected && leaks == planted;
  }
  return expected;
}

int run(std::span<char*> arguments) {
  if (arguments.size() == 2 && arguments[1] == std::string_view("flow")) {
    return check_flows(ifma_code()) ? EXIT_SUCCESS : EXIT_FAILURE;
  }
  const std::map<std::string_view, Check (*)()> checks{
      {"memcheck", memcheck}, {"trace", trace}, {"residue", residue}, {"timing", timing}};
  const char* wanted = std::getenv("HASSE_BACKEND");
  if (wanted == nullptr || arguments.size() < 2 || !checks.contains(arguments[1])) {
    throw std::runtime_error(
        "usage: HASSE_BACKEND=NAME test_leak memcheck|trace|residue|timing [--slow|--all] [WORD]..., or "
        "test_leak flow");
  }
  try {
    if (backend_name() != wanted) {
      throw std::runtime_error("the library chose another back end than HASSE_BACKEND");
    }
  } catch (const Error& error) {
    if (error.code() != ErrorCode::unsupported) {
      throw;
    }
    std::printf("skipped: %s\n", error.what());
    return skipped;
  }
  const std::string_view name = arguments[1];
  if (name == "memcheck") {
    enter_valgrind(arguments);
  }
  std::printf("back end: %s\n", wanted);
  const Check check = checks.at(name)();
  const bool caught = examine_all(check, check.planted, true);
  const bool clean = examine_all(check, choose(arguments.subspan(2)), false);
  if (name == "trace") {
    require_backend_was_traced();
  }
  const bool traced_all_of_ifma = name == "trace" && wanted == std::string_view("ifma") &&
                                  arguments.size() == 3 && arguments[2] == std::string_view("--all");
  const bool covered = !traced_all_of_ifma || check_coverage(ifma_code());
  return caught && clean && covered ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace
}  // namespace hasse::leak

int main(int argc, char** argv) {
  static_cast<void>(std::setvbuf(stdout, nullptr, _IOLBF, 0));
  try {
    return hasse::leak::run({argv, argv + argc});
  } catch (const std::exception& error) {
    std::printf("failed: %s\n", error.what());
    return EXIT_FAILURE;
  }
}
