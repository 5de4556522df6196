#pragma once

// Long calls. Python hears a signal only in its own thread, so the work gets another, while the caller waits
// without the GIL and wakes to look for Ctrl-C and to run callbacks.

#include <pybind11/pybind11.h>
#include <hasse/control.hpp>

#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>

namespace hasse::python {

/// A lambda, borrowed for the length of a call. A std::function for each would double the time to compile.
class Task {
 public:
  template <class Lambda>
  Task(const Lambda& lambda)
      : lambda_(&lambda), run_([](const void* erased) { (*static_cast<const Lambda*>(erased))(); }) {}
  void operator()() const { run_(lambda_); }

 private:
  const void* lambda_;
  void (*run_)(const void*);
};

/// Lets other Python threads run while it lives.
class Unlocked {
 public:
  Unlocked() : state_(PyEval_SaveThread()) {}
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked();

 private:
  PyThreadState* state_;
};

/// The Control of one long call.
class Job : public Control {
 public:
  /// `callback` takes a hasse.Progress, or is None.
  Job(unsigned thread_count, pybind11::object callback);

  /// Returns or throws as `work` does. An exception on the caller's side stops the work, and is thrown
  /// instead.
  void run(Task work);
  /// For the work: runs `task` on the caller's thread, with the GIL. Throws ErrorCode::cancelled once
  /// stopped.
  void on_caller(Task task);

  /// Stops every job, and waits for them. A daemon thread may leave one running as the process ends.
  static void stop_all();

 private:
  struct Report {
    std::string stage;
    double done, expected;
  };

  void serve();

  std::stop_source source_;
  pybind11::object callback_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<Report> newest_;
  const Task* task_ = nullptr;
  bool finished_ = false;
};

}  // namespace hasse::python
