#include "math/counting/match_sort.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <mutex>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/counting/point_batch.hpp"
#include "math/counting/trace_check.hpp"
#include "math/curves/group_law.hpp"

namespace hasse::counting {
namespace {

using poly::Word;
using Indices = std::vector<std::uint32_t>;

/// The points that share one inversion, and stay in the second cache.
constexpr std::size_t largest_batch = 1024;
/// A point that gives more equal steps or false matches than this has too small an order.
constexpr unsigned most_coincidences = 16;
constexpr unsigned most_points = 64;

/// Integers, with the phase of each and that multiple of the base point.
struct Sums {
  std::vector<mpz_class> values;
  std::vector<double> phases;
  PointBatch points;

  [[nodiscard]] std::size_t size() const { return values.size(); }
};

struct Base {
  const poly::Field& field;
  const WeierstrassCurve& curve;
  CurvePoint point;
  mpz_class period;
  CurvePoint back = curve.multiply(point, -period);

  [[nodiscard]] Sums single(const mpz_class& value, double phase) const {
    return {{value}, {phase}, repeat(field, curve.multiply(point, value), 1)};
  }

  [[nodiscard]] Sums of(const Digit& digit) const {
    Sums sums{.points =
                  multiples(field, curve, curve.multiply(point, digit.step), digit.multipliers.back() + 1)
                      .gather(digit.multipliers)};
    for (const std::uint32_t u : digit.multipliers) {
      sums.values.emplace_back(digit.step * u);
      sums.phases.push_back(digit.phase * u);
    }
    return sums;
  }
};

/// All sums of an inner and an outer term. Number n has inner term n mod row_size(), and the rest is its row.
class Grid {
 public:
  Grid(const Base& base, Sums inner, Sums outer)
      : base_(base), inner_(std::move(inner)), outer_(std::move(outer)) {
    outer_.points =
        join(outer_.points, add(base.curve, outer_.points, repeat(base.field, base.back, rows())));
  }

  [[nodiscard]] std::size_t rows() const { return outer_.size(); }
  [[nodiscard]] std::size_t row_size() const { return inner_.size(); }

  [[nodiscard]] mpz_class value(std::size_t n) const {
    const std::size_t i = n % row_size();
    const std::size_t k = n / row_size();
    return inner_.values[i] + outer_.values[k] - (wraps(i, k) ? base_.period : 0);
  }

  /// Hashes of the abscissas.
  [[nodiscard]] std::vector<Word> row(std::size_t k) const {
    Indices addends(row_size());
    for (std::size_t i = 0; i < addends.size(); ++i) {
      addends[i] = addend(i, k);
    }
    return add(base_.curve, inner_.points, outer_.points.gather(addends), Wanted::abscissas).x.hashes();
  }

  [[nodiscard]] Sums all() const {
    Sums sums{.points = repeat(base_.field, {}, 0)};
    Indices left;
    Indices right;
    for (std::size_t k = 0; k < rows(); ++k) {
      for (std::uint32_t i = 0; i < row_size(); ++i) {
        sums.values.push_back(value(sums.size()));
        sums.phases.push_back(inner_.phases[i] + outer_.phases[k] - (wraps(i, k) ? 1 : 0));
        left.push_back(i);
        right.push_back(addend(i, k));
      }
    }
    sums.points = add(base_.curve, inner_.points.gather(left), outer_.points.gather(right));
    return sums;
  }

 private:
  [[nodiscard]] bool wraps(std::size_t i, std::size_t k) const {
    return inner_.phases[i] + outer_.phases[k] >= 1;
  }
  [[nodiscard]] std::uint32_t addend(std::size_t i, std::size_t k) const {
    return static_cast<std::uint32_t>(k + (wraps(i, k) ? rows() : 0));
  }

  const Base& base_;
  Sums inner_;
  Sums outer_;  ///< Its points come twice, the second time less a period.
};

Grid grid_of(const Base& base, Side side) {
  Sums inner = base.single(side.start, side.phase);
  Sums outer = base.single(0, 0);
  std::ranges::stable_sort(side.digits, std::greater(), [](const Digit& d) { return d.multipliers.size(); });
  for (const Digit& digit : side.digits) {
    Sums& part = inner.size() * digit.multipliers.size() <= largest_batch ? inner : outer;
    part = Grid(base, std::move(part), base.of(digit)).all();
  }
  return {base, std::move(inner), std::move(outer)};
}

/// Numbers below 2^24 - 1 by their hashes, with linear probing. Threads may fill it together.
class Table {
 public:
  explicit Table(std::size_t count) : slots_(std::bit_ceil(count + count / 2 + 1)) {}

