#pragma once

// Bounds on codes, and on the points of curves. q is any prime power below 2^32.

#include <gmpxx.h>
#include <hasse/code.hpp>

#pragma GCC visibility push(default)
namespace hasse::codes {

/// For linear codes of a given length and minimum distance.
struct DimensionBounds {
  std::size_t singleton;          ///< None has a larger dimension.
  std::size_t hamming;            ///< None has a larger dimension, by sphere packing.
  std::size_t gilbert_varshamov;  ///< One has at least this dimension.
};
[[nodiscard]] DimensionBounds dimension_bounds(std::uint32_t q, std::size_t length, std::size_t distance);

/// For the rate of long codes of a given relative distance, from 0 to 1.
struct RateBounds {
  double singleton;
  double hamming;
  double gilbert_varshamov;
  std::optional<double> tvz;  ///< Tsfasman, Vladut and Zink's, when q is a square.
};
[[nodiscard]] RateBounds rate_bounds(std::uint32_t q, double relative_distance);

/// The TVZ line less the Gilbert-Varshamov curve.
struct TvzGain {
  double largest;
  double at;                                          ///< The relative distance where it is largest.
  std::optional<std::pair<double, double>> interval;  ///< Where it is positive.
};
/// Nothing unless q is a square.
[[nodiscard]] std::optional<TvzGain> tvz_gain(std::uint32_t q);

/// An SVG drawing of rate against relative distance, with each code marked at its designed distance.
[[nodiscard]] std::string bounds_chart(std::uint32_t q, const std::vector<Code>& codes = {});

/// For the rational points of a smooth curve of a given genus.
struct PointBounds {
  mpz_class hasse_weil;
  mpz_class serre;
  std::optional<mpz_class> maximum;  ///< N_q(g), for genus 0, 1 and 2.
};
[[nodiscard]] PointBounds point_bounds(std::uint32_t q, std::uint32_t genus);

/// What Serre's explicit formula allows, at Oesterle's test function. No other does better when q > 2.
struct OesterleBound {
  mpz_class points;  ///< No curve of this genus has more.
  /// The a_1, a_2, ... of the function 1 + 2 sum a_n cos(n theta) that excludes one point more.
  std::vector<double> coefficients;
};
[[nodiscard]] OesterleBound oesterle_bound(std::uint32_t q, std::uint32_t genus);

/// What the theorems of Serre, Oesterle, Hoffmann and Lauter say of N_q(3).
struct Genus3Bounds {
  mpz_class at_most;
  mpz_class deviation;  ///< Some curve of genus 3 has a count at least this far from q + 1, above or below.
  std::optional<mpz_class> at_least;  ///< q + 1 + deviation, when a count below would be negative.
};
[[nodiscard]] Genus3Bounds genus_3_bounds(std::uint32_t q);

/// sqrt(q) - 1: the most points per unit of genus, as the genus grows.
[[nodiscard]] double drinfeld_vladut_bound(std::uint32_t q);

/// Z(T) = L(T) / ((1 - T)(1 - qT)).
class ZetaFunction {
 public:
  /// From the numbers of points over F_q, ..., F_(q^g) of a curve of genus g. Counts that give no integral L,
  /// or break Weil's bound over a field up to F_(q^2g), are refused.
  ZetaFunction(std::uint32_t q, const std::vector<mpz_class>& counts);

  /// L, from the lowest degree.
  [[nodiscard]] const std::vector<mpz_class>& numerator() const { return numerator_; }
  /// L(1), the number of rational points of the Jacobian.
  [[nodiscard]] mpz_class class_number() const;
  /// The numbers of points over F_q, ..., F_(q^degree).
  [[nodiscard]] std::vector<mpz_class> counts(std::size_t degree) const;

 private:
  std::uint32_t q_;
  std::vector<mpz_class> numerator_;
};

/// Level n of the tower of Garcia and Stichtenoth over F_q, where q = r^2:
/// z_(i+1)^r + z_(i+1) = x_i^(r+1) and x_(i+1) = z_(i+1) / x_i. Level 1 is the line, and 2 the Hermitian
/// curve.
struct TowerLevel {
  mpz_class genus;
  mpz_class split_points;  ///< The rational points with x_1 neither 0 nor infinite: a lower bound on all.
};
[[nodiscard]] TowerLevel tower_level(std::uint32_t q, unsigned level);
/// The number of all rational points of that smooth curve.
[[nodiscard]] mpz_class tower_rational_places(std::uint32_t q, unsigned level);
/// The points that tower_level() counts, as sorted rows (x_1, z_2, ..., z_n).
[[nodiscard]] Matrix tower_points(const Field& field, unsigned level);
/// bounds_chart(), with the line k + d = n + 1 - g that the codes on this level meet or pass.
[[nodiscard]] std::string tower_chart(std::uint32_t q, unsigned level, const std::vector<Code>& codes = {});

}  // namespace hasse::codes
#pragma GCC visibility pop
