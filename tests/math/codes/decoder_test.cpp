#include "math/codes/linear/bivariate.hpp"
#include "math/codes/linear/construction.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

/// Against the list of all codewords, on random words with every number of erasures.
void check_against_search(const Code& code) {
  SeededRandom random(code.length());
  const std::set<Word> codewords = all_codewords(code);
  int found = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const std::size_t d = code.decoding_distance();
    const Positions erasures = random_positions(random, code.length(), random.below(d + 1));
    const Word word =
        with_errors(random, code.field(), code.encode(random_word(random, code.field(), code.dimension())),
                    random_positions(random, code.length(), random.below(d + 1)));
    const Positions known = complement(erasures, code.length());
    Word expected;
    for (const Word& codeword : codewords) {
      if (2 * weight(select(subtract(code.field(), word, codeword), known)) + erasures.size() < d) {
        expected = codeword;
        ++found;
      }
    }
    const auto decoded = code.decode(word, erasures);
    CAPTURE(code.family(), word, erasures);
    REQUIRE((decoded ? decoded->codeword : Word{}) == expected);
  }
  CHECK((found > 20 && found < 130));
}

TEST_CASE("each decoder finds exactly what a search of all codewords finds") {
  const PlaneCurve cubic = plane_curve(4, "y^2 + y = x^3");
  for (const Code& code :
       {reed_solomon(Field(7), first_symbols(7), 2), reed_muller(Field(2), 4, 1),
        goppa(Field(16), 2, first_symbols(16), {8, 1, 1}), alternant(Field(9), 3, first_symbols(9), 3),
        hermitian_code(Field(4), 3), dual(hermitian_code(Field(4), 4, 7)), hermitian_code(Field(4), 8),
        dual(hermitian_code(Field(4), 1)), bch(2, 15, 6), bch(3, 8, 4, 0),
        cubic.evaluation_code({{{1, 0}, 3}}), cubic.residue_code({{{3, 0}, 2}})}) {
    check_against_search(code);
  }
}

TEST_CASE("Reed-Solomon over F_59 with its first 28 of 40 symbols erased") {
  const Code code = reed_solomon(Field(59), first_symbols(40), 12);
  const Word message = first_symbols(12, 1);
  Word word(40);
  for (unsigned x = 28; x < 40; ++x) {
    for (std::size_t j = 12; j-- > 0;) {
      word[x] = static_cast<Symbol>((word[x] * x + message[j]) % 59);
    }
  }
  CHECK(code.decode(word, complement({}, 28)).value().message == message);
  CHECK(!code.decode(word, complement({}, 29)));
}

TEST_CASE("Reed-Solomon, alternant, Goppa and Reed-Muller codes decode", "[backend]") {
  for (const std::uint32_t q : {49U, 61U, 256U, 65536U}) {
    const Code code = reed_solomon(Field(q), first_symbols(45), 20, first_symbols(45, 1));
    check_decoder(code, "berlekamp-massey", 26, 20);
    CHECK(echelon(dual(code)) == code.parity_check_matrix());
    check_decoder(dual(code), "berlekamp-massey", 21, 10);
  }
  check_decoder(alternant(Field(64), 4, first_symbols(63), 9, first_symbols(63, 1)), "berlekamp-massey", 10,
                20);
  const Field bytes(256);
  for (const std::size_t t : {2U, 7U, 12U}) {
    check_decoder(goppa(bytes, 2, first_symbols(256), irreducible_polynomial(bytes, t, {})), "patterson",
                  2 * t + 1, 30);
  }
  check_decoder(goppa(bytes, 2, first_symbols(200, 1), {0, 1}), "patterson", 3, 20);
  check_decoder(goppa(bytes, 2, first_symbols(200, 4), parse_polynomial(bytes, "x*(x+1)*(x+2)*(x+3)")),
                "berlekamp-massey", 9, 20);
  check_decoder(goppa(bytes, 2, first_symbols(200, 1), parse_polynomial(bytes, "x^6")), "berlekamp-massey", 7,
                20);
  check_decoder(goppa(Field(81), 9, first_symbols(81), irreducible_polynomial(Field(81), 10, {})),
                "berlekamp-massey", 11, 20);
  for (unsigned r = 0; r < 6; ++r) {
    check_decoder(reed_muller(Field(2), 6, r), "majority-logic", 64U >> r, 20);
  }
}

TEST_CASE("Hermitian codes decode to half their designed distance", "[backend]") {
  check_decoder(hermitian_code(Field(16), 37), "majority-voting", 27, 300);
  for (const std::size_t m : {0U, 3U, 4U, 6U, 7U, 12U, 17U, 21U}) {
    check_decoder(hermitian_code(Field(9), m), "majority-voting", 27 - m, 10);
  }
  check_decoder(hermitian_code(Field(25), 60, 103), "majority-voting", 43, 10);
  check_decoder(hermitian_code(Field(64), 283), "majority-voting", 229, 4);
}

