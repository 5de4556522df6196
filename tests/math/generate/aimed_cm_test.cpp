#include <fmt/ranges.h>

#include "crypto/encoding/integer.hpp"
#include "math/generate/helpers.hpp"

namespace hasse::test {
namespace {

using encoding::parse_integer;
using Words = std::vector<std::string>;

constexpr const char* r381 = "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
constexpr const char* r254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617";
constexpr const char* pallas_p = "2^254+45560315531419706090280762371685220353";

Run gen(const std::string& method, Words arguments) {
  arguments.insert(arguments.begin(), {"curve", "gen", "--method", method, "--seed", "aim"});
  return run_hasse(arguments);
}

Json file_of(const Run& run) {
  INFO(run.err);
  REQUIRE(run.status == 0);
  CHECK(verdict_on(run.out) == "valid");
  return json_of(run.out);
}

Json aimed_cm(const Words& arguments) { return file_of(gen("cm", arguments)); }

std::array<Json, 2> aimed_cycle(Words arguments) {
  const TempDir folder;
  arguments.insert(arguments.end(), {"--partner", folder.path("partner")});
  const Json first = file_of(gen("cycle", arguments));
  const Json second = file_of({0, read_text(folder.path("partner"))});
  CHECK(first.at("p").integer() == second.at("n").integer());
  CHECK(first.at("n").integer() == second.at("p").integer());
  return {first, second};
}

/// Has PARI count the curve E, and confirm a condition on p, a, b, G, n, D, its order N and the twist's order
/// W.
void check_in_pari(const Json& file, std::string_view condition) {
  std::string script;
  for (const char* key : {"p", "a", "b", "gx", "gy", "n", "cofactor", "discriminant"}) {
    script += fmt::format("{} = {}; ", key, file.at(key).integer());
  }
  CAPTURE(script, condition);
  CHECK(gp(fmt::format(
            "{}D = discriminant; G = [gx, gy]; E = ellinit([a, b], p); N = ellcard(E); W = 2*p + 2 - N;\n"
            "strong(W, bits) = my(f = factor(W)[, 1]); f[#f] >= 4^bits && (#f == 1 || f[#f - 1] < 2^20);\n"
            "orders(D) = Set([p + 1 - s * abs(2*x[1] + D % 2 * x[2]) | s <- [-1, 1];"
            "  x <- units(D, qfbsolve(Qfb(1, D % 2, (D % 2 - D) / 4), p))]);\n"
            "units(D, x) = if (!#x, [], D == -3, [x, [-x[2], x[1] + x[2]], [-x[1] - x[2], x[1]]],"
            "  D == -4, [x, [x[2], x[1]]], [x]);\n"
            "print(N == n * cofactor && isprime(n) && ellmul(E, G, n) == [0]); print({})",
            script, condition)) == Words{"1", "1"});
}

}  // namespace

TEST_CASE("Bandersnatch comes from its field") {
  const Json file = aimed_cm({"--p", r381, "--least-disc", "--cofactor", "4", "--twist-bits", "120"});
  CHECK(file.at("format") == "hasse-curve/2");
  CHECK(file.at("n").integer() ==
        mpz_class("1cfb69d4ca675f520cce760202687600ff8f87007419047174fd06b52876e7e1", 16));
  check_in_pari(file, "D == -8 && E.j == 8000 && isprime(W / 2^7 / 3^3)");
  std::vector<std::string> rows;
  for (const Json& row : file.at("discriminants").items()) {
    rows.push_back(fmt::format("[{}, {}, {}, {}, {}]", row.at("discriminant").integer(),
                               row.at("order").integer(), row.at("cofactor").integer(),
                               row.at("bits").count(), int{row.at("prime").boolean()}));
  }
  check_in_pari(
      file,
      fmt::format("[[d, m, h = factorback([l^valuation(m, l) | l <- primes([2, 2^20]), m % l == 0]),"
                  " #binary(m / h), ispseudoprime(m / h)] | d <- [-3, -4, -7, -8]; m <- orders(d)] == [{}]",
                  fmt::join(rows, ", ")));
}

TEST_CASE("Tom-256 comes from its order, with a = -3") {
  const Json file = aimed_cm({"--order", "2^256-2^224+2^192+2^96-1", "--least-disc", "--base", "least"});
  CHECK(file.at("p").integer() ==
        mpz_class("ffffffff0000000100000000000000017e72b42b30e7317793135661b1c4b117", 16));
  CHECK(file.at("discriminant").integer() == -4155);
  CHECK(file.at("a").integer() == file.at("p").integer() - 3);
  CHECK(file.at("b").integer() ==
        mpz_class("b441071b12f4a0366fb552f8e21ed4ac36b06aceeb354224863e60f20219fc56", 16));
  CHECK(file.at("gx").integer() == 3);
}

TEST_CASE("PARI finds the same least discriminant, model and base point") {
  for (const char* p : {"2^61-1", "10^20+39"}) {
    for (const char* cofactor : {"1", "4"}) {
      const Json file = aimed_cm({"--p", p, "--least-disc", "--cofactor", cofactor, "--twist-bits", "20",
                                  "--base", "least", "--allow-weak"});
      check_in_pari(
          file,
          "[D, N] == (() -> forstep (d = -3, D, -1, if (isfundamental(d), foreach(orders(d), m,"
          "if (m % cofactor == 0 && isprime(m / cofactor) && strong(2*p + 2 - m, 20), return([d, m]))))))()");
      check_in_pari(
          file,
          "B = [c | j <- vecsort(lift(polrootsmod(polclass(D), p))), j;"
          " c <- vecsort(lift(polrootsmod(j * 'x^2 - 4*(j - 1728), p))), ellcard(ellinit([-3, c], p)) == N];"
          "if (#B, [a, b] == [p - 3, B[1]], a != p - 3)");
      check_in_pari(file,
                    "2*gy < p && gx > 0 && !sum(x = 1, gx - 1, #[y | y <- ellordinate(E, x), ellmul(E, [x, "
                    "y], n) == [0]])");
    }
  }
  check_in_pari(aimed_cm({"--bits", "80", "--least-disc", "--twist-bits", "36", "--allow-weak"}),
                "D == -3 && strong(W, 36)");
}

TEST_CASE("a given order can have a secure twist") {
  check_in_pari(aimed_cm({"--order", "10^9+7", "--twist-secure", "--allow-weak"}),
                "N == 10^9 + 7 && isprime(W)");
  check_in_pari(aimed_cm({"--order", "12*(10^7+19)", "--twist-secure", "--allow-weak"}),
                "isprime(W / gcd(12, 2*p + 2) / if (p % 4 == 1, 2, 1))");
  check_in_pari(aimed_cm({"--order", "10^30+57", "--twist-bits", "35", "--allow-weak"}), "strong(W, 35)");
  check_failure(gen("cm", {"--p", "127", "--order", "108", "--twist-secure", "--allow-weak"}), 2,
                "it is not secure");
}

TEST_CASE("a cycle has the power of 2 in both fields") {
  for (const auto& [bits, twos, D] :
       {std::tuple{"255", "32", "-3"}, {"64", "22", "-3"}, {"96", "0", "-3"}, {"97", "20", "-1019"}}) {
    for (const Json& file :
         aimed_cycle({"--bits", bits, "--two-adicity", twos, "--disc", D, "--allow-weak"})) {
      check_in_pari(file, fmt::format("#binary(p) == {} && valuation(p - 1, 2) >= {} && D == {} && N != p",
                                      bits, twos, D));
    }
  }
  for (const Json& file : aimed_cycle({"--bits", "80", "--twist-bits", "35", "--allow-weak"})) {
    check_in_pari(file, "strong(W, 35)");
  }
}

TEST_CASE("PARI derives the same cycle from the manual's rules") {
  const Json file = aimed_cycle({"--bits", "72", "--two-adicity", "9", "--disc", "-19", "--allow-weak"})[0];
  CHECK(gp_with_scripts(R"(below(label, i, m) = expand(Vec(Vecsmall("aim")), label, i, length2(m) + 64) % m;
      first(B, K, D) = {
        my(L = 2^(B + 1), s = 2^(K + 1), v0 = 1);
        while ((-D * v0^2 - 3) % (2*s), v0++);
        for (i = 0, oo,
          my(v = v0 + s * below("cycle-v", i, sqrtint(L \ -D) \ s), S = -D * v^2, low = sqrtint(L - S),
             t = low + below("cycle-t", i, sqrtint(2*L - S) - low));
          t += (1 - t) % s;
          for (r = 0, 4095,
            my(p = (t^2 + S) / 4, q = p + 1 - t);
            if (length2(p) == B && length2(q) == B && isprime(p) && isprime(q), return([p, q, 4096*i + r + 1]));
            t += s))
      };
      print(first(72, 9, -19)))")
            .at(0) == fmt::format("[{}, {}, {}]", file.at("p").integer(), file.at("n").integer(),
                                  file.at("candidates").count()));
}

TEST_CASE("Vesta comes from the field of Pallas, and BN254 from that of Grumpkin") {
  const auto [pallas, vesta] = aimed_cycle({"--p", pallas_p, "--two-adicity", "32"});
  CHECK(vesta.at("p").integer() == parse_integer("2^254+45560315531506369815346746415080538113"));
  CHECK((pallas.at("a").integer() == 0 && pallas.at("b").integer() == 5 && vesta.at("b").integer() == 5));

  check_failure(gen("cycle", {"--p", r254, "--partner", "/dev/null"}), 2, "--allow-weak");
  const Json bn254 = aimed_cycle({"--p", r254, "--allow-weak", "--base", "least"})[1];
  CHECK((bn254.at("b").integer() == 3 && bn254.at("gx").integer() == 1 && bn254.at("gy").integer() == 2));
}

TEST_CASE("Helios and Selene come from their field and discriminant", "[long]") {
  const auto [helios, selene] = aimed_cycle({"--p", "2^255-19", "--disc", "-7857907", "--twist-bits", "100"});
  CHECK(selene.at("p").integer() == parse_integer("2^255-85737960593035654572250192257530476641"));
  check_in_pari(helios, "a == p - 3");
  check_in_pari(selene, "a == p - 3");
}

TEST_CASE("an aim with no answer is refused with the reason, and writes nothing") {
  const TempDir folder;
  const auto refused = [&](const char* method, Words arguments, std::string_view cause, int status = 2) {
    arguments.insert(arguments.end(), {"-o", folder.path("out")});
    if (std::string_view(method) == "cycle") {
      arguments.insert(arguments.end(), {"--partner", folder.path("partner")});
    }
    check_failure(gen(method, arguments), status, cause);
    CHECK((!exists(folder.path("out")) && !exists(folder.path("partner"))));
  };
  refused("cm", {"--p", r381, "--twist-bits", "128"}, "127 bits of strength at most");
  refused("cm", {"--p", r381, "--twist-bits", "100", "--twist-secure"}, "not both");
  refused("cm", {"--p", r381, "--least-disc", "--disc", "-8"}, "not both");
  refused("cm", {"--bits", "256", "--cofactor", "2^17", "--base", "least"}, "65536 at most");
  refused("cm", {"--bits", "256", "--partner", folder.path("partner")}, "for the method cycle alone");
  refused("random", {"--bits", "256", "--twist-bits", "100"}, "for the methods cm, cycle alone");
  refused("cycle", {"--bits", "255", "--two-adicity", "118"}, "117 at most");
  refused("cycle", {"--bits", "255", "--disc", "-8"}, "D = 5 mod 8");
  refused("cycle", {"--bits", "128"}, "--allow-weak");
  refused("cycle", {"--bits", "255", "--cofactor", "4"}, "a cofactor is for");
  refused("cycle", {"--p", "2^255-19", "--two-adicity", "32"}, "only 2^2");
  refused("cm", {"--p", "2^255-19", "--least-disc", "--cofactor", "2^30"}, "out of reach", 3);
  refused("cycle", {"--p", "2^255-19", "--disc", "-11"}, "no curve of discriminant -11");
  check_failure(gen("cycle", {"--bits", "255"}), 2, "--partner FILE");
}

}  // namespace hasse::test
