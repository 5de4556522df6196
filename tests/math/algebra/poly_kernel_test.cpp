// The kernels of F_q[x] against FLINT, which hasse::Polynomial calls.

#include <hasse/polynomial.hpp>

#include <cfenv>

#include "crypto/field/scalar_lanes.hpp"
#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/integer_residues.hpp"
#include "math/algebra/poly/lane_pair.hpp"
#include "math/algebra/poly/lane_powers.hpp"
#include "math/algebra/poly/make_kernel.hpp"
#include "math/algebra/poly/power_of_x.hpp"
#include "math/algebra/poly/quotient.hpp"
#include "math/algebra/poly/scalar_lane.hpp"
#include "math/curves/group_law.hpp"
#include "support/test.hpp"

using namespace hasse;
using namespace hasse::test;
using poly::Poly;

namespace {

/// The loops of the ifma kernel, on eight scalar lanes.
constexpr poly::Kernel twin_kernel = poly::make_kernel<
    poly::IntegerResidues<poly::LanePair<poly::LanePair<poly::LanePair<poly::ScalarLane>>>>>(
    poly::powers_in_lanes<field::ScalarLanes<8>>);

mpz_class prime_below_power_of_two(unsigned bits) {
  mpz_class p = (mpz_class(1) << bits) - 1;
  while (!algebra::is_probable_prime(p)) {
    p -= 2;
  }
  return p;
}

Polynomial random_monic(const Ring& ring, std::size_t degree, algebra::Rng& rng) {
  std::vector<Element> c(degree + 1, ring(1));
  std::generate_n(c.begin(), degree, [&] { return algebra::random_element(ring, rng); });
  return {ring, c};
}

Poly packed(const poly::Field& field, const Polynomial& f) { return {field, f.coefficients()}; }
Polynomial unpacked(const Poly& f) { return {f.field().ring(), f.elements()}; }

Polynomial power_mod(const Polynomial& a, const mpz_class& exponent, const Polynomial& f) {
  Polynomial result(a.ring()(1));
  for (std::size_t i = encoding::bit_length(exponent); i-- > 0;) {
    result = result * result % f;
    result = mpz_tstbit(exponent.get_mpz_t(), i) != 0 ? result * a % f : result;
  }
  return result;
}

/// Its Montgomery form is p - 1, the largest there is.
Element largest(const poly::Field& field) {
  return -field.ring()(mpz_class(1) << poly::limb_bits * field.limbs()).inverse();
}

void check_products(const poly::Field& field, const std::vector<std::size_t>& sizes) {
  const Ring& ring = field.ring();
  algebra::Rng rng;
  const Element top = largest(field);
  for (const std::size_t n : sizes) {
    CAPTURE(ring.to_string(), n);
    const Polynomial a = random_monic(ring, n - 1, rng);
    const Polynomial b = random_monic(ring, n / 3, rng);
    const Polynomial full(ring, std::vector(n, top));
    CHECK(unpacked(packed(field, a) * packed(field, b)) == a * b);
    CHECK(unpacked(packed(field, full) * packed(field, full)) == full * full);
    CHECK(unpacked(packed(field, b) - packed(field, a) + packed(field, full)) == b - a + full);
    const Poly tops = packed(field, full);
    CHECK(unpacked(poly::combine(std::vector<poly::Multiple>(33, {tops, tops, n - 1}))) == (33 * top) * full);
    CHECK(unpacked(poly::pointwise(packed(field, a), tops)) == top * a);
  }
}

void check_quotient(const poly::Field& field, const std::vector<std::size_t>& degrees) {
  const Ring& ring = field.ring();
  algebra::Rng rng;
  for (const std::size_t n : degrees) {
    CAPTURE(ring.to_string(), n);
    const Polynomial f = random_monic(ring, n, rng);
    const Polynomial a = random_monic(ring, n, rng).truncated(static_cast<long>(n));
    const Polynomial b = random_monic(ring, n, rng).truncated(static_cast<long>(n));
    poly::Quotient R(packed(field, f), {});
    const Poly A = packed(field, a);
    const Poly B = packed(field, b);
    CHECK(unpacked(R.multiply(A, B)) == a * b % f);
    CHECK(unpacked(R.multiply_add(A, A, B, B)) == (a * a + b * b) % f);
    CHECK(unpacked(R.times_x(A)) == a.shifted(1) % f);
    CHECK(unpacked(R.expansion(A)) == a.shifted(static_cast<long>(n)) / f);
  }
}

void check_powers_of_x(const poly::Field& field, const std::vector<std::size_t>& degrees) {
  const Ring& ring = field.ring();
  const Polynomial x = Polynomial::monomial(ring);
  algebra::Rng rng;
  for (const std::size_t n : degrees) {
    const Polynomial power = Polynomial::monomial(ring, static_cast<long>(n));
    const Polynomial random = random_monic(ring, n, rng);
    const Polynomial full = power + Polynomial(ring, std::vector(n, largest(field)));
    const mpz_class long_exponent = rng.below(1 << 14);
    for (const auto& [f, exponent] : std::vector<std::pair<Polynomial, mpz_class>>{
             {random, long_exponent}, {full, 4 * n + 3}, {random, n % 3}, {power, n - 1}, {power, n}}) {
      CAPTURE(ring.to_string(), n, exponent);
      const Poly ours = poly::power_of_x(packed(field, f), exponent, {});
      CHECK(ours.size() == n);
      CHECK(unpacked(ours) == power_mod(x, exponent, f));
    }
  }
}

/// Fifteen moduli fill the lanes once and a second time but for one, and nine leave one alone.
void check_shared_powers(const poly::Field& field, const std::vector<std::size_t>& degrees) {
  const Ring& ring = field.ring();
  algebra::Rng rng;
  for (const std::size_t n : degrees) {
    const Polynomial power = Polynomial::monomial(ring, static_cast<long>(n));
    std::vector<Polynomial> moduli{power, power + Polynomial(ring, std::vector(n, ring(-1))),
                                   power + Polynomial(ring, std::vector(n, largest(field)))};
    while (moduli.size() < (n % 2 == 1 ? 15 : 9)) {
      moduli.push_back(random_monic(ring, n, rng));
    }
    std::vector<Poly> all;
    all.reserve(moduli.size());
    for (const Polynomial& f : moduli) {
      all.push_back(packed(field, f));
    }
    for (const mpz_class& exponent : {mpz_class(n % 3), n == 4 ? ring.size() : 512 + rng.below(512)}) {
      const std::vector<Poly> ours = poly::powers_of_x(all, exponent, {});
      REQUIRE(ours.size() == moduli.size());
      for (std::size_t i = 0; i < ours.size(); ++i) {
        CAPTURE(ring.to_string(), n, exponent, i);
        CHECK(ours[i].size() == n);
        CHECK(unpacked(ours[i]) == power_mod(Polynomial::monomial(ring), exponent, moduli[i]));
      }
    }
  }
}

std::vector<std::size_t> up_to(std::size_t last) {
  std::vector<std::size_t> all(last);
  std::iota(all.begin(), all.end(), 1);
  return all;
}

}  // namespace

