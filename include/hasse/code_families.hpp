#pragma once

#include <hasse/code.hpp>

#include <array>

#pragma GCC visibility push(default)
namespace hasse::codes {

/// The words (multipliers[i] * f(points[i])) for deg f < dimension; the message is f. The points are
/// distinct. The multipliers are not 0, and are all 1 when left out.
[[nodiscard]] Code reed_solomon(const Field& field, const Word& points, std::size_t dimension,
                                const Word& multipliers = {});

/// The values of the polynomials of total degree up to `degree`. Variable v at position i is the base-q digit
/// v of i. It has a decoder when q = 2.
[[nodiscard]] Code reed_muller(const Field& field, unsigned variables, unsigned degree);

/// The words c over the subfield of q elements with sum c[i] * multipliers[i] * points[i]^j = 0 for j <
/// degree.
[[nodiscard]] Code alternant(const Field& field, std::uint32_t q, const Word& points, std::size_t degree,
                             const Word& multipliers = {}, const Control& control = {});

/// The words c over the subfield of q elements with sum c[i] / (x - points[i]) = 0 modulo the polynomial.
/// When q = 2 and the polynomial has no repeated factor, it corrects as many errors as the degree.
[[nodiscard]] Code goppa(const Field& field, std::uint32_t q, const Word& points, const Word& polynomial,
                         const Control& control = {});

/// The cyclic code over F_q whose words, as polynomials, vanish at a^first, ..., a^(first + distance - 2).
/// Here a = g^((Q - 1) / length), for the generator g of the least Field(Q) over F_q that has such a root of
/// unity.
[[nodiscard]] Code bch(std::uint32_t q, std::size_t length, std::size_t distance, std::size_t first = 1,
                       const Control& control = {});

/// The binary Golay code of length 23 or 24, or the ternary one of length 11 or 12.
[[nodiscard]] Code golay(std::size_t length);

/// The monic irreducible polynomial of this degree that the seed selects.
[[nodiscard]] Word irreducible_polynomial(const Field& field, std::size_t degree, ByteView seed,
                                          const Control& control = {});

/// The coordinates (x, y) of a point.
using AffinePoint = std::array<Symbol, 2>;

/// The one-point code on a C_ab curve: one with terms y^a and x^b for coprime a and b, only terms of lower
/// weight a i + b j beside them, and no affine singular point. The message holds the coefficients of the
/// monomials x^i y^j with j < a and weight up to `degree`, by rising weight, less any whose values depend on
/// those before it. When left out, the points are all the affine ones, sorted.
[[nodiscard]] Code one_point_code(const Field& field, const Bivariate& equation, std::size_t degree,
                                  const std::vector<AffinePoint>& points = {}, const Control& control = {});

/// The one-point code on y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6, given a1, a2, a3, a4, a6.
[[nodiscard]] Code elliptic_code(const Field& field, const std::array<Symbol, 5>& invariants,
                                 std::size_t degree, const std::vector<AffinePoint>& points = {},
                                 const Control& control = {});

/// The one-point code on y^r + y = x^(r+1), where q = r^2, at its first `length` affine points, or all r^3.
[[nodiscard]] Code hermitian_code(const Field& field, std::size_t degree,
                                  std::optional<std::size_t> length = {});

/// The one-point code on a level of the tower of Garcia and Stichtenoth, where q = r^2: the values at the
/// tower_points() of <hasse/code_bounds.hpp> of the functions whose only pole is that of x_1, with an order
/// up to `degree`. The generator matrix is in reduced row echelon form. Throws ErrorCode::gave_up, with the
/// last level in reach, when the length (q - 1) r^(level-1) is over 4096 or r^(level-2) over 64.
[[nodiscard]] Code tower_code(const Field& field, unsigned level, std::size_t degree,
                              const Control& control = {});

}  // namespace hasse::codes
#pragma GCC visibility pop
