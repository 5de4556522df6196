// Scalars and points in the C interface.
#include "bindings/c/boundary.hpp"

using namespace hasse;
using namespace hasse::c;
using ec::Point;
using ec::Scalar;

namespace {

template <class Handle>
auto values_of(const Handle* const* handles, std::size_t count) {
  std::vector<decltype(Handle::value)> values;
  values.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    values.push_back(present(present(handles)[i])->value);
  }
  return values;
}

PointForm form_of(unsigned flags) {
  check_flags(flags, HASSE_COMPRESSED);
  return flags != 0 ? PointForm::compressed : PointForm::uncompressed;
}

}  // namespace

hasse_status hasse_scalar_from_bytes(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                     hasse_scalar** out) {
  return run([&] { return std::tuple(Scalar::from_bytes(present(curve)->value, view(bytes, size))); }, out);
}

hasse_status hasse_scalar_reduce(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                 hasse_scalar** out) {
  return run([&] { return std::tuple(Scalar::reduce(present(curve)->value, view(bytes, size))); }, out);
}

hasse_status hasse_scalar_random(const hasse_curve* curve, hasse_scalar** out) {
  return run([&] { return std::tuple(Scalar::random(present(curve)->value)); }, out);
}

hasse_status hasse_scalar_hash(const hasse_curve* curve, const uint8_t* message, size_t size,
                               const uint8_t* dst, size_t dst_size, hasse_scalar** out) {
  return run(
      [&] {
        return std::tuple(Scalar::hash(present(curve)->value, view(message, size), view(dst, dst_size)));
      },
      out);
}

hasse_status hasse_scalar_to_bytes(const hasse_scalar* k, hasse_bytes** out) {
  return run([&] { return std::tuple(present(k)->value.to_bytes()); }, out);
}

hasse_status hasse_scalar_add(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out) {
  return run([&] { return std::tuple(present(a)->value + present(b)->value); }, out);
}

hasse_status hasse_scalar_subtract(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out) {
  return run([&] { return std::tuple(present(a)->value - present(b)->value); }, out);
}

hasse_status hasse_scalar_multiply(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out) {
  return run([&] { return std::tuple(present(a)->value * present(b)->value); }, out);
}

hasse_status hasse_scalar_negate(const hasse_scalar* k, hasse_scalar** out) {
  return run([&] { return std::tuple(-present(k)->value); }, out);
}

hasse_status hasse_scalar_invert(const hasse_scalar* k, hasse_scalar** out) {
  return run([&] { return std::tuple(present(k)->value.inverse()); }, out);
}

hasse_status hasse_scalar_equal(const hasse_scalar* a, const hasse_scalar* b, int* out) {
  return compare(a, b, out);
}

hasse_status hasse_point_identity(const hasse_curve* curve, hasse_point** out) {
  return run([&] { return std::tuple(Point::identity(present(curve)->value)); }, out);
}

hasse_status hasse_point_generator(const hasse_curve* curve, hasse_point** out) {
  return run([&] { return std::tuple(Point::generator(present(curve)->value)); }, out);
}

hasse_status hasse_point_hash(const hasse_curve* curve, const uint8_t* message, size_t size,
                              const uint8_t* dst, size_t dst_size, hasse_point** out) {
  return run(
      [&] {
        return std::tuple(Point::hash(present(curve)->value, view(message, size), view(dst, dst_size)));
      },
      out);
}

hasse_status hasse_point_from_sec1(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                   hasse_point** out) {
  return run([&] { return std::tuple(Point::from_sec1(present(curve)->value, view(bytes, size))); }, out);
}

hasse_status hasse_point_to_sec1(const hasse_point* p, unsigned flags, hasse_bytes** out) {
  return run([&] { return std::tuple(present(p)->value.to_sec1(form_of(flags))); }, out);
}

hasse_status hasse_point_from_rfc8032(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                      hasse_point** out) {
  return run([&] { return std::tuple(Point::from_rfc8032(present(curve)->value, view(bytes, size))); }, out);
}

hasse_status hasse_point_to_rfc8032(const hasse_point* p, hasse_bytes** out) {
  return run([&] { return std::tuple(present(p)->value.to_rfc8032()); }, out);
}

hasse_status hasse_point_coordinates(const hasse_point* p, hasse_bytes** out_x, hasse_bytes** out_y) {
  return run(
      [&] {
        const Point::Coordinates affine = present(p)->value.coordinates();
        return std::tuple(affine.x.to_bytes(), affine.y.to_bytes());
      },
      out_x, out_y);
}

hasse_status hasse_point_add(const hasse_point* p, const hasse_point* q, hasse_point** out) {
  return run([&] { return std::tuple(present(p)->value + present(q)->value); }, out);
}

hasse_status hasse_point_subtract(const hasse_point* p, const hasse_point* q, hasse_point** out) {
  return run([&] { return std::tuple(present(p)->value - present(q)->value); }, out);
}

hasse_status hasse_point_multiply(const hasse_scalar* k, const hasse_point* p, hasse_point** out) {
  return run([&] { return std::tuple(present(k)->value * present(p)->value); }, out);
}

hasse_status hasse_point_negate(const hasse_point* p, hasse_point** out) {
  return run([&] { return std::tuple(-present(p)->value); }, out);
}

hasse_status hasse_point_equal(const hasse_point* p, const hasse_point* q, int* out) {
  return compare(p, q, out);
}

hasse_status hasse_point_sum_of_products(const hasse_scalar* const* scalars, const hasse_point* const* points,
                                         size_t count, hasse_point** out) {
  return run(
      [&] { return std::tuple(ec::sum_of_products(values_of(scalars, count), values_of(points, count))); },
      out);
}

hasse_status hasse_point_sum_of_products_vartime(const hasse_scalar* const* scalars,
                                                 const hasse_point* const* points, size_t count,
                                                 hasse_point** out) {
  return run(
      [&] {
        return std::tuple(ec::sum_of_products_vartime(values_of(scalars, count), values_of(points, count)));
      },
      out);
}
