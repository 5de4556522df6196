// The order in which small primes are examined, and when to leave the rest to the final search.

#include "math/counting/sea.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/integers.hpp"
#include "math/counting/clue.hpp"
#include "math/counting/match_sort.hpp"
#include "math/counting/schoof.hpp"
#include "math/isogeny/modular_table.hpp"

namespace hasse::counting {
namespace {

constexpr unsigned last_level = 1000;
/// The final search may take this many additions, times the bits of q and the price of the next task.
constexpr double additions_per_price = 7;
constexpr double most_search_bits = 46;

struct Task {
  enum class Kind {
    level,   ///< The first clue of a prime.
    schoof,  ///< The residue itself, where the clue so far is less.
    lift,    ///< The next power of an Elkies prime.
  };
  Kind kind;
  unsigned prime;
  unsigned modulus;
  /// The cost for each bit learnt, as the level that has the same.
  double price;
};

std::vector<Task> schedule(const Ring& field) {
  std::vector<Task> tasks;
  for (const unsigned l : algebra::primes_up_to(last_level)) {
    if (l == field.characteristic()) {
      continue;
    }
    const bool elkies = l == 2 || has_elkies_formulas(field, l);
    tasks.push_back({Task::Kind::level, l, l, elkies ? l : 0.8 * l * l});
    if (l == 2) {
      tasks.push_back({Task::Kind::schoof, 2, 4, 40});
      tasks.push_back({Task::Kind::schoof, 2, 8, 150});
    } else if (elkies && l <= 7) {
      tasks.push_back({Task::Kind::schoof, l, l, 2.0 * l * l});
    }
    for (unsigned power = l * l; l > 2 && elkies && power < last_level; power *= l) {
      tasks.push_back({Task::Kind::lift, l, power, 10 + 2 * power * (1 - 1.0 / l) / std::log2(l)});
    }
  }
  std::ranges::stable_sort(tasks, {}, &Task::price);
  return tasks;
}

/// A small field is searched at no more than half of its bits, so that the method stays what its name says.
double widest_search(double bits) { return std::min(most_search_bits, bits / 4); }

/// The first tasks of a schedule, which leave too many traces to search even if each finds its residue. The
/// Hasse interval holds more than 2^(bits/2 + 1).
std::span<Task> certain_tasks(std::span<Task> tasks, const Ring& field, const Sieve& sieve) {
  const auto bits = static_cast<double>(encoding::bit_length(field.size()));
  double unknown = bits / 2 + 1 - sieve.twos;
  std::size_t count = 0;
  for (; count < tasks.size(); ++count) {
    unknown -= std::log2(tasks[count].prime);
    if (unknown <= std::max(1.0, widest_search(bits))) {
      break;
    }
  }
  return tasks.first(count);
}

bool is_level(const Task& task) { return task.kind == Task::Kind::level; }

/// Threads take tasks as they come, and results count strictly in the order of the schedule.
class Count {
 public:
  Count(const ShortCurve& curve, const ModularEquations& equations, const Sieve* sieve,
        const Control& control, const ClueObserver& observer, const Clues& known)
      : curve_(curve),
        equations_(equations),
        sieve_(sieve),
        control_(control),
        observer_(observer),
        known_(known),
        bits_(static_cast<double>(encoding::bit_length(curve.q()))),
        tasks_(schedule(curve.ring())),
        slots_(tasks_.size()) {
    if (sieve != nullptr) {
      // Only a level can rule the curve out.
      std::ranges::stable_partition(certain_tasks(tasks_, curve.ring(), *sieve), is_level);
    }
  }

  std::variant<mpz_class, SmallFactor> run() {
    const std::stop_callback forward(control_.stop, [this] { over_.request_stop(); });
    try {
      base::parallel_for(tasks_.size(), {.threads = control_.threads, .stop = over_.get_token()},
                         [this](std::size_t i, const Control& inner) {
                           outcome(i, inner);
                           take_in(i);
                         });
    } catch (const Error&) {
      if (!point_ && !enough_) {
        throw;
      }
    }
    if (point_) {
      return *point_;
    }
    if (!enough_) {
      fail(ErrorCode::gave_up, "the primes up to {} tell too little about the trace", last_level);
    }
    return match_trace(curve_, *enough_, control_);
  }

