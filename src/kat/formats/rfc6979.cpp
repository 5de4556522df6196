// Appendix A.2 of RFC 6979 in JSON: a key for each curve, with its cases.
#include "base/fail.hpp"
#include "kat/format.hpp"
#include "kat/formats/questions.hpp"

namespace hasse::kat {
namespace {

void check_rfc6979(const Vector& test, const Subject& subject) {
  const std::string_view name = test.text("curve");
  const Curve curve = curve_named(name.starts_with("NIST ") ? name.substr(5) : name);
  const std::string& message = test.text("message");
  expect_signing(subject, curve, {test.number("Ux"), test.number("Uy"), test.number("private")},
                 {test.text("hash"), {message.begin(), message.end()}}, {test.number("r"), test.number("s")},
                 Nonce::rfc6979, test.number("k"));
}

bool is_rfc6979(const Document& document) {
  return is_array_with(document, "Ux") && is_array_with(document, "cases");
}

std::vector<Case> rfc6979_cases(const Document& document) {
  std::vector<Case> all;
  for (const Json& group : document.json->items()) {
    std::size_t number = 0;
    for (const Json& test : group.at("cases").items()) {
      all.push_back({fmt::format("{} case {}", encoding::quoted(group.at("curve").string()), ++number),
                     [&test, &group](const Subject& subject) {
                       check_rfc6979({&test, &group}, subject);
                     }});
    }
  }
  return all;
}

}  // namespace

Formats rfc6979_formats() { return {{"RFC 6979", is_rfc6979, rfc6979_cases}}; }

}  // namespace hasse::kat
