#pragma once

#include <hasse/control.hpp>

#include <optional>

#include "math/algebra/poly/poly.hpp"

namespace hasse::poly {

/// 1, x, ..., x^(count - 1).
Poly powers(const Field& field, const Element& x, std::size_t count);

/// The inverses of all elements, for three products each and one inversion. There are some, and none is zero.
Poly invert_all(const Poly& a);

Poly derivative(const Poly& f);

/// f is not zero.
Poly monic(Poly f);

/// Monic. One of the two is not zero.
Poly gcd(Poly a, Poly b);

/// 1/a modulo f, for an a of lower degree. Nothing when they have a common factor.
std::optional<Poly> inverse(const Poly& a, const Poly& f);

/// f / (x - root).
Poly without_root(const Poly& f, const Element& root);

/// The monic product of the distinct linear factors of a polynomial that is not constant.
Poly linear_part(const Poly& f, const Control& control);
/// For a caller that has x^q modulo f.
Poly linear_part(const Poly& f, const Poly& frobenius);

/// The roots of a monic product of distinct linear factors, in rising order.
std::vector<Element> split(const Poly& f, const Control& control);

/// One of those roots, which costs less than all. There is one.
Element some_root(const Poly& f, const Control& control);

/// The distinct roots in the field of a polynomial that is not zero, in rising order.
std::vector<Element> roots(const Poly& f, const Control& control);

}  // namespace hasse::poly
