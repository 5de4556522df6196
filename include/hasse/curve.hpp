#pragma once

#include <hasse/bytes.hpp>
#include <hasse/error.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace hasse {

namespace group {
class [[gnu::visibility("hidden")]] Group;
}

/// Whether to accept a curve whose order is under 2^190, is p, or has an embedding degree under 100.
enum class Weak { refuse, allow };

/// y^2 = x^3 + ax + b over F_p, with a base point (gx, gy) of prime order n and cofactor * n points.
/// The integers are big-endian.
struct CurveParameters {
  Bytes p, a, b, gx, gy, n, cofactor;
  bool operator==(const CurveParameters&) const = default;
};

/// A validated curve over a prime field of up to 576 bits. Immutable, cheap to copy, safe to share.
class Curve {
 public:
  /// A standard curve by any of its usual names, in any case.
  [[nodiscard]] static Curve named(std::string_view name);
  /// The main name of each standard curve.
  [[nodiscard]] static std::vector<std::string_view> names();

  /// Checks that p and n are prime, the curve is non-singular, the base point has order n, and the
  /// cofactor is right. Parameters that equal those of a standard curve give that curve.
  [[nodiscard]] static Curve from_parameters(const CurveParameters& parameters, Weak weak = Weak::refuse);
  /// From the content of a curve file: ours, PEM, DER, or ecgen's JSON.
  [[nodiscard]] static Curve parse(ByteView content, Weak weak = Weak::refuse);
  [[nodiscard]] static Curve load(const std::string& path, Weak weak = Weak::refuse);

  /// p, a, b, gx and gy have field_size() bytes, n has scalar_size(), and the cofactor no leading zero.
  [[nodiscard]] const CurveParameters& parameters() const noexcept;
  /// Empty for a curve that is not a standard one.
  [[nodiscard]] std::string_view name() const noexcept;
  /// The bytes in a coordinate.
  [[nodiscard]] std::size_t field_size() const noexcept;
  /// The bytes in a scalar.
  [[nodiscard]] std::size_t scalar_size() const noexcept;

  /// True when all parameters agree, the base point included.
  [[nodiscard]] bool operator==(const Curve& other) const noexcept;

  /// For the library's own use.
  [[nodiscard]] const group::Group& impl() const noexcept { return *group_; }

 private:
  explicit Curve(std::shared_ptr<const group::Group> group) : group_(std::move(group)) {}
  std::shared_ptr<const group::Group> group_;
};

}  // namespace hasse
#pragma GCC visibility pop
