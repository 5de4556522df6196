// Scalar multiplication at full size, against PARI.
#include "crypto/field/scalar_lanes.hpp"
#include "crypto/group/curves.hpp"
#include "crypto/group/edwards/edwards_kernel.hpp"
#include "crypto/group/weierstrass/weierstrass_kernel.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

using encoding::from_big_endian;
using field::to_words;

/// The scalars that the ladder selects, their neighbours, the edges of the last window, and random ones.
std::vector<mpz_class> test_scalars(const mpz_class& n) {
  SeededRandom random(7);
  const std::size_t bits = encoding::bit_length(n);
  const mpz_class top = (mpz_class(1) << bits) - n;
  const mpz_class last_row = mpz_class(1) << (bits - 1) / group::window_bits * group::window_bits;
  // Here the sum of the earlier rows equals the term of the last one, so the final addition is a doubling.
  const mpz_class doubling = 2 * ((n / last_row) | 1) * last_row % n;
  return {0,
          1,
          2,
          3,
          n - 1,
          n - 2,
          n - 3,
          n / 2,
          n / 2 + 1,
          top,
          top - 1,
          last_row,
          last_row - 1,
          doubling,
          n - doubling,
          random.integer_below(n),
          random.integer_below(n),
          random.integer_below(n),
          random.integer_below(n)};
}

void check_against_pari(const group::Group& group) {
  const auto& [p, a, b, gx, gy, n, h] = group.parameters();
  const std::vector<mpz_class> scalars = test_scalars(from_big_endian(n));
  std::string script = fmt::format("E = ellinit([{}, {}], {}); G = {};\n", from_big_endian(a),
                                   from_big_endian(b), from_big_endian(p), text_of(group.generator()));
  for (const mpz_class& k : scalars) {
    script += fmt::format("print(lift(ellmul(E, G, {})));\n", k);
  }
  const std::vector<std::string> expected = gp(script);

  std::vector<group::Scalar> k(scalars.size());
  std::ranges::transform(scalars, k.begin(), to_words);
  std::vector<group::Point> batch(k.size());
  group.multiply_batch(k, std::vector(k.size(), group.generator()), batch);
  for (std::size_t i = 0; i < k.size(); ++i) {
    CAPTURE(scalars[i].get_str());
    CHECK(text_of(batch[i]) == expected.at(i));
    CHECK(text_of(group.multiply_base(k[i])) == expected[i]);
  }
  CHECK(text_of(group.multiply(k.back(), group.generator())) == expected.back());
  CHECK(group.contains(group.generator()));
}

/// y^2 = x^3 + x has p + 1 points when p = 3 mod 4, which gives a curve of any size with cofactor 4.
CurveParameters supersingular(std::string_view n) {
  const auto v = gp(fmt::format(
      "n = {}; p = 4*n - 1; E = ellinit([1, 0], p); setrand(1); G = lift(ellmul(E, random(E), 4));"
      "print(p); print(G[1]); print(G[2]); print(n)",
      n));
  return parameters_of({mpz_class(v.at(0)), 1, 0, mpz_class(v[1]), mpz_class(v[2]), mpz_class(v[3]), 4});
}

TEST_CASE("multiples on every standard curve match PARI", "[backend]") {
  for (const std::string_view name : Curve::names()) {
    CAPTURE(name);
    check_against_pari(Curve::named(name).impl());
  }
}

TEST_CASE("multiples match PARI when p fills its size class, or just overflows one", "[backend]") {
  for (const std::string_view n : {"2^62 - 3317", "2^254 - 9563", "2^254 + 94663", "2^382 - 24767",
                                   "2^510 - 433151", "2^510 + 36883", "2^574 - 37337"}) {
    CAPTURE(n);
    check_against_pari(Curve::from_parameters(supersingular(n), Weak::allow).impl());
  }
}

TEST_CASE("a base point with x = 0 is not special", "[backend]") {
  const Curve p256 = Curve::named("P-256");
  Bytes compressed(33);
  compressed[0] = 2;
  CurveParameters moved = p256.parameters();
  const Bytes sec1 = p256.impl().encode(p256.impl().decode(compressed));
  moved.gx.assign(32, 0);
  moved.gy.assign(sec1.begin() + 33, sec1.end());
  check_against_pari(Curve::from_parameters(moved).impl());
}

template <std::size_t Words>
void check_twin(std::string_view name) {
  const Curve curve = Curve::named(name);
  const group::WeierstrassKernel kernel = group::with_general_lanes<field::ScalarLanes, field::Size<Words>>(
      group::choose_weierstrass_kernel(curve.impl().coordinates().modulus(), base::Backend::portable));
  check_against_pari(group::Group(curve.parameters(), "", {}, {.weierstrass = &kernel}));
}

TEST_CASE("the vector ladders match PARI on the scalar twin of their lanes") { check_twin<4>("P-256"); }

TEST_CASE("points that are decoded together are each tested for the subgroup", "[backend]") {
  const Curve curve = Curve::named("edwards25519");
  const group::Group& group = curve.impl();
  const mpz_class p = from_big_endian(curve.parameters().p);
  // The point (0, 0) of the Montgomery form has order 2. Its Weierstrass x is A/3.
  const mpz_class x = (p + 486662) / 3;
  const Bytes outside = group.encode({to_words(x), {}});
  std::vector<Bytes> encodings{{0}};
  for (std::uint64_t k = 1; k < 12; ++k) {
    encodings.push_back(group.encode(group.multiply_base({{k}}), k % 2 == 0));
    const std::vector<ByteView> views(encodings.begin(), encodings.end());
    const auto points = group.decode_all(views);
    for (std::size_t i = 0; i <= k; ++i) {
      CHECK(group.encode(points.at(i), i % 2 == 0) == encodings[i]);
      std::vector<ByteView> spoiled = views;
      spoiled[i] = outside;
      check_error(ErrorCode::invalid_point, "outside the subgroup", [&] { (void)group.decode_all(spoiled); });
    }
  }
}

TEST_CASE("the vector Edwards windows match PARI on the scalar twin of their lanes") {
  using field::ScalarLanes;
  const Curve curve = Curve::named("edwards25519");
  const group::Group& named = curve.impl();
  const group::EdwardsKernel kernel =
      group::with_lanes<field::Reduction25519<ScalarLanes<4>>, field::Reduction25519<ScalarLanes<8>>>(
          group::choose_edwards_kernel(named.coordinates().modulus(), base::Backend::portable));
  check_against_pari(group::Group(named.parameters(), "", named.forms(), {.edwards = &kernel}));
}

TEST_CASE("the vector ladders match PARI on the scalar twin at a larger size", "[long]") {
  check_twin<9>("P-521");
}

}  // namespace
}  // namespace hasse::test
