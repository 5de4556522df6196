#include <fmt/format.h>
#include <hasse/code_bounds.hpp>

#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

TEST_CASE("the bounds on the dimension are PARI's sums") {
  std::string script = "V(q, n, r) = sum(i = 0, r, binomial(n, i) * (q - 1)^i);\n";
  std::vector<std::string> ours;
  for (const auto& [q, n, d] : {std::array{2U, 23U, 7U},
                                {3U, 11U, 5U},
                                {2U, 7U, 3U},
                                {16U, 64U, 27U},
                                {5U, 9U, 1U},
                                {4U, 9U, 9U},
                                {256U, 200U, 80U}}) {
    const DimensionBounds bounds = dimension_bounds(q, n, d);
    ours.push_back(fmt::format("[{}, {}, {}]", bounds.singleton, bounds.hamming, bounds.gilbert_varshamov));
    script += fmt::format(
        "[q, n, d] = [{}, {}, {}]; print([n - d + 1, logint(q^n \\ V(q, n, (d - 1) \\ 2), q), "
        "vecmax([k | k <- [0..n], V(q, n - 1, d - 2) < q^(n - k)])]);\n",
        q, n, d);
  }
  CHECK(ours == gp(script));
  CHECK(dimension_bounds(2, 23, 7).hamming == 12);  // Golay's code is perfect.
}

TEST_CASE("the rate bounds meet their known values") {
  const double half_entropy = 0.11002786443835955;
  CHECK(std::abs(rate_bounds(2, half_entropy).gilbert_varshamov - 0.5) < 1e-12);
  CHECK(std::abs(rate_bounds(2, 2 * half_entropy).hamming - 0.5) < 1e-12);
  CHECK(rate_bounds(2, 0.6).gilbert_varshamov == 0);
  CHECK(!rate_bounds(8, 0.5).tvz);
  CHECK(std::abs(rate_bounds(49, 0.5).tvz.value() - 1.0 / 3) < 1e-12);
}

TEST_CASE("N_q(1) is the largest count that PARI finds") {
  const std::vector<std::uint32_t> sizes{2, 3, 4, 5, 7, 8, 9, 25, 27, 32, 49, 128, 243};
  std::vector<std::string> ours;
  ours.reserve(sizes.size());
  for (const std::uint32_t q : sizes) {
    ours.push_back(point_bounds(q, 1).maximum.value().get_str());
  }
  CHECK(ours ==
        gp(fmt::format(
            "setrand(1); foreach([{}], q, z = ffgen(q); best = 0; for(i = 1, 1500, "
            "E = ellinit(vector(5, k, random(z)), z); if(#E, best = max(best, ellcard(E)))); print(best))",
            fmt::join(sizes, ","))));
}

// OEIS A005525.
TEST_CASE("N_q(2) is Serre's table") {
  for (const auto& [q, most] : {std::pair{2U, 6},
                                {3U, 8},
                                {4U, 10},
                                {5U, 12},
                                {7U, 16},
                                {8U, 18},
                                {9U, 20},
                                {11U, 24},
                                {13U, 26},
                                {16U, 33},
                                {17U, 32},
                                {19U, 36},
                                {23U, 42},
                                {25U, 46},
                                {27U, 48},
                                {32U, 53}}) {
    CHECK(point_bounds(q, 2).maximum == most);
  }
  CHECK(point_bounds(8, 3).serre == 24);  // Klein's quartic meets it.
  CHECK(point_bounds(8, 3).hasse_weil == 25);
  CHECK(!point_bounds(8, 3).maximum);
}

// Up to genus 9, OEIS A005527. Genus 18 is from manypoints.org, and PARI confirms the others over F_2 below.
TEST_CASE("Oesterle's bound is Serre's table over F_2, and is met by the curves of Deligne and Lusztig") {
  for (const auto& [q, genus, points] :
       {std::array{2U, 0U, 3U}, {2U, 1U, 5U},         {2U, 2U, 6U},
        {2U, 3U, 7U},           {2U, 4U, 8U},         {2U, 5U, 9U},
        {2U, 6U, 10U},          {2U, 8U, 11U},        {2U, 9U, 12U},
        {2U, 15U, 17U},         {2U, 18U, 19U},       {2U, 19U, 20U},
        {2U, 21U, 21U},         {2U, 39U, 33U},       {2U, 50U, 40U},
        {16U, 6U, 65U},         {8U, 14U, 65U},       {32U, 124U, 1025U},
        {3U, 15U, 28U},         {27U, 3627U, 19684U}, {1U << 21, 1024U * ((1U << 21) - 1), 0U}}) {
    CAPTURE(q, genus);
    CHECK(oesterle_bound(q, genus).points ==
          (points == 0 ? mpz_class(mpz_class(q) * q + 1) : mpz_class(points)));
  }
}

// A test function is |h|^2 for a polynomial h, so the genus that it proves is a quadratic form in h.
// Oesterle's h has m terms, where q^m < (N - 1)^2 <= q^(m+1).
TEST_CASE(
    "Oesterle's function proves its bound, and PARI's eigenvalues show that none of its degree does better") {
  std::string script =
      "term(q, N, n) = (N - 1) * q^(-n / 2) - q^(n / 2);\n"
      "best(q, N) = my(m = logint((N - 1)^2 - 1, q)); "
      "vecmax(qfjacobi(matrix(m, m, i, j, if(i == j, 0., term(q, N, abs(i - j)) / 2)))[1]);\n";
  std::size_t cases = 0;
  for (const std::uint32_t q : {2U, 3U, 4U, 7U, 27U, 64U}) {
    for (const std::uint32_t genus : {1U, 3U, 10U, 15U, 19U, 21U, 39U, 50U, 77U, 1000U, 100000U}) {
      const auto [points, a] = oesterle_bound(q, genus);
      script += fmt::format(
          "[q, g, N] = [{}, {}, {}]; a = [{}]; print([vecmin(a) > 0, "
          "vecmin(vector(200, k, 1 + 2 * sum(n = 1, #a, a[n] * cos(n * k * Pi / 200)))) > -1e-12, "
          "sum(n = 1, #a, a[n] * term(q, N + 1, n)) > g, best(q, N) < g + 1e-9, g < best(q, N + 1)]);\n",
          q, genus, points.get_str(), fmt::join(a, ","));
      ++cases;
    }
  }
  CHECK(gp(script) == std::vector<std::string>(cases, "[1, 1, 1, 1, 1]"));
}

