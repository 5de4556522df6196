// Our own format: groups of cases, each of a kind.
#include "base/fail.hpp"
#include "kat/format.hpp"

namespace hasse::kat {
namespace {

bool is_own(const Document& document) {
  const Json* format = document.json ? document.json->find("format") : nullptr;
  return format != nullptr && format->kind() == Json::Kind::string &&
         format->string().starts_with("hasse-kat/");
}

void check_own(const Vector& test, const Subject& subject) {
  const Kind& kind = kind_named(test.text("kind"));
  kind.judge != nullptr ? kind.judge(test, subject) : expect_answers(kind.name, test, subject);
}

}  // namespace

std::vector<Case> own_cases(const Json& file) {
  if (const std::string& format = file.at("format").string(); format != own_format) {
    fail(ErrorCode::unsupported, "the format is {}, but this version reads '{}'", encoding::quoted(format),
         own_format);
  }
  std::vector<Case> all;
  std::size_t group_number = 0;
  for (const Json& group : file.at("groups").items()) {
    ++group_number;
    std::size_t case_number = 0;
    for (const Json& test : group.at("cases").items()) {
      const Json* comment = test.find("comment");
      all.push_back({fmt::format("group {} case {}{}", group_number, ++case_number,
                                 comment != nullptr ? " " + encoding::quoted(comment->string()) : ""),
                     [&test, &group](const Subject& subject) {
                       check_own({&test, &group}, subject);
                     },
                     Vector{&test, &group}.flag("slow", false)});
    }
  }
  return all;
}

Formats own_formats() {
  return {{own_format, is_own, [](const Document& file) { return own_cases(*file.json); }}};
}

}  // namespace hasse::kat
