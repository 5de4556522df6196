#include <hasse/generate.hpp>

#include "base/fail.hpp"
#include "cli/command.hpp"
#include "cli/conflict.hpp"
#include "cli/curve/cm_curve.hpp"
#include "cli/curve/launcher.hpp"
#include "cli/progress_bar.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

std::optional<Bytes> seed_option(const Call& call, GenerationMethod method) {
  if (!call.has("--seed")) {
    return call.has("--seed-hex") ? std::optional(call.hex("--seed-hex")) : std::nullopt;
  }
  refuse_together(call, "--seed", {"--seed-hex"});
  if (method == GenerationMethod::x962 || method == GenerationMethod::brainpool) {
    fail(ErrorCode::invalid_argument, "the method {} takes its seed as --seed-hex", call.text("--method"));
  }
  const ByteView text = encoding::as_bytes(call.text("--seed"));
  return Bytes(text.begin(), text.end());
}

std::optional<CurveForm> wanted_form(const Call& call) {
  if (!call.has("--form")) {
    return std::nullopt;
  }
  const std::string_view word = call.choice("--form", {"weierstrass", "montgomery", "edwards"});
  return word == "weierstrass"  ? CurveForm::weierstrass
         : word == "montgomery" ? CurveForm::montgomery
                                : CurveForm::edwards;
}

CurveRequest request_of(const Call& call) {
  const auto integer = [&](std::string_view name) {
    return call.has(name) ? std::optional(call.integer(name)) : std::nullopt;
  };
  const auto small = [&](std::string_view name, unsigned least) {
    return call.has(name) ? static_cast<unsigned>(call.number(name, least, 1024)) : 0;
  };
  const bool implies_cm = call.has("--order") || call.has("--disc") || call.has("--least-disc");
  const GenerationMethod method = generation_method(call.has("--method") ? call.text("--method")
                                                    : implies_cm         ? "cm"
                                                                         : "random");
  if (call.has("--modulus")) {
    fail(ErrorCode::invalid_argument, "--modulus needs --order");
  }
  return {
      .method = method,
      .bits = call.has("--bits") ? call.number("--bits", 1, UINT32_MAX) : 0,
      .p = integer("--p"),
      .seed = seed_option(call, method),
      .prime_seed = call.has("--prime-seed-hex") ? std::optional(call.hex("--prime-seed-hex")) : std::nullopt,
      .discriminant = integer("--disc"),
      .order = integer("--order"),
      .cofactor =
          static_cast<std::uint32_t>(call.has("--cofactor") ? call.number("--cofactor", 1, UINT32_MAX) : 1),
      .twist_secure = call.has("--twist-secure"),
      .weak = call.weak(),
      .form = wanted_form(call),
      .twist_bits = small("--twist-bits", 1),
      .least_discriminant = call.has("--least-disc"),
      .least_base = call.choice("--base", {"seed", "least"}) == "least",
      .two_adicity = small("--two-adicity", 0),
      .parameter = integer("--parameter"),
      .subgroup_order = integer("--subgroup-order"),
      .embedding_degree = small("--embedding-degree", 1),
  };
}

/// Finds out before a long search, not after it, that its result cannot be written.
base::OutputFile open_output(const std::string& path, Cluster* cluster) {
  try {
    return {path, base::FileMode::replace};
  } catch (const Error&) {
    if (cluster != nullptr) {
      dismiss_assistants(*cluster);
    }
    throw;
  }
}

Status generate_file(const Call& call) {
  if (wants_extension_field(call)) {
    return show_cm_curve(call);
  }
  const CurveRequest request = request_of(call);
  const std::string checkpoint = call.has("--checkpoint") ? call.text("--checkpoint") : "";
  if (checkpoint == call.output_path()) {
    fail(ErrorCode::invalid_argument, "the checkpoint and the output must differ");
  }
  if (call.has("--partner") != (request.method == GenerationMethod::cycle)) {
    fail(ErrorCode::invalid_argument, "{}",
         call.has("--partner") ? "--partner is for the method cycle alone"
                               : "a cycle is two curves: give --partner FILE for the second");
  }
  const std::unique_ptr<Cluster> cluster = join_cluster();
  if (cluster && cluster->rank() != 0) {
    assist_search(*cluster, call.control());
    return Status::done;
  }
  base::OutputFile output = open_output(call.output_path(), cluster.get());
  const std::unique_ptr<base::OutputFile> partner(
      call.has("--partner") ? new base::OutputFile(open_output(call.text("--partner"), cluster.get()))
                            : nullptr);
  const GeneratedCurve curve = generate_curve(request, call.control(), {checkpoint, cluster.get(), warn});
  erase_progress_bar();
  output.write(encoding::as_bytes(curve.file));
  if (partner) {
    partner->write(encoding::as_bytes(curve.partner));
    partner->commit();
  }
  output.commit();
  return Status::done;
}

const Registration gen_command({
    .name = "curve gen",
    .summary = "Generate a curve, with the proofs of its order and of how it was found",
    .example = "hasse curve gen --bits 256 --seed 'my seed' -o curve.json",
    .options =
        {
            {"--bits", "N", "The size of the field, up to 576; for a pairing, 1024"},
            {"--p", "P", "The field, instead of --bits"},
            {"--method", "NAME",
             "random (default), least, cm, cycle, x962, brainpool, bn, bls12, bls24 or cocks-pinch"},
            {"--form", "NAME", "For least and random: montgomery, edwards or weierstrass"},
            {"--seed", "TEXT", "What everything derives from (default: drawn and recorded)"},
            {"--seed-hex", "HEX", "The seed as bytes"},
            {"--prime-seed-hex", "HEX", "For brainpool: the seed of the prime"},
            {"--disc", "D", "For cm, cycle and cocks-pinch: the discriminant"},
            {"--least-disc", "", "For cm: the least discriminant that serves"},
            {"--order", "N", "For cm: the number of points"},
            {"--modulus", "POLYNOMIAL", "With --order: the field is F_p[z] modulo this"},
            {"--cofactor", "H", "The number of points is H times a prime (default: 1, or the form's 4 or 8)"},
            {"--twist-secure", "", "The twist must have a large prime order too"},
            {"--twist-bits", "N", "For cm and cycle: the twist must have this many bits of strength"},
            {"--base", "RULE", "For cm and cycle: the base point's rule, seed (default) or least"},
            {"--two-adicity", "K", "For bn, bls12, bls24 and cycle: 2^K divides n - 1, and a cycle's p - 1"},
            {"--parameter", "U", "For bn, bls12 and bls24: the family's parameter, instead of --bits"},
            {"--subgroup-order", "N", "For cocks-pinch: the prime order of the subgroup"},
            {"--embedding-degree", "K", "For cocks-pinch: the embedding degree"},
            {"--partner", "FILE", "For cycle: write the second curve here", Occurs::optional, Use::output},
            {"--checkpoint", "FILE", "Keep the progress here, and resume from it", Occurs::optional,
             Use::state},
            allow_weak_option,
        },
    .run = generate_file,
});

}  // namespace
}  // namespace hasse::cli
