// Point counting, complex multiplication, primes and factors.
#include <hasse/cm.hpp>
#include <hasse/count.hpp>
#include <hasse/factor.hpp>
#include <hasse/models.hpp>
#include <hasse/primality.hpp>
#include <hasse/quadratic.hpp>

#include "bindings/python/core/module.hpp"

namespace hasse::python {
namespace {

/// An element of a finite field, as an expression in z or else as an integer.
struct Coefficient {
  std::optional<std::string> text;
  mpz_class integer;

  /// In an extension, the digits of an integer in base p are its coefficients.
  [[nodiscard]] Element in(const Ring& field) const {
    if (text) {
      return field.parse(*text);
    }
    if (field.degree() == 1) {
      return field(integer);
    }
    const mpz_class index = abs(integer);
    if (index >= field.size()) {
      fail(ErrorCode::invalid_argument, "a coefficient is not below the size of the field");
    }
    return sgn(integer) * field.from_index(index);
  }
};

}  // namespace

template <>
Coefficient read(const Argument& argument) {
  return py::isinstance<py::str>(argument.value) ? Coefficient{.text = argument.text()}
                                                 : Coefficient{.integer = argument.integer()};
}

template <>
CountMethod read(const Argument& argument) {
  using enum CountMethod;
  return choose(argument, "auto sum bsgs schoof sea cm weil agm",
                {automatic, sum, bsgs, schoof, sea, cm, weil, agm});
}

template <>
ClassInvariant read(const Argument& argument) {
  using enum ClassInvariant;
  return choose(argument, "j gamma2 weber trace", {j, gamma2, weber, trace});
}

template <>
ProofFormat read(const Argument& argument) {
  return choose(argument, "json pari", {ProofFormat::json, ProofFormat::pari});
}

template <>
py::object write(const NormSolution& value) {
  return fields(value.t, value.v);
}

template <>
py::object write(const Factor& value) {
  return fields(value.value, value.exponent);
}

template <>
py::object write(const Factorization& value) {
  return fields(value.primes, value.composites);
}

namespace {

using Integer = const mpz_class&;
using Given = const Coefficient&;

/// Nothing stops the test that p is prime, so its size is bounded first.
Ring prime_field(Integer p) {
  if (mpz_sizeinbase(p.get_mpz_t(), 2) > Ring::max_field_bits) {
    fail(ErrorCode::invalid_argument, "p has over {} bits", Ring::max_field_bits);
  }
  return Ring::prime_field(p);
}

mpz_class count(Integer p, const std::optional<std::string>& modulus, Given a1, Given a2, Given a3, Given a4,
                Given a6, CountMethod method, unsigned extension, const Control& control) {
  const Ring field = modulus ? Ring::field_of_size(p, *modulus) : prime_field(p);
  const WeierstrassCurve curve({a1.in(field), a2.in(field), a3.in(field), a4.in(field), a6.in(field)});
  return count_over_extension(count_points(curve, method, control), extension).order;
}

std::vector<mpz_class> cm_curve(Integer p, Integer order, const std::optional<mpz_class>& discriminant,
                                const Control& control) {
  const CmCurve found = curve_with_order(prime_field(p), order, discriminant, control);
  const AInvariants a = to_short_form(found.curve)(found.curve.a());
  return {a[3].index(), a[4].index(), found.discriminant};
}

}  // namespace

void define_numbers(Module& module) {
  module.define("count_points", "p modulus a1 a2 a3 a b method extension threads progress", count);
  module.define("class_polynomial", "discriminant invariant threads progress", class_polynomial);
  module.define("class_number", "discriminant threads progress", class_number);
  module.define("class_group", "discriminant threads progress",
                [](Integer discriminant, const Control& control) {
                  return class_group(discriminant, control).structure;
                });
  module.define("cornacchia", "discriminant p", cornacchia, Gil::released);
  module.define("curve_with_order", "p order discriminant threads progress", cm_curve);
  module.define(
      "prove_prime", "n format threads progress", [](Integer n, ProofFormat format, const Control& control) {
        const std::optional<PrimalityProof> proof = prove_prime(n, control);
        return proof ? std::optional(bytes_of(format_primality_proof(*proof, format))) : std::nullopt;
      });
  module.define("verify_prime", "proof threads progress", [](const Source& source, const Control& control) {
    const PrimalityProof proof = source.parse(parse_primality_proof, base::curve_file_limit);
    check_primality_proof(proof, control);
    return proof.n;
  });
  module.define("factor", "n digits factors finish threads progress",
                [](Integer n, unsigned digits, const std::vector<mpz_class>& hints, bool finish,
                   const Control& control) {
                  return factor(n, {digits, hints, finish}, control);
                });
}

}  // namespace hasse::python
