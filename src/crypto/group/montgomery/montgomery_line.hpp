#pragma once

#include <span>

#include "crypto/field/field.hpp"
#include "crypto/group/montgomery/montgomery_kernel.hpp"
#include "crypto/group/point.hpp"

namespace hasse::group {

/// Multiplication on the u-coordinate alone (the Kummer line) of B v^2 = u^3 + A u^2 + u, and of its twist.
class MontgomeryLine {
 public:
  /// A kernel is given only by tests.
  MontgomeryLine(const field::Field& field, const field::Element& A,
                 const MontgomeryKernel* kernel = nullptr);

  [[nodiscard]] const field::Field& coordinates() const { return F; }

  /// Replaces each u[i] by that of k[i] times its point, or by 0 for infinity. The scalars are below 2^bits,
  /// and are not reduced. It is constant time in both, and wipes the stack that it used.
  void multiply(std::span<const Scalar> k, std::size_t bits, std::span<field::Element> u) const;

 private:
  field::Field F;
  A24<field::Element> a24_;
  MontgomeryKernel kernel_;
};

}  // namespace hasse::group
