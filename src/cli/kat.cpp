#include "cli/command.hpp"
#include "encoding/text.hpp"
#include "kat/kem_rsp.hpp"
#include "kat/report.hpp"

namespace hasse::cli {
namespace {

Status run_vectors(const Call& call) {
  if (call.has("--write")) {
    kat::write_kem_rsp(call.text("--write"), call.has("--count") ? call.number("--count", 1, 1000) : 10,
                       call.output_path(), call.control());
    return Status::done;
  }
  const std::vector<kat::FileReport> files =
      kat::run(call.has("PATH") ? call.texts("PATH") : std::vector{kat::installed_vectors()},
               call.has("--long"), call.control());
  if (call.has("--junit")) {
    encoding::write_file(call.text("--junit"), encoding::as_bytes(kat::to_junit(files)));
  }
  call.print(kat::to_json(files), kat::to_text(files));
  return kat::tally(files).success() ? Status::done : Status::no;
}

const Registration registration({
    .name = "kat",
    .summary = "Run files of known-answer tests",
    .example = "hasse kat SigVer.rsp acvp/ --junit report.xml",
    .options = {{"PATH", "", "Files or folders of vectors (default: the installed ones)", Occurs::any_number},
                {"--junit", "FILE", "Also write a JUnit report"},
                {"--long", "", "Run the slow cases too"},
                {"--write", "SET", "Instead, write the NIST .rsp file of a McEliece set"},
                {"--count", "N", "The records that --write gives (default: 10)"}},
    .run = run_vectors,
});

}  // namespace
}  // namespace hasse::cli
