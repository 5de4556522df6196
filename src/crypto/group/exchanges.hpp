#pragma once

#include <array>

#include "crypto/field/arithmetic.hpp"

namespace hasse::group {

/// When the two points of a ladder change places: wherever two neighbouring bits of its scalar differ.
template <field::Arithmetic F>
class Exchanges {
  using Mask = typename F::Mask;

 public:
  /// For the low `length` bits of each lane's scalar. The bits on either side of those count as `outside`.
  template <class Job>
  Exchanges(const Job* jobs, field::Words Job::*scalar, std::size_t length, std::uint64_t outside) {
    for (std::size_t lane = 0; lane < F::lanes; ++lane) {
      std::uint64_t below = outside;
      for (std::size_t i = 0; i <= length / 64; ++i) {
        std::uint64_t word = i < field::max_words ? (jobs[lane].*scalar)[i] : 0;
        if (i == length / 64) {
          word = (word & ~(std::uint64_t{1} << length % 64)) | outside << length % 64;
        }
        words_[i][lane] = word ^ (word << 1 | below);
        below = word >> 63;
      }
    }
  }

  /// The lanes that exchange before the step for bit i - 1, or after the last step for i = 0.
  [[nodiscard, gnu::always_inline]] Mask before(std::size_t i) const {
    const auto& words = words_[i / 64];
    if constexpr (F::lanes > 2) {  // A vector load of masks that were just stored one by one would stall.
      return Mask{} - ((Mask::load(words.data()) >> static_cast<int>(i % 64)) & Mask::broadcast(1));
    } else {
      std::array<ct::Choice, F::lanes> choices;
      for (std::size_t lane = 0; lane < F::lanes; ++lane) {
        choices[lane] = ct::Choice::from_bit(words[lane] >> i % 64 & 1);
      }
      return F::mask(choices.data());
    }
  }

 private:
  std::array<std::array<std::uint64_t, F::lanes>, field::max_words + 1> words_{};
};

}  // namespace hasse::group