 private:
  using Outcome = std::variant<Clue, SmallFactor>;
  struct Slot {
    std::mutex mutex;
    std::optional<Outcome> outcome;
    bool ready = false;  ///< Under the mutex of the Count.
  };

  /// Waits if another thread is at it.
  const Outcome& outcome(std::size_t i, const Control& control) {
    const std::lock_guard lock(slots_[i].mutex);
    if (!slots_[i].outcome) {
      slots_[i].outcome.emplace(perform(i, control));
    }
    return *slots_[i].outcome;
  }

  Outcome perform(std::size_t i, const Control& control) {
    const auto [kind, l, modulus, price] = tasks_[i];
    if (kind == Task::Kind::level) {
      return known_.contains(l) ? *known_.at(l) : examine(curve_, equations_, l, sieve_, control);
    }
    do {
      --i;
    } while (tasks_[i].prime != l);
    const Clue* clue = std::get_if<Clue>(&outcome(i, control));
    if (clue == nullptr) {
      return Clue{};
    }
    if (kind == Task::Kind::lift) {
      return clue->set.modulus * l == modulus ? lift(curve_, equations_, l, *clue, control) : *clue;
    }
    const bool known = clue->set.modulus >= modulus && clue->set.traces.size() == 1;
    return known ? *clue : Clue{{modulus, {schoof_residue(curve_, modulus, control)}}};
  }

  /// The binary logarithm of the most candidates that are better searched than reduced by the task.
  [[nodiscard]] double search_limit(const Task& next) const {
    const bool computed = next.prime > isogeny::last_table_level;
    const double balance =
        computed ? most_search_bits : 2 * std::log2(additions_per_price * bits_ * next.price);
    return std::max(1.0, std::min(balance, widest_search(bits_)));
  }

  void take_in(std::size_t finished) {
    const std::lock_guard lock(mutex_);
    slots_[finished].ready = true;
    while (!over_.stop_requested() && next_ + 1 < tasks_.size() && slots_[next_].ready) {
      const Outcome& result = *slots_[next_].outcome;
      if (const auto* point = std::get_if<SmallFactor>(&result)) {
        point_ = *point;
        over_.request_stop();
        return;
      }
      const unsigned l = tasks_[next_++].prime;
      std::erase_if(sets_, [l](const TraceSet& set) { return set.modulus % l == 0; });
      sets_.push_back(std::get<Clue>(result).set);
      if (observer_) {
        observer_(l, std::get<Clue>(result));
      }
      Candidates candidates(curve_.q(), sets_);
      const double limit = search_limit(tasks_[next_]);
      // The work grows about as the square of what has been learnt.
      const double share =
          std::clamp((bits_ / 2 + 2 - candidates.bits()) / (bits_ / 2 + 2 - limit), 0.0, 1.0);
      base::report(control_, {.stage = "counting points", .done = share * share, .expected = 1});
      if (candidates.bits() <= limit) {
        enough_ = std::move(candidates);
        over_.request_stop();
      }
    }
  }

  const ShortCurve& curve_;
  const ModularEquations& equations_;
  const Sieve* sieve_;
  const Control& control_;
  const ClueObserver& observer_;
  const Clues& known_;
  double bits_;
  std::vector<Task> tasks_;
  std::vector<Slot> slots_;
  std::stop_source over_;

  std::mutex mutex_;
  std::size_t next_ = 0;
  std::vector<TraceSet> sets_;
  std::optional<SmallFactor> point_;
  std::optional<Candidates> enough_;
};

}  // namespace

std::variant<mpz_class, SmallFactor> sea_trace(const ShortCurve& curve, const ModularEquations& equations,
                                               const Sieve* sieve, const Control& control,
                                               const ClueObserver& observer, const Clues& known) {
  return Count(curve, equations, sieve, control, observer, known).run();
}

std::vector<unsigned> certain_levels(const Ring& field, const Sieve& sieve) {
  std::vector<Task> tasks = schedule(field);
  std::vector<unsigned> levels;
  for (const Task& task : certain_tasks(tasks, field, sieve)) {
    if (is_level(task)) {
      levels.push_back(task.prime);
    }
  }
  return levels;
}

}  // namespace hasse::counting
