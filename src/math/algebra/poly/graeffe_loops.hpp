#pragma once

// The two steps of by_graeffe() in power_of_x.cpp, as schoolbook products modulo each transform prime.

#include "math/algebra/poly/recovery_loops.hpp"

namespace hasse::poly {

template <class Mod>
struct GraeffeLoops {
  using Value = typename Mod::Value;
  using Lane = typename Mod::Lane;
  static constexpr std::size_t width = Value::width;
  static constexpr std::size_t granule = 2 * width;

  static void read(const Plan& plan, Output residues, Input polynomial) {
    for (std::size_t i = 0; i < polynomial.size; i += granule) {
      TransformLoops<Mod>::read_granule(plan, polynomial, i, residues.data + i, residues.stride, 0);
    }
  }

  /// Two kinds of sum, each for the two vectors of a granule: enough chains to keep the multipliers busy.
  template <class T>
  struct Four {
    T even[2];
    T odd[2];
  };
  using Sums = Four<typename Mod::Sum>;

  /// Reduces what add(sums, k) adds up, one product to each sum, for the k below `count`.
  template <class Add>
  [[gnu::always_inline]] static Four<Value> sum(const Mod& mod, std::size_t count, const Add& add) {
    const Value zero = Value::all(0);
    Four<Value> all{{zero, zero}, {zero, zero}};
    for (std::size_t k = 0; k < count;) {
      Sums sums;
      for (const std::size_t end = k + Mod::longest_sum < count ? k + Mod::longest_sum : count; k < end;
           ++k) {
        add(sums, k);
      }
      all = {{mod.plus(all.even[0], sums.even[0]), mod.plus(all.even[1], sums.even[1])},
             {mod.plus(all.odd[0], sums.odd[0]), mod.plus(all.odd[1], sums.odd[1])}};
    }
    return all;
  }

  /// Coefficient j is Q[j]^2 plus twice the sum of (-1)^d Q[j - d] Q[j + d], over d > 0.
  static void graeffe(const Plan& plan, Output v, Output scratch, Input q) {
    for (std::size_t k = 0; k < plan.count; ++k) {
      const Mod mod(plan.primes[k]);
      const auto scale = Mod::factor(plan.primes[k].scales, 0);
      for (std::size_t i = 0; i < v.size; i += granule) {
        const Word* middle = q.data + k * q.stride + i + 1;
        const std::size_t reach = i + granule < v.size - i ? i + granule : v.size - i;
        const Four<Value> parts = sum(mod, reach / 2, [=](Sums& sums, std::size_t step) {
          const Word* left = middle - 2 * step;
          const Word* right = middle + 2 * step;
          sums.odd[0].add_product(Value::load(left - 1), Value::load(right + 1));
          sums.odd[1].add_product(Value::load(left + width - 1), Value::load(right + width + 1));
          sums.even[0].add_product(Value::load(left - 2), Value::load(right + 2));
          sums.even[1].add_product(Value::load(left + width - 2), Value::load(right + width + 2));
        });
        const auto store = [&](std::size_t offset, Value half) {
          const Value centre = Value::load(middle + offset);
          const Value whole = half + half + mod.product(centre, centre);  // Below 6m, which times() takes.
          mod.digit(mod.times(whole, scale)).store(scratch.data + k * scratch.stride + i + offset);
        };
        store(0, mod.minus(parts.even[0], parts.odd[0]));
        store(width, mod.minus(parts.even[1], parts.odd[1]));
      }
    }
    RecoveryLoops<Mod>::combine_digits(plan, v, scratch.data, scratch.stride);
  }

  /// The even and the odd coefficients of Q give those of the product.
  static void double_index(const Plan& plan, Output terms, Output scratch, Input q, Input w) {
    const std::size_t h = terms.size / 2;
    for (std::size_t k = 0; k < plan.count; ++k) {
      const Mod mod(plan.primes[k]);
      const auto scale = Mod::factor(plan.primes[k].scales, 0);
      const Word* row = q.data + k * q.stride;
      for (std::size_t i = 0; i < h; i += granule) {
        const Word* top = w.data + k * w.stride + h + i;
        const Four<Value> parts = sum(mod, h + 1, [=](Sums& sums, std::size_t step) {
          const Value low = Value::load(top - step);
          const Value high = Value::load(top - step + width);
          sums.even[0].add_product(Value::all(row[2 * step]), low);
          sums.even[1].add_product(Value::all(row[2 * step]), high);
          sums.odd[0].add_product(Value::all(row[2 * step + 1]), low);
          sums.odd[1].add_product(Value::all(row[2 * step + 1]), high);
        });
        const auto store = [&](Word* digits, Value even, Value odd) {
          Lane x = mod.digit(mod.times(even, scale));
          Lane y = mod.digit(mod.times(odd, scale));
          Lane::interleave(x, y);
          x.store(digits);
          y.store(digits + width);
        };
        Word* digits = scratch.data + k * scratch.stride + 2 * i;
        store(digits, parts.even[0], parts.odd[0]);
        store(digits + granule, parts.even[1], parts.odd[1]);
      }
    }
    RecoveryLoops<Mod>::combine_digits(plan, terms, scratch.data, scratch.stride);
  }
};

}  // namespace hasse::poly
