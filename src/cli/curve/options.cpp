#include "cli/curve/options.hpp"

#include <hasse/convert.hpp>
#include <hasse/count.hpp>
#include <hasse/models.hpp>

#include <algorithm>

#include "base/naming.hpp"
#include "cli/conflict.hpp"
#include "cli/hint.hpp"
#include "cli/progress_bar.hpp"
#include "crypto/encoding/expression.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using base::naming;

bool has_decimal_above_one(const encoding::Expression& e) {
  return e.kind == encoding::Expression::Kind::integer
             ? !e.hex && e.number > 1
             : std::ranges::any_of(e.operands, has_decimal_above_one);
}

/// In a binary field a decimal number was likely meant as a pattern of bits.
void warn_of_decimals(std::string_view text, const Ring& ring) {
  if (ring.characteristic() == 2 && ring.degree() > 1 &&
      has_decimal_above_one(encoding::Formula{text, "an element", "xz"}.parse())) {
    warn(fmt::format("{} is reduced modulo 2; for a pattern of bits, write hex after 0x",
                     encoding::quoted(text)));
  }
}

Element parse_element(std::string_view text, const Ring& ring) {
  Element element = ring.parse(text);
  warn_of_decimals(text, ring);
  return element;
}

/// Elements between commas, with or without brackets round them all.
std::vector<Element> parse_list(std::string_view text, const Ring& ring) {
  text = encoding::trim(text);
  const std::string_view first = text.substr(0, text.find(','));
  if ((text.starts_with('[') && text.ends_with(']')) ||
      (text.starts_with('(') && text.ends_with(')') &&
       std::ranges::count(first, '(') > std::ranges::count(first, ')'))) {
    text = text.substr(1, text.size() - 2);
  }
  std::vector<Element> elements;
  for (const std::string_view item : encoding::split(text, ',')) {
    elements.push_back(parse_element(item, ring));
  }
  return elements;
}

void require_one_curve(const Call& call) {
  refuse_together(call, "CURVE", {"--p", "--n", "--a", "--b", "--ainvs", "--j", "--montgomery", "--edwards"});
  refuse_together(call, "--montgomery", {"--n", "--a", "--b", "--ainvs", "--j", "--edwards"});
  refuse_together(call, "--edwards", {"--n", "--a", "--b", "--ainvs", "--j"});
  refuse_together(call, "--ainvs", {"--a", "--b", "--j"});
  refuse_together(call, "--j", {"--a", "--b"});
  refuse_together(call, "--n", {"--p", "--modulus"});
  if (!has_stated_curve(call) && !call.has("--ainvs") && !call.has("--j") &&
      !(call.has("--a") && call.has("--b"))) {
    fail(ErrorCode::invalid_argument,
         "a curve is required: a name, a file, both --a and --b, --ainvs, --j, --montgomery or --edwards");
  }
}

void require_size(std::size_t bits) {
  if (bits > Ring::max_field_bits) {
    fail(ErrorCode::invalid_argument, "a ring of {} bits is too large: the limit is {}", bits,
         Ring::max_field_bits);
  }
}

/// F_p or Q, extended by --modulus.
Ring field_option(const Call& call, const std::optional<mpz_class>& p) {
  require_size(p ? encoding::bit_length(*p) : 0);
  if (p && *p > 1 && mpz_perfect_power_p(p->get_mpz_t()) != 0) {
    fail(ErrorCode::invalid_curve,
         "p = {} is not prime; a field of p^k elements takes p, and a --modulus of degree k", *p);
  }
  Ring base = p ? Ring::prime_field(*p) : Ring::rationals();
  if (!call.has("--modulus")) {
    return base;
  }
  return naming("--modulus", [&] {
    const Polynomial modulus = Polynomial::parse(base, call.text("--modulus"), 'z');
    if (modulus.degree() < 2) {
      fail(ErrorCode::invalid_argument, "its degree must be 2 or more");
    }
    if (constexpr long most = 255; !p && modulus.degree() > most) {
      fail(ErrorCode::invalid_argument, "a number field may have degree at most {}", most);
    }
    return p ? Ring::field_of_size(*p, call.text("--modulus")) : Ring::extension(modulus);
  });
}

