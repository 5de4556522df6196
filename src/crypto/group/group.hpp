#pragma once

#include <hasse/curve.hpp>

#include <memory>
#include <span>

#include "base/lazy.hpp"
#include "crypto/field/field.hpp"
#include "crypto/group/point.hpp"
#include "crypto/group/projective.hpp"

namespace hasse::group {

class BaseTable;
class EdwardsModel;
class HashSuite;
class Model;
class WeierstrassModel;
struct EdwardsKernel;
struct WeierstrassKernel;

/// Inner loops in place of those of the back end. Only tests give any.
struct Kernels {
  const WeierstrassKernel* weierstrass = nullptr;
  const EdwardsKernel* edwards = nullptr;
};

/// The other forms of a curve, which agree with its parameters. It has both of them or neither.
struct Forms {
  CurveForm given = CurveForm::weierstrass;
  std::optional<MontgomeryParameters> montgomery;
  std::optional<EdwardsParameters> edwards;
  bool operator==(const Forms&) const = default;
};

/// The subgroup of prime order n of a validated curve. Points given to it must lie in that subgroup, as
/// those from decode(), point() and its own operations do. All but _vartime calls are constant time in
/// both points and scalars, handle zero and infinity, and wipe the stack that they used.
class Group {
 public:
  /// Takes on trust what check_parameters() checks, and the base point.
  explicit Group(CurveParameters parameters, std::string_view name = "", Forms forms = {},
                 const Kernels& kernels = {});
  ~Group();

  [[nodiscard]] const CurveParameters& parameters() const { return parameters_; }
  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] const Forms& forms() const { return forms_; }
  [[nodiscard]] const std::optional<MontgomeryParameters>& montgomery() const { return forms_.montgomery; }
  [[nodiscard]] const std::optional<EdwardsParameters>& edwards() const { return forms_.edwards; }
  /// F_p.
  [[nodiscard]] const field::Field& coordinates() const { return F; }
  /// Z/nZ.
  [[nodiscard]] const field::Field& scalars() const { return scalars_; }
  [[nodiscard]] const field::Words& cofactor() const { return cofactor_; }
  [[nodiscard]] const Point& generator() const { return generator_; }

  /// From 1 to n - 1, by Field::random.
  [[nodiscard]] Scalar random_scalar(RandomSource& random) const;

  /// The point with these big-endian coordinates, of any length, after full validation.
  [[nodiscard]] Point point(ByteView x, ByteView y) const;
  /// A SEC 1 point, compressed or not, after full validation. The single byte 00 is infinity.
  [[nodiscard]] Point decode(ByteView sec1) const;
  /// decode() of each, with their tests of the subgroup sharing the lanes.
  [[nodiscard]] ct::SecretVector<Point> decode_all(std::span<const ByteView> sec1) const;
  /// Whether the point is infinity is public.
  [[nodiscard]] Bytes encode(const Point& p, bool compressed = false) const;
  /// x^3 + ax + b.
  [[nodiscard]] field::Element y_squared(const field::Element& x) const;

  /// Field::sqrt in F_p, with its constant kept. The caller wipes the stack.
  [[nodiscard]] field::Field::Root sqrt(const field::Element& x) const;

  /// Whether n p = 0, for any finite point of the curve. The answer is revealed.
  [[nodiscard]] bool contains(const Point& p) const { return contains_all({&p, 1}); }

  [[nodiscard]] Point negate(const Point& p) const;
  [[nodiscard]] Point add(const Point& p, const Point& q) const;
  [[nodiscard]] Point multiply(const field::Words& k, const Point& p) const;
  /// k G, from a table that the first call builds.
  [[nodiscard]] Point multiply_base(const field::Words& k) const;
  /// out[i] = k[i] p[i].
  void multiply_batch(std::span<const Scalar> k, std::span<const Point> p, std::span<Point> out) const;

  // The arithmetic above is affine, and each result costs an inversion. That below is on the points of
  // model(), and its caller wipes the stack.

  /// The fastest model that the curve has: Edwards, or else Weierstrass.
  [[nodiscard]] const Model& model() const;
  [[nodiscard]] const WeierstrassModel& weierstrass_model() const { return *weierstrass_model_; }
  /// Null for a curve that carries no Edwards form.
  [[nodiscard]] const EdwardsModel* edwards_model() const { return edwards_model_.get(); }
  [[nodiscard]] Projective to_model(const Point& p) const;
  [[nodiscard]] Point to_affine(const Projective& p) const;
  /// The affine form of each point, for one inversion in all. The points are spoiled.
  void to_affine(std::span<Projective> points, std::span<Point> out) const;
  /// The multiples of G, which the first call builds.
  [[nodiscard]] const BaseTable& base_table() const;
  /// How messages are hashed to this group, which the first call works out.
  [[nodiscard]] const HashSuite& hash_suite() const;

 private:
  [[nodiscard]] field::Words coordinate(ByteView bytes, char name) const;
  /// point() and decode() without the test of the subgroup.
  [[nodiscard]] Point on_curve(ByteView x, ByteView y) const;
  [[nodiscard]] Point on_curve(ByteView sec1) const;
  /// A point of the curve, unless it is outside the subgroup.
  [[nodiscard]] Point in_subgroup(const Point& p) const;
  /// Throws unless these finite points of the curve all lie in the subgroup.
  void require_subgroup(std::span<const Point> points) const;
  [[nodiscard]] bool contains_all(std::span<const Point> points) const;

  CurveParameters parameters_;
  std::string_view name_;
  Forms forms_;
  field::Field F;
  field::Field scalars_;
  field::Words cofactor_;
  Point generator_;
  std::unique_ptr<const WeierstrassModel> weierstrass_model_;
  std::unique_ptr<const EdwardsModel> edwards_model_;
  base::Lazy<field::Element> unity_;
  base::Lazy<BaseTable> table_;
  base::Lazy<HashSuite> hash_suite_;
};

}  // namespace hasse::group
