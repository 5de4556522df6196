// Serre's explicit formula. If f = 1 + 2 sum a_n cos(n theta) is never negative, and no a_n is, then a curve
// of genus g with L + 1 points has g >= sum a_n (L q^(-n/2) - q^(n/2)). Oesterle found the f that makes this
// largest.

#include <hasse/code_bounds.hpp>

#include <algorithm>

namespace hasse::codes {
namespace {

// The terms of the sum are below 2^100, so 192 bits leave its error far below the margin. Curves such as
// Suzuki's meet the bound exactly, and the margin settles a tie in their favour.
constexpr unsigned bits = 192;
constexpr double margin = 0x1p-48;

mpf_class real(const mpz_class& n) { return {n, bits}; }

/// p_0, ..., p_top with p_(k+1) = 2 cos(angle) p_k - p_(k-1): the cosines or sines of the multiples of an
/// angle.
std::vector<mpf_class> multiples(const mpf_class& cosine, int p0, const mpf_class& p1, std::size_t top) {
  std::vector<mpf_class> p{real(p0), p1};
  for (std::size_t k = 1; k < top; ++k) {
    p.emplace_back(2 * cosine * p[k] - p[k - 1], bits);
  }
  return p;
}

/// cos(theta) for the least theta > 0 with cos((m + 1) theta / 2) + u cos((m - 1) theta / 2) = 0.
mpf_class oesterle_cosine(std::size_t m, const mpf_class& u) {
  mpf_class half =
      real(0);  // cos(theta / 2), a bit at a time. Above it, the sum and its predecessors are positive.
  mpf_class step = real(1);
  for (unsigned bit = 0; bit < bits; ++bit) {
    step /= 2;
    const mpf_class y(half + step, bits);
    std::vector<mpf_class> cosines = multiples(y, 1, y, m + 1);
    cosines[m + 1] += u * cosines[m - 1];
    if (std::ranges::any_of(cosines, [](const mpf_class& c) { return c <= 0; })) {
      half = y;
    }
  }
  return {2 * half * half - 1, bits};
}

struct TestFunction {
  std::vector<double> coefficients;
  mpf_class least_genus = real(0);
};

/// The best for L + 1 points, where L > q.
TestFunction best_test_function(std::uint32_t q, const mpz_class& l) {
  const mpf_class root(sqrt(real(q)), bits);
  std::vector<mpf_class> powers{real(1), root};
  std::size_t m = 0;  // The one with q^m < L^2 <= q^(m+1).
  for (mpz_class power = q; power < l * l; power *= q) {
    powers.emplace_back(powers[++m] * root, bits);
  }
  const mpf_class c = oesterle_cosine(m, {(powers[m + 1] - l) / (l * root - powers[m]), bits});
  const std::vector<mpf_class> cosines = multiples(c, 1, c, m);
  const std::vector<mpf_class> sines = multiples(c, 0, real(1), m);  // Over sin(theta).
  TestFunction f;
  for (std::size_t n = 1; n < m; ++n) {
    const mpf_class a(((m - n) * cosines[n] + sines[m - n]) / (m + sines[m]), bits);
    f.coefficients.push_back(a.get_d() + mpf_class(a - a.get_d()).get_d());  // get_d() alone truncates.
    f.least_genus += a * (l / powers[n] - powers[n]);
  }
  return f;
}

}  // namespace

OesterleBound oesterle_bound(std::uint32_t q, std::uint32_t genus) {
  mpz_class possible = mpz_class(q) + 1;
  mpz_class excluded = point_bounds(q, genus).hasse_weil + 1;
  while (possible + 1 < excluded) {
    const mpz_class middle = (possible + excluded) / 2;
    (best_test_function(q, middle - 1).least_genus - genus > margin ? excluded : possible) = middle;
  }
  return {possible, best_test_function(q, possible).coefficients};
}

}  // namespace hasse::codes
