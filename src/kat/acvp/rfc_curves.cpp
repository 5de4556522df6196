// ACVP's suites for EdDSA and XECDH. Responses are graded by the plain arithmetic.
#include "kat/reference/rfc_curves.hpp"

#include "base/fail.hpp"
#include "crypto/encoding/text.hpp"
#include "kat/acvp/suite.hpp"
#include "kat/formats/questions.hpp"

namespace hasse::kat::acvp {
namespace {

struct Algorithm {
  std::string_view curve, name;
  std::size_t key_size;
  const char *private_member, *public_member;  ///< In keyGen and keyVer.
};

Algorithm algorithm_of(const Vector& test) {
  for (const Algorithm& known :
       {Algorithm{"ED-25519", "ed25519", 32, "d", "q"}, Algorithm{"ED-448", "ed448", 57, "d", "q"},
        Algorithm{"Curve25519", "x25519", 32, "privateKey", "publicKey"},
        Algorithm{"Curve448", "x448", 56, "privateKey", "publicKey"}}) {
    if (known.curve == test.text("curve")) {
      return known;
    }
  }
  skip(fmt::format("the curve {} is unknown", encoding::quoted(test.text("curve"))));
}

void screen_rfc_curve(const Vector& test) { algorithm_of(test); }

Json request(const Vector& test, std::string_view name, ByteView value) {
  return Json::object({{"algorithm", algorithm_of(test).name}, {name, upper_hex(value)}});
}

Bytes public_key(const Vector& test, ByteView secret, const Subject& subject) {
  const std::string_view name = algorithm_of(test).name;
  return name.starts_with("ed")
             ? subject.ask("eddsa-key-pair", request(test, "private", secret)).at("public").hex()
             : xdh(subject, name, secret, base_u(name));
}

Json pair_of(std::string_view private_member, ByteView secret, std::string_view public_member,
             ByteView point) {
  return Json::object({{private_member, upper_hex(secret)}, {public_member, upper_hex(point)}});
}

/// The stated pair if the test has its private key. Otherwise a fresh one, whose public key the subject
/// computes if it can.
Json own_pair(const Vector& test, std::string_view private_member, std::string_view public_member,
              const Subject& subject) {
  if (test.has(private_member)) {
    return members_of(test, {private_member, public_member});
  }
  const Bytes secret = random_bytes(algorithm_of(test).key_size);
  Bytes point;
  if (!if_supported([&] { point = public_key(test, secret, subject); })) {
    point = plain_public_key(algorithm_of(test).name, secret);
  }
  return pair_of(private_member, secret, public_member, point);
}

void expect_public_key(const Vector& test, ByteView secret, const Vector& source, std::string_view name) {
  expect_bytes(name, plain_public_key(algorithm_of(test).name, secret), source.hex(name));
}

Json generate_rfc_key(const Vector& test, const Subject& subject) {
  const auto [curve, name, size, private_member, public_member] = algorithm_of(test);
  Json reply;
  const Json wanted = Json::object({{"algorithm", name}});
  if (!test.has(private_member) && if_supported([&] { reply = subject.ask("key-gen", wanted); })) {
    return pair_of(private_member, reply.at("private").hex(), public_member, reply.at("public").hex());
  }
  const Bytes secret = test.has(private_member) ? test.hex(private_member) : random_bytes(size);
  return pair_of(private_member, secret, public_member, public_key(test, secret, subject));
}

void grade_rfc_key(const Vector& test, const Vector& response, const Subject& /*library*/) {
  const Algorithm algorithm = algorithm_of(test);
  expect_public_key(test, response.hex(algorithm.private_member), response, algorithm.public_member);
}

bool point_is_valid(const Vector& test, const Subject& subject) {
  return subject.ask("eddsa-point", request(test, "public", test.hex("q"))).at("valid").boolean();
}

/// The key is valid if the subject agrees a secret with it.
bool u_is_valid(const Vector& test, const Subject& subject) {
  const Algorithm algorithm = algorithm_of(test);
  xdh(subject, algorithm.name, base_u(algorithm.name), test.hex("publicKey"));
  return true;
}

/// Pure Ed25519 has no context in FIPS 186-5, whatever the group says.
PlainEddsa::Message message_of(const Vector& test) {
  const bool prehash = test.flag("preHash", false) || test.flag("prehash", false);
  const bool has_context = test.has("context") && (prehash || algorithm_of(test).name == "ed448");
  return {test.hex("message"), has_context ? test.hex("context") : Bytes(), prehash};
}

Json with_message(Json members, const Vector& test) {
  const PlainEddsa::Message message = message_of(test);
  return members.set("message", upper_hex(message.bytes))
      .set("context", upper_hex(message.context))
      .set("prehash", message.prehash);
}

bool eddsa_is_valid(const Vector& test, const Subject& subject) {
  const Json members = request(test, "public", test.hex("q")).set("signature", test.at("signature"));
  return subject.ask("eddsa-verify", with_message(members, test)).at("valid").boolean();
}

Json eddsa_signer(const Vector& group, const Subject& subject) { return own_pair(group, "d", "q", subject); }

Json sign_by_eddsa(const Vector& test, const Subject& subject) {
  const Json reply = subject.ask("eddsa-sign", with_message(request(test, "private", test.hex("d")), test));
  return Json::object({{"signature", upper_hex(reply.at("signature").hex())}});
}

void grade_eddsa(const Vector& test, const Vector& response, const Subject& /*library*/) {
  const PlainEddsa& scheme = PlainEddsa::named(algorithm_of(test).name);
  const bool same_key = test.has("d") && test.hex("q") == response.hex("q");
  if (!response.has("d") && !same_key) {
    return expect_verdict(true, [&] {
      return scheme.verifies(response.hex("q"), message_of(test), response.hex("signature"));
    });
  }
  const Bytes secret = (response.has("d") ? response : test).hex("d");
  expect_public_key(test, secret, response, "q");
  expect_bytes("signature", scheme.sign(secret, message_of(test)), response.hex("signature"));
}

Json agree_by_xdh(const Vector& test, const Subject& subject) {
  Json response = own_pair(test, "privateIut", "publicIut", subject);
  return response.set("z", upper_hex(xdh(subject, algorithm_of(test).name, Vector(response).hex("privateIut"),
                                         test.hex("publicServer"))));
}

void grade_xdh(const Vector& test, const Vector& response, const Subject& /*library*/) {
  const PlainXdh& function = PlainXdh::named(algorithm_of(test).name);
  Bytes z;
  if (response.has("privateIut")) {
    expect_public_key(test, response.hex("privateIut"), response, "publicIut");
    z = function(response.hex("privateIut"), test.hex("publicServer"));
  } else if (test.has("privateServer")) {
    z = function(test.hex("privateServer"), response.hex("publicIut"));
  } else if (test.has("publicIut") && test.hex("publicIut") == response.hex("publicIut")) {
    z = test.hex("z");
  } else {
    skip(needs_server_key);
  }
  expect_verdict(true, [&] { return z != Bytes(z.size()); });
  expect_bytes("z", z, response.hex("z"));
}

}  // namespace

Suites rfc_curve_suites() {
  return {
      {"EDDSA keyGen", screen_rfc_curve, nullptr, generate_rfc_key, grade_rfc_key, {"d"}},
      {"EDDSA keyVer", screen_rfc_curve, point_is_valid},
      {"EDDSA sigGen",
       screen_rfc_curve,
       nullptr,
       sign_by_eddsa,
       grade_eddsa,
       {"signature"},
       {"d"},
       eddsa_signer},
      {"EDDSA sigVer", screen_rfc_curve, eddsa_is_valid},
      {"XECDH keyGen", screen_rfc_curve, nullptr, generate_rfc_key, grade_rfc_key, {"privateKey"}},
      {"XECDH keyVer", screen_rfc_curve, u_is_valid},
      {"XECDH SSC", screen_rfc_curve, nullptr, agree_by_xdh, grade_xdh, {"z"}, {"privateIut"}},
  };
}

}  // namespace hasse::kat::acvp
