#pragma once

#include <hasse/control.hpp>
#include <hasse/weierstrass.hpp>

namespace hasse::counting {

inline constexpr unsigned least_agm_degree = 5;
inline constexpr unsigned most_agm_degree = 8192;

/// The trace of Frobenius of a curve with j other than 0 over a binary field of at least least_agm_degree, by
/// Mestre's arithmetic-geometric mean. Throws ErrorCode::gave_up above most_agm_degree.
mpz_class agm_trace(const WeierstrassCurve& curve, const Control& control);

}  // namespace hasse::counting