TEST_CASE("polynomial products match FLINT at every length and limb boundary", "[backend]") {
  check_products(poly::Field(Ring::prime_field(prime_below_power_of_two(256))), up_to(140));
  for (const unsigned bits : {2, 18, 48, 49, 100, 101, 257, 386, 521, 672, 1024}) {
    check_products(poly::Field(Ring::prime_field(prime_below_power_of_two(bits))), {1, 9, 64, 128, 300});
  }
  check_products(poly::Field(Ring::prime_field(prime_below_power_of_two(90))), {9000});
  check_products(poly::Field(Ring::prime_field((mpz_class(1) << 1279) - 1)), {40});
  check_products(poly::Field(Ring::finite_field(5, 7)), {1, 2, 17});
  check_products(poly::Field(Ring::finite_field(prime_below_power_of_two(100), 2)), {1, 2, 17});
}

TEST_CASE("arithmetic modulo a polynomial matches FLINT", "[backend]") {
  check_quotient(poly::Field(Ring::prime_field(prime_below_power_of_two(256))), up_to(70));
  check_quotient(poly::Field(Ring::prime_field(7)), {1, 2, 16, 129, 1025});
  check_quotient(poly::Field(Ring::finite_field(101, 3)), {1, 2, 8, 9, 33});
}

