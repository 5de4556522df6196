#include "cli/code/options.hpp"

#include <algorithm>
#include <charconv>

#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

/// An item of the option `name`.
std::uint64_t list_number(std::string_view name, std::string_view item, std::uint64_t most) {
  if (item.size() > 2 && item.starts_with('"') && item.ends_with('"')) {
    item = item.substr(1, item.size() - 2);
  }
  item.remove_suffix(item.ends_with(".0") ? 2 : 0);
  std::uint64_t value = 0;
  const char* end = item.data() + item.size();
  if (const auto [stop, error] = std::from_chars(item.data(), end, value);
      error == std::errc() && stop == end && value <= most) {
    return value;
  }
  std::string cause;
  try {
    if (const mpz_class written = encoding::parse_integer(item); written >= 0 && written <= most) {
      return written.get_ui();
    }
  } catch (const Error& error) {
    cause =
        std::string_view(error.what()).ends_with("0x before it") ? "; if it is hex, put 0x before it" : "";
  }
  fail(ErrorCode::invalid_argument, "{}: {} is not an integer from 0 to {}{}", name, encoding::quoted(item),
       most, cause);
}

}  // namespace

std::uint32_t field_size(const Call& call) {
  return static_cast<std::uint32_t>(call.number("--q", 2, UINT32_MAX));
}

codes::Field code_field(const Call& call) {
  const auto q = static_cast<std::uint32_t>(call.number("--q", 2, codes::Field::max_size));
  return call.has("--modulus") ? codes::Field::of_size(q, call.text("--modulus")) : codes::Field(q);
}

std::string text_or_file(const Call& call, std::string_view name) {
  const std::string& text = call.text(name);
  if (!text.starts_with('@')) {
    return text;
  }
  const SecretBytes content = encoding::to_utf8(base::read_file(text.substr(1)));
  return std::string(encoding::trim(encoding::without_fence(encoding::as_text(content))));
}

std::vector<std::string_view> list_items(std::string_view text) {
  text = encoding::trim(text.substr(0, text.find_last_not_of(", \t\r\n") + 1));
  if (text.starts_with('[') && text.ends_with(']')) {
    text = text.substr(1, text.size() - 2);
  }
  std::vector<std::string_view> items;
  for (std::string_view part : encoding::split(text, text.find(',') != std::string_view::npos ? ',' : ';')) {
    do {
      part = encoding::trim(part);
      items.push_back(part.substr(0, part.find_first_of(" \t\r\n")));
      part.remove_prefix(items.back().size());
    } while (!part.empty());
  }
  return items;
}

codes::Word parse_word(std::string_view name, std::string_view text, const codes::Field& field,
                       codes::Positions* erasures) {
  codes::Word word;
  for (const std::string_view item : list_items(text)) {
    const bool erased = erasures != nullptr && item == "?";
    if (erased) {
      erasures->push_back(word.size());
    }
    word.push_back(static_cast<codes::Symbol>(erased ? 0 : list_number(name, item, field.size() - 1)));
  }
  return word;
}

codes::Word word_option(const Call& call, std::string_view name, const codes::Field& field) {
  return parse_word(name, text_or_file(call, name), field);
}

codes::Positions positions_option(const Call& call, std::string_view name) {
  constexpr std::size_t most = std::size_t{1} << 20;
  const std::string text = text_or_file(call, name);
  codes::Positions positions;
  for (const std::string_view item : list_items(text)) {
    const std::size_t dash = item.find('-', 1);
    const std::size_t first = list_number(name, item.substr(0, dash), most);
    const std::size_t last =
        dash == std::string_view::npos ? first : list_number(name, item.substr(dash + 1), most);
    if (last < first || positions.size() > most) {
      fail(ErrorCode::invalid_argument, "{}: the range {} is empty, or one too many", name,
           encoding::quoted(item));
    }
    for (std::size_t i = first; i <= last; ++i) {
      positions.push_back(i);
    }
  }
  return positions;
}

std::string word_line(const codes::Word& word) {
  std::string line;
  for (const codes::Symbol symbol : word) {
    line += fmt::format("{}{}", line.empty() ? "" : ",", symbol);
  }
  return line + "\n";
}

void refuse_unused(const Call& call, const std::vector<Option>& options, std::string_view what,
                   std::string_view usage) {
  const std::vector<std::string_view> taken = list_items(usage);
  for (const Option& option : options) {
    if (option.name.starts_with("--") && call.has(option.name) &&
        std::ranges::count(taken, option.name) == 0) {
      fail(ErrorCode::invalid_argument, "{} does not take {}{}{}", what, option.name,
           usage.empty() ? "" : ": it takes ", usage);
    }
  }
}

Json code_summary(const codes::Code& code) {
  return Json::object({{"family", code.family()},
                       {"q", code.field().size()},
                       {"modulus", code.field().modulus()},
                       {"length", code.length()},
                       {"dimension", code.dimension()},
                       {"designed_distance", code.designed_distance()},
                       {"decoder", code.decoder()},
                       {"decoding_distance", code.decoding_distance()},
                       {"radius", code.radius()}});
}

}  // namespace hasse::cli
