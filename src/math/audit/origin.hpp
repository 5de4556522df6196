#pragma once

// Where a curve comes from.

#include "math/audit/judgement.hpp"
#include "math/audit/validity.hpp"

namespace hasse::audit {

/// What is known of how a curve was made.
struct Provenance {
  enum class Kind {
    rule,            ///< A rule gives it, with no seed.
    published_seed,  ///< A seed gives it, and the seed is a published constant.
    free_seed,       ///< A seed gives it, and its maker may have tried many.
    given,           ///< It was made to fit parameters that nothing explains.
    unknown,
    disproved,  ///< Its seed or its certificate is false.
  };
  Kind kind;
  std::string account;  ///< A clause, such as "the method random gives it first from the seed 'x'".
};

struct Origin {
  std::optional<Judgement> x962_seed;  ///< Absent when no seed is stated.
  Judgement seeded;                    ///< Whether some seed gives the curve.
  Judgement rigid;                     ///< Whether every choice is explained.
};

/// `certificate` is what the proofs of a file from `curve gen` show, if the curve came in one.
Origin find_origin(const CurveClaim& claim, const Facts& facts, const std::optional<Provenance>& certificate,
                   bool trust_seed, const Control& control);

}  // namespace hasse::audit
