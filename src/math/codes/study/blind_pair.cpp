// An error-correcting pair from the matrix of an algebraic-geometry code alone, after Couvreur,
// Marquez-Corbella and Pellikaan (arXiv 1401.6025).
//
// Write C(A) for the code of a divisor A at the n unknown points D of a curve of genus g, up to a multiplier
// in each column. The public code is some C(G), and its dual is C(K + D - G). Schur products add divisors:
// C(A) C(B) = C(A + B) when both degrees exceed 2g, and for general A and B from about 3g / 2. With duals
// they subtract them too. That is enough to reach C(F) for a random F of degree t + g, which holds a word
// that is 0 at the t errors. The checks of C(F + G) single out that word unless F + G - D + errors is
// equivalent to an effective divisor. Its degree is below g while 2t is below the designed distance, so for
// about one F in q that happens. One pair corrects g / 2 fewer errors for certain, and a few random ones
// correct all t.

#include <cmath>

#include "math/codes/decoders/error_pair.hpp"
#include "math/codes/linear/matrix.hpp"
#include "math/codes/linear/stream.hpp"
#include "math/codes/study/attacks.hpp"

namespace hasse::study {
namespace {

using namespace codes;

/// The arithmetic of divisors, on their codes.
class Divisors {
 public:
  Divisors(const Challenge& challenge, const Control& control)
      : field_(challenge.field), n_(challenge.word.size()), control_(control) {}

  /// C(A + B), in reduced row echelon form.
  [[nodiscard]] Matrix sum(const Matrix& a, const Matrix& b) const {
    if (a.empty() || b.empty()) {
      return {};
    }
    return schur_basis(make_code({.field = field_, .generator = a}),
                       make_code({.field = field_, .generator = b}), control_);
  }

  /// C(K + D - A - B): the checks of C(A + B).
  [[nodiscard]] Matrix checks_of_sum(const Matrix& a, const Matrix& b) const {
    return orthogonal_basis(field_, sum(a, b), n_);
  }

  /// C(A - B): the words that multiply C(B) into C(A).
  [[nodiscard]] Matrix difference(const Matrix& a, const Matrix& b) const {
    return checks_of_sum(kernel(field_, a, n_, control_), b);
  }

  /// The words of C(A) that vanish on a random set S of points, and for each point of S one that is 1 there
  /// and 0 on the rest of S.
  struct Shortening {
    Matrix vanishing;
    Positions points;
    Matrix units;
  };

  /// With S as large as leaves this dimension.
  [[nodiscard]] Shortening shorten(const Matrix& a, std::size_t dimension) {
    const Positions order = stream_.sample(n_, n_);
    Matrix rows = select_columns(a, order);
    const Positions pivots = reduce(field_, rows, control_);
    Shortening result;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const bool in_s = i + dimension < rows.size();
      (in_s ? result.units : result.vanishing).push_back(scatter(rows[i], order, n_));
      if (in_s) {
        result.points.push_back(order[pivots[i]]);
      }
    }
    return result;
  }

  /// C(A - S) of this dimension, for a random S. The degrees of A and A - S must add up to less than about n.
  ///
  /// Shortening gives all but its values on S, which are derivatives. A check h of C(2A - 2S) outside S is a
  /// differential with double poles on S. For f in C(A - S) and the unit u of a point of S, f u h keeps one
  /// simple pole there. Its residue is the derivative of f times a constant, and is minus the sum of the
  /// other residues.
  [[nodiscard]] Matrix lower(const Matrix& a, std::size_t dimension) {
    auto [rows, points, units] = shorten(a, dimension);
    const Matrix checks = checks_of_sum(rows, rows);
    for (int tries = 0; tries < 32 && !points.empty(); ++tries) {  // The constant is 0 for one h in q.
      const Word h = combine(field_, stream_.word(field_, checks.size()), checks, n_);
      for (std::size_t k = points.size(); k-- > 0;) {
        const Word column = syndrome(field_, rows, componentwise(field_, units[k], h));
        for (std::size_t i = 0; i < rows.size(); ++i) {
          rows[i][points[k]] = column[i];
        }
        if (weight(column) > 0) {
          points.erase(points.begin() + static_cast<std::ptrdiff_t>(k));
          units.erase(units.begin() + static_cast<std::ptrdiff_t>(k));
        }
      }
    }
    return rows;
  }

