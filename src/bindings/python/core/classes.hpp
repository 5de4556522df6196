#pragma once

// The Python classes that several files take and give.

#include <hasse/code.hpp>
#include <hasse/key.hpp>

#include "bindings/python/core/module.hpp"

namespace hasse::python {

template <>
inline constexpr const char* class_of<ec::Scalar> = "hasse.Scalar";
template <>
inline constexpr const char* class_of<ec::Point> = "hasse.Point";
template <>
inline constexpr const char* class_of<key::Public> = "hasse.PublicKey";
template <>
inline constexpr const char* class_of<key::Private> = "hasse.PrivateKey";
template <>
inline constexpr const char* class_of<codes::Code> = "hasse.codes.Code";

template <>
inline PointForm read(const Argument& argument) {
  return read<bool>(argument) ? PointForm::compressed : PointForm::uncompressed;
}

}  // namespace hasse::python
