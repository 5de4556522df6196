#include <fmt/format.h>
#include <hasse/study.hpp>

#include "crypto/encoding/hex.hpp"
#include "math/codes/linear/stream.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

using encoding::as_bytes;
using namespace study;

std::string sample(std::string_view name) {
  return read_text(source_path("tests/math/codes/samples/" + std::string(name)));
}

bool distinguished(const Code& code) {
  return std::ranges::any_of(schur_square_test(code), &SchurSquare::distinguished);
}

/// Two big-endian bytes for each symbol.
std::string text_of(const Word& word) {
  std::string text;
  for (const Symbol symbol : word) {
    text += {static_cast<char>(symbol / 256), static_cast<char>(symbol % 256)};
  }
  return text;
}

std::string shake(const std::string& input) {
  return run({"openssl", "dgst", "-shake256", "-xoflen", "32", "-r"}, input).out.substr(0, 64);
}

void check_set(const ParameterSet& set) {
  CAPTURE(set.name);
  const PrivateKey made(Scheme::niederreiter, named_code(set.name, as_bytes("key")), as_bytes("key"));
  const PublicKey key = made.public_key();
  CHECK(key.field().size() == set.q);
  CHECK(key.length() == set.length);
  CHECK(key.dimension() == set.dimension);
  CHECK(key.errors() == set.errors);
  CHECK(key.size() == set.key_bytes);
  const Encapsulation sent = key.encapsulate({});
  CHECK(PrivateKey::from_json(as_bytes(made.to_json())).decapsulate(sent.ciphertext) == sent.secret);
  if (!set.classic.empty()) {
    const double classic = (set.classic == "mceliece348864" ? decoding_cost(2, 3488, 2720, 64)
                                                            : decoding_cost(2, 6688, 5024, 128))
                               .stern;
    CHECK(std::abs(decoding_cost(set.q, set.length, set.dimension, set.errors).stern - classic) < 2);
  }
}

TEST_CASE("both schemes work through their files on every kind of decoder") {
  SeededRandom random(14);
  const PlaneCurve klein = plane_curve(8, "x^3*y + y^3 + x");
  for (const Code& code :
       {reed_solomon(Field(257), first_symbols(30), 11), reed_muller(Field(2), 5, 1),
        goppa(Field(64), 2, first_symbols(64), irreducible_polynomial(Field(64), 5, {})),
        subfield_subcode(hermitian_code(Field(16), 50), 4), klein.residue_code({{{2, 0}, 7}}),
        klein.evaluation_code({{{1, 0}, 9}}), hermitian_code(Field(16), 63), bch(2, 31, 7), golay(12),
        tower_code(Field(9), 3, 40),
        plane_curve(8, "y^8 + y = x^2*(x^8 + x)").evaluation_code({{{1, 0}, 40}}),
        shorten(reed_solomon(Field(16), first_symbols(16), 9), {2})}) {
    for (const Scheme scheme : {Scheme::mceliece, Scheme::niederreiter}) {
      CAPTURE(code.family(), to_string(scheme));
      const PrivateKey made(scheme, code, as_bytes("key"));
      const PublicKey key = PublicKey::from_json(as_bytes(made.public_key().to_json()));
      const Word message = scheme == Scheme::mceliece
                               ? random_word(random, code.field(), code.dimension())
                               : with_errors(random, code.field(), Word(code.length()),
                                             random_positions(random, code.length(), code.radius()));
      const Ciphertext ciphertext =
          Ciphertext::from_json(as_bytes(key.encrypt(message, as_bytes("errors")).to_json()));
      CHECK(PrivateKey::from_json(as_bytes(made.to_json())).decrypt(ciphertext) == message);
      const Encapsulation sent = key.encapsulate(as_bytes("secret"));
      CHECK(made.decapsulate(sent.ciphertext) == sent.secret);
      CHECK(sent.secret != key.encapsulate(as_bytes("other")).secret);
      CHECK(key.matrix() != PrivateKey(scheme, code, as_bytes("other")).public_key().matrix());
    }
  }
}

TEST_CASE("the samples of the study formats open") {
  const PrivateKey key = PrivateKey::from_json(as_bytes(sample("private_key.json")));
  CHECK(key.public_key().matrix() == PublicKey::from_json(as_bytes(sample("public_key.json"))).matrix());
  CHECK(key.decrypt(Ciphertext::from_json(as_bytes(sample("ciphertext.json")))) ==
        Word{1, 2, 3, 4, 5, 6, 7, 8});
}

