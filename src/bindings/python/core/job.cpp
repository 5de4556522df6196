#include "bindings/python/core/job.hpp"

#include <unistd.h>
#include <hasse/host.hpp>

#include <chrono>
#include <shared_mutex>
#include <thread>
#include <utility>

#include "base/parallel.hpp"
#include "bindings/python/core/values.hpp"

namespace hasse::python {
namespace {

using namespace std::chrono_literals;

std::stop_source process_ending;
std::shared_timed_mutex working;  ///< Shared by the threads of all jobs.

}  // namespace

Unlocked::~Unlocked() {
  try {
    PyEval_RestoreThread(state_);
  } catch (...) {
    // Python is ending, and has tried to end this daemon thread by unwinding it, which would abort here.
    while (true) {
      pause();
    }
  }
}

Job::Job(unsigned thread_count, py::object callback) : callback_(std::move(callback)) {
  threads = thread_count;
  stop = source_.get_token();
  if (!callback_.is_none()) {
    progress = [this](const Progress& now) {
      const std::lock_guard lock(mutex_);
      newest_ = {std::string(now.stage), now.done, now.expected};
    };
  }
}

void Job::run(Task work) {
  std::exception_ptr failure;
  std::jthread worker([&] {
    const std::shared_lock counted(working);
    const std::stop_callback forward(process_ending.get_token(), [this] { source_.request_stop(); });
    try {
      work();
    } catch (...) {
      failure = std::current_exception();
    }
    release_thread_caches();
    const std::lock_guard lock(mutex_);
    finished_ = true;
    changed_.notify_all();
  });
  try {
    serve();
  } catch (const std::exception&) {
    source_.request_stop();
    const Unlocked unlocked;
    worker.join();
    throw;
  }
  worker.join();
  if (failure) {
    std::rethrow_exception(failure);
  }
}

void Job::serve() {
  for (bool finished = false; !finished;) {
    std::optional<Report> report;
    const Task* task = nullptr;
    {
      const Unlocked unlocked;
      std::unique_lock lock(mutex_);
      changed_.wait_for(lock, 50ms, [this] { return finished_ || task_ != nullptr; });
      report = std::exchange(newest_, std::nullopt);
      task = task_;
      finished = finished_;
    }
    if (PyErr_CheckSignals() != 0) {
      throw py::error_already_set();
    }
    if (report) {
      callback_(named("hasse.Progress")(*fields(report->stage, report->done, report->expected)));
    }
    if (task != nullptr) {
      (*task)();
      const std::lock_guard lock(mutex_);
      task_ = nullptr;
      changed_.notify_all();
    }
  }
}

void Job::on_caller(Task task) {
  std::unique_lock lock(mutex_);
  task_ = &task;
  changed_.notify_all();
  changed_.wait(lock, stop, [this] { return task_ == nullptr; });
  base::check_stop(*this);
}

void Job::stop_all() {
  process_ending.request_stop();
  // After a fork the threads that hold it are gone, so the wait has an end.
  const std::unique_lock alone(working, 2s);
}

}  // namespace hasse::python
