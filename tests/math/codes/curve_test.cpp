#include <hasse/code_bounds.hpp>

#include "math/codes/linear/bivariate.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

/// Smooth, or with nodes and triple points whose tangents or positions are irrational, or at infinity.
std::vector<PlaneCurve> curves() {
  return {plane_curve(8, "x^3*y + y^3 + x"),
          plane_curve(9, "y^3 + y = x^4"),
          plane_curve(5, "y = x^2"),
          plane_curve(7, "y^2 = x^3 + 3*x^2"),
          plane_curve(7, "x^2 + y^2 = 1 + 3*x^2*y^2"),
          plane_curve(4, "y^2 + x*y + x^5 + y^5 + x^3"),
          plane_curve(2, "(x^2+x+1)^2 + (x^2+x+1)*y + y^3*x + y^5"),
          plane_curve(3, "x^2*y + x*y^2 + x^5 + y^5 + y^4")};
}

std::vector<Place> small_places(const PlaneCurve& curve) {
  std::vector<Place> places;
  for (unsigned degree = 1; degree <= 3; ++degree) {
    for (std::size_t index = curve.places(degree, 6).size(); index-- > 0;) {
      places.push_back({degree, index});
    }
  }
  return places;
}

Divisor random_divisor(SeededRandom& random, const std::vector<Place>& places) {
  Divisor g;
  for (int k = 0; k < 3; ++k) {
    g[places[random.below(places.size())]] = static_cast<int>(random.below(7)) - 2;
  }
  return g;
}

/// The divisor of dx / (F_y h): (d - 3) times the line at infinity less the adjoint divisor, and the poles of
/// 1 / h at infinity. The affine zeros of h are left to the caller.
Divisor canonical(const PlaneCurve& curve, const Bivariate& h) {
  Divisor k;
  for (unsigned degree = 1; degree <= 4; ++degree) {
    const std::vector<Branch> branches = curve.places(degree, 12);
    for (std::size_t index = 0; index < branches.size(); ++index) {
      const Place place{degree, index};
      const ClosedPoint& point = branches[index].point;
      if (point.coordinates[2].empty()) {
        const int z = -std::min(curve.valuation({{{1, 0, 1}}}, place), curve.valuation({{{0, 1, 1}}}, place));
        k[place] = (static_cast<int>(curve.degree()) - 3) * z - curve.valuation({h}, place);
      }
      for (const auto& [singular, m] : curve.singular_points()) {
        if (singular.coordinates == point.coordinates &&
            (singular.modulus.size() == 2 || singular.modulus == point.modulus)) {
          k[place] -= static_cast<int>(m) - 1;
        }
      }
    }
  }
  return k;
}

Divisor minus(Divisor a, const Divisor& b) {
  for (const auto& [place, times] : b) {
    a[place] -= times;
  }
  return a;
}

TEST_CASE("l(G) - l(K - G) = deg G + 1 - g, and the functions have no other poles") {
  SeededRandom random(9);
  for (const PlaneCurve& curve : curves()) {
    CAPTURE(to_string(curve.equation()));
    const Divisor k = canonical(curve, {{0, 0, 1}});
    CHECK(curve.riemann_roch(k).size() == curve.genus());
    const std::vector<Place> places = small_places(curve);
    for (int trial = 0; trial < 25; ++trial) {
      Divisor g = random_divisor(random, places);
      CAPTURE(to_string(g));
      int degree = 0;
      for (const auto& [place, times] : g) {
        degree += times * static_cast<int>(place.degree);
      }
      const std::vector<Function> basis = curve.riemann_roch(g);
      REQUIRE(std::ssize(basis) - std::ssize(curve.riemann_roch(minus(k, g))) ==
              degree + 1 - static_cast<int>(curve.genus()));
      for (std::size_t i = 0; trial < 8 && !basis.empty() && i < places.size(); ++i) {
        REQUIRE(curve.valuation(basis[random.below(basis.size())], places[i]) >= -g[places[i]]);
      }
    }
  }
}

