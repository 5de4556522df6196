#pragma once

#include <gmpxx.h>
#include <hasse/control.hpp>
#include <hasse/weierstrass.hpp>

#include <optional>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// How points are counted. docs/counting.md gives the range of each method.
enum class CountMethod {
  automatic,  ///< The fastest of the others that applies.
  sum,        ///< The sum of the quadratic character over the field.
  bsgs,       ///< Baby-step giant-step on the curve and its twist.
  schoof,     ///< The action of Frobenius on whole torsion subgroups.
  sea,        ///< Schoof-Elkies-Atkin. Supersingular curves, j = 0 and j = 1728 go to `cm`.
  cm,         ///< Complex multiplication: j = 0, j = 1728, supersingular curves and small discriminants.
  weil,       ///< A count over the subfield that holds j, and Weil's recurrence.
  agm         ///< Mestre's arithmetic-geometric mean, in characteristic 2. Supersingular curves go to `weil`.
};

/// "auto", "sum", "bsgs", "schoof", "sea", "cm", "weil" or "agm".
std::string_view name(CountMethod method);

struct PointCount {
  mpz_class order;     ///< The number of points, infinity included.
  mpz_class trace;     ///< The size of the field, plus 1, minus the order.
  CountMethod method;  ///< The one that gave the answer; never `automatic`.
};

/// Counts the points of a curve over a finite field. The result has been checked on points of the curve and
/// of its twist. Throws gave_up when the curve is beyond the method, and invalid_argument for `schoof`, `sea`
/// and `cm` in characteristic 2 and 3, and for `agm` in any but 2.
PointCount count_points(const WeierstrassCurve& curve, CountMethod method = CountMethod::automatic,
                        const Control& control = {});

/// The count of y^2 = x^3 + ax + b over F_p, for a prime p >= 5; a and b may be any integers.
/// Throws invalid_curve when p is no such prime or the curve is singular.
PointCount count_points(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                        CountMethod method = CountMethod::automatic, const Control& control = {});

/// The count of a curve known to have complex multiplication by an order of discriminant D < 0, in
/// milliseconds. Throws invalid_argument when it has not.
PointCount count_points_with_discriminant(const mpz_class& p, const mpz_class& a, const mpz_class& b,
                                          const mpz_class& discriminant, const Control& control = {});

/// The count of a curve over the extension of this degree, from its count over the field itself, by Weil's
/// recurrence. Throws invalid_argument for degree 0, and for an extension of over 2^16 bits.
PointCount count_over_extension(const PointCount& count, unsigned degree);

/// What one small prime l told a count about the trace t.
struct CountStep {
  enum class Kind {
    parity,   ///< l is 2, and t is even exactly when the cubic has a root.
    schoof,   ///< The equation of Frobenius was solved on all the points of order `modulus`.
    elkies,   ///< An isogeny of degree l is rational, and Frobenius has an eigenvalue on its kernel.
    cycle,    ///< A further isogeny, from the last image, gave the eigenvalue modulo the next power of l.
    atkin,    ///< No isogeny of degree l is rational, which leaves some of the residues.
    skipped,  ///< Elkies's formulas fail at l, and `modulus` is 1.
  };
  Kind kind;
  unsigned prime;                ///< l.
  unsigned modulus;              ///< A power of l.
  std::vector<unsigned> traces;  ///< The residues that t may have, in rising order. Only `atkin` has several.
  unsigned eigenvalue = 0;       ///< For `elkies` and `cycle`, modulo `modulus`.
  std::optional<Polynomial> kernel;       ///< For `elkies` and `cycle`, the kernel polynomial of the isogeny.
  std::optional<WeierstrassCurve> image;  ///< For `elkies` and `cycle`, the image of the isogeny.
  /// For `atkin`, the degree of the factors of the modular equation, or 0 if the count did not settle it.
  unsigned factor_degree = 0;
};

struct ExplainedCount {
  PointCount count;
  /// On the curve as to_short_form gives it. Only `schoof` and `sea` take steps.
  std::vector<CountStep> steps;
};

/// count_points, with the steps that it took. Here `automatic` means `sea` wherever that applies, however
/// small the field. The steps do not depend on the number of threads, but may change with the version.
ExplainedCount explain_count(const WeierstrassCurve& curve, CountMethod method = CountMethod::automatic,
                             const Control& control = {});

/// The lesser square root of n modulo a prime p, or nothing when there is none, by Schoof's deterministic
/// method: it counts a curve with complex multiplication by sqrt(-|n|). Element::sqrt is far faster. When p
/// is 1 modulo 4, it throws gave_up unless n and p are within the limits that docs/counting.md gives. Throws
/// invalid_curve when p is not prime.
std::optional<mpz_class> schoof_square_root(const mpz_class& n, const mpz_class& p,
                                            const Control& control = {});

}  // namespace hasse
#pragma GCC visibility pop
