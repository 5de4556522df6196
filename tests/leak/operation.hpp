#pragma once

#include <hasse/bytes.hpp>
#include <hasse/random.hpp>

#include <functional>
#include <string>

namespace hasse::leak {

/// Secret bytes: undefined to Valgrind, and different in each of the runs whose traces are compared.
class Secrets : public RandomSource {
 public:
  /// Which of the compared runs this is: 0, 1 or 2. It lets an operation choose secrets with care, such
  /// as seeds that take the same number of declassified rejections.
  [[nodiscard]] virtual unsigned variant() const = 0;
  /// Makes bytes that came from elsewhere secret.
  virtual void mark(ByteView bytes) const = 0;
};

using Work = std::function<void()>;

/// A secret operation to check. A constant of this type in any file of this folder adds it.
struct Operation {
  /// `prepare` sets up and returns the work. Valgrind watches both; only the work is traced.
  /// Whatever the work computes from a secret must be wiped or declassified by the time it is destroyed.
  /// The quick tests give operations marked `slow` only to the trace of ifma.
  Operation(std::string name, std::function<Work(Secrets&)> prepare, bool slow = false);
};

}  // namespace hasse::leak
