#pragma once

#include "ct/backend.hpp"
#include "field/words.hpp"

namespace hasse::field {

/// A residue in the Montgomery form of the Field that made it, fully reduced. The default one is zero.
struct Element {
  Words montgomery{};
};

inline ct::Choice is_zero(const Element& x) { return is_zero(x.montgomery); }
inline ct::Choice equal(const Element& x, const Element& y) { return equal(x.montgomery, y.montgomery); }
inline Element select(ct::Choice choice, const Element& yes, const Element& no) {
  return {select(choice, yes.montgomery, no.montgomery)};
}

/// Constant-time arithmetic modulo an odd prime of up to 576 bits, for code outside the inner loops:
/// each operation is a call to the kernel of the right size and back end.
class Field {
 public:
  explicit Field(const Words& p, ct::Backend backend = ct::backend());

  [[nodiscard]] const Words& p() const;
  [[nodiscard]] std::size_t bits() const;
  [[nodiscard]] std::size_t bytes() const { return (bits() + 7) / 8; }

  /// x must be below p.
  [[nodiscard]] Element element(const Words& x) const;
  /// A big-endian integer of any length, modulo p.
  [[nodiscard]] Element reduce(ByteView bytes) const;
  /// The residue from 0 to p - 1.
  [[nodiscard]] Words value(const Element& x) const;

  [[nodiscard]] Element one() const;
  [[nodiscard]] Element add(const Element& x, const Element& y) const;
  [[nodiscard]] Element sub(const Element& x, const Element& y) const;
  [[nodiscard]] Element negate(const Element& x) const { return sub({}, x); }
  [[nodiscard]] Element mul(const Element& x, const Element& y) const;
  [[nodiscard]] Element square(const Element& x) const;
  /// The exponent is public.
  [[nodiscard]] Element pow(const Element& x, const Words& exponent) const;
  /// 1/x, and 0 for 0.
  [[nodiscard]] Element invert(const Element& x) const;

  struct Root {
    Element value;  ///< Either root. Meaningless when none exists.
    ct::Choice exists;
  };
  [[nodiscard]] Root sqrt(const Element& x) const;
};

}  // namespace hasse::field
