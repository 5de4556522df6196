#include "cli/curve/notation.hpp"

namespace hasse::cli {

namespace {

/// An element of a large binary field is in hex, as the standards write it.
std::string text_of(const Element& a) {
  const bool is_long = a.ring().characteristic() == 2 && a.ring().degree() > 72 && a != 0 && a != 1;
  return is_long ? "0x" + a.index().get_str(16) : a.to_string();
}

}  // namespace

Json Notation::operator()(const Element& a) const {
  if (!json_ || a.ring().degree() == 1) {
    return text_of(a);
  }
  Json coefficients = Json::array();
  for (const mpq_class& c : a.coefficients()) {
    coefficients.push(c.get_str());
  }
  return coefficients;
}

Json Notation::operator()(const Polynomial& f) const {
  return json_ ? list(f.coefficients()) : Json(f.to_string());
}

Json Notation::operator()(const RationalFunction& f) const {
  if (json_) {
    return Json::object({{"numerator", (*this)(f.numerator)}, {"denominator", (*this)(f.denominator)}});
  }
  const std::string above = f.numerator.to_string();
  return f.denominator.degree() == 0 ? above : fmt::format("({})/({})", above, f.denominator.to_string());
}

Json Notation::operator()(const CurvePoint& P) const {
  if (P.is_infinity()) {
    return P.to_string();
  }
  return json_ ? list(std::array{P.x(), P.y()})
               : Json(fmt::format("({}, {})", text_of(P.x()), text_of(P.y())));
}

Json Notation::operator()(const ChangeOfVariables& change) const {
  return list(std::array{change.u, change.r, change.s, change.t});
}

std::string decimals(const mpf_class& x, unsigned places) {
  mpz_class unit;
  mpz_ui_pow_ui(unit.get_mpz_t(), 10, places);
  const mpz_class scaled(mpq_class(x) * unit + mpq_class(1, 2));
  std::string text = fmt::format("{:0>{}}", scaled.get_str(), places + 1);
  return text.insert(text.size() - places, ".");
}

}  // namespace hasse::cli
