#include <hasse/code_bounds.hpp>

#include "math/codes/support.hpp"
#include "math/codes/tower/zeros.hpp"

namespace hasse::test {
namespace {

/// The equation between x = x_1 and y = x_n, by PARI's resultants.
PlaneCurve plane_model(unsigned p, unsigned level) {
  const std::string equation =
      gp("p = " + std::to_string(p) +
         "; f = ((a, b) -> a^(p - 1) * b^p + b - a^p);\nR = f(x, y); for(i = 3, " + std::to_string(level) +
         ", R = polresultant(subst(R, y, z), f(z, y), z)); print(lift(Mod(1, p) * R))")
          .at(0);
  return plane_curve(p * p, equation);
}

void check_against_plane_model(unsigned p, unsigned level) {
  const std::uint32_t q = p * p;
  const PlaneCurve curve = plane_model(p, level);
  CAPTURE(q, level);
  const std::size_t places = curve.point_counts(1)[0];
  CHECK(tower_level(q, level).genus == curve.genus());
  CHECK(tower_rational_places(q, level) == places);
  std::vector<Place> split;
  Place pole;
  for (std::size_t index = 0; index < places; ++index) {
    if (const int order = curve.valuation({{{1, 0, 1}}}, {1, index}); order == 0) {
      split.push_back({1, index});
    } else if (order < 0) {
      pole.index = index;
    }
  }
  // The two sides list the points in different orders, which the weights do not see.
  const std::size_t top = split.size() + 2 * curve.genus();
  for (std::size_t m = 0; m < top; m += level == 3 && q == 4 ? 1 : top / 7) {
    CAPTURE(m);
    const Code ours = tower_code(curve.field(), level, m);
    const Code theirs = curve.evaluation_code({{pole, static_cast<int>(m)}}, split);
    REQUIRE(ours.dimension() == theirs.dimension());
    if (ours.dimension() <= (q == 4 ? 9 : 5)) {
      CHECK(weight_distribution(ours) == weight_distribution(theirs));
    }
  }
}

TEST_CASE("the tower has the genus, points and codes of its plane models") {
  check_against_plane_model(2, 3);
  check_against_plane_model(2, 4);
  check_against_plane_model(3, 3);
}

TEST_CASE("so it has where some zeros of x_1 are not rational", "[long]") {
  check_against_plane_model(2, 5);
  check_against_plane_model(3, 4);
}

TEST_CASE("the formula for the tower's points counts the zeros of x_1 that series find") {
  for (const auto& [r, top] : {std::pair{2U, 9U}, {3U, 6U}, {4U, 6U}, {5U, 5U}, {8U, 4U}}) {
    std::size_t rank = 1;
    for (unsigned level = 1; level <= top; ++level, rank *= r) {
      CAPTURE(r, level);
      std::size_t rational = 0;
      std::size_t degree = 0;
      for (const TowerZero& zero : tower_zeros(Field(r * r), r, level, 1, {})) {
        rational += zero.field.relative_degree() == 1 ? 1 : 0;
        degree += zero.field.relative_degree() * zero.ramification();
      }
      CHECK(degree == rank);
      CHECK(tower_rational_places(r * r, level) == (r * r - 1) * rank + rational + 1);
    }
  }
}

TEST_CASE("levels 1 and 2 of the tower give Reed-Solomon and Hermitian codes") {
  const Field field(16);
  CHECK(tower_code(field, 1, 6).generator_matrix() == echelon(reed_solomon(field, first_symbols(15, 1), 7)));
  // The first four points of the Hermitian code have x = 0.
  for (const std::size_t m : {0U, 11U, 37U, 58U}) {
    CHECK(tower_code(field, 2, m).generator_matrix() ==
          echelon(puncture(hermitian_code(field, m), {0, 1, 2, 3})));
  }
}

TEST_CASE("a tower code holds the functions that have no other pole, at the tower_points") {
  // z_3 has a pole of order r + 1 at the zeros of x_1 of order r, and at infinity, where x_1 has one of order
  // r^2.
  const Field field(9);
  Word word;
  for (const Word& point : tower_points(field, 3)) {
    word.push_back(field.multiply(field.power(point[0], 2), point[2]));
  }
  const auto holds = [&](std::size_t m) {
    return weight(syndrome(field, tower_code(field, 3, m).parity_check_matrix(), word)) == 0;
  };
  CHECK(holds(2 * 9 + 4));
  CHECK(!holds(2 * 9 + 3));
}

TEST_CASE("tower codes and their duals decode to the order bound") {
  for (const auto& [q, level, m] : {std::tuple{4U, 3U, 8U},
                                    {4U, 4U, 22U},
                                    {4U, 5U, 45U},
                                    {9U, 3U, 30U},
                                    {9U, 3U, 75U},
                                    {16U, 3U, 150U},
                                    {9U, 1U, 3U}}) {
    CAPTURE(level, m);
    const Code code = tower_code(Field(q), level, m);
    CHECK(echelon(dual(code)) == code.parity_check_matrix());
    for (const Code& side : {code, dual(code)}) {
      CHECK(side.decoding_distance() >= side.designed_distance());
      CHECK(Code::from_json(encoding::as_bytes(side.to_json())).generator_matrix() ==
            side.generator_matrix());
      check_decoder(side, "majority-voting", side.decoding_distance(), 8);
      if (side.length() <= 24) {
        CHECK(side.decoding_distance() <= minimum_distance(side));
      }
    }
  }
  CHECK(tower_code(Field(9), 3, 75).decoding_distance() > 1);
}

TEST_CASE("a level out of reach is refused with the last one") {
  for (const auto& [q, last] :
       {std::pair{4U, 8U}, {9U, 5U}, {16U, 5U}, {25U, 4U}, {64U, 3U}, {81U, 2U}, {289U, 1U}}) {
    check_error(ErrorCode::gave_up, "up to level " + std::to_string(last),
                [size = q, level = last + 1] { return tower_code(Field(size), level, 0); });
  }
  check_error(ErrorCode::gave_up, "4096", [] { return tower_code(Field(65536), 1, 0); });
  check_error(ErrorCode::invalid_argument, "square", [] { return tower_code(Field(8), 2, 0); });
  check_error(ErrorCode::invalid_argument, "at most 21", [] { return tower_code(Field(4), 3, 22); });
}

TEST_CASE("the last level over each field has a code that decodes", "[long]") {
  for (const auto& [q, level] : {std::pair{4U, 8U}, {9U, 5U}, {16U, 5U}, {25U, 4U}, {49U, 3U}, {64U, 3U}}) {
    const auto [genus, length] = tower_level(q, level);
    const Code code = tower_code(Field(q), level, mpz_class(length / 2 + genus / 2).get_ui());
    CAPTURE(q, code.dimension(), code.radius());
    SeededRandom random(q);
    const Word message = random_word(random, code.field(), code.dimension());
    const Positions errors = random_positions(random, code.length(), code.radius());
    CHECK(code.decode(with_errors(random, code.field(), code.encode(message), errors)).value().message ==
          message);
    const auto n = static_cast<double>(code.length());
    const double guaranteed =
        rate_bounds(q, static_cast<double>(code.designed_distance()) / n).gilbert_varshamov;
    CHECK((q < 49 || static_cast<double>(code.dimension()) / n > guaranteed));
  }
}

}  // namespace
}  // namespace hasse::test