// For Hermitian codes it is the minimum distance (Yang and Kumar, 1992), which is found here from the matrix.
TEST_CASE("one-point codes of every degree, and their duals, decode to the order bound") {
  for (std::size_t m = 0; m <= 32; ++m) {
    const Code code = hermitian_code(Field(9), m);
    const Code plain = linear_code(code.field(), code.generator_matrix());
    const bool cheap = code.dimension() <= 4 || code.dimension() >= 22;
    CHECK(code.decoding_distance() >= std::max<std::size_t>(27, m + 1) - m);
    check_decoder(code, "majority-voting", cheap ? minimum_distance(plain) : code.decoding_distance(),
                  m < 32 ? 10 : 0);
    if (m >= 3 && m < 32) {
      const Code other = dual(one_point_code(code.field(), parse_bivariate(code.field(), "y^3+y=x^4"), m));
      check_decoder(other, "majority-voting", hermitian_code(code.field(), 31 - m).decoding_distance(), 10);
    }
  }
  const Code high = hermitian_code(Field(16), 63);
  CHECK(high.dimension() == 58);
  check_decoder(high, "majority-voting", 4, 100);
  check_decoder(dual(hermitian_code(Field(16), 11)), "majority-voting", 4, 100);

  SeededRandom random(9);
  const Field field(9);
  const Matrix all = hermitian_code(field, 4).generator_matrix();
  for (std::size_t m = 8; m < 17; ++m) {
    std::vector<AffinePoint> points;
    for (const std::size_t i : random_positions(random, 27, 13)) {
      points.push_back({all[1][i], all[2][i]});
    }
    for (const Code& code : {one_point_code(field, parse_bivariate(field, "y^3+y=x^4"), m, points),
                             hermitian_code(field, m, 14)}) {
      const std::size_t d = code.decoding_distance();
      CHECK(d <= minimum_distance(linear_code(field, code.generator_matrix())));
      check_decoder(code, "majority-voting", d, d > 1 ? 20 : 0);
    }
  }
}

TEST_CASE("the Hermitian [64, 58, 4] code corrects every single error, and detects two") {
  SeededRandom random(16);
  const Code code = hermitian_code(Field(16), 63);
  CHECK(minimum_distance(linear_code(code.field(), code.generator_matrix())) == 4);
  const Word message = random_word(random, code.field(), 58);
  for (std::size_t i = 0; i < 64; ++i) {
    for (Symbol error = 1; error < 16; ++error) {
      Word word = code.encode(message);
      word[i] ^= error;
      REQUIRE(code.decode(word).value().message == message);
      word[(i + 1 + random.below(63)) % 64] ^= error;
      REQUIRE(!code.decode(word));
    }
  }
}

TEST_CASE("the checks that a family knows span the kernel of its generator matrix") {
  const Field f13(13);
  const Bivariate cubic = parse_bivariate(f13, "2*y^2 + x*y = 5*x^3 + 1");
  std::vector<AffinePoint> lines;
  for (Word point(2); next_word(f13, point);) {
    const Symbol slope = evaluate(f13, derivative(f13, cubic, true), point[0], point[1]);
    if (evaluate(f13, cubic, point[0], point[1]) == 0 && slope != 0) {
      lines.push_back({point[0], point[1]});
    }
  }
  std::vector<Code> codes{reed_solomon(f13, first_symbols(9), 6, first_symbols(9, 2)), golay(11)};
  for (std::size_t m = 0; m < lines.size() + 2; ++m) {
    codes.push_back(one_point_code(f13, cubic, m, lines));
  }
  for (std::size_t m = 0; m < 21; ++m) {
    codes.push_back(hermitian_code(Field(9), m, 15));
    codes.push_back(hermitian_code(Field(9), m, 16));
  }
  for (const Code& code : codes) {
    const Matrix checks = Construction::of(code).checks({});
    CHECK(checks.size() == code.length() - code.dimension());
    CHECK(echelon(code.field(), checks) == code.parity_check_matrix());
  }
}

TEST_CASE("any small code decodes to half its minimum distance") {
  SeededRandom random(10);
  for (const auto& [q, n, k] :
       {std::array{2U, 20U, 5U}, {2U, 17U, 9U}, {3U, 12U, 4U}, {4U, 10U, 3U}, {5U, 9U, 4U}}) {
    const Code code = random_code(random, Field(q), n, k);
    std::size_t distance = n;
    for (const Word& word : all_codewords(code)) {
      distance = weight(word) > 0 ? std::min(distance, weight(word)) : distance;
    }
    check_decoder(code, "search", distance, 30);
  }
  for (const auto& [n, d] : {std::pair{7U, 3U}, {63U, 7U}, {255U, 5U}}) {
    check_decoder(linear_code(Field(2), bch(2, n, d).generator_matrix()), "search", d, 10);
  }
  check_decoder(reed_muller(Field(3), 2, 1), "search", 6, 20);
}

