#include "math/audit/figures.hpp"

#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/audit/strength.hpp"

namespace hasse::audit {
namespace {

constexpr unsigned degrees_tried = 1000;

Embedding of_degree(const mpz_class& n, const mpz_class& k) {
  const mpz_class index = (n - 1) / k;
  return {k, index,
          index < k ? fmt::format("the embedding degree is (n - 1)/{}", magnitude(index))
                    : fmt::format("the embedding degree is {}", magnitude(k))};
}

}  // namespace

Judgement Embedding::judge(unsigned most) const {
  if (index == 0 || index > most) {
    return failed(detail);
  }
  return degree ? passed(detail) : unverified(detail);
}

Embedding find_embedding(const mpz_class& p, const mpz_class& n, std::string_view name, Prover& prover) {
  if (n == p) {
    return {std::nullopt, 0, "the curve is anomalous: n = p"};
  }
  if (algebra::divides(n, p)) {
    return {std::nullopt, 0, "n is the characteristic"};
  }
  if (const std::optional<unsigned> k = small_embedding_degree(p, n, degrees_tried)) {
    return of_degree(n, *k);
  }
  const Factorization factors = prover.factor(n - 1, fmt::format("{} - 1", name));
  mpz_class k = n - 1;
  for (const std::vector<Factor>* list : {&factors.primes, &factors.composites}) {
    for (const Factor& item : *list) {
      for (unsigned i = 0; i < item.exponent && algebra::power_mod(p, k / item.value, n) == 1; ++i) {
        k /= item.value;
      }
    }
  }
  if (factors.composites.empty()) {
    return of_degree(n, k);
  }
  const mpz_class index = (n - 1) / k;
  return {std::nullopt, index,
          fmt::format("the embedding degree divides (n - 1)/{}; {}", magnitude(index),
                      not_factored(factors, "n - 1"))};
}

Discriminant find_discriminant(const mpz_class& p, const mpz_class& order, Prover& prover) {
  const mpz_class trace = p + 1 - order;
  const Factorization factors =
      prover.factor(4 * p - trace * trace, "4p - t^2", Prover::Goal::squarefree_part);
  if (!factors.composites.empty()) {
    return {std::nullopt, not_factored(factors, "t^2 - 4p")};
  }
  mpz_class squarefree = 1;
  for (const Factor& item : factors.primes) {
    squarefree *= item.value;
  }
  return {mpz_class(squarefree * (squarefree % 4 == 3 ? -1 : -4))};
}

std::string magnitude(const mpz_class& x) {
  return abs(x) < 1'000'000'000'000 ? x.get_str()
                                    : fmt::format("{}2^{:.1f}", x < 0 ? "-" : "", algebra::log2(abs(x)));
}

}  // namespace hasse::audit
