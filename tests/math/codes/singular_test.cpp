// Plane curves whose singular points are not ordinary.

#include <fmt/format.h>

#include "math/codes/linear/bivariate.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

const char* const suzuki_8 = "y^8 + y = x^2*(x^8 + x)";
const char* const gk_64 = "y^9 = (x^2 + x)*(x^2 + x + 1)^3";

std::string random_monic(SeededRandom& random, std::uint32_t q, unsigned degree) {
  std::string text = fmt::format("(x^{}", degree);
  for (unsigned i = 0; i < degree; ++i) {
    text += fmt::format(" + {}*x^{}", random.below(q), i);
  }
  return text + ")";
}

/// The orders up to `top` of the poles of the functions with no other pole.
std::vector<int> pole_orders(const PlaneCurve& curve, const Place& place, int top) {
  std::vector<int> orders;
  for (int m = 0; m <= top; ++m) {
    if (curve.riemann_roch({{place, m}}).size() > orders.size()) {
      orders.push_back(m);
    }
  }
  return orders;
}

// PARI has no characteristic 2. Singular's vectors do.
TEST_CASE("hyperelliptic curves have the genus and zeta function of PARI's hyperellcharpoly") {
  SeededRandom random(20);
  std::string script;
  std::vector<std::string> ours;
  for (unsigned trial = 0; trial < 60; ++trial) {
    const std::uint32_t p = std::array{3U, 5U, 7U}[trial % 3];
    const unsigned genus = 1 + static_cast<unsigned>(random.below(p == 3 ? 5 : 3));
    const std::string monic = random_monic(random, p, 2 * genus + 1 + trial % 2);
    const std::string f = fmt::format("{}*{}", 1 + random.below(p - 1), monic);
    // A square factor of f gives singular points, and leaves the smooth model that of the rest.
    script += fmt::format(
        "f = Mod({}, {}); F = factor(f); f = pollead(f) * prod(i = 1, #F~, F[i, 1]^(F[i, 2] % 2));"
        "print(if(poldegree(f) < 3, [1], Vec(hyperellcharpoly(f))));\n",
        f, p);
    std::vector<std::string> numerator;
    for (const ZetaFunction zeta = plane_curve(p, "y^2 = " + f).zeta_function();
         const mpz_class& c : zeta.numerator()) {
      numerator.push_back(c.get_str());
    }
    ours.push_back(fmt::format("[{}]", fmt::join(numerator, ", ")));
  }
  CHECK(ours == gp(script));
}

TEST_CASE("a zeta function is found over the least field of the equation") {
  // z^10 lies in F_9. Over F_81 itself, genus 4 would be out of reach.
  const Field field(3, {2, 1, 0, 0, 1});
  const std::vector<std::string> lines =
      gp("z = ffgen(Mod(w^4 + w + 2, 3), 'w); foreach(Vec(hyperellcharpoly(x^9 + z^10 * x^2 + x + 1)), c, "
         "print(c))");
  CHECK(PlaneCurve(field, parse_bivariate(field, "3*(x^9 + 3^10*x^2 + x + 1 - y^2)"))
            .zeta_function()
            .numerator() == std::vector<mpz_class>(lines.begin(), lines.end()));
  check_error(ErrorCode::gave_up, "F_(101^4)",
              [] { return plane_curve(101, "y^2 = x^9 + x + 1").zeta_function(); });
}

// y -> (y - s(x)) / h(x)^k is birational. It puts singular points above the roots of h, in any extension.
TEST_CASE("a curve keeps its genus and its counts on a more singular model") {
  SeededRandom random(21);
  for (const auto& [q, top, equation] : {std::tuple{2U, 6U, "x^3*Y*H^2 + Y^3 + x*H^3"},
                                         {3U, 4U, "Y^3 - Y*H^2 - x^4*H^3"},
                                         {4U, 3U, "Y^2 + Y*H + (x^3 + 2)*H^2"},
                                         {5U, 3U, "Y^4 - (2*x^3 + x + 1)*H^4"}}) {
    const auto model = [size = q, e = std::string_view(equation)](const std::string& y,
                                                                  const std::string& h) {
      std::string text;
      for (const char c : e) {
        text += c == 'Y' ? y : c == 'H' ? h : std::string(1, c);
      }
      return plane_curve(size, text);
    };
    const PlaneCurve smooth = model("y", "1");
    for (unsigned trial = 0; trial < 6; ++trial) {
      const std::string h = fmt::format("({}^{})", random_monic(random, q, 1 + trial % 3), 1 + trial / 3);
      const PlaneCurve singular = model(fmt::format("(y - {})", random_monic(random, q, trial)), h);
      CAPTURE(q, to_string(singular.equation()));
      CHECK(singular.genus() == smooth.genus());
      CHECK(singular.point_counts(top) == smooth.point_counts(top));
    }
  }
}

