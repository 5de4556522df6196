// The three uses of a vector set: testing a subject on its known answers, answering it, and grading a
// response.
#include <algorithm>
#include <map>
#include <mutex>

#include "base/fail.hpp"
#include "base/naming.hpp"
#include "kat/acvp/files.hpp"
#include "kat/acvp/suite.hpp"
#include "kat/session.hpp"

namespace hasse::kat {
namespace acvp {
namespace {

/// A test and its group in one file. Both are null where the file lacks that test.
struct Entry {
  const Json* test = nullptr;
  const Json* group = nullptr;
};

/// The tests of a file, which may be absent.
class Tests {
 public:
  explicit Tests(const Json* root) {
    static const Json none = Json::array();
    for (const Json& group : (root != nullptr ? root->at("testGroups") : none).items()) {
      for (const Json& test : group.at("tests").items()) {
        const std::uint64_t id = test.at("tcId").count();
        in_order_.emplace_back(id, Entry{&test, &group});
        if (!by_id_.emplace(id, in_order_.back().second).second) {
          fail(ErrorCode::invalid_encoding, "tcId {} appears twice", id);
        }
      }
    }
  }

  [[nodiscard]] const std::vector<std::pair<std::uint64_t, Entry>>& in_order() const { return in_order_; }
  [[nodiscard]] Entry operator[](std::uint64_t id) const {
    return by_id_.contains(id) ? by_id_.at(id) : Entry();
  }

 private:
  std::vector<std::pair<std::uint64_t, Entry>> in_order_;
  std::map<std::uint64_t, Entry> by_id_;
};

using Check = std::function<void(const Suite& suite, const Subject& subject)>;

/// A case that is skipped unless the suite has the test.
Case make_case(const Json& root, std::uint64_t id, Entry entry, const Check& check) {
  return {fmt::format("tcId {}", id), [&root, entry, check](const Subject& subject) {
            const Suite* suite = suite_of(root);
            if (suite == nullptr) {
              skip(encoding::quoted(name_of(root)) + " is not supported");
            }
            suite->screen({entry.test, entry.group});
            check(*suite, subject);
          }};
}

bool wants_verdict(const Suite& suite, const Vector& test) {
  return suite.verdict != nullptr && (suite.respond == nullptr || test.text("testType", "") != "AFT");
}

bool verdict_of(const Suite& suite, const Vector& test, const Subject& subject) {
  try {
    return suite.verdict(test, subject);
  } catch (const Mismatch&) {
    return false;
  } catch (const Error& error) {
    if (!is_refusal(error)) {
      throw;
    }
    return false;
  }
}

/// Where a projection and the expected results both state a value, it must be the same.
void expect_agreement(Entry projection, Entry results) {
  const Vector stated{projection.test, projection.group};
  for (const Json* part : {results.test, results.group}) {
    for (const Json& member : part->members()) {
      if (const Json* twin = stated.find(member.key()); twin != nullptr && member.key() != "tests") {
        expect_text(member.key() + " in the expected results", encoding::lower_case(one_line(*twin)),
                    encoding::lower_case(one_line(member)));
      }
    }
  }
}

void check_known(const Suite& suite, const Vector& test, const Subject& subject) {
  if (wants_verdict(suite, test)) {
    const bool valid = test.has("testType") ? test.flag("testPassed") : test.flag("testPassed", true);
    return expect_outcome(valid, [&] { expect_verdict(true, [&] { return suite.verdict(test, subject); }); });
  }
  // Without the secrets, the stated answer may be beyond checking. The subject's own never is.
  if_supported([&] { suite.grade(test, test, subject.library()); });
  const Json signer = suite.signer != nullptr ? suite.signer(test, subject) : Json::object();
  const Json response = suite.respond({signer, test}, subject);
  suite.grade(test, {&response, &signer}, subject.library());
}

/// One file of `answer` or `grade`.
struct Input {
  explicit Input(const std::string& path)
      : document(read_document(path)), root(root_of(document)), tests(nullptr) {
    base::naming(path, [&] {
      if (root == nullptr) {
        fail(ErrorCode::invalid_encoding, "the content is not ACVP's JSON, which has vsId and testGroups");
      }
      tests = Tests(root);
      role = role_of(*root);
    });
  }
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  Document document;
  const Json* root;
  Tests tests;
  Role role{};
};

void require_questions(const Input& input, const std::string& path) {
  if (input.role == Role::results) {
    fail(ErrorCode::invalid_encoding, "{}: the file has no questions, so it is not a prompt", path);
  }
}

void require_answers_to(const Input& prompt, const Input& input, const std::string& path) {
  const auto identity = [](const Json& root, bool with_name) {
    return fmt::format("vsId {}{}", root.at("vsId").integer().get_str(),
                       with_name ? " of " + encoding::quoted(name_of(root)) : "");
  };
  const bool with_name = !name_of(*input.root).empty();
  if (encoding::lower_case(identity(*input.root, with_name)) !=
      encoding::lower_case(identity(*prompt.root, with_name))) {
    fail(ErrorCode::invalid_encoding, "{}: the file is for {}, but the prompt for {}", path,
         identity(*input.root, with_name), identity(*prompt.root, with_name));
  }
  if (input.role == Role::prompt && suite_of(*prompt.root) != nullptr) {
    fail(ErrorCode::invalid_encoding, "{}: the file is a prompt, and has no answers", path);
  }
}

/// The response to a prompt, as its cases make it on any thread.
class Responder {
 public:
  void respond(const Suite& suite, Entry entry, const Subject& subject) {
    const Vector test{entry.test, entry.group};
    Json response = members_of(test, {"tcId"});
    if (wants_verdict(suite, test)) {
      response.set("testPassed", verdict_of(suite, test, subject));
    } else {
      add(response, suite.respond({signer(suite, *entry.group, subject), test}, subject), suite);
    }
    const std::scoped_lock lock(mutex_);
    responses_[entry.test] = std::move(response);
  }

