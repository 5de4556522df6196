// F_2[z]/(modulus). An element is an mpz_class, whose bits are its coefficients.

#include "math/algebra/binary_field.hpp"

#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/modulus.hpp"
#include "math/algebra/finite_field.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::algebra {
namespace {

static_assert(sizeof(mpz_class) <= sizeof(Element) - sizeof(Ring));
mpz_class& at(void* a) { return *static_cast<mpz_class*>(a); }
const mpz_class& at(const void* a) { return *static_cast<const mpz_class*>(a); }

Element element(const Ring& field, mpz_class bits) {
  Element result(field);
  at(result.impl()) = std::move(bits);
  return result;
}

template <class Number>
std::vector<Number> digits(const mpz_class& bits) {
  std::vector<Number> result(encoding::bit_length(bits));
  for (std::size_t i = 0; i < result.size(); ++i) {
    result[i] = mpz_tstbit(bits.get_mpz_t(), i);
  }
  return result;
}

class BinaryField final : public FiniteField {
 public:
  explicit BinaryField(const Polynomial& modulus) : FiniteField(modulus), modulus_(to_bits(modulus)) {}

  void init(void* r) const override { new (r) mpz_class; }
  void clear(void* r) const override { std::destroy_at(&at(r)); }
  void copy(void* r, const void* a) const override { at(r) = at(a); }
  void set_small(void* r, long integer) const override { at(r) = integer & 1; }
  void set_integer(void* r, const mpz_class& integer) const override { at(r) = integer & 1; }
  void set_coefficients(void* r, const std::vector<mpq_class>& coefficients) const override {
    at(r) = 0;
    for (std::size_t i = coefficients.size(); i-- > 0;) {
      if (mpz_odd_p(coefficients[i].get_num_mpz_t())) {
        mpz_setbit(at(r).get_mpz_t(), i);
      }
    }
  }
  [[nodiscard]] std::vector<mpq_class> coefficients(const void* a) const override {
    return digits<mpq_class>(at(a));
  }
  [[nodiscard]] std::uint64_t hash(const void* a) const override {
    std::uint64_t state = 0;
    for (mp_size_t i = 0; i < static_cast<mp_size_t>(mpz_size(at(a).get_mpz_t())); ++i) {
      state = mix(state + 1 + mpz_getlimbn(at(a).get_mpz_t(), i));
    }
    return state;
  }

  [[nodiscard]] bool is_zero(const void* a) const override { return at(a) == 0; }
  [[nodiscard]] bool equal(const void* a, const void* b) const override { return at(a) == at(b); }
  void add(void* r, const void* a, const void* b) const override { at(r) = at(a) ^ at(b); }
  void subtract(void* r, const void* a, const void* b) const override { add(r, a, b); }
  void multiply(void* r, const void* a, const void* b) const override {
    modulus_.multiply(at(r), at(a), at(b));
  }
  void scale(void* r, const void* a, long factor) const override { at(r) = at(a) * (factor & 1); }
  void invert(void* r, const void* a) const override { at(r) = modulus_.inverse(at(a)); }

  [[nodiscard]] std::optional<Element> square_root(const Element& a) const override {
    return element(a.ring(), modulus_.square_root(at(a.impl())));
  }

  /// Every point of a curve comes from a quadratic, x^2 + hx + c. With x = hw it is w^2 + w = c/h^2.
  [[nodiscard]] std::vector<Polynomial::Factor> factors(const Polynomial& f, Wanted wanted) const override {
    if (f.degree() != 2) {
      return FiniteField::factors(f, wanted);
    }
    const Polynomial x = Polynomial::monomial(f.ring());
    const Element h = f[1];
    if (h.is_zero()) {
      return {{x + square_root(f[0]).value(), 2}};
    }
    const Element c = f[0] / (h * h);
    const std::optional<mpz_class> w = modulus_.artin_schreier_root(at(c.impl()));
    if (!w) {
      return {{f, 1}};
    }
    const Polynomial factor = x + h * element(f.ring(), *w);
    return {{factor, 1}, {factor + h, 1}};
  }

 private:
  void set_term(FqPoly& f, slong i, const Element& c) const override {
    const mpz_class& bits = at(c.impl());
    FqElement term(context_);
    for (std::size_t k = encoding::bit_length(bits); k-- > 0;) {
      nmod_poly_set_coeff_ui(term->fq_nmod, static_cast<slong>(k),
                             static_cast<ulong>(mpz_tstbit(bits.get_mpz_t(), k)));
    }
    fq_default_poly_set_coeff(f, i, term, context_);
  }
  void get_term(Element& c, FqPoly& f, slong i) const override {
    FqElement term(context_);
    fq_default_poly_get_coeff(term, f, i, context_);
    for (slong k = term->fq_nmod->length; k-- > 0;) {
      if (term->fq_nmod->coeffs[k] != 0) {
        mpz_setbit(at(c.impl()).get_mpz_t(), static_cast<mp_bitcnt_t>(k));
      }
    }
  }

  binary::Modulus modulus_;
};

}  // namespace

mpz_class to_bits(const Polynomial& f) {
  mpz_class bits;
  for (std::size_t i = f.coefficients().size(); i-- > 0;) {
    if (!f.coefficients()[i].is_zero()) {
      mpz_setbit(bits.get_mpz_t(), i);
    }
  }
  return bits;
}

Polynomial from_bits(const mpz_class& bits) {
  return Polynomial::from_integers(Ring::prime_field(2), digits<mpz_class>(bits));
}

std::shared_ptr<const Arithmetic> binary_field_arithmetic(const Polynomial& modulus) {
  return std::make_shared<const BinaryField>(modulus);
}

}  // namespace hasse::algebra
