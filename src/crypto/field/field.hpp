#pragma once

#include <hasse/random.hpp>

#include "base/backend.hpp"
#include "crypto/field/field_kernel.hpp"
#include "crypto/field/modulus.hpp"

namespace hasse::field {

/// Constant-time arithmetic modulo an odd p of up to 576 bits, for code outside the inner loops: each
/// operation is a call to the kernel of the right size and back end. Only roots need p to be prime.
class Field {
 public:
  explicit Field(const Words& p, base::Backend backend = base::backend());

  [[nodiscard]] const Modulus& modulus() const { return modulus_; }
  [[nodiscard]] const Words& p() const { return modulus_.p; }
  [[nodiscard]] std::size_t bits() const { return modulus_.bits; }
  [[nodiscard]] std::size_t bytes() const { return (bits() + 7) / 8; }

  /// x must be below p, or at most 256 bits long.
  [[nodiscard]] Element element(const Words& x) const { return mul({x}, modulus_.r); }
  /// A big-endian integer of any length, modulo p.
  [[nodiscard]] Element reduce(ByteView bytes) const;
  /// Any residue but zero, with a bias under 2^-128. The source is asked again only after a multiple of p.
  [[nodiscard]] Element random(RandomSource& source) const;
  /// The residue from 0 to p - 1.
  [[nodiscard]] Words value(const Element& x) const { return mul(x, {{{1}}}).montgomery; }

  /// That residue of a public x if it is below 2^32, and otherwise 0.
  [[nodiscard]] std::uint32_t small_vartime(const Element& x) const {
    const Words whole = value(x);
    return whole.bit_length_vartime() <= 32 ? static_cast<std::uint32_t>(whole[0]) : 0;
  }

  /// Whether that residue is odd: the sign of x, in SEC 1 and in RFCs 8032 and 9380.
  [[nodiscard]] ct::Choice is_odd(const Element& x) const { return field::is_odd(value(x)); }
  /// Whichever of x and -x has this sign. Zero stays zero.
  [[nodiscard]] Element with_sign(const Element& x, ct::Choice odd) const {
    return select(is_odd(x) ^ odd, negate(x), x);
  }

  [[nodiscard]] const Element& one() const { return modulus_.one; }
  [[nodiscard]] Element add(const Element& x, const Element& y) const { return kernel_.add(modulus_, x, y); }
  [[nodiscard]] Element sub(const Element& x, const Element& y) const { return kernel_.sub(modulus_, x, y); }
  [[nodiscard]] Element mul(const Element& x, const Element& y) const { return kernel_.mul(modulus_, x, y); }
  [[nodiscard]] Element negate(const Element& x) const { return sub({}, x); }
  [[nodiscard]] Element twice(const Element& x) const { return add(x, x); }
  [[nodiscard]] Element square(const Element& x) const { return mul(x, x); }
  /// x to a public power.
  [[nodiscard]] Element pow(const Element& x, const Words& exponent) const {
    return kernel_.pow(modulus_, x, exponent);
  }
  /// 1/x, and 0 for 0. Meaningless for any other x that has no inverse.
  [[nodiscard]] Element invert(const Element& x) const;
  /// Inverts each in place, for the price of one inversion and three products apiece.
  void invert_all(std::span<Element> elements) const;

  struct Root {
    Element value;  ///< Either root. Meaningless when none exists.
    ct::Choice exists;
  };
  [[nodiscard]] Root sqrt(const Element& x) const { return sqrt(x, root_of_unity()); }
  /// The square root for half the price, given root_of_unity().
  [[nodiscard]] Root sqrt(const Element& x, const Element& unity) const {
    return sqrt_of_ratio(x, one(), unity);
  }
  /// The square root of u/v, with no inversion. None exists when v is zero and u is not.
  [[nodiscard]] Root sqrt_of_ratio(const Element& u, const Element& v, Element unity) const;
  /// An element whose order is the largest power of 2 that divides p - 1.
  [[nodiscard]] Element root_of_unity() const;

 private:
  Modulus modulus_;
  FieldKernel kernel_;
};

}  // namespace hasse::field
