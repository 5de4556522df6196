// Curves: reading, writing, generation, verification and audits.
#include <hasse/audit.hpp>
#include <hasse/constants.hpp>
#include <hasse/generate.hpp>
#include <hasse/verify.hpp>

#include <filesystem>

#include "bindings/python/core/module.hpp"

namespace hasse::python {

/// A Curve, or the certificate of a generated one, which may be too large or too weak to be a Curve.
template <>
CurveClaim read(const Argument& argument) {
  return py::isinstance<py::bytes>(argument.value) ? parse_curve_claim(argument.bytes())
                                                   : claim_of(read<Curve>(argument));
}

template <>
CurveFormat read(const Argument& argument) {
  using enum CurveFormat;
  return choose(argument, "json pem der explicit-pem explicit-der pari sage cpp",
                {json, pem, der, explicit_pem, explicit_der, pari, sage, cpp});
}

template <>
ConstantsFormat read(const Argument& argument) {
  using enum ConstantsFormat;
  return choose(argument, "json c rust arkworks", {json, c, rust, arkworks});
}

template <>
CurveRequest read(const Argument& argument) {
  CurveRequest request{.method = generation_method(argument["method"].text())};
  fill(request.bits, argument, "bits");
  fill(request.p, argument, "p");
  fill(request.seed, argument, "seed");
  fill(request.prime_seed, argument, "prime_seed");
  fill(request.discriminant, argument, "discriminant");
  fill(request.order, argument, "order");
  fill(request.cofactor, argument, "cofactor");
  fill(request.twist_secure, argument, "twist_secure");
  fill(request.weak, argument, "allow_weak");
  fill(request.form, argument, "form");
  fill(request.twist_bits, argument, "twist_bits");
  fill(request.least_discriminant, argument, "least_discriminant");
  fill(request.least_base, argument, "least_base");
  fill(request.two_adicity, argument, "two_adicity");
  fill(request.parameter, argument, "parameter");
  fill(request.subgroup_order, argument, "subgroup_order");
  fill(request.embedding_degree, argument, "embedding_degree");
  return request;
}

template <>
AuditOptions read(const Argument& argument) {
  using enum AuditPolicy;
  AuditOptions options{choose(argument["policy"], "default safecurves brainpool pairing",
                              {standard, safecurves, brainpool, pairing})};
  fill(options.digits, argument, "digits");
  fill(options.factors, argument, "factors");
  fill(options.trust_seed, argument, "trust_seed");
  fill(options.finish, argument, "finish");
  return options;
}

template <>
py::object write(const CurveClaim::Montgomery& value) {
  return fields(value.A, value.B, value.u, value.v);
}

template <>
py::object write(const CurveClaim::Edwards& value) {
  return fields(value.a, value.d, value.x, value.y);
}

template <>
py::object write(const CurveClaim& value) {
  const CurveClaim::Base& base = value.base.value();
  return fields(value.p, value.a, value.b, base.x, base.y, base.n, value.cofactor, name(value.form),
                value.montgomery, value.edwards);
}

template <>
py::object write(const GeneratedCurve& value) {
  return fields(bytes_of(value.file), bytes_of(value.partner));
}

template <>
py::object write(const Finding& value) {
  return fields(value.name, name(value.verdict), value.detail, true);
}

template <>
py::object write(const Criterion& value) {
  return fields(value.name, name(value.verdict), value.detail, value.required);
}

template <>
py::object write(const Verification& value) {
  return fields(value.valid, value.checks);
}

template <>
py::object write(const PairingFigures& value) {
  return fields(value.target_bits, value.strength, value.g1_cofactor, value.g2_cofactor, value.gt_cofactor);
}

namespace {

struct TitledAudit {
  Audit audit;
  std::string title;
};

}  // namespace

template <>
py::object write(const TitledAudit& value) {
  const Audit& audit = value.audit;
  return fields(audit.criteria, audit.pairing, audit.unfactored, name(audit.policy), name(audit.verdict),
                summary(audit), audit.order, audit.n, audit.twist_order, audit.cm_discriminant,
                audit.embedding_degree, to_html(audit, value.title));
}

namespace {

using Integer = const mpz_class&;

Curve with_cofactor(CurveClaim claim, const std::optional<mpz_class>& cofactor, Weak weak) {
  claim.cofactor = cofactor;
  return validate(claim, weak);
}

GeneratedCurve generate(const CurveRequest& request, const std::optional<Path>& checkpoint, Job& job) {
  const auto warn = [&](std::string_view message) {
    job.on_caller([&] { named("warnings.warn")(write(message), py::handle(PyExc_UserWarning), 2); });
  };
  return generate_curve(request, job, {.checkpoint = checkpoint.value_or(Path()), .warn = warn});
}

TitledAudit audit_source(const Source& source, const AuditOptions& options, const Control& control) {
  // A whole file may hold a certificate, which a claim leaves out.
  if (std::error_code unknown; source.path && (is_curve_name(*source.path) ||
                                               !std::filesystem::exists(source.path->c_str(), unknown))) {
    return {audit_curve(find_curve_claim(*source.path), options, control), *source.path};
  }
  const auto audit = [&](ByteView content) { return audit_curve(content, options, control); };
  return {source.parse(audit, base::curve_file_limit), source.path.value_or(Path{"a curve"})};
}

void define_making(Module& module) {
  module.define("curve_names", "", Curve::names);
  module.define("standard_curve", "name allow_weak",
                [](std::string_view name, Weak weak) { return Curve::standard(name, weak); });
  module.define("read_curve", "source allow_weak", [](const Source& source, Weak weak, const Control&) {
    return source.path ? Curve::load(*source.path, weak) : Curve::parse(source.content, weak);
  });
  module.define(
      "weierstrass_curve", "p a b gx gy n cofactor allow_weak",
      [](Integer p, Integer a, Integer b, Integer x, Integer y, Integer n,
         const std::optional<mpz_class>& cofactor, Weak weak) {
        // Negative values stand for residues, as they do in the other two forms.
        const auto residue = [&](Integer v) { return v < 0 ? mpz_class(v + p) : v; };
        return with_cofactor({p, residue(a), residue(b), {{residue(x), residue(y), n}}}, cofactor, weak);
      },
      Gil::released);
  module.define(
      "montgomery_curve", "p A B u v n cofactor allow_weak",
      [](Integer p, Integer A, Integer B, Integer u, Integer v, Integer n,
         const std::optional<mpz_class>& cofactor, Weak weak) {
        return with_cofactor(montgomery_claim(p, {A, B, u, v}, n), cofactor, weak);
      },
      Gil::released);
  module.define(
      "edwards_curve", "p a d x y n cofactor allow_weak",
      [](Integer p, Integer a, Integer d, Integer x, Integer y, Integer n,
         const std::optional<mpz_class>& cofactor, Weak weak) {
        return with_cofactor(edwards_claim(p, {a, d, x, y}, n), cofactor, weak);
      },
      Gil::released);
  module.define("generate_curve", "request checkpoint threads progress", generate);
}

void define_judging(Module& module) {
  module.define("verify_curve", "source recount threads progress",
                [](const Source& source, bool recount, const Control& control) {
                  const auto verify = [&](ByteView content) {
                    return verify_curve(content, recount ? Recount::yes : Recount::no, control);
                  };
                  return source.parse(verify, base::curve_file_limit);
                });
  module.define("audit_source", "source options threads progress", audit_source);
  module.define("audit_curve", "source options threads progress",
                [](const Curve& curve, const AuditOptions& options, const Control& control) {
                  return TitledAudit{audit_curve(curve, options, control),
                                     std::string(curve.name().empty() ? "a curve" : curve.name())};
                });
  module.define("audit_equation", "p a b options threads progress",
                [](Integer p, Integer a, Integer b, const AuditOptions& options, const Control& control) {
                  return TitledAudit{audit_curve(p, a, b, options, control), "a curve given by its equation"};
                });
}

}  // namespace

void define_curves(Module& module) {
  define_making(module);
  define_judging(module);
  module.define("curve_name", "curve", [](const Curve& curve) { return curve.name(); });
  module.define("curve_numbers", "curve", [](const CurveClaim& claim) { return claim; });
  module.define("encode_curve", "curve format", encode_curve, Gil::released);
  module.define("curve_constants", "curve format prefix digits threads progress",
                [](const CurveClaim& claim, ConstantsFormat format, const std::string& prefix,
                   unsigned digits, const Control& control) {
                  return export_constants(claim, format, {prefix, {digits}}, control);
                });
}

}  // namespace hasse::python
