#include "cli/call.hpp"

#include <algorithm>

#include "base/naming.hpp"
#include "cli/file_guard.hpp"
#include "cli/progress_bar.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

std::string on_one_line(const Json& value) {
  if (value.kind() == Json::Kind::string) {
    return value.string();
  }
  if (value.kind() < Json::Kind::array) {
    return std::string(encoding::trim(value.dump()));
  }
  const bool array = value.kind() == Json::Kind::array;
  std::string text;
  for (const Json& child : array ? value.items() : value.members()) {
    text += (text.empty() ? "" : ", ") + (array ? "" : child.key() + ": ") + on_one_line(child);
  }
  return array ? "[" + text + "]" : "{" + text + "}";
}

}  // namespace

Call::Call(std::vector<Argument> arguments) : arguments_(std::move(arguments)) {}

bool Call::has(std::string_view name) const {
  return std::ranges::find(arguments_, name, &Argument::name) != arguments_.end();
}

const std::string& Call::text(std::string_view name) const {
  const auto found = std::ranges::find(arguments_, name, &Argument::name);
  if (found == arguments_.end()) {
    fail(ErrorCode::invalid_argument, "{} is required", name);
  }
  return found->value;
}

std::vector<std::string> Call::texts(std::string_view name) const {
  std::vector<std::string> values;
  for (const Argument& argument : arguments_) {
    if (argument.name == name) {
      values.push_back(argument.value);
    }
  }
  return values;
}

mpz_class Call::integer(std::string_view name) const {
  const std::string& written = text(name);
  return base::naming(name, [&] { return encoding::parse_integer(written); });
}

Bytes Call::hex(std::string_view name) const {
  const std::string& written = text(name);
  return base::naming(name, [&] { return encoding::from_hex(written); });
}

std::uint64_t Call::number(std::string_view name, std::uint64_t least, std::uint64_t most) const {
  const mpz_class value = integer(name);
  if (value < least || value > most) {
    fail(ErrorCode::invalid_argument, "{} must be from {} to {}, not {}", name, least, most,
         encoding::quoted(text(name)));
  }
  return value.get_ui();
}

std::string_view Call::choice(std::string_view name, std::initializer_list<std::string_view> allowed) const {
  std::string listed;
  for (const std::string_view word : allowed) {
    if (!has(name) || encoding::lower_case(word) == encoding::lower_case(text(name))) {
      return word;
    }
    listed += fmt::format("{}{}", listed.empty() ? "" : ", ", word);
  }
  fail(ErrorCode::invalid_argument, "{} must be one of {}, not {}", name, listed,
       encoding::quoted(text(name)));
}

std::string Call::output_path() const {
  return has("-o") && !is_standard_output(text("-o")) ? text("-o") : "-";
}

base::FileMode Call::secret_mode() const {
  return has("--force") ? base::FileMode::replace_secret : base::FileMode::secret;
}

void Call::write(ByteView result) const {
  erase_progress_bar();
  base::write_file(output_path(), result);
}

void Call::write_secret(ByteView result) const {
  erase_progress_bar();
  base::write_file(output_path(), result, secret_mode());
}

void Call::print(const Json& object, std::string_view text) const {
  write(encoding::as_bytes(wants_json() ? object.dump() : std::string(text)));
}

void Call::print(const Json& object) const {
  std::string text;
  for (const Json& member : object.members()) {
    text += member.key() + ": " + on_one_line(member) + "\n";
  }
  print(object, text);
}

}  // namespace hasse::cli
