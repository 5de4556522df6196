// Decoding Hermitian codes of rate one half, with as many errors as they correct, and decoding to lists.

#include <hasse/code_families.hpp>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "math/codes/linear/stream.hpp"
#include "row.hpp"
#include "support/process.hpp"

namespace hasse::bench {
namespace {

using namespace codes;

/// The basic algorithm, which corrects 10 errors where ours corrects 13. Its preparation is not timed.
constexpr std::string_view singular_script = R"(
LIB "brnoeth.lib";
printlevel = -9;
ring binary = 2, (x, y), lp;
list curve = extcurve(4, NSplaces(1..4, Adj_div(y4 + y + x5)));
def extension = curve[1][4];
setring extension;
list prepared = prepSV(intvec(37), 2..65, intvec(16), curve);
matrix generator = dual_code(prepared[1]);
matrix message[1][32];
int i;
for (i = 1; i <= 32; i++) { message[1, i] = a^(i * i); }
matrix codeword = message * generator;
matrix word = codeword;
for (i = 1; i <= 10; i++) { word[1, 6 * i] = word[1, 6 * i] + a^i; }
system("--ticks-per-sec", 1000);
int right = 1;
int started = timer;
for (i = 1; i <= 50; i++) { right = right && (decodeSV(word, prepared) == codeword); }
if (right) { print(timer - started); } else { print("wrong"); }
quit;
)";

double singular_seconds() {
  const test::Run run = test::run({"Singular", "-q"}, singular_script);
  if (run.status != 0 || run.out.empty() || run.out.find_first_not_of("0123456789\n") != std::string::npos) {
    throw std::runtime_error("Singular did not decode: " + run.out + run.err);
  }
  return std::stod(run.out) / 1000 / 50;
}

Word with_errors(const Code& code, const Word& message, std::size_t errors, Stream& stream) {
  Word word = code.encode(message);
  for (const std::size_t i : stream.sample(code.length(), errors)) {
    word[i] = code.field().add(word[i], stream.unit(code.field()));
  }
  return word;
}

Timer hermitian_decoding(std::uint32_t r, int count) {
  const Field field(r * r);
  const Code code = hermitian_code(field, r * r * r / 2 + r * (r - 1) / 2 - 1);
  return [=, stream = Stream("bench", {})]() mutable {
    const Word message = stream.word(field, code.dimension());
    const Word word = with_errors(code, message, code.radius(), stream);
    return cpu_seconds(count, [&] {
      if (code.decode(word).value().message != message) {
        throw std::runtime_error("a wrong message");
      }
    });
  };
}

Timer list_decoding(const Code& code, std::size_t radius) {
  return [=, stream = Stream("bench", {})]() mutable {
    const Word message = stream.word(code.field(), code.dimension());
    const Word word = with_errors(code, message, radius, stream);
    return cpu_seconds(1, [&] {
      require(std::ranges::count(code.decode_list(word, {}, radius).found, message, &Decoded::message) == 1);
    });
  };
}

const Registration short_row({.name = "decode/hermitian-64",
                              .peer = "Singular's decodeSV",
                              .ratio = Ratio::speed_up,
                              .target = 100,
                              .adx_target = 100,
                              .rounds = 3,
                              .prepare = [] {
                                return Sides{hermitian_decoding(4, 500), singular_seconds};
                              }});

// The targets of these two are 10 ms and 1 s where Y is 47 us.
const Registration middle_row({.name = "decode/hermitian-512",
                               .peer = "OpenSSL P-256 ECDH",
                               .ratio = Ratio::cost,
                               .target = 210,
                               .adx_target = 210,
                               .prepare = [] {
                                 return Sides{hermitian_decoding(8, 10), openssl_p256_ecdh()};
                               }});

const Registration long_row({.name = "decode/hermitian-4096",
                             .peer = "OpenSSL P-256 ECDH",
                             .ratio = Ratio::cost,
                             .target = 21000,
                             .adx_target = 21000,
                             .rounds = 7,
                             .prepare = [] {
                               return Sides{hermitian_decoding(16, 1), openssl_p256_ecdh()};
                             }});

// Half the distance is 95 errors, and Johnson's radius 128.
const Registration list_row(
    {.name = "decode/list-reed-solomon-255",
     .peer = "OpenSSL P-256 ECDH",
     .ratio = Ratio::cost,
     .target = 0,
     .rounds = 7,
     .prepare = [] {
       Word points(255);
       std::iota(points.begin(), points.end(), 1);
       return Sides{list_decoding(reed_solomon(Field(256), points, 64), 120), openssl_p256_ecdh()};
     }});

// Half the distance is 21 errors, and Johnson's radius 28.
const Registration curve_list_row(
    {.name = "decode/list-hermitian-64",
     .peer = "OpenSSL P-256 ECDH",
     .ratio = Ratio::cost,
     .target = 0,
     .rounds = 7,
     .prepare = [] {
       return Sides{list_decoding(hermitian_code(Field(16), 20), 25), openssl_p256_ecdh()};
     }});

}  // namespace
}  // namespace hasse::bench
