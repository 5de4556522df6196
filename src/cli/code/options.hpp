#pragma once

// What the `code` commands share.

#include <hasse/code.hpp>

#include "cli/command.hpp"

namespace hasse::cli {

inline constexpr Option field_size_option{"--q", "Q", "The size of the field: a prime power up to 65536",
                                          Occurs::required};
inline constexpr Option field_modulus_option{
    "--modulus", "POLYNOMIAL", "The field is F_p[z] modulo this (default: the least primitive polynomial)"};

/// From --q and --modulus.
codes::Field code_field(const Call& call);
/// --q, where no table of the field is needed.
std::uint32_t field_size(const Call& call);

/// The value of an option, or the content of the file that follows a leading @.
std::string text_or_file(const Call& call, std::string_view name);
/// The items of a list, between commas or white space.
std::vector<std::string_view> list_items(std::string_view text);
/// With `erasures`, a symbol may be a question mark.
codes::Word parse_word(std::string_view name, std::string_view text, const codes::Field& field,
                       codes::Positions* erasures = nullptr);
codes::Word word_option(const Call& call, std::string_view name, const codes::Field& field);
/// Numbers and ranges, such as 0,5,10-19.
codes::Positions positions_option(const Call& call, std::string_view name);
/// The symbols between commas, and a newline.
std::string word_line(const codes::Word& word);

/// Throws when one of `options` is given that is not among the words of `usage`.
void refuse_unused(const Call& call, const std::vector<Option>& options, std::string_view what,
                   std::string_view usage);

/// The parameters of a code.
Json code_summary(const codes::Code& code);

}  // namespace hasse::cli
