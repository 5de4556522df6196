#include <algorithm>
#include <hasse/count.hpp>
#include <set>

#include "pari_curves.hpp"

namespace hasse::test {
namespace {

using enum CountStep::Kind;

TEST_CASE("each step of an explained count is true of PARI's trace") {
  std::set<CountStep::Kind> seen;
  std::string script;
  std::vector<std::string> expected;
  for (const CountedCurve& counted : pari_curves("foreach([7, 16, 40, 112], b, for(i = 1, 3, "
                                                 "show(any(Mod(1, randomprime([2^(b - 1), 2^b])))))); "
                                                 "show(any(field(5, 9))); show(any(field(1009, 2)))")) {
    CAPTURE(counted.name());
    const ExplainedCount explained = explain_count(counted.curve);
    CHECK(explained.count.order == counted.order);
    CHECK(explained.count.method == CountMethod::sea);
    CHECK(explain_count(counted.curve, CountMethod::sea, {.threads = 1}).steps.size() ==
          explained.steps.size());
    for (const CountStep& step : explained.steps) {
      CAPTURE(step.prime, step.modulus);
      seen.insert(step.kind);
      const auto residue = static_cast<unsigned>(mpz_fdiv_ui(counted.trace().get_mpz_t(), step.modulus));
      CHECK(std::ranges::binary_search(step.traces, residue));
      const mpz_class discriminant = counted.trace() * counted.trace() - 4 * counted.q();
      const bool is_inert = mpz_kronecker_ui(discriminant.get_mpz_t(), step.prime) == -1;
      CHECK(step.image.has_value() == (step.kind == elkies || step.kind == cycle));
      CHECK((step.kind != atkin || is_inert));
      if (step.image) {
        const mpz_class lambda = step.eigenvalue;
        CHECK((lambda * lambda - counted.trace() * lambda + counted.q()) % step.modulus == 0);
      }
      if (counted.curve.ring().degree() > 1 || step.prime > 23) {
        continue;
      }
      const std::string E = fmt::format("ellinit([{}, {}], {})", counted.curve.a()[3].index(),
                                        counted.curve.a()[4].index(), counted.q());
      if (step.kind == elkies) {
        script += fmt::format("print(lift(ellisogeny({}, Mod(1, {}) * ({}), 1)[4..5]))\n", E, counted.q(),
                              step.kernel->to_string());
        expected.push_back(fmt::format("[{}, {}]", step.image->a()[3].index(), step.image->a()[4].index()));
      } else if (step.factor_degree != 0 && counted.q() > 1 << 30) {
        script += fmt::format("print(factormod(subst(polmodular({}), y, {}.j), , 1)[1, 1])\n", step.prime, E);
        expected.push_back(std::to_string(step.factor_degree));
      }
    }
  }
  CHECK(gp(script) == expected);
  for (const CountStep::Kind kind : {parity, schoof, elkies, cycle, atkin}) {
    CHECK(seen.contains(kind));
  }
}

TEST_CASE("the command explains Schoof's method, and says when a method has no steps") {
  // By PARI, the trace is 6.
  const std::vector<std::string> count{"curve", "count", "--p", "101",       "--a",
                                       "2",     "--b",   "3",   "--explain", "--method"};
  const auto by = [&](const char* method) {
    std::vector<std::string> arguments = count;
    arguments.emplace_back(method);
    return arguments;
  };
  std::string steps;
  const Json result = hasse_json(by("schoof"));
  for (const Json& step : result.at("steps").items()) {
    steps += fmt::format("{} {} {}; ", step.at("kind").string(), step.at("modulus").count(),
                         step.at("traces").at(0).count());
  }
  CHECK(steps == "parity 2 0; schoof 3 0; schoof 5 1; schoof 7 6; ");
  CHECK_THAT(run_hasse(by("schoof")).out,
             Catch::Matchers::EndsWith("t = 6 mod 210, and Hasse's bound is |t| <= 20.\nThat leaves t = "
                                       "6.\n\norder: 96\ntrace: 6\nmethod: schoof\n"));
  CHECK_THAT(run_hasse(by("bsgs")).out,
             Catch::Matchers::StartsWith("The method bsgs examines no small primes"));
  // PARI finds the same root of psi_3, and ellisogeny the same image.
  const Json sea = hasse_json({"curve", "count", "--p", "1000003", "--a", "2", "--b", "3", "--explain"});
  const Json& three = sea.at("steps").at(1);
  CHECK(three.at("kind") == "elkies");
  CHECK(three.at("kernel") == Json::array({"424080", "1"}));
  CHECK(three.at("image").at(3) == "793882");
}

}  // namespace
}  // namespace hasse::test
