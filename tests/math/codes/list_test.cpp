#include <cmath>

#include "math/codes/decoders/guruswami_sudan.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

/// A word that is pieced together from a few codewords, so that several are near.
Word mixed_word(SeededRandom& random, const Code& code, std::size_t pieces) {
  Word word(code.length());
  const Positions order = random_positions(random, code.length(), code.length());
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    const Word codeword = code.encode(random_word(random, code.field(), code.dimension()));
    for (std::size_t k = piece; k < order.size(); k += pieces) {
      word[order[k]] = codeword[order[k]];
    }
  }
  return word;
}

template <class Words>
std::set<Word> near(const Field& field, const Words& codewords, const Word& word, const Positions& known,
                    std::size_t radius) {
  std::set<Word> found;
  for (const Word& codeword : codewords) {
    if (weight(select(subtract(field, word, codeword), known)) <= radius) {
      found.insert(codeword);
    }
  }
  return found;
}

TEST_CASE("Guruswami and Sudan's list is that of brute force, at every radius that it reaches", "[backend]") {
  SeededRandom random(11);
  const Field f7(7);
  const Field f9(9);
  const Field f13(13);
  // The last three have vertical tangents, a leading coefficient other than 1, and a degree that is a gap.
  for (const Code& code :
       {reed_solomon(f7, first_symbols(7), 1),
        reed_solomon(Field(16), first_symbols(15), 2, first_symbols(15, 1)),
        reed_solomon(f9, first_symbols(9), 3), hermitian_code(f9, 4), elliptic_code(f13, {0, 0, 0, 12, 0}, 2),
        elliptic_code(Field(16), {1, 0, 0, 0, 1}, 2),
        one_point_code(f13, parse_bivariate(f13, "2*y^2 = 5*x^3 + x"), 3), hermitian_code(f9, 5)}) {
    const std::set<Word> codewords = all_codewords(code);
    const auto evaluation = Construction::of(code).evaluation();
    std::size_t longest = 0;
    for (std::size_t trial = 0; trial < 6; ++trial) {
      const Word word = mixed_word(random, code, 2 + trial % 2);
      const Positions known = complement(random_positions(random, code.length(), trial % 3), code.length());
      for (std::size_t t = 0; const auto plan = plan_list(*evaluation, known.size(), t, 0x1p24); ++t) {
        Matrix listed;
        for (const Word& message : guruswami_sudan(*evaluation, *plan, word, known, {})) {
          listed.push_back(code.encode(message));
        }
        CAPTURE(code.family(), code.length(), word, known, t, plan->multiplicity);
        const std::set<Word> expected = near(code.field(), codewords, word, known, t);
        REQUIRE(near(code.field(), listed, word, known, t) == expected);
        REQUIRE(listed.size() <= plan->list_size);
        longest = std::max(longest, expected.size());
      }
    }
    CAPTURE(code.family(), code.length());
    CHECK(longest >= 2);
  }
}

TEST_CASE("the list of any small code is that of brute force") {
  SeededRandom random(12);
  for (const Code& code : {golay(11), bch(2, 15, 5), hermitian_code(Field(4), 4)}) {
    const std::set<Word> codewords = all_codewords(code);
    for (std::size_t t = 0; t < 7; ++t) {
      const Word word = mixed_word(random, code, 2);
      const Positions erasures = random_positions(random, code.length(), t % 3);
      std::set<Word> found;
      std::size_t errors = 0;
      for (const Decoded& decoded : code.decode_list(word, erasures, t).found) {
        CHECK(found.insert(decoded.codeword).second);
        CHECK(std::exchange(errors, decoded.errors.size()) <= decoded.errors.size());
      }
      CHECK(found == near(code.field(), codewords, word, complement(erasures, code.length()), t));
    }
  }
}

TEST_CASE("a degree that is a gap lists as far as the same code of the degree before") {
  const auto radius = [](std::size_t degree) {
    return hermitian_code(Field(9), degree).decode_list(Word(27)).radius;
  };
  CHECK(radius(5) == radius(4));
  CHECK(radius(5) > 27 - std::sqrt(27 * 5));  // Johnson's radius for the degree 5.
}

TEST_CASE("two messages are found in a word that is half of each, far beyond half the distance") {
  SeededRandom random(13);
  for (const Code& code : {reed_solomon(Field(256), first_symbols(128), 22), hermitian_code(Field(16), 10)}) {
    const std::size_t n = code.length();
    const std::array messages{random_word(random, code.field(), code.dimension()),
                              random_word(random, code.field(), code.dimension())};
    Word word = code.encode(messages[0]);
    const Word other = code.encode(messages[1]);
    std::ranges::copy(std::span(other).first(n / 2), word.begin());
    REQUIRE(code.radius() < n / 2 - 3);
    std::set<Word> found;
    for (const Decoded& decoded : code.decode_list(word, {}, n / 2).found) {
      found.insert(decoded.message);
    }
    CHECK(found == std::set{messages[0], messages[1]});
  }
  const Code code = reed_solomon(Field(256), first_symbols(255), 64);
  check_error(ErrorCode::gave_up, "the limit is 12", [&] { return code.decode_list(Word(255), {}, 140); });
}

}  // namespace
}  // namespace hasse::test
