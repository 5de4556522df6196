#pragma once

#include "base/lazy.hpp"
#include "crypto/group/model.hpp"
#include "crypto/group/weierstrass/endomorphism.hpp"
#include "crypto/group/weierstrass/weierstrass_kernel.hpp"

namespace hasse::group {

/// The Model y^2 = x^3 + ax + b, which every curve has. Beyond the group, add() takes any two points of the
/// curve whose difference does not have order 2.
class WeierstrassModel final : public Model {
 public:
  /// `cyclic` is a point of order n when all others are its multiples, and otherwise infinity.
  WeierstrassModel(const field::Field& field, const field::Modulus& order, const field::Element& a,
                   const field::Element& b, const Point& cyclic, const WeierstrassKernel& kernel);

  [[nodiscard]] const field::Element& a() const { return constants_.a; }
  [[nodiscard]] const field::Element& b() const { return b_; }

  [[nodiscard]] Projective from_weierstrass(const Projective& p) const override { return p; }
  [[nodiscard]] Projective to_weierstrass(const Projective& p) const override { return p; }
  [[nodiscard]] Projective identity() const override { return {.y = F.one()}; }
  [[nodiscard]] Projective negate(const Projective& p) const override { return {p.x, F.negate(p.y), p.z}; }

  /// By the co-Z ladder, or by halves when j = 0.
  void multiply(std::span<const Scalar> k, std::span<const Projective> p, std::span<Projective> out,
                Scale scale) const override;
  /// Whether n p = 0 for each p. They are any finite points of the curve.
  [[nodiscard]] ct::Choice have_order_n(std::span<const Point> points) const;

  void append_entry(const Projective& p, ct::SecretVector<std::uint64_t>& table) const override;
  [[nodiscard]] Projective sum_windows(const std::uint64_t* table, const field::Words& v,
                                       std::size_t rows) const override;

 private:
  /// Null for a curve that has none. The first call works it out.
  [[nodiscard]] const Endomorphism* endomorphism() const;
  void by_ladders(std::span<const Scalar> k, std::span<const Projective> p, std::span<Projective> out,
                  Scale scale) const;
  [[nodiscard]] Projective by_two_ladders(const Endomorphism& map, const Scalar& k,
                                          const Projective& p) const;
  [[nodiscard]] Projective by_naf_vartime(std::span<const Scalar> k,
                                          std::span<const Projective> p) const override;

  field::Element b_;
  Point cyclic_;
  base::Lazy<std::optional<Endomorphism>> endomorphism_;
  WeierstrassKernel kernel_;
};

}  // namespace hasse::group
