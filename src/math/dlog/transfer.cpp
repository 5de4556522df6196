#include "math/dlog/transfer.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/group/weakness.hpp"
#include "math/isogeny/miller.hpp"

namespace hasse::dlog {
namespace {

/// The c in the expansion z^m (1 + cz + ...) of a function at O, in z = -x/y.
struct SecondCoefficient {
  Element a1;
  Element c;

  void square() { c *= 2; }
  void times_line(const CurvePoint& /*T*/, const CurvePoint& /*S*/, const CurvePoint& /*R*/,
                  const Element& slope) {
    c += slope - a1;
  }
  void times_vertical(const Element& /*x*/) { c -= a1; }
  void over_vertical(const Element& /*x*/) { c += a1; }
};

}  // namespace

// For f with the divisor p(P) - p(O), df/f is c times the invariant differential, and P -> c is an injective
// homomorphism (Semaev 1998, Rueck 1999). Unlike a p-adic lift, it has no exceptional curve.
mpz_class anomalous_log(const WeierstrassCurve& curve, const CurvePoint& base, const CurvePoint& target) {
  const auto image = [&](const CurvePoint& P) {
    SecondCoefficient f{curve.a()[0], curve.ring()(0)};
    isogeny::miller(curve, {{P, curve.ring().characteristic()}}, f);
    return f.c;
  };
  return (image(target) / image(base)).index();
}

std::optional<unsigned> small_embedding_degree(const Ring& field, const mpz_class& l) {
  const std::size_t most =
      std::min<std::size_t>(64, Ring::max_field_bits / encoding::bit_length(field.size()));
  return group::small_embedding_degree(field.size(), l, static_cast<unsigned>(most) + 1);
}

// Frey and Rueck 1994. The pairing is not degenerate, so at most one R in l fails.
std::pair<Element, Element> to_units(const WeierstrassCurve& curve, const CurvePoint& base,
                                     const CurvePoint& target, const mpz_class& l, unsigned k,
                                     const Control& control) {
  const algebra::Embedding extension = algebra::extend(curve.ring(), k);
  const WeierstrassCurve extended = algebra::base_change(curve, extension);
  algebra::Rng rng;
  for (int attempt = 0; attempt < 256; ++attempt) {
    base::check_stop(control);
    const CurvePoint R = algebra::random_point(extended, rng);
    if (Element unit = tate_pairing(extended, algebra::base_change(base, extension), R, l); unit != 1) {
      return {unit, tate_pairing(extended, algebra::base_change(target, extension), R, l)};
    }
  }
  fail(ErrorCode::internal, "the Tate pairing of {} is 1 with every point", base.to_string());
}

}  // namespace hasse::dlog
