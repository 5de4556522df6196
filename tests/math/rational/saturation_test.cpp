#include <hasse/rational.hpp>

#include "support/weierstrass.hpp"

namespace hasse::test {

TEST_CASE("saturation recovers the regulators of Cremona's tables from subgroups") {
  // The torsion groups are trivial, or of order 2, 3, 4, 5, 7 and 8. The generators are mixed by a triangular
  // matrix, moved by torsion, and put on a model with fractions.
  for_shown(R"(
    foreach(["37a1", "65a1", "91b1", "91b2", "123a1", "192a2", "574i1", "1230f1", "389a1", "5077a1"], name, E = ellinit(name); G = ellgenerators(E); T = elltors(E)[3];
      foreach(concat(factor(elltors(E)[1])[, 1]~, [6, 11][1 + random(2)]), n, H = G;
        for(i = 1, #G, H[i] = ellmul(E, G[i], if(i == 1, n, 1 + random(3))); for(k = i + 1, #G, H[i] = elladd(E, H[i], ellmul(E, G[k], random(3))));
          foreach(T, P, H[i] = elladd(E, H[i], P)));
        c = [1 + random(3), 1/2, 0, 1];
        show(ellinit(ellchangecurve(E, c)[1..5]), concat([strprintf("%.15f", matdet(ellheightmatrix(E, G)))], ellchangepoint(H, c)))))
  )",
            [](const Shown& s) {
              std::vector<CurvePoint> points;
              for (std::size_t i = 1; i < s.values.size(); ++i) {
                points.push_back(s.point(i));
              }
              const std::vector<CurvePoint> basis = saturate(s.curve, points, 13);
              CHECK(basis.size() == points.size());
              CHECK(std::abs(regulator(s.curve, basis).get_d() - std::stod(s.values[0])) < 1e-12);
            });
}

TEST_CASE("saturation takes the primes up to its bound and no others") {
  const WeierstrassCurve E = short_curve(0, -16, 16);  // 37a1.
  const CurvePoint P(Ring()(0), Ring()(4));
  const CurvePoint multiple = E.multiply(P, 2 * 101);
  CHECK(saturate(E, {multiple}, 0).at(0).x() == multiple.x());
  CHECK(saturate(E, {multiple}).at(0).x() == E.multiply(P, 101).x());
  CHECK(saturate(E, {multiple, {}}, 101) == std::vector{P});
  CHECK(saturate(E, {}).empty());
  check_error(ErrorCode::invalid_argument, "up to 10000", [&] { return saturate(E, {P}, 10001); });
  check_error(ErrorCode::invalid_point, "not on the curve", [&] {
    return saturate(E, {{Ring()(1), Ring()(2)}});
  });
}

}  // namespace hasse::test
