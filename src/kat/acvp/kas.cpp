// ACVP's suites for SP 800-56A on prime curves: the CDH primitive, the shared secret, and the whole scheme.
#include "base/fail.hpp"
#include "crypto/encoding/integer.hpp"
#include "crypto/encoding/text.hpp"
#include "kat/acvp/derivation.hpp"
#include "kat/acvp/keys.hpp"
#include "kat/reference/curve.hpp"
#include "kat/reference/symmetric.hpp"

namespace hasse::kat::acvp {
namespace {

using encoding::from_big_endian;

bool is_primitive(const Vector& test) { return !test.has("scheme"); }

Curve kas_curve(const Vector& test) {
  return curve_named(
      test.text(test.has("domainParameterGenerationMode") ? "domainParameterGenerationMode" : "curve"));
}

void screen_kas(const Vector& test) {
  kas_curve(test);
  if (test.text("scheme", "").ends_with("Mqv")) {
    skip("MQV is not supported");
  }
}

void screen_scheme(const Vector& test) {
  screen_kas(test);
  screen_derivation(test);
}

/// Such as staticPublicIutX and staticPrivateIut, or publicIutX and privateIut for no `use`.
KeyNames names(const std::string& use, const std::string& party) {
  const std::string point = (use.empty() ? "public" : use + "Public") + party;
  return {point + "X", point + "Y", (use.empty() ? "private" : use + "Private") + party};
}

/// The keys that a test states for "Iut" or "Server".
Party stated_party(const Vector& test, const std::string& party) {
  const auto stated = [&](const std::string& use) {
    return test.has(names(use, party).x) ? std::optional(read_key(test, names(use, party))) : std::nullopt;
  };
  return {stated("") ? stated("") : stated("ephemeral"), stated("static")};
}

/// The keys that the scheme asks of the implementation.
std::vector<std::string> uses(const Vector& test) {
  const std::string_view scheme = test.text("scheme", "");
  if (is_primitive(test)) {
    return {""};
  }
  if (scheme == "staticUnified" || (scheme.starts_with("onePass") && test.text("kasRole") == "responder")) {
    return {"static"};
  }
  if (scheme == "ephemeralUnified" || scheme == "onePassDh") {
    return {"ephemeral"};
  }
  if (scheme == "fullUnified" || scheme == "onePassUnified") {
    return {"static", "ephemeral"};
  }
  skip(fmt::format("the scheme {} is unknown", encoding::quoted(scheme)));
}

/// The nonce that the scheme asks of the implementation, or an empty name.
std::string nonce_name(const Vector& test) {
  if (!test.has("kdfConfiguration") || uses(test).back() == "ephemeral") {
    return "";
  }
  if (test.text("scheme") == "staticUnified" && test.text("kasRole") == "initiator") {
    return "dkmNonceIut";
  }
  return test.has("macConfiguration") && test.text("keyConfirmationRole") == "recipient" ? "ephemeralNonceIut"
                                                                                         : "";
}

Contribution contribution(const Vector& test, const Vector& source, const std::string& party) {
  const auto nonce = [&](const std::string& name) {
    return source.has(name + party) ? source.hex(name + party) : Bytes();
  };
  const std::optional<StatedKey> ephemeral = stated_party(source, party).ephemeral;
  const Bytes point = ephemeral ? sec1(kas_curve(test), *ephemeral) : Bytes(1);
  return {test.hex(party == "Iut" ? "iutId" : "serverId"),
          {point.begin() + 1, point.end()},
          nonce("ephemeralNonce"),
          nonce("dkmNonce")};
}

/// What the suite shows of Z. `own` has the keys and nonces of the implementation.
Json results(const Vector& test, const Vector& own, ByteView z) {
  if (test.has("kdfConfiguration")) {
    return derived_members(test, z, contribution(test, own, "Iut"), contribution(test, test, "Server"));
  }
  if (test.has("hashZ") || (test.text("hashFunctionZ", "none") != "none" && !test.has("z"))) {
    return Json::object({{"hashZ", upper_hex(plain_digest(hash_named(test.text("hashFunctionZ")), z))}});
  }
  return Json::object({{"z", upper_hex(z)}});
}

Json results_of(const Vector& test, const Vector& own, const Subject& subject) {
  return results(
      test, own,
      agreed_secret(subject, kas_curve(test), stated_party(own, "Iut"), stated_party(test, "Server")));
}

bool agreement_is_valid(const Vector& test, const Subject& subject) {
  const Json computed = results_of(test, test, subject);
  for (const Json& member : computed.members()) {
    expect_member({member.key()}, test, computed);
  }
  return true;
}

Json agree(const Vector& test, const Subject& subject) {
  const Curve curve = kas_curve(test);
  Json response = Json::object();
  for (const std::string& use : uses(test)) {
    write_key(response, names(use, "Iut"), curve, own_key(test, names(use, "Iut"), curve, subject));
  }
  if (const std::string name = nonce_name(test); !name.empty()) {
    response.set(name, upper_hex(test.has(name) ? test.hex(name) : random_bytes(curve.scalar_size())));
  }
  const Json computed = results_of(test, response, subject);
  for (const Json& member : computed.members()) {
    response.set(member.key(), member);
  }
  return response;
}

/// Z by the plain arithmetic, if one private key of each pair is known.
std::optional<Bytes> plain_secret(const Curve& curve, const Party& iut, const Party& server,
                                  const Subject& library) {
  const Reference plain(curve);
  const Ring& F = plain.E.ring();
  Bytes z;
  for (const auto& [ours, theirs] : agreements(iut, server)) {
    for (const StatedKey& stated : {ours, theirs}) {
      stated.d ? expect_pair(library, curve, stated) : validate(library, curve, stated);
    }
    if (!ours.d && !theirs.d) {
      return std::nullopt;
    }
    const StatedKey& peer = theirs.d ? ours : theirs;
    const CurvePoint P = plain.E.multiply({F(from_big_endian(peer.x)), F(from_big_endian(peer.y))},
                                          plain.cofactor * from_big_endian(theirs.d ? *theirs.d : *ours.d));
    z = joined({z, encoding::to_big_endian(P.x().index(), curve.field_size())});
  }
  return z;
}

void grade_agreement(const Vector& test, const Vector& response, const Subject& library) {
  // Only what the scheme asks for counts, and all of that must be there.
  Json own = Json::object();
  bool as_expected = true;
  const auto take = [&](const std::string& name) {
    own.set(name, response.at(name));
    as_expected &= test.has(name) && test.number(name) == response.number(name);
  };
  for (const std::string& use : uses(test)) {
    const KeyNames members = names(use, "Iut");
    take(members.x);
    take(members.y);
    if (response.has(members.d)) {
      own.set(members.d, response.at(members.d));
    }
  }
  if (const std::string name = nonce_name(test); !name.empty()) {
    take(name);
  }
  const auto z =
      plain_secret(kas_curve(test), stated_party(own, "Iut"), stated_party(test, "Server"), library);
  if (!z && !as_expected) {
    skip(needs_server_key);
  }
  const Json right = z ? results(test, own, *z) : members_of(test, {"z", "hashZ", "dkm", "tag"});
  for (const Json& member : right.members()) {
    expect_member({member.key()}, right, response);
  }
}

}  // namespace

Suites kas_suites() {
  const std::vector<std::string_view> answers{"z", "hashZ", "dkm"};
  const std::vector<std::string_view> withheld{"privateIut", "staticPrivateIut", "ephemeralPrivateIut"};
  return {
      {"KAS-ECC CDH-Component", screen_kas, nullptr, agree, grade_agreement, answers, withheld},
      {"KAS-ECC-SSC", screen_kas, agreement_is_valid, agree, grade_agreement, answers, withheld},
      {"KAS-ECC", screen_scheme, agreement_is_valid, agree, grade_agreement, answers, withheld},
  };
}

}  // namespace hasse::kat::acvp
