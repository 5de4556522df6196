// HPKE's vectors as the CFRG publishes them: an array of cases of the kind "hpke".
#include "base/fail.hpp"
#include "kat/format.hpp"

namespace hasse::kat {
namespace {

std::vector<Case> rfc9180_cases(const Document& document) {
  std::vector<Case> all;
  for (const Json& test : document.json->items()) {
    all.push_back({fmt::format("case {}", all.size() + 1),
                   [&test](const Subject& subject) { kind_named("hpke").judge(test, subject); }});
  }
  return all;
}

}  // namespace

Formats rfc9180_formats() {
  return {{"RFC 9180", [](const Document& file) { return is_array_with(file, "kem_id"); }, rfc9180_cases}};
}

}  // namespace hasse::kat
