#include <hasse/rational.hpp>

#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

/// PARI's number for a Kodaira symbol.
long kodaira_code(std::string symbol) {
  const long sign = symbol.back() == '*' ? -1 : 1;
  std::erase(symbol, '*');
  return sign * (symbol == "I0"    ? 1
                 : symbol == "II"  ? 2
                 : symbol == "III" ? 3
                 : symbol == "IV"  ? 4
                                   : 4 + std::stol(symbol.substr(1)));
}

/// After a script that sets E, its minimal model M and its conductor N, shows them and PARI's local data,
/// for E and for a random change of it.
constexpr std::string_view show_reduction = R"(
  g = ellglobalred(E); L = concat(vector(#g[5], i, [g[4][i, 1], g[5][i][1], g[5][i][2], g[5][i][4], ellap(E, g[4][i, 1]), ellrootno(E, g[4][i, 1])]));
  c = [(1 + random(36)) / (1 + random(36)), random(99) / 6 - 8, random(99) / 4 - 12, random(99) / 35];
  show(E, [M, N, L, elltors(E)[2], ellchangecurve(E, c)[1..5], ellrootno(E)]))";

void check_reduction(const Shown& s) {
  for (const WeierstrassCurve& E : {s.curve, WeierstrassCurve(s.equation(4))}) {
    const GlobalReduction global = global_reduction(E);
    std::vector<mpz_class> local;
    for (const LocalReduction& at : global.bad_primes) {
      using enum LocalReduction::Type;
      local.insert(local.end(), {at.p, at.conductor_exponent, kodaira_code(at.kodaira), at.tamagawa,
                                 at.type == additive               ? 0
                                 : at.type == split_multiplicative ? 1
                                                                   : -1,
                                 at.root_number});
    }
    CHECK(std::vector(global.minimal_model.begin(), global.minimal_model.end()) == s.integers(0));
    CHECK(to_minimal_model(E)(E.a()) == s.equation(0));
    CHECK(global.conductor == s.integer(1));
    CHECK(local == s.integers(2));
    CHECK(global.root_number == s.integer(5));
    CHECK(torsion_subgroup(E).orders == s.integers(3));
  }
}

void check_tables(int least, int most, int curves) {
  int seen = 0;
  for_shown(fmt::format("forell(row, {}, {}, M = row[2]; E = ellinit(M); N = ellconvertname(row[1])[1]; {})",
                        least, most, show_reduction),
            [&](const Shown& s) {
              check_reduction(s);
              ++seen;
            });
  CHECK(seen == curves);
}

}  // namespace

TEST_CASE("reduction and torsion match Cremona's tables and PARI up to conductor 1000") {
  check_tables(1, 1000, 5113);
}

TEST_CASE("reduction and torsion match Cremona's tables and PARI up to conductor 10000", "[long]") {
  check_tables(1001, 10000, 64687 - 5113);
}

TEST_CASE("reduction matches PARI at large additive primes and high powers") {
  for_shown(fmt::format(R"(foreach([2, 3, 5, 53, 10007], p, for(i = 1, 60,
      E = ellinit(vector(5, k, (random(5) - 2) * p^random([0, if(p > 5, [1, 1, 2, 3, 4][k], 6)]))); if(E == [], next);
      M = ellminimalmodel(E)[1..5]; N = ellglobalred(E)[1]; {})))",
                        show_reduction),
            check_reduction);
}

TEST_CASE("a_p matches PARI on a model that is not minimal") {
  for_shown(R"(
    foreach(["11a1", "14a1", "27a1", "37a1", "90c3"], name, E = ellinit(name); P = concat(primes(12), [10007, 2^61 - 1]);
      show(ellchangecurve(E, [1/6, 1/2, 3, 4]), [P, [ellap(E, p) | p <- P]]))
  )",
            [](const Shown& s) {
              std::vector<mpz_class> traces;
              for (const mpz_class& p : s.integers(0)) {
                traces.push_back(trace_at(s.curve, p));
              }
              CHECK(traces == s.integers(1));
            });
  check_error(ErrorCode::invalid_argument, "over Q, not F_7",
              [] { return global_reduction(short_curve(7, 1, 1)); });
}

TEST_CASE("worked examples of reduction", "[examples]") {
  for_examples("rational_curves.json", "reduction", [](const Example& e) {
    const GlobalReduction global = global_reduction(e.curve());
    CHECK(to_minimal_model(e.curve())(e.curve().a()) == e.equation(e.expected.at("minimal_a")));
    CHECK(global.minimal_discriminant == e.expected.at("minimal_discriminant").integer());
    CHECK(global.conductor == e.expected.at("conductor").integer());
    CHECK(global.semistable == e.expected.at("semistable").boolean());
    REQUIRE(global.bad_primes.size() == e.expected.at("bad_primes").items().size());
    for (std::size_t i = 0; i < global.bad_primes.size(); ++i) {
      const LocalReduction& local = global.bad_primes[i];
      const std::array types{"split_multiplicative", "nonsplit_multiplicative", "additive"};
      CHECK(local.p == e.expected.at("bad_primes").at(i).integer());
      CHECK(types.at(static_cast<std::size_t>(local.type)) ==
            e.expected.at("reduction_types").at(i).string());
      CHECK(local.kodaira == e.expected.at("kodaira").at(i).string());
      CHECK(local.conductor_exponent == e.expected.at("conductor_exponents").at(i).integer());
      CHECK(local.tamagawa == e.expected.at("tamagawa").at(i).integer());
    }
  });
  for_examples("rational_curves.json", "quadratic_twist", [](const Example& e) {
    const WeierstrassCurve twist = quadratic_twist(e.curve(), e.element(e.input.at("d")));
    CHECK(twist.a() == e.equation(e.expected.at("a")));
    CHECK(twist.invariants().discriminant == e.element(e.expected.at("discriminant")));
    CHECK(global_reduction(twist).conductor == e.expected.at("conductor").integer());
  });
}

}  // namespace hasse::test
