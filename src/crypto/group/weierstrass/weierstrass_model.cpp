#include "crypto/group/weierstrass/weierstrass_model.hpp"

#include <algorithm>

namespace hasse::group {
namespace {

LawConstants constants_of(const field::Field& F, const field::Element& a, const field::Element& b) {
  const field::Element b3 = F.add(F.twice(b), b);
  return {F.modulus(), a, b3, ct::declassify(is_zero(a), "the curve is public"), F.small_vartime(b3)};
}

}  // namespace

// A term costs 11 products a bit on the ladder. By Straus's method it costs 5, and its doublings 17.
WeierstrassModel::WeierstrassModel(const field::Field& field, const field::Modulus& order,
                                   const field::Element& a, const field::Element& b, const Point& cyclic,
                                   const WeierstrassKernel& kernel)
    : Model(field, order, constants_of(field, a, b), kernel.sums, kernel.stack,
            {.straus_from = 4, .naf_terms = 1, .affine_buckets = true}),
      b_(b),
      cyclic_(cyclic),
      kernel_(kernel) {}

const Endomorphism* WeierstrassModel::endomorphism() const {
  if (!constants_.a_is_special || ct::declassify(cyclic_.infinity, "the curve is public")) {
    return nullptr;
  }
  const std::optional<Endomorphism>& map = endomorphism_.get([&] {
    std::optional<Endomorphism> found = Endomorphism::find(F, order_);
    if (found) {
      const Scalar lambda = found->lambda();
      const Projective g = to_projective(F, cyclic_);
      Projective image;
      by_ladders({&lambda, 1}, {&g, 1}, {&image, 1}, Scale::affine);
      if (!ct::declassify(equal(F, (*found)(g), image), "the curve is public")) {
        found->conjugate();
      }
    }
    return found;
  });
  return map ? &*map : nullptr;
}

// Halves cost as many products on ladders as the whole does. They gain by filling idle lanes, and without
// lanes by sharing their doublings.
void WeierstrassModel::multiply(std::span<const Scalar> k, std::span<const Projective> p,
                                std::span<Projective> out, Scale scale) const {
  const Endomorphism* map = (has_lanes() ? k.size() == 1 : kernel_.halves_gain) ? endomorphism() : nullptr;
  if (map == nullptr) {
    return by_ladders(k, p, out, scale);
  }
  for (std::size_t i = 0; i < k.size(); ++i) {
    if (has_lanes()) {
      out[i] = by_two_ladders(*map, k[i], p[i]);
    } else {
      sums_.straus(constants_, map->split(k[i]), std::array{p[i], (*map)(p[i])}, map->bits(), &out[i]);
    }
  }
}

Projective WeierstrassModel::by_naf_vartime(std::span<const Scalar> k, std::span<const Projective> p) const {
  // One ladder is cheaper than the doublings alone of a long scalar.
  const bool is_long = 3 * k[0].bit_length_vartime() > 2 * order_.bits;
  const Endomorphism* map = endomorphism();
  if (k.size() == 1 && is_long && (map == nullptr || has_lanes())) {
    return product(k[0], p[0]);
  }
  if (map == nullptr) {
    return Model::by_naf_vartime(k, p);
  }
  std::vector<Scalar> scalars;
  std::vector<Projective> points;
  for (std::size_t i = 0; i < k.size(); ++i) {
    points.push_back(p[i]);
    if (k[i].bit_length_vartime() <= map->bits()) {
      scalars.push_back(k[i]);
    } else {
      points.push_back((*map)(p[i]));
      std::ranges::copy(map->split(k[i]), std::back_inserter(scalars));
    }
  }
  return Model::by_naf_vartime(scalars, points);
}

void WeierstrassModel::append_entry(const Projective& p, ct::SecretVector<std::uint64_t>& table) const {
  const std::size_t words = field::with_size(F.bits(), [](auto size) { return size.words; });
  for (field::Element value : {p.x, p.y}) {
    kernel_.to_table_words(F.modulus(), value.montgomery);
    table.insert(table.end(), value.montgomery.data(), value.montgomery.data() + words);
  }
}

Projective WeierstrassModel::sum_windows(const std::uint64_t* table, const field::Words& v,
                                         std::size_t rows) const {
  Projective sum;
  kernel_.sum_windows(constants_, table, v, rows, &sum);
  return sum;
}

}  // namespace hasse::group