TEST_CASE("the count of singular matrices saves time, and changes nothing") {
  // Release 0.1 made this ciphertext, from the same key file.
  const std::string text = sample("singular_key.json");
  const Json file = Json::parse(as_bytes(text));
  REQUIRE(file.at("singular").count() > 0);
  for (const Json& variant : {file, Json(file).set("singular", 0)}) {
    const PrivateKey key = PrivateKey::from_json(as_bytes(variant.dump()));
    CHECK(key.decrypt(Ciphertext::from_json(as_bytes(sample("singular_ciphertext.json")))) ==
          Word{1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0});
    CHECK(key.to_json() == text);
  }
  check_error(ErrorCode::invalid_encoding, "singular",
              [&] { return PrivateKey::from_json(as_bytes(Json(file).set("singular", 301).dump())); });
}

TEST_CASE("the secrets are the manual's hashes, as OpenSSL computes them") {
  const Field field(257);
  for (const Scheme scheme : {Scheme::mceliece, Scheme::niederreiter}) {
    const PrivateKey key(scheme, reed_solomon(field, first_symbols(250), 200), as_bytes("key"));
    const PublicKey published = key.public_key();
    const auto [ciphertext, secret] = published.encapsulate(as_bytes("seed"));
    // vectors/codes.json has PARI's errors for a seed.
    const PublicKey twin =
        PrivateKey(Scheme::mceliece, reed_solomon(field, first_symbols(250), 200), {}).public_key();
    const Word errors = twin.encrypt(Word(200), as_bytes("seed")).symbols;
    CHECK(
        key.decrypt(ciphertext) ==
        (scheme == Scheme::mceliece ? Stream("hasse message 1", as_bytes("seed")).word(field, 200) : errors));
    CHECK(encoding::to_hex(secret) ==
          shake("hasse secret 1" + text_of(errors) + text_of(ciphertext.symbols)));
    Ciphertext changed = ciphertext;
    changed.symbols[0] = 256;
    CHECK(encoding::to_hex(key.decapsulate(changed)) ==
          shake("hasse rejection 1key" + text_of(changed.symbols)));
  }
}

TEST_CASE("decapsulation accepts exactly the words at distance t from a codeword") {
  const Field field(3);
  const Code code = linear_code(field, {{1, 0, 1, 1, 1, 1, 0}, {0, 1, 1, 2, 1, 0, 1}});
  const PrivateKey key(Scheme::mceliece, code, as_bytes("key"));
  const std::size_t t = key.public_key().errors();
  REQUIRE(t == 2);
  const std::set<Word> codewords = all_codewords(key.public_key().code());
  Word word(7);
  do {
    std::string input = "hasse rejection 1key";
    for (const Word& codeword : codewords) {
      const Word errors = subtract(field, word, codeword);
      input = weight(errors) == t ? "hasse secret 1" + text_of(errors) : input;
    }
    REQUIRE(SecretBytes(key.decapsulate({Scheme::mceliece, word})) ==
            encoding::shake256({as_bytes(input), as_bytes(text_of(word))}, 32));
  } while (next_word(field, word));
}

TEST_CASE("the small parameter sets have the shape that they state") {
  for (const ParameterSet& set : parameter_sets()) {
    if (set.length < 2000) {
      check_set(set);
    }
  }
  CHECK(named_code("goppa-1024", as_bytes("a")).to_json() !=
        named_code("goppa-1024", as_bytes("b")).to_json());
  CHECK(named_code("subfield-1536", as_bytes("a")).to_json() !=
        named_code("subfield-1536", as_bytes("b")).to_json());
  check_error(ErrorCode::invalid_argument, "goppa-1024, ", [] { return named_code("goppa", {}); });
}

TEST_CASE("the large parameter sets have the shape that they state", "[long]") {
  for (const ParameterSet& set : parameter_sets()) {
    if (set.length >= 2000) {
      check_set(set);
    }
  }
}

TEST_CASE("a key adds the errors of its designed distance, or else of its decoder") {
  const auto errors = [](const Code& code) {
    return PrivateKey(Scheme::mceliece, code, {}).public_key().errors();
  };
  CHECK(hermitian_code(Field(9), 2).radius() == 13);
  CHECK(errors(hermitian_code(Field(9), 2)) == 12);
  CHECK(errors(hermitian_code(Field(16), 63)) == 1);
}

