#include "math/audit/audit.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/group/binary/claims.hpp"
#include "math/algebra/integers.hpp"
#include "math/audit/binary.hpp"
#include "math/audit/brainpool_field.hpp"
#include "math/audit/class_number.hpp"
#include "math/audit/cubic.hpp"
#include "math/audit/origin.hpp"
#include "math/audit/pairing.hpp"
#include "math/audit/safecurves.hpp"
#include "math/audit/strength.hpp"

namespace hasse::audit {
namespace {

constexpr std::size_t max_field_bits = 8192;

/// Whether the criterion speaks of forms, encodings, procedures or estimates that only prime fields have.
bool needs_prime_field(std::string_view name) {
  return name == "ladder" || name == "complete" || name == "indistinguishable" ||
         name.starts_with("brainpool") || name.starts_with("pairing");
}

/// Applies every criterion to one curve. A criterion whose facts are missing is unverified.
class Auditor {
 public:
  Auditor(const CurveClaim& claim, const AuditOptions& options, const Control& control,
          const std::optional<Provenance>& certificate)
      : prover_(options, encoding::bit_length(group::field_size(claim)), control),
        validity_(establish(claim, prover_)),
        audit_{.policy = options.policy, .p = claim.p, .a = claim.a, .b = claim.b, .curve = claim} {
    if (facts_.curve) {
      two_torsion_ = is_binary() ? TwoTorsion() : two_torsion(facts_.a(), facts_.b());
      origin_ = find_origin(claim, facts_, certificate, options.trust_seed, control);
    }
    if (facts_.order) {
      audit_.order = facts_.order;
      audit_.twist_order = twist_order(facts_.p(), *facts_.order);
      discriminant_ = find_discriminant(facts_.p(), *facts_.order, prover_);
      audit_.cm_discriminant = discriminant_.fundamental;
    }
    if (facts_.n) {
      audit_.n = facts_.n;
      embedding_ = find_embedding(facts_.p(), *facts_.n, "n", prover_);
      audit_.embedding_degree = embedding_.degree;
      if (const std::optional<unsigned> k = small_embedding_degree(facts_.p(), *facts_.n);
          k && !is_binary()) {
        audit_.pairing = pairing_figures(facts_, *k);
      }
    }
  }

  Audit run() {
    add_validity();
    if (is_binary()) {
      add_binary();
    }
    add_safecurves();
    add_brainpool();
    if (audit_.policy == AuditPolicy::pairing || (audit_.pairing && !is_toy_order(*facts_.n))) {
      add_pairing();
    }
    audit_.unfactored = prover_.unfactored();
    audit_.factored = prover_.factored();
    audit_.verdict = Verdict::pass;
    for (const Criterion& criterion : audit_.criteria) {
      audit_.verdict = std::max(audit_.verdict, criterion.required ? criterion.verdict : Verdict::pass);
    }
    return audit_;
  }

 private:
  enum class Needs { nothing, curve, order, subgroup };

  [[nodiscard]] bool is_binary() const { return audit_.curve.modulus.has_value(); }

  void add(std::string_view name, Needs needs, const std::function<Judgement()>& judge) {
    if (is_binary() && needs_prime_field(name)) {
      audit_.inapplicable.emplace_back(name);
      return;
    }
    const Judgement judgement =
        needs >= Needs::curve && !facts_.curve   ? unverified("there is no elliptic curve")
        : needs >= Needs::order && !facts_.order ? unverified("the order is unknown")
        : needs >= Needs::subgroup && !facts_.n  ? unverified("no subgroup of prime order is known")
                                                 : judge();
    audit_.criteria.push_back({{std::string(name), judgement.verdict, judgement.detail}, required_});
  }

  void add_validity() {
    required_ = true;
    add("field", Needs::nothing, [&] { return validity_.field; });
    add("equation", Needs::nothing, [&] { return validity_.equation; });
    add("base", Needs::nothing, [&] { return validity_.base; });
    add("order", Needs::nothing, [&] { return validity_.order; });
    required_ = audit_.policy == AuditPolicy::standard;
    add("strength", Needs::subgroup, [&] {
      if (has_transfer(facts_.p(), *facts_.n)) {
        return is_binary() || group::weakness(facts_.p(), *facts_.n)
                   ? failed(embedding_.detail)
                   : passed(embedding_.detail + ", and the pairing is strong");
      }
      return is_toy_order(*facts_.n)
                 ? failed(fmt::format("n is {}, under 2^190", magnitude(*facts_.n)))
                 : passed("n is above 2^190 and is not p, and the embedding degree is at least 100");
    });
    required_ = false;
    if (origin_.x962_seed) {
      add("seed", Needs::curve, [&] { return *origin_.x962_seed; });
    }
  }

  void add_binary() {
    required_ = audit_.policy == AuditPolicy::standard;
    add("prime_degree", Needs::curve, [&] { return judge_prime_degree(facts_); });
    required_ = !required_;
    add("prime_field", Needs::nothing,
        [] { return failed("the field is binary, which only the default policy admits"); });
  }

