#pragma once

// Elliptic curves over Q. An equation may have any rational coefficients, and points are on the equation
// that was given. to_minimal_model and global_reduction throw ErrorCode::gave_up when hasse::prime_factors
// does; the others give what they can without the missing factors.

#include <hasse/control.hpp>
#include <hasse/factor.hpp>
#include <hasse/models.hpp>
#include <hasse/structure.hpp>

#include <optional>
#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

/// The change, with u > 0, to the global minimal model with a1 and a3 in {0, 1} and a2 in {-1, 0, 1}.
[[nodiscard]] ChangeOfVariables to_minimal_model(const WeierstrassCurve& curve, const Control& control = {});

/// The fibre at a bad prime.
struct LocalReduction {
  enum class Type { split_multiplicative, nonsplit_multiplicative, additive };
  mpz_class p;
  Type type;
  std::string kodaira;  ///< Such as "I5", "I0*", "I2*", "III" or "IV*".
  unsigned conductor_exponent;
  unsigned tamagawa;
  int root_number = 1;  ///< The local factor of the root number, 1 or -1.
};

struct GlobalReduction {
  std::array<mpz_class, 5> minimal_model;
  mpz_class minimal_discriminant;
  mpz_class conductor;
  std::vector<LocalReduction> bad_primes;  ///< Rising.
  bool semistable;
  int root_number = 1;  ///< The sign of the functional equation of the L-series, 1 or -1.
};

/// Tate's algorithm at every bad prime.
[[nodiscard]] GlobalReduction global_reduction(const WeierstrassCurve& curve, const Control& control = {});

/// What a budget for factoring shows of the reduction.
struct PartialReduction {
  /// The change of to_minimal_model when `minimal` is true. Otherwise the model that it gives is integral,
  /// and minimal at every prime that divides nothing in `unfactored`.
  ChangeOfVariables change;
  bool minimal;
  std::vector<LocalReduction> bad_primes;  ///< Those that were found, rising.
  std::vector<mpz_class> unfactored;       ///< The composite parts of the discriminant, rising.
  std::optional<mpz_class> conductor;      ///< Known when there are none.
  std::optional<int> root_number{};        ///< That of GlobalReduction, known when the conductor is.
};

/// Tate's algorithm at each bad prime that the budget finds.
[[nodiscard]] PartialReduction partial_reduction(const WeierstrassCurve& curve, const FactorOptions& budget,
                                                 const Control& control = {});

/// The coefficient a_p of the L-series, at any prime: 1, -1 or 0 at a bad one.
[[nodiscard]] mpz_class trace_at(const WeierstrassCurve& curve, const mpz_class& p,
                                 const Control& control = {});

[[nodiscard]] GroupStructure torsion_subgroup(const WeierstrassCurve& curve);

// Real numbers are right to `bits` bits, from 16 to 4096. Ball arithmetic proves it.

/// The lattice of dx / (2y + a1 x + a3) has the basis `real` and second_real + i second_imaginary. The
/// curve has two real components when second_real is 0, and one when it is real / 2.
struct Periods {
  mpf_class real, second_real, second_imaginary;
};
[[nodiscard]] Periods periods(const WeierstrassCurve& curve, unsigned bits = 128);

/// The limit of 4^-n log H(x(2^n P)). Some books use half of it.
[[nodiscard]] mpf_class canonical_height(const WeierstrassCurve& curve, const CurvePoint& P,
                                         unsigned bits = 128);

/// The determinant of the height pairing. It is exactly 0 when the points are dependent.
[[nodiscard]] mpf_class regulator(const WeierstrassCurve& curve, const std::vector<CurvePoint>& points,
                                  unsigned bits = 128);

/// Short independent points that generate, up to torsion, the same group as `points`. So those are
/// independent exactly when the basis is as long. Independence and each relation are proved.
[[nodiscard]] std::vector<CurvePoint> reduced_basis(const WeierstrassCurve& curve,
                                                    const std::vector<CurvePoint>& points,
                                                    const Control& control = {});

/// One of each two opposite points whose x on the minimal model is a fraction of integers up to `bound`,
/// from the lowest such height. The bound is at most 2^32, and the time grows as its power 1.5. The model
/// is that of partial_reduction with a budget of 20 digits.
[[nodiscard]] std::vector<CurvePoint> search_points(const WeierstrassCurve& curve, std::uint64_t bound,
                                                    const Control& control = {});

/// A reduced basis, up to torsion, of a group that holds `points` and has the same rank. It is proved that no
/// prime up to `bound` divides its index in the group of all points that have a multiple in it. The bound is
/// at most 10000.
[[nodiscard]] std::vector<CurvePoint> saturate(const WeierstrassCurve& curve,
                                               const std::vector<CurvePoint>& points, unsigned bound = 100,
                                               const Control& control = {});

struct RankBounds {
  /// Independent points, whose number is the lower bound. They need not generate the whole group.
  std::vector<CurvePoint> points;
  /// By 2-descent and the Cassels-Tate pairing. It is a theorem unless `assumes_grh` is set. Nothing when
  /// the descent is out of reach, and `obstacle` then says why.
  std::optional<unsigned> upper;
  /// Whether `upper` and `two_selmer_rank` rest on the generalised Riemann hypothesis. That happens only
  /// when the curve has no point of order 2, and its cubic field has a discriminant above 10^12.
  bool assumes_grh = false;
  /// The dimension of the 2-Selmer group over F_2, which is the rank plus the dimensions of the rational
  /// 2-torsion and of Sha[2]. It is known when `upper` is.
  std::optional<unsigned> two_selmer_rank{};
  std::string obstacle{};  ///< Why there is no upper bound, or empty when there is one.
};

/// From the `known` points, a search to `bound` on the curve and its 2-coverings, and the descent. A curve
/// with no point of order 2 needs a cubic field whose discriminant has at most 72 digits.
[[nodiscard]] RankBounds rank_bounds(const WeierstrassCurve& curve, const std::vector<CurvePoint>& known = {},
                                     std::uint64_t bound = 10000, const Control& control = {});
/// The bounds on the rank with another budget for factoring than the default.
[[nodiscard]] RankBounds rank_bounds_within(const WeierstrassCurve& curve,
                                            const std::vector<CurvePoint>& known, std::uint64_t bound,
                                            const FactorOptions& budget, const Control& control);

}  // namespace hasse
#pragma GCC visibility pop
