#pragma once

// What a search asks of a curve's order.

#include <hasse/generate.hpp>

namespace hasse::generate {

/// The least cofactor that the twist can have when the curve has `cofactor` times an odd prime points.
std::uint64_t twist_cofactor(const mpz_class& p, std::uint32_t cofactor);

/// Whether a curve over F_p with `order` points is what the request asks for: the cofactor times a prime
/// that is not p and has an embedding degree of 100 or more; with twist_secure, the like for the twist.
bool is_acceptable_order(const CurveRequest& request, const mpz_class& p, const mpz_class& order);

}  // namespace hasse::generate
