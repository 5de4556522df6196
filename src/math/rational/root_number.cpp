// Local root numbers. Rohrlich's formulas hold wherever the reduction is tame or potentially multiplicative.
// That leaves wild reduction at 3 and at 2.

#include "math/rational/root_number.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace hasse::rational {
namespace {

/// x = p^valuation * unit. The valuation of 0 is above all others.
struct Split {
  Split(const Integer& x, const Integer& p) : unit(x) {
    if (x == 0) {
      valuation = std::numeric_limits<int>::max();
    }
    for (; x != 0 && p.divides(unit); unit = unit / p) {
      ++valuation;
    }
  }
  Integer unit;
  long valuation = 0;
};

int sign(bool is_plus) { return is_plus ? 1 : -1; }

int legendre(const Integer& x, const Integer& p) { return fmpz_jacobi((x % p).get(), p.get()); }

bool among(const Integer& x, long modulus, std::initializer_list<long> residues) {
  return std::ranges::find(residues, fmpz_get_si((x % modulus).get())) != residues.end();
}

/// Whether it is 1 at 2, for additive and potentially good reduction. As Halberstadt showed, the valuations
/// of c4, c6 and the discriminant decide, with the last bits of their odd parts x, y and d. These
/// congruences describe the values of PARI's ellrootno, and every 2-descent checks them by its parity.
bool is_plus_at_2(const Split& c4, const Split& c6, const Split& discriminant) {
  const auto& [x, v4] = c4;
  const auto& [y, v6] = c6;
  const Integer& d = discriminant.unit;
  switch (discriminant.valuation) {
    case 4:
      return v4 == 4 ? among(2 * y + d, 32, {7, 11, 27}) : v4 == 5 && y % 8 != 1;
    case 6:
      return v4 > 5    ? y % 4 == 1
             : v4 == 5 ? x % 4 == 3
             : v6 == 7 ? !among(x + 4 * y, 16, {7, 11})
             : v6 == 8 ? among(x, 16, {3, 15})
                       : among(x, 16, {7, 11});
    case 7:
      return x % 4 == 3 && (y % 8 == 5 || (x + y) % 8 == 2);
    case 8:
      return v4 == 4   ? among(x + 2 * y, 32, {3, 19, 23})
             : v4 == 5 ? y % 8 == 3 || (2 * x + y) % 8 == 7
                       : v4 == 6 && (2 * x + y) % 8 != 7;
    case 9:
      return v4 == 4   ? y % 8 == 7 || (x + 2 * y) % 32 == 11
             : v6 == 8 ? among(x + 2 * y, 8, {1, 7})
                       : among(x, 8, {1, 3});
    case 10:
      return v4 == 4 ? (y + 2 * d) % 8 != 5 : v4 == 6 ? (x + y) % 4 == 0 : y % 4 == 1;
    case 11:
      return (x + y) % 8 != 0;
    case 12:
      return v4 != 6    ? v4 == 7 && (y % 8 == 1 || (2 * x + y) % 8 == 1)
             : v6 == 10 ? !among(x + 4 * y, 16, {1, 5})
             : v6 == 11 ? among(x, 16, {1, 13})
                        : among(x, 16, {5, 9});
    case 13:
      return among(y + 3 * d, 8, {0, 2});
    case 14:
      return v4 == 6 ? (y + d) % 4 == 2 : v4 == 7 ? among(x + y, 8, {0, 6}) : y % 4 == 1;
    case 15:
      return v4 == 6 ? d % 4 == 3 : v6 == 11 ? among(x + 2 * y, 8, {1, 3}) : among(x, 8, {5, 7});
    default:
      return (x + y) % 4 == 0;
  }
}

/// Kobayashi's formula at 3. The types II, IV, IV* and II* have a model y^2 = x^3 + ax^2 + bx + c in which 3
/// does not divide the valuation of c, which is at most 5. Nothing for the tame types, which have none.
std::optional<int> wild_at_3(const Model& E, const Split& discriminant) {
  const auto& [d, n] = discriminant;
  const Integer b2 = E.b2();
  const Integer b4 = E.b4();
  const Integer b6 = E.b6();
  for (long r = 0; r < 9; ++r) {
    // With a slope this small, all three roots of the cubic lie at one distance from r.
    const Integer slope = (6 * r + b2) * r + b4;
    const auto [c, k] = Split(((4 * r + b2) * r + 2 * b4) * r + b6, 3);
    if (k <= 5 && k % 3 != 0 && Split(slope, 3).valuation >= (2 * k + 2) / 3) {
      const bool is_square = n % 2 == 0 && d % 3 == 1;
      const int hilbert =
          (n * k % 2 == 1 ? -1 : 1) * (k % 2 == 1 ? legendre(d, 3) : 1) * (n % 2 == 1 ? legendre(c, 3) : 1);
      return sign(is_square) * hilbert * (n % 2 == 1 ? legendre(k, 3) : 1) * sign(n % 4 < 2);
    }
  }
  return std::nullopt;
}

}  // namespace

int local_root_number(const MinimalModel& E, const Integer& p, LocalReduction::Type type) {
  if (type != LocalReduction::Type::additive) {
    return sign(type == LocalReduction::Type::nonsplit_multiplicative);
  }
  const Split c4(E.c4, p);
  const Split discriminant(E.discriminant, p);
  const bool is_potentially_good = 3 * c4.valuation >= discriminant.valuation;
  if (p == 2) {
    const Split c6(E.c6, p);
    return sign(is_potentially_good ? is_plus_at_2(c4, c6, discriminant) : c6.unit % 4 == 3);
  }
  if (const auto wild = p == 3 && is_potentially_good ? wild_at_3(E.model, discriminant) : std::nullopt) {
    return *wild;
  }
  // The degree of ramification over which the reduction becomes semistable.
  const long e = is_potentially_good ? 12 / std::gcd(discriminant.valuation, 12) : 2;
  return legendre(e == 4 ? -2 : e == 3 ? -3 : -1, p);
}

}  // namespace hasse::rational
