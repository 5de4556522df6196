#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hasse/version.hpp>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <stdexcept>
#include <vector>

#include "row.hpp"
#include "support/process.hpp"

namespace hasse::bench {
namespace {

std::vector<Row>& rows() {
  static std::vector<Row> all;
  return all;
}

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

void measure(benchmark::State& state, const Row* row) {
  const Sides sides = row->prepare();
  std::vector<double> ours;
  std::vector<double> peer;
  std::vector<double> ratios;
  while (state.KeepRunning()) {
    ours.push_back(sides.ours());
    peer.push_back(sides.peer());
    ratios.push_back(row->ratio == Ratio::cost ? ours.back() / peer.back() : peer.back() / ours.back());
    state.SetIterationTime(ours.back());
  }
  state.counters["ours"] = median(ours);
  state.counters["peer"] = median(peer);
  state.counters["ratio"] = median(ratios);
}

std::string duration_text(double seconds) {
  return seconds < 1e-6   ? fmt::format("{:.1f} ns", seconds * 1e9)
         : seconds < 1e-3 ? fmt::format("{:.1f} us", seconds * 1e6)
         : seconds < 1    ? fmt::format("{:.1f} ms", seconds * 1e3)
                          : fmt::format("{:.2f} s", seconds);
}

/// Prints the rows as a Markdown table.
class Table final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override {
    fmt::print(
        "Back end: {}\n\n| Row | hasse | Peer | Its time | Ratio | Target |\n|---|---|---|---|---|---|\n",
        backend_name());
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      const Row& row = *std::ranges::find(rows(), run.run_name.function_name, &Row::name);
      const double ratio = run.counters.at("ratio");
      // Where adx has no target of its own, it is held to that of ifma, and the table says so.
      const bool adx = backend_name() == "adx";
      const bool own = !adx || row.adx_target != 0;
      const double target = backend_name() == "portable" ? row.portable_target
                            : adx && own                 ? row.adx_target
                                                         : row.target;
      const bool cost = row.ratio == Ratio::cost;
      const bool met = cost ? ratio <= target : ratio >= target;
      fmt::print(
          "| {} | {} | {} | {} | {:.3g} {} | {} |\n", row.name, duration_text(run.counters.at("ours")),
          row.peer, duration_text(run.counters.at("peer")), ratio, cost ? "of its time" : "times as fast",
          target == 0 ? "" : fmt::format("{}{}, {}", target, own ? "" : " (ifma's)", met ? "met" : "missed"));
      std::fflush(stdout);
    }
  }
};

}  // namespace

Registration::Registration(Row row) { rows().push_back(std::move(row)); }

void require(bool success) {
  if (!success) {
    throw std::runtime_error("a timed call failed");
  }
}

double cpu_seconds(int count, const std::function<void()>& call) {
  const std::clock_t start = std::clock();
  for (int i = 0; i < count; ++i) {
    call();
  }
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / count;
}

double wall_seconds(int count, const std::function<void()>& call) {
  const auto start = std::chrono::steady_clock::now();
  cpu_seconds(count, call);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / count;
}

double gp_seconds(std::string_view setup, std::string_view timed) {
  const auto script =
      fmt::format("{};\nstarted = getabstime(); {}; print(getabstime() - started)", setup, timed);
  return std::stod(test::gp(script).back()) / 1000;
}

}  // namespace hasse::bench

int main(int argc, char** argv) {
  using namespace hasse::bench;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
    return 2;
  }
  for (const Row& row : rows()) {
    benchmark::RegisterBenchmark(row.name.c_str(), measure, &row)->Iterations(row.rounds)->UseManualTime();
  }
  Table table;
  return benchmark::RunSpecifiedBenchmarks(&table) == 0 ? 2 : 0;
}
