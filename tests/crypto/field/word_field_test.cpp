// The special reductions against GMP, on words chosen to make every carry happen.
#include "crypto/field/folded_field.hpp"
#include "crypto/field/moduli.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

using field::PortableWords;
using field::to_words;

const mpz_class two_256 = mpz_class(1) << 256;

template <class F>
mpz_class integer_of(const typename F::Value& value) {
  field::Words words{};
  std::copy(value.begin(), value.end(), words.begin());
  return field::to_integer(words);
}

template <std::size_t N, class Shape>
void check_shape(const mpz_class& p) {
  using F = field::WordField<PortableWords, N, Shape>;
  const field::Modulus modulus(to_words(p));
  REQUIRE(Shape::fits(modulus));
  CHECK_FALSE(Shape::fits(field::Modulus(to_words(p - (mpz_class(1) << 70)))));
  SeededRandom random(2);
  const std::vector<mpz_class> values = test_residues(p, random);
  for (const mpz_class& x : values) {
    for (const mpz_class& y : values) {
      const auto u = F::constant({to_words(x)});
      const auto v = F::constant({to_words(y)});
      const mpz_class product = integer_of<F>(F(modulus).mul(u, v));
      REQUIRE((product < p && (product << 64 * N) % p == x * y % p));
      const mpz_class sum = integer_of<F>(F(modulus).product_sum({{u, v}, {v, v}}));
      REQUIRE((sum < p && (sum << 64 * N) % p == (x + y) * y % p));
    }
  }
}

TEST_CASE("the reductions for P-256 and P-521 match GMP") {
  check_shape<4, field::P256Shape>(encoding::parse_integer("2^256 - 2^224 + 2^192 + 2^96 - 1"));
  check_shape<9, field::P521Shape>(encoding::parse_integer("2^521 - 1"));
}

TEST_CASE("folding matches GMP, also when it wraps around twice") {
  using F = field::FoldedField<PortableWords>;
  const auto raw = [](const mpz_class& x) {
    return field::WordField<PortableWords, 4>::constant({to_words(x)});
  };
  for (const char* text : {"2^255 - 19", "2^256 - 2^32 - 977", "2^256 - 2^47 + 1", "65537"}) {
    const mpz_class p = encoding::parse_integer(text);
    const field::Modulus modulus(to_words(p));
    REQUIRE(F::fits(modulus));
    const F f(modulus);
    const mpz_class c = two_256 % p;
    SeededRandom random(3);
    std::vector<mpz_class> values = test_residues(two_256, random);
    values.insert(values.end(), {p, c, c - 1, two_256 - c, two_256 - 2 * c, two_256 - (c << 16)});
    for (const mpz_class& x : values) {
      for (const mpz_class& y : values) {
        REQUIRE((integer_of<F>(f.add(raw(x), raw(y))) - x - y) % p == 0);
        REQUIRE((integer_of<F>(f.sub(raw(x), raw(y))) - x + y) % p == 0);
        REQUIRE((integer_of<F>(f.mul(raw(x), raw(y))) - x * y) % p == 0);
        REQUIRE((integer_of<F>(f.product_sum({{raw(x), raw(y)}, {raw(y), raw(y)}})) - (x + y) * y) % p == 0);
        const auto word = static_cast<std::uint32_t>(y.get_ui());
        REQUIRE((integer_of<F>(f.scale(raw(x), word)) - x * word) % p == 0);
        REQUIRE(f.equal_vartime(raw(x), raw(y)) == ((x - y) % p == 0));
      }
      REQUIRE((integer_of<F>(f.square(raw(x))) - x * x) % p == 0);
      field::Element stored;
      f.store(raw(x), &stored);
      REQUIRE(field::to_integer(stored.montgomery) == x * two_256 % p);
    }
  }
}

}  // namespace
}  // namespace hasse::test
