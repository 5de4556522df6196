#pragma once

#include "math/generate/search/ledger.hpp"

namespace hasse::generate {

/// What the threads of one process do with a ledger's candidates: they screen them a batch at a time, and
/// finish them one by one, lowest first.
class Workload {
 public:
  /// A batch ends once its indices span `batch_span`. `report` is called after each outcome is recorded.
  Workload(const Examiner& examiner, Ledger& ledger, double batch_span, std::function<void()> report)
      : examiner_(examiner), ledger_(ledger), batch_span_(batch_span), report_(std::move(report)) {}

  /// Returns when nothing is left to take. Any number of threads may call it.
  void run(const Control& control);

 private:
  struct Waiting {
    Candidate candidate;
    Screened screened;
  };

  bool finish_lowest(const Control& control);
  std::vector<Candidate> take_batch();
  bool screen_batch(const Control& control);

  const Examiner& examiner_;
  Ledger& ledger_;
  double batch_span_;
  std::function<void()> report_;
  std::mutex mutex_;
  std::map<std::uint64_t, Waiting> waiting_;
};

}  // namespace hasse::generate
