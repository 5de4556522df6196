// Known answers, of this library or of a Python function.
#include <hasse/kat.hpp>

#include "bindings/python/core/module.hpp"

namespace hasse::python {
namespace {

/// None, or a function from a request to a pair: whether it answered, and its reply or else why not.
/// The object is borrowed from the call, so that copies need no GIL.
struct Responder {
  py::handle function;
};

class PythonImplementation : public kat::Implementation {
 public:
  PythonImplementation(Responder responder, Job& job) : function_(responder.function), job_(job) {}

  [[nodiscard]] kat::Options options(bool slow) { return {function_.is_none() ? nullptr : this, slow, true}; }

  std::string reply(const std::string& request, const Control& /*control*/) override {
    bool answered = false;
    std::string text;
    job_.on_caller([&] {
      const py::tuple result = function_(write(request));
      answered = read<bool>({result[0], "answered"});
      text = read<std::string>({result[1], "the reply"});
    });
    if (!answered) {
      throw std::runtime_error(text);
    }
    return text;
  }

 private:
  py::handle function_;
  Job& job_;
};

struct Failure {
  std::string path;
  kat::Outcome outcome;
};

}  // namespace

template <>
Responder read(const Argument& argument) {
  return {argument.value};
}

template <>
py::object write(const Failure& value) {
  const kat::Outcome& outcome = value.outcome;
  return fields(value.path, outcome.where, outcome.message, outcome.expected, outcome.actual);
}

template <>
py::object write(const kat::Report& value) {
  std::vector<Failure> failures;
  for (const kat::FileReport& file : value.files) {
    for (const kat::Outcome& outcome : file.outcomes) {
      if (outcome.verdict == kat::Verdict::failed) {
        failures.push_back({file.path, outcome});
      }
    }
  }
  const kat::Tally tally = value.tally();
  return fields(failures, tally.passed, tally.failed, tally.skipped, value.to_text(), value.to_junit());
}

template <>
py::object write(const kat::Response& value) {
  return fields(bytes_of(value.json), value.report);
}

template <>
kat::Generation read(const Argument& argument) {
  return {read<Bytes>(argument["seed"]), static_cast<std::size_t>(argument["count"].small(1, 1000)),
          read<Weak>(argument["allow_weak"])};
}

void define_kat(Module& module) {
  module.define("kat_run", "paths implementation slow threads progress",
                [](const std::vector<Path>& paths, Responder responder, bool slow, Job& job) {
                  PythonImplementation implementation(responder, job);
                  return kat::run({paths.begin(), paths.end()}, implementation.options(slow), job);
                });
  module.define("kat_answer", "prompt implementation threads progress",
                [](const Path& prompt, Responder responder, Job& job) {
                  PythonImplementation implementation(responder, job);
                  return kat::answer(prompt, implementation.options(false), job);
                });
  module.define("kat_grade", "prompt response expected threads progress",
                [](const Path& prompt, const Path& response, const std::optional<Path>& expected,
                   const Control& control) {
                  return kat::grade(prompt, response, expected.value_or(Path()), {.keep_all = true}, control);
                });
  module.define("kat_generate", "subject options threads progress",
                [](const Algorithm& subject, const kat::Generation& generation, const Control& control) {
                  return bytes_of(subject.curve ? kat::generate(*subject.curve, generation, control)
                                                : kat::generate(subject.name, generation, control));
                });
  module.define("kat_generate_field", "subject options threads progress",
                [](const mpz_class& p, const kat::Generation& generation, const Control& control) {
                  return bytes_of(kat::generate_field(p, generation, control));
                });
}

}  // namespace hasse::python
