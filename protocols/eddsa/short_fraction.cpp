// Euclid's algorithm on n and k, stopped half way, with Lehmer's trick of finding quotients from the top
// words.
#include "protocols/eddsa/short_fraction.hpp"

#include <algorithm>
#include <utility>

#include "crypto/field/public_words.hpp"

namespace hasse::eddsa {
namespace {

/// r = t k mod n. The two rows are always a basis of all such pairs, so a wrong quotient costs only time.
struct Row {
  mpz_class r, t;
};

std::int64_t length(const mpz_class& x) {
  return static_cast<std::int64_t>(mpz_sizeinbase(x.get_mpz_t(), 2));
}

/// a first + b second, or its negative, so that r is not negative.
Row combined(std::int64_t a, const Row& first, std::int64_t b, const Row& second) {
  Row row{a * first.r + b * second.r, a * first.t + b * second.t};
  if (row.r < 0) {
    row = {-row.r, -row.t};
  }
  return row;
}

/// Takes as many steps as the top 62 bits decide, or else one, but none once second.r has at most `goal`
/// bits.
void take_steps(Row& first, Row& second, std::int64_t goal) {
  const std::int64_t shift = std::max<std::int64_t>(length(first.r) - 62, 0);
  std::int64_t x = mpz_class(first.r >> static_cast<mp_bitcnt_t>(shift)).get_si();
  std::int64_t y = mpz_class(second.r >> static_cast<mp_bitcnt_t>(shift)).get_si();
  std::int64_t a = 1;
  std::int64_t b = 0;
  std::int64_t c = 0;
  std::int64_t d = 1;
  while (y >> std::max<std::int64_t>(32, goal - shift) != 0) {
    const std::int64_t q = x / y;
    x = std::exchange(y, x - q * y);
    a = std::exchange(c, a - q * c);
    b = std::exchange(d, b - q * d);
  }
  if (b == 0) {
    const mpz_class q = first.r / second.r;
    first = {first.r - q * second.r, first.t - q * second.t};
  } else {
    Row upper = combined(a, first, b, second);
    second = combined(c, first, d, second);
    first = std::move(upper);
  }
  if (first.r < second.r) {
    std::swap(first, second);
  }
}

}  // namespace

ShortFraction short_fraction_vartime(const field::Words& k, const field::Words& n) {
  Row first{field::to_integer(n), 0};
  Row second{field::to_integer(k), 1};
  const std::int64_t half = (length(first.r) + 1) / 2;
  while (length(second.r) > half) {
    take_steps(first, second, half);
  }
  // The rows have determinant n, so t is about n / first.r. It is not 0, since r would then be a multiple of
  // n.
  return {field::to_words(second.r), field::to_words(abs(second.t)), second.t < 0};
}

}  // namespace hasse::eddsa
