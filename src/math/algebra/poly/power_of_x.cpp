// Most of the time of a count goes to powers of x, so each range of degrees has the method that suits it.

#include "math/algebra/poly/power_of_x.hpp"

#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/field/public_words.hpp"
#include "math/algebra/poly/algorithms.hpp"
#include "math/algebra/poly/lane_powers.hpp"
#include "math/algebra/poly/quotient.hpp"

namespace hasse::poly {
namespace {

/// Up to this degree times limbs, products of limbs cost less than the way to residues and back.
constexpr std::size_t most_squared_limbs = 48;
/// Beyond this, Graeffe's steps with schoolbook products lose to squaring by chain.
constexpr std::size_t last_graeffe_degree = 160;

template <class W>
Rows<W> from(Rows<W> rows, std::size_t first) {
  return {rows.data + first, rows.stride, rows.size - first};
}

Poly by_squaring(const Poly& f, const mpz_class& exponent, const Control& control) {
  Quotient ring(f, control);
  std::size_t end = encoding::bit_length(exponent);
  std::size_t top = 0;
  for (; end > 0 && 2 * top + 1 < ring.degree(); --end) {
    top = 2 * top + bit(exponent, end - 1);
  }
  Poly result = ring.one().shifted(top).slice(0, ring.degree());
  for (; end > 0; --end) {
    result = ring.square(result);
    if (bit(exponent, end - 1) != 0) {
      result = ring.times_x(result);
    }
  }
  return result;
}

/// For a degree that fits in a cache line. A square is a sum of shifted multiples, and multiples of f cancel
/// its upper half.
Poly by_squaring_limbs(const Poly& f, const mpz_class& exponent) {
  const Field& field = f.field();
  const std::size_t n = f.size() - 1;
  const Poly one = f.slice(n, 1);
  std::vector<Poly> cancels{-f};  // The remainder of x^(n + k), less that power.
  while (cancels.size() < n) {
    cancels.push_back(cancels.back().shifted(1) + combine({{cancels[0], cancels.back(), n - 1}}));
  }
  Block power = one.slice(0, 3 * line_words).shifted(line_words).block();  // With zeros on both sides.
  const Output result{power.row(0) + line_words, power.output().stride, n};
  const Input a = from(power.input(), line_words);
  Block square(field.limbs(), 2 * n);
  std::array<std::vector<Term>, 2> squaring;  // The second also multiplies by x.
  std::vector<Term> reduction{{square.input(), one.block().input()}};
  for (std::size_t k = 0; k < n; ++k) {
    squaring[0].push_back({from(power.input(), line_words - k), from(a, k)});
    squaring[1].push_back({from(power.input(), line_words - k - 1), from(a, k)});
    reduction.push_back({cancels[k].block().input(), from(square.input(), n + k)});
  }
  for (std::size_t i = encoding::bit_length(exponent); i-- > 0;) {
    field.sum(field.kernel().sum_multiples, square.output(), squaring[bit(exponent, i)]);
    field.sum(field.kernel().sum_multiples, result, reduction);
  }
  return Poly(field, std::move(power)).slice(line_words, n);
}

/// Bostan and Mori 2021. With Q the reverse of f, the remainder of x^e follows from terms e - n + 1 to e of
/// the series 1/Q. That is Q(-x)/V(x^2) for the Graeffe transform V, so those terms follow from the terms of
/// 1/V up to e/2. The two steps for a bit take half of the products of a square and its remainder.
Poly by_graeffe(const Poly& f, const mpz_class& exponent, const Control& control) {
  const Field& field = f.field();
  const Kernel& kernel = field.kernel();
  const std::size_t n = f.size() - 1;
  const std::size_t size = n + n % 2;
  const std::size_t bits = encoding::bit_length(exponent);
  const Plan& plan = field.plan(size + 2);
  const Poly one = f.slice(n, 1);

  // The kernels take Q(-x) and give V(-x). Each starts with 1, so only the rest is stored, and is read into
  // rows that start with zeros and that 1.
  constexpr std::size_t start = residue_margin;
  Block q = Block::zeros(plan.count, start + size + residue_margin);
  Block window = q;
  Block scratch = q;
  kernel.read(plan, q.output(), one.shifted(start - 1).block().input());
  const Poly first = pointwise(f.reversed(), powers(field, field.ring()(-1), n + 1)).slice(1, size);
  Block chain(bits * field.limbs(), size);
  const auto read_q = [&](std::size_t i) {
    base::check_stop(control);
    kernel.read(plan, from(q.output(), start),
                i == 0 ? first.block().input() : chain.input((i - 1) * field.limbs()));
  };
  for (std::size_t i = 0; i + 1 < bits; ++i) {
    read_q(i);
    kernel.graeffe(plan, chain.output(i * field.limbs()), scratch.output(), from(q.input(), start - 1));
  }

  // After the step for bit i, the last term is number e >> i. For a bit 0, a factor x makes it so.
  Block terms = one.shifted(size - 1).block();
  for (std::size_t i = bits; i-- > 0;) {
    read_q(i);
    kernel.read(plan, window.output(), terms.input());
    kernel.double_index(plan, terms.output(), scratch.output(), from(q.input(), start - 2 + bit(exponent, i)),
                        window.input());
  }
  const Poly fraction = Poly(field, std::move(terms)).slice(size - n, n).reversed();
  return (f * fraction).slice(n, n);
}

std::size_t lane_limbs(const Field& field) {
  return field::with_size(encoding::bit_length(field.ring().size()), [](auto size) { return size.limbs; });
}

/// For up to eight moduli.
std::vector<Poly> by_lanes(std::span<const Poly> moduli, const mpz_class& exponent) {
  const Field& field = moduli[0].field();
  const mpz_class& p = field.ring().size();
  const std::size_t n = moduli[0].size() - 1;
  const std::size_t limbs = lane_limbs(field);
  const std::size_t bits = encoding::bit_length(exponent);
  Block reversed = Block::zeros((n + 1) * limbs, line_words);
  for (std::size_t lane = 0; lane < moduli.size(); ++lane) {
    for (std::size_t j = 0; j < field.limbs(); ++j) {
      for (std::size_t i = 0; i <= n; ++i) {
        reversed.row((n - i) * limbs + j)[lane] = moduli[lane].block().row(j)[i];
      }
    }
  }
  Block result(n * limbs, line_words);
  Block chain(bits * reversed.rows(), line_words);
  const field::Modulus modulus(field::to_words(p));
  const mpz_class entry = (mpz_class(1) << limb_bits * (2 * limbs - field.limbs())) % p;
  field.kernel().powers_in_lanes({modulus, field::to_words(entry), field::to_words(exponent), bits, n,
                                  reversed.row(0), result.row(0), chain.row(0)});
  std::vector<Poly> remainders;
  for (std::size_t lane = 0; lane < moduli.size(); ++lane) {
    Block remainder(field.limbs(), n);
    for (std::size_t j = 0; j < field.limbs(); ++j) {
      for (std::size_t i = 0; i < n; ++i) {
        remainder.row(j)[i] = result.row(i * limbs + j)[lane];
      }
    }
    remainders.emplace_back(field, std::move(remainder));
  }
  return remainders;
}

Poly power_alone(const Poly& f, const mpz_class& exponent, const Control& control) {
  const std::size_t n = f.size() - 1;
  if (f.field().degree() > 1 || n > last_graeffe_degree) {
    return by_squaring(f, exponent, control);
  }
  const bool tiny = n <= line_words && n * f.field().limbs() <= most_squared_limbs;
  return tiny ? by_squaring_limbs(f, exponent) : by_graeffe(f, exponent, control);
}

}  // namespace

Poly power_of_x(const Poly& f, const mpz_class& exponent, const Control& control) {
  const Poly trimmed = f.slice(0, f.length());
  return std::move(powers_of_x({&trimmed, 1}, exponent, control)[0]);
}

std::vector<Poly> powers_of_x(std::span<const Poly> moduli, const mpz_class& exponent,
                              const Control& control) {
  std::vector<Poly> all;
  while (all.size() < moduli.size()) {
    base::check_stop(control);
    const auto group = moduli.subspan(all.size(), std::min(line_words, moduli.size() - all.size()));
    if (encoding::bit_length(exponent) <= field::max_bits &&
        shares_lanes(group[0].field(), group[0].size() - 1, group.size())) {
      std::ranges::move(by_lanes(group, exponent), std::back_inserter(all));
    } else {
      all.push_back(power_alone(group[0], exponent, control));
    }
  }
  return all;
}

/// A pass through the lanes costs about as much as 2 + degree/8 moduli taken alone.
bool shares_lanes(const Field& field, std::size_t degree, std::size_t count) {
  return count >= 2 + degree / 8 && degree <= LanePowers::last_degree && field.degree() == 1 &&
         field.kernel().powers_in_lanes != nullptr &&
         encoding::bit_length(field.ring().size()) <= field::max_bits;
}

}  // namespace hasse::poly
