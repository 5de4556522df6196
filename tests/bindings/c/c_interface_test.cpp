// The C interface, against OpenSSL's command, files of vectors and the C++ calls that it wraps. The tests
// that are written in C are in standards/.
#include <hasse/hasse.h>

#include <hasse/hpke.hpp>
#include <hasse/key.hpp>

#include <algorithm>
#include <map>

#include "crypto/encoding/text.hpp"
#include "support/test.hpp"

namespace hasse::test {
namespace {

using encoding::as_bytes;

/// Frees what a call gave.
template <class T, void (*Free)(T*)>
struct Owned {
  Owned() = default;
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() { Free(it); }
  T* it = nullptr;
};
using Private = Owned<hasse_private_key, hasse_private_key_free>;
using Public = Owned<hasse_public_key, hasse_public_key_free>;
using OwnedCurve = Owned<hasse_curve, hasse_curve_free>;
struct Result : Owned<hasse_bytes, hasse_bytes_free> {
  [[nodiscard]] ByteView bytes() const { return {hasse_bytes_data(it), hasse_bytes_size(it)}; }
  [[nodiscard]] std::string text() const { return std::string(encoding::as_text(bytes())); }
};

struct Pair {
  explicit Pair(const char* algorithm) {
    REQUIRE(hasse_key_generate(algorithm, &secret.it, &open.it) == HASSE_OK);
  }
  Private secret;
  Public open;
};

const ByteView message = as_bytes("message");

TEST_CASE("from C, ECDH and ECDSA agree with OpenSSL") {
  const TempDir folder;
  const std::string explicit_curve =
      run({"openssl", "ecparam", "-name", "brainpoolP256r1", "-param_enc", "explicit"}).out;
  OwnedCurve curve;
  REQUIRE(hasse_curve_parse(as_bytes(explicit_curve).data(), explicit_curve.size(), 0, &curve.it) ==
          HASSE_OK);
  Private ours;
  Public our_public;
  REQUIRE(hasse_key_generate_on(curve.it, &ours.it, &our_public.it) == HASSE_OK);
  Result file;
  REQUIRE(hasse_public_key_encode(our_public.it, &file.it) == HASSE_OK);
  const std::string public_path = folder.write("ours.pub", file.text());

  const std::string theirs = run({"openssl", "ecparam", "-name", "brainpoolP256r1", "-genkey"}).out;
  Public parsed;
  REQUIRE(hasse_public_key_parse(as_bytes(theirs).data(), theirs.size(), 0, &parsed.it) == HASSE_OK);
  Result point;
  Public peer;
  REQUIRE(hasse_public_key_to_sec1(parsed.it, &point.it) == HASSE_OK);
  REQUIRE(hasse_public_key_from_sec1(curve.it, point.bytes().data(), 65, &peer.it) == HASSE_OK);
  Result secret;
  REQUIRE(hasse_ecdh(ours.it, peer.it, &secret.it) == HASSE_OK);
  const std::string their_path = folder.write("theirs.pem", theirs);
  CHECK(secret.text() ==
        run({"openssl", "pkeyutl", "-derive", "-inkey", their_path, "-peerkey", public_path}).out);

  Result signature;
  REQUIRE(hasse_ecdsa_sign(ours.it, "sha384", message.data(), message.size(), &signature.it) == HASSE_OK);
  CHECK(run({"openssl", "dgst", "-sha384", "-verify", public_path, "-signature",
             folder.write("sig", signature.text())},
            "message")
            .status == 0);
  const std::string signed_by_them = run({"openssl", "dgst", "-sha256", "-sign", their_path}, "message").out;
  const auto verify = [&](std::size_t size) {
    return hasse_ecdsa_verify(peer.it, "sha256", message.data(), size, as_bytes(signed_by_them).data(),
                              signed_by_them.size());
  };
  CHECK(verify(message.size()) == HASSE_OK);
  CHECK(verify(message.size() - 1) == HASSE_REJECTED);
}

TEST_CASE("from C, a key signs by the scheme of its kind") {
  const ByteView message = as_bytes("message");
  for (const char* algorithm : {"ed25519", "ed448", "P-256"}) {
    const Pair pair(algorithm);
    Result file;
    Result signature;
    REQUIRE(hasse_public_key_encode(pair.open.it, &file.it) == HASSE_OK);
    REQUIRE(hasse_sign(pair.secret.it, message.data(), message.size(), &signature.it) == HASSE_OK);
    const TempDir folder;
    CHECK(run({"openssl", "pkeyutl", "-verify", "-rawin", "-pubin", "-inkey",
               folder.write("key", file.text()), "-in", folder.write("message", "message"), "-sigfile",
               folder.write("signature", signature.text())})
              .status == 0);
    for (const std::size_t size : {message.size(), message.size() - 1}) {
      CHECK(hasse_verify(pair.open.it, message.data(), size, signature.bytes().data(),
                         signature.bytes().size()) == (size == message.size() ? HASSE_OK : HASSE_REJECTED));
    }
  }
}

TEST_CASE("from C, the KEMs agree with the C++ calls through key files") {
  for (const char* algorithm : {"X25519", "P-384", "mceliece348864f", "mceliece348864f+P-256"}) {
    const Pair pair(algorithm);
    Result file;
    Result ciphertext;
    Result secret;
    REQUIRE(hasse_private_key_encode(pair.secret.it, nullptr, &file.it) == HASSE_OK);
    REQUIRE(hasse_kem_encapsulate(pair.open.it, &ciphertext.it, &secret.it) == HASSE_OK);
    CHECK(kem::decapsulate(kem::parse_private_key(file.bytes()), ciphertext.bytes()) ==
          SecretBytes(secret.bytes()));
    Result same;
    REQUIRE(hasse_kem_decapsulate(pair.secret.it, ciphertext.bytes().data(), ciphertext.bytes().size(),
                                  &same.it) == HASSE_OK);
    CHECK(same.text() == secret.text());
  }
}

TEST_CASE("from C, HPKE binds its info and associated data, and a password protects a key") {
  const Pair pair("x25519");
  Result file;
  Private key;
  REQUIRE(hasse_private_key_encode(pair.secret.it, "swordfish", &file.it) == HASSE_OK);
  CHECK(hasse_private_key_parse(file.bytes().data(), file.bytes().size(), nullptr, 0, &key.it) != HASSE_OK);
  REQUIRE(hasse_private_key_parse(file.bytes().data(), file.bytes().size(), "swordfish", 0, &key.it) ==
          HASSE_OK);

  Result sealed;
  const std::uint8_t* m = message.data();
  REQUIRE(hasse_hpke_seal(pair.open.it, m, 1, m, 2, m, message.size(), &sealed.it) == HASSE_OK);
  Result plain_key;
  REQUIRE(hasse_private_key_encode(key.it, nullptr, &plain_key.it) == HASSE_OK);
  CHECK(hpke::open(parse_key<AnyPrivateKey>(plain_key.bytes()), sealed.bytes(), message.first(2),
                   {.info = {'m'}}) == SecretBytes(message));
  Result opened;
  CHECK(hasse_hpke_open(key.it, nullptr, 0, m, 2, sealed.bytes().data(), sealed.bytes().size(), &opened.it) ==
        HASSE_REJECTED);
  CHECK(hasse_hpke_open(key.it, m, 1, m, 2, sealed.bytes().data(), sealed.bytes().size(), &opened.it) ==
        HASSE_OK);
  CHECK(opened.text() == "message");
}

/// The receiving side of a case in the form of RFC 9180's vectors.
void check_hpke_case(const char* algorithm, const hasse_curve* curve, const Json& given) {
  const auto bytes = [&](const char* name) {
    return given.find(name) != nullptr ? given.at(name).hex() : Bytes();
  };
  const auto derive = [&](const Bytes& seed, Private& key, Public& open) {
    REQUIRE(hasse_hpke_derive_key(algorithm, curve, seed.data(), seed.size(), &key.it) == HASSE_OK);
    REQUIRE(hasse_private_key_public(key.it, &open.it) == HASSE_OK);
  };
  Private key;
  Private identity;
  Public to;
  Public from;
  derive(bytes("ikmR"), key, to);
  if (given.at("mode").count() >= 2) {
    derive(bytes("ikmS"), identity, from);
  }
  Result raw;
  REQUIRE(hasse_public_key_to_raw(to.it, &raw.it) == HASSE_OK);
  CHECK(std::ranges::equal(raw.bytes(), bytes("pkRm")));

  const Bytes info = bytes("info");
  const Bytes psk = bytes("psk");
  const Bytes id = bytes("psk_id");
  const Bytes enc = bytes("enc");
  const hasse_hpke_options options{static_cast<std::uint16_t>(given.at("kdf_id").count()),
                                   static_cast<std::uint16_t>(given.at("aead_id").count()),
                                   info.data(),
                                   info.size(),
                                   psk.data(),
                                   psk.size(),
                                   id.data(),
                                   id.size()};
  Owned<hasse_hpke_recipient, hasse_hpke_recipient_free> recipient;
  REQUIRE(hasse_hpke_recipient_new(key.it, from.it, &options, enc.data(), enc.size(), &recipient.it) ==
          HASSE_OK);
  for (const Json& sealed : given.at("encryptions").items()) {
    const Bytes aad = sealed.at("aad").hex();
    const Bytes ciphertext = sealed.at("ct").hex();
    Result opened;
    REQUIRE(hasse_hpke_recipient_open(recipient.it, aad.data(), aad.size(), ciphertext.data(),
                                      ciphertext.size(), &opened.it) == HASSE_OK);
    CHECK(std::ranges::equal(opened.bytes(), sealed.at("pt").hex()));
  }
  for (const Json& exported : given.at("exports").items()) {
    const Bytes context = exported.at("exporter_context").hex();
    Result secret;
    REQUIRE(hasse_hpke_recipient_export(recipient.it, context.data(), context.size(),
                                        exported.at("L").count(), &secret.it) == HASSE_OK);
    CHECK(std::ranges::equal(secret.bytes(), exported.at("exported_value").hex()));
  }
}

TEST_CASE("from C, HPKE opens every suite and mode of RFC 9180's vectors", "[kat]") {
  const std::map<std::uint64_t, const char*> kems{
      {0x10, "P-256"}, {0x12, "P-521"}, {0x20, "x25519"}, {0x21, "x448"}};
  const Json cases = load_json(kat_path("rfc/rfc9180-test-vectors.json"));
  REQUIRE(cases.items().size() == 128);
  for (const Json& given : cases.items()) {
    check_hpke_case(kems.at(given.at("kem_id").count()), nullptr, given);
  }
}

TEST_CASE("from C, HPKE follows the second implementation on a user's curves, which are written as read") {
  const Json file = load_json(source_path("vectors/hpke.json"));
  std::size_t curves = 0;
  for (const Json& group : file.at("groups").items()) {
    const Json* given = group.find("curve");
    if (given == nullptr || given->kind() != Json::Kind::object) {
      continue;
    }
    ++curves;
    const std::string content = given->dump();
    OwnedCurve curve;
    REQUIRE(hasse_curve_parse(as_bytes(content).data(), content.size(), 0, &curve.it) == HASSE_OK);
    CHECK(std::string_view(hasse_curve_name(curve.it)).empty());
    Result written;
    REQUIRE(hasse_curve_encode(curve.it, &written.it) == HASSE_OK);
    for (const char* name : {"p", "a", "b", "gx", "gy", "n", "cofactor"}) {
      CHECK(Json::parse(written.bytes()).at(name).integer() == given->at(name).integer());
    }
    for (const Json& item : group.at("cases").items()) {
      check_hpke_case("ec", curve.it, item);
    }
  }
  CHECK(curves == 3);
}

TEST_CASE("from C, each name is a whole string, and no name opens a file") {
  for (const std::string_view name : Curve::names()) {
    OwnedCurve curve;
    REQUIRE(hasse_curve_named(std::string(name).c_str(), &curve.it) == HASSE_OK);
    CHECK(hasse_curve_name(curve.it) == name);
  }
  const std::map<std::string, std::string> kinds{{"P-256", "ec"},
                                                 {"Ed25519", "ed25519"},
                                                 {"Ed448", "ed448"},
                                                 {"eddsa:Jubjub", "eddsa"},
                                                 {"X25519", "x25519"},
                                                 {"X448", "x448"},
                                                 {"xdh:Jubjub", "xdh"},
                                                 {"mceliece348864f", "mceliece"},
                                                 {"mceliece348864f+x25519", "hybrid"}};
  for (const auto& [algorithm, kind] : kinds) {
    const Pair pair(algorithm.c_str());
    Result description;
    REQUIRE(hasse_public_key_describe(pair.open.it, &description.it) == HASSE_OK);
    CHECK(Json::parse(description.bytes()).at("algorithm").string() == kind);
    CHECK(hasse_public_key_kind(pair.open.it) == kind);
  }
  const TempDir folder;
  const std::string path = folder.write("curve.json", encoding::as_text(Curve::named("P-256").encode()));
  Private key;
  CHECK(hasse_private_key_generate(path.c_str(), nullptr, &key.it) == HASSE_INVALID_ARGUMENT);
}

TEST_CASE("from C, a failure has a status and a cause, and clears the results") {
  const auto failed = [](hasse_status status, hasse_status expected, std::string_view cause) {
    CHECK(status == expected);
    CHECK(std::string_view(hasse_last_error()).find(cause) != std::string_view::npos);
  };
  OwnedCurve kept;
  REQUIRE(hasse_curve_named("P-256", &kept.it) == HASSE_OK);
  hasse_curve* curve = kept.it;
  failed(hasse_curve_named("P-257", &curve), HASSE_INVALID_ARGUMENT, "P-257");
  CHECK(curve == nullptr);
  failed(hasse_curve_named(nullptr, &curve), HASSE_INVALID_ARGUMENT, "NULL");
  failed(hasse_curve_named("P-256", nullptr), HASSE_INVALID_ARGUMENT, "NULL");
  failed(hasse_curve_parse(nullptr, 1, 0, &curve), HASSE_INVALID_ARGUMENT, "NULL");
  failed(hasse_curve_parse(message.data(), 1, 2, &curve), HASSE_INVALID_ARGUMENT, "flags");
  const std::string weak = run({"openssl", "ecparam", "-name", "secp160r1", "-param_enc", "explicit"}).out;
  failed(hasse_curve_parse(as_bytes(weak).data(), weak.size(), 0, &curve), HASSE_WEAK_CURVE, "weak");
  OwnedCurve allowed;
  CHECK(hasse_curve_parse(as_bytes(weak).data(), weak.size(), HASSE_ALLOW_WEAK, &allowed.it) == HASSE_OK);

  const Pair p256("P-256");
  const Pair x25519("x25519");
  Result result;
  failed(hasse_ecdh(p256.secret.it, x25519.open.it, &result.it), HASSE_CURVE_MISMATCH, "X25519");
  failed(hasse_ecdsa_sign(x25519.secret.it, "sha256", nullptr, 0, &result.it), HASSE_INVALID_KEY, "X25519");
}

}  // namespace
}  // namespace hasse::test
