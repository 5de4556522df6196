#include "math/rational/descent/local.hpp"

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/rational/real.hpp"

namespace hasse::rational {
namespace {

/// The coordinate t in a disc has this many bits more than p.
constexpr unsigned spare_bits = 16;

}  // namespace

unsigned square_class(const mpz_class& x, const mpz_class& p) {
  if (p == 0) {
    return x < 0 ? 1 : 0;
  }
  const unsigned v = algebra::valuation(x, p);
  const mpz_class unit = x / algebra::power(p, v);
  if (p == 2) {
    return v % 2 + static_cast<unsigned>(algebra::mod(unit, 8).get_ui()) - 1;
  }
  return v % 2 + (algebra::kronecker(unit, p) == 1 ? 0 : 2);
}

// Serre, A Course in Arithmetic, III.1.2.
bool hilbert_symbol(unsigned x, unsigned y, const mpz_class& p) {
  if (p == 2) {
    return ((x >> 1 & y >> 1) ^ (x & (y >> 1 ^ y >> 2)) ^ (y & (x >> 1 ^ x >> 2))) % 2 == 1;
  }
  return ((p == 0 || p % 4 == 3 ? x & y : 0) ^ (x & y >> 1) ^ (y & x >> 1)) % 2 == 1;
}

LocalPoints::LocalPoints(BinaryForm quartic, const mpz_class& p) : quartic_(std::move(quartic)), p_(p) {
  if (p == 0) {
    add_intervals();
    return;
  }
  const unsigned depth = p == 2 ? 4 : 2;
  add_discs({}, depth);
  add_discs(Lattice::around({1, 0}, p), depth);
}

/// Adds a disc, and those within it that hold roots. A simple root is followed for `depth` digits.
void LocalPoints::add_discs(const Lattice& disc, unsigned depth) {
  discs_.push_back(disc);
  for (const auto& [root, multiplicity] : roots_mod(quartic_.on(disc).primitive(), p_)) {
    if (root.y != 0 && depth > 0) {
      add_discs(disc.then(Lattice::around(root, p_)), multiplicity == 1 ? depth - 1 : depth);
    }
  }
}

/// Adds the intervals between the real roots, and the one after them.
void LocalPoints::add_intervals() {
  const slong precision = 4 * quartic_.bits() + 64;
  const mpz_class one = mpz_class(1) << static_cast<ulong>(precision);
  std::vector<mpz_class> ends;
  for (const Real& root : real_roots(quartic_.polynomial(), precision)) {
    ends.push_back(root.rounded(precision));
  }
  for (std::size_t i = 1; i < ends.size(); ++i) {
    discs_.push_back({{(ends[i] - ends[i - 1]) >> spare_bits, 0}, {ends[i - 1], one}});
  }
  discs_.push_back({{one, 0}, {ends.empty() ? 0 : ends.back(), one}});
}

Pair LocalPoints::next(const Control& control) {
  const mpz_class range = (p_ == 0 ? mpz_class(1) : p_) << spare_bits;
  while (++draws_ < 1U << 18) {
    base::check_stop(control);
    Pair P = discs_[draws_ % discs_.size()].at({rng_.below(range), 1});
    if (const mpz_class value = quartic_(P); value != 0 && square_class(value, p_) == 0) {
      return P;
    }
  }
  fail(ErrorCode::internal, "the descent did not find the local points at {}", p_);
}

}  // namespace hasse::rational
