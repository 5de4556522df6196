#include <algorithm>

#include "cli/curve/factor_options.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

Status factor_integer(const Call& call) {
  const mpz_class n = call.integer("N");
  const FactorOptions options{effort_of(call).value_or(FactorOptions().digits), factors_of(call),
                              call.has("--finish")};
  const Factorization result = factor(n, options, call.control());

  std::string text = n < 0 ? "-1" : "";
  const auto list = [&](const std::vector<Factor>& factors, std::string_view remark) {
    Json pairs = Json::array();
    for (const Factor& item : factors) {
      pairs.push(Json::array({item.value, item.exponent}));
      text += fmt::format("{}{}{}{}", text.empty() ? "" : " * ", item.value,
                          item.exponent > 1 ? fmt::format("^{}", item.exponent) : "", remark);
    }
    return pairs;
  };
  const Json json = Json::object({{"sign", sgn(n)},
                                  {"factors", list(result.primes, "")},
                                  {"composites", list(result.composites, " (composite)")}});
  call.print(json, (text.empty() ? "1" : text) + "\n");
  if (!result.composites.empty()) {
    std::vector<mpz_class> left;
    std::ranges::transform(result.composites, std::back_inserter(left), &Factor::value);
    fail(ErrorCode::gave_up, "a composite is left after --effort {}; {}", options.digits,
         finish_advice(left));
  }
  return Status::done;
}

const Registration factor_command({
    .name = "math factor",
    .summary = "Factor an integer",
    .example = "hasse math factor 2^128+1",
    .options = {{"N", "", "The integer", Occurs::required}, effort_option, factor_option, finish_option},
    .run = factor_integer,
});

}  // namespace
}  // namespace hasse::cli
