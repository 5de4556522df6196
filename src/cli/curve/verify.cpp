#include <hasse/verify.hpp>

#include "cli/command.hpp"
#include "cli/curve/findings.hpp"

namespace hasse::cli {
namespace {

Status verify_file(const Call& call) {
  const Verification result = base::parse_file(
      call.text("FILE"),
      [&](ByteView content) {
        return verify_curve(content, call.has("--recount") ? Recount::yes : Recount::no, call.control());
      },
      base::curve_file_limit);
  std::string text;
  Json checks = Json::object();
  for (const Finding& check : result.checks) {
    text += finding_line(check, 10);
    checks.set(check.name, finding_json(check));
  }
  text += result.valid ? "The certificate is valid.\n"
                       : fmt::format("The certificate is NOT valid: it fails the check '{}'.\n",
                                     result.checks.back().name);
  call.print(Json::object({{"valid", result.valid}, {"checks", checks}}), text);
  return result.valid ? Status::done : Status::no;
}

const Registration verify_command({
    .name = "curve verify",
    .summary = "Check every proof in a file from curve gen",
    .example = "hasse curve verify curve.json",
    .options =
        {
            {"FILE", "", "The curve file", Occurs::or_piped},
            {"--recount", "", "Count the points by SEA as well"},
        },
    .run = verify_file,
});

}  // namespace
}  // namespace hasse::cli
