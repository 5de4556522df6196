#include "cli/curve/count_steps.hpp"

#include <fmt/ranges.h>

#include "cli/curve/notation.hpp"
#include "crypto/encoding/integer.hpp"

namespace hasse::cli {
namespace {

using enum CountStep::Kind;

constexpr std::array kind_names{"parity", "schoof", "elkies", "cycle", "atkin", "skipped"};

/// Only what a reader could check by hand is written out. JSON has the rest.
constexpr std::size_t longest_formula = 80;
constexpr std::size_t most_listed_traces = 12;

std::string isogeny_text(const CountStep& step) {
  const std::string kernel = step.kernel->to_string();
  const std::string image = step.image->to_string();
  return fmt::format("{}{}",
                     kernel.size() <= longest_formula
                         ? "kernel polynomial " + kernel
                         : fmt::format("a kernel polynomial of degree {}", step.kernel->degree()),
                     image.size() <= longest_formula ? " and image " + image : "");
}

std::string reason(const CountStep& step, const mpz_class& q) {
  const unsigned l = step.prime;
  switch (step.kind) {
    case parity:
      return step.traces[0] == 0 ? "The cubic has a root, so a point has order 2"
                                 : "The cubic has no root, so the order is odd";
    case schoof:
      return fmt::format("Schoof: pi^2(P) + {}P = {} pi(P) for every P of order {}",
                         mpz_class(q % step.modulus), step.traces[0], step.modulus);
    case elkies:
      return fmt::format(
          "Elkies: Phi_{}(X, j) has a root. Its isogeny has {}.\n    On the kernel pi is lambda = {}, and t "
          "= "
          "lambda + q/lambda",
          l, isogeny_text(step), step.eigenvalue);
    case cycle:
      return fmt::format(
          "Isogeny cycle: one more isogeny of degree {} has {}.\n    On the kernel of the composite pi is "
          "lambda = {}, and t = lambda + q/lambda",
          l, isogeny_text(step), step.eigenvalue);
    case atkin:
      return fmt::format("Atkin: Phi_{}(X, j) has no root, so t^2 - 4q is no square{}", l,
                         step.factor_degree == 0
                             ? ""
                             : fmt::format(".\n    Its factors have degree {}, the order of the ratio of the "
                                           "eigenvalues of pi",
                                           step.factor_degree));
    case skipped:
      break;
  }
  return fmt::format("Phi_{}(X, j) has a root, but Elkies's formulas fail there", l);
}

std::string finding(const CountStep& step) {
  if (step.kind == skipped) {
    return "nothing is learnt";
  }
  return step.traces.size() > most_listed_traces
             ? fmt::format("t has one of {} values mod {}", step.traces.size(), step.modulus)
             : fmt::format("t = {} mod {}", fmt::join(step.traces, " or "), step.modulus);
}

std::string conclusion(const ExplainedCount& explained, const mpz_class& q) {
  mpz_class modulus = 1;
  for (const CountStep& step : explained.steps) {
    modulus = step.traces.size() == 1 ? lcm(modulus, step.modulus) : modulus;
  }
  const mpz_class& t = explained.count.trace;
  const mpz_class bound = sqrt(4 * q);
  const mpz_class values = (bound - t) / modulus + (bound + t) / modulus + 1;
  return fmt::format("The known residues give t = {} mod {}, and Hasse's bound is |t| <= {}.\n{}\n",
                     mpz_class((t % modulus + modulus) % modulus), modulus, bound,
                     values == 1
                         ? fmt::format("That leaves t = {}.", t)
                         : fmt::format("That leaves {} values. Among those that the other steps allow, "
                                       "baby steps and giant steps find t = {}.",
                                       values, t));
}

}  // namespace

Json steps_json(const ExplainedCount& explained) {
  const Notation write = Notation::json();
  Json steps = Json::array();
  for (const CountStep& step : explained.steps) {
    Json item = Json::object({{"prime", step.prime},
                              {"kind", kind_names.at(static_cast<std::size_t>(step.kind))},
                              {"modulus", step.modulus},
                              {"traces", step.traces}});
    if (step.image) {
      item.set("eigenvalue", step.eigenvalue)
          .set("kernel", write(*step.kernel))
          .set("image", write(*step.image));
    }
    if (step.kind == atkin) {
      item.set("factor_degree", step.factor_degree != 0 ? Json(step.factor_degree) : Json());
    }
    steps.push(item);
  }
  return steps;
}

std::string steps_text(const WeierstrassCurve& curve, const ExplainedCount& explained) {
  if (explained.steps.empty()) {
    return fmt::format("The method {} examines no small primes. Only schoof and sea do.\n",
                       name(explained.count.method));
  }
  const mpz_class& q = curve.ring().size();
  std::string text = fmt::format(
      "The curve is {} over {}.\nIt has q + 1 - t points, where Frobenius satisfies pi^2 - t pi + q = 0.\n\n",
      to_short_form(curve)(curve).to_string(), curve.ring().to_string());
  for (const CountStep& step : explained.steps) {
    text += fmt::format("l = {}: {}\n    {}.\n", step.prime, finding(step), reason(step, q));
  }
  return text + "\n" + conclusion(explained, q);
}

}  // namespace hasse::cli
