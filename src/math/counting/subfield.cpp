// Counting over a small field in place of a large one.

#include <hasse/models.hpp>

#include "math/algebra/conjugates.hpp"
#include "math/counting/elementary.hpp"
#include "math/curves/group_law.hpp"

namespace hasse::counting {
namespace {

/// Up to sign, a list that has the trace of every twist of a curve of trace t over F_q.
std::vector<mpz_class> twist_traces(const Element& j, const mpz_class& t) {
  if (j != 0 && j != 1728) {
    return {t};
  }
  const Ring& field = j.ring();
  const mpz_class& q = field.size();
  if (algebra::divides(field.characteristic(), t)) {
    return {0, sqrt(q), sqrt(2 * q), sqrt(3 * q), sqrt(4 * q)};  // Waterhouse 1969, theorem 4.1.
  }
  // Frobenius times a fourth or a sixth root of unity.
  const mpz_class root = sqrt((j == 0 ? 3 : 1) * (4 * q - t * t));
  return j == 0 ? std::vector<mpz_class>{t, (t + root) / 2, (t - root) / 2} : std::vector<mpz_class>{t, root};
}

}  // namespace

mpz_class order_over_extension(const mpz_class& q, const mpz_class& order, unsigned n) {
  const mpz_class t = q + 1 - order;
  mpz_class trace = 2;
  mpz_class next = t;
  for (unsigned i = 0; i < n; ++i) {
    trace = std::exchange(next, mpz_class(t * next - q * trace));
  }
  return algebra::power(q, n) + 1 - trace;
}

std::optional<mpz_class> count_over_subfield(const WeierstrassCurve& curve,
                                             const std::function<mpz_class(const WeierstrassCurve&)>& count,
                                             const Control& control) {
  const Ring& field = curve.ring();
  const Element j = curve.j();
  const unsigned d = algebra::degree_of(j, control);
  if (d == field.degree()) {
    return std::nullopt;
  }
  const Polynomial f = algebra::minimal_polynomial(j, control);
  const WeierstrassCurve model = curve_from_j(d == 1 ? -f[0] : Ring::extension(f).generator());
  const mpz_class order = order_over_extension(model.ring().size(), count(model), field.degree() / d);
  return order_among(curve, twist_traces(j, field.size() + 1 - order), control);
}

}  // namespace hasse::counting
