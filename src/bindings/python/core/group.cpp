// Scalars and points. Their integers come and go as bytes, and so never meet GMP.
#include "bindings/python/core/classes.hpp"

namespace hasse::python {

using ec::FieldElement;
using ec::Point;
using ec::Scalar;

template <>
py::object write(const Point::Coordinates& value) {
  return fields(value.x.to_bytes(), value.y.to_bytes());
}

namespace {

void define_scalars(Module& module) {
  module.define("scalar_from_bytes", "curve data reduce", [](const Curve& curve, ByteView data, bool reduce) {
    return reduce ? Scalar::reduce(curve, data) : Scalar::from_bytes(curve, data);
  });
  module.define("scalar_random", "curve", [](const Curve& curve) { return Scalar::random(curve); });
  module.define("scalar_hash", "curve message dst", [](const Curve& curve, ByteView message, ByteView dst) {
    return Scalar::hash(curve, message, dst);
  });
  module.define("scalar_curve", "k", [](const Scalar& k) { return k.curve(); });
  module.define("scalar_to_bytes", "k", [](const Scalar& k) { return k.to_bytes(); });
  module.define("scalar_negate", "k", [](const Scalar& k) { return -k; });
  module.define("scalar_inverse", "k", [](const Scalar& k) { return k.inverse(); });
  module.define("scalar_add", "k m", [](const Scalar& k, const Scalar& m) { return k + m; });
  module.define("scalar_multiply", "k m", [](const Scalar& k, const Scalar& m) { return k * m; });
  module.define("scalar_equals", "k m",
                [](const Scalar& k, const Scalar& m) { return k.curve() == m.curve() && k == m; });
}

void define_points(Module& module) {
  module.define("point_identity", "curve", Point::identity);
  module.define("point_generator", "curve", Point::generator);
  module.define("point_from_sec1", "curve data", Point::from_sec1);
  module.define("point_from_rfc8032", "curve data", Point::from_rfc8032);
  module.define("point_from_coordinates", "curve x y", [](const Curve& curve, ByteView x, ByteView y) {
    return Point::from_coordinates(FieldElement::from_bytes(curve, x), FieldElement::from_bytes(curve, y));
  });
  module.define("point_hash", "curve message dst", Point::hash, Gil::released);
  module.define("point_curve", "point", [](const Point& p) { return p.curve(); });
  module.define("point_to_sec1", "point compressed",
                [](const Point& p, PointForm form) { return p.to_sec1(form); });
  module.define("point_to_rfc8032", "point", [](const Point& p) { return p.to_rfc8032(); });
  module.define("point_coordinates", "point form",
                [](const Point& p, CurveForm form) { return p.coordinates(form); });
  module.define("point_negate", "point", [](const Point& p) { return -p; });
  module.define("point_add", "point other", [](const Point& p, const Point& q) { return p + q; });
  module.define(
      "point_multiply", "point k", [](const Point& p, const Scalar& k) { return p * k; }, Gil::released);
  module.define("point_equals", "point other",
                [](const Point& p, const Point& q) { return p.curve() == q.curve() && p == q; });
  module.define(
      "sum_of_products", "scalars points vartime",
      [](const std::vector<Scalar>& scalars, const std::vector<Point>& points, bool vartime) {
        return (vartime ? ec::sum_of_products_vartime : ec::sum_of_products)(scalars, points);
      },
      Gil::released);
}

}  // namespace

void define_group(Module& module) {
  define_scalars(module);
  define_points(module);
}

}  // namespace hasse::python
