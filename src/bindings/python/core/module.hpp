#pragma once

// hasse._core: flat functions, on which the classes of the package are written. _core.pyi gives their types.

#include <span>

#include "bindings/python/core/job.hpp"
#include "bindings/python/core/values.hpp"

namespace hasse::python {

/// Whether other Python threads wait for a short call. They must for one that changes an object.
enum class Gil { held, released };

/// One call from Python.
class Call {
 public:
  Call(std::span<const Argument> arguments, Gil gil) : arguments_(arguments), gil_(gil) {}

  template <class Result, class... Parameter, std::size_t... place>
  py::object invoke(Result (*function)(Parameter...), std::index_sequence<place...> /*places*/) {
    return finish<Result>(function, get<std::remove_cvref_t<Parameter>>(place)...);
  }

 private:
  template <class T>
  decltype(auto) get(std::size_t place) {
    if constexpr (std::is_base_of_v<Control, T>) {
      return make_job(place);
    } else if constexpr (std::is_same_v<T, ByteView>) {
      return arguments_[place].bytes();
    } else if constexpr (std::is_same_v<T, std::string_view>) {
      return arguments_[place].text();
    } else {
      return read<T>(arguments_[place]);
    }
  }

  template <class Result, class Function, class... Value>
  py::object finish(Function function, Value&&... values) {
    if constexpr (std::is_void_v<Result>) {
      run([&] { function(values...); });
      return py::none();
    } else {
      std::optional<Result> result;
      run([&] { result.emplace(function(values...)); });
      return write(*result);
    }
  }

  Job& make_job(std::size_t place);
  void run(Task work);

  std::span<const Argument> arguments_;
  Gil gil_;
  std::optional<Job> job_;
};

class Module {
 public:
  explicit Module(py::module_ module) : module_(std::move(module)) {}

  /// Adds a function whose arguments go through read(), and whose result goes through write(). `parameters`
  /// has their names, between spaces. A last parameter that is a Control or a Job makes the call a long one:
  /// its names are "threads progress", or it has none.
  template <class Function>
  void define(const char* name, std::string_view parameters, Function function, Gil gil = Gil::held) {
    define_pointer(name, parameters, +function, gil);
  }

 private:
  using Erased = void (*)();

  template <class Result, class... Parameter>
  void define_pointer(const char* name, std::string_view parameters, Result (*function)(Parameter...),
                      Gil gil) {
    add(name, parameters, gil, reinterpret_cast<Erased>(function), [](Erased erased, Call& call) {
      return call.invoke(reinterpret_cast<Result (*)(Parameter...)>(erased),
                         std::index_sequence_for<Parameter...>());
    });
  }

  void add(const char* name, std::string_view parameters, Gil gil, Erased function,
           py::object (*invoke)(Erased, Call&));

  py::module_ module_;
};

void define_curves(Module& module);
void define_numbers(Module& module);
void define_group(Module& module);
void define_keys(Module& module);
void define_elgamal(Module& module);
void define_codes(Module& module);
void define_study(Module& module);
void define_kat(Module& module);

}  // namespace hasse::python
