#pragma once

#include "math/codes/curve/resolution.hpp"
#include "math/codes/linear/construction.hpp"

namespace hasse::codes {

/// What a PlaneCurve knows.
class CurveModel {
 public:
  static constexpr std::size_t max_listed = std::size_t{1} << 20;

  CurveModel(const Field& over, const Bivariate& polynomial, const Control& control);

  Field field;
  Bivariate equation;
  unsigned degree = 0;
  unsigned genus = 0;
  std::vector<Singularity> singularities;

  /// The first places of a degree, up to `most` of them.
  [[nodiscard]] std::vector<Site> places(unsigned of_degree, std::size_t most, const Control& control) const;
  [[nodiscard]] const std::vector<Site>& rational_places(const Control& control) const;
  /// Throws when the curve has no such place.
  [[nodiscard]] Site site(const Place& place, const Control& control) const;

 private:
  void check_irreducible(const Control& control) const;
  Lazy<std::vector<Site>> rational_places_;
  mutable std::mutex mutex_;
  mutable std::map<unsigned, std::vector<Site>> first_places_;  ///< Of each higher degree.
};

}  // namespace hasse::codes
