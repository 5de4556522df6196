#pragma once

#include <stdexcept>
#include <string>

#pragma GCC visibility push(default)
namespace hasse {

/// The kind of a failure. The message of the Error names its cause.
enum class ErrorCode {
  invalid_argument,  ///< The request is out of range, or has no answer.
  invalid_encoding,  ///< Bytes or text that are not in the expected format.
  invalid_curve,     ///< Parameters that do not describe the curve they claim to.
  invalid_point,     ///< A point off the curve or outside the subgroup.
  invalid_key,       ///< A scalar out of range, or a key of the wrong kind.
  weak_curve,        ///< A valid curve on which discrete logarithms are easy.
  curve_mismatch,    ///< Objects from different curves.
  unsupported,       ///< Well formed, but not something this library or processor does.
  io,                ///< A file could not be read or written.
  random_failure,    ///< The random source failed.
  rejected,          ///< The answer is no: a ciphertext, signature or proof is not genuine.
  gave_up,           ///< A bound on time or memory was reached before the answer.
  cancelled,         ///< The caller's stop token was triggered.
  internal,          ///< A result failed its own check, or a library below failed.
};

/// The one exception type of the library.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] ErrorCode code() const noexcept { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace hasse
#pragma GCC visibility pop
