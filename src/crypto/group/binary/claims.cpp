#include "crypto/group/binary/claims.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/modulus.hpp"

namespace hasse::group {

mpz_class field_size(const CurveClaim& claim) {
  if (!claim.modulus) {
    return claim.p;
  }
  return *claim.modulus > 0 ? mpz_class(mpz_class(1) << (encoding::bit_length(*claim.modulus) - 1)) : 0;
}

void require_prime_field(const CurveClaim& claim) {
  if (claim.modulus) {
    fail(ErrorCode::unsupported,
         "the curve is over a binary field: it can be counted and audited, but keys and exports need a prime "
         "field");
  }
}

mpz_class binary_modulus(std::uint64_t degree, const std::vector<std::uint64_t>& exponents) {
  if (constexpr std::uint64_t most = 16384; degree < 2 || degree > most) {
    fail(ErrorCode::unsupported, "a binary field may have a degree from 2 to {}, not {}", most, degree);
  }
  mpz_class modulus;
  for (const std::uint64_t k : exponents) {
    if (k > degree || mpz_tstbit(modulus.get_mpz_t(), k) != 0) {
      fail(ErrorCode::invalid_encoding, "the modulus has the term z^{} {}", k,
           k > degree ? fmt::format("in a field of degree {}", degree) : "twice");
    }
    mpz_setbit(modulus.get_mpz_t(), k);
  }
  if (mpz_tstbit(modulus.get_mpz_t(), degree) == 0) {
    fail(ErrorCode::invalid_encoding, "the modulus of a field of degree {0} has no term z^{0}", degree);
  }
  return modulus;
}

mpz_class binary_ordinate(const CurveClaim& claim, const mpz_class& x, bool bit) {
  const binary::Modulus field(claim.modulus.value());
  if (!field.is_irreducible()) {
    fail(ErrorCode::invalid_curve, "the modulus is not irreducible");
  }
  if (std::max({claim.a, claim.b, x}) >= field_size(claim)) {
    fail(ErrorCode::invalid_curve, "a coefficient, or the base point, has more bits than the field");
  }
  if (x == 0) {
    return field.square_root(claim.b);
  }
  // With w = y/x the equation is w^2 + w = x + a + b/x^2.
  const std::optional<mpz_class> w =
      field.artin_schreier_root(x ^ claim.a ^ field.product(claim.b, field.inverse(field.product(x, x))));
  if (!w) {
    fail(ErrorCode::invalid_curve, "the base point is not on the curve");
  }
  return field.product(x, (*w % 2 != 0) == bit ? *w : *w ^ 1);
}

void refuse_normal_basis() {
  fail(ErrorCode::unsupported,
       "the curve's binary field is written in a normal basis, and only a polynomial basis is supported");
}

}  // namespace hasse::group
