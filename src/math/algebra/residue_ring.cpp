// Z/nZ and F_p. An element is an fmpz from 0 to n - 1.

#include "crypto/group/binary/modulus.hpp"
#include "math/algebra/arithmetic.hpp"
#include "math/algebra/binary_field.hpp"
#include "math/algebra/flint.hpp"
#include "math/algebra/integers.hpp"

namespace hasse::algebra {
namespace {

fmpz* as_fmpz(void* a) { return static_cast<fmpz*>(a); }
const fmpz* as_fmpz(const void* a) { return static_cast<const fmpz*>(a); }

class Residues final : public Arithmetic {
 public:
  Residues(const mpz_class& n, bool is_prime) : facts_{n, n, is_prime}, context_(n), n_(to_fmpz(n)) {}

  [[nodiscard]] const RingFacts& facts() const override { return facts_; }

  void init(void* r) const override { fmpz_init(as_fmpz(r)); }
  void clear(void* r) const override { fmpz_clear(as_fmpz(r)); }
  void copy(void* r, const void* a) const override { fmpz_set(as_fmpz(r), as_fmpz(a)); }
  void set_small(void* r, long integer) const override {
    fmpz_set_si(as_fmpz(r), integer);
    fmpz_mod(as_fmpz(r), as_fmpz(r), n_);
  }
  void set_integer(void* r, const mpz_class& integer) const override {
    fmpz_mod(as_fmpz(r), to_fmpz(integer), n_);
  }
  void set_coefficients(void* r, const std::vector<mpq_class>& coefficients) const override {
    set_integer(r, coefficients.empty() ? mpz_class(0) : coefficients[0].get_num());
  }
  [[nodiscard]] std::vector<mpq_class> coefficients(const void* a) const override {
    return {to_mpz(as_fmpz(a))};
  }
  [[nodiscard]] std::uint64_t hash(const void* a) const override {
    // fmpz_get_ui is undefined beyond a word, where GMP's gives the low one.
    return mix(COEFF_IS_MPZ(*as_fmpz(a)) ? mpz_get_ui(COEFF_TO_PTR(*as_fmpz(a))) : fmpz_get_ui(as_fmpz(a)));
  }

  [[nodiscard]] bool is_zero(const void* a) const override { return fmpz_is_zero(as_fmpz(a)) != 0; }
  [[nodiscard]] bool equal(const void* a, const void* b) const override {
    return fmpz_equal(as_fmpz(a), as_fmpz(b)) != 0;
  }
  void add(void* r, const void* a, const void* b) const override {
    fmpz_mod_add(as_fmpz(r), as_fmpz(a), as_fmpz(b), context_);
  }
  void subtract(void* r, const void* a, const void* b) const override {
    fmpz_mod_sub(as_fmpz(r), as_fmpz(a), as_fmpz(b), context_);
  }
  void multiply(void* r, const void* a, const void* b) const override {
    fmpz_mod_mul(as_fmpz(r), as_fmpz(a), as_fmpz(b), context_);
  }
  void scale(void* r, const void* a, long factor) const override {
    fmpz_mul_si(as_fmpz(r), as_fmpz(a), factor);
    fmpz_mod(as_fmpz(r), as_fmpz(r), n_);
  }
  void invert(void* r, const void* a) const override {
    if (fmpz_invmod(as_fmpz(r), as_fmpz(a), n_) == 0) {
      throw NotInvertible(::gcd(to_mpz(as_fmpz(a)), facts_.size));
    }
  }

  [[nodiscard]] Element power(const Element& a, const mpz_class& exponent) const override {
    return a.ring()(power_mod(to_mpz(as_fmpz(a.impl())), exponent, facts_.size));
  }
  [[nodiscard]] std::optional<Element> square_root(const Element& a) const override {
    const std::optional<mpz_class> root = sqrt_mod(to_mpz(as_fmpz(a.impl())), facts_.size);
    return root ? std::optional(a.ring()(*root)) : std::nullopt;
  }
  [[nodiscard]] bool is_square(const Element& a) const override {
    return fmpz_jacobi(as_fmpz(a.impl()), n_) == 1;
  }

  [[nodiscard]] Polynomial product(const Polynomial& f, const Polynomial& g) const override {
    return combine(fmpz_mod_poly_mul, f, g);
  }
  [[nodiscard]] Polynomial common_divisor(const Polynomial& f, const Polynomial& g) const override {
    return combine(fmpz_mod_poly_gcd, f, g);
  }

  [[nodiscard]] bool is_irreducible(const Polynomial& f) const override {
    if (facts_.size == 2) {
      return f.degree() == 1 || binary::Modulus(to_bits(f)).is_irreducible();
    }
    if (!facts_.size.fits_ulong_p()) {
      FmpzModPoly a(context_);
      write(a, f);
      return fmpz_mod_poly_is_irreducible(a, context_) != 0;
    }
    Scoped a(nmod_poly_init, nmod_poly_clear, facts_.size.get_ui());
    for (long i = f.degree(); i >= 0; --i) {
      nmod_poly_set_coeff_ui(a, i, fmpz_get_ui(as_fmpz(f[i].impl())));
    }
    return nmod_poly_is_irreducible(a) != 0;
  }

  [[nodiscard]] std::vector<Polynomial::Factor> factors(const Polynomial& f, Wanted wanted) const override {
    FmpzModPoly a(context_);
    write(a, f);
    FmpzModPolyFactors found(context_);
    if (wanted == Wanted::linear) {
      fmpz_mod_poly_roots(found, a, 1, context_);
    } else {
      fmpz_mod_poly_factor(found, a, context_);
    }
    std::vector<Polynomial::Factor> result;
    result.reserve(static_cast<std::size_t>(found->num));
    for (slong i = 0; i < found->num; ++i) {
      result.push_back({read(f.ring(), found->poly + i), static_cast<unsigned>(found->exp[i])});
    }
    return result;
  }

 private:
  void write(fmpz_mod_poly_struct* out, const Polynomial& f) const {
    for (long i = f.degree(); i >= 0; --i) {
      fmpz_mod_poly_set_coeff_fmpz(out, i, as_fmpz(f.coefficients()[static_cast<std::size_t>(i)].impl()),
                                   context_);
    }
  }

  static Polynomial read(const Ring& ring, const fmpz_mod_poly_struct* f) {
    std::vector<Element> coefficients(static_cast<std::size_t>(f->length), Element(ring));
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
      fmpz_set(as_fmpz(coefficients[i].impl()), f->coeffs + i);
    }
    return {ring, std::move(coefficients)};
  }

  Polynomial combine(decltype(fmpz_mod_poly_mul) operation, const Polynomial& f, const Polynomial& g) const {
    FmpzModPoly a(context_);
    FmpzModPoly b(context_);
    write(a, f);
    write(b, g);
    operation(a, a, b, context_);
    return read(f.ring(), a);
  }

  RingFacts facts_;
  FmpzModContext context_;
  Fmpz n_;
};

}  // namespace

std::shared_ptr<const Arithmetic> residue_arithmetic(const mpz_class& n, bool is_prime) {
  return std::make_shared<const Residues>(n, is_prime);
}

}  // namespace hasse::algebra
