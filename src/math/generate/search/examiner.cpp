#include "math/generate/search/examiner.hpp"

#include <bit>

namespace hasse::generate {
namespace {

Witness point_witness(const counting::SmallFactor& small) {
  return SmallPoint{small.on_twist, small.prime, small.x};
}

}  // namespace

Examiner::Examiner(CurveRequest request, const mpz_class& p)
    : request_(std::move(request)),
      field_(Ring::prime_field(p)),
      counter_(p),
      sieve_{request_.cofactor, request_.twist_secure ? twist_cofactor(p, request_.cofactor) : mpz_class(0),
             has_form(request_) ? static_cast<unsigned>(std::countr_zero(request_.cofactor)) : 0} {}

std::optional<Witness> Examiner::cubic_witness(const Candidate& candidate) const {
  // The cheap test of a form has settled the power of 2.
  return witness_from_cubic(field_(candidate.a), field_(candidate.b),
                            has_form(request_) ? 1 : request_.cofactor);
}

std::vector<Screened> Examiner::screen(std::span<const Candidate> batch, const Control& control) const {
  std::vector<Screened> all(batch.size());
  std::vector<std::pair<mpz_class, mpz_class>> curves;
  std::vector<Screened*> places;
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (std::optional<Witness> witness = cubic_witness(batch[i])) {
      all[i] = *std::move(witness);
    } else {
      curves.emplace_back(batch[i].a, batch[i].b);
      places.push_back(&all[i]);
    }
  }
  std::vector<counting::Screening> screened = counter_.screen(curves, sieve_, control);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    if (const auto* small = std::get_if<counting::SmallFactor>(&screened[i])) {
      *places[i] = point_witness(*small);
    } else {
      *places[i] = std::get<counting::Clues>(std::move(screened[i]));
    }
  }
  return all;
}

Outcome Examiner::examine(const Candidate& candidate, const Control& control,
                          const counting::Clues& known) const {
  if (std::optional<Witness> witness = cubic_witness(candidate)) {
    return *std::move(witness);
  }
  const auto counted = counter_.count(candidate.a, candidate.b, sieve_, control, known);
  if (const auto* small = std::get_if<counting::SmallFactor>(&counted)) {
    return point_witness(*small);
  }
  const auto& order = std::get<mpz_class>(counted);
  if (const std::optional<Flaw> flaw = flaw_of_order(request_, field_.size(), order)) {
    return Witness(FlawedOrder{*flaw, order});
  }
  return order;
}

}  // namespace hasse::generate
