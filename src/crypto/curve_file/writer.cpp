// Writes a curve for other software.
#include <array>

#include "base/file.hpp"
#include "crypto/curve_file/curve_der.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/pem.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/group/binary/claims.hpp"
#include "crypto/group/forms.hpp"
#include "crypto/group/validation.hpp"

namespace hasse {
namespace {

/// A claim with no base point, checked, with least residues and with no order.
CurveClaim equation_alone(const CurveClaim& claim) {
  constexpr std::size_t most_bits = 16384;  // A test of primality takes seconds at this size.
  const mpz_class& p = claim.p;
  if (encoding::bit_length(p) > most_bits) {
    fail(ErrorCode::unsupported, "p has {} bits, and at most {} are supported", encoding::bit_length(p),
         most_bits);
  }
  if (p < 2 || mpz_probab_prime_p(p.get_mpz_t(), 25) == 0) {
    fail(ErrorCode::invalid_curve, "p is not prime");
  }
  CurveClaim equation{p, (claim.a % p + p) % p, (claim.b % p + p) % p};
  if (2 * (4 * equation.a * equation.a * equation.a + 27 * equation.b * equation.b) % p == 0) {
    fail(ErrorCode::invalid_curve, "the curve is singular: its discriminant is 0 modulo p");
  }
  equation.form = claim.form;
  equation.montgomery = claim.montgomery;
  equation.edwards = claim.edwards;
  return group::with_agreeing_forms(equation);
}

/// The other forms, as assignments that PARI and Sage read alike.
std::string forms_script(const CurveClaim& c, std::string_view end) {
  if (!c.montgomery || !c.edwards) {
    return "";
  }
  const auto& [A, B, u, v] = *c.montgomery;
  const auto& [a, d, x, y] = *c.edwards;
  return fmt::format("montgomery = [{1}, {2}]{0}edwards = [{3}, {4}]{0}", end, A, B, a, d) +
         (c.base ? fmt::format("G_montgomery = [{1}, {2}]{0}G_edwards = [{3}, {4}]{0}", end, u, v, x, y)
                 : "");
}

std::string to_pari(const CurveClaim& c) {
  return fmt::format("p = {};\na = {};\nb = {};\nE = ellinit([a, b], p);\n", c.p, c.a, c.b) +
         (c.base ? fmt::format("G = Mod([{}, {}], p);\nn = {};\nh = {};\n", c.base->x, c.base->y, c.base->n,
                               *c.cofactor)
                 : "") +
         forms_script(c, ";\n");
}

std::string to_sage(const CurveClaim& c) {
  return fmt::format("p = {}\na = {}\nb = {}\nE = EllipticCurve(GF(p), [a, b])\n", c.p, c.a, c.b) +
         (c.base ? fmt::format("G = E({}, {})\nn = {}\nh = {}\nE.set_order(h * n)\n", c.base->x, c.base->y,
                               c.base->n, *c.cofactor)
                 : "") +
         forms_script(c, "\n");
}

/// A constant of a struct of seven integers. `members` names the four between p and n.
template <class Parameters>
std::string cpp_constant(std::string_view maker, std::string_view declaration,
                         const std::array<std::string_view, 4>& members, const Parameters& parameters) {
  const auto& [p, first, second, third, fourth, n, cofactor] = parameters;
  std::string text =
      fmt::format("\n// For hasse::Curve::{}.\ninline const hasse::{}{{\n", maker, declaration);
  for (const auto& [name, bytes] : {std::pair{std::string_view("p"), &p},
                                    {members[0], &first},
                                    {members[1], &second},
                                    {members[2], &third},
                                    {members[3], &fourth},
                                    {"n", &n},
                                    {"cofactor", &cofactor}}) {
    text += fmt::format("    .{} = {{", name);
    for (std::size_t i = 0; i < bytes->size(); ++i) {
      text += fmt::format("{}0x{:02x},", i % 16 == 0 ? "\n        " : " ", bytes->at(i));
    }
    text += "\n    },\n";
  }
  return text + "};\n";
}

std::string to_cpp(const Curve& curve, bool with_forms) {
  std::string text =
      "#include <hasse/curve.hpp>\n" + cpp_constant("from_parameters", "CurveParameters curve_parameters",
                                                    {"a", "b", "gx", "gy"}, curve.parameters());
  if (with_forms && curve.montgomery() && curve.edwards()) {
    text += cpp_constant("from_montgomery", "MontgomeryParameters montgomery_parameters",
                         {"A", "B", "u", "v"}, *curve.montgomery());
    text += cpp_constant("from_edwards", "EdwardsParameters edwards_parameters", {"a", "d", "x", "y"},
                         *curve.edwards());
  }
  return text;
}

Bytes copy(ByteView bytes) { return {bytes.begin(), bytes.end()}; }

CurveFormat format_of(std::string_view path) {
  const std::string lower = encoding::lower_case(path);
  for (const auto& [ending, format] : {std::pair{".pem", CurveFormat::pem},
                                       {".der", CurveFormat::der},
                                       {".gp", CurveFormat::pari},
                                       {".sage", CurveFormat::sage},
                                       {".hpp", CurveFormat::cpp}}) {
    if (lower.ends_with(ending)) {
      return format;
    }
  }
  return CurveFormat::json;
}

}  // namespace

Bytes encode_curve(const CurveClaim& claim, CurveFormat format) {
  using encoding::as_bytes;
  using enum CurveFormat;
  group::require_prime_field(claim);
  if (format == json || format == pari || format == sage) {
    CurveClaim checked = claim.base ? group::checked_claim(claim) : equation_alone(claim);
    if (claim.form == CurveForm::weierstrass) {  // It stays so, even where its standard has another form.
      checked = {checked.p, checked.a, checked.b, checked.base, checked.cofactor};
    }
    return copy(as_bytes(format == json   ? group::to_json(checked).dump()
                         : format == pari ? to_pari(checked)
                                          : to_sage(checked)));
  }
  const Curve curve = validate(claim, Weak::allow);
  if (format == cpp) {
    return copy(as_bytes(to_cpp(curve, claim.form != CurveForm::weierstrass)));
  }
  const SecretBytes content = group::curve_der(curve, format == explicit_pem || format == explicit_der);
  return copy(format == der || format == explicit_der ? content : encoding::to_pem("EC PARAMETERS", content));
}

Bytes Curve::encode(CurveFormat format) const { return encode_curve(claim_of(*this), format); }

void Curve::save(const std::string& path, std::optional<CurveFormat> format) const {
  base::write_file(path, encode(format.value_or(format_of(path))));
}

}  // namespace hasse
