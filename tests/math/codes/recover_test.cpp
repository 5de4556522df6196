#include <hasse/study.hpp>

#include "math/codes/linear/stream.hpp"
#include "math/codes/support.hpp"

namespace hasse::test {
namespace {

using encoding::as_bytes;
using namespace study;

constexpr std::string_view by_pair = "error-correcting-pair";

PublicKey key_on(const Code& code, Scheme scheme = Scheme::mceliece) {
  return PublicKey::from_json(as_bytes(PrivateKey(scheme, code, as_bytes("key")).public_key().to_json()));
}

/// Recovers a random message that has all the errors of the key. The schemes take turns by the dimension.
Recovery check_recovery(const Code& code) {
  CAPTURE(code.family(), code.field().size(), code.length(), code.dimension());
  SeededRandom random(code.length() + code.dimension());
  const PublicKey key = key_on(code, code.dimension() % 2 == 0 ? Scheme::mceliece : Scheme::niederreiter);
  const Word message = key.scheme() == Scheme::mceliece
                           ? random_word(random, code.field(), code.dimension())
                           : with_errors(random, code.field(), Word(code.length()),
                                         random_positions(random, code.length(), key.errors()));
  Recovery found = recover(key, key.encrypt(message, as_bytes("errors")));
  CHECK(found.message == message);
  return found;
}

TEST_CASE("Reed-Solomon keys of every dimension fall to Sidelnikov and Shestakov") {
  for (const auto& [q, n] : {std::pair{16U, 16U}, {13U, 9U}, {27U, 26U}, {3U, 3U}}) {
    for (std::size_t k = 1; k + 2 <= n; ++k) {
      CHECK(check_recovery(reed_solomon(Field(q), first_symbols(n), k)).method == "sidelnikov-shestakov");
    }
  }
  for (const std::size_t k : {20U, 255U, 490U}) {
    CHECK(check_recovery(reed_solomon(Field(512), first_symbols(512), k)).method == "sidelnikov-shestakov");
  }
  // A code on the whole projective line has no affine points to find.
  const PlaneCurve conic = plane_curve(16, "x^2 + x*y + y");
  const Recovery found = check_recovery(conic.evaluation_code({{{2, 0}, 3}}));
  CHECK(found.method == by_pair);
  CHECK(found.genus == 0);
}

TEST_CASE("Hermitian keys of every degree fall, to a pair wherever the degree exceeds 2g") {
  for (const std::uint32_t r : {2U, 3U, 4U}) {
    const std::size_t g = r * (r - 1) / 2;
    for (std::size_t m = 0; hermitian_code(Field(r * r), m).radius() > 0; ++m) {
      const Code code = hermitian_code(Field(r * r), m);
      const Recovery found = check_recovery(code);
      if (r > 2 && m > 2 * g && code.designed_distance() > 3) {
        CAPTURE(r, m);
        CHECK(found.method == by_pair);
        CHECK(found.genus == g);
      }
    }
  }
}

TEST_CASE("Hermitian keys of length 512 fall at low, middle and high rates") {
  for (const std::size_t m : {30U, 140U, 283U, 400U, 490U}) {
    CHECK(check_recovery(hermitian_code(Field(64), m)).method == by_pair);
  }
  CHECK(check_recovery(hermitian_code(Field(64), 520)).method == "information-sets");
}

TEST_CASE("keys of length 512 fall on a fine grid of degrees, and in odd characteristic", "[long]") {
  for (std::size_t m = 0; m < 556; m += 7) {
    check_recovery(hermitian_code(Field(64), m));
  }
  for (const std::size_t m : {50U, 290U, 480U}) {
    CHECK(check_recovery(hermitian_code(Field(81), m, 512)).method == by_pair);
  }
}

TEST_CASE("keys on other curves, and codes derived from them, fall to a pair that shows the genus") {
  const Field f101(101);
  const Code hyperelliptic = one_point_code(f101, parse_bivariate(f101, "y^2 = x^9 + 3*x + 1"), 40);
  const PlaneCurve quintic = plane_curve(16, "y^4 + y = x^5");
  for (const auto& [code, genus] :
       {std::pair{elliptic_code(f101, {0, 0, 0, 1, 3}, 9), 1U},
        {elliptic_code(f101, {0, 0, 0, 1, 3}, 78), 1U},
        {hyperelliptic, 4U},
        {dual(hyperelliptic), 4U},
        {tower_code(Field(16), 3, 150), 57U},
        {plane_curve(64, "y^9 = (x^2 + x)*(x^2 + x + 1)^3").evaluation_code({{{1, 0}, 100}}), 10U},
        {shorten(hyperelliptic, {1, 5, 9}), 4U},
        {puncture(hyperelliptic, {0, 2}), 4U},
        {quintic.residue_code({{{1, 0}, 20}, {{1, 7}, 15}}), 6U}}) {
    const Recovery found = check_recovery(code);
    CHECK(found.method == by_pair);
    CHECK(found.genus == genus);
  }
  // Below the pole order of y, the code is a Reed-Solomon code twice over.
  const Field f256(256);
  CHECK(check_recovery(one_point_code(f256, parse_bivariate(f256, "y^2 + y = x^41"), 40)).method ==
        "information-sets");
}

// Such errors have locators of low weight, which random ones almost never have.
TEST_CASE("errors that lie on few lines, or are few, do not stop the attack") {
  const Field field(16);
  const Code code = hermitian_code(field, 37);
  const Matrix rows = code.generator_matrix();
  const PublicKey key = key_on(code);
  const Positions permutation = Stream("hasse mceliece 1", as_bytes("key")).sample(64, 64);
  SeededRandom random(18);
  for (std::size_t trial = 0; trial < 40; ++trial) {
    const std::size_t count = std::min<std::size_t>(trial, 13);
    Word errors(64);
    while (weight(errors) < count) {
      const Word line = combine(field, random_word(random, field, 2 + trial % 2), rows, 64);
      for (std::size_t i = 0; i < 64 && weight(errors) < count; ++i) {
        errors[i] = line[i] == 0 ? Symbol{1} : errors[i];
      }
    }
    const Recovery found = recover(key, {Scheme::mceliece, select(errors, permutation)});
    CHECK(found.message == Word(32));
    CHECK(found.method == by_pair);
    CHECK(found.secret.has_value() == (count == 13));
  }
}

TEST_CASE("the attack says why it cannot break a key") {
  const auto refuses = [](const Code& code, std::string_view reason) {
    const PublicKey key = key_on(code, Scheme::niederreiter);
    check_error(ErrorCode::gave_up, reason, [&] { return recover(key, key.encapsulate({}).ciphertext); });
  };
  const Field bytes(256);
  refuses(goppa(bytes, 2, first_symbols(256), irreducible_polynomial(bytes, 10, {})),
          "no curve of genus up to 63");
  refuses(subfield_subcode(hermitian_code(Field(16), 50), 4), "no curve of genus up to 15");
  refuses(hermitian_code(bytes, 250, 400), "no curve of genus up to 99");
  refuses(bch(2, 4681, 3), "any other is 4096");

  SeededRandom random(17);
  const Ciphertext noise{Scheme::mceliece, random_word(random, Field(16), 64)};
  check_error(ErrorCode::gave_up, "genus 6",
              [&] { return recover(key_on(hermitian_code(Field(16), 37)), noise); });
  check_error(ErrorCode::rejected, "does not decode",
              [&] { return recover(key_on(reed_solomon(Field(64), first_symbols(64), 20)), noise); });
  Json twice = Json::parse(as_bytes(key_on(hermitian_code(Field(16), 37)).to_json()));
  twice.set("matrix", Json::array({twice.at("matrix").at(0), twice.at("matrix").at(0)}));
  check_error(ErrorCode::invalid_key, "dependent",
              [&] { return recover(PublicKey::from_json(as_bytes(twice.dump())), noise); });
}

}  // namespace
}  // namespace hasse::test
