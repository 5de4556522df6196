// The parts of the descent: cubic orders, their class groups, conics and quartics.

#include "math/algebra/integers.hpp"
#include "math/rational/descent/class_group.hpp"
#include "math/rational/descent/conic.hpp"
#include "math/rational/descent/covering.hpp"
#include "math/rational/model.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

using rational::BinaryForm, rational::Covering, rational::CubicOrder, rational::Number, rational::PrimeIdeal;

/// The order of the right side of y^2 = x^3 + a2 x^2 + a4 x + a6, whose bad primes were shown first.
CubicOrder order_of(const Shown& s) {
  const auto a = [&](std::size_t i) { return rational::fraction(s.curve.a()[i]).get_num(); };
  return {{{a(4), a(3), a(1), 1}}, s.integers(0)};
}

}  // namespace

TEST_CASE("a cubic order is maximal, and its primes split as in PARI") {
  for_shown(R"(
    for(i = 1, 60, k = [1, 2, 3, 6, 20, 343][1 + i % 6]; c = vector(3, j, (random(99) - 49) * k^random(j + 2)); f = Pol(concat(1, c));
      if(!polisirreducible(f), next); nf = nfinit(f); E = ellinit([0, c[1], 0, c[2], c[3]]);
      show(E, [factor(abs(E.disc))[, 1]~, nf.disc, nf.index, subst(f, x, 5), concat([vecsort([10 * P.f + P.e | P <- idealprimedec(nf, p)]) | p <- [2, 3, 5, 7]])]))
  )",
            [](const Shown& s) {
              const CubicOrder order = order_of(s);
              CHECK(order.discriminant() == s.integer(1));
              CHECK(order.index() == s.integer(2));
              CHECK(order.norm(order.linear({5, 1})) == s.integer(3));
              std::vector<mpz_class> splitting;
              for (const int p : {2, 3, 5, 7}) {
                const auto start = std::ssize(splitting);
                for (const PrimeIdeal& ideal : order.primes_above(p)) {
                  splitting.emplace_back(10 * ideal.degree + ideal.ramification);
                }
                std::sort(splitting.begin() + start, splitting.end());
              }
              CHECK(splitting == s.integers(4));
            });
}

TEST_CASE("ideals are proved to generate the class group only when they do") {
  // These fields have an element of index 1, so the denominator is principal. PARI shows the least bound that
  // generates the class group.
  int nontrivial = 0;
  for_shown(R"(
    for(b = 1, 60, f = x^3 + 4 * x - b; if(!polisirreducible(f) || nfdisc(f) != poldisc(f), next); K = bnfinit(f); M = matdiagonal(K.cyc); p = 1;
      while(matdet(mathnf(M)) > 1, p = nextprime(p + 1); foreach(idealprimedec(K, p), P, if(P.f == 1, M = concat(M, bnfisprincipal(K, P, 0)))));
      E = ellinit([4, -b]); show(E, [factor(abs(E.disc))[, 1]~, p]))
  )",
            [&](const Shown& s) {
              const CubicOrder order = order_of(s);
              const auto least = static_cast<std::uint32_t>(s.integer(1).get_ui());
              CHECK(generating_bound(order) >= least);
              CHECK(is_proved_to_generate(order, generating_bound(order), {}));
              if (least > 1 && abs(order.form().c[3]) == 1) {
                CHECK(!is_proved_to_generate(order, least - 1, {}));
                ++nontrivial;
              }
            });
  CHECK(nontrivial >= 5);
}

TEST_CASE("a conic with a point is parametrised") {
  algebra::Rng rng(1);
  for (int i = 0; i < 100; ++i) {
    // x^2 + Ay^2 - Bz^2 has the zero (u, v, 1).
    const mpz_class A = (rng.below(20000) - 10000) * 2 + 1 << i % 4;
    const mpz_class u = rng.below(100000);
    const mpz_class v = rng.below(1000) + 1;
    const mpz_class B = u * u + A * v * v;
    std::vector<mpz_class> primes;
    for (const Factor& p : prime_factors(A * B)) {
      primes.push_back(p.value);
    }
    const auto [x, y, z] = rational::parametrise_conic({{{1, 0, 0}, {0, A, 0}, {0, 0, -B}}}, primes);
    CHECK((x * x + A * y * y + mpz_class(-B) * z * z).content() == 0);
    CHECK(x.c[0] * z.c[2] != x.c[2] * z.c[0]);
  }
}

TEST_CASE("the quartic of a point's class is minimal, and leads back to that class") {
  // On y^2 = x^3 - 2 the point (3, 5) has the class 3 - Theta, of norm 25. A square that hides it changes
  // nothing. The quartic's I is 0 and its J is 54, up to the scaling at 2 that a form w^2 = g(s, t) may need.
  const CubicOrder order({{-2, 0, 0, 1}}, {2, 3});
  const Number hiding = order.linear({101, 37});
  std::vector<mpz_class> primes{2, 3, 5};
  for (const Factor& p : prime_factors(order.norm(hiding))) {
    primes.push_back(p.value);
  }
  const Covering covering(order, order.times(order.linear({3, 1}), order.times(hiding, hiding)), primes);
  const std::vector<mpz_class>& g = covering.quartic().c;
  CHECK(12 * g[4] * g[0] - 3 * g[3] * g[1] + g[2] * g[2] == 0);
  const mpz_class J = 72 * g[4] * g[2] * g[0] + 9 * g[3] * g[2] * g[1] - 27 * g[4] * g[1] * g[1] -
                      27 * g[0] * g[3] * g[3] - 2 * g[2] * g[2] * g[2];
  CHECK((J == 54 || J == 54 * 64));
  CHECK(covering.search(2, {}) == mpq_class(3));
}

}  // namespace hasse::test
