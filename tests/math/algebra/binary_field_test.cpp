// Binary fields, whose elements are packed into words, against PARI.

#include "math/algebra/binary_field.hpp"

#include "crypto/group/binary/modulus.hpp"
#include "math/algebra/conjugates.hpp"
#include "support/weierstrass.hpp"

namespace hasse::test {
namespace {

TEST_CASE("binary fields compute as PARI's do, on each side of a word's end", "[backend]") {
  for_shown(R"(
    dense = (n -> my(f); until(polisirreducible(f), f = Mod(1, 2) * ('z^n + Pol(binary(random(2^n)), 'z))); f);
    foreach([2, 3, 8, 63, 64, 65, 127, 128, 129, 200], n, foreach([ffinit(2, n, 'z), dense(n), Mod(1, 2) * if(n == 128, 'z^128 + 'z^7 + 'z^2 + 'z + 1, 'z^127 + 'z + 1)], f,
      g = ffgen(f); until(a, a = random(g)); b = random(g);
      show(any(g), [a, b, a + b, a * b, a^2, 1 / a, sqrt(b), #polrootsmod('x^2 + a * 'x + b), lift(minpoly(b, 'z))])))
  )",
            [](const Shown& shown) {
              const Element a = shown.element(0);
              const Element b = shown.element(1);
              CAPTURE(a.ring().to_string());
              CHECK(a + b == shown.element(2));
              CHECK(a * b == shown.element(3));
              CHECK(a * a == shown.element(4));
              CHECK(a.inverse() == shown.element(5));
              CHECK(b.sqrt() == shown.element(6));
              const Polynomial quadratic(a.ring(), {b, a, a.ring()(1)});
              const std::vector<Element> roots = quadratic.distinct_roots();
              CHECK(roots.size() == shown.integer(7));
              for (const Element& root : roots) {
                CHECK(quadratic(root).is_zero());
              }
              CHECK(algebra::minimal_polynomial(b, {}) ==
                    Polynomial::parse(a.ring().prime_ring(), shown.values.at(8), 'z'));
            });
}

TEST_CASE("the irreducible polynomials over F_2 up to degree 12 are PARI's") {
  std::vector<std::string> irreducible;
  for (int f = 4; f < 1 << 13; ++f) {
    if (binary::Modulus(f).is_irreducible()) {
      irreducible.push_back(std::to_string(f));
    }
  }
  CHECK(irreducible ==
        gp("for(f = 4, 2^13 - 1, if(polisirreducible(Mod(1, 2) * Pol(binary(f))), print(f)))"));
}

}  // namespace
}  // namespace hasse::test
