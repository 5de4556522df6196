#pragma once

#include <gmpxx.h>

#include <optional>

namespace hasse::group {

/// A public point of a curve over F_p, for a p of any size.
struct PlainPoint {
  mpz_class x, y;
};

/// k P on a curve with this a, by chords and tangents, or nothing for infinity. P may have any order.
std::optional<PlainPoint> multiple_vartime(const mpz_class& k, const PlainPoint& P, const mpz_class& a,
                                           const mpz_class& p);

/// Whether the non-singular curve y^2 = x^3 + ax + b over the prime field F_p has `order` points, which must
/// be in Hasse's interval. A wrong order passes with a chance under 2^-64. The integers are public.
bool has_group_order(const mpz_class& p, const mpz_class& a, const mpz_class& b, const mpz_class& order);

/// The only cofactor that Hasse's bound leaves for a subgroup of order n, if it leaves exactly one.
std::optional<mpz_class> forced_cofactor(const mpz_class& p, const mpz_class& n);

}  // namespace hasse::group
