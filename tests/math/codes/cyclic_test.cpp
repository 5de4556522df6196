#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

TEST_CASE("a BCH code is spanned by the shifts of the generator polynomial that PARI finds") {
  for (const auto& [q, big, n, distance, first, designed] : {std::array{2U, 16U, 15U, 4U, 1U, 5U},
                                                             {2U, 16U, 15U, 4U, 0U, 4U},
                                                             {2U, 16U, 15U, 3U, 2U, 5U},
                                                             {2U, 32U, 31U, 8U, 1U, 11U},
                                                             {2U, 64U, 21U, 5U, 1U, 5U},
                                                             {2U, 256U, 255U, 17U, 1U, 17U},
                                                             {3U, 27U, 26U, 7U, 1U, 7U},
                                                             {7U, 7U, 6U, 3U, 2U, 3U}}) {
    const Field field(big);
    std::string modulus = "0";
    for (std::size_t i = 0; i < field.modulus().size(); ++i) {
      modulus += fmt::format("+{}*z^{}", field.modulus()[i], i);
    }
    const std::string root =
        big == q ? fmt::format("znprimroot({})", q) : fmt::format("ffgen(Mod(1, {}) * ({}))", q, modulus);
    Word g;
    for (const std::string& line : gp(fmt::format("a = {}^{}; g = lcm([minpoly(a^e) | e <- [{}..{}]]); "
                                                  "foreach(Vecrev(lift(g / pollead(g))), c, print(c))",
                                                  root, (big - 1) / n, first, first + distance - 2))) {
      g.push_back(static_cast<Symbol>(std::stoi(line)));
    }
    Matrix shifts(n + 1 - g.size(), Word(n));
    for (std::size_t i = 0; i < shifts.size(); ++i) {
      std::ranges::copy(g, shifts[i].data() + i);
    }
    const Code code = Code::from_json(encoding::as_bytes(bch(q, n, distance, first).to_json()));
    CHECK(code.generator_matrix() == echelon(Field(q), shifts));
    CHECK(code.designed_distance() == designed);
    check_decoder(code, "berlekamp-massey", designed, 10);
  }
}

TEST_CASE("the Golay codes have their known weights") {
  using Weights = std::map<std::size_t, std::uint64_t>;
  for (const auto& [length, weights] :
       {std::pair{23U, Weights{{7, 253}, {8, 506}, {11, 1288}, {12, 1288}, {15, 506}, {16, 253}, {23, 1}}},
        {24U, Weights{{8, 759}, {12, 2576}, {16, 759}, {24, 1}}},
        {11U, Weights{{5, 132}, {6, 132}, {8, 330}, {9, 110}, {11, 24}}},
        {12U, Weights{{6, 264}, {9, 440}, {12, 24}}}}) {
    const Code code = Code::from_json(encoding::as_bytes(golay(length).to_json()));
    const std::vector<std::uint64_t> counts = weight_distribution(code);
    for (std::size_t w = 1; w <= length; ++w) {
      CHECK(counts[w] == (weights.contains(w) ? weights.at(w) : 0));
    }
    CHECK(code.designed_distance() == weights.begin()->first);
    check_decoder(code, "search", weights.begin()->first, 20);
  }
}

}  // namespace
}  // namespace hasse::test
