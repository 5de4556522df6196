// Running files of known answers, and answering and grading ACVP.
#include <filesystem>

#include "cli/kat/program.hpp"
#include "cli/progress_bar.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using encoding::as_bytes;

std::string installed_vectors() {
  namespace fs = std::filesystem;
  std::error_code unknown;
  const fs::path here = fs::read_symlink("/proc/self/exe", unknown).parent_path();
  // The build leaves a link to the sources' vectors beside the program.
  for (const fs::path& folder : {here / HASSE_VECTORS_FROM_PROGRAM, here / "vectors"}) {
    if (!here.empty() && fs::is_directory(folder, unknown)) {
      return fs::weakly_canonical(folder).string();
    }
  }
  fail(ErrorCode::io, "the installed vectors are not in {}: give a path",
       (here / HASSE_VECTORS_FROM_PROGRAM).lexically_normal().string());
}

/// Adds the option that runs a skipped case to the library's reason.
void add_hints(kat::Report& report) {
  for (kat::FileReport& file : report.files) {
    if (auto slow = file.skips.extract("it is slow")) {
      slow.key() += ", and runs with --long";
      file.skips.insert(std::move(slow));
    }
  }
}

Status status_of(const kat::Report& report) { return report.tally().success() ? Status::done : Status::no; }

Status print_report(const Call& call, kat::Report report) {
  add_hints(report);
  if (call.has("--junit")) {
    base::write_file(call.text("--junit"), as_bytes(report.to_junit()));
  }
  call.write(as_bytes(call.wants_json() ? report.to_json() : report.to_text()));
  return status_of(report);
}

Status run_vectors(const Call& call) {
  const bool runs = call.has("PATH") || call.has("--junit") || call.has("--iut");
  if (call.has("--write") ? runs : call.has("--count")) {
    fail(ErrorCode::invalid_argument, "--write runs no files, and --count goes only with it");
  }
  if (call.has("--write")) {
    kat::write_kem_rsp(call.text("--write"), call.has("--count") ? call.number("--count", 1, 1000) : 10,
                       call.output_path(), call.control());
    return Status::done;
  }
  const auto program = program_of(call);
  return print_report(call,
                      kat::run(call.has("PATH") ? call.texts("PATH") : std::vector{installed_vectors()},
                               {program.get(), call.has("--long"), call.has("--junit")}, call.control()));
}

/// The report goes to standard output, unless the response does.
Status answer_prompt(const Call& call) {
  const bool to_file = call.output_path() != "-";
  if (call.wants_json() && !to_file) {
    fail(ErrorCode::invalid_argument, "--json gives the report, so the response needs -o FILE");
  }
  const auto program = program_of(call);
  const auto [response, report] = kat::answer(call.text("PROMPT"), {program.get()}, call.control());
  if (report.tally().passed > 0) {
    call.write(as_bytes(response));
  }
  erase_progress_bar();
  const std::string summary = call.wants_json() ? report.to_json() : report.to_text();
  to_file ? base::write_file("-", as_bytes(summary)) : static_cast<void>(std::fputs(summary.c_str(), stderr));
  return status_of(report);
}

Status grade_response(const Call& call) {
  return print_report(call, kat::grade(call.text("PROMPT"), call.text("RESPONSE"),
                                       call.has("--expected") ? call.text("--expected") : "",
                                       {.keep_all = call.has("--junit")}, call.control()));
}

constexpr Option junit_option{"--junit", "FILE", "Also write a JUnit report", Occurs::optional, Use::output};
constexpr Option prompt_option{"PROMPT", "", "The questions, as an ACVP server sends them", Occurs::required};

const Registration run_command({
    .name = "kat",
    .summary = "Run files of known-answer tests, on hasse or on another implementation",
    .example = "hasse kat SigVer.rsp acvp/ --junit report.xml",
    .options = {{"PATH", "", "Files or folders of vectors (default: the installed ones)", Occurs::any_number},
                iut_option,
                iut_timeout_option,
                junit_option,
                {"--long", "", "Run the slow cases too"},
                {"--write", "SET", "Instead, write the NIST .rsp file of a McEliece set"},
                {"--count", "N", "The records that --write gives (default: 10)"}},
    .run = run_vectors,
});

const Registration answer_command({
    .name = "kat answer",
    .summary = "Write the response to an ACVP prompt",
    .example = "hasse kat answer prompt.json -o response.json",
    .options = {{prompt_option.name, "", prompt_option.help, Occurs::or_piped},
                iut_option,
                iut_timeout_option},
    .run = answer_prompt,
});

const Registration grade_command({
    .name = "kat grade",
    .summary = "Judge the response to an ACVP prompt",
    .example = "hasse kat grade prompt.json response.json",
    .options = {prompt_option,
                {"RESPONSE", "", "The answers", Occurs::required},
                {"--expected", "FILE", "The expected results, or the internal projection"},
                junit_option},
    .run = grade_response,
});

}  // namespace
}  // namespace hasse::cli
