#pragma once

// An element of a finite field, over F_p.

#include <hasse/control.hpp>
#include <hasse/polynomial.hpp>

namespace hasse::algebra {

/// The degree of the least field that holds the element.
unsigned degree_of(const Element& a, const Control& control);

/// Monic, over the prime field.
Polynomial minimal_polynomial(const Element& a, const Control& control);

}  // namespace hasse::algebra
