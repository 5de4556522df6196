#include "math/audit/strength.hpp"

#include <cmath>

namespace hasse::audit {

bool in_hasse_interval(const mpz_class& p, const mpz_class& order) {
  const mpz_class trace = p + 1 - order;
  return trace * trace <= 4 * p;
}

}  // namespace hasse::audit
