// The inner loops alone, on small inputs, for every size and reduction. The trace of ifma fails if a function
// of its kernels is run neither here nor by another operation.
#include "protocols/mceliece/kernels.hpp"

#include <array>
#include <memory>

#include "crypto/group/base_table.hpp"
#include "crypto/group/edwards/edwards_model.hpp"
#include "crypto/group/group.hpp"
#include "crypto/group/montgomery/montgomery_line.hpp"
#include "crypto/group/weierstrass/weierstrass_model.hpp"
#include "leak/operation.hpp"

namespace hasse::leak {
namespace {

using field::Field;
using field::Words;
using group::Projective;

// No path depends on whether a point is on its curve, or has the stated order. So the curves are made up, and
// their scalars have 13 bits.
const Words order{{8191}};
constexpr std::size_t terms = 33;

struct Inputs {
  /// The first scalar is 0, random or -1, and the first point all zeros with the 0.
  Inputs(const Field& F, Secrets& secrets) : k(terms), p(terms), out(terms) {
    const Field scalars(order);
    for (std::size_t i = 0; i < terms; ++i) {
      k[i] = scalars.value(scalars.random(secrets));
      p[i] = {F.random(secrets), F.random(secrets), F.random(secrets), F.random(secrets)};
    }
    const ct::Choice zero = ct::is_zero(secrets.variant());
    k[0] = select(ct::equal(secrets.variant(), 1), k[0], select(zero, {}, order - Words{{1}}));
    p[0] = select(zero, {}, p[0]);
  }

  ct::SecretVector<group::Scalar> k;
  ct::SecretVector<Projective> p;
  ct::SecretVector<Projective> out;
};

/// One, two and eight at a time take different lanes.
constexpr std::array<std::size_t, 3> batches{1, 2, 8};

Work on_model(const std::shared_ptr<const group::Model>& model, Secrets& secrets) {
  return [model, in = Inputs(model->coordinates(), secrets)]() mutable {
    ct::on_wiped_stack(model->stack(), [&] {
      for (const std::size_t n : batches) {
        model->multiply(std::span(in.k).first(n), std::span(in.p).first(n), std::span(in.out).first(n),
                        group::Model::Scale::any);
      }
      in.out[0] = model->sum_of_products(in.k, in.p);
      in.out[1] = group::BaseTable(*model, in.p[0]).multiply(in.k[0]);
    });
  };
}

template <std::uint64_t a>
Work weierstrass(const Field& F, Secrets& secrets) {
  return on_model(std::make_shared<group::WeierstrassModel>(F, field::Modulus(order), F.element({{a}}),
                                                            F.one(), group::Point::at_infinity(),
                                                            group::choose_weierstrass_kernel(F.modulus())),
                  secrets);
}

/// There are formulas for a = -1, for a = 1, and for any a whose negative is no square, which 0 stands for.
template <int sign>
Work edwards(const Field& F, Secrets& secrets) {
  const field::Element other = F.mul(F.element({{4}}), F.root_of_unity());
  const field::Element a = sign == 1 ? F.one() : F.negate(sign == -1 ? F.one() : other);
  const group::EdwardsShape shape{a, F.element({{2}}), F.one(), F.one(), F.one()};
  return on_model(std::make_shared<group::EdwardsModel>(F, field::Modulus(order), shape,
                                                        group::choose_edwards_kernel(F.modulus())),
                  secrets);
}

Work montgomery(const Field& F, Secrets& secrets) {
  const Inputs in(F, secrets);
  ct::SecretVector<field::Element> u;
  for (const Projective& point : in.p) {
    u.push_back(point.x);
  }
  return [line = group::MontgomeryLine(F, F.element({{6}})), k = in.k, u]() mutable {
    for (const std::size_t n : batches) {
      line.multiply(std::span(k).first(n), order.bit_length_vartime(), std::span(u).first(n));
    }
  };
}

/// The prime of a named curve. None has more than 521 bits, so the largest size has 2^576 - 789.
Words prime_of(const std::string& name) {
  return name == "576 bits" ? Words{} - Words{{789}} : Curve::named(name).impl().coordinates().p();
}

const std::vector<Operation> on_curves = [] {
  using Prepare = Work (*)(const Field&, Secrets&);
  std::vector<Operation> operations;
  for (const std::string name : {"brainpoolP256r1", "P-256", "secp256k1", "edwards25519", "P-384",
                                 "edwards448", "P-521", "576 bits"}) {
    for (const auto& [what, prepare] : {std::pair<const char*, Prepare>{"Weierstrass", weierstrass<5>},
                                        {"Weierstrass with a = 0", weierstrass<0>},
                                        {"Edwards", edwards<0>},
                                        {"Edwards with a = 1", edwards<1>},
                                        {"Edwards with a = -1", edwards<-1>},
                                        {"Montgomery", montgomery}}) {
      operations.emplace_back(
          std::string("kernel ") + what + ", field of " + name,
          [name, prepare = prepare](Secrets& secrets) { return prepare(Field(prime_of(name)), secrets); },
          true);
    }
  }
  return operations;
}();

/// The toy parameters run all of McEliece's kernels, but only in the smallest field.
Work in_binary_field(mceliece::Field field, Secrets& secrets) {
  constexpr std::size_t t = 8;
  struct Data {
    std::array<mceliece::Polynomial, t> f;
    std::array<mceliece::Line, mceliece::max_m> alpha;
    mceliece::Bits subset;
    std::array<mceliece::Line, mceliece::max_m * t> rows;
    mceliece::Values values;
    mceliece::Polynomial out;
  };
  ct::SecretVector<Data> data(1);
  ct::fill_random(secrets, {reinterpret_cast<std::uint8_t*>(data.data()), offsetof(Data, rows)});
  for (mceliece::Polynomial& f : data[0].f) {
    for (std::size_t i = 0; i < std::size(f.at); ++i) {
      f.at[i] &= i < t && secrets.variant() != 0 ? static_cast<mceliece::Element>(field.q() - 1) : 0;
    }
  }
  return [field, data]() mutable {
    ct::on_wiped_stack(mceliece::kernel_stack_size, [&] {
      const mceliece::Kernels& kernels = mceliece::kernels();
      auto& [f, alpha, subset, rows, values, out] = data[0];
      kernels.parity_check(rows.data(), field, f[0], t, alpha.data());
      kernels.power_corners(out, field, f.data(), t);
      (void)kernels.berlekamp_massey(out, field, f[0], t);
      kernels.inverse_squares(values, field, f[0]);
      kernels.power_sums(out, field, values, subset);
      kernels.roots(subset, field, f[0]);
    });
  };
}

const Operation in_gf4096("kernel McEliece, field of 4096",
                          [](Secrets& secrets) { return in_binary_field(mceliece::gf4096, secrets); });
const Operation in_gf8192("kernel McEliece, field of 8192",
                          [](Secrets& secrets) { return in_binary_field(mceliece::gf8192, secrets); });

}  // namespace
}  // namespace hasse::leak
