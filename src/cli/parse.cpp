// The one file that includes CLI11, which is slow to compile.
#include "cli/parse.hpp"

#include <CLI/CLI.hpp>
#include <hasse/version.hpp>

#include <map>

namespace hasse::cli {
namespace {

std::string group_summary(const std::string& group) {
  static const std::map<std::string, std::string> summaries{
      {"code", "Build error-correcting codes, encode and decode"},
      {"curve", "Generate, verify, audit, count and export curves"},
      {"elgamal", "Encrypt integers, and add them while encrypted"},
      {"hpke", "Seal and open single messages as RFC 9180 has them"},
      {"kem", "Encapsulate and decapsulate a secret"},
      {"key", "Make and inspect keys"},
      {"math", "Primes, class groups, isogenies, pairings and logarithms"},
  };
  return summaries.contains(group) ? summaries.at(group) : "";
}

CLI::App* add_subcommand(CLI::App& program, const Command& command) {
  CLI::App* parent = &program;
  std::string name(command.name);
  if (const std::size_t space = name.find(' '); space != std::string::npos) {
    const std::string group = name.substr(0, space);
    const auto known = program.get_subcommands([&](CLI::App* app) { return app->get_name() == group; });
    parent = known.empty() ? program.add_subcommand(group, group_summary(group))->require_subcommand(0, 1)
                           : known.front();
    name.erase(0, space + 1);
  }
  return parent->add_subcommand(name, std::string(command.summary))
      ->footer(fmt::format("Example:\n  {}", command.example));
}

void add_option(CLI::App& app, const Option& option) {
  const std::string name(option.name);
  std::string help(option.help);
  const bool positional = name.front() != '-';
  if (!positional && option.value.empty()) {
    app.add_flag(name, std::as_const(help));
    return;
  }
  CLI::Option* added = app.add_option(name)->description(help)->type_name(std::string(option.value));
  added->required(option.occurs == Occurs::required || option.occurs == Occurs::one_or_more);
  if (option.occurs >= Occurs::any_number) {
    added->take_all();
    if (positional) {
      added->expected(1, -1)->allow_extra_args();
    }
  }
}

Call call_of(const CLI::App& app) {
  std::vector<Call::Argument> arguments;
  for (const CLI::Option* option : app.get_options()) {
    for (const std::string& value : option->results()) {
      arguments.push_back({option->get_name(), value});
    }
  }
  return Call(std::move(arguments));
}

}  // namespace

std::variant<Invocation, Status> parse_command_line(int argc, const char* const* argv) {
  CLI::App program(std::string(program_summary), "hasse");
  program.set_version_flag("--version", std::string(version()));
  program.require_subcommand(0, 1);
  std::vector<CLI::App*> apps;
  for (const Command& command : commands()) {
    CLI::App* app = apps.emplace_back(add_subcommand(program, command));
    if (argc < 2 || !command.name.starts_with(argv[1])) {
      continue;  // Declaring every command's options would take longer than most commands do.
    }
    for (const Option& option : command.options) {
      add_option(*app, option);
    }
    for (const Option& option : common_options) {
      add_option(*app, option);
    }
  }
  try {
    program.parse(argc, argv);
  } catch (const CLI::Success& help) {
    program.exit(help);
    return Status::done;
  } catch (const CLI::ParseError& error) {
    fmt::print(stderr, "hasse: {}\nRun with --help for the usage.\n", error.what());
    return Status::bad_input;
  }
  for (std::size_t i = apps.size(); i-- > 0;) {  // "kat generate" comes after "kat", and both are parsed.
    if (apps[i]->parsed()) {
      return Invocation{&commands()[i], call_of(*apps[i])};
    }
  }
  fmt::print(stderr, "hasse: a subcommand is required\n\n{}", program.help());
  return Status::bad_input;
}

}  // namespace hasse::cli
