#include "math/curves/group_law.hpp"
#include "math/curves/division_polynomials.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {

TEST_CASE("sums, multiples and division polynomials match PARI") {
  for_shown(R"(
    foreach([[2, 7], [3, 4], [5, 1], [13, 1], [101, 2], [2^64 - 59, 1], [2^255 - 19, 1]], f, z = field(f[1], f[2]);
      for(i = 1, 6, E = any(z); if(i % 2 && f[1] > 3, E = ellinit([-27 * E.c4, -54 * E.c6]));
        P = random(E); Q = random(E); k = random(2^(20 * i)) - 2^(20 * i - 1);
        show(E, [P, Q, elladd(E, P, Q), k, ellmul(E, P, k), i + 2, Vecrev(elldivpol(E, i + 2)), E.disc, E.j])));
    E = ellinit([1/2, -3, 1, 7/3, 0]); P = [0, 0]; Q = ellmul(E, P, 3);
    show(E, [P, Q, elladd(E, P, Q), -19, ellmul(E, P, -19), 8, Vecrev(elldivpol(E, 8)), E.disc, E.j])
  )",
            [](const Shown& s) {
              const WeierstrassCurve& E = s.curve;
              CHECK(E.contains(s.point(0)));
              CHECK(E.add(s.point(0), s.point(1)) == s.point(2));
              CHECK(E.multiply(s.point(0), s.integer(3)) == s.point(4));
              CHECK(E.division_polynomial(s.integer(5).get_ui()) == Polynomial(E.ring(), s.elements(6)));
              CHECK(E.invariants().discriminant == s.element(7));
              CHECK(E.j() == s.element(8));
            });
}

TEST_CASE("the law is a group law on every curve over F_2 and F_3") {
  for (const long p : {2, 3}) {
    for (const WeierstrassCurve& E : all_curves(Ring::prime_field(p))) {
      std::vector<CurvePoint> points = brute_force_points(E);
      points.emplace_back();
      bool holds = true;
      for (const CurvePoint& P : points) {
        holds = holds && E.multiply(P, points.size()).is_infinity();
        std::vector<CurvePoint> sums = points;
        algebra::add_each(E, sums, [&](std::size_t) -> const CurvePoint& { return P; });
        for (std::size_t i = 0; i < points.size(); ++i) {
          for (const CurvePoint& R : points) {
            holds = holds && E.contains(sums[i]) && E.add(sums[i], R) == E.add(P, E.add(points[i], R));
          }
        }
      }
      INFO(E.to_string());
      CHECK(holds);
    }
  }
}

TEST_CASE("a sum that doubles modulo one prime and cancels modulo another gives a factor") {
  const Ring ring = Ring::integers_mod(77);
  const WeierstrassCurve E(ring(1), ring(1));
  check_error(ErrorCode::invalid_argument, "the factor 11", [&] {
    return E.add({ring(0), ring(1)}, {ring(0), ring(43)});
  });
}

TEST_CASE("a singular curve and a stray point are refused") {
  check_error(ErrorCode::invalid_curve, "singular", [] { return short_curve(31, 1, 1); });
  const WeierstrassCurve E = short_curve(0, 0, -2);
  check_error(ErrorCode::invalid_point, "(3, 4) is not on the curve",
              [&] { return E.point(Ring()(3), Ring()(4)); });
}

TEST_CASE("worked examples of the group law", "[examples]") {
  const auto each = [](std::string_view kind,
                       const std::function<CurvePoint(const Example&, const WeierstrassCurve&)>& result) {
    for_examples("group_law.json", kind, [&](const Example& e) {
      const Json* factor = e.expected.find("factor");
      if (factor == nullptr || factor->kind() == Json::Kind::null) {
        CHECK(result(e, e.curve()) == e.point(e.expected.at("point")));
      } else {
        check_error(ErrorCode::invalid_argument, "the factor " + factor->string() + " ",
                    [&] { result(e, e.curve()); });
      }
    });
  };
  const auto sum = [](const Example& e, const WeierstrassCurve& E) {
    return E.add(e.given("P"), e.given("Q"));
  };
  const auto multiple = [](const Example& e, const WeierstrassCurve& E) {
    return E.multiply(e.given("P"), e.input.at("k").integer());
  };
  each("add", sum);
  each("pseudo_add", sum);
  each("scalar_mul", multiple);
  each("pseudo_mul_left_to_right", multiple);
  each("negate", [](const Example& e, const WeierstrassCurve& E) { return E.negate(e.given("P")); });
  each("third_intersection",
       [&](const Example& e, const WeierstrassCurve& E) { return E.negate(sum(e, E)); });
  for_examples("group_law.json", "is_on_curve", [](const Example& e) {
    CHECK(e.curve().contains(e.given("P")) == e.expected.at("on_curve").boolean());
  });
}

TEST_CASE("worked examples of division polynomials", "[examples]") {
  for_examples("torsion.json", "division_polynomial", [](const Example& e) {
    const Polynomial psi = e.curve().division_polynomial(e.number("n"));
    CHECK(psi == e.polynomial(e.expected.at("polynomial")));
    std::vector<Polynomial> found;
    std::vector<Polynomial> expected;
    for (const Polynomial::Factor& factor : psi.factors()) {
      found.push_back(factor.polynomial);
    }
    for (const Json& factor : e.expected.at("monic_factors").items()) {
      expected.push_back(e.polynomial(factor).monic());
    }
    CHECK_THAT(found, Catch::Matchers::UnorderedEquals(expected));
  });
  for_examples("torsion.json", "torsion_abscissas", [](const Example& e) {
    CHECK_THAT(e.curve().division_polynomial(e.number("n")).roots(),
               Catch::Matchers::UnorderedEquals(e.elements(e.expected.at("x"))));
  });
  for_examples("torsion.json", "doubling_polynomials", [](const Example& e) {
    algebra::DivisionPolynomials psi(e.curve());
    CHECK(psi.abscissa(2).numerator == e.polynomial(e.expected.at("phi2")));
    CHECK(psi[4] == 2 * e.polynomial(e.expected.at("omega2")));
  });
}

}  // namespace hasse::test
