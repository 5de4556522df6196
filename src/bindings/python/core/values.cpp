#include "bindings/python/core/values.hpp"

#include <algorithm>
#include <map>

#include "crypto/encoding/text.hpp"

namespace hasse::python {
namespace {

constexpr const char* capsule_name = "hasse handle";

/// Takes a new reference from Python's C interface, where null means an exception.
py::object checked(PyObject* result) {
  if (result == nullptr) {
    throw py::error_already_set();
  }
  return py::reinterpret_steal<py::object>(result);
}

py::handle handle_attribute() {
  static PyObject* const name = PyUnicode_InternFromString("_handle");
  return name;
}

std::any* content_of(PyObject* capsule) {
  return static_cast<std::any*>(PyCapsule_GetPointer(capsule, capsule_name));
}

std::string subject(const Argument& argument) {
  return fmt::format("{}{}", argument.is_item ? "each item of " : "", argument.name);
}

py::object index_of(const Argument& argument) {
  if (PyIndex_Check(argument.value.ptr()) == 0) {
    argument.refuse_type("an integer");
  }
  return checked(PyNumber_Index(argument.value.ptr()));
}

/// The library hands names to the system, which would cut them at a null.
std::string without_null(const Argument& argument, std::string text) {
  if (text.find('\0') != std::string::npos) {
    fail(ErrorCode::invalid_argument, "{} has a null character", subject(argument));
  }
  return text;
}

bool is_path(const Argument& argument) {
  return py::isinstance<py::str>(argument.value) || py::hasattr(argument.value, "__fspath__");
}

}  // namespace

py::handle named(std::string_view name) {
  static std::map<std::string_view, py::handle> known;  // The GIL guards it.
  if (const auto found = known.find(name); found != known.end()) {
    return found->second;
  }
  const std::size_t dot = name.rfind('.');
  const py::module_ module = py::module_::import(std::string(name.substr(0, dot)).c_str());
  return known[name] = py::getattr(module, write_text(name.substr(dot + 1))).release();
}

void Argument::refuse_type(std::string_view expected) const {
  throw py::type_error(
      fmt::format("{} must be {}, not {}", subject(*this), expected, Py_TYPE(value.ptr())->tp_name));
}

mpz_class Argument::integer() const {
  // Python refuses to write a long integer in decimal.
  return mpz_class(checked(PyNumber_ToBase(index_of(*this).ptr(), 16)).cast<std::string>(), 0);
}

std::int64_t Argument::small(std::int64_t least, std::int64_t most) const {
  int overflow = 0;
  const std::int64_t number = PyLong_AsLongLongAndOverflow(index_of(*this).ptr(), &overflow);
  if (overflow != 0 || number < least || number > most) {
    fail(ErrorCode::invalid_argument, "{} is {}", subject(*this),
         overflow > 0 || (overflow == 0 && number > most) ? fmt::format("above {}", most)
                                                          : fmt::format("below {}", least));
  }
  return number;
}

SecretBytes Argument::bytes() const {
  if (PyObject_CheckBuffer(value.ptr()) == 0) {
    refuse_type("bytes");
  }
  const py::object memory = checked(PyMemoryView_FromObject(value.ptr()));
  Py_buffer* view = PyMemoryView_GET_BUFFER(memory.ptr());
  if (view->itemsize != 1) {
    refuse_type("bytes");
  }
  SecretBytes copy(static_cast<std::size_t>(view->len));
  if (!copy.empty() && PyBuffer_ToContiguous(copy.data(), view, view->len, 'C') != 0) {
    throw py::error_already_set();
  }
  return copy;
}

std::string Argument::text() const {
  if (!py::isinstance<py::str>(value)) {
    refuse_type("a str");
  }
  return without_null(*this, checked(PyUnicode_AsUTF8String(value.ptr())).cast<std::string>());
}

std::vector<Argument> Argument::items() const {
  if (py::isinstance<py::str>(value) || !py::isinstance<py::iterable>(value)) {
    refuse_type("a list or another iterable");
  }
  std::vector<Argument> all;
  for (const py::handle item : value) {
    all.push_back({py::reinterpret_borrow<py::object>(item), name, true});
  }
  return all;
}

void Argument::require(std::string_view class_name) const {
  if (!py::isinstance(value, named(class_name))) {
    refuse_type(fmt::format("a {}", class_name));
  }
}

const std::any& Argument::handle(const char* class_name) const {
  require(class_name);
  const std::any* content = content_of(py::getattr(value, handle_attribute()).ptr());
  if (content == nullptr) {
    throw py::error_already_set();
  }
  return *content;
}

std::size_t Argument::choice(std::string_view words) const {
  const std::string word = text();
  const std::vector<std::string_view> all = encoding::split(words, ' ');
  const auto found = std::ranges::find(all, word);
  if (found == all.end()) {
    std::string list;
    for (const std::string_view each : all) {
      list += fmt::format("{}'{}'", list.empty() ? "" : ", ", each);
    }
    fail(ErrorCode::invalid_argument, "{} must be one of {}, not {}", name, list, encoding::quoted(word));
  }
  return static_cast<std::size_t>(found - all.begin());
}

// A text such as "no" is true to Python, and must not admit a weak curve.
template <>
bool read(const Argument& argument) {
  if (!py::isinstance<py::bool_>(argument.value) && PyIndex_Check(argument.value.ptr()) == 0) {
    argument.refuse_type("True or False");
  }
  return py::bool_(argument.value);
}

template <>
mpz_class read(const Argument& argument) {
  return argument.integer();
}

template <>
Bytes read(const Argument& argument) {
  const SecretBytes bytes = argument.bytes();
  return {bytes.begin(), bytes.end()};
}

template <>
SecretBytes read(const Argument& argument) {
  return argument.bytes();
}

template <>
std::string read(const Argument& argument) {
  return argument.text();
}

template <>
Path read(const Argument& argument) {
  if (!is_path(argument)) {
    argument.refuse_type("a str or an os.PathLike");
  }
  const std::string path = without_null(argument, named("os.fsencode")(argument.value).cast<std::string>());
  const bool could_be_name = !py::isinstance<py::str>(argument.value) && path.find('/') == std::string::npos;
  return {path == "-" || could_be_name ? "./" + path : path};
}

template <>
Source read(const Argument& argument) {
  if (is_path(argument)) {
    return {.path = read<Path>(argument)};
  }
  if (PyObject_CheckBuffer(argument.value.ptr()) == 0) {
    argument.refuse_type("the bytes of a file or its path");
  }
  return {.content = argument.bytes()};
}

template <>
Algorithm read(const Argument& argument) {
  if (py::isinstance<py::str>(argument.value)) {
    return {.name = argument.text()};
  }
  if (!py::isinstance(argument.value, named(class_of<Curve>))) {
    argument.refuse_type("a str or a hasse.Curve");
  }
  return {.curve = read<Curve>(argument)};
}

template <>
Weak read(const Argument& argument) {
  return read<bool>(argument) ? Weak::allow : Weak::refuse;
}

template <>
CurveForm read(const Argument& argument) {
  using enum CurveForm;
  return choose(argument, "weierstrass montgomery edwards", {weierstrass, montgomery, edwards});
}

py::object write_integer(const mpz_class& integer) {
  return checked(PyLong_FromString(integer.get_str(16).c_str(), nullptr, 16));
}

py::object write_bytes(ByteView bytes) {
  return py::bytes(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

// A message may quote a path or a damaged file, which need not be UTF-8.
py::object write_text(std::string_view text) {
  return checked(PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "backslashreplace"));
}

py::object write_handle(std::any value, const char* class_name) {
  py::object object =
      checked(PyType_GenericAlloc(reinterpret_cast<PyTypeObject*>(named(class_name).ptr()), 0));
  const py::capsule capsule(
      new std::any(std::move(value)), capsule_name, +[](PyObject* dying) { delete content_of(dying); });
  if (PyObject_GenericSetAttr(object.ptr(), handle_attribute().ptr(), capsule.ptr()) != 0) {
    throw py::error_already_set();
  }
  return object;
}

py::object tuple_of(std::initializer_list<py::object> items) {
  py::tuple tuple(items.size());
  std::size_t place = 0;
  for (const py::object& item : items) {
    tuple[place++] = item;
  }
  return tuple;
}

Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

}  // namespace hasse::python
