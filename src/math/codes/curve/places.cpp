// The places of a plane curve, in the order that numbers them. Stored codes depend on it.

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/curve/model.hpp"
#include "math/codes/curve/singular.hpp"
#include "math/codes/linear/bivariate.hpp"

namespace hasse::codes {
namespace {

/// Lists the places whose field is exactly that of the ring, each by its least conjugate.
class PlaceList {
 public:
  PlaceList(const CurveModel& curve, unsigned degree, const Control& control)
      : curve_(curve), ring_(Extension(curve.field, degree, control)), degree_(degree) {}

  void add_branches(const Singularity& singularity, const Control& control) {
    for (Site& branch : singularity.branches(curve_.equation, field(), control)) {
      sites.push_back(std::move(branch));
    }
  }

  void add_points_at_infinity() {
    const Word top = homogeneous_part(curve_.equation, curve_.degree);
    if (top.size() <= curve_.degree) {
      add_smooth({Word{1}, Word{}, Word{}});
    }
    for (const Word& x : ring_.roots(Extension::embed_polynomial(top))) {
      add_smooth({x, Word{1}, Word{}});
    }
  }

  void add_affine_points(std::size_t most, const Control& control) {
    const Matrix by_y = by_powers_of_y(curve_.equation);
    Word x;
    do {
      base::check_stop(control);
      if (degree_ == 1) {
        for (const Symbol y : ordinates(curve_.field, by_y, x.empty() ? Symbol{0} : x[0])) {
          add_smooth({x, Extension::embed(y), Word{1}});
        }
      } else if (field().orbit_led_by({x}) * (by_y.size() - 1) >= degree_) {
        for (const Word& y : ring_.roots(fibre(ring_, by_y, x))) {
          add_smooth({x, y, Word{1}});
        }
      }
    } while (sites.size() < most && field().next(x));
  }

  std::vector<Site> sites;

 private:
  [[nodiscard]] const Extension& field() const { return ring_.field(); }

  void add_smooth(const std::array<Word, 3>& coordinates) {
    const auto is_here = [&](const Singularity& singularity) {
      return singularity.point.field.relative_degree() == degree_ &&
             singularity.point.coordinates == coordinates;
    };
    if (field().orbit_led_by({coordinates[0], coordinates[1]}) == degree_ &&
        std::ranges::none_of(curve_.singularities, is_here)) {
      sites.push_back({{field(), coordinates}});
    }
  }

  const CurveModel& curve_;
  Polynomials<Extension> ring_;
  unsigned degree_;
};

}  // namespace

std::vector<Site> CurveModel::places(unsigned of_degree, std::size_t most, const Control& control) const {
  if (of_degree == 0) {
    fail(ErrorCode::invalid_argument, "the degree of a place is at least 1");
  }
  if (most > max_listed && std::pow(field.size(), of_degree) > max_listed) {
    fail(ErrorCode::gave_up,
         "the places of degree {} over F_{} are too many to list: q^degree may be up to 2^20, so the degree "
         "up to {}",
         of_degree, field.size(), static_cast<unsigned>(20 / std::log2(field.size()) + 1e-9));
  }
  PlaceList list(*this, of_degree, control);
  for (const Singularity& singularity : singularities) {
    list.add_branches(singularity, control);
  }
  list.add_points_at_infinity();
  list.add_affine_points(most, control);
  while (list.sites.size() > most) {
    list.sites.pop_back();
  }
  return std::move(list.sites);
}

const std::vector<Site>& CurveModel::rational_places(const Control& control) const {
  return rational_places_.get([&] { return places(1, SIZE_MAX, control); });
}

Site CurveModel::site(const Place& place, const Control& control) const {
  const std::lock_guard lock(mutex_);
  std::vector<Site>& known = first_places_[place.degree];
  if (place.degree != 1 && place.index >= known.size()) {
    // Twice as many each time, so that a walk through them lists each only a few times.
    const std::size_t wanted = std::min(place.index, max_listed) + 1;
    known = places(place.degree, std::max(wanted, std::min(2 * known.size(), max_listed)), control);
  }
  const std::vector<Site>& sites = place.degree == 1 ? rational_places(control) : known;
  if (place.index >= sites.size()) {
    fail(ErrorCode::invalid_argument, "there is no place {}: the curve has {} of degree {}", to_string(place),
         sites.size(), place.degree);
  }
  return sites[place.index];
}

}  // namespace hasse::codes