TEST_CASE("powers of x match FLINT by each method, and where one gives way to the next", "[backend]") {
  const poly::Field field(Ring::prime_field(prime_below_power_of_two(256)));
  check_powers_of_x(field, up_to(50));
  check_powers_of_x(field, {64, 65, 159, 160, 161});
  for (const unsigned bits : {2, 48, 49, 521, 1024}) {
    check_powers_of_x(poly::Field(Ring::prime_field(prime_below_power_of_two(bits))),
                      {1, 2, 3, 4, 5, 8, 9, 35});
  }
  check_powers_of_x(poly::Field(Ring::prime_field((mpz_class(1) << 1279) - 1)), {1, 2});
  check_powers_of_x(poly::Field(Ring::finite_field(101, 3)), {1, 2, 9});
}

TEST_CASE("powers of x with a modulus in each lane match FLINT", "[backend]") {
  for (const unsigned bits : {2, 48, 160, 256, 257, 384, 512, 576, 577}) {
    check_shared_powers(poly::Field(Ring::prime_field(prime_below_power_of_two(bits))),
                        {1, 3, 4, 18, 47, 48});
  }
  check_shared_powers(poly::Field(Ring::finite_field(101, 3)), {3});
}

TEST_CASE("the eight-lane kernel is right on its scalar twin") {
  for (const unsigned bits : {48, 256, 521}) {
    const poly::Field field(Ring::prime_field(prime_below_power_of_two(bits)), twin_kernel);
    check_products(field, {1, 8, 9, 17, 24, 41, 88});
    check_quotient(field, {1, 7, 16, 17, 40, 72});
    check_powers_of_x(field, {3, 8, 9, 16, 17, 34, 72});
    REQUIRE(poly::shares_lanes(field, 47, 7));
    check_shared_powers(field, {3, bits == 256 ? 47U : 8U});
  }
  check_quotient(poly::Field(Ring::finite_field(101, 3), twin_kernel), {1, 9});
}

TEST_CASE("powers, substitutions, inverses and roots match FLINT", "[backend]") {
  algebra::Rng rng;
  for (const Ring& ring : {Ring::prime_field(prime_below_power_of_two(250)), Ring::finite_field(1009, 3)}) {
    const poly::Field field(ring);
    for (const std::size_t n : {2, 5, 19}) {
      CAPTURE(ring.to_string(), n);
      const Polynomial f = random_monic(ring, n, rng);
      const Polynomial a = random_monic(ring, n - 1, rng);
      poly::Quotient R(packed(field, f), {});
      const Poly A = packed(field, a);
      CHECK(unpacked(poly::frobenius(R.modulus(), {})) ==
            power_mod(Polynomial::monomial(ring), ring.size(), f));
      CHECK(unpacked(R.power(A, ring.size() / 2)) == power_mod(a, ring.size() / 2, f));
      CHECK(unpacked(poly::Substitution(R, A, 2)(A)) == a(a) % f);
      CHECK(unpacked(*poly::inverse(A, R.modulus())) * a % f == Polynomial(ring(1)));
      CHECK(!poly::inverse(A, packed(field, a * f)));
      CHECK(unpacked(poly::gcd(packed(field, a * f), packed(field, a * a))) == gcd(a * f, a * a));
      Polynomial with_roots = f;
      for (std::size_t i = 0; i < n; ++i) {
        with_roots = with_roots * random_monic(ring, 1, rng);
      }
      CHECK(poly::roots(packed(field, with_roots * with_roots), {}) == with_roots.distinct_roots());
      CHECK(
          with_roots(poly::some_root(poly::linear_part(packed(field, with_roots), Control{}), {})).is_zero());
    }
  }
}

TEST_CASE("polynomial products do not depend on the rounding mode", "[backend]") {
  std::fesetround(FE_UPWARD);
  check_products(poly::Field(Ring::prime_field(prime_below_power_of_two(256))), {50});
  std::fesetround(FE_TONEAREST);
}
