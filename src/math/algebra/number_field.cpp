// Q, whose elements are fmpq, and its extensions Q[z]/(modulus), whose elements are fmpq_poly.

#include "math/algebra/arithmetic.hpp"
#include "math/algebra/flint.hpp"
#include "math/algebra/polynomial_algorithms.hpp"

namespace hasse::algebra {
namespace {

fmpq* number(void* a) { return static_cast<fmpq*>(a); }
const fmpq* number(const void* a) { return static_cast<const fmpq*>(a); }
fmpq_poly_struct* as_poly(void* a) { return static_cast<fmpq_poly_struct*>(a); }
const fmpq_poly_struct* as_poly(const void* a) { return static_cast<const fmpq_poly_struct*>(a); }

FmpqPoly to_flint(const Polynomial& f) {
  FmpqPoly result;
  for (long i = f.degree(); i >= 0; --i) {
    fmpq_poly_set_coeff_fmpq(result, i, number(f[i].impl()));
  }
  return result;
}

Polynomial from_flint(const fmpq_poly_struct* f) {
  std::vector<Element> coefficients(static_cast<std::size_t>(f->length));
  for (slong i = 0; Element & c : coefficients) {
    fmpq_poly_get_coeff_fmpq(number(c.impl()), f, i++);
  }
  return {Ring(), std::move(coefficients)};
}

class Rationals final : public Arithmetic {
 public:
  [[nodiscard]] const RingFacts& facts() const override {
    static const RingFacts facts;  // No member, because it holds a Ring, which needs this object.
    return facts;
  }

  void init(void* r) const override { fmpq_init(number(r)); }
  void clear(void* r) const override { fmpq_clear(number(r)); }
  void copy(void* r, const void* a) const override { fmpq_set(number(r), number(a)); }
  void set_small(void* r, long integer) const override { fmpq_set_si(number(r), integer, 1); }
  void set_integer(void* r, const mpz_class& integer) const override {
    fmpq_set(number(r), to_fmpq(integer));
  }
  void set_coefficients(void* r, const std::vector<mpq_class>& coefficients) const override {
    fmpq_set(number(r), to_fmpq(coefficients.empty() ? mpq_class(0) : coefficients[0]));
  }
  [[nodiscard]] std::vector<mpq_class> coefficients(const void* a) const override {
    return {to_mpq(number(a))};
  }

  [[nodiscard]] bool is_zero(const void* a) const override { return fmpq_is_zero(number(a)) != 0; }
  [[nodiscard]] bool equal(const void* a, const void* b) const override {
    return fmpq_equal(number(a), number(b)) != 0;
  }
  void add(void* r, const void* a, const void* b) const override {
    fmpq_add(number(r), number(a), number(b));
  }
  void subtract(void* r, const void* a, const void* b) const override {
    fmpq_sub(number(r), number(a), number(b));
  }
  void multiply(void* r, const void* a, const void* b) const override {
    fmpq_mul(number(r), number(a), number(b));
  }
  void scale(void* r, const void* a, long factor) const override {
    fmpq_mul_si(number(r), number(a), factor);
  }
  void invert(void* r, const void* a) const override { fmpq_inv(number(r), number(a)); }

  [[nodiscard]] Polynomial product(const Polynomial& f, const Polynomial& g) const override {
    FmpqPoly result;
    fmpq_poly_mul(result, to_flint(f), to_flint(g));
    return from_flint(result);
  }
  [[nodiscard]] Polynomial common_divisor(const Polynomial& f, const Polynomial& g) const override {
    FmpqPoly result;
    fmpq_poly_gcd(result, to_flint(f), to_flint(g));
    return from_flint(result);
  }
  [[nodiscard]] std::vector<Polynomial::Factor> factors(const Polynomial& f,
                                                        Wanted /*wanted*/) const override {
    FmpzPoly integral;
    fmpq_poly_get_numerator(integral, to_flint(f));
    Scoped found(fmpz_poly_factor_init, fmpz_poly_factor_clear);
    fmpz_poly_factor(found, integral);
    std::vector<Polynomial::Factor> result;
    result.reserve(static_cast<std::size_t>(found->num));
    for (slong i = 0; i < found->num; ++i) {
      result.push_back({Polynomial::from_integers(Ring(), to_coefficients(found->p + i)).monic(),
                        static_cast<unsigned>(found->exp[i])});
    }
    return result;
  }
};

/// A shift for which the product of the conjugates of g(x + shift) is squarefree, and that product.
std::pair<Element, Polynomial> squarefree_norm(const Polynomial& g) {
  const Ring& field = g.ring();
  const FmpqPoly modulus = to_flint(field.modulus());
  for (Element shift(field);; shift += field.generator()) {
    std::vector<Element> points;
    std::vector<Element> values;
    for (long i = 0; i <= g.degree() * field.degree(); ++i) {
      points.push_back(Ring()(i));
      fmpq_poly_resultant(number(values.emplace_back().impl()), modulus, as_poly(g(shift + i).impl()));
    }
    const Polynomial norm = interpolate(points, values);
    if (gcd(norm, norm.derivative()).degree() == 0) {
      return {shift, norm};
    }
  }
}

class NumberField final : public Arithmetic {
 public:
  explicit NumberField(const Polynomial& modulus)
      : facts_(extension_facts(modulus)), modulus_(to_flint(modulus)) {}

