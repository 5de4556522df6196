#pragma once

#include <hasse/random.hpp>

#include <algorithm>

#include "kat/format.hpp"

namespace hasse::kat {

/// Answers the one request of an HPKE sender with the seed of its ephemeral key.
class StatedSeed final : public RandomSource {
 public:
  explicit StatedSeed(Bytes seed) : seed_(std::move(seed)) {}
  bool fill(std::span<std::uint8_t> out) override {
    if (out.size() != seed_.size()) {
      skip("an ikmE of another length than a private key is not supported");
    }
    std::ranges::copy(seed_, out.begin());
    return true;
  }

 private:
  Bytes seed_;
};

}  // namespace hasse::kat