// The genus comes from the conductors, and the counts from the fields of the branches.
TEST_CASE("sparse curves are refused, or have counts that follow a zeta function of their genus") {
  SeededRandom random(22);
  int repeated_tangents = 0;
  for (unsigned trial = 0; trial < 150; ++trial) {
    const Field field(2 + trial % 2);
    Bivariate equation;
    for (int k = 0; k < 5; ++k) {
      equation.push_back({static_cast<unsigned>(k == 0 ? 0 : random.below(7)),
                          static_cast<unsigned>(k == 1 ? 0 : 1 + random.below(4)),
                          static_cast<Symbol>(1 + random.below(field.size() - 1))});
    }
    CAPTURE(field.size(), to_string(equation));
    std::optional<PlaneCurve> curve;
    try {
      curve.emplace(field, equation);
    } catch (const Error& error) {
      REQUIRE(error.code() == ErrorCode::invalid_curve);
      continue;
    }
    if (const unsigned top = curve->genus() + 2; top <= (field.size() == 2 ? 8 : 5)) {
      const std::vector<std::uint64_t> counts = curve->point_counts(top);
      REQUIRE(curve->zeta_function().counts(top) == std::vector<mpz_class>(counts.begin(), counts.end()));
      unsigned ordinary_genus = (curve->degree() - 1) * (curve->degree() - 2) / 2;
      for (const auto& [point, m] : curve->singular_points()) {
        ordinary_genus -= static_cast<unsigned>(point.modulus.size() - 1) * m * (m - 1) / 2;
      }
      repeated_tangents += ordinary_genus > curve->genus() ? 1 : 0;
    }
  }
  CHECK(repeated_tangents > 30);
}

// On y^2 = f(x) h(x)^2 the canonical divisor is g - 1 times the poles of x.
TEST_CASE("l(G) - l(K - G) = deg G + 1 - g with G on the branches of singular points") {
  SeededRandom random(23);
  for (const PlaneCurve& curve : {plane_curve(7, "y^2 = x^6 + x + 3"), plane_curve(7, "y^2 = 3*x^8 + x + 1"),
                                  plane_curve(3, "y^2 = (x^5 + 2*x + 1)*(x^2 + 1)^4*x^4"),
                                  plane_curve(4, "y^2 + x^3*y = x^4*(x^7 + 2)")}) {
    CAPTURE(to_string(curve.equation()));
    const int genus = static_cast<int>(curve.genus());
    std::vector<Place> places;
    Divisor canonical;
    for (const unsigned degree : {1U, 2U, 4U}) {
      for (std::size_t index = curve.places(degree, 4).size(); index-- > 0;) {
        const Place place = places.emplace_back(Place{degree, index});
        canonical[place] = (genus - 1) * std::max(0, -curve.valuation({{{1, 0, 1}}}, place));
      }
    }
    CHECK(std::ssize(curve.riemann_roch(canonical)) == genus);
    for (int trial = 0; trial < 12; ++trial) {
      Divisor g;
      Divisor rest = canonical;
      int degree = 0;
      for (int k = 0; k < 3; ++k) {
        const Place place = places[random.below(places.size())];
        const int times = static_cast<int>(random.below(5)) - 1;
        g[place] += times;
        rest[place] -= times;
        degree += times * static_cast<int>(place.degree);
      }
      CAPTURE(to_string(g));
      const std::vector<Function> basis = curve.riemann_roch(g);
      REQUIRE(std::ssize(basis) - std::ssize(curve.riemann_roch(rest)) == degree + 1 - genus);
      for (std::size_t i = 0; trial < 3 && !basis.empty() && i < places.size(); ++i) {
        REQUIRE(curve.valuation(basis[random.below(basis.size())], places[i]) >= -g[places[i]]);
      }
    }
  }
}

