// Curves over Q with large primes: those that make local points rare, and those that cannot be found.

#include <hasse/rational.hpp>

#include "crypto/encoding/text.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {

TEST_CASE("the descent finds local points at large additive primes") {
  for_shown(R"(
    foreach([[-1, 0], [-7, 6], [-11, 14], [1, 0], [-15, 22], [-43, 42]], c, foreach([100003, -1000033, 10^12 + 39], d,
      E = ellinit([c[1] * d^2, c[2] * d^3]); r = ellrank(E); show(E, [r[1], r[2] + r[3]])))
  )",
            [](const Shown& s) {
              // PARI's figures bound the rank, and the 2-Selmer rank less the torsion.
              const RankBounds bounds = rank_bounds(s.curve, {}, 100);
              CHECK(bounds.upper.value() >= s.integer(0));
              CHECK(bounds.upper.value() <= s.integer(1));
            });
  CHECK(hasse_json({"curve", "info", "--a", "-1", "--b", "0", "--twist", "100003"}).at("rank") ==
        Json::object({{"lower", 0}, {"upper", 0}, {"status", "proved"}, {"hypothesis", Json()}}));
}

TEST_CASE("what needs no factors is given when the discriminant does not factor") {
  const Run run =
      run_hasse({"curve", "info", "--a", "1", "--b", "(10^35+7)^2", "--point", "0,10^35+7", "--json"});
  CHECK(run.status == 0);
  CHECK(run.err.find("the conductor is left open") != std::string::npos);
  const Json info = Json::parse(encoding::as_bytes(run.out));
  CHECK(info.at("torsion").items().empty());
  CHECK(info.at("given").at("heights").items().at(0).string().starts_with("54.18908362356769616"));
  CHECK(run.err.find("no upper bound, since the discriminant is not factored") != std::string::npos);
  for (const char* key : {"conductor", "root_number", "two_selmer_rank", "sha_two_rank"}) {
    CHECK(info.at(key) == Json());
  }
  CHECK(info.at("unfactored").items().size() == 1);
  CHECK(info.at("minimal_model") != Json());
  CHECK(info.at("rank").at("lower").count() >= 1);
}

TEST_CASE("a cubic field out of reach leaves the upper bound open, and names the limit") {
  // The discriminant is -16 times the prime 4a^3 + 27.
  const std::string a = gp("a = 10^25; while(!isprime(4 * a^3 + 27), a++); print(a)").at(0);
  const Run run = run_hasse({"curve", "info", "--a", a, "--b", "1", "--json"});
  CHECK(run.status == 0);
  CHECK(run.err.find("a discriminant of 76 digits, and the descent takes up to 72") != std::string::npos);
  const Json info = Json::parse(encoding::as_bytes(run.out));
  CHECK(info.at("rank").at("status").string() == "lower bound only");
  CHECK(info.at("rank").at("lower").count() >= 1);
  CHECK(info.at("root_number").dump() == gp("print(ellrootno(ellinit([" + a + ", 1])))").at(0) + "\n");

  // The cubic x^3 - 16x + 16 has a root modulo this prime, so a class may have an odd valuation there.
  const Element d = Ring().parse(
      gp("d = nextprime(10^45); while(!#polrootsmod(x^3 - 16*x + 16, d), d = nextprime(d + 1)); print(d)")
          .at(0));
  const RankBounds twist = rank_bounds(WeierstrassCurve(-16 * d.pow(2), 16 * d.pow(3)), {}, 10);
  CHECK(!twist.upper);
  CHECK(twist.obstacle.find("the ideals above " + d.to_string()) != std::string::npos);
}

TEST_CASE("a hidden square leaves the minimal model open, until it is found") {
  const std::vector<std::string> twist{
      "curve", "info", "--a", "-1", "--b", "0", "--twist", "(2^89-1)^2*(2^61-1)", "--effort", "0"};
  const auto with = [&](std::initializer_list<std::string> more) {
    std::vector<std::string> arguments = twist;
    arguments.insert(arguments.end(), more);
    return hasse_json(arguments);
  };
  const std::vector<std::string> expected =
      gp("E = ellinit([-((2^89 - 1)^2 * (2^61 - 1))^2, 0]); print(ellglobalred(E)[1]); print(ellap(E, 29))");
  const Json open = with({});
  for (const char* key : {"minimal_model", "change", "minimal_discriminant", "conductor"}) {
    CHECK(open.at(key) == Json());
  }
  CHECK(open.at("rank").at("upper") == Json());
  CHECK(open.at("torsion").items().size() == 2);
  CHECK(open.at("ap").items().back().items().at(1).string() == expected[1]);
  for (const Json& closed : {with({"--factor", "2^61-1"}), with({"--finish"})}) {
    CHECK(closed.at("conductor").string() == expected[0]);
    CHECK(closed.at("rank").at("upper").count() == 1);
    CHECK(closed.find("unfactored") == nullptr);
  }
}

TEST_CASE("a composite that scales the whole equation need not be split") {
  SeededRandom random(1);
  const mpz_class u = random.prime(200) * random.prime(200);
  const WeierstrassCurve curve(Ring()(-u).pow(4) * Ring()(-1), Ring()(u).pow(6));
  const PartialReduction reduction = partial_reduction(curve, {.digits = 10});
  CHECK(reduction.minimal);
  CHECK(reduction.change.u == Ring()(u));
  CHECK(reduction.conductor == mpz_class(92));
}

}  // namespace hasse::test
