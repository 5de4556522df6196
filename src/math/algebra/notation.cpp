// Elements and polynomials as people write them.

#include <hasse/polynomial.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "crypto/encoding/expression.hpp"
#include "crypto/encoding/integer.hpp"
#include "math/algebra/binary_field.hpp"

namespace hasse {
namespace {

/// A measure of length that powers at most multiply, in characteristic 0.
std::size_t coefficient_bits(const Polynomial& f) {
  std::size_t bits = 0;
  for (const Element& element : f.coefficients()) {
    for (const mpq_class& c : element.coefficients()) {
      bits += encoding::bit_length(c.get_num()) + encoding::bit_length(c.get_den()) - 1;
    }
  }
  return bits;
}

/// Polynomials over a ring, as the values of an expression.
class Polynomials {
 public:
  Polynomials(Ring ring, std::string_view text, char variable)
      : ring_(std::move(ring)),
        variable_(variable),
        variables_(variable == '\0' || variable == 'z' ? "z" : std::string{variable, 'z'}),
        formula_{text, variable == '\0' ? "an element" : "a polynomial", variables_} {}

  [[nodiscard]] Polynomial value() const { return encoding::evaluate(formula_.parse(), *this); }

  /// The standards write an element of a binary field, and its modulus, as the bits of its coefficients.
  [[nodiscard]] Polynomial integer(const mpz_class& n, bool hex) const {
    if (!hex || ring_.characteristic() != 2 || (ring_.degree() == 1 && variable_ != 'z')) {
      return Polynomial(ring_(n));
    }
    const std::size_t bits = encoding::bit_length(n);
    const std::size_t most = ring_.degree() == 1 ? max_degree + 1 : ring_.degree();
    if (bits > most) {
      formula_.refuse(fmt::format("a hex number is a pattern of at most {} bits here, not {}", most, bits));
    }
    return ring_.degree() > 1 ? Polynomial(ring_.from_index(n)) : algebra::from_bits(n);
  }

  [[nodiscard]] Polynomial variable(char name) const {
    if (name != variable_ && ring_.degree() == 1) {
      formula_.refuse("there is no z in " + ring_.to_string());
    }
    return name == variable_ ? Polynomial::monomial(ring_) : Polynomial(ring_.generator());
  }

  static Polynomial negative(const Polynomial& f) { return -f; }
  static Polynomial sum(const Polynomial& f, const Polynomial& g) { return f + g; }

  [[nodiscard]] Polynomial product(const Polynomial& f, const Polynomial& g) const {
    if (f.degree() + g.degree() > max_degree) {
      formula_.refuse(fmt::format("its degree passes {}", max_degree));
    }
    if (ring_.size() == 0) {
      formula_.require_fits((coefficient_bits(f) + coefficient_bits(g)) / 2);
    }
    return f * g;
  }

  [[nodiscard]] Polynomial reciprocal(const Polynomial& f) const {
    if (f.degree() != 0) {
      formula_.refuse(f.is_zero() ? "it divides by zero in " + ring_.to_string()
                                  : "it divides by a polynomial");
    }
    return Polynomial(f[0].inverse());
  }

  [[nodiscard]] Polynomial power(const Polynomial& f, const mpz_class& exponent) const {
    return f.degree() <= 0 && ring_.size() != 0 ? Polynomial(f[0].pow(exponent))
                                                : encoding::power_by_squaring(*this, f, exponent);
  }

 private:
  static constexpr long max_degree = 1 << 14;

  Ring ring_;
  char variable_;
  std::string variables_;
  encoding::Formula formula_;
};

/// The sum of coefficients[i] variable^i, from the highest degree.
std::string write_terms(const std::vector<std::string>& coefficients, char variable) {
  std::string text;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    std::string term = coefficients[i];
    if (term == "0") {
      continue;
    }
    if (i > 0) {
      term = term.find_first_of("+-", 1) == std::string::npos ? term : fmt::format("({})", term);
      term = term == "1" || term == "-1" ? term.substr(0, term.size() - 1) : fmt::format("{}*", term);
      term += i == 1 ? std::string(1, variable) : fmt::format("{}^{}", variable, i);
    }
    text += text.empty() || term[0] == '-' ? term : "+" + term;
  }
  return text.empty() ? "0" : text;
}

}  // namespace

Element Ring::parse(std::string_view text) const { return Polynomials(*this, text, '\0').value()[0]; }

Polynomial Polynomial::parse(const Ring& ring, std::string_view text, char variable) {
  return Polynomials(ring, text, variable).value();
}

std::string Element::to_string() const {
  std::vector<std::string> texts;
  for (const mpq_class& c : coefficients()) {
    texts.push_back(c.get_str());
  }
  return write_terms(texts, 'z');
}

std::string Polynomial::to_string(char variable) const {
  std::vector<std::string> texts;
  texts.reserve(coefficients_.size());
  for (const Element& c : coefficients_) {
    texts.push_back(c.to_string());
  }
  return write_terms(texts, variable);
}

}  // namespace hasse
