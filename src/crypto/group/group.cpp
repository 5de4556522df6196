#include "crypto/group/group.hpp"

#include <algorithm>

#include "crypto/field/public_words.hpp"
#include "crypto/group/base_table.hpp"
#include "crypto/group/edwards/edwards_model.hpp"
#include "crypto/group/hashing/hash_suite.hpp"
#include "crypto/group/weierstrass/weierstrass_model.hpp"

namespace hasse::group {

using field::Element;
using field::Words;

namespace {

EdwardsShape shape_of(const field::Field& F, const EdwardsParameters& edwards,
                      const MontgomeryParameters& montgomery) {
  const Element c =
      F.mul(F.mul(F.reduce(montgomery.v), F.reduce(edwards.x)), F.invert(F.reduce(montgomery.u)));
  return {F.reduce(edwards.a), F.reduce(edwards.d), F.reduce(montgomery.A), F.reduce(montgomery.B), c};
}

}  // namespace

Group::Group(CurveParameters parameters, std::string_view name, Forms forms, const Kernels& kernels)
    : parameters_(std::move(parameters)),
      name_(name),
      forms_(std::move(forms)),
      F(Words::from_big_endian(parameters_.p)),
      scalars_(Words::from_big_endian(parameters_.n)),
      cofactor_(Words::from_big_endian(parameters_.cofactor)),
      generator_{Words::from_big_endian(parameters_.gx), Words::from_big_endian(parameters_.gy)},
      weierstrass_model_(std::make_unique<WeierstrassModel>(
          F, scalars_.modulus(), F.reduce(parameters_.a), F.reduce(parameters_.b),
          field::to_integer(cofactor_) % field::to_integer(scalars_.p()) != 0 ? generator_
                                                                              : Point::at_infinity(),
          kernels.weierstrass != nullptr ? *kernels.weierstrass : choose_weierstrass_kernel(F.modulus()))) {
  if (forms_.edwards && forms_.montgomery) {
    edwards_model_ = std::make_unique<EdwardsModel>(
        F, scalars_.modulus(), shape_of(F, *forms_.edwards, *forms_.montgomery),
        kernels.edwards != nullptr ? *kernels.edwards : choose_edwards_kernel(F.modulus()));
  }
}

Group::~Group() = default;

const Model& Group::model() const {
  return edwards_model_ ? static_cast<const Model&>(*edwards_model_) : *weierstrass_model_;
}

Projective Group::to_model(const Point& p) const { return model().from_weierstrass(to_projective(F, p)); }

Point Group::to_affine(const Projective& p) const { return to_point(F, model().to_weierstrass(p)); }

const BaseTable& Group::base_table() const {
  return table_.get([&] { return BaseTable(model(), to_model(generator_)); });
}

const HashSuite& Group::hash_suite() const {
  return hash_suite_.get([&] { return HashSuite(*this); });
}

Scalar Group::random_scalar(RandomSource& random) const {
  return ct::on_wiped_stack(Model::small_stack,
                            [&] { return Scalar(scalars_.value(scalars_.random(random))); });
}

Element Group::y_squared(const Element& x) const {
  return F.add(F.mul(F.add(F.square(x), weierstrass_model_->a()), x), weierstrass_model_->b());
}

field::Field::Root Group::sqrt(const Element& x) const {
  return F.sqrt(x, unity_.get([&] { return F.root_of_unity(); }));
}

bool Group::contains_all(std::span<const Point> points) const {
  return ct::on_wiped_stack(weierstrass_model_->stack(), [&] {
    return ct::declassify(weierstrass_model_->have_order_n(points),
                          "only a point outside the group is told apart");
  });
}

Point Group::negate(const Point& p) const {
  return ct::on_wiped_stack(Model::small_stack, [&] {
    return Point{p.x, select(p.infinity, p.y, F.p() - p.y), p.infinity};  // No point has y = 0.
  });
}

Point Group::add(const Point& p, const Point& q) const {
  return ct::on_wiped_stack(Model::small_stack, [&] {
    return to_point(F, weierstrass_model_->add(to_projective(F, p), to_projective(F, q)));
  });
}

Point Group::multiply(const Words& k, const Point& p) const {
  return ct::on_wiped_stack(model().stack(),
                            [&] { return to_affine(model().product(k, to_model(p), Model::Scale::affine)); });
}

Point Group::multiply_base(const Words& k) const {
  const BaseTable& table = base_table();
  return ct::on_wiped_stack(table.stack(), [&] { return to_affine(table.multiply(k)); });
}

void Group::multiply_batch(std::span<const Scalar> k, std::span<const Point> p, std::span<Point> out) const {
  ct::on_wiped_stack(model().stack(), [&] {
    constexpr std::size_t chunk = 64;  // Enough to share an inversion, and few enough to stay in cache.
    ct::SecretVector<Projective> buffer(std::min(chunk, k.size()));
    for (std::size_t done = 0; done < k.size(); done += chunk) {
      const std::span products = std::span(buffer).first(std::min(chunk, k.size() - done));
      std::ranges::transform(p.subspan(done, products.size()), products.begin(),
                             [&](const Point& q) { return to_model(q); });
      model().multiply(k.subspan(done, products.size()), products, products, Model::Scale::affine);
      to_affine(products, out.subspan(done));
    }
  });
}

void Group::to_affine(std::span<Projective> points, std::span<Point> out) const {
  for (Projective& p : points) {
    p = model().to_weierstrass(p);
  }
  normalise(F, points);
  std::ranges::transform(points, out.begin(), [&](const Projective& p) { return from_normal(F, p); });
}

}  // namespace hasse::group
