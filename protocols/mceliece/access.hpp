#pragma once

#include <hasse/mceliece.hpp>

#include "protocols/mceliece/parameter_set.hpp"

namespace hasse::mceliece {

struct Decoder;

/// The private side of the public classes, for this folder and its tests.
struct Access {
  static Params params(const ParameterSet& set) { return Params(set); }
  static const ParameterSet& set(Params params) { return *params.set_; }

  /// `padded` is a valid key followed by key_padding bytes.
  static PublicKey public_key(Params params, Bytes padded) { return {params, std::move(padded)}; }

  static ByteView bytes(const PrivateKey& key);
  static const Decoder& decoder(const PrivateKey& key);
};

}  // namespace hasse::mceliece
