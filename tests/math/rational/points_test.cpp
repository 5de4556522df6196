#include <hasse/rational.hpp>

#include <numeric>

#include "math/curves/group_law.hpp"
#include "math/rational/real.hpp"
#include "math/rational/square_sieve.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

void check_close(const mpf_class& found, const std::string& expected, double error = 1e-29) {
  INFO(found.get_d() << " against " << expected);
  CHECK(abs(mpf_class(found - mpf_class(expected, 512), 512)) <= error * std::max(1.0, found.get_d()));
}

}  // namespace

TEST_CASE("periods, heights and regulators match PARI, on any model") {
  for_shown(R"(
    real60 = (r -> strprintf("%.60f", r)); localprec(90);
    foreach(["37a1", "43a1", "389a1", "5077a1", "1610f1", "882a1", "1728f1", "3888a1", "9450a1"], name, G = ellgenerators(ellinit(name)); if(G == [], next);
      foreach([[1, 0, 0, 0], [1/6, 2/3, -1, 5], [10, 0, 1/2, 7]], c, E = ellinit(ellchangecurve(ellinit(name), c)[1..5]); H = ellchangepoint(G, c);
        P = ellmul(E, H[1], 3); w = E.omega;
        show(E, concat([real60(w[1]), real60(abs(real(w[2]))), real60(abs(imag(w[2]))), real60(ellheight(E, P)), real60(matdet(ellheightmatrix(E, H))), P], H))))
  )",
            [](const Shown& s) {
              const Periods w = periods(s.curve, 180);
              check_close(w.real, s.values[0], 1e-52);
              check_close(w.second_real, s.values[1], 1e-52);
              check_close(w.second_imaginary, s.values[2], 1e-52);
              check_close(canonical_height(s.curve, s.point(5), 180), s.values[3], 1e-52);
              std::vector<CurvePoint> generators;
              for (std::size_t i = 6; i < s.values.size(); ++i) {
                generators.push_back(s.point(i));
              }
              check_close(regulator(s.curve, generators, 180), s.values[4], 1e-52);
              generators.push_back(s.point(5));
              CHECK(regulator(s.curve, generators) == 0);
            });
}

TEST_CASE("a basis sees through multiples and torsion") {
  const WeierstrassCurve E = short_curve(0, -25, 0);
  const CurvePoint P(Ring()(-4), Ring()(6));
  const CurvePoint T(Ring()(5), Ring()(0));
  CHECK(canonical_height(E, T) == 0);
  CHECK(canonical_height(E, {}) == 0);
  const std::vector<CurvePoint> basis =
      reduced_basis(E, {T, E.multiply(P, 6), E.add(E.multiply(P, -35), T), {}});
  REQUIRE(basis.size() == 1);
  CHECK(E.multiply(basis[0], 2).x() == E.multiply(P, 2).x());
  check_error(ErrorCode::invalid_point, "not on the curve", [&] {
    return canonical_height(E, {Ring()(1), Ring()(1)});
  });
}

TEST_CASE("the search finds PARI's points") {
  for_shown(R"(
    foreach(["37a1", "5077a1", "15a1", "234446a1"], name, E = ellinit(name); show(E, [Set([P[1] | P <- ellratpoints(E, 3000)])]))
  )",
            [](const Shown& s) {
              std::vector<Element> abscissas;
              for (const CurvePoint& P : search_points(s.curve, 3000)) {
                CHECK(s.curve.contains(P));
                abscissas.push_back(P.x());
              }
              CHECK_THAT(abscissas, Catch::Matchers::UnorderedEquals(s.elements(0)));
            });
}

TEST_CASE("the sieve finds the squares of brute force when the small moduli exclude nothing") {
  mpz_class scale;
  mpz_primorial_ui(scale.get_mpz_t(), 100);
  scale *= scale;
  rational::SquareSieve sieve({scale, -4 * scale, 0, 4 * scale});  // The points of 37a1.
  std::size_t squares = 0;
  for (long w = 1; w <= 50; ++w) {
    std::vector<long> expected;
    for (long m = -700; m <= 700; ++m) {
      if (std::gcd(m, w) == 1 && algebra::is_square(4 * m * m * m - 4 * m * w * w + w * w * w)) {
        expected.push_back(m);
      }
    }
    CHECK(sieve.solve(w, -700, 700, {}) == expected);
    squares += expected.size();
  }
  CHECK(squares >= 8);
}

TEST_CASE("worked examples of rational points", "[examples]") {
  for_examples("rational_curves.json", "mordell_weil", [](const Example& e) {
    const WeierstrassCurve E = e.curve();
    const GroupStructure torsion = torsion_subgroup(E);
    CHECK(Json(torsion.orders).dump() == e.expected.at("torsion").dump());
    for (std::size_t i = 0; i < torsion.orders.size(); ++i) {
      for (long k = 1; k <= torsion.orders[i]; ++k) {
        CHECK(E.multiply(torsion.generators[i], k).is_infinity() == (k == torsion.orders[i]));
      }
    }
    const RankBounds rank = rank_bounds(E);
    CHECK(rank.points.size() == e.expected.at("rank").integer());
    CHECK(rank.upper == rank.points.size());
    check_close(regulator(E, rank.points), e.expected.at("regulator").string());
    check_close(regulator(E, e.points(e.expected.at("generators"))), e.expected.at("regulator").string());
  });
  for_examples("rational_curves.json", "rank_bounds", [](const Example& e) {
    const std::vector<CurvePoint> given = e.points(e.expected.at("independent_points"));
    CHECK(reduced_basis(e.curve(), given).size() == given.size());
    const RankBounds rank = rank_bounds(e.curve(), {}, 150000);
    CHECK(rank.points.size() == e.expected.at("lower").integer());
    CHECK(rank.upper.value() == e.expected.at("upper").integer());
  });
  for_examples("rational_curves.json", "real_x_intercepts", [](const Example& e) {
    const std::vector<rational::Real> roots = rational::real_roots(algebra::right_side(e.curve()), 128);
    REQUIRE(roots.size() == e.expected.at("x").items().size());
    for (std::size_t i = 0; i < roots.size(); ++i) {
      check_close(roots[i].midpoint(128), e.expected.at("x").at(i).string());
    }
  });
  for_examples("class_polynomials.json", "periods", [](const Example& e) {
    check_close(periods(e.curve()).real, e.expected.at("real_period").string());
    check_close(periods(e.curve()).second_imaginary, e.expected.at("imaginary_period_abs").string());
  });
}

}  // namespace hasse::test
