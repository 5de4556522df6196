#pragma once

// The kinds of case of hasse-kat/1, which docs/kat-format.md specifies. Whatever the format of a file, its
// records are checked by asking questions of these kinds, so that any implementation can answer them.

#include <hasse/kat.hpp>

#include "kat/expect.hpp"
#include "kat/vector.hpp"

namespace hasse::kat {

class Subject;

/// An input or an answer. Its type decides the one form that it has in requests and comparisons.
struct Member {
  enum Type {
    hex,       ///< Lower case, with no decoration.
    integers,  ///< A decimal string, or arrays of them to any depth.
    boolean,
    hash,              ///< As FIPS 180-4 and FIPS 202 name it.
    curve,             ///< With all its numbers, for another implementation.
    curve_with_forms,  ///< The same, and its Montgomery and Edwards forms if it has them.
    any                ///< As the file has it.
  };
  enum Presence { required, optional };

  std::string_view name;
  Type type = hex;
  Presence presence = required;
};

inline constexpr Member curve_member{"curve", Member::curve};

struct Kind {
  std::string_view name;
  std::vector<Member> inputs, answers;
  /// The library's answers to a request, which holds the inputs alone. It refuses by throwing an Error that
  /// is_refusal().
  Json (*answer)(const Vector& request, const Control& control);
  /// Checks a case of our own format. Null stands for expect_answers().
  void (*judge)(const Vector& test, const Subject& subject) = nullptr;
};

// Each file of kinds/ has a list, which tables.cpp gathers.
using Kinds = std::vector<Kind>;
Kinds arithmetic_kinds();
Kinds code_kinds();
Kinds ecdsa_kinds();
Kinds eddsa_kinds();
Kinds elgamal_kinds();
Kinds hashing_kinds();
Kinds hpke_kinds();
Kinds key_kinds();
Kinds mceliece_kinds();
Kinds number_theory_kinds();

/// Skips the case for a name that no kind has.
const Kind& kind_named(std::string_view name);

/// Whoever is being tested: the library, or another implementation.
class Subject {
 public:
  /// Another implementation, and how far the exchange with it has come.
  struct Link {
    Implementation& implementation;
    std::uint64_t requests = 0;
  };

  explicit Subject(const Control& control, Link* link = nullptr) : control_(control), link_(link) {}

  [[nodiscard]] const Control& control() const { return control_; }
  /// For judging an answer, and for the parts of a record that are no question.
  [[nodiscard]] Subject library() const { return Subject(control_); }

  /// The answers to the question of this kind whose inputs are among `members`. Throws an Error that
  /// is_refusal(), one that skips the case, or a Breakdown.
  [[nodiscard]] Json ask(std::string_view kind, const Vector& members) const;

 private:
  [[nodiscard]] Json exchange(const Kind& kind, const Json& request) const;

  const Control& control_;
  Link* link_;
};

/// A case with "valid": false must be refused. Any other must be given the answers that it states.
void expect_answers(std::string_view kind, const Vector& test, const Subject& subject);
/// Throws a Mismatch unless the two have the same value for this member.
void expect_member(const Member& member, const Vector& expected, const Vector& actual);

/// A copy of those of these members that a case has.
Json members_of(const Vector& test, std::initializer_list<std::string_view> names);
/// Whether a check ran. It does not if it is for something that the subject lacks.
bool if_supported(const std::function<void()>& check);

}  // namespace hasse::kat
