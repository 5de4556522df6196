// The JSON format of Project Wycheproof, for ECDH, XDH, ECDSA and EdDSA.
#include <hasse/key.hpp>

#include <algorithm>

#include "base/fail.hpp"
#include "crypto/encoding/hex.hpp"
#include "kat/format.hpp"
#include "kat/formats/questions.hpp"

namespace hasse::kat {
namespace {

using encoding::to_hex;

const KeyReading any_curve{Weak::allow};

enum class Result { valid, invalid, acceptable };

Result result_of(const Vector& test) {
  const std::string& word = test.text("result");
  if (word != "valid" && word != "invalid" && word != "acceptable") {
    fail(ErrorCode::invalid_argument, "the result {} is not valid, invalid or acceptable",
         encoding::quoted(word));
  }
  return word == "valid" ? Result::valid : word == "invalid" ? Result::invalid : Result::acceptable;
}

/// A key may be hex, PEM or a JWK.
Bytes key_content(const Vector& test, std::string_view name) {
  const Json& member = test.at(name);
  const std::string text = member.kind() == Json::Kind::string ? member.string() : member.dump();
  return member.kind() == Json::Kind::string && text.find("-----") == std::string::npos
             ? test.hex(name)
             : Bytes(text.begin(), text.end());
}

/// The private key is always valid. The public one may be anything, so every error that it causes is a
/// refusal. `peer` gives its raw bytes.
void check_agreement(const Vector& test, const Subject& subject, std::string_view kind, Json request,
                     const std::function<Bytes(ByteView content)>& peer) {
  const Result result = result_of(test);
  const Bytes content = key_content(test, "public");
  const Bytes expected = test.hex("shared");
  Bytes actual;
  bool decoded = false;
  try {
    request.set("public", to_hex(peer(content)));
    decoded = true;
    actual = subject.ask(kind, request).at("shared").hex();
  } catch (const Error& error) {
    if (decoded && !is_refusal(error)) {
      throw;
    }
    if (result == Result::valid || error.code() == ErrorCode::internal) {
      throw Mismatch{"the verdict", "valid", fmt::format("invalid ({})", error.what())};
    }
    return;
  }
  expect_verdict(result != Result::invalid, [] { return true; });
  expect_bytes("shared", expected, actual);
}

Bytes unchanged(ByteView raw) { return {raw.begin(), raw.end()}; }

/// The point in a key file. Plain DER is not validated, so that its point reaches the subject as it is.
Bytes point_in(ByteView content, const PublicKey& model) {
  const Bytes plain = encode_key(model, {KeyFormat::der});
  const std::size_t heading = plain.size() - model.to_sec1().size();
  if (content.size() == plain.size() &&
      std::ranges::equal(content.first(heading), ByteView(plain).first(heading))) {
    return unchanged(content.subspan(heading));
  }
  const auto peer = parse_key<PublicKey>(content, any_curve);
  if (peer.curve() != model.curve()) {
    fail(ErrorCode::curve_mismatch, "the public key is on another curve");
  }
  return peer.to_sec1();
}

void check_ecdh(const Vector& test, std::string_view type, const Subject& subject) {
  const Curve curve = curve_named(test.text("curve"));
  const bool raw = type == "EcdhEcpointTest";
  const PrivateKey ours = raw || type == "EcdhTest"
                              ? PrivateKey::from_bytes(curve, test.number("private"))
                              : parse_key<PrivateKey>(key_content(test, "private"), any_curve);
  check_agreement(
      test, subject, "ecdh", Json::object({{"curve", curve.name()}, {"private", to_hex(ours.to_bytes())}}),
      [&](ByteView content) { return raw ? unchanged(content) : point_in(content, ours.public_key()); });
}

void check_xdh(const Vector& test, std::string_view type, const Subject& subject) {
  const std::string_view kind = test.text("curve") == "curve25519" ? "x25519" : "x448";
  if (type == "XdhComp") {
    return check_agreement(test, subject, kind, members_of(test, {"private"}), unchanged);
  }
  const auto ours = key::Private::parse(key_content(test, "private"));
  check_agreement(test, subject, kind, Json::object({{"private", to_hex(ours.to_bytes())}}),
                  [&](ByteView content) {
                    const auto peer = key::Public::parse(content);
                    if (peer.algorithm() != kind) {
                      fail(ErrorCode::curve_mismatch, "the public key is of another kind");
                    }
                    return peer.to_bytes();
                  });
}

void check_signature(const Vector& test, const Subject& subject, std::string_view kind, Json request) {
  const Result result = result_of(test);
  request.set("message", to_hex(test.hex("msg"))).set("signature", to_hex(test.hex("sig")));
  if (result == Result::acceptable) {
    skip("a signature that may be accepted or refused checks nothing");
  }
  expect_answers(kind, request.set("valid", result == Result::valid), subject);
}

void check_ecdsa(const Vector& test, std::string_view type, const Subject& subject) {
  const auto signer =
      parse_key<PublicKey>(test.hex(test.has("keyDer") ? "keyDer" : "publicKeyDer"), any_curve);
  check_signature(test, subject, "ecdsa-verify",
                  Json::object({{"curve", stated_curve(signer.curve())},
                                {"public", to_hex(signer.to_sec1())},
                                {"hash", test.text("sha")},
                                {"encoding", type == "EcdsaP1363Verify" ? "fixed" : "der"},
                                {"low_s", type == "EcdsaBitcoinVerify"}}));
}

void check_eddsa(const Vector& test, const Subject& subject) {
  const Vector signer(test.at(test.has("key") ? "key" : "publicKey"));
  check_signature(test, subject, "eddsa-verify",
                  Json::object({{"algorithm", signer.text("curve") == "edwards25519" ? "ed25519" : "ed448"},
                                {"public", signer.at("pk")}}));
}

void check_by_type(const Vector& test, const Subject& subject) {
  const std::string& type = test.text("type");
  if (type == "EcdhTest" || type == "EcdhEcpointTest" || type == "EcdhPemTest" ||
      type == "EcdhWebcryptoTest") {
    check_ecdh(test, type, subject);
  } else if (type == "XdhComp" || type == "XdhAsnComp" || type == "XdhPemComp" || type == "XdhJwkComp") {
    check_xdh(test, type, subject);
  } else if (type == "EcdsaVerify" || type == "EcdsaP1363Verify" || type == "EcdsaBitcoinVerify") {
    check_ecdsa(test, type, subject);
  } else if (type == "EddsaVerify") {
    check_eddsa(test, subject);
  } else {
    skip(fmt::format("tests of type {} are not supported", encoding::quoted(type)));
  }
}

std::vector<Case> wycheproof_cases(const Document& document) {
  std::vector<Case> all;
  for (const Json& group : test_group_root(document)->at("testGroups").items()) {
    for (const Json& test : group.at("tests").items()) {
      all.push_back(
          {fmt::format("tcId {}", test.at("tcId").count()), [&test, &group](const Subject& subject) {
             check_by_type({&test, &group}, subject);
           }});
    }
  }
  return all;
}

}  // namespace

Formats wycheproof_formats() {
  return {{"Wycheproof", [](const Document& file) { return test_group_root(file) != nullptr; },
           wycheproof_cases}};
}

}  // namespace hasse::kat
