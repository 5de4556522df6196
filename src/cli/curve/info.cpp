#include <hasse/dlog.hpp>
#include <hasse/structure.hpp>

#include "cli/curve/factor_options.hpp"
#include "cli/curve/notation.hpp"
#include "cli/curve/options.hpp"
#include "cli/curve/rational_info.hpp"

namespace hasse::cli {
namespace {

void refuse_unless(const Call& call, bool applies, std::initializer_list<std::string_view> names,
                   std::string_view what) {
  for (const std::string_view name : names) {
    if (call.has(name) && !applies) {
      fail(ErrorCode::invalid_argument, "{} is for {}", name, what);
    }
  }
}

AInvariants changed_equation(const Call& call) {
  AInvariants a = equation_option(call);
  const Ring ring = a[0].ring();
  if (call.has("--twist")) {
    a = quadratic_twist(WeierstrassCurve(a), element_option(call, "--twist", ring)).a();
  }
  if (call.has("--change")) {
    const std::vector<Element> change = elements_option(call, "--change", ring);
    if (change.size() != 4 || change[0].is_zero()) {
      fail(ErrorCode::invalid_argument, "--change takes u,r,s,t, and u must not be 0");
    }
    a = ChangeOfVariables{change[0], change[1], change[2], change[3]}(a);
  }
  return a;
}

void describe_forms(const Notation& write, const WeierstrassCurve& curve, Json& info) {
  const std::optional<MontgomeryForm> montgomery = montgomery_form(curve);
  const std::optional<EdwardsForm> edwards = edwards_form(curve);
  const std::optional<LegendreForm> legendre = legendre_form(curve);
  info.set("automorphisms", isomorphisms(curve, curve).size())
      .set("montgomery",
           montgomery ? Json::object({{"A", write(montgomery->A)}, {"B", write(montgomery->B)}}) : Json())
      .set("edwards", edwards ? Json::object({{"a", write(edwards->a)}, {"d", write(edwards->d)}}) : Json())
      .set("legendre", legendre ? write(legendre->lambda) : Json());
}

/// A curve that was given in another form is shown in that one, and not in one that is derived again.
void describe_given_forms(const Call& call, const Ring& field, Json& info) {
  if (!has_stated_curve(call) || call.has("--twist") || call.has("--change")) {
    return;
  }
  const Notation write(call);
  if (const CurveClaim& c = stated_curve(call); c.montgomery && c.edwards) {
    info.set("montgomery",
             Json::object({{"A", write(field(c.montgomery->A))}, {"B", write(field(c.montgomery->B))}}))
        .set("edwards", Json::object({{"a", write(field(c.edwards->a))}, {"d", write(field(c.edwards->d))}}))
        .set("form", name(c.form));
  }
}

void describe_finite(const Call& call, const WeierstrassCurve& curve, Json& info) {
  const Notation write(call);
  const std::vector<CurvePoint> given = point_options(call, "--point", curve);
  const Json points = call.has("--list") ? write.list(affine_points(curve)) : Json();
  const mpz_class& q = curve.ring().size();
  const mpz_class order = order_option(call, curve);
  const mpz_class trace = q + 1 - order;
  const GroupStructure group = group_structure(curve, order, call.control());
  const std::vector<WeierstrassCurve> classes = twists(curve);
  Json others = Json::array();
  for (std::size_t i = 1; i < classes.size(); ++i) {
    const mpz_class count = classes.size() == 2 ? mpz_class(q + 1 + trace) : order_option(call, classes[i]);
    others.push(Json::object({{"ainvs", write(classes[i])}, {"order", count}}));
  }
  info.set("order", order)
      .set("trace", trace)
      .set("frobenius_discriminant", mpz_class(trace * trace - 4 * q))
      .set("group", group.orders)
      .set("generators", write.list(group.generators))
      .set("generators_proved", group.proved)
      .set("supersingular", trace % curve.ring().characteristic() == 0)
      .set("twists", others);
  if (!given.empty()) {
    Json orders = Json::array();
    for (const CurvePoint& P : given) {
      orders.push(point_order(curve, P, order, call.control()));
    }
    info.set("given", Json::object({{"orders", orders}}));
  }
  if (call.has("--list")) {
    info.set("points", points);
  }
}

void describe_residues(const Call& call, const WeierstrassCurve& curve, Json& info) {
  if (call.has("--list")) {
    Json points = Json::array();
    for (const auto& [x, y, z] : projective_points(curve)) {
      points.push(std::vector<mpz_class>{x, y, z});
    }
    info.set("points", points);
  }
}

Status show_info(const Call& call) {
  const Notation write(call);
  const AInvariants a = changed_equation(call);
  const Ring& ring = a[0].ring();
  const Invariants v = invariants(a);
  const bool is_smooth =
      ring.is_field() ? v.discriminant != 0 : gcd(v.discriminant.index(), ring.size()) == 1;
  const bool is_rational = is_smooth && ring == Ring::rationals();
  const bool is_finite = is_smooth && ring.is_finite_field();
  refuse_unless(call, is_rational,
                {"--search", "--saturate", "--ap", "--digits", "--effort", "--factor", "--finish"},
                "an elliptic curve over Q");
  refuse_unless(call, is_rational || is_finite, {"--point"}, "an elliptic curve over Q or a finite field");
  refuse_unless(call, is_rational || (is_smooth && ring.size() != 0), {"--list"},
                "an elliptic curve over Q or a finite ring");

  Json info = Json::object({{"field", ring.to_string()},
                            {"ainvs", write.list(a)},
                            {"b2", write(v.b2)},
                            {"b4", write(v.b4)},
                            {"b6", write(v.b6)},
                            {"b8", write(v.b8)},
                            {"c4", write(v.c4)},
                            {"c6", write(v.c6)},
                            {"discriminant", write(v.discriminant)},
                            {"j", is_smooth ? write(WeierstrassCurve(a).j()) : Json()}});
  if (is_smooth) {
    const WeierstrassCurve curve(a);
    if (ring.is_field()) {
      describe_forms(write, curve, info);
      describe_given_forms(call, ring, info);
    }
    (is_rational ? describe_rational : is_finite ? describe_finite : describe_residues)(call, curve, info);
  } else if (ring.is_field()) {
    const auto [kind, point] = singularity(a).value();
    info.set("singularity", kind == Singularity::Kind::cusp ? "cusp" : "node")
        .set("singular_point", write(point));
    if (kind != Singularity::Kind::cusp) {
      info.set("split", kind == Singularity::Kind::split_node);
    }
  }
  call.print(info);
  return Status::done;
}

const Registration info_command({
    .name = "curve info",
    .summary = "Describe a cubic: its invariants, group and twists, and over Q its reduction and rank",
    .example = "hasse curve info --ainvs 0,0,1,-1,0",
    .options = with_curve_options({
        residue_ring_option,
        {"--twist", "D", "First take the quadratic twist by D"},
        {"--change", "U,R,S,T", "Then put x = U^2 x' + R and y = U^3 y' + S U^2 x' + T"},
        {"--point", "X,Y", "A point whose order, or over Q whose height, to give", Occurs::any_number},
        {"--list", "", "List the points; over Q, those that the search finds"},
        {"--search", "H", "Over Q, search for points up to the height H (default 10000)"},
        {"--saturate", "N", "Over Q, saturate the points at the primes up to N (default 100)"},
        {"--ap", "N", "Over Q, give a_p for the primes up to N (default 30)"},
        {"--digits", "N", "Over Q, the decimals of real numbers (default 30)"},
        effort_option,
        factor_option,
        finish_option,
    }),
    .run = show_info,
});

}  // namespace
}  // namespace hasse::cli