  void add_safecurves() {
    required_ = audit_.policy == AuditPolicy::safecurves;
    const std::size_t involutions = two_torsion_.roots.size();
    const auto unless_odd = [&](bool condition, const char* yes, const char* no) {
      return passes_if(condition, condition ? yes : involutions == 0 ? "no curve of odd order can pass" : no);
    };
    add("rho", Needs::subgroup,
        [&] { return is_binary() ? judge_binary_rho(facts_, prover_.control()) : judge_rho(*facts_.n); });
    add("transfer", Needs::subgroup, [&] { return embedding_.judge(safecurves_index); });
    add("discriminant", Needs::order, [&] { return judge_discriminant(discriminant_); });
    add("rigid", Needs::curve, [&] { return origin_.rigid; });
    add("ladder", Needs::curve, [&] {
      return unless_odd(two_torsion_.square_slope, "a Montgomery form exists", "there is no Montgomery form");
    });
    add("twist", Needs::subgroup, [&] { return judge_twist(facts_, prover_); });
    add("complete", Needs::curve, [&] {
      return unless_odd(involutions == 1 && two_torsion_.square_slope,
                        "one point has order 2, and two have order 4",
                        involutions == 1 ? "no point has order 4" : "three points have order 2");
    });
    add("indistinguishable", Needs::curve, [&] {
      return unless_odd(involutions > 0 && !facts_.b().is_zero(), "the order is even and b is not 0",
                        "b is 0");
    });
  }

  void add_brainpool() {
    required_ = audit_.policy == AuditPolicy::brainpool;
    const auto either = [](bool condition, const char* yes, const char* no) {
      return passes_if(condition, condition ? yes : no);
    };
    add("brainpool_order", Needs::order, [&] {
      return prover_.primality(*facts_.order) == Verdict::fail
                 ? failed("the order is not prime")
                 : either(*facts_.order < facts_.p(), "the order is a prime below p",
                          "the order is not below p");
    });
    add("brainpool_embedding", Needs::subgroup, [&] { return embedding_.judge(99); });
    add("brainpool_class_number", Needs::order,
        [&] { return judge_class_number(discriminant_, prover_.control()); });
    add("brainpool_field", Needs::curve, [&] { return judge_brainpool_field(facts_.p()); });
    add("brainpool_a", Needs::curve, [&] {
      const mpz_class& p = facts_.p();
      const bool fourth_power =
          !facts_.a().is_zero() && (facts_.a() / -3).pow((p - 1) / gcd(p - 1, mpz_class(4))) == 1;
      return either(fourth_power, "an isomorphic curve has a = -3", "no isomorphic curve has a = -3");
    });
    add("brainpool_b", Needs::curve,
        [&] { return either(!facts_.b().is_square(), "b is not a square", "b is a square"); });
    add("brainpool_seed", Needs::curve, [&] { return origin_.seeded; });
  }

  void add_pairing() {
    required_ = audit_.policy == AuditPolicy::pairing;
    const std::optional<PairingFigures>& figures = audit_.pairing;
    add("pairing_degree", Needs::subgroup, [&] { return passes_if(figures.has_value(), embedding_.detail); });
    if (!figures) {
      return;
    }
    add("pairing_strength", Needs::subgroup, [&] {
      return passes_if(figures->strength >= group::least_pairing_strength,
                       fmt::format("the target field has {} bits, and an estimate of the strength is {} bits",
                                   figures->target_bits, figures->strength));
    });
    required_ = false;
    add("pairing_g1", Needs::subgroup,
        [&] { return judge_cofactor(figures->g1_cofactor, *facts_.n, prover_); });
    add("pairing_g2", Needs::subgroup,
        [&] { return judge_cofactor(figures->g2_cofactor, *facts_.n, prover_); });
    add("pairing_gt", Needs::subgroup,
        [&] { return judge_cofactor(figures->gt_cofactor, *facts_.n, prover_); });
  }

  Prover prover_;
  Validity validity_;
  const Facts& facts_ = validity_.facts;
  TwoTorsion two_torsion_;
  Origin origin_;
  Discriminant discriminant_;
  Embedding embedding_;
  Audit audit_;
  bool required_ = false;  ///< For the criteria that are being added.
};

}  // namespace

Audit audit_claim(const CurveClaim& claim, const AuditOptions& options, const Control& control,
                  const std::optional<Provenance>& certificate) {
  const std::size_t bits =
      claim.modulus ? encoding::bit_length(*claim.modulus / 2) : encoding::bit_length(claim.p);
  if (bits > max_field_bits) {
    fail(ErrorCode::unsupported, "an audit takes fields of up to {} bits, not {}", max_field_bits, bits);
  }
  return Auditor(claim, options, control, certificate).run();
}

}  // namespace hasse::audit

namespace hasse {

std::string_view name(AuditPolicy policy) {
  constexpr std::array<std::string_view, 4> names{"default", "safecurves", "brainpool", "pairing"};
  return names.at(static_cast<std::size_t>(policy));
}

std::string summary(const Audit& audit) {
  std::string deciding;
  for (const Criterion& criterion : audit.criteria) {
    if (criterion.required && criterion.verdict == audit.verdict) {
      deciding += (deciding.empty() ? "" : ", ") + criterion.name;
    }
  }
  return audit.verdict == Verdict::pass ? fmt::format("The curve passes the {} policy.", name(audit.policy))
         : audit.verdict == Verdict::fail
             ? fmt::format("The curve fails the {} policy: {}.", name(audit.policy), deciding)
             : fmt::format("The {} policy is undecided. Unverified: {}.", name(audit.policy), deciding);
}

Audit audit_curve(const Curve& curve, const AuditOptions& options, const Control& control) {
  return audit::audit_claim(claim_of(curve), options, control);
}

Audit audit_curve(const CurveClaim& claim, const AuditOptions& options, const Control& control) {
  return audit::audit_claim(claim, options, control);
}

Audit audit_curve(const mpz_class& p, const mpz_class& a, const mpz_class& b, const AuditOptions& options,
                  const Control& control) {
  const auto reduced = [&](const mpz_class& x) { return p > 0 ? algebra::mod(x, p) : x; };
  return audit::audit_claim({p, reduced(a), reduced(b)}, options, control);
}

}  // namespace hasse
