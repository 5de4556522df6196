#pragma once

#include "math/counting/counter.hpp"
#include "math/generate/certificate/witness.hpp"

namespace hasse::generate {

/// The order of a candidate that passes, or why it does not.
using Outcome = std::variant<mpz_class, Witness>;
/// Why a candidate fails, or what is known of it so far.
using Screened = std::variant<counting::Clues, Witness>;

/// Judges the candidates of one search, cheapest test first. Threads may share one.
class Examiner {
 public:
  Examiner(CurveRequest request, const mpz_class& p);

  /// `known` is what screen() gave for this candidate. The outcome is the same without it.
  [[nodiscard]] Outcome examine(const Candidate& candidate, const Control& control,
                                const counting::Clues& known = {}) const;
  /// The cheapest tests, on many candidates together.
  [[nodiscard]] std::vector<Screened> screen(std::span<const Candidate> batch, const Control& control) const;

 private:
  [[nodiscard]] std::optional<Witness> cubic_witness(const Candidate& candidate) const;

  CurveRequest request_;
  Ring field_;
  counting::Counter counter_;
  counting::Sieve sieve_;
};

}  // namespace hasse::generate