Ring ring_option(const Call& call) {
  if (call.has("--n")) {
    require_size(encoding::bit_length(call.integer("--n")));
    return Ring::integers_mod(call.integer("--n"));
  }
  return field_option(call, call.has("--p") ? std::optional(call.integer("--p")) : std::nullopt);
}

CurvePoint parse_point(const Call& call, std::string_view text, const WeierstrassCurve& curve) {
  if (text == "O") {
    return {};
  }
  if (text == "G") {
    if (!call.has("CURVE") || !stated_curve(call).base) {
      fail(ErrorCode::invalid_argument, "G needs a name or a file that has a base point");
    }
    if (stated_curve(call).modulus) {
      const CurvePoint G = base_point(stated_curve(call));
      return curve.point(G.x(), G.y());
    }
    return curve.point(curve.ring()(stated_curve(call).base->x), curve.ring()(stated_curve(call).base->y));
  }
  const std::vector<Element> xy = parse_list(text, curve.ring());
  if (xy.size() != 2) {
    fail(ErrorCode::invalid_argument, "a point is X,Y or O, not {}", encoding::quoted(text));
  }
  if (has_stated_curve(call) && stated_curve(call).montgomery && !curve.contains({xy[0], xy[1]})) {
    fail(ErrorCode::invalid_point,
         "the point is not on the curve's Weierstrass form; `hasse curve map` takes it there from another");
  }
  return curve.point(xy[0], xy[1]);
}

CurveClaim form_option(const Call& call) {
  const bool is_montgomery = call.has("--montgomery");
  const std::string_view name = is_montgomery ? "--montgomery" : "--edwards";
  if (!call.has("--p")) {
    fail(ErrorCode::invalid_argument, "{} needs a prime field: give --p", name);
  }
  const mpz_class p = call.integer("--p");
  require_size(encoding::bit_length(p));
  const std::vector<Element> c = elements_option(call, name, Ring::prime_field(p));
  if (c.size() != 2 && (!is_montgomery || c.size() != 1)) {
    fail(ErrorCode::invalid_argument, "{} takes {}, not {} value{}", name, is_montgomery ? "A or A,B" : "a,d",
         c.size(), c.size() == 1 ? "" : "s");
  }
  return is_montgomery ? montgomery_claim(p, {c[0].index(), c.size() == 2 ? c[1].index() : 1})
                       : edwards_claim(p, {c[0].index(), c[1].index()});
}

const HintRegistration unknown_curve({ErrorCode::invalid_argument, "is an unknown curve", "",
                                      "`hasse curve list` has the names"});

}  // namespace

std::vector<Option> with_curve_options(const std::vector<Option>& others) {
  std::vector<Option> options{
      {"CURVE", "", "A standard name or a curve file, in place of an equation"},
      {"--p", "P", "The characteristic (default: the curve is over Q)"},
      {"--a", "A", "The curve y^2 = x^3 + Ax + B"},
      {"--b", "B", "See --a"},
      {"--ainvs", "A1,A2,A3,A4,A6", "The curve y^2 + A1 xy + A3 y = x^3 + A2 x^2 + A4 x + A6"},
      {"--j", "J", "A curve of this j-invariant"},
      {"--montgomery", "A[,B]", "The curve Bv^2 = u^3 + Au^2 + u over F_p (default: B = 1)"},
      {"--edwards", "A,D", "The curve Ax^2 + y^2 = 1 + Dx^2y^2 over F_p"},
      {"--modulus", "F", "Extend the field by a root z of this polynomial, such as z^2+1"},
  };
  options.insert(options.end(), others.begin(), others.end());
  return options;
}

bool has_stated_curve(const Call& call) {
  return call.has("CURVE") || call.has("--montgomery") || call.has("--edwards");
}

// Read once, since the file may be a pipe.
const CurveClaim& stated_curve(const Call& call) {
  static const CurveClaim claim =
      call.has("CURVE") ? find_curve_claim(call.text("CURVE")) : form_option(call);
  return claim;
}

