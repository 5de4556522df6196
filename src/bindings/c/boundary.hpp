#pragma once

// What every function of the C interface does: check pointers, turn exceptions into a status, hand out
// results.

#include <hasse/hasse.h>

#include <hasse/ec.hpp>
#include <hasse/key.hpp>

#include <memory>
#include <tuple>

#include "base/fail.hpp"
#include "protocols/keys/kind.hpp"

struct hasse_bytes {
  hasse::SecretBytes value;
};
struct hasse_curve {
  hasse::Curve value;
};
struct hasse_private_key {
  hasse::key::Private value;
};
struct hasse_public_key {
  hasse::key::Public value;
};
struct hasse_hpke_sender {
  hasse::hpke::Sender value;
};
struct hasse_hpke_recipient {
  hasse::hpke::Recipient value;
};
struct hasse_scalar {
  hasse::ec::Scalar value;
};
struct hasse_point {
  hasse::ec::Point value;
};

namespace hasse::c {

/// The status of the exception in flight, whose message becomes the last error.
hasse_status current_status() noexcept;

template <class T>
T* present(T* pointer) {
  if (pointer == nullptr) {
    fail(ErrorCode::invalid_argument, "an argument is NULL");
  }
  return pointer;
}

inline ByteView view(const std::uint8_t* data, std::size_t size) {
  return {size == 0 ? data : present(data), size};
}

inline Bytes copy(const std::uint8_t* data, std::size_t size) {
  const ByteView bytes = view(data, size);
  return {bytes.begin(), bytes.end()};
}

/// Throws when `flags` has one that is not `taken`.
void check_flags(unsigned flags, unsigned taken);
/// What the flags of a call that parses say.
Weak weak_of(unsigned flags);
/// A name of an algorithm, which never opens a file; or with a curve, the name of a kind.
protocols::Algorithm algorithm_of(const char* name, const hasse_curve* curve);

/// work() returns a tuple with a value for each `out`. Either all of them are set, or all are null.
template <class Work, class... Handles>
hasse_status run(const Work& work, Handles**... out) noexcept {
  ((out != nullptr ? void(*out = nullptr) : void()), ...);
  try {
    (present(out), ...);
    auto handles = std::apply(
        [](auto&&... values) {
          return std::tuple(
              std::make_unique<Handles>(Handles{decltype(Handles::value)(std::move(values))})...);
        },
        work());
    std::apply([&](auto&... handle) { ((*out = handle.release()), ...); }, handles);
    return HASSE_OK;
  } catch (...) {
    return current_status();
  }
}

/// Sets `out` to whether the values of two handles are equal.
template <class Handle>
hasse_status compare(const Handle* a, const Handle* b, int* out) noexcept {
  return run([&] {
    *present(out) = 0;
    *out = present(a)->value == present(b)->value;
    return std::tuple();
  });
}

}  // namespace hasse::c
