#include "bindings/c/boundary.hpp"

#include <hasse/version.hpp>

#include <array>
#include <cstdio>
#include <new>

namespace hasse::c {
namespace {

static_assert(static_cast<int>(ErrorCode::rejected) + 1 == HASSE_REJECTED &&
              static_cast<int>(ErrorCode::internal) + 1 == HASSE_INTERNAL);

thread_local std::array<char, 512> last_error{};

hasse_status record(hasse_status status, const char* message) {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

}  // namespace

hasse_status current_status() noexcept {
  try {
    throw;
  } catch (const Error& error) {
    return record(static_cast<hasse_status>(static_cast<int>(error.code()) + 1), error.what());
  } catch (const std::bad_alloc&) {
    return record(HASSE_OUT_OF_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return record(HASSE_INTERNAL, error.what());
  }
}

void check_flags(unsigned flags, unsigned taken) {
  if ((flags & ~taken) != 0) {
    fail(ErrorCode::invalid_argument, "the flags {:#x} are not among those of this call", flags & ~taken);
  }
}

Weak weak_of(unsigned flags) {
  check_flags(flags, HASSE_ALLOW_WEAK);
  return flags != 0 ? Weak::allow : Weak::refuse;
}

protocols::Algorithm algorithm_of(const char* name, const hasse_curve* curve) {
  return curve != nullptr ? protocols::algorithm_on(curve->value, present(name))
                          : protocols::parse_algorithm(present(name), Weak::refuse, false);
}

}  // namespace hasse::c

// The version, like the name of each curve and kind, views a whole literal, so a NUL follows it.
const char* hasse_version() { return hasse::version().data(); }

const char* hasse_last_error() { return hasse::c::last_error.data(); }

const uint8_t* hasse_bytes_data(const hasse_bytes* bytes) {
  return bytes == nullptr ? nullptr : bytes->value.data();
}
size_t hasse_bytes_size(const hasse_bytes* bytes) { return bytes == nullptr ? 0 : bytes->value.size(); }

void hasse_bytes_free(hasse_bytes* bytes) { delete bytes; }
void hasse_curve_free(hasse_curve* curve) { delete curve; }
void hasse_private_key_free(hasse_private_key* key) { delete key; }
void hasse_public_key_free(hasse_public_key* key) { delete key; }
void hasse_hpke_sender_free(hasse_hpke_sender* sender) { delete sender; }
void hasse_hpke_recipient_free(hasse_hpke_recipient* recipient) { delete recipient; }
void hasse_scalar_free(hasse_scalar* scalar) { delete scalar; }
void hasse_point_free(hasse_point* point) { delete point; }
