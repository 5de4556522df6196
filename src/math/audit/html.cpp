#include <fmt/format.h>
#include <fmt/ranges.h>
#include <hasse/audit.hpp>
#include <hasse/version.hpp>

#include <array>
#include <utility>

#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/claims.hpp"

namespace hasse {
namespace {

constexpr std::string_view style = R"(
:root { color-scheme: light dark; --pass: #17702f; --fail: #b3261e; --unverified: #8a5a00; --line: #8884; }
@media (prefers-color-scheme: dark) { :root { --pass: #6fd08c; --fail: #ff8a80; --unverified: #f0c060; } }
body { font: 16px/1.45 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin: 2rem 0 .4rem; }
table { border-collapse: collapse; width: 100%; table-layout: fixed; }
th, td { text-align: left; vertical-align: top; padding: .35rem .5rem; overflow-wrap: anywhere; }
tr { border-top: 1px solid var(--line); }
th { font-weight: normal; width: 13.5rem; }
h3 { font-size: 1rem; margin: 1.2rem 0 .3rem; }
details { margin-top: 2rem; }
summary { cursor: pointer; }
td.verdict { width: 6.5rem; white-space: nowrap; font-weight: bold; }
.pass { color: var(--pass); } .fail { color: var(--fail); } .unverified { color: var(--unverified); }
.summary { font-size: 1.15rem; font-weight: bold; border-left: .35rem solid; padding: .5rem .9rem; }
.number { font-family: ui-monospace, monospace; font-size: .875rem; }
footer { margin-top: 2rem; font-size: .875rem; }
@media (max-width: 40rem) { tr, th, td { display: block; padding: .1rem 0; } th { width: auto; } }
)";

/// The first criterion of each section, and its heading.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> sections{
    {{"field", "Validity"},
     {"rho", "SafeCurves"},
     {"brainpool_order", "Brainpool (RFC 5639)"},
     {"pairing_degree", "Pairing"}}};

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (std::string_view("&<>\"'").find(c) != std::string_view::npos) {
      out += fmt::format("&#{};", int{c});
    } else {
      out += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return out;
}

std::string row(std::string_view label, std::string_view style_class, std::string_view html) {
  return fmt::format("<tr><th scope=\"row\">{}</th><td class=\"{}\">{}</td></tr>\n", escaped(label),
                     style_class, html);
}

/// In decimal and in hex; and a residue modulo p as a negative number too, where that is short.
std::string number_row(std::string_view label, const std::optional<mpz_class>& value,
                       const mpz_class& p = 0) {
  if (!value) {
    return row(label, "unverified", "not established");
  }
  const mpz_class below = p - *value;
  const bool is_short = below > 0 && 2 * encoding::bit_length(below) < encoding::bit_length(p);
  return row(label, "number",
             fmt::format("{}{}<br>{}0x{}", is_short ? fmt::format("-{} mod p<br>", below) : "", *value,
                         *value < 0 ? "-" : "", mpz_class(abs(*value)).get_str(16)));
}

/// In hex alone, since these are patterns of bits.
std::string binary_table(const CurveClaim& curve) {
  const auto bits_row = [](std::string_view label, const mpz_class& bits) {
    return row(label, "number", "0x" + bits.get_str(16));
  };
  return fmt::format(
      "<h3>y² + xy = x³ + ax² + b over F<sub>2</sub>[z]/(f)</h3>\n<table>\n{}{}{}{}</table>\n",
      bits_row("f", curve.modulus.value()), bits_row("a", curve.a), bits_row("b", curve.b),
      curve.base ? bits_row("Base point, x", curve.base->x) + bits_row("Base point, y", curve.base->y) : "");
}

/// The equation in one of the forms that the curve has, with its base point.
std::string form_table(const Audit& audit, CurveForm form) {
  const CurveClaim& curve = audit.curve;
  if (curve.modulus) {
    return form == curve.form ? binary_table(curve) : "";
  }
  // `letters` names the two coefficients, and then the coordinates.
  const auto table = [&](std::string_view equation, std::string_view letters,
                         const std::array<mpz_class, 4>& values) {
    std::string rows = number_row("p", audit.p);
    for (std::size_t i = 0; i < (curve.base ? 4U : 2U); ++i) {
      rows += number_row(fmt::format("{}{}", i < 2 ? "" : "Base point, ", letters[i]), values.at(i), audit.p);
    }
    return fmt::format("<h3>{} over F<sub>p</sub></h3>\n<table>\n{}</table>\n", equation, rows);
  };
  if (form == CurveForm::montgomery && curve.montgomery) {
    const auto& [A, B, u, v] = *curve.montgomery;
    return table("Bv² = u³ + Au² + u", "ABuv", {A, B, u, v});
  }
  if (form == CurveForm::edwards && curve.edwards) {
    const auto& [a, d, x, y] = *curve.edwards;
    return table("ax² + y² = 1 + dx²y²", "adxy", {a, d, x, y});
  }
  const CurveClaim::Base base = curve.base.value_or(CurveClaim::Base{});
  return form == CurveForm::weierstrass
             ? table("y² = x³ + ax + b", "abxy", {audit.a, audit.b, base.x, base.y})
             : "";
}

std::string other_forms(const Audit& audit) {
  std::string html;
  for (const CurveForm form : {CurveForm::weierstrass, CurveForm::montgomery, CurveForm::edwards}) {
    html += form == audit.curve.form ? "" : form_table(audit, form);
  }
  return html.empty()
             ? ""
             : "<details>\n<summary>The curve in its other forms</summary>\n" + html + "</details>\n";
}

std::string figure_rows(const Audit& audit) {
  return number_row("Points", audit.order) + number_row("Prime order n", audit.n) +
         (audit.order
              ? number_row("Trace t", (audit.curve.modulus ? group::field_size(audit.curve) : audit.p) + 1 -
                                          *audit.order)
              : "") +
         number_row("Points of the twist", audit.twist_order) +
         number_row("CM discriminant", audit.cm_discriminant) +
         number_row("Embedding degree", audit.embedding_degree) +
         (audit.pairing ? number_row("Cofactor of G1", audit.pairing->g1_cofactor) +
                              number_row("Cofactor of G2", audit.pairing->g2_cofactor) +
                              number_row("Cofactor of the target group", audit.pairing->gt_cofactor)
                        : "");
}

/// Each as an expression that a computer algebra system reads.
std::string factor_rows(const Audit& audit) {
  std::string rows;
  for (const auto& [label, value, factors] : audit.factored) {
    std::string product;
    for (const std::vector<Factor>* list : {&factors.primes, &factors.composites}) {
      for (const auto& [factor, exponent] : *list) {
        const std::string power = factor.get_str() + (exponent > 1 ? fmt::format("^{}", exponent) : "");
        product +=
            (product.empty() ? "" : " * ") +
            (list == &factors.primes ? power : fmt::format("<span class=\"unverified\">({})</span>", power));
      }
    }
    rows += row(label, "number", fmt::format("{} =<br>{}", value, product));
  }
  return rows;
}

/// The criteria that the policy requires, or all the others.
std::string criteria_tables(const Audit& audit, bool required) {
  std::string html;
  std::string_view heading;  // Of a section that has no row yet.
  for (const Criterion& criterion : audit.criteria) {
    for (const auto& [first, title] : sections) {
      heading = criterion.name == first ? title : heading;
    }
    if (criterion.required != required) {
      continue;
    }
    if (html.empty() || !heading.empty()) {
      html += fmt::format("{}<h3>{}</h3>\n<table>\n", html.empty() ? "" : "</table>\n",
                          std::exchange(heading, ""));
    }
    html += fmt::format("<tr><th scope=\"row\">{0}</th><td class=\"verdict {1}\">{1}</td><td>{2}</td></tr>\n",
                        escaped(criterion.name), name(criterion.verdict), escaped(criterion.detail));
  }
  return html.empty() ? "" : html + "</table>\n";
}

std::string inapplicable_note(const Audit& audit) {
  return audit.inapplicable.empty()
             ? ""
             : fmt::format("<p>Not applicable over a binary field: {}.</p>\n",
                           escaped(fmt::to_string(fmt::join(audit.inapplicable, ", "))));
}

}  // namespace

std::string to_html(const Audit& audit, std::string_view title) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Audit of {0}</title>
<style>{1}</style>
</head>
<body>
<h1>Audit of {0}</h1>
<p class="summary {2}">{3}</p>
<h2>The curve</h2>
{4}<h2>What the policy requires</h2>
{5}<h2>Figures</h2>
<table>
{6}</table>
<h2>Factorisations</h2>
<p>Each factor is a proved prime, unless it is in brackets.</p>
<table>
{7}</table>
{8}<details>
<summary>Criteria outside the policy</summary>
{9}</details>
<footer>Made by hasse {10}.</footer>
</body>
</html>
)",
                     escaped(title), style, name(audit.verdict), escaped(summary(audit)),
                     form_table(audit, audit.curve.form),
                     criteria_tables(audit, true) + inapplicable_note(audit), figure_rows(audit),
                     factor_rows(audit), other_forms(audit), criteria_tables(audit, false), version());
}

}  // namespace hasse
