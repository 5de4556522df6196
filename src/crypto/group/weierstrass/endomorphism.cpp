#include "crypto/group/weierstrass/endomorphism.hpp"

#include "crypto/field/public_words.hpp"
#include "crypto/group/weierstrass/short_basis.hpp"

namespace hasse::group {
namespace {

using field::Element;
using field::to_integer;
using field::to_words;
using field::Words;

/// A cube root of 1 other than 1, modulo a prime that is 1 modulo 3.
Element cube_root_of_unity(const field::Field& F) {
  const Words third = to_words(to_integer(F.p()) / 3);
  for (Element x = F.twice(F.one());; x = F.add(x, F.one())) {
    const Element root = F.pow(x, third);
    if (ct::declassify(!equal(root, F.one()), "the curve is public")) {
      return root;
    }
  }
}

/// x y / 2^576, rounded down.
Words high_product(const Words& x, const Words& y) {
  Words high{};
  for (const std::uint64_t word : y) {
    field::shift_down(high,
                      field::PortableWords::multiply_add<field::max_words>(high.data(), x.data(), word));
  }
  return high;
}

}  // namespace

std::optional<Endomorphism> Endomorphism::find(const field::Field& coordinates, const field::Modulus& order) {
  const mpz_class n = to_integer(order.p);
  if (order.bits < 16 || order.bits > field::max_bits - 4 || n % 3 != 1 ||
      to_integer(coordinates.p()) % 3 != 1) {
    return std::nullopt;
  }
  Endomorphism map(coordinates, order);
  const field::Field& scalars = map.scalars_;
  const auto residue = [&](const mpz_class& x) { return scalars.element(to_words((x % n + n) % n)); };
  map.beta_ = cube_root_of_unity(coordinates);
  map.lambda_ = cube_root_of_unity(scalars);

  // (k, 0) is k c[0] u + k c[1] v, over n. split() rounds those two coefficients towards zero, and misses
  // each by under 1 + 1/16. So what is left is under 17/16 (|u| + |v|) in each entry.
  const auto [u, v] = short_basis(n, to_integer(map.lambda()));
  const int orientation = sgn(u[0] * v[1] - u[1] * v[0]);
  const LatticeVector c{orientation * v[1], -orientation * u[1]};
  const LatticeVector ordinates{u[1], v[1]};
  for (std::size_t i = 0; i < 2; ++i) {
    map.quotients_[i] = to_words((mpz_class(abs(c[i])) << field::max_bits) / n);
    map.ordinates_[i] = residue(sgn(c[i]) * ordinates[i]);
  }
  const mpz_class left = 17 * std::max<mpz_class>(abs(u[0]) + abs(v[0]), abs(u[1]) + abs(v[1])) / 16 + 1;
  map.bits_ = mpz_sizeinbase(left.get_mpz_t(), 2) + 2;
  map.offset_ = residue(mpz_class(3) << (map.bits_ - 2));
  return map;
}

std::array<Scalar, 2> Endomorphism::split(const Scalar& k) const {
  const field::Field& Z = scalars_;
  const Element whole = Z.element(k);
  const Words centred = Z.value(Z.sub(whole, Z.add(offset_, Z.mul(offset_, lambda_))));
  Element second = offset_;
  for (std::size_t i = 0; i < 2; ++i) {
    second = Z.sub(second, Z.mul(Z.element(high_product(centred, quotients_[i])), ordinates_[i]));
  }
  return {Z.value(Z.sub(whole, Z.mul(second, lambda_))), Z.value(second)};
}

}  // namespace hasse::group