TEST_CASE("the Hermitian code of length 4096 corrects 964 errors") {
  SeededRandom random(6);
  const Code code = hermitian_code(Field(256), 2167);
  const Word message = random_word(random, code.field(), 2048);
  const Word word =
      with_errors(random, code.field(), code.encode(message), random_positions(random, 4096, 964));
  CHECK(code.decode(word).value().message == message);
}

// Such errors have locators of low weight, which random ones almost never have.
TEST_CASE("the [64, 32, 27] code corrects 13 errors that lie on few lines") {
  const Field field(16);
  const Code code = hermitian_code(field, 37);
  const Matrix rows = code.generator_matrix();
  const Code generic = dual(one_point_code(field, parse_bivariate(field, "y^4 + y = x^5"), 37));
  SeededRandom random(7);
  for (int trial = 0; trial < 200; ++trial) {
    Word error(64);
    while (weight(error) < 13) {
      const Word line = combine(field, random_word(random, field, trial % 2 == 0 ? 2 : 3), rows, 64);
      for (std::size_t i = 0; i < 64 && weight(error) < 13; ++i) {
        error[i] = line[i] == 0 ? Symbol{1} : error[i];
      }
    }
    REQUIRE(code.decode(error).value().codeword == Word(64));
    REQUIRE(generic.decode(error).value().codeword == Word(64));
  }
}

TEST_CASE("one-point codes on random C_ab curves decode, and so do their duals") {
  SeededRandom random(8);
  for (const auto& [q, a, b] :
       {std::array{31U, 2U, 3U}, {32U, 3U, 4U}, {49U, 5U, 3U}, {37U, 2U, 7U}, {19U, 1U, 3U}, {64U, 4U, 5U}}) {
    const Field field(q);
    Bivariate equation{{0, a, 3}, {b, 0, 5}};
    for (unsigned j = 0; j < a; ++j) {
      for (unsigned i = 0; a * i + b * j < a * b; ++i) {
        equation.push_back({i, j, random_word(random, field, 1)[0]});
      }
    }
    std::size_t n = 0;
    Word point(2);
    do {
      n += evaluate(field, equation, point[0], point[1]) == 0 ? 1 : 0;
    } while (next_word(field, point));
    const std::size_t twice_genus = (a - 1) * (b - 1);
    const Code code = one_point_code(field, equation, n / 2 + 2);
    CHECK(code.length() == n);
    CHECK(code.dimension() == n / 2 + 3 - twice_genus / 2);
    check_decoder(code, "majority-voting", n - n / 2 - 2, 20);
    check_decoder(dual(code), "majority-voting", n / 2 + 4 - twice_genus, 20);
  }
  for (const std::size_t m : {5U, 14U, 26U}) {
    const Code code = hermitian_code(Field(9), m);
    CHECK(echelon(dual(code)) == code.parity_check_matrix());
  }
}

TEST_CASE("codes on plane curves decode by votes, or by pairs when D has every rational place") {
  const PlaneCurve klein = plane_curve(8, "x^3*y + y^3 + x");
  const PlaneCurve nodal = plane_curve(27, "x^2*y + x*y^2 + x^5 + y^5 + y^4");
  for (const auto& [curve, text, degree, decoder] :
       {std::tuple{klein, "12*P0", 12U, "majority-voting"},
        {klein, "7*P1 - 2*P5 + 2*P0d3", 11U, "majority-voting"},
        {nodal, "9*P0 + 6*P2", 15U, "majority-voting"},
        {klein, "6*P0d2", 12U, "error-correcting-pair"},
        {nodal, "3*P1d2 + 3*P0d3", 15U, "error-correcting-pair"}}) {
    const Code code = curve.evaluation_code(curve.parse_divisor(text));
    const std::size_t loss = decoder == std::string("majority-voting") ? 0 : curve.genus();
    check_decoder(code, decoder, code.length() - degree - loss, 20);
    check_decoder(dual(code), decoder, degree + 2 - 2 * curve.genus() - loss, 20);
  }
}

TEST_CASE("derived codes keep their decoder") {
  const Code code = hermitian_code(Field(16), 50);
  check_decoder(puncture(code, {3, 60, 17}), "majority-voting", 11, 20);
  check_decoder(shorten(code, {0, 1, 33}), "majority-voting", 14, 20);
  check_decoder(subfield_subcode(code, 4), "majority-voting", 14, 20);
  check_decoder(subfield_subcode(shorten(code, {5}), 2), "majority-voting", 14, 20);
}

TEST_CASE("decoding stops when asked to") {
  const std::stop_source source;
  source.request_stop();
  check_error(ErrorCode::cancelled, "", [&] {
    return hermitian_code(Field(16), 37).decode(Word(64), {}, {.stop = source.get_token()});
  });
}

}  // namespace
}  // namespace hasse::test
