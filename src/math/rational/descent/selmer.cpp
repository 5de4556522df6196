#include "math/rational/descent/selmer.hpp"

#include "base/parallel.hpp"
#include "math/rational/descent/candidates.hpp"
#include "math/rational/descent/completion.hpp"

namespace hasse::rational {

// At a good odd prime the condition is only that the valuations are even and the norm is a square.
SelmerGroup selmer_group(const CubicOrder& order, const std::vector<mpz_class>& primes,
                         const Control& control) {
  std::vector<Completion> places{Completion(order, 0, control)};
  std::vector<mpz_class> ramified;
  for (const mpz_class& p : primes) {
    if (places.emplace_back(order, p, control).image_is_ramified()) {
      ramified.push_back(p);
    }
  }
  Candidates candidates = order.rational_roots().empty() ? candidates_in_field(order, ramified, control)
                                                         : candidates_from_conics(order, primes);

  // The classes at all places stand side by side in one vector.
  Echelon images;
  std::vector<Bits> of_factors(candidates.factors.size());
  for (std::size_t v = 0; v < places.size(); ++v) {
    for (const std::uint32_t point_class : places[v].image()) {
      images.insert(Bits(point_class) << v * Completion::width);
    }
    for (std::size_t i = 0; i < of_factors.size(); ++i) {
      base::check_stop(control);
      of_factors[i] |= Bits(places[v].square_class(candidates.factors[i])) << v * Completion::width;
    }
  }
  std::vector<Bits> of_candidates;
  of_candidates.reserve(candidates.basis.size());
  for (const Bits& product : candidates.basis) {
    of_candidates.push_back(combination(of_factors, product));
  }
  const std::vector<Bits> basis = kernel(of_candidates, images);
  return {basis.size(), candidates.assumes_grh, [basis, candidates = std::move(candidates)](std::size_t i) {
            return candidates.representative(combination(candidates.basis, basis[i]));
          }};
}

}  // namespace hasse::rational