  [[nodiscard]] const RingFacts& facts() const override { return facts_; }

  void init(void* r) const override { fmpq_poly_init(as_poly(r)); }
  void clear(void* r) const override { fmpq_poly_clear(as_poly(r)); }
  void copy(void* r, const void* a) const override { fmpq_poly_set(as_poly(r), as_poly(a)); }
  void set_small(void* r, long integer) const override { fmpq_poly_set_si(as_poly(r), integer); }
  void set_integer(void* r, const mpz_class& integer) const override {
    fmpq_poly_set_fmpz(as_poly(r), to_fmpz(integer));
  }
  void set_coefficients(void* r, const std::vector<mpq_class>& coefficients) const override {
    fmpq_poly_zero(as_poly(r));
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
      fmpq_poly_set_coeff_fmpq(as_poly(r), static_cast<slong>(i), to_fmpq(coefficients[i]));
    }
  }
  [[nodiscard]] std::vector<mpq_class> coefficients(const void* a) const override {
    std::vector<mpq_class> result;
    Fmpq c;
    for (slong i = 0; i < as_poly(a)->length; ++i) {
      fmpq_poly_get_coeff_fmpq(c, as_poly(a), i);
      result.push_back(to_mpq(c));
    }
    return result;
  }

  [[nodiscard]] bool is_zero(const void* a) const override { return fmpq_poly_is_zero(as_poly(a)) != 0; }
  [[nodiscard]] bool equal(const void* a, const void* b) const override {
    return fmpq_poly_equal(as_poly(a), as_poly(b)) != 0;
  }
  void add(void* r, const void* a, const void* b) const override {
    fmpq_poly_add(as_poly(r), as_poly(a), as_poly(b));
  }
  void subtract(void* r, const void* a, const void* b) const override {
    fmpq_poly_sub(as_poly(r), as_poly(a), as_poly(b));
  }
  void multiply(void* r, const void* a, const void* b) const override {
    fmpq_poly_mul(as_poly(r), as_poly(a), as_poly(b));
    fmpq_poly_rem(as_poly(r), as_poly(r), modulus_);
  }
  void scale(void* r, const void* a, long factor) const override {
    fmpq_poly_scalar_mul_si(as_poly(r), as_poly(a), factor);
  }
  void invert(void* r, const void* a) const override {
    FmpqPoly one;
    FmpqPoly inverse;
    FmpqPoly unused;
    fmpq_poly_xgcd(one, inverse, unused, as_poly(a), modulus_);
    fmpq_poly_set(as_poly(r), inverse);
  }

  /// Trager 1976: once the norm of a squarefree g is squarefree, each of its factors over Q holds one of g.
  [[nodiscard]] std::vector<Polynomial::Factor> factors(const Polynomial& f,
                                                        Wanted /*wanted*/) const override {
    const Ring& field = f.ring();
    const Polynomial x = Polynomial::monomial(field);
    const Polynomial squarefree = f / gcd(f, f.derivative());
    const auto [shift, rational] = squarefree_norm(squarefree);
    std::vector<Polynomial::Factor> result;
    for (const Polynomial::Factor& over_q : rational.factors()) {
      const Polynomial factor = gcd(squarefree, Embedding(Ring(), field)(over_q.polynomial)(x - shift));
      result.push_back({factor, multiplicity(f, factor)});
    }
    return result;
  }

 private:
  RingFacts facts_;
  FmpqPoly modulus_;
};

}  // namespace

Ring adjoin_root(const Polynomial& g) {
  return Ring::extension(g.ring().degree() == 1 ? g : squarefree_norm(g).second);
}

const Arithmetic& rational_arithmetic() {
  static const Rationals rationals;
  return rationals;
}

std::shared_ptr<const Arithmetic> number_field_arithmetic(const Polynomial& modulus) {
  return std::make_shared<const NumberField>(modulus);
}

}  // namespace hasse::algebra
