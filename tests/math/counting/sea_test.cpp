// The parts of SEA, one by one: the final search would hide a prime that is skipped or that tells too little.

#include <set>

#include "math/algebra/integers.hpp"
#include "math/algebra/poly/power_of_x.hpp"
#include "math/counting/clue.hpp"
#include "math/counting/match_sort.hpp"
#include "math/counting/pari_curves.hpp"
#include "math/counting/schoof.hpp"
#include "math/counting/sea.hpp"
#include "math/isogeny/modular_table.hpp"

using namespace hasse;
using namespace hasse::counting;
using namespace hasse::test;

namespace {

struct Prepared {
  poly::Field field;
  ShortCurve curve;
  ModularEquations equations{field};

  explicit Prepared(const WeierstrassCurve& E) : field(E.ring()), curve{field, E.a()[3], E.a()[4]} {}
  [[nodiscard]] Clue clue(unsigned l) const {
    return std::get<Clue>(examine(curve, equations, l, nullptr, {}));
  }
};

bool holds(const TraceSet& set, const mpz_class& trace) {
  return std::ranges::count(set.traces, algebra::mod(trace, set.modulus).get_ui()) == 1;
}

/// Every clue is true. With `complete`, every prime that splits is also used as an Elkies prime.
void check_clues(const std::string& script, unsigned last_level, bool complete) {
  for (const CountedCurve& known : pari_curves(script)) {
    const Prepared prepared(known.curve);
    const mpz_class t = known.trace();
    for (const unsigned l : algebra::primes_up_to(last_level)) {
      if (l == known.curve.ring().characteristic() ||
          (l > 7 && !has_elkies_formulas(known.curve.ring(), l))) {
        continue;
      }
      CAPTURE(known.name(), l);
      Clue clue = prepared.clue(l);
      CHECK(holds(clue.set, t));
      const int symbol = l == 2 || !complete ? 0 : algebra::kronecker(t * t - 4 * known.q(), l);
      CHECK((symbol == 0 || (clue.set.modulus == l && clue.chain.size() == (symbol == 1 ? 1 : 0))));
      for (unsigned power = l * l; power < 130; power *= l) {
        clue = lift(prepared.curve, prepared.equations, l, clue, {});
        CHECK(holds(clue.set, t));
        CHECK((symbol != 1 || clue.set.modulus == power));
      }
    }
  }
}

}  // namespace

TEST_CASE("each level tells the truth about a random curve, and each Elkies prime is used", "[backend]") {
  check_clues("for(i = 1, 3, show(any(Mod(1, randomprime(2^47))))); show(any(field(1000003, 2)))", 73, true);
}

TEST_CASE("every level of the table does so", "[long]") {
  check_clues("for(i = 1, 10, show(any(Mod(1, randomprime(2^47)))))", isogeny::last_table_level, true);
}

TEST_CASE("Elkies primes are used at the repeated roots that small discriminants make") {
  check_clues(gp_cm + "foreach([-7, -8, -11, -15, -20, -163], D, show(cm(D, 1, 44)))", 73, true);
}

TEST_CASE("each level tells the truth in fields just above it, where coincidences abound") {
  check_clues("forprime(p = 7, 89, for(i = 1, 12, show(any(Mod(1, p)))); show(any(field(p, 2))))", 61, false);
}

TEST_CASE("each level tells the truth about every j of some small fields", "[long]") {
  check_clues(
      "foreach([43, 71, 101, 131], p, for(j = 1, p - 1, if((j - 1728) % p, show(ellinit(ellfromj(j), p)))))",
      127, false);
}

TEST_CASE("a repeated factor that is not linear does not mislead an Atkin prime") {
  // Modulo 41 at level 23, and modulo 47 at level 19.
  check_clues("show(ellinit([22, 12], 41)); show(ellinit([7, 45], 47))", 23, false);
}

TEST_CASE("each level tells the truth when it divides the conductor") {
  check_clues(gp_cm + "foreach([-7, -12, -16, -27, -63, -71, -175], D, show(cm(D, 9 * 5 * 7 * 29, 44)))", 31,
              false);
}

