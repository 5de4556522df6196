// PARI's ciphertexts are in vectors/elgamal.json. Here are the properties.
#include <hasse/elgamal.hpp>

#include "crypto/encoding/secret_integer.hpp"
#include "support/protocols.hpp"

namespace hasse::test {
namespace {

using elgamal::IntegerCiphertext;
using Message = elgamal::Point;
using elgamal::PointCiphertext;
using elgamal::Table;

template <class X, class Y>
concept Addable = requires(X x, Y y) { x + y; };
static_assert(Addable<IntegerCiphertext, IntegerCiphertext>);
static_assert(!Addable<PointCiphertext, PointCiphertext> && !Addable<IntegerCiphertext, PointCiphertext>);
static_assert(!Addable<IntegerCiphertext, Bytes> &&
              !std::is_constructible_v<IntegerCiphertext, PointCiphertext>);

TEST_CASE("ciphertexts add, subtract and scale as their integers do", "[backend]") {
  SeededRandom random(10);
  const Curve curve = curve_for_test(GENERATE("P-256", "cofactor 4"));
  const PrivateKey key = PrivateKey::generate(curve, random);
  const Table table(curve, 1 << 22);
  const auto encrypt = [&](std::int64_t value) { return elgamal::encrypt(key.public_key(), value, random); };
  for (int i = 0; i < 8; ++i) {
    const auto draw = [&] { return static_cast<std::int64_t>(random.below(4001)) - 2000; };
    const std::int64_t a = draw();
    const std::int64_t b = draw();
    const std::int64_t k = draw() / 2;
    const IntegerCiphertext x = encrypt(a);
    const IntegerCiphertext result = (x + encrypt(b)) * k - x;
    const IntegerCiphertext fresh = result.rerandomised(random);
    CHECK(elgamal::decrypt_vartime(key, result, table) == (a + b) * k - a);
    CHECK(elgamal::decrypt_vartime(key, fresh, table) == (a + b) * k - a);
    CHECK(fresh.to_bytes() != result.to_bytes());
  }
  const IntegerCiphertext nothing = encrypt(5) * 0;
  CHECK(nothing.to_bytes() == Bytes(2 + 2 * curve.field_size()));
  CHECK(elgamal::decrypt_vartime(key, IntegerCiphertext::from_bytes(key.public_key(), nothing.to_bytes()),
                                 table) == 0);
  CHECK(elgamal::decrypt_vartime(key, encrypt(INT64_MIN) + encrypt(INT64_MAX), table) == -1);
}

TEST_CASE("on a toy curve each bound finds exactly the values within it") {
  const Curve curve = GENERATE(toy_curve(31, 37), toy_curve(139, 37, 4));
  SeededRandom random(11);
  const PrivateKey key = PrivateKey::generate(curve, random);
  for (const std::int64_t bound : {0, 1, 3, 4, 17, 18}) {
    const Table table(curve, bound);
    for (std::int64_t value = -18; value <= 18; ++value) {
      const IntegerCiphertext ciphertext = elgamal::encrypt(key.public_key(), value, random);
      if (std::abs(value) <= bound) {
        CHECK(elgamal::decrypt_vartime(key, ciphertext, table) == value);
      } else {
        check_error(ErrorCode::gave_up, fmt::format("bound {}:", bound),
                    [&] { (void)elgamal::decrypt_vartime(key, ciphertext, table); });
      }
    }
  }
  check_error(ErrorCode::invalid_argument, "ambiguous", [&] { Table(curve, 19); });
}

TEST_CASE("decryption works to 2^40, and names the bound beyond it") {
  SeededRandom random(12);
  const PrivateKey key = PrivateKey::generate(Curve::named("P-256"), random);
  constexpr std::int64_t bound = std::int64_t{1} << 40;
  const Table table(key.curve(), bound);
  const auto round_trip = [&](std::int64_t value, const Control& control = {}) {
    return elgamal::decrypt_vartime(key, elgamal::encrypt(key.public_key(), value, random), table, control);
  };
  CHECK(round_trip(bound) == bound);
  CHECK(round_trip(-12345678901) == -12345678901);
  check_error(ErrorCode::gave_up, "bound 1099511627776", [&] { round_trip(bound + 1); });
  const std::stop_source stop;
  stop.request_stop();
  check_error(ErrorCode::cancelled, "", [&] { round_trip(bound, {.stop = stop.get_token()}); });
  check_error(ErrorCode::invalid_argument, "2^48", [&] { Table(key.curve(), Table::largest_bound + 1); });
}

TEST_CASE("bytes of every length come back from a point", "[backend]") {
  SeededRandom random(13);
  const auto [name, capacity] = GENERATE(table<const char*, std::size_t>({{"P-256", 29}, {"P-521", 63}}));
  const PrivateKey key = PrivateKey::generate(Curve::named(name), random);
  REQUIRE(Message::capacity(key.curve()) == capacity);
  for (std::size_t size = capacity % 7; size <= capacity; size += capacity > 32 ? 21 : 7) {
    const Bytes message = random.bytes(size);
    const PointCiphertext ciphertext =
        elgamal::encrypt(key.public_key(), Message::embed(key.curve(), message), random);
    CHECK(elgamal::decrypt(key, ciphertext.rerandomised(random)).extract() == SecretBytes(message));
  }
  check_error(ErrorCode::invalid_argument, fmt::format("at most {} bytes", capacity),
              [&] { (void)Message::embed(key.curve(), Bytes(key.curve().field_size())); });
}

TEST_CASE("ElGamal refuses what does not belong together") {
  SeededRandom random(14);
  const Curve curve = Curve::named("P-256");
  const PrivateKey key = PrivateKey::generate(curve, random);
  const PrivateKey other = PrivateKey::generate(curve, random);
  const IntegerCiphertext one = elgamal::encrypt(key.public_key(), 1);
  const Message base =
      Message::from_sec1(curve, PrivateKey::from_bytes(curve, Bytes{1}).public_key().to_sec1());
  check_error(ErrorCode::invalid_key, "different keys",
              [&] { (void)(one + elgamal::encrypt(other.public_key(), 1)); });
  check_error(ErrorCode::rejected, "another key",
              [&] { (void)elgamal::decrypt_vartime(other, one, Table(curve, 1)); });
  check_error(ErrorCode::curve_mismatch, "P-384",
              [&] { (void)elgamal::decrypt_vartime(key, one, Table(Curve::named("P-384"), 1)); });
  check_error(ErrorCode::curve_mismatch, "P-384", [&] {
    (void)elgamal::encrypt(PrivateKey::generate(Curve::named("P-384")).public_key(), base);
  });
  check_error(ErrorCode::rejected, "does not stand for a message", [&] { (void)base.extract(); });
  check_error(ErrorCode::rejected, "does not stand for a message",
              [&] { (void)Message::from_sec1(curve, Bytes{0}).extract(); });
  check_error(ErrorCode::invalid_argument, "cofactor 1",
              [&] { (void)Message::embed(curve_for_test("cofactor 4"), {}); });
  check_error(ErrorCode::invalid_argument, "above 2^16",
              [&] { (void)Message::embed(toy_curve(31, 37), {}); });
  check_error(ErrorCode::invalid_encoding, "66 bytes, not 65",
              [&] { (void)IntegerCiphertext::from_bytes(key.public_key(), Bytes(65)); });
  FailingRandom failing;
  check_error(ErrorCode::random_failure, "random source",
              [&] { (void)elgamal::encrypt(key.public_key(), 1, failing); });
  check_error(ErrorCode::random_failure, "random source", [&] { (void)one.rerandomised(failing); });
}

TEST_CASE("a secret integer is read as people write it") {
  const auto parse = [](std::string_view text) { return protocols::parse_secret_integer(as_bytes(text)); };
  for (const std::string& form : saved_forms("-1234567890\n")) {
    CHECK(parse(form) == -1234567890);
  }
  CHECK(parse("0") == 0);
  CHECK(parse("+007") == 7);
  CHECK(parse("0XfF") == 255);
  CHECK(parse("999999999999999999") == 999999999999999999);
  for (const char* text :
       {"", " ", "-", "0x", "1a", "1 2", "--1", "1.5", "2^8", "0xg", "1000000000000000000"}) {
    check_error(ErrorCode::invalid_encoding, "at most 18 decimal", [&] { parse(text); });
  }
}

}  // namespace
}  // namespace hasse::test
