#include <algorithm>
#include <hasse/count.hpp>

#include "crypto/encoding/text.hpp"
#include "math/counting/split_schoof.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

TEST_CASE("Schoof's square root of every residue modulo small primes is the one that trial finds") {
  for (const int p : {2, 3, 5, 7, 13, 17, 29, 37, 41, 43}) {
    for (int n = 0; n < p; ++n) {
      std::optional<mpz_class> expected;
      for (int x = p - 1; x >= 0; --x) {
        expected = x * x % p == n ? std::optional<mpz_class>(x) : expected;
      }
      CAPTURE(n, p);
      CHECK(schoof_square_root(n - p, p) == expected);
    }
  }
}

/// For each [n, least, d], at the first prime p = 1 mod 4 from `least` on at which the class polynomial of
/// Q(sqrt(-|n|)) has factors of degree d.
void check_roots(const std::string& cases) {
  const std::vector<std::string> lines = gp("foreach(" + cases + R"(, c, [n, least, d] = c; \
    forprime(p = least, 4 * least, if(p % 4 == 1 && kronecker(n, p) == 1 && factormod(polclass(quaddisc(-abs(n))), p, 1)[1, 1] == d, \
      r = lift(sqrt(Mod(n, p))); print(n, "\n", p, "\n", min(r, p - r)); break))))");
  REQUIRE(std::ssize(lines) == 3 * (std::ranges::count(cases, '[') - 1));
  for (std::size_t i = 0; i < lines.size(); i += 3) {
    CAPTURE(lines[i], lines[i + 1]);
    CHECK(schoof_square_root(mpz_class(lines[i]), mpz_class(lines[i + 1])) == mpz_class(lines[i + 2]));
  }
}

TEST_CASE("Schoof's square root is PARI's, however the class polynomial splits") {
  check_roots(
      "[[-1, 2^60, 1], [2, 2^40, 1], [-3, 2^40, 1], [-63, 2^30, 1], [-5, 2^20, 1], [-6, 2^20, 2], [23, 2^16, "
      "1], "
      "[-23, 2^12, 3], [-14, 2^10, 1], [-14, 2^10, 2], [-14, 2^10, 4], [-21, 2^10, 2]]");
}

TEST_CASE("Schoof's square root is PARI's at larger primes", "[long]") {
  check_roots("[[-1, 2^127, 1], [-5, 2^60, 1], [-6, 2^60, 1], [-47, 2^40, 1], [-21, 2^24, 2]]");
}

TEST_CASE("Schoof's step on a product of fields picks out the curves of one trace") {
  // All the j of F_101 at once, but for 0 and 1728 = 11.
  const Ring field = Ring::prime_field(101);
  const Polynomial G = Polynomial::parse(field, "x^100 - 1") / Polynomial::parse(field, "x - 11");
  for (const unsigned l : {3U, 5U}) {
    const auto [factor, trace] = counting::split_schoof_residue(G, 101, l, {});
    std::vector<std::string> roots;
    for (const Element& j : factor.roots()) {
      roots.push_back(j.to_string());
    }
    CHECK(roots == gp(fmt::format("for(j = 1, 100, k = 1728 - j; if(k % 101 && ellap(ellinit([3 * j * k, 2 * "
                                  "j * k^2]), 101) % {} == {}, print(j)))",
                                  l, trace)));
  }
}

TEST_CASE("the command takes square roots, and refuses what is out of reach") {
  for (const char* method : {"auto", "schoof"}) {
    CHECK(hasse_json({"math", "sqrt", "-1", "--p", "65537", "--method", method}).at("root") == "256");
    const Run none = run_hasse({"math", "sqrt", "3", "--p", "65537", "--method", method, "--json"});
    CHECK(none.status == 1);
    CHECK(none.out.find("\"root\": null") != std::string::npos);
    check_failure(run_hasse({"math", "sqrt", "4", "--p", "65535", "--method", method}), 2, "not prime");
  }
  check_failure(run_hasse({"math", "sqrt", "-2^40", "--p", "2^255-19", "--method", "schoof"}), 3,
                "within 1000000");
  check_failure(run_hasse({"math", "sqrt", "5", "--p", "2^255-19", "--method", "schoof"}), 3,
                "class number 2");
}

TEST_CASE("the command solves norm equations exactly when trial does") {
  for (const int D : {-3, -4, -7, -8, -20, -23}) {
    for (const int p : {2, 5, 23, 29, 59}) {
      bool solvable = false;
      for (int t = 0; t * t < 4 * p; ++t) {
        for (int v = 1; t * t - D * v * v <= 4 * p; ++v) {
          solvable = solvable || t * t - D * v * v == 4 * p;
        }
      }
      CAPTURE(D, p);
      const Run run =
          run_hasse({"math", "cornacchia", std::to_string(D), "--p", std::to_string(p), "--json"});
      REQUIRE(run.status == (solvable ? 0 : 1));
      if (solvable) {
        const Json found = Json::parse(encoding::as_bytes(run.out));
        const mpz_class t = found.at("t").integer();
        const mpz_class v = found.at("v").integer();
        CHECK(t * t - D * v * v == 4 * p);
      }
    }
  }
  check_failure(run_hasse({"math", "cornacchia", "-5", "--p", "29"}), 2, "discriminant");
}

}  // namespace
}  // namespace hasse::test