TEST_CASE("an Atkin prime leaves only the traces with Frobenius's projective order") {
  // PARI's order of the ratio of the eigenvalues is r, and so phi(r) traces remain.
  const CountedCurve known = pari_curves("show(any(Mod(1, randomprime(2^47))))").at(0);
  const Prepared prepared(known.curve);
  const auto lines =
      gp(fmt::format("forprime(l = 3, 61, f = Mod(1, l) * (x^2 - ({}) * x + {}); if(polisirreducible(f), "
                     "print(l); print(eulerphi(fforder(ffgen(f)^(l - 1))))))",
                     known.trace(), known.q()));
  REQUIRE(lines.size() >= 10);
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    CAPTURE(lines[i]);
    CHECK(prepared.clue(std::stoi(lines[i])).set.traces.size() == std::stoul(lines[i + 1]));
  }
}

TEST_CASE("Schoof finds the trace modulo powers of 2") {
  for (const CountedCurve& known : pari_curves("for(i = 1, 40, show(any(Mod(1, randomprime([5, 2^20])))))")) {
    const Prepared prepared(known.curve);
    for (const unsigned modulus : {2, 4, 8, 16}) {
      CAPTURE(known.name(), modulus);
      CHECK(schoof_residue(prepared.curve, modulus, {}) == algebra::mod(known.trace(), modulus));
    }
  }
}

TEST_CASE("the final search finds the trace under any true congruences, at the ends of the interval too") {
  SeededRandom random(1);
  const auto curves = pari_curves(
      "for(i = 1, 20, show(any(Mod(1, randomprime([2^20, 2^44])))));\n"
      "foreach([2^10, 2^15, 2^20], t, until(isprime(p), t++; p = t^2 + t + 3); "
      "E = ellinit(ellfromj(Mod(-32768, p))); show(E); show(ellinit(elltwist(E))))");
  for (const CountedCurve& known : curves) {
    const Prepared prepared(known.curve);
    for (int round = 0; round < 6; ++round) {
      std::vector<TraceSet> sets;
      for (const unsigned l : {3, 5, 7, 11, 13, 17, 19, 23, 29}) {
        const auto t = static_cast<unsigned>(algebra::mod(known.trace(), l).get_ui());
        std::set<unsigned> traces{t};
        for (std::uint64_t pairs = random.below(4); pairs > 0; --pairs) {
          const auto other = static_cast<unsigned>(random.below(l));
          traces.insert({(l - t) % l, other, (l - other) % l});
        }
        if (random.below(5) < round) {
          sets.push_back({l, {traces.begin(), traces.end()}});
        }
      }
      CAPTURE(known.name(), round);
      CHECK(match_trace(prepared.curve, Candidates(known.q(), sets), {.threads = 2}) == known.trace());
    }
  }
}

TEST_CASE("the final search fails on a false congruence") {
  const CountedCurve known = pari_curves("show(any(Mod(1, randomprime(2^40))))").at(0);
  const std::vector<TraceSet> sets{
      {11, {static_cast<unsigned>(algebra::mod(known.trace() + 1, 11).get_ui())}}};
  check_error(ErrorCode::internal, "no candidate",
              [&] { match_trace(Prepared(known.curve).curve, Candidates(known.q(), sets), {}); });
}

