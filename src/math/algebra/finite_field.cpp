#include "math/algebra/finite_field.hpp"

#include "math/algebra/integers.hpp"

namespace hasse::algebra {
namespace {

static_assert(sizeof(fq_default_struct) <= sizeof(Element) - sizeof(Ring));
fq_default_struct* as_fq(void* a) { return static_cast<fq_default_struct*>(a); }
const fq_default_struct* as_fq(const void* a) { return static_cast<const fq_default_struct*>(a); }

/// A field of odd characteristic. An element is an fq_nmod when p fits a word, and otherwise an fq.
class OddField final : public FiniteField {
 public:
  using FiniteField::FiniteField;

  void init(void* r) const override { fq_default_init(as_fq(r), context_); }
  void clear(void* r) const override { fq_default_clear(as_fq(r), context_); }
  void copy(void* r, const void* a) const override { fq_default_set(as_fq(r), as_fq(a), context_); }
  void set_small(void* r, long integer) const override { set_integer(r, integer); }
  void set_integer(void* r, const mpz_class& integer) const override {
    fq_default_set_fmpz(as_fq(r), to_fmpz(mod(integer, facts_.characteristic)), context_);
  }
  void set_coefficients(void* r, const std::vector<mpq_class>& coefficients) const override {
    std::vector<mpz_class> residues;
    residues.reserve(coefficients.size());
    for (const mpq_class& c : coefficients) {
      residues.push_back(mod(c.get_num(), facts_.characteristic));
    }
    fq_default_set_fmpz_poly(as_fq(r), to_fmpz_poly(residues), context_);
  }
  [[nodiscard]] std::vector<mpq_class> coefficients(const void* a) const override {
    FmpzPoly f;
    fq_default_get_fmpz_poly(f, as_fq(a), context_);
    std::vector<mpq_class> result;
    for (const mpz_class& c : to_coefficients(f)) {
      result.emplace_back(mod(c, facts_.characteristic));
    }
    return result;
  }
  [[nodiscard]] std::uint64_t hash(const void* a) const override {
    if (!facts_.characteristic.fits_ulong_p()) {
      return Arithmetic::hash(a);
    }
    std::uint64_t state = 0;
    for (slong i = 0; i < as_fq(a)->fq_nmod->length; ++i) {
      state = mix(state + 1 + as_fq(a)->fq_nmod->coeffs[i]);
    }
    return state;
  }

  [[nodiscard]] bool is_zero(const void* a) const override {
    return fq_default_is_zero(as_fq(a), context_) != 0;
  }
  [[nodiscard]] bool equal(const void* a, const void* b) const override {
    return fq_default_equal(as_fq(a), as_fq(b), context_) != 0;
  }
  void add(void* r, const void* a, const void* b) const override {
    fq_default_add(as_fq(r), as_fq(a), as_fq(b), context_);
  }
  void subtract(void* r, const void* a, const void* b) const override {
    fq_default_sub(as_fq(r), as_fq(a), as_fq(b), context_);
  }
  void multiply(void* r, const void* a, const void* b) const override {
    fq_default_mul(as_fq(r), as_fq(a), as_fq(b), context_);
  }
  void scale(void* r, const void* a, long factor) const override {
    Fmpz c;
    fmpz_set_si(c, factor);
    fq_default_mul_fmpz(as_fq(r), as_fq(a), c, context_);
  }
  void invert(void* r, const void* a) const override { fq_default_inv(as_fq(r), as_fq(a), context_); }

