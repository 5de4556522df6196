#include "math/codes/families/reed_solomon.hpp"

#include <hasse/code_families.hpp>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "math/codes/decoders/guruswami_sudan.hpp"
#include "math/codes/linear/field.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/polynomial.hpp"

namespace hasse::codes {
namespace {

/// The monic polynomial of least degree L with sum_i sigma[i] s[j + i] = 0 for all j + L < s.size().
/// Massey 1969. It is the reverse of his connection polynomial, so that it may have the root 0.
Word berlekamp_massey(const Polynomials<Field>& ring, const Word& s, const Control& control) {
  const Field& field = ring.field();
  Word current{1};
  Word previous{1};
  Symbol previous_discrepancy = 1;
  std::size_t length = 0;
  for (std::size_t j = 0, shift = 1; j < s.size(); ++j, ++shift) {
    base::check_stop(control);
    Symbol discrepancy = 0;
    for (std::size_t i = 0; i < current.size(); ++i) {
      discrepancy = field.add(discrepancy, field.multiply(current[i], s[j - i]));
    }
    Word next = current;
    ring.add_multiple(next, field.negate(field.divide(discrepancy, previous_discrepancy)), previous, shift);
    if (discrepancy != 0 && 2 * length <= j) {
      length = j + 1 - length;
      previous = current;
      previous_discrepancy = discrepancy;
      shift = 0;
    }
    current = std::move(next);
  }
  current.resize(length + 1);
  return {current.rbegin(), current.rend()};
}

/// The sums of f[i] s[j + i], for each j at which f fits inside s.
Word slide(const Field& field, const Word& f, const Word& s) {
  Word sums(s.size() + 1 - f.size());
  for (std::size_t i = 0; i < f.size(); ++i) {
    field.add_multiple(sums, f[i], std::span(s).subspan(i, sums.size()));
  }
  return sums;
}

// The syndromes are the coefficients at infinity of sum e_i u_i / (x - x_i) = omega / sigma. Its residues
// give the values of the errors (Forney, 1965), with no exception for the point 0.
std::optional<Word> correct(const Vandermonde& checks, const Received& received, const Control& control) {
  const Field& field = checks.field;
  const Polynomials ring(field);
  Word syndromes(checks.rows);
  Word terms = componentwise(field, received.word, checks.multipliers);
  for (Symbol& syndrome : syndromes) {
    base::check_stop(control);
    for (std::size_t i = 0; i < terms.size(); ++i) {
      syndrome = field.add(syndrome, terms[i]);
      terms[i] = field.multiply(terms[i], checks.points[i]);
    }
  }
  Word erased{1};
  for (const std::size_t i : received.erasures) {
    erased = ring.with_root(erased, checks.points[i]);
  }
  const Word sigma = ring.multiply(erased, berlekamp_massey(ring, slide(field, erased, syndromes), control));
  Word omega(sigma.size() - 1);
  for (std::size_t j = 0; j < omega.size(); ++j) {
    field.add_multiple(omega, syndromes[j], std::span(sigma).subspan(j + 1));
  }
  const Word slope = ring.derivative(sigma);

  Word codeword = received.word;
  std::size_t roots = 0;
  for (std::size_t i = 0; i < codeword.size(); ++i) {
    base::check_stop(control);
    const Symbol x = checks.points[i];
    if (ring.evaluate(sigma, x) != 0) {
      continue;
    }
    if (const Symbol divisor = field.multiply(ring.evaluate(slope, x), checks.multipliers[i]); divisor != 0) {
      codeword[i] = field.subtract(codeword[i], field.divide(ring.evaluate(omega, x), divisor));
      ++roots;
    }
  }
  return roots == omega.size() ? std::optional(codeword) : std::nullopt;
}

/// The checks of the code with these rows: u_i = 1 / (v_i prod (x_i - x_j)) over the other points. Over the
/// whole field that product is -1, so the symbols that are no points serve when they are fewer.
Vandermonde orthogonal(const Vandermonde& code, const Control& control) {
  const Field& field = code.field;
  const Positions points(code.points.begin(), code.points.end());
  const bool direct = 2 * points.size() <= field.size();
  Word products(points.size(), direct ? Symbol{1} : field.negate(1));
  for (const std::size_t other : direct ? points : complement(points, field.size())) {
    base::check_stop(control);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (points[i] != other) {
        products[i] = field.multiply(products[i], field.subtract(code.points[i], static_cast<Symbol>(other)));
      }
    }
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    products[i] = field.divide(direct ? field.inverse(products[i]) : products[i], code.multipliers[i]);
  }
  return {field, code.points, products, points.size() - code.rows};
}

class ReedSolomon final : public Construction {
 public:
  explicit ReedSolomon(const Vandermonde& code)
      : Construction({recipe_of("reed-solomon", code.field)
                          .set("dimension", code.rows)
                          .set("points", code.points)
                          .set("multipliers", code.multipliers),
                      code.field, code.points.size(), code.rows, code.points.size() - code.rows + 1,
                      "berlekamp-massey", code.points.size() - code.rows + 1}),
        code_(code) {}

