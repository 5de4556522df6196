#include "kat/acvp/files.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/fail.hpp"
#include "base/naming.hpp"
#include "kat/acvp/suite.hpp"

namespace hasse::kat::acvp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view results_name = "expectedResults.json";

bool is_regular(const fs::path& path) {
  std::error_code absent;
  return path != "-" && fs::is_regular_file(path, absent);
}

bool same_set(const File& x, const File& y) {
  return x.id == y.id && (x.name == y.name || x.name.empty() || y.name.empty());
}

bool together(const File& x, const File& y) {
  return same_set(x, y) && fs::path(x.path).parent_path() == fs::path(y.path).parent_path();
}

/// How well some results suit a prompt or a projection: 0 for not at all.
int fitness(const File& main, const File& results) {
  if (results.role != Role::results || !same_set(main, results)) {
    return 0;
  }
  if (together(main, results) && fs::path(results.path).filename() == results_name) {
    return 3;
  }
  return main.role != Role::prompt ? 0 : together(main, results) ? 2 : main.named && results.named ? 1 : 0;
}

const File* results_beside(const File& prompt, std::deque<File>& files) {
  const std::string path = fs::path(prompt.path).replace_filename(results_name);
  if (!prompt.named || prompt.kept || !is_regular(path)) {
    return nullptr;
  }
  Document document = read_document(path);
  if (root_of(document) == nullptr) {
    return nullptr;
  }
  const File& results = files.emplace_back(describe(path, true, prompt.place, std::move(document)));
  return fitness(prompt, results) > 0 ? &results : nullptr;
}

}  // namespace

const Json* root_of(const Document& document) {
  const Json* root = test_group_root(document);
  return root != nullptr && root->find("vsId") != nullptr ? root : nullptr;
}

bool is_registration(const Document& document) {
  return document.json && document.json->find("vsId") != nullptr &&
         document.json->find("algorithm") != nullptr;
}

Role role_of(const Json& root) {
  const Suite* suite = suite_of(root);
  bool questions = false;
  bool answers = false;
  for (const Json& group : root.at("testGroups").items()) {
    const Vector whole(group);
    questions |= whole.has("testType") || whole.has("curve") || whole.has("domainParameterGenerationMode");
    const bool states_values = suite != nullptr && whole.text("testType", "") != "VAL";
    for (const Json& member : group.at("tests").items()) {
      const auto has = [test = Vector{&member, &group}](std::string_view name) { return test.has(name); };
      answers |= has("testPassed") || (states_values && std::ranges::any_of(suite->answers, has));
    }
  }
  return !questions ? Role::results : answers ? Role::projection : Role::prompt;
}

std::shared_ptr<const Document> File::read() const {
  auto document = kept ? kept : std::make_shared<const Document>(read_document(path));
  if (root_of(*document) == nullptr) {
    fail(ErrorCode::io, "{}: the file changed during the run", path);
  }
  return document;
}

File describe(const std::string& path, bool named, std::size_t place, Document document) {
  return base::naming(path, [&] {
    const Json& root = *root_of(document);
    File file{path,
              named,
              place,
              role_of(root),
              root.at("vsId").integer().get_str(),
              encoding::lower_case(name_of(root))};
    // The members of an algorithm that we lack do not show what its file is.
    if (suite_of(root) == nullptr && file.role != Role::results) {
      file.role = fs::path(path).filename() == "prompt.json" ? Role::prompt : Role::projection;
    }
    if (!is_regular(path)) {
      file.kept = std::make_shared<const Document>(std::move(document));
    }
    return file;
  });
}

std::vector<Files> gather(std::deque<File>& files) {
  const std::size_t given = files.size();
  const auto beside = [&](const File& file, Role role) {
    return std::ranges::any_of(
        files, [&](const File& other) { return other.role == role && together(file, other); });
  };
  std::vector<Files> sets;
  std::set<const File*> used;
  for (std::size_t i = 0; i < given; ++i) {
    const File& main = files[i];
    if (main.role == Role::results || (main.role == Role::prompt && beside(main, Role::projection))) {
      continue;
    }
    const auto suits = [&](const File& results) {
      return used.contains(&results) ? 0 : fitness(main, results);
    };
    const File* results = &*std::ranges::max_element(files, {}, suits);
    if (suits(*results) == 0) {
      results = main.role == Role::prompt ? results_beside(main, files) : nullptr;
    }
    used.insert(results);
    sets.push_back({&main, results});
  }
  for (std::size_t i = 0; i < given; ++i) {
    const File& file = files[i];
    if (file.role == Role::results && !used.contains(&file) && !beside(file, Role::projection) &&
        !beside(file, Role::prompt)) {
      sets.push_back({&file, nullptr});
    }
  }
  return sets;
}

}  // namespace hasse::kat::acvp
