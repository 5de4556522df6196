#include "crypto/ec/access.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/hex.hpp"

namespace hasse::ec {

std::string describe(const Curve& curve) {
  if (!curve.name().empty()) {
    return std::string(curve.name());
  }
  return fmt::format("the custom {}-bit curve {}", curve.impl().coordinates().bits(),
                     encoding::to_hex(curve.fingerprint()).substr(0, 8));
}

void different_curves(std::string_view things, const std::string& first, const std::string& second) {
  fail(ErrorCode::curve_mismatch, "the {} are on different curves: {} and {}", things, first, second);
}

void require_same_curve(const Curve& first, const Curve& second, std::string_view things) {
  if (first != second) {
    different_curves(things, describe(first), describe(second));
  }
}

}  // namespace hasse::ec
