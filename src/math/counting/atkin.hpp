#pragma once

#include <hasse/control.hpp>

#include "math/algebra/poly/poly.hpp"
#include "math/counting/trace_set.hpp"

namespace hasse::counting {

/// The order in PGL_2(F_l) of a matrix with trace t and determinant q: the first zero of its Lucas sequence.
unsigned projective_order(unsigned t, unsigned q, unsigned l);

/// The traces modulo l that are possible when Phi(X, j) has no root (Schoof 1995, section 6). `frobenius` is
/// X^q modulo that polynomial.
TraceSet atkin_traces(const poly::Poly& phi, const poly::Poly& frobenius, const Control& control);

}  // namespace hasse::counting
