#pragma once

#include "math/algebra/arithmetic.hpp"
#include "math/algebra/flint.hpp"
// These need the headers above first, and some of them lack their own C linkage.
extern "C" {
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
}

namespace hasse::algebra {

struct FqElement : InContext<fq_default_struct, fq_default_ctx_struct> {
  explicit FqElement(const fq_default_ctx_struct* context)
      : InContext(fq_default_init, fq_default_clear, context) {}
};

struct FqPoly : InContext<fq_default_poly_struct, fq_default_ctx_struct> {
  explicit FqPoly(const fq_default_ctx_struct* context)
      : InContext(fq_default_poly_init, fq_default_poly_clear, context) {}
};

/// F_p[z]/(modulus). Its polynomials go to FLINT, and a derived class says what an element is.
class FiniteField : public Arithmetic {
 public:
  explicit FiniteField(const Polynomial& modulus);
  ~FiniteField() override;

  [[nodiscard]] const RingFacts& facts() const override { return facts_; }
  [[nodiscard]] Polynomial product(const Polynomial& f, const Polynomial& g) const override;
  [[nodiscard]] Polynomial common_divisor(const Polynomial& f, const Polynomial& g) const override;
  [[nodiscard]] std::vector<Polynomial::Factor> factors(const Polynomial& f, Wanted wanted) const override;

 protected:
  RingFacts facts_;
  fq_default_ctx_t context_;

 private:
  virtual void set_term(FqPoly& f, slong i, const Element& c) const = 0;
  /// c is 0 before.
  virtual void get_term(Element& c, FqPoly& f, slong i) const = 0;

  void write(FqPoly& out, const Polynomial& f) const;
  Polynomial read(const Ring& ring, FqPoly& f) const;
  Polynomial combine(decltype(fq_default_poly_mul) operation, const Polynomial& f, const Polynomial& g) const;
};

/// finite_field_arithmetic for p = 2.
std::shared_ptr<const Arithmetic> binary_field_arithmetic(const Polynomial& modulus);

}  // namespace hasse::algebra
