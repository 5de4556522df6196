// A libFuzzer target for each of our parsers; HASSE_PARSER names one. Any input may be refused with an Error,
// but none may crash, hang, leak, throw anything else, or fail an internal check.
#include <sys/mman.h>
#include <unistd.h>
#include <hasse/code_families.hpp>
#include <hasse/convert.hpp>
#include <hasse/curve_claim.hpp>
#include <hasse/ecdsa.hpp>
#include <hasse/elgamal.hpp>
#include <hasse/encryption.hpp>
#include <hasse/kat.hpp>
#include <hasse/key.hpp>
#include <hasse/plane_curve.hpp>
#include <hasse/polynomial.hpp>
#include <hasse/primality.hpp>
#include <hasse/study.hpp>
#include <hasse/verify.hpp>

#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <thread>

#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/json.hpp"
#include "crypto/encoding/pem.hpp"
#include "crypto/encoding/text.hpp"
#include "math/generate/search/checkpoint.hpp"
#include "tally.hpp"

namespace hasse {
namespace {

using encoding::as_text;

const PrivateKey& one_key() {
  static const PrivateKey one = PrivateKey::from_bytes(Curve::named("P-256"), Bytes{1});
  return one;
}

/// That of the manual's keys.
SecretBytes password() { return SecretBytes(encoding::as_bytes("a long passphrase")); }

/// A path at which these bytes can be read, until the next call.
std::string as_file(ByteView input) {
  static const int file = memfd_create("input", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, input.data(), input.size(), 0) < 0) {
    std::abort();
  }
  return fmt::format("/proc/self/fd/{}", file);
}

void decrypt(ByteView input, const Control& control) {
  const auto read = [&](std::span<std::uint8_t> out) {
    const std::size_t size = std::min(out.size(), input.size());
    std::copy_n(input.begin(), size, out.begin());
    input = input.subspan(size);
    return size;
  };
  encryption::decrypt(
      AnyPrivateKey(one_key()), read, [](ByteView) {}, control);
}

const codes::PlaneCurve& klein_quartic() {
  static const codes::Field field(8);
  static const codes::PlaneCurve curve(field, codes::parse_bivariate(field, "x^3*y + y^3 + x"));
  return curve;
}

/// A public key may hold any matrix, and the attacks must cope with it.
study::Recovery break_key(ByteView input, const Control& control) {
  const study::PublicKey key = study::PublicKey::from_json(input);
  return study::recover(key, key.encapsulate({}).ciphertext, control);
}

/// The manual's ciphertext for the Hermitian code has this key's shape.
Bytes decapsulate(ByteView input, const Control& control) {
  static const study::PrivateKey key(study::Scheme::mceliece, codes::hermitian_code(codes::Field(9), 10), {});
  return key.decapsulate(study::Ciphertext::from_json(input), control);
}

using Parser = std::function<void(ByteView, const Control&)>;

/// Drops the result of a parser, which may take a Control or not.
template <class Parse>
Parser parser(Parse parse) {
  return [parse](ByteView input, const Control& control) {
    if constexpr (std::is_invocable_v<Parse, ByteView>) {
      static_cast<void>(parse(input));
    } else {
      static_cast<void>(parse(input, control));
    }
  };
}

const std::map<std::string, Parser>& parsers() {
  using In = ByteView;
  using With = const Control&;
  static const std::map<std::string, Parser> all{
      {"integer", parser([](In in) { return encoding::parse_integer(as_text(in)); })},
      {"hex", parser([](In in) { return encoding::from_hex(as_text(in)); })},
      {"json", parser([](In in) { return encoding::Json::parse(in).dump(); })},
      {"pem", parser(encoding::read_pem)},
      {"curve", parser([](In in) { return Curve::parse(in, Weak::allow); })},
      {"curve-export", parser([](In in) { return encode_curve(parse_curve_claim(in), CurveFormat::json); })},
      {"curve-equation", parser([](In in) { return base_point(parse_curve_claim(in)); })},
      {"curve-by-name", parser([](In in) { return parse_curve_claim(in, "Scaled-13"); })},
      {"certificate", parser([](In in, With with) { return verify_curve(in, Recount::no, with); })},
      {"checkpoint", parser([](In in) { return generate::Checkpoint(as_file(in)); })},
      {"proof", parser([](In in, With with) { check_primality_proof(parse_primality_proof(in), with); })},
      {"private-key", parser([](In in, With with) {
         return key::Private::parse(in, {.weak = Weak::allow, .password = password, .stop = with.stop});
       })},
      {"second-key", parser([](In in) { return key::Public::parse(in, {.weak = Weak::allow, .index = 2}); })},
      {"every-key", parser([](In in) { return key::Public::load_all(as_file(in), {Weak::allow}); })},
      {"raw-key", parser([](In in) {
         return key::Public::parse(in, {.algorithm = in.size() % 3 == 0 ? "x25519" : "P-256"});
       })},
      {"public-key", parser([](In in) { return key::Public::parse(in, {Weak::allow}); })},
      {"eddsa", parser([](In in) {
         const std::size_t size = std::min<std::size_t>(in.size(), 32);
         const key::Public key =
             key::Public::from_bytes(in.size() % 3 == 0 ? "ed25519" : "eddsa:Bandersnatch", in.first(size));
         return key::verify_batch(
             std::vector<key::Signed>(2, {key, in, in.last(std::min<std::size_t>(in.size(), 64))}));
       })},
      {"point", parser([](In in) { return PublicKey::from_sec1(one_key().curve(), in); })},
      {"signature", parser([](In in) { return ecdsa::verify(one_key().public_key(), {}, in); })},
      {"elgamal",
       parser([](In in) { return elgamal::IntegerCiphertext::from_bytes(one_key().public_key(), in); })},
      {"hpke", parser([](In in) { return hpke::open(one_key(), in); })},
      {"encrypted-file", decrypt},
      {"polynomial", parser([](In in) { return Polynomial::parse(Ring::finite_field(5, 2), as_text(in)); })},
      {"binary", parser([](In in) { return Polynomial::parse(Ring::finite_field(2, 8), as_text(in)); })},
      {"modulus", parser([](In in) { return codes::Field::of_size(256, as_text(in)); })},
      {"rational", parser([](In in) { return Ring().parse(as_text(in)); })},
      {"bivariate",
       parser([](In in) { return codes::parse_bivariate(klein_quartic().field(), as_text(in)); })},
      {"divisor", parser([](In in, With with) { return klein_quartic().parse_divisor(as_text(in), with); })},
      {"code", parser([](In in, With with) { return codes::Code::from_json(in, with); })},
      {"study-public", parser(break_key)},
      {"study-private", parser([](In in, With with) { return study::PrivateKey::from_json(in, with); })},
      {"study-ciphertext", parser(decapsulate)},
      {"ciphertexts", parser(elgamal::parse_ciphertexts)},
      {"ballots", [](In in, With with) { fuzz::count_ballots(as_file(in), with); }},
      {"sum", parser([](In in, With with) { return elgamal::sum_files(std::array{as_file(in)}, with); })},
      {"votes", parser([](In in) { fuzz::read_rows(as_file(in)); })},
      {"joint-key", parser([](In in) { return elgamal::JointKey::parse(in, Weak::allow); })},
      {"share", parser([](In in) { return elgamal::Share::parse(in, Weak::allow); })},
      {"partial", parser(fuzz::combine)},
      {"ceremony", parser([](In in) { return elgamal::Ceremony::parse(in, Weak::allow); })},
      {"announcement", parser(fuzz::deal)},
      {"deal", parser(fuzz::join)},
      {"vectors", parser([](In in, With with) { return kat::run({as_file(in)}, {}, with); })},
      {"acvp-prompt", parser([](In in, With with) { return kat::answer(as_file(in), {}, with); })},
  };
  return all;
}

}  // namespace
}  // namespace hasse

/// With no parser named, lists them.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  if (std::getenv("HASSE_PARSER") == nullptr) {
    for (const auto& entry : hasse::parsers()) {
      std::puts(entry.first.c_str());
    }
    std::exit(0);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const hasse::Parser& parse = hasse::parsers().at(std::getenv("HASSE_PARSER"));
  // A valid file may ask for long work, which must then stop when told to.
  std::stop_source deadline;
  const std::jthread timer([&](const std::stop_token& finished) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, finished, std::chrono::milliseconds(100),
                                           [] { return false; });
    deadline.request_stop();
  });
  try {
    parse({data, size}, {1, deadline.get_token()});
  } catch (const hasse::Error& error) {
    if (error.code() == hasse::ErrorCode::internal) {
      throw;
    }
  }
  return 0;
}
