#pragma once

// The cases of JSON files, and the kinds of case in our own format, which docs/kat.md specifies.

#include <hasse/curve.hpp>

#include "kat/format.hpp"

namespace hasse::kat {

inline constexpr std::string_view own_format = "hasse-kat/1";

/// A JSON case. What it lacks is looked up in its group.
class Vector {
 public:
  Vector(const encoding::Json& group, const encoding::Json& test) : group_(&group), test_(&test) {}

  [[nodiscard]] const encoding::Json* find(std::string_view key) const;
  [[nodiscard]] bool has(std::string_view key) const { return find(key) != nullptr; }
  /// A true or false that may be left out.
  [[nodiscard]] bool flag(std::string_view key, bool otherwise) const;

  // These throw ErrorCode::invalid_argument when the member is missing or malformed.
  [[nodiscard]] const encoding::Json& at(std::string_view key) const;
  [[nodiscard]] const std::string& text(std::string_view key) const;
  [[nodiscard]] Bytes hex(std::string_view key) const;
  /// A big-endian integer from hex, which may have an odd number of digits.
  [[nodiscard]] Bytes number(std::string_view key) const;
  // As those of Json.
  [[nodiscard]] mpz_class integer(std::string_view key) const;
  [[nodiscard]] std::uint64_t count(std::string_view key, std::uint64_t most = UINT64_MAX) const;
  [[nodiscard]] const std::vector<encoding::Json>& items(std::string_view key) const;

  /// The member "curve": a name, or the keys of a curve file. Weak curves are admitted.
  [[nodiscard]] Curve curve() const;

 private:
  const encoding::Json* group_;
  const encoding::Json* test_;
};

/// A standard curve. Skips the case for a name that the library does not have.
Curve curve_named(std::string_view name);

/// Whether a file is a JSON array whose first item has this member.
bool is_array_with(const Document& document, std::string_view key);
/// The object that has "testGroups", as ACVP's and Wycheproof's files do, or null.
const encoding::Json* test_group_root(const Document& document);
/// A case for each of the "tests" of each of the "testGroups", named by its "tcId".
std::vector<Case> test_group_cases(const Document& document,
                                   const std::function<void(const Vector& vector)>& check);

/// The cases of a file in our own format.
std::vector<Case> own_cases(const Document& document);

/// A constant of this type in any file teaches our own format the groups whose "kind" is this one.
struct KindRegistration {
  KindRegistration(std::string_view kind, void (*check)(const Vector& vector, const Control& control));
};

}  // namespace hasse::kat
