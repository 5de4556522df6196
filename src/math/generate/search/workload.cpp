#include "math/generate/search/workload.hpp"

#include "base/parallel.hpp"

namespace hasse::generate {

void Workload::run(const Control& control) {
  while (finish_lowest(control) || screen_batch(control)) {
    base::check_stop(control);
  }
}

bool Workload::finish_lowest(const Control& control) {
  std::unique_lock lock(mutex_);
  if (waiting_.empty()) {
    return false;
  }
  const auto [candidate, screened] = std::move(waiting_.extract(waiting_.begin()).mapped());
  lock.unlock();
  const auto* clues = std::get_if<counting::Clues>(&screened);
  ledger_.record(candidate.index, clues != nullptr ? examiner_.examine(candidate, control, *clues)
                                                   : std::get<Witness>(screened));
  report_();
  return true;
}

std::vector<Candidate> Workload::take_batch() {
  constexpr std::size_t largest = 512;
  std::vector<Candidate> batch;
  while (std::optional<Candidate> next = ledger_.take()) {
    batch.push_back(*std::move(next));
    if (batch.size() == largest || static_cast<double>(batch.back().index - batch[0].index) >= batch_span_) {
      break;
    }
  }
  return batch;
}

bool Workload::screen_batch(const Control& control) {
  const std::vector<Candidate> batch = take_batch();
  std::vector<Screened> screened = examiner_.screen(batch, control);
  const std::scoped_lock lock(mutex_);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    waiting_.emplace(batch[i].index, Waiting{batch[i], std::move(screened[i])});
  }
  return !batch.empty();
}

}  // namespace hasse::generate
