#pragma once

// What can be said of a group's order without factoring anything.

#include <gmpxx.h>

#include "crypto/group/weakness.hpp"

namespace hasse::audit {

using group::has_transfer;
using group::is_toy_order;
using group::least_degree;
using group::least_order_bits;
using group::small_embedding_degree;

/// |p + 1 - order| <= 2 sqrt(p).
bool in_hasse_interval(const mpz_class& p, const mpz_class& order);

/// n > 4 sqrt(p): the Hasse interval then holds at most one multiple of n.
inline bool fixes_order(const mpz_class& p, const mpz_class& n) { return n > 0 && n * n > 16 * p; }

inline mpz_class twist_order(const mpz_class& p, const mpz_class& order) { return 2 * p + 2 - order; }

}  // namespace hasse::audit