TEST_CASE("bad keys, messages and ciphertexts are refused") {
  const Code code = hermitian_code(Field(16), 37);
  const PrivateKey key(Scheme::niederreiter, code, {});
  check_error(ErrorCode::invalid_argument, "at least one error",
              [] { return PrivateKey(Scheme::mceliece, reed_muller(Field(3), 2, 3), {}); });
  check_error(ErrorCode::invalid_argument, "at most 13",
              [&] { return key.public_key().encrypt(Word(64, 1), {}); });
  check_error(ErrorCode::invalid_argument, "is for mceliece", [&] {
    return key.decrypt({Scheme::mceliece, Word(64)});
  });
  check_error(ErrorCode::invalid_argument, "32 symbols", [&] {
    return key.decrypt({Scheme::niederreiter, Word(31)});
  });
  check_error(ErrorCode::invalid_argument, "not below q", [&] {
    return key.decapsulate({Scheme::niederreiter, Word(32, 16)});
  });
  check_error(ErrorCode::rejected, "does not decode", [&] {
    return key.decrypt({Scheme::niederreiter, Word(32, 7)});
  });

  const Json good = Json::parse(as_bytes(sample("public_key.json")));
  const auto refuses = [&](ErrorCode error, std::string_view cause, std::string_view member,
                           const Json& value) {
    check_error(error, cause,
                [&] { return PublicKey::from_json(as_bytes(Json(good).set(member, value).dump())); });
  };
  refuses(ErrorCode::invalid_key, "for 20 errors", "errors", 20);
  refuses(ErrorCode::invalid_encoding, "0 rows", "matrix", Json::array());
  refuses(ErrorCode::invalid_encoding, "108 bits", "matrix", Json::array({"00"}));
  refuses(ErrorCode::invalid_encoding, "108 bits", "matrix", Json::array({std::string(26, '0') + "10"}));
  refuses(ErrorCode::invalid_argument, "not below q", "matrix", Json::array({"09" + std::string(26, '0')}));
}

TEST_CASE("the Schur square tells a Hermitian key from a random code") {
  const Code code =
      PrivateKey(Scheme::mceliece, hermitian_code(Field(16), 20), as_bytes("key")).public_key().code();
  const SchurSquare square = schur_square_test(code).front();
  CHECK(square.square_dimension == 2 * 20 + 1 - 6);  // l(2G), by Riemann-Roch.
  CHECK(square.random_dimension == 64);
  CHECK(square.distinguished);
  CHECK(
      distinguished(PrivateKey(Scheme::niederreiter, hermitian_code(Field(16), 37), {}).public_key().code()));
  CHECK(distinguished(reed_solomon(Field(61), first_symbols(60), 30)));
  SeededRandom random(15);
  for (int trial = 0; trial < 60; ++trial) {
    const std::size_t n = 2 + random.below(70);
    CHECK(!distinguished(
        random_code(random, Field(std::array{2U, 3U, 16U}[trial % 3]), n, 1 + random.below(n))));
  }
}

TEST_CASE("a Niederreiter key has the size of Classic McEliece's formula") {
  const Field field(256);
  const Code code = goppa(field, 2, first_symbols(256), irreducible_polynomial(field, 10, {}));
  CHECK(PrivateKey(Scheme::niederreiter, code, {}).public_key().size() == 80 * (256 - 80) / 8);
  CHECK(PrivateKey(Scheme::mceliece, code, {}).public_key().size() == 256 * (256 - 80) / 8);
}

TEST_CASE("the costs of information-set decoding are the manual's formulas in PARI") {
  for (const auto& [q, n, k, t] :
       {std::array{2U, 1024U, 524U, 50U}, {16U, 64U, 32U, 13U}, {3U, 301U, 151U, 30U}}) {
    const std::vector<std::string> bits = gp(fmt::format(
        "[q, n, k, t] = [{}, {}, {}, {}]; E = (n - k)^2 * (n + k) / 2; best = E * binomial(n, t) / "
        "binomial(n - k, t); "
        "print(log(best) / log(2)); for(p = 1, t \\ 2, B = binomial(k \\ 2, p) * binomial(k - k \\ 2, p); "
        "L = sqrt(B) * (q - 1)^p; for(l = 1, n - k - t + 2 * p, best = min(best, "
        "(E + 2 * l * L + L^2 / q^l * 2 * p * (t - 2 * p + 1) * q / (q - 1)) * binomial(n, t) / B / "
        "binomial(n - k - l, t - 2 * p)))); "
        "print(log(best) / log(2))",
        q, n, k, t));
    const DecodingCost cost = decoding_cost(q, n, k, t);
    CHECK(std::abs(cost.prange - std::stod(bits[0])) < 1e-6);
    CHECK(std::abs(cost.stern - std::stod(bits[1])) < 1e-6);
  }
}

}  // namespace
}  // namespace hasse::test
