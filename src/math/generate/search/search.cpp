#include "math/generate/search/search.hpp"

#include <algorithm>
#include <atomic>

#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/field/words.hpp"
#include "math/algebra/integers.hpp"
#include "math/generate/methods/seed.hpp"
#include "math/generate/request.hpp"
#include "math/generate/search/checkpoint.hpp"
#include "math/generate/search/coordinator.hpp"
#include "math/generate/search/prospects.hpp"
#include "math/generate/search/workload.hpp"

namespace hasse::generate {
namespace {

/// The part of a mean search that the threads screen at a time. More would fill more lanes, but what follows
/// the winner in its batch is wasted.
constexpr double batched_share = 0.2;

/// Runs the workers until the ledger is settled, and stops those that are then still counting.
void run_until_settled(unsigned threads, const Ledger& ledger, const Control& control,
                       const std::function<void(const Control&)>& work) {
  std::stop_source stop;
  const auto request_stop = [&stop] { stop.request_stop(); };
  const std::stop_callback when_cancelled(control.stop, request_stop);
  const std::stop_callback when_settled(ledger.settled(), request_stop);
  try {
    base::run_workers(threads, {.stop = stop.get_token()}, work);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::cancelled || !ledger.settled().stop_requested()) {
      throw;
    }
  }
}

/// Examines the ledger's candidates until it is settled.
void settle(const CurveRequest& request, const mpz_class& p, double expected, Ledger& ledger,
            const Job& job) {
  Checkpoint& checkpoint = *job.checkpoint;
  checkpoint.save(request, ledger);
  const Examiner examiner(request, p);
  std::mutex reporting;
  const auto report = [&] {
    if (const std::unique_lock lock(reporting, std::try_to_lock); lock) {
      base::report(job.control, {"searching", static_cast<double>(ledger.passed_over()), expected});
      checkpoint.save_if_due(request, ledger);
    }
  };
  std::atomic<bool> needs_server = job.coordinator->has_assistants();
  const unsigned threads = base::thread_count(job.control);
  // A cluster would wait for the counts that one rank's batch leaves.
  const double batch_span = needs_server ? 0 : batched_share * expected / threads;
  Workload workload(examiner, ledger, batch_span, report);
  const auto work = [&](const Control& inner) {
    if (needs_server.exchange(false)) {
      job.coordinator->serve(request, p, ledger, inner);
    }
    workload.run(inner);
  };
  try {
    run_until_settled(threads + (needs_server ? 1 : 0), ledger, job.control, work);
  } catch (const Error&) {
    checkpoint.save(request, ledger);
    throw;
  }
  job.coordinator->dismiss();
  checkpoint.save(request, ledger);
}

Method::Traits counting(Method::Traits traits) {
  traits.counts = true;
  return traits;
}

}  // namespace

Candidates candidates_of(const CurveRequest& request) {
  const auto& method = dynamic_cast<const SearchMethod&>(method_of(request));
  const mpz_class p = request.p ? *request.p : method.prime(request);
  check_prospects(request, p);
  return {p, expected_candidates(request, p), method.source(request, p)};
}

SearchMethod::SearchMethod(Traits traits) : Method(counting(std::move(traits))) {}

void SearchMethod::check(const CurveRequest& request) const {
  require_option(request.bits != 0 || request.p, "give the size of the field in bits, or its prime p");
}

mpz_class SearchMethod::prime(const CurveRequest& request) const {
  for (std::uint64_t i = 0;; ++i) {
    mpz_class p = expand(*request.seed, "prime", i, request.bits) | mpz_class(1) << (request.bits - 1) | 3;
    if (algebra::is_probable_prime(p)) {
      return p;
    }
  }
}

std::vector<Certificate> SearchMethod::derive(const CurveRequest& request, const Job& job) const {
  Candidates candidates = candidates_of(request);
  const mpz_class p = candidates.p();
  const double expected = candidates.expected();
  refuse_toy(request, (p + 1 - sqrt(4 * p)) / request.cofactor);
  if (encoding::bit_length((p + 1 + sqrt(4 * p)) / request.cofactor) > field::max_bits) {
    job.warn(
        fmt::format("p is so near 2^{0} that n may have more than {0} bits, and then the curve can carry "
                    "no keys",
                    field::max_bits));
  }
  std::vector<Rejection> rejected = job.checkpoint->resume(request, candidates, job.control);
  Ledger ledger(std::move(candidates), std::move(rejected));
  settle(request, p, expected, ledger, job);

  const auto [candidate, order] = ledger.winner();
  std::vector<Certificate> result{certificate_of(request, p, candidate, order, job.control)};
  result.front().rejected = ledger.rejected();
  return result;
}

Certificate SearchMethod::certificate_of(const CurveRequest& request, const mpz_class& p,
                                         const Candidate& candidate, const mpz_class& order,
                                         const Control& control) const {
  Certificate certificate;
  certificate.request = request;
  certificate.curve = {p, candidate.a, candidate.b, order, candidate.index + 1};
  certificate.cofactor = request.cofactor;
  certificate.n = order / request.cofactor;
  finish(certificate, candidate, control);
  return certificate;
}

void SearchMethod::verify(const Certificate& certificate, bool /*fresh*/, Checks& checks,
                          const Control& control) const {
  const Found& curve = certificate.curve;
  std::vector<Candidate> earlier;
  checks.run("derivation", [&] {
    Candidates candidates = candidates_of(certificate.request);
    require(candidates.p() == curve.p, "the request gives another p");
    earlier = candidates_for(certificate.rejected, candidates, control);
    const Candidate last = candidates.next();
    require(curve.candidates == last.index + 1,
            fmt::format("there are {} candidates, but the witnesses end before number {}", curve.candidates,
                        last.index + 1));
    // The proved order is that of the curve in the file, which finish() may have made from its twist.
    const bool twisted = curve.p % 4 == 3 && last.b != curve.b && last.b + curve.b == curve.p;
    require(last.a == curve.a && (last.b == curve.b || twisted),
            fmt::format("candidate {} is another curve", last.index));
    const mpz_class order = twisted ? 2 * curve.p + 2 - curve.order : curve.order;
    require(is_acceptable_order(certificate.request, curve.p, order),
            fmt::format("candidate {} is another curve", last.index));
    require_same_claims(certificate, certificate_of(certificate.request, curve.p, last, order, control));
    return fmt::format("the {} gives this curve and this base point", takes("seed") ? "seed" : "rule");
  });
  checks.run("rejected", [&] {
    check_witnesses(certificate.request, curve.p, earlier, certificate.rejected, control);
    const std::uint64_t excluded = curve.candidates - 1 - earlier.size();
    return fmt::format("all {} earlier candidates fail the request{}", curve.candidates - 1,
                       excluded == 0 ? "" : fmt::format(", {} of them by the cheap test", excluded));
  });
}

audit::Provenance SearchMethod::explain(const Certificate& certificate) const {
  const CurveRequest& request = certificate.request;
  return {audit::Provenance::Kind::free_seed,
          fmt::format("the method {} gives it first from the seed {}{}", traits().name,
                      seed_text(*request.seed), request.p ? " and the given p" : "")};
}

}  // namespace hasse::generate
