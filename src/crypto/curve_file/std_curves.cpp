#include "crypto/curve_file/std_curves.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/group/binary/claims.hpp"

namespace hasse::group {
namespace {

using encoding::Json;

/// The schema lets an empty string stand for a number that is not known.
std::optional<mpz_class> known(const Json* number) {
  const bool empty = number == nullptr || (number->kind() == Json::Kind::string && number->string().empty());
  return empty ? std::nullopt : std::optional(number->integer());
}

/// x^2 + y^2 = c^2 (1 + dx^2y^2) has a = 1 and dc^4 for d, in x/c and y/c.
CurveClaim::Edwards without_c(const mpz_class& p, const mpz_class& c, const mpz_class& d, const mpz_class& x,
                              const mpz_class& y) {
  mpz_class inverse;
  if (p < 2 || mpz_invert(inverse.get_mpz_t(), c.get_mpz_t(), p.get_mpz_t()) == 0) {
    fail(ErrorCode::invalid_curve, "the curve is singular, or p is not prime: c has no inverse");
  }
  return {1, d * c * c * c * c % p, x * inverse % p, y * inverse % p};
}

/// Other categories have seeds too, for procedures of their own.
Bytes x962_seed(const Json& curve) {
  const Json* category = curve.find("category");
  const Json* characteristics = curve.find("characteristics");
  const Json* seed = characteristics != nullptr ? characteristics->find("seed") : nullptr;
  const bool by_x962 =
      category != nullptr && (*category == "nist" || *category == "secg" || *category == "x962");
  return by_x962 && seed != nullptr ? seed->hex() : Bytes();
}

mpz_class modulus_of(const Json& field) {
  if (const Json* basis = field.find("basis"); basis != nullptr && basis->string() == "normal") {
    refuse_normal_basis();
  } else if (basis != nullptr && basis->string() != "poly") {
    fail(ErrorCode::unsupported, "the binary field has the unknown basis {}",
         encoding::quoted(basis->string()));
  }
  std::vector<std::uint64_t> exponents;
  for (const Json& term : field.at("poly").items()) {
    if (term.at("coeff").count(1) == 1) {
      exponents.push_back(term.at("power").count());
    }
  }
  return binary_modulus(field.at("degree").count(), exponents);
}

}  // namespace

CurveClaim from_std_curves(const Json& curve) {
  const Json& field = curve.at("field");
  const bool is_binary = field.at("type").string() == "Binary";
  if (!is_binary && field.at("type").string() != "Prime") {
    fail(ErrorCode::unsupported, "the curve is not over a prime field or a binary one");
  }
  const std::optional<mpz_class> modulus = is_binary ? std::optional(modulus_of(field)) : std::nullopt;
  const mpz_class p = is_binary ? 2 : field.at("p").integer();
  const auto raw = [&](std::string_view group, std::string_view key) {
    return curve.at(group).at(key).at("raw").integer();
  };
  const Json* generator = curve.find("generator");
  const bool with_point = generator != nullptr && known(&generator->at("x").at("raw"));
  const mpz_class x = with_point ? raw("generator", "x") : 0;
  const mpz_class y = with_point ? raw("generator", "y") : 0;
  const std::optional<mpz_class> n = with_point ? std::optional(curve.at("order").integer()) : std::nullopt;

  CurveClaim claim;
  if (const std::string& form = curve.at("form").string(); form == "Weierstrass") {
    claim = {p, raw("params", "a"), raw("params", "b")};
    claim.base = n ? std::optional(CurveClaim::Base{x, y, *n}) : std::nullopt;
    claim.modulus = modulus;
  } else if (is_binary) {
    fail(ErrorCode::unsupported, "over a binary field the form must be Weierstrass, not {}",
         encoding::quoted(form));
  } else if (form == "Montgomery") {
    claim = montgomery_claim(p, {raw("params", "a"), raw("params", "b"), x, y}, n);
  } else if (form == "TwistedEdwards") {
    claim = edwards_claim(p, {raw("params", "a"), raw("params", "d"), x, y}, n);
  } else if (form == "Edwards") {
    claim = edwards_claim(p, without_c(p, raw("params", "c"), raw("params", "d"), x, y), n);
  } else {
    fail(ErrorCode::unsupported, "the form {} is not Weierstrass, Montgomery, Edwards or TwistedEdwards",
         encoding::quoted(form));
  }
  claim.cofactor = known(curve.find("cofactor"));
  claim.subgroup_order = with_point ? std::nullopt : known(curve.find("order"));
  if (claim.subgroup_order && claim.cofactor) {
    claim.order = *claim.subgroup_order * *claim.cofactor;
  }
  claim.seed = x962_seed(curve);
  return claim;
}

}  // namespace hasse::group