// With D the zeros of h(x) and w = dx / (F_y h), the residues of f w are the values of f over F_y h'.
TEST_CASE("the residue code holds the residues of differentials, and is dual to the evaluation code") {
  SeededRandom random(10);
  for (const PlaneCurve& curve :
       {plane_curve(9, "y^3 + y = x^4"), plane_curve(31, "y^2 = x^3 + 3*x^2"),
        plane_curve(29, "x^2 + y^2 = 1 + 3*x^2*y^2"), plane_curve(64, "x^3*y + y^3 + x")}) {
    const Field& field = curve.field();
    const Matrix by_y = by_powers_of_y(curve.equation());
    std::string product = "1";
    std::vector<Triple> points;
    for (Symbol x = 1; x < field.size() && points.size() < 18; ++x) {
      if (const Word ys = ordinates(field, by_y, x); ys.size() == by_y.size() - 1) {
        product += "*(x - " + std::to_string(x) + ")";
        for (const Symbol y : ys) {
          points.push_back({x, y, 1});
        }
      }
    }
    const Bivariate h = parse_bivariate(field, product);
    std::vector<Place> d;
    Word residues;
    for (const Triple& point : points) {
      d.push_back(curve.places_at(point).at(0));
      const auto at = [&](const Bivariate& f) { return evaluate(field, f, point[0], point[1]); };
      residues.push_back(field.inverse(
          field.multiply(at(derivative(field, curve.equation(), true)), at(derivative(field, h, false)))));
    }
    const Divisor w = canonical(curve, h);
    for (int trial = 0; trial < 6; ++trial) {
      const Divisor g{{{1, 0}, 5 + static_cast<int>(random.below(4))},
                      {{3, 3 + random.below(3)}, 2},
                      {{3, random.below(3)}, -1}};
      CAPTURE(to_string(curve.equation()), to_string(g));
      Matrix expected = curve.evaluation_code(minus(w, g), d).generator_matrix();
      for (Word& row : expected) {
        row = componentwise(field, row, residues);
      }
      CHECK(curve.residue_code(g, d).generator_matrix() == echelon(field, expected));
      CHECK(curve.evaluation_code(g, d).parity_check_matrix() == echelon(field, expected));
    }
  }
}

TEST_CASE("the counts of places follow a zeta function of the curve's genus") {
  for (const PlaneCurve& curve :
       {plane_curve(2, "x^3*y + y^3 + x"), plane_curve(7, "y^2 = x^3 + 3*x^2"),
        plane_curve(2, "(x^2+x+1)^2 + (x^2+x+1)*y + y^3*x + y^5"),
        plane_curve(2, "y^2 + x*y + x^5 + y^5 + x^3*y"), plane_curve(3, "x^2*y + x*y^2 + x^5 + y^5 + y^4")}) {
    const unsigned top = curve.field().size() == 2 ? 8 : curve.genus() + 2;
    const std::vector<std::uint64_t> counts = curve.point_counts(top);
    const ZetaFunction zeta(curve.field().size(), {counts.data(), counts.data() + curve.genus()});
    CHECK(zeta.counts(top) == std::vector<mpz_class>(counts.begin(), counts.end()));
  }
}

TEST_CASE("the points and singular points of random curves are those that a search finds") {
  SeededRandom random(11);
  const Field bits(2);
  const Field large(64);
  int singular_curves = 0;
  for (int trial = 0; trial < 150; ++trial) {
    Bivariate equation;
    for (unsigned i = 0; i <= 4; ++i) {
      for (unsigned j = 0; i + j <= 4; ++j) {
        equation.push_back({i, j, random_word(random, bits, 1)[0]});
      }
    }
    std::optional<PlaneCurve> curve;
    try {
      curve.emplace(bits, equation);
    } catch (const Error& error) {
      REQUIRE(error.code() == ErrorCode::invalid_curve);
      continue;
    }
    // A quartic has three nodes at most, so they all lie over F_64.
    const std::array system{curve->equation(), derivative(bits, curve->equation(), false),
                            derivative(bits, curve->equation(), true)};
    std::size_t singular = 0;
    std::size_t rational = 0;
    Word point(2);
    do {
      const auto vanishes = [&](const Bivariate& f) { return evaluate(large, f, point[0], point[1]) == 0; };
      singular += std::ranges::all_of(system, vanishes) ? 1 : 0;
      rational += std::ranges::max(point) < 2 && vanishes(system[0]) ? 1 : 0;
    } while (next_word(large, point));
    std::size_t found = 0;
    for (const SingularPoint& one : curve->singular_points()) {
      found += one.point.coordinates[2].empty() ? 0 : one.point.modulus.size() - 1;
    }
    CAPTURE(to_string(curve->equation()));
    REQUIRE(found == singular);
    REQUIRE(std::ranges::count(curve->rational_points(), 1, [](const Triple& t) { return t[2]; }) ==
            static_cast<int>(rational));
    singular_curves += singular > 0 ? 1 : 0;
  }
  CHECK(singular_curves > 15);
}

