// The 2-descent, against Cremona's tables and PARI's ellrank and ell2cover.

#include <hasse/rational.hpp>

#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

/// Both bounds are the rank, and the saturated points have the regulator of the table's generators. Returns
/// the number of curves.
int check_ranks_of_tables(std::string_view condition) {
  int curves = 0;
  for_shown(fmt::format(R"(
    forell(row, 1, 1000, if({}, E = ellinit(row[2]); r = ellrank(E);
      show(E, [#row[3], r[2] + r[3] + #[n | n <- elltors(E)[2], n % 2 == 0], strprintf("%.15f", matdet(ellheightmatrix(E, row[3])))]))))",
                        condition),
            [&](const Shown& s) {
              const RankBounds rank = rank_bounds(s.curve);
              CHECK(rank.points.size() == s.integer(0));
              CHECK(rank.upper.value() == s.integer(0));
              CHECK(rank.two_selmer_rank.value() == s.integer(1));
              CHECK(!rank.assumes_grh);
              CHECK(std::abs(regulator(s.curve, saturate(s.curve, rank.points)).get_d() -
                             std::stod(s.values[2])) < 1e-12);
              ++curves;
            });
  return curves;
}

/// Runs a script that calls test(a) on some equations. PARI's upper bound comes from the same pairing, so
/// only an isogenous curve can improve on it. Returns on how many curves the pairing is not trivial.
int check_against_ellrank(std::string_view script) {
  int with_pairing = 0;
  for_shown(fmt::format(R"(
    r = (n -> random(2 * n + 1) - n);
    test = (a -> my(E = ellinit(a), k); if(E != [], k = ellrank(E);
      show(E, [k[1], k[2], k[3], #[n | n <- elltors(E)[2], n % 2 == 0], abs(nfdisc(factor(elldivpol(E, 2))[1, 1])) > 10^12])));
    {})",
                        script),
            [&](const Shown& s) {
              const RankBounds rank = rank_bounds(s.curve, {}, 100);
              const bool has_two_torsion = s.integer(3) > 0;
              CHECK(rank.obstacle.empty());
              CHECK(rank.two_selmer_rank.value() == s.integer(1) + s.integer(2) + s.integer(3));
              CHECK(rank.upper.value() >= (has_two_torsion ? s.integer(0) : s.integer(1)));
              CHECK(rank.upper.value() <= s.integer(1));
              CHECK(rank.assumes_grh == (!has_two_torsion && s.integer(4) == 1));
              with_pairing += s.integer(2) > 0 ? 1 : 0;
            });
  return with_pairing;
}

}  // namespace

TEST_CASE("the descent proves the ranks of a sample of Cremona's tables") {
  CHECK(check_ranks_of_tables(
            R"(random(50) == 0 || row[1] == "571a1" || row[1] == "960d3" || row[1] == "873c1")") > 80);
}

TEST_CASE("the descent proves the rank of every curve up to conductor 1000", "[long]") {
  CHECK(check_ranks_of_tables("1") == 5113);
}

TEST_CASE("Selmer groups and their pairing match PARI with no point of order 2") {
  CHECK(check_against_ellrank(R"(
    for(i = 1, 12, test([r(1), r(1), r(1), r(300), r(3000)]); test([0, r(3000)]); d = r(300); test([r(9) * d^2, r(9) * d^3]));
    for(i = 4, 7, test([r(1), r(1), r(1), r(10^i), r(10^i)]));
    test([0, -365]); test([0, 3 * 2^200]); test([0, 10^6 + 1, 0, 7, 1]); test([-21, 35]); test([0, -1, 0, -2, -8]);
    foreach([10^6 + 3, 10^20 + 39], d, test([-16 * d^2, 16 * d^3]); test([-d^2, d^3])))") >= 3);
}

TEST_CASE("Selmer groups and their pairing match PARI with one or three points of order 2") {
  CHECK(check_against_ellrank(R"(
    for(i = 1, 40, test([0, r(1000), 0, r(150) * r(300), 0]); a = r(300); b = r(300); test([0, a + b, 0, a * b, 0]));
    forprime(p = 2, 250, test([p, 0]));
    test([0, r(10^12), 0, r(10^20), 0]))") >= 10);
}

TEST_CASE("Selmer groups and their pairing match PARI on many curves, and on large ones", "[long]") {
  CHECK(check_against_ellrank(R"(
    for(i = 1, 250, test([r(1), r(1), r(1), r(300), r(3000)]); test([0, r(10^4)]); d = r(3000); test([r(9) * d^2, r(9) * d^3]);
      test(vector(5, k, r(20) << random(4))); test([0, r(10^4), 0, r(1000) * r(1000), 0]); a = r(3000); b = r(3000); test([0, a + b, 0, a * b, 0]));
    for(i = 6, 10, test([r(1), r(1), r(1), r(10^i), r(10^i)])))") >= 100);
}

TEST_CASE("the descent takes a large prime that splits in the field") {
  check_against_ellrank(R"(
    foreach([10^6, 10^9, 10^12, 10^15], n, d = nextprime(n); while(#polrootsmod(x^3 - 16*x + 16, d) < 3, d = nextprime(d + 1)); test([-16 * d^2, 16 * d^3])))");
}

TEST_CASE("the Selmer group is as large as PARI's basis of 2-coverings") {
  for_shown(
      R"(foreach(["11a1", "15a1", "37a1", "210e7", "389a1", "571a1", "681b1", "5077a1"], name, E = ellinit(name); show(E, [#ell2cover(E)])))",
      [](const Shown& s) { CHECK(rank_bounds(s.curve, {}, 0).two_selmer_rank.value() == s.integer(0)); });
}

TEST_CASE("a curve with ten digits in each coefficient gets a bound that holds its points", "[long]") {
  // The constant term puts (1, 1) on it. PARI's class group is out of reach, but its root number is not.
  for_shown(
      "a = [9666060835, 1597469236, -5030484336, -7637304322]; E = ellinit(concat(a, a[1] + a[3] - a[2] - "
      "a[4])); show(E, [ellrootno(E)])",
      [](const Shown& s) {
        const RankBounds rank = rank_bounds(s.curve);
        CHECK(rank.assumes_grh);
        CHECK(!rank.points.empty());
        CHECK(rank.upper.value() >= rank.points.size());
        CHECK((rank.upper.value() % 2 == 0) == (s.integer(0) == 1));
      });
}

TEST_CASE("y^2 = x^3 - 365 has rank 0 and Sha[2] of order 4") {
  const RankBounds rank = rank_bounds(short_curve(0, 0, -365));
  CHECK(rank.upper == 0U);
  CHECK(rank.two_selmer_rank == 2U);
  CHECK(!rank.assumes_grh);
}

TEST_CASE("the coverings give points that the search cannot") {
  // 53 and 157 are congruent numbers. PARI finds the generator of the third curve, of height 27.1.
  for (const WeierstrassCurve& E :
       {short_curve(0, -53 * 53, 0), short_curve(0, -157 * 157, 0),
        WeierstrassCurve({Ring()(-1), Ring()(1), Ring()(0), Ring()(-58730), Ring()(956557)})}) {
    const RankBounds rank = rank_bounds(E);
    CHECK(rank.upper == 1U);
    REQUIRE(rank.points.size() == 1);
    CHECK(E.contains(rank.points[0]));
    CHECK(reduced_basis(E, search_points(E, 10000)).empty());
  }
}

TEST_CASE("the descent stops when asked") {
  std::stop_source source;
  const Control control{.stop = source.get_token(), .progress = [&](const Progress& progress) {
                          if (progress.stage.find("cubic field") != std::string_view::npos) {
                            source.request_stop();
                          }
                        }};
  check_error(ErrorCode::cancelled, "",
              [&] { return rank_bounds(short_curve(0, 1000003, 7), {}, 10, control); });
}

}  // namespace hasse::test
