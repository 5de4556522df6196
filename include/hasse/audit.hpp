#pragma once

// Judges anyone's curve over a prime field or a binary one. docs/audit.md defines each criterion.

#include <gmpxx.h>
#include <hasse/bytes.hpp>
#include <hasse/control.hpp>
#include <hasse/curve_claim.hpp>
#include <hasse/factor.hpp>
#include <hasse/finding.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// Which criteria must pass. All are reported under every policy.
enum class AuditPolicy {
  standard,  ///< A valid curve that is not weak. The command calls it "default".
  safecurves,
  brainpool,
  pairing,  ///< A small embedding degree, and an estimated strength of 120 bits.
};

struct AuditOptions {
  AuditPolicy policy = AuditPolicy::standard;
  /// FactorOptions::digits for each factorisation. When absent it is 25, or less for a large field.
  std::optional<unsigned> digits;
  /// Known factors of any of the numbers that need factoring. They are checked, not believed.
  std::vector<mpz_class> factors;
  /// Whether the auditor knows that nobody could have steered the curve's seed. Only then is it rigid.
  bool trust_seed = false;
  /// FactorOptions::finish: no composite of up to 100 digits is left. sieving_seconds gives the cost of each.
  bool finish = false;
};

struct Criterion : Finding {
  bool required = false;  ///< By the policy.
};

/// A number whose factors a criterion rests on.
struct FactoredNumber {
  std::string name;  ///< Such as "n - 1".
  mpz_class value;
  Factorization factors;  ///< A prime that could not be proved stands among the composites.
};

/// The groups of a curve whose embedding degree k is under 100. docs/pairing.md defines them.
struct PairingFigures {
  std::size_t target_bits = 0;  ///< Of p^k.
  unsigned strength = 0;        ///< An estimate, in bits.
  mpz_class g1_cofactor, g2_cofactor, gt_cofactor;
};

/// A figure is absent when it could not be established.
struct Audit {
  AuditPolicy policy = AuditPolicy::standard;
  Verdict verdict = Verdict::unverified;  ///< The worst of the required criteria.
  std::vector<Criterion> criteria;
  mpz_class p, a, b;
  std::optional<mpz_class> order;  ///< The number of points.
  std::optional<mpz_class> n;      ///< The base point's order, or without one the largest prime in `order`.
  std::optional<mpz_class> twist_order;
  std::optional<mpz_class> cm_discriminant;  ///< Fundamental.
  std::optional<mpz_class> embedding_degree;
  std::vector<mpz_class> unfactored;  ///< The composites that left a criterion or a figure open.
  std::vector<FactoredNumber> factored;
  CurveClaim curve;  ///< As it was given.
  std::optional<PairingFigures> pairing;
  /// Over a binary field, the criteria that are left out since they mean nothing there.
  std::vector<std::string> inapplicable;
};

// Invalid parameters give a failed audit, not an exception.

/// The content of a curve file: ours, PEM, DER, or ecgen's JSON.
[[nodiscard]] Audit audit_curve(ByteView content, const AuditOptions& options = {},
                                const Control& control = {});
[[nodiscard]] Audit audit_curve(const Curve& curve, const AuditOptions& options = {},
                                const Control& control = {});
[[nodiscard]] Audit audit_curve(const CurveClaim& claim, const AuditOptions& options = {},
                                const Control& control = {});
/// y^2 = x^3 + ax + b over F_p, whose points it counts.
[[nodiscard]] Audit audit_curve(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                                const AuditOptions& options = {}, const Control& control = {});

/// "default", "safecurves", "brainpool" or "pairing".
[[nodiscard]] std::string_view name(AuditPolicy policy);
/// The verdict as a sentence, with the criteria that decide it.
[[nodiscard]] std::string summary(const Audit& audit);
/// A page that loads nothing and runs nothing. `title` is plain text.
[[nodiscard]] std::string to_html(const Audit& audit, std::string_view title);

}  // namespace hasse
#pragma GCC visibility pop