TEST_CASE("no product of two random curves is accepted") {
  SeededRandom random(12);
  for (int trial = 0; trial < 120; ++trial) {
    const Field field(std::array{2U, 3U, 4U, 101U}[trial % 4]);
    const auto factor = [&](unsigned degree) {
      Bivariate f{{trial % 3 == 0 ? degree : 0, trial % 3 == 0 ? 0 : degree, 1}};
      for (unsigned i = 0; i < degree; ++i) {
        for (unsigned j = 0; i + j <= degree && j < degree; ++j) {
          f.push_back({i, j, random_word(random, field, 1)[0]});
        }
      }
      return "(" + to_string(f) + ")";
    };
    const std::string left = factor(1 + trial % 3);
    const std::string text = left + "*" + factor(2);
    CAPTURE(text);
    check_error(ErrorCode::invalid_curve, "reducible", [&] { return plane_curve(field.size(), text); });
  }
}

TEST_CASE("a reducible curve is refused with its cause") {
  for (const auto& [q, equation, cause] : {std::tuple{7U, "(x + y)^2*(x - 1)", "not reduced"},
                                           {7U, "(x^2 + 1)^2*(y - x)", "not reduced"},
                                           {7U, "(x - 1)^2", "not reduced"},
                                           {2U, "y^2 + x^6 + 1", "not reduced"},
                                           {3U, "(y^2 - x^5)^3", "not reduced"},
                                           {7U, "(y - x^5)*(y - x^5 - 1)", "components meet at (0:1:0)"},
                                           {7U, "y^2 = 3*x^6", "components meet at (0:0:1)"},
                                           {7U, "(x - 1)*(y - 2)", "components meet at (1:2:1)"},
                                           {7U, "x^2 + y^2", "components meet at (0:0:1)"},
                                           {7U, "x^2 - 3", "components meet at (0:1:0)"},
                                           {3U, "y*(y - x^2 - 1 - y^2)", "where t^2"}}) {
    check_error(ErrorCode::invalid_curve, cause, [size = q, e = equation] { return plane_curve(size, e); });
  }
  check_error(ErrorCode::invalid_argument, "from 1 to 64", [] { return plane_curve(7, "3"); });
  check_error(ErrorCode::unsupported, "vertical line", [] { return plane_curve(7, "x - 3"); });
}

TEST_CASE("the two branches of a node are told apart") {
  const PlaneCurve curve = plane_curve(7, "y^2 = x^3 + x^2");
  CHECK(tangents(curve.field(), curve.equation(), {0, 0, 3}) == std::vector<Triple>{{6, 1, 0}, {1, 1, 0}});
  CHECK(curve.places_at({0, 0, 1}) == std::vector<Place>{{1, 0}, {1, 1}});
  const Function diagonal{parse_bivariate(curve.field(), "y - x")};
  CHECK(curve.valuation(diagonal, {1, 0}) == 2);
  CHECK(curve.valuation(diagonal, {1, 1}) == 1);
  CHECK(to_string(curve.parse_divisor("3*(0:1:0) - P1d2 + P0 - P0")) == "3*P2-P1d2");

  check_error(ErrorCode::invalid_point, "carries 2", [&] { return curve.parse_divisor("(0:0:1)"); });
  check_error(ErrorCode::invalid_point, "not on the curve", [&] { return curve.parse_divisor("(1:1:1)"); });
  check_error(ErrorCode::invalid_argument, "no place P8", [&] { return curve.riemann_roch({{{1, 8}, 1}}); });
  check_error(ErrorCode::invalid_argument, "also in G", [&] {
    return curve.evaluation_code({{{1, 0}, 1}}, {{1, 0}});
  });
  check_error(ErrorCode::invalid_argument, "0 on the whole curve", [&] {
    return curve.valuation({curve.equation()}, {1, 3});
  });
  check_error(ErrorCode::gave_up, "limit", [&] { return curve.riemann_roch({{{1, 0}, 1000000}}); });
}

// The expected tangents are what release 0.1 printed. Stored codes depend on their order.
TEST_CASE("the branches of ordinary points keep their numbers") {
  const PlaneCurve curve = plane_curve(3, "x*y*(x^2 + y^2)*(x^2 + x*y + 2*y^2) + x^7 + y^7 + x^3*y^4");
  std::vector<std::string> tangents;
  for (const unsigned degree : {1U, 2U}) {
    for (const Branch& branch : curve.places(degree, 2)) {
      tangents.push_back(to_string(branch.tangent));
    }
  }
  CHECK(tangents == std::vector<std::string>{"(1:0:0)", "(0:1:0)", "(2*t:1:0) where t^2+1 = 0",
                                             "(2*t+1:1:0) where t^2+1 = 0"});
}

TEST_CASE("Brill-Noether and the monomials give one Hermitian code") {
  const PlaneCurve curve = plane_curve(25, "y^5 + y = x^6");
  CHECK(curve.evaluation_code(curve.parse_divisor("61*(0:1:0)")).generator_matrix() ==
        echelon(hermitian_code(curve.field(), 61)));
}

}  // namespace
}  // namespace hasse::test
