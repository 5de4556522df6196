// The map to a curve that RFC 9380 recommends (section 6.1), with its Z (appendix H) and its isogeny (section
// 6.6.3). These work over a field of any size, and check() compares them with the constant-time maps.
#include <hasse/convert.hpp>

#include <functional>

#include "crypto/encoding/integer.hpp"
#include "crypto/group/hashing/standard_suites.hpp"
#include "math/algebra/integers.hpp"
#include "math/constants/values.hpp"

namespace hasse::constants {
namespace {

/// The search factors a division polynomial, which takes seconds at this degree.
constexpr unsigned largest_isogeny = 19;

/// The first of 1, -1, 2, -2, ... that suits. Only in a tiny field does none.
std::optional<mpz_class> first_z(const Ring& F, const std::function<bool(const Element&)>& suits) {
  constexpr long most_tries = 100000;
  for (long size = 1; size < most_tries && size < F.size(); ++size) {
    for (const long z : {size, -size}) {
      if (suits(F(z))) {
        return F(z).index();
      }
    }
  }
  return std::nullopt;
}

Polynomial cubic(const WeierstrassCurve& E) {
  return {E.ring(), {E.a()[4], E.a()[3], E.ring()(0), E.ring()(1)}};
}

bool suits_sswu(const WeierstrassCurve& E) { return !E.a()[3].is_zero() && !E.a()[4].is_zero(); }

std::optional<mpz_class> sswu_z(const WeierstrassCurve& E) {
  const Polynomial g = cubic(E);
  return first_z(E.ring(), [&](const Element& z) {
    return !z.is_square() && z != -1 && g(g[0] / (z * g[1])).is_square() && (g - z).roots().empty();
  });
}

std::optional<mpz_class> svdw_z(const WeierstrassCurve& E) {
  const Polynomial g = cubic(E);
  return first_z(E.ring(), [&](const Element& z) {
    const Element h = -g(z) * (3 * z * z + 4 * g[1]);  // The RFC's h(Z), but for a square.
    return !h.is_zero() && h.is_square() && (g(z).is_square() || g(-z / 2).is_square());
  });
}

/// Velu's isogeny of least prime degree to a curve with ab != 0. Of several, the one whose curve a standard
/// suite names, or else the least a and b.
std::optional<Isogeny> leave_special_j(const CurveClaim& curve, const group::StandardSuite* suite,
                                       const Control& control) {
  const mpz_class trace = trace_of(curve);
  const auto rank = [&](const Isogeny& phi) {
    const mpz_class a = phi.codomain().a()[3].index();
    const bool standard = suite != nullptr && !suite->a.empty() && a == encoding::parse_hex_integer(suite->a);
    return std::tuple(!standard, a, phi.codomain().a()[4].index());
  };
  for (const unsigned l : algebra::primes_up_to(largest_isogeny)) {
    // An ordinary curve of this j is alone on the crater, so the isogeny descends and l divides the
    // conductor.
    const bool may_exist = trace == 0 || algebra::divides(l * l, trace * trace - 4 * curve.p);
    if (may_exist && l != curve.p && l != curve.base.value().n) {
      std::vector<Isogeny> found = isogenies_from(weierstrass(curve), l, control);
      std::erase_if(found, [](const Isogeny& phi) { return !suits_sswu(phi.codomain()); });
      if (!found.empty()) {
        return std::ranges::min(found, {}, rank);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Hashing> find_hashing(const CurveClaim& curve, std::string_view name, const Control& control) {
  const group::StandardSuite* suite = group::find_standard_suite(name);
  const mpz_class h_eff = suite != nullptr && !suite->h_eff.empty()
                              ? encoding::parse_hex_integer(suite->h_eff)
                              : curve.cofactor.value();
  const WeierstrassCurve E = weierstrass(curve);
  const Ring& F = E.ring();
  if (curve.montgomery) {
    if (const Element A = F(curve.montgomery->A); !A.is_zero() && !(A * A - 4).is_square()) {
      return Hashing{"ELL2", first_z(F, [](const Element& z) { return !z.is_square(); }).value(), h_eff};
    }
  }
  if (suits_sswu(E)) {
    if (const auto z = sswu_z(E)) {
      return Hashing{"SSWU", *z, h_eff};
    }
  } else if (const std::optional<Isogeny> away = leave_special_j(curve, suite, control)) {
    const WeierstrassCurve& other = away->codomain();
    if (const auto z = sswu_z(other)) {
      const CurvePoint G = (*away)(base_point(curve));
      return Hashing{"SSWU", *z, h_eff,
                     IsogenousCurve{other.a()[3].index(), other.a()[4].index(), G.x().index(), G.y().index(),
                                    rational_map(away->dual(control))},
                     svdw_z(E)};
    }
  }
  const auto z = svdw_z(E);
  return z ? std::optional(Hashing{"SVDW", *z, h_eff}) : std::nullopt;
}

}  // namespace hasse::constants
