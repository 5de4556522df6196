#pragma once

// Claims of curves over binary fields. They can be counted and audited, and never become a Curve.

#include <hasse/curve_claim.hpp>

namespace hasse::group {

/// The number of elements of the claim's field: p, or a power of 2.
mpz_class field_size(const CurveClaim& claim);

/// Throws ErrorCode::unsupported for a curve over a binary field.
void require_prime_field(const CurveClaim& claim);

/// The sum of z^k over these exponents, as a CurveClaim's modulus. Throws unless they are distinct, and the
/// greatest is `degree`, from 2 to 16384.
mpz_class binary_modulus(std::uint64_t degree, const std::vector<std::uint64_t>& exponents);

/// The y of the point with this x, and with `bit` as the constant term of y/x (SEC 1, section 2.3.4).
mpz_class binary_ordinate(const CurveClaim& claim, const mpz_class& x, bool bit);

[[noreturn]] void refuse_normal_basis();

}  // namespace hasse::group
