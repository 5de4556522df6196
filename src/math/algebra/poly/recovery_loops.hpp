#pragma once

// From the values of a product back to its coefficients modulo p.

#include "math/algebra/poly/coefficient_loops.hpp"
#include "math/algebra/poly/transform_loops.hpp"

namespace hasse::poly {

template <class Mod>
struct RecoveryLoops {
  using Transform = TransformLoops<Mod>;
  using Value = typename Mod::Value;
  using Lane = typename Mod::Lane;
  static constexpr std::size_t width = Transform::width;
  static constexpr std::size_t granule = Transform::granule;

  static typename Mod::Factor scale(const Prime& prime, std::size_t points) {
    return Mod::factor(prime.scales,
                       static_cast<std::size_t>(__builtin_ctzll(Transform::power_of_two_from(points))));
  }

  static void combine_digits(const Plan& plan, Output polynomial, const Word* digits, std::size_t stride) {
    const std::size_t end = end_of_pairs<Lane>(polynomial.size);
    combine_range<LanePair<Lane>>(plan, polynomial, digits, stride, 0, end);
    combine_range<Lane>(plan, polynomial, digits, stride, end, polynomial.size);
  }

  /// The explicit Chinese remainder theorem: a coefficient below M/4 in size is the sum of y M/m, less kM,
  /// where k is the integer nearest the sum of y/m. The primes are so close to 2^49 that dividing by that
  /// finds k.
  template <class V>
  static void combine_range(const Plan& plan, Output polynomial, const Word* digits, std::size_t stride,
                            std::size_t begin, std::size_t end) {
    const std::size_t count = plan.count;
    const Modulus modulus = plan.modulus;
    const Constant* recovery = plan.recovery;
    for (std::size_t i = begin; i < end; i += V::width) {
      typename V::Operand y[max_primes + 1];
      V total = V::all(Word{1} << (prime_bits - 1));
      const V wanted = V::first_lanes(polynomial.size - i) & V::all(limb_mask);
      for (std::size_t k = 0; k < count; ++k) {
        const V digit = V::load(digits + k * stride + i) & wanted;
        total = total + digit;
        y[k] = V::operand(digit);
      }
      y[count] = V::operand(total >> prime_bits);
      CoefficientLoops<V>::store_montgomery(modulus, polynomial, i, recovery_steps, [&](std::size_t j) {
        typename V::Wide sum;
        for (std::size_t k = 0; j < modulus.limbs && k <= count; ++k) {
          sum.add_product(y[k], V::constant(recovery + j * (count + 1) + k));
        }
        return sum;
      });
    }
  }

  /// Leaves the residues below `first` as they are.
  static void recover(const Plan& plan, Output polynomial, Output spectrum, std::size_t first) {
    Transform::invert(plan, spectrum);
    for (std::size_t k = 0; k < plan.count; ++k) {
      const Mod mod(plan.primes[k]);
      const auto factor = scale(plan.primes[k], spectrum.size);
      Word* row = spectrum.data + k * spectrum.stride + first;
      for (std::size_t i = 0; i < polynomial.size; i += width) {
        mod.digit(mod.times(Value::load(row + i), factor)).store(row + i);
      }
    }
    combine_digits(plan, polynomial, spectrum.data + first, spectrum.stride);
  }

  /// The matrix is stored in strips one granule wide, in the order in which fold() reads it.
  static void set_matrix_row(const Plan& plan, Output matrix, std::size_t j, Input row) {
    for (std::size_t i = 0; i < row.size; i += granule) {
      Transform::read_granule(plan, row, i, matrix.data + i * row.size + j * granule, matrix.stride, 0);
    }
  }

  static void fold(const Plan& plan, Output polynomial, Output spectrum, Output scratch, Input matrix) {
    const std::size_t n = polynomial.size;
    recover(plan, polynomial, spectrum, n);
    for (std::size_t i = 0; i < n; i += granule) {
      Transform::read_granule(plan, {polynomial.data, polynomial.stride, n}, i, scratch.data + i,
                              scratch.stride, 0);
    }
    for (std::size_t k = 0; k < plan.count; ++k) {
      const Mod mod(plan.primes[k]);
      const auto of_low = scale(plan.primes[k], spectrum.size);
      const auto of_sum = Mod::factor(plan.primes[k].scales, 0);
      const Word* high = scratch.data + k * scratch.stride;
      const Word* entry = matrix.data + k * matrix.stride;
      for (Word *low = spectrum.data + k * spectrum.stride, *last = low + n; low < last; low += granule) {
        Value x = Value::all(0);
        Value y = Value::all(0);
        for (std::size_t j = 0; j < n;) {
          typename Mod::Sum left;
          typename Mod::Sum right;
          for (const std::size_t end = j + Mod::longest_sum < n ? j + Mod::longest_sum : n; j < end;
               ++j, entry += granule) {
            left.add_product(Value::all(high[j]), Value::load(entry));
            right.add_product(Value::all(high[j]), Value::load(entry + width));
          }
          x = mod.plus(x, left);
          y = mod.plus(y, right);
        }
        const auto finish = [&](Word* at, Value sum) {
          mod.digit(mod.plus(mod.times(Value::load(at), of_low), mod.times(sum, of_sum))).store(at);
        };
        finish(low, x);
        finish(low + width, y);
      }
    }
    combine_digits(plan, polynomial, spectrum.data, spectrum.stride);
  }
};

}  // namespace hasse::poly
