#pragma once

// The criteria that differ for y^2 + xy = x^3 + ax^2 + b over F_2^m.

#include "math/audit/origin.hpp"

namespace hasse::audit {

Judgement judge_binary_field(const CurveClaim& claim);
/// Over a field that has passed. Gives the facts their curve, if there is one.
Judgement judge_binary_equation(const CurveClaim& claim, Facts& facts);

/// Whether m is prime, so that Weil descent has no field to descend to but F_2.
Judgement judge_prime_degree(const Facts& facts);
/// judge_rho, with the gain that the Frobenius of a subfield brings.
Judgement judge_binary_rho(const Facts& facts, const Control& control);

/// What an X9.62 seed shows, where the claim states one.
Provenance binary_provenance(const CurveClaim& claim, const Facts& facts, const Control& control);

}  // namespace hasse::audit