  /// C(F) for a random F of this degree, which is at most n / 2 + g. When n >= 8g + 8, every factor on the
  /// way has a degree above 2g.
  [[nodiscard]] Matrix random_code(const HiddenCurve& curve, std::size_t degree) {
    const std::size_t g = curve.genus;
    const std::size_t quarter = (n_ / 2 + g - 1) / 2;
    const Matrix root = lower(curve.code, quarter + 1 - g);
    const Matrix half = sum(root, root);
    // One step from that code of rate one half reaches the degrees from `least` to `most`.
    const std::size_t least = std::min(2 * g + 1, quarter);
    const std::size_t most = n_ / 2 - 2;
    const auto step = [&](std::size_t e) { return lower(half, e + 1 - g); };
    const auto at_least = [&](std::size_t e) {
      if (e <= most) {
        return step(e);
      }
      const Matrix first = step(e / 2);
      return sum(first, step(e - e / 2));
    };
    const bool halves_too_small = degree > most && degree / 2 < least && degree + least <= 2 * most;
    if (degree >= least && !halves_too_small) {
      return at_least(degree);
    }
    const Matrix larger = at_least(degree + least);
    return difference(larger, step(least));
  }

 private:
  const Field& field_;
  std::size_t n_;
  const Control& control_;
  Stream stream_{"hasse attack 1", {}};
};

}  // namespace

// By the theorem of Riemann and Roch, a C(A) of dimension k has a square of dimension 2k + g - 1.
std::optional<HiddenCurve> find_curve(const Challenge& challenge, const Control& control) {
  const std::size_t n = challenge.word.size();
  Divisors divisors(challenge, control);
  Matrix code = 2 * challenge.generator.size() <= n ? challenge.generator : challenge.checks;
  for (;;) {
    Matrix square = divisors.sum(code, code);
    if (square.size() == code.size()) {
      return std::nullopt;
    }
    if (2 * square.size() > n) {
      break;
    }
    code = std::move(square);
  }
  const Divisors::Shortening part = divisors.shorten(code, n / 4);
  const std::size_t k = part.vanishing.size();
  const std::size_t square = divisors.sum(part.vanishing, part.vanishing).size();
  const bool as_random = square >= std::min(k * (k + 1) / 2, n - part.points.size());
  if (as_random || square + 1 < 2 * k || square + 1 - 2 * k > largest_genus(n)) {
    return std::nullopt;
  }
  return HiddenCurve{std::move(code), square + 1 - 2 * k};
}

std::optional<Word> decode_by_pairs(const Challenge& challenge, const HiddenCurve& curve,
                                    const Control& control) {
  // A key that adds the errors of the order bound may pass its designed distance, n - k + 1 - g.
  const std::size_t redundancy = challenge.checks.size();
  if (redundancy < challenge.generator.size() && redundancy < 2 * challenge.errors + curve.genus) {
    return std::nullopt;
  }
  Divisors divisors(challenge, control);
  const auto pairs = static_cast<int>(4 + 32 / std::log2(challenge.field.size()));
  for (int i = 0; i < pairs; ++i) {
    ErrorCorrectingPair pair;
    pair.locators = divisors.random_code(curve, challenge.errors + curve.genus);
    pair.tests = divisors.checks_of_sum(pair.locators, challenge.generator);
    std::optional<Word> codeword =
        correct_by_pair(challenge.field, challenge.checks, pair, {challenge.word, {}}, control);
    if (codeword && challenge.is_near(*codeword)) {
      return codeword;
    }
  }
  return std::nullopt;
}

}  // namespace hasse::study
