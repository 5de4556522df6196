#pragma once

// Fixed-base multiplication on eight lanes. It is Straus's method with no doublings: window i of the scalar
// has a table of its own, for the point 2^(w i) G. The lanes take eight windows at a time, and are added up
// at the end.

#include <memory>

#include "crypto/group/sums/straus.hpp"

namespace hasse::group {

class LaneTable {
 public:
  static constexpr std::size_t width = 5;

  virtual ~LaneTable() = default;
  /// k G, where the windows cover one more bit than k has.
  virtual void multiply(const Scalar& k, Projective* product) const = 0;
};

/// The Law must have no exceptional inputs.
template <class Law>
class LaneTableOn final : public LaneTable {
  using F = typename Law::Field;
  using Point = typename Law::Point;

 public:
  /// From the points 2^(w i) G, which fill the lanes a whole number of times.
  static std::unique_ptr<const LaneTable> make(const LawConstants& constants,
                                               std::span<const Projective> bases) {
    return std::make_unique<LaneTableOn>(constants, bases);
  }

  LaneTableOn(const LawConstants& constants, std::span<const Projective> bases)
      : law_(constants), zero_(law_.addend(law_.identity())), tables_(bases.size() / F::lanes) {
    for (std::size_t i = 0; i < bases.size() / F::lanes; ++i) {
      fill_multiples<width>(law_, &bases[i * F::lanes], tables_[i]);
    }
  }

  void multiply(const Scalar& k, Projective* product) const override {
    Point sum = law_.identity();
    std::size_t position = 0;
    for (const auto& table : tables_) {
      const auto term = multiple_for_digit(law_, table, zero_, [&](std::size_t lane) {
        return booth_digit(k, position + lane * width, width);
      });
      if (position == 0 && Law::addends_are_points) {
        sum = term;
      } else {
        law_.add(sum, term);
      }
      position += F::lanes * width;
    }
    for (std::size_t distance = F::lanes / 2; distance > 0; distance /= 2) {
      Point others = sum;
      for (typename F::Value& coordinate : others) {
        coordinate = F::exchanged(coordinate, distance);
      }
      law_.add(sum, law_.addend(others));
    }
    std::array<Projective, F::lanes> copies;
    law_.store(sum, copies.data());
    *product = copies[0];
  }

 private:
  Law law_;
  typename Law::Addend zero_;
  ct::SecretVector<SmallMultiples<Law, width>> tables_;
};

}  // namespace hasse::group