AInvariants equation_option(const Call& call) {
  require_one_curve(call);
  if (has_stated_curve(call)) {
    const CurveClaim& claim = stated_curve(call);
    if (claim.modulus && call.has("--modulus")) {
      fail(ErrorCode::invalid_argument,
           "--modulus extends a prime field, and the curve is over a binary one");
    }
    if (claim.modulus) {
      return weierstrass(claim).a();
    }
    const Ring field = field_option(call, claim.p);
    return {field(0), field(0), field(0), field(claim.a), field(claim.b)};
  }
  const Ring ring = ring_option(call);
  if (call.has("--j")) {
    return curve_from_j(element_option(call, "--j", ring)).a();
  }
  if (call.has("--ainvs")) {
    return coefficients_option(call, "--ainvs", ring);
  }
  return {ring(0), ring(0), ring(0), element_option(call, "--a", ring), element_option(call, "--b", ring)};
}

WeierstrassCurve curve_option(const Call& call) { return WeierstrassCurve(equation_option(call)); }

WeierstrassCurve finite_curve_option(const Call& call, std::string_view what) {
  WeierstrassCurve curve = curve_option(call);
  if (!curve.ring().is_finite_field()) {
    fail(ErrorCode::invalid_argument, "{} needs a curve over a finite field: give --p", what);
  }
  return curve;
}

CurveClaim claim_option(const Call& call) {
  require_one_curve(call);
  if (call.has("--modulus") || !(call.has("CURVE") || call.has("--p"))) {
    fail(ErrorCode::invalid_argument, "the curve must be over a prime field: give --p, and no --modulus");
  }
  if (has_stated_curve(call)) {
    return stated_curve(call);
  }
  if (call.has("--a")) {
    return {.p = call.integer("--p"), .a = call.integer("--a"), .b = call.integer("--b")};
  }
  const WeierstrassCurve curve = curve_option(call);
  const AInvariants a = to_short_form(curve)(curve.a());
  return {.p = curve.ring().size(), .a = a[3].index(), .b = a[4].index()};
}

mpz_class order_option(const Call& call, const WeierstrassCurve& curve) {
  if (call.has("CURVE") && stated_curve(call).base) {
    const CurveClaim& claim = stated_curve(call);
    if (claim.modulus && curve == weierstrass(claim)) {
      return group_order(claim, 1, call.control());
    }
    if (!claim.modulus && curve == WeierstrassCurve(curve.ring()(claim.a), curve.ring()(claim.b))) {
      return group_order(claim, curve.ring().degree(), call.control());
    }
  }
  return count_points(curve, CountMethod::automatic, call.control()).order;
}

Element element_option(const Call& call, std::string_view name, const Ring& ring) {
  const std::string& text = call.text(name);
  return naming(name, [&] { return parse_element(text, ring); });
}

Polynomial polynomial_option(const Call& call, std::string_view name, const Ring& ring) {
  const std::string& text = call.text(name);
  Polynomial f = naming(name, [&] { return Polynomial::parse(ring, text); });
  warn_of_decimals(text, ring);
  return f;
}

std::vector<Element> elements_option(const Call& call, std::string_view name, const Ring& ring) {
  const std::string& text = call.text(name);
  return naming(name, [&] { return parse_list(text, ring); });
}

AInvariants coefficients_option(const Call& call, std::string_view name, const Ring& ring) {
  const std::vector<Element> a = elements_option(call, name, ring);
  if (a.size() == 2) {
    return {ring(0), ring(0), ring(0), a[0], a[1]};
  }
  if (a.size() != 5) {
    fail(ErrorCode::invalid_argument, "{} takes a1,a2,a3,a4,a6 or a4,a6, not {} values", name, a.size());
  }
  return {a[0], a[1], a[2], a[3], a[4]};
}

CurvePoint point_option(const Call& call, std::string_view name, const WeierstrassCurve& curve) {
  const std::string& text = call.text(name);
  return naming(name, [&] { return parse_point(call, text, curve); });
}

std::vector<CurvePoint> point_options(const Call& call, std::string_view name,
                                      const WeierstrassCurve& curve) {
  std::vector<CurvePoint> points;
  for (const std::string& text : call.texts(name)) {
    points.push_back(naming(name, [&] { return parse_point(call, text, curve); }));
  }
  return points;
}

}  // namespace hasse::cli
