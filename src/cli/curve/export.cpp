// `curve list` and `curve export`.
#include <fmt/ranges.h>
#include <hasse/constants.hpp>

#include "cli/curve/factor_options.hpp"
#include "cli/curve/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

Json names_of(const StandardCurve& curve) {
  return Json::object({{"name", curve.name},
                       {"bits", curve.bits},
                       {"oid", curve.oids.empty() ? "" : curve.oids.front()},
                       {"aliases", curve.aliases},
                       {"oids", curve.oids}});
}

Status list_binary(const Call& call) {
  constexpr std::string_view line = "{:<24}{:<6}{:<22}{}\n";
  Json curves = Json::array();
  std::string text = fmt::format(line, "name", "bits", "OID", "also known as");
  for (const StandardCurve& curve : standard_binary_curves()) {
    curves.push(names_of(curve));
    text += fmt::format(line, curve.name, curve.bits, curve.oids.front(), fmt::join(curve.aliases, " "));
    text.erase(text.find_last_not_of(" \n") + 1) += '\n';
  }
  call.print(Json::object({{"curves", curves}}), text);
  return Status::done;
}

Status list(const Call& call) {
  if (call.has("--binary")) {
    return list_binary(call);
  }
  constexpr std::string_view line = "{:<17}{:<6}{:<13}{:<6}{:<25}{}\n";
  Json curves = Json::array();
  std::string text = fmt::format(line, "name", "bits", "form", "weak", "OID", "also known as");
  for (const StandardCurve& curve : Curve::standard()) {
    const std::string_view oid = curve.oids.empty() ? "" : curve.oids.front();
    curves.push(names_of(curve).set("form", name(curve.form)).set("weak", curve.weak));
    text += fmt::format(line, curve.name, curve.bits, name(curve.form), curve.weak ? "weak" : "", oid,
                        fmt::join(curve.aliases, " "));
    text.erase(text.find_last_not_of(" \n") + 1) += '\n';
  }
  call.print(Json::object({{"curves", curves}}), text);
  return Status::done;
}

Status export_for_implementers(const Call& call, ConstantsFormat format) {
  ConstantsOptions options{call.has("--prefix") ? call.text("--prefix") : ""};
  options.factoring.digits = effort_of(call).value_or(options.factoring.digits);
  options.factoring.hints = factors_of(call);
  options.factoring.finish = call.has("--finish");
  const CurveClaim claim = claim_option(call);
  const std::string text = export_constants(claim, format, options, call.control());
  const ByteView content = encoding::as_bytes(text);
  write_product(call, content, Product::text,
                format == ConstantsFormat::json ? Json::parse(content)
                                                : Json::parse(encode_curve(claim, CurveFormat::json)));
  return Status::done;
}

Status export_curve(const Call& call) {
  const std::string_view word = call.choice(
      "--format", {"json", "pem", "der", "pari", "sage", "cpp", "constants", "c", "rust", "arkworks"});
  if (call.has("--prefix") && word != "c") {
    fail(ErrorCode::invalid_argument, "--prefix is for --format c");
  }
  for (const auto& [known, format] : {std::pair{"constants", ConstantsFormat::json},
                                      {"c", ConstantsFormat::c},
                                      {"rust", ConstantsFormat::rust},
                                      {"arkworks", ConstantsFormat::arkworks}}) {
    if (word == known) {
      return export_for_implementers(call, format);
    }
  }
  if (call.has("--effort") || call.has("--factor") || call.has("--finish")) {
    fail(ErrorCode::invalid_argument,
         "--effort, --factor and --finish are for --format constants, c, rust and arkworks");
  }
  using enum CurveFormat;
  const bool spell_out = call.has("--explicit");
  const CurveFormat format = word == "pem"    ? (spell_out ? explicit_pem : pem)
                             : word == "der"  ? (spell_out ? explicit_der : der)
                             : word == "pari" ? pari
                             : word == "sage" ? sage
                             : word == "cpp"  ? cpp
                                              : json;
  const CurveClaim claim = claim_option(call);
  const Bytes content = encode_curve(claim, format);
  write_product(call, content, word == "der" ? Product::binary : Product::text,
                Json::parse(encode_curve(claim, json)));
  return Status::done;
}

const Registration list_command({
    .name = "curve list",
    .summary = "List the standard curves",
    .example = "hasse curve list",
    .options = {{"--binary", "",
                 "Those over binary fields, which can be counted and audited but have no keys"}},
    .run = list,
});

const Registration export_command({
    .name = "curve export",
    .summary = "Check a curve and write it for other software",
    .example = "hasse curve export curve.json --format pem -o curve.pem",
    .options = with_curve_options({{"--format", "FORMAT",
                                    "json (the default), pem, der, pari, sage or cpp; for implementers, "
                                    "constants, c, rust or arkworks"},
                                   {"--explicit", "", "In PEM and DER, spell out a standard curve too"},
                                   {"--prefix", "NAME", "What the names in a C header start with"},
                                   effort_option,
                                   factor_option,
                                   finish_option,
                                   allow_weak_option}),
    .run = export_curve,
});

}  // namespace
}  // namespace hasse::cli
