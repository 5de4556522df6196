#include <hasse/modular_polynomial.hpp>

#include "cli/hint.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

/// Such as " - 162000*X^2*J".
std::string signed_term(const mpz_class& c, std::size_t i, std::size_t k) {
  std::string text = abs(c) == 1 && i + k > 0 ? "" : mpz_class(abs(c)).get_str();
  for (const auto& [variable, exponent] : {std::pair{'X', i}, std::pair{'J', k}}) {
    if (exponent > 0) {
      text += fmt::format("{}{}{}", text.empty() ? "" : "*", variable,
                          exponent > 1 ? fmt::format("^{}", exponent) : "");
    }
  }
  return (c < 0 ? " - " : " + ") + text;
}

/// From the highest power of X, whose coefficient is 1.
std::string to_text(const ModularPolynomial& phi) {
  std::string text;
  for (std::size_t i = phi.size(); i-- > 0;) {
    for (std::size_t k = phi[i].size(); k-- > 0;) {
      text += phi[i][k] == 0 ? "" : signed_term(phi[i][k], i, k);
    }
  }
  return text.substr(3) + '\n';
}

Json to_terms(const ModularPolynomial& phi) {
  Json terms = Json::array();
  for (std::size_t i = 0; i < phi.size(); ++i) {
    for (std::size_t k = 0; k < phi[i].size(); ++k) {
      if (phi[i][k] != 0) {
        terms.push(Json::array({mpz_class(i), mpz_class(k), phi[i][k]}));
      }
    }
  }
  return terms;
}

Status show_modular_polynomial(const Call& call) {
  const auto level = static_cast<unsigned>(call.number("L", 2, UINT32_MAX));
  const std::string_view kind = call.choice("--function", {"classical", "canonical", "atkin"});
  const ModularFunction function = kind == "classical"   ? ModularFunction::classical
                                   : kind == "canonical" ? ModularFunction::canonical
                                                         : ModularFunction::atkin;
  const ModularPolynomial phi = modular_polynomial(level, function, call.control());
  if (call.wants_json()) {
    call.print(Json::object({{"level", mpz_class(level)}, {"function", kind}, {"terms", to_terms(phi)}}));
  } else {
    call.print({}, to_text(phi));
  }
  return Status::done;
}

const HintRegistration hint({ErrorCode::gave_up, "the last level is", "--function",
                             "--function atkin and canonical go further"});

const Registration modpoly_command({
    .name = "math modpoly",
    .summary = "Compute the modular polynomial of a prime level",
    .example = "hasse math modpoly 5 --function canonical",
    .options = {{"L", "", "The level, a prime", Occurs::required},
                {"--function", "NAME", "classical (the default), canonical or atkin"}},
    .run = show_modular_polynomial,
});

}  // namespace
}  // namespace hasse::cli