  [[nodiscard]] Json file(const Input& prompt) const {
    Json groups = Json::array();
    for (const Json& group : prompt.root->at("testGroups").items()) {
      Json tests = Json::array();
      for (const Json& test : group.at("tests").items()) {
        if (responses_.contains(&test)) {
          tests.push(responses_.at(&test));
        }
      }
      Json answered = members_of(group, {"tgId", "conformance"});
      if (signers_.contains(&group)) {
        add(answered, signers_.at(&group), *suite_of(*prompt.root));
      }
      if (!tests.items().empty()) {
        groups.push(answered.set("tests", tests));
      }
    }
    Json root = members_of(*prompt.root, {"vsId", "algorithm", "mode", "revision", "isSample"});
    root.set("testGroups", groups);
    const Json& whole = *prompt.document.json;
    return whole.kind() == Json::Kind::array && whole.items().size() > 1 ? Json::array({whole.at(0), root})
                                                                         : root;
  }

 private:
  static void add(Json& object, const Json& members, const Suite& suite) {
    for (const Json& member : members.members()) {
      if (std::ranges::count(suite.withheld, member.key()) == 0) {
        object.set(member.key(), member);
      }
    }
  }

  Json signer(const Suite& suite, const Json& group, const Subject& subject) {
    const std::scoped_lock lock(mutex_);
    if (!signers_.contains(&group)) {
      signers_.emplace(&group, suite.signer != nullptr ? suite.signer(group, subject) : Json::object());
    }
    return signers_.at(&group);
  }

  std::mutex mutex_;
  std::map<const Json*, Json> signers_, responses_;
};

void grade_test(const Suite& suite, Entry asked, Entry given, Entry expected, const Subject& library) {
  if (given.test == nullptr) {
    throw Breakdown{"the response lacks this test"};
  }
  const Vector test{asked.test, asked.group, expected.test, expected.group};
  const Vector response{given.test, given.group};
  expect_member({"tgId", Member::integers}, test, response);
  if (!wants_verdict(suite, test)) {
    return suite.grade(test, response, library);
  }
  const bool valid = test.has("testPassed") ? test.flag("testPassed") : verdict_of(suite, test, library);
  expect_text("testPassed", one_line(valid), one_line(response.flag("testPassed")));
}

}  // namespace

std::vector<Case> known_cases(const Json& main, Role role, const Json* results) {
  const Tests asked(&main);
  const Tests answered(results);
  std::vector<Case> cases;
  for (const auto& [id, entry] : asked.in_order()) {
    if (role == Role::results) {
      cases.push_back({fmt::format("tcId {}", id),
                       [](const Subject&) { skip("the prompt for these results is missing"); }});
      continue;
    }
    const auto check = [=, entry = entry, answer = answered[id]](const Suite& suite, const Subject& subject) {
      if (role == Role::prompt && results == nullptr) {
        skip("the expected results of this prompt are missing");
      }
      if (results != nullptr && answer.test == nullptr) {
        throw Breakdown{"the expected results lack this test"};
      }
      if (role == Role::projection && results != nullptr) {
        expect_agreement(entry, answer);
      }
      check_known(suite, {entry.test, entry.group, answer.test, answer.group}, subject);
    };
    cases.push_back(make_case(main, id, entry, check));
  }
  return cases;
}

}  // namespace acvp

Response answer(const std::string& prompt_path, const Options& options, const Control& control) {
  using namespace acvp;
  const Input prompt(prompt_path);
  require_questions(prompt, prompt_path);
  Responder responder;
  std::vector<Case> cases;
  for (const auto& [id, entry] : prompt.tests.in_order()) {
    cases.push_back(make_case(*prompt.root, id, entry,
                              [&responder, entry = entry](const Suite& suite, const Subject& subject) {
                                responder.respond(suite, entry, subject);
                              }));
  }
  FileReport report = Session(options, control).run(prompt_path, "ACVP", cases);
  return {responder.file(prompt).dump(), {{std::move(report)}}};
}

Report grade(const std::string& prompt_path, const std::string& response_path,
             const std::string& expected_path, const Options& options, const Control& control) {
  using namespace acvp;
  if (options.implementation != nullptr) {
    fail(ErrorCode::invalid_argument, "the library grades a response, and no other implementation can");
  }
  const Input prompt(prompt_path);
  require_questions(prompt, prompt_path);
  const Input response(response_path);
  require_answers_to(prompt, response, response_path);
  std::optional<Input> expected;
  if (!expected_path.empty()) {
    require_answers_to(prompt, expected.emplace(expected_path), expected_path);
  }
  std::vector<Case> cases;
  for (const auto& [id, entry] : prompt.tests.in_order()) {
    const auto check =
        [asked = entry, given = response.tests[id], right = expected ? expected->tests[id] : Entry()](
            const Suite& suite, const Subject& library) { grade_test(suite, asked, given, right, library); };
    cases.push_back(make_case(*prompt.root, id, entry, check));
  }
  for (const auto& [id, entry] : response.tests.in_order()) {
    if (prompt.tests[id].test == nullptr) {
      cases.push_back({fmt::format("tcId {}", id),
                       [](const Subject&) { throw Breakdown{"the prompt has no such test"}; }});
    }
  }
  return {{Session(options, control).run(response_path, "ACVP", cases)}};
}

}  // namespace hasse::kat
