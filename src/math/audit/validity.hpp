#pragma once

// Which of the things that a file states about a curve are true.

#include <hasse/weierstrass.hpp>

#include "crypto/curve_file/curve_file.hpp"
#include "math/audit/judgement.hpp"
#include "math/audit/prover.hpp"

namespace hasse::audit {

/// What has been established. Each is present only if those before it are.
struct Facts {
  std::optional<WeierstrassCurve> curve;
  std::optional<mpz_class> order;
  std::optional<mpz_class> n;  ///< The prime order of the subgroup that is audited.

  /// The size of the field, which over a binary one is no prime.
  [[nodiscard]] const mpz_class& p() const { return curve->ring().size(); }
  [[nodiscard]] const Element& a() const { return curve->a()[3]; }
  [[nodiscard]] const Element& b() const { return curve->a()[4]; }
};

struct Validity {
  Facts facts;
  Judgement field, equation, base, order;
};

Validity establish(const CurveClaim& claim, Prover& prover);

}  // namespace hasse::audit
