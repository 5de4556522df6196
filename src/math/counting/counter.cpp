#include "math/counting/counter.hpp"

#include "math/algebra/poly/power_of_x.hpp"
#include "math/counting/clue.hpp"
#include "math/counting/cm.hpp"
#include "math/counting/sea.hpp"

namespace hasse::counting {
namespace {

/// Whether j is 0 or 1728.
bool is_special(const ShortCurve& curve) { return curve.a.is_zero() || curve.b.is_zero(); }

}  // namespace

struct Counter::State {
  poly::Field field;
  ModularEquations equations{field};

  explicit State(const mpz_class& p) : field(Ring::prime_field(p)) {}
};

Counter::Counter(const mpz_class& p) : state_(std::make_shared<const State>(p)) {}

std::variant<mpz_class, SmallFactor> Counter::count(const mpz_class& a, const mpz_class& b,
                                                    const Sieve& sieve, const Control& control,
                                                    const Clues& known) const {
  const Ring& ring = state_->field.ring();
  const ShortCurve curve{state_->field, ring(a), ring(b)};
  const WeierstrassCurve equation = curve.equation();
  auto result = is_special(curve) ? *special_trace(equation, control)
                                  : sea_trace(curve, state_->equations, &sieve, control, {}, known);
  if (const auto* trace = std::get_if<mpz_class>(&result)) {
    return mpz_class(curve.q() + 1 - *trace);
  }
  return result;
}

std::vector<Screening> Counter::screen(std::span<const std::pair<mpz_class, mpz_class>> curves,
                                       const Sieve& sieve, const Control& control) const {
  const Ring& ring = state_->field.ring();
  std::vector<Screening> all(curves.size());
  for (const unsigned l : certain_levels(ring, sieve)) {
    std::vector<ShortCurve> alive;
    std::vector<Screening*> places;
    for (std::size_t i = 0; i < curves.size(); ++i) {
      if (std::holds_alternative<Clues>(all[i])) {
        ShortCurve curve{state_->field, ring(curves[i].first), ring(curves[i].second)};
        if (!is_special(curve)) {
          alive.push_back(std::move(curve));
          places.push_back(&all[i]);
        }
      }
    }
    if (!poly::shares_lanes(state_->field, l + 1, alive.size())) {
      break;
    }
    const auto outcomes = examine_together(alive, state_->equations, l, &sieve, control);
    for (std::size_t i = 0; i < alive.size(); ++i) {
      if (const auto* clue = std::get_if<Clue>(&outcomes[i])) {
        std::get<Clues>(*places[i]).emplace(l, std::make_shared<const Clue>(*clue));
      } else {
        *places[i] = std::get<SmallFactor>(outcomes[i]);
      }
    }
  }
  return all;
}

}  // namespace hasse::counting
