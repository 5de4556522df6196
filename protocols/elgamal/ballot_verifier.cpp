// Verifying ballots. election.hpp describes the proof.
//
// All the equations of a batch are multiplied by weights of 128 bits and added up: the small exponents test
// of Bellare, Garay and Rabin (1998). Every point has been checked to lie in the group of prime order n, so a
// false equation leaves a sum other than zero for all but one value of its weight modulo n. The weights are a
// hash of the whole batch, responses included, so nobody can choose errors that cancel. A batch that fails is
// halved until the bad ballots stand alone.
#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "crypto/encoding/integer.hpp"
#include "protocols/elgamal/election.hpp"
#include "protocols/elgamal/wire.hpp"

namespace hasse::protocols {
namespace {

using ec::Point;
using ec::Scalar;
using elgamal::Ballot;

constexpr std::size_t weight_size = 16;

/// A ballot that is well formed.
struct Proof {
  std::size_t place;
  std::vector<Point> points;    ///< A, B, U_0, V_0, U_1 and V_1 of each digit.
  std::vector<Scalar> scalars;  ///< c_0, z_0 and z_1 of each digit.
  Scalar c;
};

/// Decodes a ballot, and works out the last digit of each claim from the others.
Proof decode(const ElectionData& election, const Ballot& ballot, std::size_t place, Verdict& verdict) {
  const Curve& curve = election.curve();
  const std::size_t count = election.rules.count;
  const std::size_t points_size = election.proof_points() * point_size(curve);
  const std::size_t proof_size = points_size + 3 * election.digits * curve.scalar_size();
  if (ballot.proof.empty()) {
    fail(ErrorCode::rejected, "it has no proof");
  }
  if (ballot.ciphertext.size() != 2 * count * point_size(curve) || ballot.proof.size() != proof_size) {
    fail(ErrorCode::rejected,
         "it is cut short or made for other rules: its ciphertext and proof have {} and {} bytes, not {} and "
         "{}",
         ballot.ciphertext.size(), ballot.proof.size(), 2 * count * point_size(curve), proof_size);
  }
  const ByteView points = ByteView(ballot.proof).first(points_size);
  Bytes encoded = ballot.ciphertext;  // Points are validated faster together.
  append(encoded, points);
  const std::vector<Point> sent = read_points(curve, encoded, 2 * count + election.proof_points());
  auto next = sent.begin() + static_cast<std::ptrdiff_t>(2 * count);
  verdict.points.assign(sent.begin(), next);
  Proof proof{place,
              {},
              read_scalars(curve, ByteView(ballot.proof).subspan(points_size), 3 * election.digits),
              election.challenge(ballot.ciphertext, points)};
  proof.points.reserve(6 * election.digits);
  std::array total{Point::identity(curve), Point::identity(curve)};
  for (std::size_t i = 0; i < election.claims(); ++i) {
    std::array rest = i < count ? std::array{verdict.points[2 * i], verdict.points[2 * i + 1]} : total;
    if (i < count && rest[0].is_identity().reveal()) {
      fail(ErrorCode::rejected, "a ciphertext starts with the identity, so it hides nothing");
    }
    if (election.total) {
      total = {total[0] + rest[0], total[1] + rest[1]};
    }
    for (std::size_t k = 1; k < election.claim(i).digits.size(); ++k, next += 6) {
      rest = {rest[0] - next[0], rest[1] - next[1]};
      proof.points.insert(proof.points.end(), next, next + 6);
    }
    proof.points.insert(proof.points.end(), rest.begin(), rest.end());
    proof.points.insert(proof.points.end(), next, next + 4);
    next += 4;
  }
  return proof;
}

/// Whether the sum over each digit and branch j of
///   u_j (U_j + c_j A - z_j G) + w_j (V_j + c_j (B - v_j G) - z_j Q)
/// is zero, for the weights u_j and w_j of one round.
bool sum_vanishes(const ElectionData& election, std::span<const Proof> proofs, ByteView seed,
                  std::size_t round) {
  const Curve& curve = election.curve();
  std::vector<Point> points;
  std::vector<Scalar> scalars;
  points.reserve(6 * election.digits * proofs.size() + 2);
  scalars.reserve(points.capacity());
  Scalar of_G = Scalar::zero(curve);
  Scalar of_Q = of_G;
  for (const Proof& proof : proofs) {
    points.insert(points.end(), proof.points.begin(), proof.points.end());
    std::size_t d = 0;
    for (std::size_t i = 0; i < election.claims(); ++i) {
      for (const Digit& digit : election.claim(i).digits) {
        const Bytes hash =
            Transcript("hasse-ballot/1 weights").add(seed).add(round).add(proof.place).add(d).digest();
        const auto weight = [&](std::size_t k) {
          return Scalar::reduce(curve, ByteView(hash).subspan(k * weight_size, weight_size));
        };
        const std::array u{weight(0), weight(1)};
        const std::array w{weight(2), weight(3)};
        const std::array c{proof.scalars[3 * d], proof.c - proof.scalars[3 * d]};
        const std::span z = std::span(proof.scalars).subspan(3 * d + 1, 2);
        const std::array wc{w[0] * c[0], w[1] * c[1]};
        scalars.insert(scalars.end(), {u[0] * c[0] + u[1] * c[1], wc[0] + wc[1], u[0], w[0], u[1], w[1]});
        of_G -= u[0] * z[0] + u[1] * z[1] + wc[0] * digit.values[0] + wc[1] * digit.values[1];
        of_Q -= w[0] * z[0] + w[1] * z[1];
        ++d;
      }
    }
  }
  points.insert(points.end(), {Point::generator(curve), election.key.point()});
  scalars.insert(scalars.end(), {of_G, of_Q});
  return ec::sum_of_products_vartime(scalars, points).is_identity().reveal();
}

/// A round misses a false equation with a chance of at most 2^-128, or 2^(1 - bits of n) if that is more. So
/// a toy curve takes several rounds, and there too a batch gives the verdicts that each equation would.
bool all_hold(const ElectionData& election, std::span<const Proof> proofs, ByteView seed) {
  const std::size_t bits =
      encoding::bit_length(encoding::from_big_endian(election.curve().parameters().n)) - 1;
  for (std::size_t round = 0; round * bits < 8 * weight_size; ++round) {
    if (!sum_vanishes(election, proofs, seed, round)) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::vector<Verdict> verify_batch(const ElectionData& election, std::span<const Ballot> ballots,
                                  const Control& control) {
  std::vector<Verdict> verdicts(ballots.size());
  std::vector<Proof> proofs;
  Transcript batch("hasse-ballot/1 batch");
  batch.add(election.statement);
  for (std::size_t i = 0; i < ballots.size(); ++i) {
    base::check_stop(control);
    batch.add(ballots[i].ciphertext).add(ballots[i].proof);
    try {
      proofs.push_back(decode(election, ballots[i], i, verdicts[i]));
    } catch (const Error& error) {
      if (error.code() == ErrorCode::internal) {
        throw;
      }
      verdicts[i].cause = error.what();
    }
  }
  const Bytes seed = batch.digest();
  std::vector<std::span<const Proof>> open{proofs};
  while (!open.empty()) {
    base::check_stop(control);
    const std::span<const Proof> part = open.back();
    open.pop_back();
    if (part.empty() || all_hold(election, part, seed)) {
      continue;
    }
    if (part.size() == 1) {
      verdicts[part[0].place].cause = "its proof does not hold for this key, these ranges and this context";
    } else {
      open.insert(open.end(), {part.first(part.size() >> 1), part.subspan(part.size() >> 1)});
    }
  }
  return verdicts;
}

}  // namespace hasse::protocols

namespace hasse::elgamal {

std::vector<IntegerCiphertext> Election::verify(const Ballot& ballot) const {
  const protocols::Verdict verdict = verify_batch(*data_, {&ballot, 1}, {}).at(0);
  if (!verdict.cause.empty()) {
    fail(ErrorCode::rejected, "the ballot is refused: {}", verdict.cause);
  }
  return protocols::paired(key(), verdict.points);
}

}  // namespace hasse::elgamal