TEST_CASE("the curves of Suzuki, and of Giulietti and Korchmaros, have their known invariants") {
  for (const auto& [q, equation, genus, points, trace] :
       {std::tuple{8U, suzuki_8, 14U, 65U, -4},
        {32U, "y^32 + y = x^4*(x^32 + x)", 124U, 1025U, -8},
        {64U, gk_64, 10U, 225U, -16},
        {729U, "y^28 = (x^3 + x)*((x^3 + x)^2 - 1)^4", 99U, 6076U, -54}}) {
    const PlaneCurve curve = plane_curve(q, equation);
    CHECK(curve.genus() == genus);
    CHECK(curve.point_counts(1)[0] == points);
    const std::vector<std::string> lines =
        gp(fmt::format("foreach(Vec((x^2 - ({}) * x + {})^{}), c, print(c))", trace, q, genus));
    CHECK(curve.zeta_function().numerator() == std::vector<mpz_class>(lines.begin(), lines.end()));
  }
  // The semigroups at infinity are <8, 10, 12, 13> and <6, 8, 9>.
  CHECK(pole_orders(plane_curve(8, suzuki_8), {1, 0}, 28) ==
        std::vector{0, 8, 10, 12, 13, 16, 18, 20, 21, 22, 23, 24, 25, 26, 28});
  const PlaneCurve gk = plane_curve(64, gk_64);
  CHECK(pole_orders(gk, gk.places_at({1, 0, 0}).at(0), 20) ==
        std::vector{0, 6, 8, 9, 12, 14, 15, 16, 17, 18, 20});
}

TEST_CASE("Brill-Noether and the monomials give one code on a C_ab curve that is singular at infinity") {
  for (const auto& [q, equation] :
       {std::pair{16U, "y^2 + y = x^5"}, {31U, "y^2 = x^7 + x + 3"}, {27U, "y^3 - y = x^8"}}) {
    const PlaneCurve curve = plane_curve(q, equation);
    CHECK(curve.evaluation_code(curve.parse_divisor("17*(0:1:0)")).generator_matrix() ==
          echelon(one_point_code(curve.field(), curve.equation(), 17)));
  }
}

TEST_CASE("codes on singular curves decode, with branches in D and in G") {
  for (const auto& [q, equation, text, degree] : {std::tuple{8U, suzuki_8, "40*P0", 40U},
                                                  {64U, gk_64, "50*P0 + 51*P4 - P5", 100U},
                                                  {31U, "y^2 = (x^6 + x + 3)*x^4", "9*P1 + 2*P0d2", 13U}}) {
    const PlaneCurve curve = plane_curve(q, equation);
    const Code code = curve.evaluation_code(curve.parse_divisor(text));
    CHECK(code.dimension() == degree + 1 - curve.genus());
    check_decoder(code, "majority-voting", code.length() - degree, 6);
    check_decoder(dual(code), "majority-voting", degree + 2 - 2 * curve.genus(), 6);
  }
  const PlaneCurve curve = plane_curve(16, "y^2 + y = x^5");
  check_decoder(curve.evaluation_code(curve.parse_divisor("5*P0d3")), "error-correcting-pair", 33 - 15 - 2,
                6);
}

// Stored codes depend on this order.
TEST_CASE("branches with one tangent are numbered by their later slopes") {
  const PlaneCurve curve = plane_curve(7, "(y - x^2)*(y - 3*x^2)*(y - x^2 - x^3) = x^9");
  const auto order = [&](const char* f, std::size_t index) {
    return curve.valuation({parse_bivariate(curve.field(), f)}, curve.places_at({0, 0, 1}).at(index));
  };
  CHECK(order("y - x^2", 0) == 4);
  CHECK(order("y - x^2 - x^3", 1) == 4);
  CHECK(order("y - 3*x^2", 2) == 5);
}

}  // namespace
}  // namespace hasse::test
