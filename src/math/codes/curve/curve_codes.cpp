// Evaluation and residue codes.

#include "base/fail.hpp"
#include "math/codes/curve/riemann_roch.hpp"
#include "math/codes/decoders/error_pair.hpp"
#include "math/codes/linear/matrix.hpp"

namespace hasse::codes {
namespace {

/// C(D, G), or its dual.
struct CurveCode {
  std::shared_ptr<const CurveModel> curve;
  Divisor g;
  std::vector<Place> d;
  bool residues;

  [[nodiscard]] Code make(const Control& control) const {
    const Field& field = curve->field;
    Matrix generator = values(g, control);
    reduce(field, generator, control);
    Matrix checks = kernel(field, generator, d.size(), control);
    if (residues) {
      generator.swap(checks);
    }
    return make_code(
        {recipe(), field, std::move(generator), designed_distance(), decoder(std::move(checks), control),
         [other = CurveCode{curve, g, d, !residues}](const Control& inner) { return other.make(inner); }});
  }

  [[nodiscard]] Json recipe() const {
    Json places = Json::array();
    for (const Place& place : d) {
      places.push(place.index);
    }
    return recipe_of(residues ? "residue" : "evaluation", curve->field)
        .set("equation", terms_to_json(curve->equation))
        .set("divisor", to_string(g))
        .set("places", places);
  }

  [[nodiscard]] std::size_t designed_distance() const {
    const std::int64_t bound = residues ? degree_of(g) + 2 - 2 * curve->genus : std::ssize(d) - degree_of(g);
    return static_cast<std::size_t>(std::max<std::int64_t>(bound, 1));
  }

  [[nodiscard]] Matrix values(const Divisor& divisor, const Control& control) const {
    return RiemannRochSpace(*curve, divisor, control).values(d);
  }

  /// Voting needs a rational place outside D.
  [[nodiscard]] Decoder decoder(Matrix checks, const Control& control) const {
    Positions used;
    for (const Place& place : d) {
      used.push_back(place.index);
    }
    const Positions spare = complement(used, curve->rational_places(control).size());
    if (spare.empty()) {
      return pair_decoder(curve->field, std::move(checks), designed_distance(), curve->genus,
                          [*this](std::size_t degree, const Control& inner) { return pair(degree, inner); });
    }
    return voting_decoder(curve->field, designed_distance(),
                          [*this, p = Place{1, spare[0]}](const Control& inner) {
                            const Flag codes = flag(g, p, inner);
                            Flags flags{flag({}, p, inner), codes.dual(curve->field, inner), codes};
                            if (residues) {
                              std::swap(flags.checks, flags.codewords);
                            }
                            return flags;
                          });
  }

  /// From the degree n + 2g - 1 on, the values are all words.
  [[nodiscard]] Flag flag(Divisor divisor, const Place& p, const Control& control) const {
    const std::int64_t top = std::ssize(d) + 2 * curve->genus - 1 - degree_of(divisor);
    divisor[p] += static_cast<int>(top);
    return RiemannRochSpace(*curve, divisor, control).flag(d, p, top);
  }

  /// F is a multiple of a place of D. The tests are C(D, G - F), or the dual of C(D, G + F).
  [[nodiscard]] ErrorCorrectingPair pair(std::size_t degree, const Control& control) const {
    const auto times = static_cast<int>(degree);
    Divisor shifted = g;
    shifted[d[0]] += residues ? -times : times;
    const Matrix rows = values(shifted, control);
    return {values({{d[0], times}}, control),
            residues ? rows : kernel(curve->field, rows, d.size(), control)};
  }
};

Code curve_code(CurveCode code, const Control& control) {
  std::erase_if(code.g, [](const auto& term) { return term.second == 0; });
  const std::size_t count = code.curve->rational_places(control).size();
  std::vector<bool> seen(count);
  for (const Place& place : code.d) {
    if (place.degree != 1 || place.index >= count) {
      fail(ErrorCode::invalid_argument, "{} is not one of the {} rational places", to_string(place), count);
    }
    if (code.g.contains(place) || seen[place.index]) {
      fail(ErrorCode::invalid_argument, "the place {} of D is {}", to_string(place),
           seen[place.index] ? "given twice" : "also in G");
    }
    seen[place.index] = true;
  }
  const bool all = code.d.empty();
  for (std::size_t index = 0; all && index < count; ++index) {
    if (!code.g.contains({1, index})) {
      code.d.push_back({1, index});
    }
  }
  check_length(code.d.size());
  return code.make(control);
}

}  // namespace

Code PlaneCurve::evaluation_code(const Divisor& g, const std::vector<Place>& d,
                                 const Control& control) const {
  return curve_code({model_, g, d, false}, control);
}

Code PlaneCurve::residue_code(const Divisor& g, const std::vector<Place>& d, const Control& control) const {
  return curve_code({model_, g, d, true}, control);
}

}  // namespace hasse::codes
