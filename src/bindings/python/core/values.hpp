#pragma once

// How values cross between Python and the library. pybind11's own conversions are not used: when one fails,
// its message names no argument and prints them all, secrets included.

#include <gmpxx.h>
#include <pybind11/pybind11.h>
#include <hasse/curve.hpp>

#include <any>
#include <limits>
#include <optional>

#include "base/file.hpp"

namespace hasse::python {

namespace py = pybind11;

/// What Python calls by this name, which must be a literal, such as "hasse.elgamal.Share".
py::handle named(std::string_view name);

/// The name of the Python class whose objects hold a T, as their `_handle`.
template <class T>
inline constexpr const char* class_of = nullptr;
template <>
inline constexpr const char* class_of<Curve> = "hasse.Curve";

/// An object that Python gave. Reading it raises TypeError or hasse.InvalidInput, which name the argument and
/// do not show its value.
struct Argument {
  py::object value;
  std::string_view name;
  bool is_item = false;  ///< Whether it is a part of the argument of that name.

  [[noreturn]] void refuse_type(std::string_view expected) const;
  /// Refuses any object that is not of the class of this name.
  void require(std::string_view class_name) const;

  /// For public values alone.
  [[nodiscard]] mpz_class integer() const;
  /// It never meets GMP, so it may be a secret.
  [[nodiscard]] std::int64_t small(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] SecretBytes bytes() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::vector<Argument> items() const;
  /// What an object of this class holds, for as long as the object lives.
  [[nodiscard]] const std::any& handle(const char* class_name) const;
  /// The place of this text among the words, which spaces part.
  [[nodiscard]] std::size_t choice(std::string_view words) const;
  /// The entry of a dictionary, as an argument of that name.
  [[nodiscard]] Argument operator[](const char* key) const { return {value[key], key}; }
  /// An attribute, as an argument of that name.
  [[nodiscard]] Argument member(const char* key) const { return {value.attr(key), key}; }
};

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;
template <template <class...> class Template, class... T>
inline constexpr bool is_a<Template<T...>, Template> = true;

/// The argument as a T. Other types are specialised where they are used.
template <class T>
T read(const Argument& argument) {
  if constexpr (class_of<T> != nullptr) {
    return std::any_cast<const T&>(argument.handle(class_of<T>));
  } else if constexpr (std::is_integral_v<T>) {
    constexpr std::uint64_t most = std::min<std::uint64_t>(std::numeric_limits<T>::max(), INT64_MAX);
    return static_cast<T>(argument.small(std::numeric_limits<T>::min(), most));
  } else if constexpr (is_a<T, std::optional>) {
    return argument.value.is_none() ? T() : T(read<typename T::value_type>(argument));
  } else {
    static_assert(is_a<T, std::vector>);
    T list;
    for (const Argument& item : argument.items()) {
      list.push_back(read<typename T::value_type>(item));
    }
    return list;
  }
}

/// Sets `member` from the entry of a dictionary.
template <class T>
void fill(T& member, const Argument& options, const char* key) {
  member = read<T>(options[key]);
}

/// The value that stands where the argument does among the words.
template <class T>
T choose(const Argument& argument, std::string_view words, std::initializer_list<T> values) {
  return values.begin()[argument.choice(words)];
}

/// A str or an os.PathLike. It is never "-", and an os.PathLike is never the name of a curve.
struct Path : std::string {};

/// The content of a file as bytes, or its path.
struct Source {
  std::optional<Path> path;
  SecretBytes content;

  template <class Parse>
  [[nodiscard]] auto parse(const Parse& function, base::FileLimit limit = base::any_file) const {
    return path ? base::parse_file(*path, function, limit) : function(ByteView(content));
  }
};

/// A Curve, or else what key::Private::generate takes.
struct Algorithm {
  std::optional<Curve> curve;
  std::string name;
};

// clang-format off
template <> bool read(const Argument& argument);
template <> mpz_class read(const Argument& argument);
template <> Bytes read(const Argument& argument);
template <> SecretBytes read(const Argument& argument);
template <> std::string read(const Argument& argument);
template <> Path read(const Argument& argument);
template <> Source read(const Argument& argument);
template <> Algorithm read(const Argument& argument);
template <> Weak read(const Argument& argument);
template <> CurveForm read(const Argument& argument);
// clang-format on

py::object write_integer(const mpz_class& integer);
py::object write_bytes(ByteView bytes);
py::object write_text(std::string_view text);
py::object write_handle(std::any value, const char* class_name);

/// The Python object for a value. A vector becomes a list.
template <class T>
py::object write(const T& value) {
  if constexpr (class_of<T> != nullptr) {
    return write_handle(value, class_of<T>);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return py::cast(value);
  } else if constexpr (std::is_same_v<T, mpz_class>) {
    return write_integer(value);
  } else if constexpr (std::is_convertible_v<T, ByteView>) {
    return write_bytes(value);
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return write_text(value);
  } else if constexpr (is_a<T, std::optional>) {
    return value ? write(*value) : py::none();
  } else {
    py::list list;
    for (const auto& item : value) {
      list.append(write(item));
    }
    return list;
  }
}

py::object tuple_of(std::initializer_list<py::object> items);

/// A tuple of the values. It is how a specialisation of write() gives a struct.
template <class... T>
py::object fields(const T&... values) {
  return tuple_of({write(values)...});
}

/// The bytes of a text, for a file that the library gives as one.
Bytes bytes_of(std::string_view text);

}  // namespace hasse::python