  [[nodiscard]] Matrix generator() const override { return code_.matrix(); }

  [[nodiscard]] Matrix checks(const Control& control) const override {
    return orthogonal_rows(control).matrix();
  }

  [[nodiscard]] Word encode(const Word& message) const override {
    const Field& field = code_.field;
    Word values(code_.points.size());
    for (std::size_t j = message.size(); j-- > 0;) {
      for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = field.add(field.multiply(values[i], code_.points[i]), message[j]);
      }
    }
    return componentwise(field, values, code_.multipliers);
  }

  [[nodiscard]] std::optional<Word> decode(const Received& received, const Control& control) const override {
    std::optional<Word> values = correct(orthogonal_rows(control), received, control);
    if (!values) {
      return std::nullopt;
    }
    Word points(code_.rows);
    for (std::size_t i = 0; i < code_.rows; ++i) {
      points[i] = code_.points[i];
      (*values)[i] = code_.field.divide((*values)[i], code_.multipliers[i]);
    }
    Word message = interpolate(code_.field, points, {*values}, control).front();
    message.resize(code_.rows);
    return message;
  }

  [[nodiscard]] std::optional<Code> dual(const Control& control) const override {
    return wrap(std::make_shared<ReedSolomon>(orthogonal_rows(control)));
  }

  [[nodiscard]] std::shared_ptr<const Evaluation> evaluation() const override {
    std::vector<AffinePoint> points;
    for (const Symbol x : code_.points) {
      points.push_back({x, x});
    }
    const CabRing line(code_.field, {{0, 1, 1}, {1, 0, code_.field.negate(1)}});
    return std::make_shared<Evaluation>(Evaluation{line, points, code_.multipliers, code_.rows - 1});
  }

 private:
  [[nodiscard]] const Vandermonde& orthogonal_rows(const Control& control) const {
    return checks_.get([&] { return orthogonal(code_, control); });
  }

  Vandermonde code_;
  Lazy<Vandermonde> checks_;
};

}  // namespace

Vandermonde Vandermonde::checked(const Field& field, const Word& points, const Word& multipliers,
                                 std::size_t rows) {
  check_length(points.size());
  check_word(field, points, points.size(), "the points");
  Bytes seen(field.size());
  for (const Symbol x : points) {
    if (seen[x]++ != 0) {
      fail(ErrorCode::invalid_argument, "the point {} is given twice", x);
    }
  }
  Vandermonde result{field, points, multipliers.empty() ? Word(points.size(), 1) : multipliers, rows};
  check_word(field, result.multipliers, points.size(), "the multipliers");
  if (weight(result.multipliers) != points.size()) {
    fail(ErrorCode::invalid_argument, "a multiplier is 0");
  }
  return result;
}

Matrix Vandermonde::matrix() const {
  Matrix result = zero_matrix(rows, points.size());
  for (std::size_t j = 0; j < rows; ++j) {
    result[j] = j == 0 ? multipliers : componentwise(field, result[j - 1], points);
  }
  return result;
}

Decoder berlekamp_massey_decoder(const Vandermonde& checks) {
  return {"berlekamp-massey", checks.rows + 1, [checks](const Received& received, const Control& control) {
            return correct(checks, received, control);
          }};
}

Code reed_solomon(const Field& field, const Word& points, std::size_t dimension, const Word& multipliers) {
  const Vandermonde code = Vandermonde::checked(field, points, multipliers, dimension);
  if (dimension == 0 || dimension > points.size()) {
    fail(ErrorCode::invalid_argument, "the dimension must be from 1 to the length {}, not {}", points.size(),
         dimension);
  }
  return Construction::wrap(std::make_shared<ReedSolomon>(code));
}

}  // namespace hasse::codes