  /// False when the hash is there too often already.
  bool insert(Word hash, std::size_t number) {
    unsigned equal = 0;
    for (std::size_t i = hash; equal <= most_coincidences; ++i) {
      Word found = slot(i).load(std::memory_order_relaxed);
      if (found == 0 && slot(i).compare_exchange_strong(found, (hash & ~number_mask) | (number + 1))) {
        return true;
      }
      equal += (found ^ hash) <= number_mask ? 1 : 0;
    }
    return false;
  }

  template <class Visit>
  void find(Word hash, const Visit& visit) {
    for (std::size_t i = hash;; ++i) {
      const Word found = slot(i).load(std::memory_order_relaxed);
      if (found == 0) {
        return;
      }
      if ((found ^ hash) <= number_mask) {
        visit((found & number_mask) - 1);
      }
    }
  }

  void prefetch(const std::vector<Word>& hashes) {
    for (const Word hash : hashes) {
      __builtin_prefetch(&slot(hash));
    }
  }

 private:
  static constexpr Word number_mask = (1 << 24) - 1;
  std::atomic<Word>& slot(std::size_t i) { return slots_[i & (slots_.size() - 1)]; }
  std::vector<std::atomic<Word>> slots_;
};

/// Looks for the trace t with (t + shift) P = O. Nothing when the order of P is too small.
std::optional<mpz_class> search(const Base& base, Candidates::Steps steps, const mpz_class& shift,
                                const TraceCheck& check, const Control& control) {
  const Grid babies = grid_of(base, steps.baby);
  Table table(babies.rows() * babies.row_size());
  std::atomic<unsigned> coincidences = 0;
  steps.giant.start += shift;
  std::optional<Grid> giants;
  // One thread lays out the giant steps, while the others start on the table.
  base::parallel_for(1 + babies.rows(), control, [&](std::size_t task, const Control&) {
    if (task == 0) {
      giants.emplace(grid_of(base, steps.giant));
      return;
    }
    const std::size_t k = task - 1;
    const std::vector<Word> hashes = babies.row(k);
    table.prefetch(hashes);
    for (std::size_t i = 0; i < hashes.size(); ++i) {
      if (!table.insert(hashes[i], k * hashes.size() + i)) {
        coincidences = most_coincidences + 1;
      }
    }
  });

  std::optional<mpz_class> trace;
  std::atomic<bool> found = false;
  const auto try_pair = [&](const mpz_class& giant, const mpz_class& baby) {
    for (const mpz_class& t : {mpz_class(giant + baby - shift), mpz_class(giant - baby - shift)}) {
      if (!found && check.passes(t) && !found.exchange(true)) {
        trace = t;
      }
    }
    ++coincidences;
  };
  const auto over = [&] { return found || coincidences > most_coincidences; };
  base::parallel_for(giants->rows(), control, [&](std::size_t k, const Control&) {
    const std::vector<Word> hashes = over() ? std::vector<Word>() : giants->row(k);
    table.prefetch(hashes);
    for (std::size_t i = 0; i < hashes.size() && !over(); ++i) {
      table.find(hashes[i],
                 [&](std::size_t n) { try_pair(giants->value(k * hashes.size() + i), babies.value(n)); });
    }
  });
  if (!over()) {
    fail(ErrorCode::internal, "no candidate for the trace fits the points of the curve");
  }
  return trace;
}

}  // namespace

mpz_class match_trace(const ShortCurve& curve, const Candidates& candidates, const Control& control) {
  const WeierstrassCurve equation = curve.equation();
  const TraceCheck check(equation, control);
  const Candidates::Steps steps = candidates.steps();
  algebra::Rng rng;
  for (unsigned attempt = 0; attempt < most_points; ++attempt) {
    const bool twisted = attempt % 2 == 1;
    const WeierstrassCurve& group = twisted ? check.twist() : equation;
    const Base base{curve.field, group, algebra::random_point(group, rng), candidates.period()};
    if (auto trace = search(base, steps, (twisted ? 1 : -1) * (curve.q() + 1), check, control)) {
      return *trace;
    }
  }
  fail(ErrorCode::internal, "found no point of large order on the curve or its twist");
}

}  // namespace hasse::counting
