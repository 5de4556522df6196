#include "crypto/group/montgomery/montgomery_line.hpp"

#include <algorithm>

namespace hasse::group {
namespace {

A24<field::Element> a24_of(const field::Field& F, const field::Element& A) {
  const field::Element a24 = F.mul(F.sub(A, F.element({{2}})), F.invert(F.element({{4}})));
  return {a24, F.small_vartime(a24)};
}

}  // namespace

MontgomeryLine::MontgomeryLine(const field::Field& field, const field::Element& A,
                               const MontgomeryKernel* kernel)
    : F(field),
      a24_(a24_of(F, A)),
      kernel_(kernel != nullptr ? *kernel : choose_montgomery_kernel(F.modulus())) {}

void MontgomeryLine::multiply(std::span<const Scalar> k, std::size_t bits,
                              std::span<field::Element> u) const {
  ct::on_wiped_stack(kernel_.stack, [&] {
    ct::SecretVector<MontgomeryLadder> ladders(k.size());
    for (std::size_t i = 0; i < k.size(); ++i) {
      ladders[i] = {.x = u[i], .k = k[i]};
    }
    kernel_.climb(F.modulus(), ladders, bits, F.one(), a24_);
    std::ranges::transform(ladders, u.begin(), &MontgomeryLadder::z);
    F.invert_all(u);
    for (std::size_t i = 0; i < k.size(); ++i) {
      u[i] = F.mul(ladders[i].x, u[i]);
    }
  });
}

}  // namespace hasse::group
