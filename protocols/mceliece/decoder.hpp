#pragma once

#include <hasse/bytes.hpp>

#include <optional>
#include <span>

#include "protocols/mceliece/benes.hpp"
#include "protocols/mceliece/parameter_set.hpp"

namespace hasse::mceliece {

/// What decoding needs of a private key, worked out once. It is plain data, 39 KB of it.
struct Decoder {
  CodeSize code;
  Benes ordering;  ///< From field order to the order of the support.
  Values weight;   ///< 1 / g^2, in field order.

  /// Returns whether g has no root in the field, as decoding requires.
  ct::Choice set(const CodeSize& size, const Polynomial& g, ByteView control_bits);

  /// Replaces a word by the error of weight exactly t that takes it to the code, and returns whether there
  /// is one. If not, what it leaves in the word is meaningless but secret.
  ct::Choice decode(Bits& word) const;
};

/// The same decoder for any Goppa code over one of the fields of gf.hpp, to compare it with others.
/// `g` has t + 1 coefficients from the constant up, with t <= q/64, no repeated factor and no root in the
/// field. The support is distinct elements, and the word has a bit for each, eight to a byte from the lowest.
/// Returns the error in that form when its weight is exactly t. The time depends on the support and result.
std::optional<Bytes> decode_vartime(Field field, std::span<const Element> g, std::span<const Element> support,
                                    ByteView word);

}  // namespace hasse::mceliece
