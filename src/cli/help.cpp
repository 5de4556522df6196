// The table of commands as a list, a manual page, or a completion script.
#include <hasse/version.hpp>

#include <map>
#include <set>

#include "cli/command.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

struct Job {
  std::string_view title;
  std::vector<std::string_view> starts;  ///< Of its commands' names, with the main ones first.
};

std::string overview() {
  const std::vector<Job> jobs{
      {"Make a curve, and judge one", {"curve gen", "curve verify", "curve audit", "curve "}},
      {"Keys", {"key gen", "key pub", "key "}},
      {"Sign, encrypt and agree",
       {"sign", "verify", "encrypt", "decrypt", "ecdh", "kem encap", "kem ", "hpke seal", "hpke "}},
      {"Add under encryption, and tally ballots",
       {"elgamal encrypt", "elgamal add", "elgamal decrypt", "elgamal check", "elgamal tally",
        "elgamal split", "elgamal announce", "elgamal deal", "elgamal join", "elgamal partial",
        "elgamal combine", "elgamal "}},
      {"Test an implementation", {"kat"}},
      {"Study curves and numbers", {"math prove", "math check", "math factor", "math "}},
      {"Error-correcting codes", {"code make", "code encode", "code decode", "code info", "code "}},
      {"The program", {""}}};
  std::string text = fmt::format("{}.\nEach command explains itself with --help.\n", program_summary);
  std::set<std::string_view> listed;
  for (const Job& job : jobs) {
    text += fmt::format("\n{}\n", job.title);
    for (const std::string_view start : job.starts) {
      for (const Command& command : commands()) {
        if (command.name.starts_with(start) && listed.insert(command.name).second) {
          text += fmt::format("  {:<24}{}\n", command.name, command.summary);
        }
      }
    }
  }
  return text;
}

std::string roff(std::string_view text) {
  static const std::map<char, std::string_view> escapes{
      {'-', "\\-"}, {'\\', "\\e"}, {'\'', "\\(aq"}, {'^', "\\(ha"}, {'\n', "\n\\&"}};
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += escapes.contains(c) ? escapes.at(c) : std::string_view(&c, 1);
  }
  return escaped;
}

std::string roff(std::span<const Option> options) {
  std::string text;
  for (const Option& option : options) {
    const bool required = option.occurs == Occurs::required || option.occurs == Occurs::one_or_more;
    text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}{}\n", roff(option.name), roff(option.value),
                        roff(option.help), required ? " (required)" : "");
  }
  return text;
}

std::string manual_page() {
  std::string text = fmt::format(
      ".TH HASSE 1 \"\" \"hasse {}\"\n.SH NAME\nhasse \\- {}\n.SH SYNOPSIS\n.B hasse\n.I "
      "COMMAND\n[\\fIOPTION\\fR]...\n"
      ".SH OPTIONS OF EVERY COMMAND\n{}.SH COMMANDS\n",
      version(), program_summary, roff(common_options));
  for (const Command& command : commands()) {
    text += fmt::format(".SS hasse {}\n{}.\n.PP\n.EX\n{}\n.EE\n{}", command.name, roff(command.summary),
                        roff(command.example), roff(command.options));
  }
  return text + R"(.SH EXIT STATUS
0 done; 1 the answer is no; 2 bad usage or input; 3 gave up.
.SH ENVIRONMENT
.TP
.B HASSE_BACKEND
portable, adx or ifma: the arithmetic to use instead of the fastest.
.TP
.B HASSE_CACHE
The folder for computed modular polynomials.
.TP
.B NO_COLOR
Turns colour off.
.SH SEE ALSO
The manual, in share/doc/hasse.
)";
}

std::string bash_completion() {
  std::map<std::string_view, std::set<std::string_view>> next;  // What may follow the words so far.
  for (const Command& command : commands()) {
    const std::vector<std::string_view> words = encoding::split(command.name, ' ');
    next[""].insert(words.front());
    if (words.size() > 1) {
      next[words.front()].insert(words.back());
    }
    for (const auto options :
         {std::span<const Option>(command.options), std::span<const Option>(common_options)}) {
      for (const Option& option : options) {
        if (option.name.starts_with('-')) {
          next[command.name].insert(option.name);
        }
      }
    }
    next[command.name].insert("--help");
  }
  std::string text = "_hasse() {\n  local -A next=(\n";
  for (const auto& [before, words] : next) {
    text += fmt::format("    ['hasse{}{}']='", before.empty() ? "" : " ", before);
    for (const std::string_view word : words) {
      text += fmt::format("{} ", word);
    }
    text.back() = '\'';
    text += '\n';
  }
  return text + R"(  )
  local before=hasse word=${COMP_WORDS[COMP_CWORD]} i
  for ((i = 1; i < COMP_CWORD; i++)); do
    [[ ${next[$before ${COMP_WORDS[i]}]-} ]] || break
    before+=" ${COMP_WORDS[i]}"
  done
  # Options are offered after a dash, and commands only in their place. Otherwise bash offers files.
  if [[ $word == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W "${next[$before]}" -- "$word")
  elif ((i == COMP_CWORD)); then
    mapfile -t COMPREPLY < <(compgen -W "${next[$before]}" -X '-*' -- "$word")
  fi
}
complete -o default -F _hasse hasse
)";
}

Status help(const Call& call) {
  const std::string_view format = call.choice("--format", {"text", "man", "bash"});
  std::vector<Json> list;
  for (const Command& command : commands()) {
    list.push_back(
        Json::object({{"name", command.name}, {"summary", command.summary}, {"example", command.example}}));
  }
  call.print(Json::object({{"commands", list}}), format == "man"    ? manual_page()
                                                 : format == "bash" ? bash_completion()
                                                                    : overview());
  return Status::done;
}

const Registration help_command({
    .name = "help",
    .summary = "List the commands, or write the manual page or the completion script",
    .example = "hasse help --format man | man -l -",
    .options = {{"--format", "FORMAT", "text (default), man or bash"}},
    .run = help,
});

}  // namespace
}  // namespace hasse::cli
