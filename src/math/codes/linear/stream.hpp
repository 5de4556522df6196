#pragma once

#include <hasse/code_field.hpp>

#include <array>

#include "crypto/encoding/text.hpp"
#include "crypto/symmetric/digest.hpp"

namespace hasse::codes {

/// Numbers from a seed. docs/study.md specifies it, and stored files depend on it.
class Stream {
 public:
  Stream(std::string_view label, ByteView seed) { start_.update(encoding::as_bytes(label)).update(seed); }

  std::size_t below(std::size_t bound) {
    if (next_ / per_block != held_) {
      fill(next_ / per_block);
    }
    const std::uint8_t* bytes = &block_[8 * (next_++ % per_block)];
    if (bound == 2) {
      return bytes[7] % 2;
    }
    std::uint64_t value = 0;
    for (int i = 0; i < 8; ++i) {
      value = value << 8 | bytes[i];
    }
    return value % bound;
  }

  /// Passes over this many numbers, at no cost.
  void skip(std::uint64_t count) { next_ += count; }

  Symbol unit(const Field& field) { return static_cast<Symbol>(1 + below(field.size() - 1)); }

  Word word(const Field& field, std::size_t length) {
    Word symbols(length);
    for (Symbol& symbol : symbols) {
      symbol = static_cast<Symbol>(below(field.size()));
    }
    return symbols;
  }

  /// The first `count` entries of a shuffle of 0, ..., n - 1.
  std::vector<std::size_t> sample(std::size_t n, std::size_t count) {
    std::vector<std::size_t> order(n);
    for (std::size_t i = 0; i < n; ++i) {
      order[i] = i;
    }
    for (std::size_t i = 0; i < count; ++i) {
      std::swap(order[i], order[i + below(n - i)]);
    }
    order.resize(count);
    return order;
  }

 private:
  static constexpr std::size_t per_block = 128;

  void fill(std::uint64_t index) {
    std::array<std::uint8_t, 4> counter{};
    for (std::size_t i = 0; i < counter.size(); ++i) {
      counter[i] = static_cast<std::uint8_t>(index >> (24 - 8 * i));
    }
    encoding::Digest(start_).update(counter).finish(block_);
    held_ = index;
  }

  encoding::Digest start_{"SHAKE256"};
  std::array<std::uint8_t, 8 * per_block> block_{};
  std::uint64_t held_ = UINT64_MAX;  ///< The index of block_.
  std::uint64_t next_ = 0;
};

}  // namespace hasse::codes