// Top's table, as OEIS A005526 has it.
TEST_CASE("the bounds in genus 3 hold for the known N_q(3), and decide the smallest") {
  for (const auto& [q, most] :
       {std::pair{2U, 7}, {3U, 10},   {4U, 14},   {5U, 16},   {7U, 20},   {8U, 24},   {9U, 28},
        {11U, 28},        {13U, 32},  {16U, 38},  {17U, 40},  {19U, 44},  {23U, 48},  {25U, 56},
        {27U, 56},        {29U, 60},  {31U, 62},  {32U, 64},  {37U, 72},  {41U, 78},  {43U, 80},
        {47U, 87},        {49U, 92},  {53U, 96},  {59U, 102}, {61U, 107}, {64U, 113}, {67U, 116},
        {71U, 120},       {73U, 122}, {79U, 131}, {81U, 136}, {83U, 136}, {89U, 144}, {97U, 155}}) {
    CAPTURE(q);
    const Genus3Bounds bounds = genus_3_bounds(q);
    CHECK(bounds.at_most >= most);
    CHECK(bounds.at_least.value_or(0) <= most);
    CHECK((bounds.at_least == bounds.at_most) == (q == 3 || q == 4 || q == 8));
  }
  // m^2 - 4q is -8, -11, -12 and -19.
  CHECK(genus_3_bounds(11).at_most == 12 + 18 - 1);
  CHECK(genus_3_bounds(23).at_most == 24 + 27 - 1);
  CHECK(genus_3_bounds(19).deviation == 24 - 3);
  CHECK(genus_3_bounds(47).deviation == 39);
}

TEST_CASE("the numbers on a chart stay inside it and apart") {
  const Field field(16);
  std::vector<Code> codes(12, hermitian_code(field, 37));
  for (const std::size_t dimension : {1U, 1U, 1U, 16U, 16U, 16U}) {
    codes.push_back(reed_solomon(field, first_symbols(16), dimension));
  }
  const std::string svg = bounds_chart(16, codes);
  std::vector<std::array<double, 2>> discs;
  for (const std::string_view line : encoding::lines(svg)) {
    if (line.find(R"(r="8.5")") != std::string_view::npos) {
      const std::vector<std::string_view> parts = encoding::split(line, '"');
      discs.push_back({std::stod(std::string(parts[1])), std::stod(std::string(parts[3]))});
    }
  }
  REQUIRE(discs.size() == 2 * codes.size());
  CHECK(svg.find(R"(viewBox="0 0 610 790")") != std::string::npos);
  for (const auto& disc : discs) {
    const auto touches = [&](const auto& other) {
      return std::hypot(other[0] - disc[0], other[1] - disc[1]) < 17;
    };
    CHECK(std::ranges::count_if(discs, touches) == 1);
    CHECK((std::ranges::min(disc) > 9 && disc[0] < 601 && disc[1] < 781));
  }
}

TEST_CASE("the zeta function from counts is PARI's") {
  const std::vector<std::string> lines =
      gp("f = Mod(x^7 + x + 4, 11); L = polrecip(hyperellcharpoly(f)); for(i = 0, 6, print(polcoef(L, i)));"
         "for(k = 1, 4, z = ffgen([11, k], 'w); g = ffprimroot(z); h = lift(f); "
         "print(3 + sum(i = 1, 11^k - 1, v = subst(h, x, g^i); if(v == 0, 1, 2 * issquare(v)))))");
  const std::vector<mpz_class> values(lines.begin(), lines.end());
  const ZetaFunction zeta(11, {values.begin() + 7, values.begin() + 10});
  CHECK(zeta.numerator() == std::vector(values.begin(), values.begin() + 7));
  CHECK(zeta.counts(4).back() == values.back());
  CHECK(ZetaFunction(2, {3, 5, 24}).class_number() == 14);
  check_error(ErrorCode::invalid_argument, "not an integer", [] { return ZetaFunction(2, {3, 4}); });
  check_error(ErrorCode::invalid_argument, "has 6 points", [] { return ZetaFunction(2, {6}); });
}

TEST_CASE("the tower's points are all the solutions with x_1 other than 0") {
  for (const auto& [r, level] : {std::pair{2U, 5U}, {3U, 3U}, {4U, 3U}}) {
    const Field field(r * r);
    std::set<Word> expected;
    Word point(level);
    do {
      Symbol x = point[0];
      for (std::size_t i = 1; i < level && x != 0; ++i) {
        const bool solves = field.add(field.power(point[i], r), point[i]) == field.power(x, r + 1);
        x = solves ? field.divide(point[i], x) : Symbol{0};
      }
      if (x != 0) {
        expected.insert(point);
      }
    } while (next_word(field, point));
    CHECK(tower_points(field, level) == Matrix(expected.begin(), expected.end()));
    CHECK(tower_level(r * r, level).split_points == expected.size());
  }
}

}  // namespace
}  // namespace hasse::test
