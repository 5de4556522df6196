#include "math/audit/binary.hpp"

#include <hasse/convert.hpp>

#include "base/parallel.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/claims.hpp"
#include "crypto/group/binary/modulus.hpp"
#include "math/algebra/conjugates.hpp"
#include "math/algebra/integers.hpp"
#include "math/audit/safecurves.hpp"
#include "math/audit/seeds.hpp"

namespace hasse::audit {
namespace {

constexpr unsigned most_normal_degree = 1024;

/// The Gaussian normal basis of least type T (ANSI X9.62), for an m that 8 does not divide. With r = Tm + 1
/// prime, its element i is the sum of the r-th roots of unity x^k with k in 2^i K, for the subgroup K of
/// order T modulo r. Those m cosets must differ.
struct NormalBasis {
  explicit NormalBasis(unsigned m) {
    for (bool found = false; !found;) {
      r = ++type * m + 1;
      found = algebra::is_probable_prime(r);
      for (unsigned i = 1; found && i < m; ++i) {
        found = algebra::power_mod(2, i * type, r) != 1;
      }
    }
  }
  unsigned type = 0;
  unsigned r = 1;
};

/// Whether the bits, from the highest, are the coordinates of a conjugate of b in that basis. The conjugates
/// are the same basis in another polynomial basis, and give isogenous curves.
bool is_in_normal_basis(const Element& b, const mpz_class& bits, const Control& control) {
  const unsigned m = b.ring().degree();
  const NormalBasis basis(m);
  const unsigned r = basis.r;
  mpz_class element;
  for (unsigned k = 1; k < r; ++k) {
    if (algebra::power_mod(k, basis.type, r) == 1) {
      for (unsigned i = 0, exponent = k; i < m; ++i, exponent = 2 * exponent % r) {
        element |= mpz_class(mpz_tstbit(bits.get_mpz_t(), m - 1 - i)) << exponent;
      }
    }
  }
  // Modulo x^r + 1, the value must be a multiple of 1 + x + ... + x^(r - 1).
  const mpz_class all_ones = (mpz_class(1) << r) - 1;
  const binary::Modulus ring(all_ones + 2);
  const Polynomial f = algebra::minimal_polynomial(b, control);
  mpz_class value;
  for (long i = f.degree(); i >= 0; --i) {
    base::check_stop(control);
    value = ring.product(value, element) ^ f[i].index();
  }
  return value == 0 || value == all_ones;
}

}  // namespace

Judgement judge_binary_field(const CurveClaim& claim) {
  const mpz_class& modulus = claim.modulus.value();
  if (claim.p != 2 || modulus < 4) {
    return failed("a binary field needs p = 2 and a modulus of degree 2 or more");
  }
  return binary::Modulus(modulus).is_irreducible()
             ? passed(fmt::format("the modulus is irreducible, and the field is F_2^{}",
                                  encoding::bit_length(modulus) - 1))
             : failed("the modulus is not irreducible");
}

Judgement judge_binary_equation(const CurveClaim& claim, Facts& facts) {
  if (std::min(claim.a, claim.b) < 0 || std::max(claim.a, claim.b) >= group::field_size(claim)) {
    return failed("a coefficient is not an element of the field");
  }
  if (claim.b == 0) {
    return failed("the curve is singular: b = 0");
  }
  facts.curve = weierstrass(claim);
  return passed("the curve is not singular");
}

Judgement judge_prime_degree(const Facts& facts) {
  const unsigned m = facts.curve->ring().degree();
  return algebra::is_probable_prime(m)
             ? passed(fmt::format("the degree {} is prime", m))
             : failed(fmt::format("the degree {} is composite, which may admit Weil descent", m));
}

// Wiener and Zuccherato 1998; Gallant, Lambert and Vanstone 2000.
Judgement judge_binary_rho(const Facts& facts, const Control& control) {
  const unsigned orbit = facts.curve->ring().degree() / algebra::degree_of(facts.b(), control);
  Judgement judgement = judge_rho(*facts.n / orbit);
  if (orbit > 1) {
    judgement.detail += fmt::format(", on orbits of {} points under Frobenius", orbit);
  }
  return judgement;
}

Provenance binary_provenance(const CurveClaim& claim, const Facts& facts, const Control& control) {
  using enum Provenance::Kind;
  if (claim.seed.empty()) {
    return {unknown, "the parameters come with no explanation"};
  }
  const unsigned m = facts.curve->ring().degree();
  const std::string seed = fmt::format("the X9.62 seed {}", encoding::to_hex(claim.seed));
  if (claim.seed.size() < sha1_size) {
    return {disproved, seed + " has fewer than 160 bits"};
  }
  const mpz_class bits = binary_seed_integer(claim.seed, m);
  if (bits == claim.b) {
    return {free_seed, seed + " gives b"};
  }
  if (m % 8 != 0 && m <= most_normal_degree && is_in_normal_basis(facts.b(), bits, control)) {
    return {free_seed, seed + " gives b in a Gaussian normal basis"};
  }
  return {unknown, seed + " gives b in no basis that was tried"};
}

}  // namespace hasse::audit