TEST_CASE("a Counter gives PARI's order, or a point of the least forbidden order, on any threads",
          "[backend]") {
  const auto curves =
      pari_curves("p = nextprime(2^79); for(i = 1, 50, show(any(Mod(1, p)))); show(ellinit([0, 1], p))");
  const mpz_class& p = curves[0].q();
  const Counter counter(p);
  std::set<std::pair<unsigned, bool>> kinds;
  std::string points = "1";
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const Sieve sieve = std::array<Sieve, 3>{{{1, 0}, {2, 2}, {12, 6}}}[i % 3];
    const mpz_class a = curves[i].curve.a()[3].index();
    const mpz_class b = curves[i].curve.a()[4].index();
    CAPTURE(curves[i].name(), i);
    const auto forbidden = [&](unsigned l) {
      return (curves[i].order % l == 0 && sieve.cofactor % l != 0) ||
             ((2 * p + 2 - curves[i].order) % l == 0 && sieve.twist_cofactor % l != 0);
    };
    const auto result = counter.count(a, b, sieve, {.threads = 1});
    const auto threaded = counter.count(a, b, sieve, {.threads = 3});
    REQUIRE(result.index() == threaded.index());
    const auto* point = std::get_if<SmallFactor>(&result);
    if (point == nullptr) {
      CHECK(std::get<mpz_class>(result) == curves[i].order);
      CHECK((a == 0 || std::ranges::none_of(algebra::primes_up_to(13), forbidden)));
      continue;
    }
    CHECK(forbidden(point->prime));
    CHECK(std::ranges::none_of(algebra::primes_up_to(point->prime - 1), forbidden));
    CHECK(std::get<SmallFactor>(threaded).x == point->x);
    kinds.insert({point->prime, point->on_twist});
    points +=
        fmt::format(" && is_point({}, {}, {}, {}, {})", a, b, point->x, point->prime, int{point->on_twist});
  }
  CHECK(kinds.size() >= 6);
  CHECK(gp(fmt::format("is_point(a, b, u, l, twist) = u = Mod(u, {}); issquare(u^3 + a * u + b) != twist && "
                       "subst(elldivpol(ellinit([a, b], u.mod), l), x, u) == 0;\nprint({})",
                       p, points))
            .at(0) == "1");
}

TEST_CASE("curves that are screened together end as they do alone, and as PARI says", "[backend]") {
  const auto known =
      pari_curves("p = nextprime(2^79); show(ellinit([0, 1], p)); for(i = 1, 80, show(any(Mod(1, p))))");
  const mpz_class& p = known[0].q();
  const Counter counter(p);
  std::vector<std::pair<mpz_class, mpz_class>> curves;
  curves.reserve(known.size());
  for (const CountedCurve& counted : known) {
    curves.emplace_back(counted.curve.a()[3].index(), counted.curve.a()[4].index());
  }
  for (const Sieve& sieve : {Sieve{1, 0}, Sieve{6, 6}}) {
    const std::vector<Screening> screened = counter.screen(curves, sieve, {});
    std::set<unsigned> screened_primes;
    for (std::size_t i = 0; i < curves.size(); ++i) {
      CAPTURE(known[i].name(), sieve.cofactor);
      const auto& [a, b] = curves[i];
      const auto alone = counter.count(a, b, sieve, {.threads = 1});
      const auto* clues = std::get_if<Clues>(&screened[i]);
      const auto result = clues != nullptr ? counter.count(a, b, sieve, {.threads = 1}, *clues)
                                           : std::get<SmallFactor>(screened[i]);
      REQUIRE(result.index() == alone.index());
      if (const auto* point = std::get_if<SmallFactor>(&result)) {
        CHECK((point->on_twist ? 2 * p + 2 - known[i].order : known[i].order) % point->prime == 0);
        CHECK(point->x == std::get<SmallFactor>(alone).x);
        if (clues == nullptr) {
          screened_primes.insert(point->prime);
        }
      } else {
        CHECK(std::get<mpz_class>(result) == known[i].order);
      }
    }
    CHECK((screened_primes.size() >= 3) == poly::shares_lanes(poly::Field(known[0].curve.ring()), 3, 8));
  }
}

TEST_CASE("a count reaches every level that is called certain") {
  for (const CountedCurve& known :
       pari_curves("forstep(k = 12, 100, 2, show(any(Mod(1, randomprime([2^(k - 1), 2^k])))))")) {
    CAPTURE(known.name());
    const Prepared prepared(known.curve);
    std::set<unsigned> reached;
    sea_trace(prepared.curve, prepared.equations, nullptr, {.threads = 1},
              [&](unsigned l, const Clue&) { reached.insert(l); });
    const std::vector<unsigned> certain = certain_levels(known.curve.ring(), {});
    CHECK(!certain.empty());
    CHECK(std::ranges::all_of(certain, [&](unsigned l) { return reached.contains(l); }));
  }
}
