#include "crypto/group/weierstrass/short_basis.hpp"

namespace hasse::group {

std::array<LatticeVector, 2> short_basis(const mpz_class& n, const mpz_class& lambda) {
  const auto dot = [](const LatticeVector& u, const LatticeVector& v) -> mpz_class {
    return u[0] * v[0] + u[1] * v[1];
  };
  LatticeVector longer{n, 0};
  LatticeVector shorter{-lambda, 1};
  do {
    mpz_class q = 2 * dot(longer, shorter) + dot(shorter, shorter);
    mpz_fdiv_q(q.get_mpz_t(), q.get_mpz_t(), mpz_class(2 * dot(shorter, shorter)).get_mpz_t());
    longer = {longer[0] - q * shorter[0], longer[1] - q * shorter[1]};
    std::swap(longer, shorter);
  } while (dot(shorter, shorter) < dot(longer, longer));
  return {longer, shorter};
}

}  // namespace hasse::group
