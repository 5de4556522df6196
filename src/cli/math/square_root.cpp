// `math sqrt` and `math cornacchia`.
#include <hasse/count.hpp>
#include <hasse/quadratic.hpp>

#include "base/fail.hpp"
#include "cli/command.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

constexpr Option prime_option{"--p", "P", "A prime", Occurs::required};

mpz_class prime_of(const Call& call) {
  mpz_class p = call.integer("--p");
  if (const std::size_t bits = encoding::bit_length(p); bits > Ring::max_field_bits) {
    fail(ErrorCode::invalid_argument, "a p of {} bits is too large: the limit is {}", bits,
         Ring::max_field_bits);
  }
  return p;
}

Status show_square_root(const Call& call) {
  const mpz_class n = call.integer("N");
  const mpz_class p = prime_of(call);
  std::optional<mpz_class> root;
  if (call.choice("--method", {"auto", "schoof"}) == "schoof") {
    root = schoof_square_root(n, p, call.control());
  } else if (const std::optional<Element> element = Ring::prime_field(p)(n).sqrt()) {
    root = element->index();
  }
  call.print(Json::object({{"root", root ? Json(*root) : Json()}}),
             root ? fmt::format("root: {}\n", *root) : fmt::format("{} is not a square modulo {}\n", n, p));
  return root ? Status::done : Status::no;
}

Status show_norm_solution(const Call& call) {
  const mpz_class discriminant = call.integer("D");
  const mpz_class p = prime_of(call);
  const std::optional<NormSolution> solution = cornacchia(discriminant, p);
  if (!solution) {
    call.print(Json::object({{"t", Json()}, {"v", Json()}}),
               fmt::format("t^2 + {} v^2 = 4 * {} has no solution\n", mpz_class(-discriminant), p));
    return Status::no;
  }
  call.print(Json::object({{"t", solution->t}, {"v", solution->v}}));
  return Status::done;
}

const Registration root_command({
    .name = "math sqrt",
    .summary = "Take a square root modulo a prime",
    .example = "hasse math sqrt -5 --p 1000000009 --method schoof",
    .options = {{"N", "", "An integer", Occurs::required},
                prime_option,
                {"--method", "NAME", "auto, or schoof: deterministic, by counting points, for a small N"}},
    .run = show_square_root,
});

const Registration cornacchia_command({
    .name = "math cornacchia",
    .summary = "Solve t^2 - Dv^2 = 4p by Cornacchia's algorithm",
    .example = "hasse math cornacchia -3 --p 2^127-1",
    .options = {{"D", "", "A negative discriminant, 0 or 1 mod 4", Occurs::required}, prime_option},
    .run = show_norm_solution,
});

}  // namespace
}  // namespace hasse::cli
