// The searches of `curve gen`, and what their certificates cost.

#include <hasse/generate.hpp>
#include <hasse/verify.hpp>

#include <ctime>
#include <memory>

#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"
#include "math/generate/search/search.hpp"
#include "row.hpp"

namespace hasse::bench {
namespace {

/// This seed needs 355 candidates, near the mean for its prime.
CurveRequest request() { return {.bits = 256, .seed = Bytes{'b', 'e', 'n', 'c', 'h'}}; }

GeneratedCurve generate_on(unsigned threads) { return generate_curve(request(), {.threads = threads}); }

const GeneratedCurve& result() {
  static const GeneratedCurve curve = generate_on(0);
  return curve;
}

/// The whole of `curve gen`, proofs included, beside PARI's early abort on the same candidates.
Sides beside_pari() {
  generate::Candidates candidates = generate::candidates_of(request());
  const mpz_class p = candidates.p();
  std::string list;
  for (std::uint64_t left = result().candidates; left > 0; --left) {
    list += fmt::format("{}{}", candidates.next().b, left > 1 ? ", " : "");
  }
  return {
      [] { return cpu_seconds(1, [] { generate_on(1); }); },
      [=] {
        return gp_seconds(
            fmt::format("p = {}; B = [{}]", p, list),
            "for (i = 1, #B, if (ispseudoprime(ellsea(ellinit([-3, B[i]], p), 1)) != (i == #B), error()))");
      }};
}

Sides two_threads() {
  return {[] { return wall_seconds(1, [] { generate_on(2); }); },
          [] { return wall_seconds(1, [] { generate_on(1); }); }};
}

/// Both sides come from one run, which the progress callback divides.
Sides proofs() {
  const auto search_seconds = std::make_shared<double>();
  const auto ours = [=] {
    const std::clock_t start = std::clock();
    const auto elapsed = [=] { return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC; };
    const auto note = [&](const Progress& progress) {
      *search_seconds = progress.stage == "searching" ? elapsed() : *search_seconds;
    };
    static_cast<void>(generate_curve(request(), {.threads = 1, .progress = note}));
    return elapsed() - *search_seconds;
  };
  return {ours, [=] { return *search_seconds; }};
}

Sides verification() {
  const std::string file = result().file;
  const auto verify = [=](Recount recount) -> Timer {
    return [=] {
      return cpu_seconds(
          1, [&] { static_cast<void>(verify_curve(encoding::as_bytes(file), recount, {.threads = 1})); });
    };
  };
  return {verify(Recount::no), verify(Recount::yes)};
}

/// The search for Curve25519 is run once, for its two rows.
struct LeastSearch {
  std::string file;
  double seconds = cpu_seconds(1, [this] {
    file = generate_curve({.method = GenerationMethod::least, .bits = 255}, {.threads = 1}).file;
  });
};

const LeastSearch& curve25519() {
  static const LeastSearch search;
  return search;
}

/// PARI would take hours, so it gets every 200th of the 121,665 candidates.
Sides least_beside_pari() {
  return {[] { return curve25519().seconds; },
          [] {
            return 200 * gp_seconds("p = 2^255 - 19",
                                    "forstep (A = 6, 486662, 800, ellsea(ellinit([0, A, 0, 1, 0], p), -8))");
          }};
}

Sides least_verification() {
  const ByteView file = encoding::as_bytes(curve25519().file);
  return {
      [=] { return cpu_seconds(1, [&] { require(verify_curve(file, Recount::no, {.threads = 1}).valid); }); },
      [] { return curve25519().seconds; }};
}

/// Both curves with their certificates, against a budget of time.
Sides cycle() {
  return {[seed = std::uint8_t{0}]() mutable {
            const CurveRequest request{
                .method = GenerationMethod::cycle, .bits = 255, .seed = Bytes{++seed}, .two_adicity = 32};
            return cpu_seconds(1, [&] { static_cast<void>(generate_curve(request, {.threads = 1})); });
          },
          [] { return 5.0; }};
}

/// With its groups and its certificate, against a budget of time.
Sides bls12() {
  const CurveRequest request{.method = GenerationMethod::bls12, .bits = 381, .two_adicity = 32};
  return {[=] { return cpu_seconds(1, [&] { static_cast<void>(generate_curve(request, {.threads = 1})); }); },
          [] { return 5.0; }};
}

const Registration bls12_row({"search/bls12/381", "a budget", Ratio::cost, 1, 1, 3, bls12});
const Registration least_row({"search/curve25519", "PARI ellsea(E,-8)", Ratio::speed_up, 150, 80, 1,
                              least_beside_pari});
const Registration least_verify_row({"verify/curve25519", "the search", Ratio::cost, 0.1, 0.1, 1,
                                     least_verification});
const Registration cycle_row({"search/cycle/255", "a budget", Ratio::cost, 1, 1, 9, cycle});
const Registration search_row({"search/256", "PARI ellsea(E,1)", Ratio::speed_up, 18, 12, 1, beside_pari});
const Registration threads_row({"search/256/two-threads", "one thread", Ratio::speed_up, 1.8, 1.8, 1,
                                two_threads});
const Registration proofs_row({"search/256/proofs", "the search", Ratio::cost, 0.2, 0.2, 1, proofs});
const Registration verify_row({"verify/256", "with --recount", Ratio::cost, 0, 0, 3, verification});

}  // namespace
}  // namespace hasse::bench
