#include <fmt/ranges.h>
#include <unistd.h>

#include <cmath>
#include <hasse/audit.hpp>
#include <hasse/convert.hpp>

#include "cli/curve/factor_options.hpp"
#include "cli/curve/findings.hpp"
#include "cli/curve/options.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

AuditPolicy policy_option(const Call& call) {
  const std::string_view word = call.choice("--policy", {"default", "safecurves", "brainpool", "pairing"});
  return word == "default"      ? AuditPolicy::standard
         : word == "safecurves" ? AuditPolicy::safecurves
         : word == "brainpool"  ? AuditPolicy::brainpool
                                : AuditPolicy::pairing;
}

Audit audit_of(const Call& call) {
  AuditOptions options{policy_option(call), effort_of(call), factors_of(call)};
  options.trust_seed = call.has("--trust-seed");
  options.finish = call.has("--finish");
  if (!has_stated_curve(call) && call.has("--modulus") && call.has("--p") && call.integer("--p") == 2) {
    return audit_curve(binary_claim(curve_option(call)), options, call.control());
  }
  if (!has_stated_curve(call)) {
    const CurveClaim claim = claim_option(call);
    return audit_curve(claim.p, claim.a, claim.b, options, call.control());
  }
  // A whole file may hold a certificate, which a claim leaves out.
  const std::string path = call.has("CURVE") ? call.text("CURVE") : "";
  if (!call.has("--p") && !is_curve_name(path) && (path == "-" || access(path.c_str(), F_OK) == 0)) {
    return base::parse_file(
        path, [&](ByteView content) { return audit_curve(content, options, call.control()); },
        base::curve_file_limit);
  }
  return audit_curve(claim_option(call), options, call.control());
}

Json json_of(const PairingFigures& figures) {
  return Json::object({{"target_bits", figures.target_bits},
                       {"strength", figures.strength},
                       {"g1_cofactor", figures.g1_cofactor},
                       {"g2_cofactor", figures.g2_cofactor},
                       {"gt_cofactor", figures.gt_cofactor}});
}

Json json_of(const Audit& audit) {
  Json criteria = Json::object();
  for (const Criterion& criterion : audit.criteria) {
    criteria.set(criterion.name, finding_json(criterion).set("required", criterion.required));
  }
  const auto known = [](const std::optional<mpz_class>& x) { return x ? Json(*x) : Json(); };
  const std::optional<double> seconds = finish_seconds(audit.unfactored);
  return Json::object({{"policy", name(audit.policy)},
                       {"verdict", name(audit.verdict)},
                       {"criteria", criteria},
                       {"inapplicable", audit.inapplicable},
                       {"order", known(audit.order)},
                       {"n", known(audit.n)},
                       {"twist_order", known(audit.twist_order)},
                       {"cm_discriminant", known(audit.cm_discriminant)},
                       {"embedding_degree", known(audit.embedding_degree)},
                       {"pairing", audit.pairing ? json_of(*audit.pairing) : Json()},
                       {"unfactored", audit.unfactored},
                       {"finish_seconds", seconds ? Json(std::lround(std::ceil(*seconds))) : Json()}});
}

std::string table_of(const Audit& audit) {
  std::string text;
  for (const Criterion& criterion : audit.criteria) {
    text += (criterion.required ? "* " : "  ") + finding_line(criterion, 22);
  }
  text += "\n";
  if (!audit.inapplicable.empty()) {
    text += fmt::format("Not applicable over a binary field: {}.\n", fmt::join(audit.inapplicable, ", "));
  }
  for (const mpz_class& composite : audit.unfactored) {
    text += fmt::format("Not factored: {}\n", composite);
  }
  if (!audit.unfactored.empty()) {
    text += finish_advice(audit.unfactored) + ".\n";
  }
  return text + summary(audit) + " It requires the criteria marked *.\n";
}

Status audit_and_report(const Call& call) {
  const Audit audit = audit_of(call);
  if (call.has("--html")) {
    const std::string title = call.has("CURVE") ? call.text("CURVE") : "a curve given by its equation";
    base::write_file(call.text("--html"), encoding::as_bytes(to_html(audit, title)));
  }
  if (!call.has("--html") || call.text("--html") != call.output_path()) {
    call.print(json_of(audit), table_of(audit));
  }
  return audit.verdict == Verdict::pass   ? Status::done
         : audit.verdict == Verdict::fail ? Status::no
                                          : Status::gave_up;
}

const Registration audit_command({
    .name = "curve audit",
    .summary = "Judge anyone's curve by the SafeCurves and Brainpool criteria",
    .example = "hasse curve audit P-256 --html report.html",
    .options = with_curve_options({
        {"--policy", "NAME", "What must pass: default, safecurves, brainpool or pairing"},
        {"--html", "FILE", "Write a report for a browser too", Occurs::optional, Use::other_form},
        {"--trust-seed", "", "Nobody could have steered the curve's seed, so it is rigid"},
        effort_option,
        factor_option,
        finish_option,
    }),
    .run = audit_and_report,
});

}  // namespace
}  // namespace hasse::cli
