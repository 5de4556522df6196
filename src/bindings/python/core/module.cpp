#include "bindings/python/core/module.hpp"

#include <hasse/version.hpp>

#include "crypto/encoding/text.hpp"

namespace hasse::python {
namespace {

/// The Python class of an error, and its `code`.
std::pair<const char*, const char*> kind_of(ErrorCode code) {
  constexpr const char* invalid = "hasse.InvalidInput";
  switch (code) {
    case ErrorCode::invalid_argument:
      return {invalid, "invalid_argument"};
    case ErrorCode::invalid_encoding:
      return {invalid, "invalid_encoding"};
    case ErrorCode::invalid_curve:
      return {invalid, "invalid_curve"};
    case ErrorCode::invalid_point:
      return {invalid, "invalid_point"};
    case ErrorCode::invalid_key:
      return {invalid, "invalid_key"};
    case ErrorCode::weak_curve:
      return {invalid, "weak_curve"};
    case ErrorCode::curve_mismatch:
      return {invalid, "curve_mismatch"};
    case ErrorCode::unsupported:
      return {invalid, "unsupported"};
    case ErrorCode::io:
      return {"hasse.FileError", "io"};
    case ErrorCode::rejected:
      return {"hasse.Rejected", "rejected"};
    case ErrorCode::gave_up:
      return {"hasse.GaveUp", "gave_up"};
    case ErrorCode::random_failure:
      return {"hasse.Error", "random_failure"};
    case ErrorCode::cancelled:
    case ErrorCode::internal:
      break;
  }
  return {"hasse.Error", "internal"};
}

[[noreturn]] void raise(const Error& error) {
  const auto [class_name, code] = kind_of(error.code());
  const std::string hint = error.code() == ErrorCode::weak_curve ? "; allow_weak=True admits it" : "";
  const py::object exception = named(class_name)(write(error.what() + hint));
  exception.attr("code") = code;
  PyErr_SetObject(named(class_name).ptr(), exception.ptr());
  throw py::error_already_set();
}

}  // namespace

Job& Call::make_job(std::size_t place) {
  if (place == arguments_.size()) {
    return job_.emplace(0, py::none());
  }
  const Argument& progress = arguments_[place + 1];
  if (!progress.value.is_none() && PyCallable_Check(progress.value.ptr()) == 0) {
    progress.refuse_type("a function or None");
  }
  return job_.emplace(static_cast<unsigned>(arguments_[place].small(0, 1024)), progress.value);
}

void Call::run(Task work) {
  if (job_) {
    job_->run(work);
  } else if (gil_ == Gil::released) {
    const Unlocked unlocked;
    work();
  } else {
    work();
  }
}

void Module::add(const char* name, std::string_view parameters, Gil gil, Erased function,
                 py::object (*invoke)(Erased, Call&)) {
  const auto names = parameters.empty() ? std::vector<std::string_view>() : encoding::split(parameters, ' ');
  // inspect.signature reads a docstring of this form, and by it stubtest checks _core.pyi.
  std::string signature;
  for (const std::string_view each : names) {
    signature += fmt::format("{}, ", each);
  }
  signature = fmt::format("{}({}{})\n--\n\n", name, signature, names.empty() ? "" : "/");
  const auto entry = [=](const py::args& given) {
    if (given.size() != names.size()) {
      throw py::type_error(fmt::format("{}() takes {} arguments", name, names.size()));
    }
    std::vector<Argument> arguments;
    arguments.reserve(names.size());
    for (const std::string_view each : names) {
      arguments.push_back({given[arguments.size()], each});
    }
    try {
      Call call(arguments, gil);
      return invoke(function, call);
    } catch (const Error& error) {
      raise(error);
    }
  };
  module_.def(name, entry, signature.c_str());
}

}  // namespace hasse::python

PYBIND11_MODULE(_core, python_module) {
  using namespace hasse;
  using namespace python;
  py::options options;
  options.disable_function_signatures();
  Py_AtExit(Job::stop_all);

  Module module(python_module);
  module.define("version", "", [] { return version(); });
  module.define("backend", "", backend_name);
  module.define(
      "write_file", "path content",
      [](const Path& path, ByteView content) { base::write_file(path, content); }, Gil::released);
  for (const auto define : {define_curves, define_numbers, define_group, define_keys, define_elgamal,
                            define_codes, define_study, define_kat}) {
    define(module);
  }
}
