// The fields on 52-bit limbs. Those on vectors run on the scalar twin here, and on the real instructions in
// the group tests.
#include "crypto/field/column_field.hpp"
#include "crypto/field/field.hpp"
#include "crypto/field/moduli.hpp"
#include "crypto/field/scalar_lanes.hpp"
#include "crypto/field/spread_field.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

using namespace field;

template <class F>
void check_against_gmp(const mpz_class& p) {
  SeededRandom random(5);
  const Field plain(to_words(p));
  const F f(plain.modulus());
  const auto values = test_residues(p, random);
  const std::size_t count = values.size();
  std::vector<Element> elements(2 * count);
  for (std::size_t i = 0; i < elements.size(); ++i) {
    elements[i] = plain.element(to_words(values[i % count]));
  }
  for (std::size_t i = 0; i < count; i += F::lanes) {
    for (const std::size_t j : {i, (i + 3) % count, (i + 10) % count}) {
      const auto x = f.load(&elements[i]);
      const auto y = f.load(&elements[j]);
      auto large = x;  // 13 x, near the largest bound that can be squared.
      for (int k = 1; k < 13; ++k) {
        large = f.add(large, x);
      }
      const auto check = [&](const typename F::Value& result,
                             mpz_class (*expected)(const mpz_class&, const mpz_class&)) {
        std::array<Element, F::lanes> out;
        f.store(result, out.data());
        for (std::size_t lane = 0; lane < F::lanes; ++lane) {
          CAPTURE(p, i, j, lane);
          const mpz_class wanted = (expected(values[i + lane], values[(j + lane) % count]) + p) % p;
          REQUIRE(out[lane].montgomery == plain.element(to_words(wanted)).montgomery);
        }
      };
      const auto [product, square] = layer(f, Product{x, y}, Square{large});
      using Z = const mpz_class&;
      check(f.add(x, y), [](Z a, Z b) -> mpz_class { return a + b; });
      check(f.sub(x, y), [](Z a, Z b) -> mpz_class { return a - b; });
      check(product, [](Z a, Z b) -> mpz_class { return a * b; });
      check(f.reduce(square), [](Z a, Z /*b*/) -> mpz_class { return 169 * a * a; });
      check(evaluate(f, ProductSum<typename F::Value>{{large, y}, {x, x}}),
            [](Z a, Z b) -> mpz_class { return 13 * a * b + a * a; });
      const auto small = f.constant(plain.element({{0xffffffff}}));
      check(layer(f, Scaled<typename F::Value>{{large, small}, 0xffffffff})[0],
            [](Z a, Z /*b*/) -> mpz_class { return 13 * a * 0xffffffff; });
      // Both are shrunk by the same unit.
      const auto unit = shrink(f, f.constant(plain.one()));
      check(f.sub(f.add(x, shrink(f, f.sub(large, y))), f.mul(unit, f.sub(large, y))),
            [](Z a, Z /*b*/) -> mpz_class { return a; });
    }
  }
}

}  // namespace

TEST_CASE("lane fields agree with GMP") {
  for (const mpz_class& p : test_primes()) {
    with_size(encoding::bit_length(p), [&]<class S>(S /*size*/) {
      check_against_gmp<LaneField<ScalarLanes<4>, S::limbs>>(p);
      check_against_gmp<SpreadField<FoldingReduction<ScalarLanes<4>, S::limbs>>>(p);
    });
    if (ColumnField<>::fits(Modulus(to_words(p)))) {
      check_against_gmp<ColumnField<>>(p);
    }
  }
  const mpz_class p = (mpz_class(1) << 255) - 19;
  const mpz_class two = 2;
  check_against_gmp<ColumnField25519>(p);
  check_against_gmp<SparseColumnField>((two << 255) - (two << 31) - 977);
  check_against_gmp<P256ColumnField>((two << 255) - (two << 223) + (two << 191) + (two << 95) - 1);
  check_against_gmp<SpreadField<FoldingReduction<ScalarLanes<8>, 5>>>(p);
  check_against_gmp<BasicLaneField<Reduction521<ScalarLanes<4>>>>((two << 520) - 1);
  check_against_gmp<BasicLaneField<Reduction25519<ScalarLanes<4>>>>(p);
  check_against_gmp<SpreadField<Reduction25519<ScalarLanes<4>>>>(p);
}

}  // namespace hasse::test
