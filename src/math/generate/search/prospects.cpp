#include "math/generate/search/prospects.hpp"

#include <algorithm>
#include <numbers>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/generate/requirement.hpp"

namespace hasse::generate {
namespace {

/// A twist-secure curve of prime order over the largest field needs about half as many.
constexpr double most_candidates = 2e6;

/// How much likelier than for random integers it is that l does not spoil a curve's orders. Frobenius is
/// uniform among the matrices of determinant p modulo l (Galbraith and McKee 2000).
double local_factor(const CurveRequest& request, const mpz_class& p, long l) {
  const auto q = static_cast<long>(mpz_fdiv_ui(p.get_mpz_t(), 8 * l));
  const bool in_cofactor = request.cofactor % l == 0;
  const auto size = static_cast<double>(l);
  double share = 0;
  for (long t = 0; t < l; ++t) {
    const bool on_curve = (q + 1 - t) % l == 0;
    const bool on_twist = request.twist_secure && (q + 1 + t) % l == 0;
    if (in_cofactor ? on_curve : !on_curve && !on_twist) {
      share += (size + algebra::kronecker(t * t - 4 * q, l)) / (size * size - 1);
    }
  }
  const double coprime = 1 - 1 / size;
  return (in_cofactor ? share * size : share / coprime) / (request.twist_secure ? coprime : 1);
}

}  // namespace

double expected_candidates(const CurveRequest& request, const mpz_class& p) {
  const double logarithm = algebra::log2(p) * std::numbers::ln2;
  double expected = request.cofactor * logarithm * (request.twist_secure ? logarithm : 1);
  for (const std::uint32_t l : algebra::primes_up_to(50)) {
    // A form has the cofactor's power of 2 once in as many candidates, and what is left of the orders is odd.
    expected /= l == 2 && has_form(request) ? (request.twist_secure ? 4 : 2) : local_factor(request, p, l);
  }
  return request.method == GenerationMethod::brainpool ? 2 * expected : expected;
}

void check_prospects(const CurveRequest& request, const mpz_class& p) {
  const mpz_class largest = (p + 1 - sqrt(4 * p)) / (sqrt(16 * p) + 1);
  const mpz_class twist = request.twist_secure ? twist_cofactor(p, request.cofactor) : mpz_class(1);
  if (request.cofactor > largest || twist > largest) {
    fail(ErrorCode::invalid_argument,
         "the cofactor {} is too large for this field: the prime order must exceed 4 sqrt(p), "
         "so that {} may be {} at most",
         request.cofactor, request.twist_secure ? "it and the twist's" : "it", largest);
  }
  if (const double expected = expected_candidates(request, p); expected > most_candidates) {
    // Over a given field cm meets such a cofactor no sooner, and it has no forms.
    fail(ErrorCode::invalid_argument,
         "only about one curve in {:.2g} has the cofactor {}{}, and a search takes one in {:.2g} at most: "
         "choose a smaller cofactor{}",
         expected, request.cofactor, request.twist_secure ? " and a secure twist" : "", most_candidates,
         request.form ? ""
         : request.p  ? ", or the method cm with a size in bits, where it picks p"
                      : ", or the method cm");
  }
}

}  // namespace hasse::generate
