#pragma once

// General curves as the worked examples write them, and as PARI prints them.

#include <hasse/weierstrass.hpp>

#include <functional>

#include "support/examples.hpp"
#include "support/test.hpp"

namespace hasse::test {

/// A worked example. Its ring comes from `p` or `n`, and `modulus`.
struct Example {
  explicit Example(const Json& example);
  Json input;
  Json expected;
  Ring ring;

  [[nodiscard]] Element element(const Json& value) const;
  [[nodiscard]] std::vector<Element> elements(const Json& values) const;
  [[nodiscard]] Polynomial polynomial(const Json& value) const { return {ring, elements(value)}; }
  [[nodiscard]] CurvePoint point(const Json& value) const;
  [[nodiscard]] std::vector<CurvePoint> points(const Json& values) const;
  [[nodiscard]] AInvariants equation(const Json& value) const;
  [[nodiscard]] WeierstrassCurve curve() const { return WeierstrassCurve(equation(input.at("a"))); }
  [[nodiscard]] CurvePoint given(std::string_view key) const { return point(input.at(key)); }
  [[nodiscard]] unsigned number(std::string_view key) const { return input.at(key).count(); }
};

void for_examples(std::string_view file, std::string_view kind,
                  const std::function<void(const Example&)>& check);

/// A curve that a GP script has shown, and the values that it showed after it.
struct Shown {
  WeierstrassCurve curve;
  std::vector<std::string> values;

  [[nodiscard]] mpz_class integer(std::size_t i) const { return mpz_class(values.at(i)); }
  [[nodiscard]] Element element(std::size_t i) const { return curve.ring().parse(values.at(i)); }
  [[nodiscard]] std::vector<Element> elements(std::size_t i) const;
  [[nodiscard]] std::vector<mpz_class> integers(std::size_t i) const;
  [[nodiscard]] CurvePoint point(std::size_t i) const;
  [[nodiscard]] AInvariants equation(std::size_t i) const;
};

/// Runs a seeded script that calls show(E, [values]) at least once. It may use field(p, k), a generator of
/// F_(p^k), and any(z), a random curve over the field of z with all five coefficients.
void for_shown(std::string_view script, const std::function<void(const Shown&)>& check);

/// Every elliptic curve in general form over a small field.
std::vector<WeierstrassCurve> all_curves(const Ring& field);
/// The points other than O, by trying every x and y.
std::vector<CurvePoint> brute_force_points(const WeierstrassCurve& curve);
WeierstrassCurve short_curve(const mpz_class& p, long a, long b);

}  // namespace hasse::test

template <class T>
  requires std::is_same_v<T, hasse::Element> || std::is_same_v<T, hasse::Polynomial> ||
           std::is_same_v<T, hasse::CurvePoint> || std::is_same_v<T, hasse::WeierstrassCurve>
struct Catch::StringMaker<T> {
  static std::string convert(const T& value) { return value.to_string(); }
};
