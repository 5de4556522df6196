// `curve list` and `curve export`.
#include "cli/command.hpp"
#include "cli/product.hpp"
#include "encoding/integer.hpp"
#include "encoding/pem.hpp"
#include "encoding/text.hpp"
#include "group/curve_der.hpp"
#include "group/named_curves.hpp"

namespace hasse::cli {
namespace {

using encoding::as_bytes;
using group::CurveClaim;

Status list(const Call& call) {
  Json curves = Json::array();
  std::string text = fmt::format("{:<17}{:<6}{:<25}{}\n", "name", "bits", "OID", "also known as");
  for (const group::NamedCurve& row : group::named_curves()) {
    const std::size_t bits = encoding::bit_length(encoding::parse_hex_integer(row.p));
    curves.push(Json::object({{"name", row.name},
                              {"bits", bits},
                              {"oid", row.oid},
                              {"aliases", encoding::split(row.aliases, ' ')}}));
    text += fmt::format("{:<17}{:<6}{:<25}{}\n", row.name, bits, row.oid, row.aliases);
  }
  call.print(Json::object({{"curves", curves}}), text);
  return Status::done;
}

std::string to_pari(const CurveClaim& c) {
  return fmt::format(
      "p = {};\na = {};\nb = {};\nE = ellinit([a, b], p);\nG = Mod([{}, {}], p);\nn = {};\nh = {};\n", c.p,
      c.a, c.b, c.base->x, c.base->y, c.base->n, *c.cofactor);
}

std::string to_sage(const CurveClaim& c) {
  return fmt::format(
      "p = {}\na = {}\nb = {}\nE = EllipticCurve(GF(p), [a, b])\nG = E({}, {})\nn = {}\nh = "
      "{}\nE.set_order(h * n)\n",
      c.p, c.a, c.b, c.base->x, c.base->y, c.base->n, *c.cofactor);
}

std::string to_cpp(const CurveParameters& c) {
  std::string text =
      "#include <hasse/curve.hpp>\n\n// For hasse::Curve::from_parameters.\n"
      "inline const hasse::CurveParameters curve_parameters{\n";
  for (const auto& [name, bytes] : {std::pair{"p", &c.p},
                                    {"a", &c.a},
                                    {"b", &c.b},
                                    {"gx", &c.gx},
                                    {"gy", &c.gy},
                                    {"n", &c.n},
                                    {"cofactor", &c.cofactor}}) {
    text += fmt::format("    .{} = {{", name);
    for (std::size_t i = 0; i < bytes->size(); ++i) {
      text += fmt::format("{}0x{:02x},", i % 16 == 0 ? "\n        " : " ", bytes->at(i));
    }
    text += "\n    },\n";
  }
  return text + "};\n";
}

Status export_curve(const Call& call) {
  const std::string_view format = call.choice("--format", {"json", "pem", "der", "pari", "sage", "cpp"});
  // No key is involved, so a weak curve is as good as any.
  const Curve curve = group::validate(group::find_curve_claim(call.text("CURVE")), Weak::allow);
  const CurveClaim claim = group::claim_of(curve);
  const SecretBytes der = group::curve_der(curve, call.has("--explicit"));
  const Json json = group::to_json(claim);
  const std::string text = format == "json"   ? json.dump()
                           : format == "pari" ? to_pari(claim)
                           : format == "sage" ? to_sage(claim)
                           : format == "cpp"
                               ? to_cpp(curve.parameters())
                               : std::string(encoding::as_text(encoding::to_pem("EC PARAMETERS", der)));
  write_product(call, format == "der" ? der : as_bytes(text),
                format == "der" ? Product::binary : Product::text, json);
  return Status::done;
}

const Registration list_command({
    .name = "curve list",
    .summary = "List the standard curves",
    .example = "hasse curve list",
    .run = list,
});

const Registration export_command({
    .name = "curve export",
    .summary = "Check a curve and write it for other software",
    .example = "hasse curve export curve.json --format pem -o curve.pem",
    .options = {{"CURVE", "", "A name, or a file: ours, PEM, DER or ecgen's JSON", Occurs::required},
                {"--format", "FORMAT", "json (the default), pem, der, pari, sage or cpp"},
                {"--explicit", "", "In PEM and DER, spell out a standard curve too"},
                allow_weak_option},
    .run = export_curve,
});

}  // namespace
}  // namespace hasse::cli