  [[nodiscard]] std::optional<Element> square_root(const Element& a) const override {
    if (!is_square(a)) {
      return std::nullopt;
    }
    if (a.ring().degree() == 2) {
      // A root r of norm n has the trace t with t^2 = Tr(a) + 2n, and then r = (a + n) / t.
      Fmpz norm;
      Fmpz trace;
      fq_default_norm(norm, as_fq(a.impl()), context_);
      fq_default_trace(trace, as_fq(a.impl()), context_);
      const mpz_class root = sqrt_mod(to_mpz(norm), facts_.characteristic).value();
      for (const mpz_class& n : {root, mpz_class(-root)}) {
        if (const auto t = sqrt_mod(to_mpz(trace) + 2 * n, facts_.characteristic); t && *t != 0) {
          return (a + a.ring()(n)) / a.ring()(*t);
        }
      }
    }
    return Arithmetic::square_root(a);
  }
  /// An element is a square exactly when its norm is one in F_p.
  [[nodiscard]] bool is_square(const Element& a) const override {
    Fmpz norm;
    fq_default_norm(norm, as_fq(a.impl()), context_);
    return kronecker(to_mpz(norm), facts_.characteristic) == 1;
  }

 private:
  void set_term(FqPoly& f, slong i, const Element& c) const override {
    fq_default_poly_set_coeff(f, i, as_fq(c.impl()), context_);
  }
  void get_term(Element& c, FqPoly& f, slong i) const override {
    fq_default_poly_get_coeff(as_fq(c.impl()), f, i, context_);
  }
};

}  // namespace

FiniteField::FiniteField(const Polynomial& modulus) : facts_(extension_facts(modulus)) {
  FmpzModContext base(facts_.characteristic);
  FmpzModPoly f(base);
  for (long i = 0; i <= modulus.degree(); ++i) {
    fmpz_mod_poly_set_coeff_fmpz(f, i, to_fmpz(facts_.modulus[static_cast<std::size_t>(i)].get_num()), base);
  }
  fq_default_ctx_init_modulus_type(context_, f, base, "z",
                                   facts_.characteristic.fits_ulong_p() ? FQ_DEFAULT_FQ_NMOD : FQ_DEFAULT_FQ);
}

FiniteField::~FiniteField() { fq_default_ctx_clear(context_); }

Polynomial FiniteField::product(const Polynomial& f, const Polynomial& g) const {
  return combine(fq_default_poly_mul, f, g);
}

Polynomial FiniteField::common_divisor(const Polynomial& f, const Polynomial& g) const {
  return combine(fq_default_poly_gcd, f, g);
}

std::vector<Polynomial::Factor> FiniteField::factors(const Polynomial& f, Wanted wanted) const {
  FqPoly a(context_);
  write(a, f);
  InContext found(fq_default_poly_factor_init, fq_default_poly_factor_clear, &context_[0]);
  if (wanted == Wanted::linear) {
    fq_default_poly_roots(found, a, 1, context_);
  } else {
    FqElement leading(context_);
    fq_default_poly_factor(found, leading, a, context_);
  }
  std::vector<Polynomial::Factor> result;
  for (slong i = 0; i < fq_default_poly_factor_length(found, context_); ++i) {
    fq_default_poly_factor_get_poly(a, found, i, context_);
    result.push_back(
        {read(f.ring(), a), static_cast<unsigned>(fq_default_poly_factor_exp(found, i, context_))});
  }
  return result;
}

void FiniteField::write(FqPoly& out, const Polynomial& f) const {
  for (long i = f.degree(); i >= 0; --i) {
    set_term(out, i, f.coefficients()[static_cast<std::size_t>(i)]);
  }
}

Polynomial FiniteField::read(const Ring& ring, FqPoly& f) const {
  std::vector<Element> coefficients(static_cast<std::size_t>(fq_default_poly_length(f, context_)),
                                    Element(ring));
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    get_term(coefficients[i], f, static_cast<slong>(i));
  }
  return {ring, std::move(coefficients)};
}

Polynomial FiniteField::combine(decltype(fq_default_poly_mul) operation, const Polynomial& f,
                                const Polynomial& g) const {
  FqPoly a(context_);
  FqPoly b(context_);
  FqPoly result(context_);
  write(a, f);
  write(b, g);
  operation(result, a, b, context_);
  return read(f.ring(), result);
}

std::shared_ptr<const Arithmetic> finite_field_arithmetic(const Polynomial& modulus) {
  return modulus.ring().size() == 2 ? binary_field_arithmetic(modulus)
                                    : std::make_shared<const OddField>(modulus);
}

}  // namespace hasse::algebra
