// The kind "hpke", whose members are those of RFC 9180's JSON. A request with ikmE is for the sender, and one
// with enc for the recipient.
#include <hasse/hpke.hpp>

#include <algorithm>
#include <optional>

#include "kat/kinds/members.hpp"

namespace hasse::kat {
namespace {

/// Answers the one request of a sender with the seed of its ephemeral key.
class StatedSeed final : public RandomSource {
 public:
  explicit StatedSeed(Bytes seed) : seed_(std::move(seed)) {}
  bool fill(std::span<std::uint8_t> out) override {
    if (out.size() != seed_.size()) {
      skip("an ikmE of another length than a private key is not supported");
    }
    std::ranges::copy(seed_, out.begin());
    return true;
  }

 private:
  Bytes seed_;
};

std::uint16_t identifier(const Vector& test, std::string_view name) {
  return static_cast<std::uint16_t>(test.count(name, UINT16_MAX));
}

key::Private derived_key(const Vector& test, ByteView seed) {
  switch (const std::uint16_t kem = identifier(test, "kem_id")) {
    case 0x10:
    case 0x11:
    case 0x12:
      return hpke::derive_key(Curve::named(std::array{"P-256", "P-384", "P-521"}.at(kem - 0x10)), seed);
    case 0x20:
    case 0x21:
      return key::hpke_derive_key(kem == 0x20 ? "x25519" : "x448", seed);
    case 0xff48:
      return hpke::derive_key(test.curve(), seed);
    default:
      skip(fmt::format("the KEM 0x{:04x} is not supported", kem));
  }
}

/// The key of the recipient "R" or of the sender "S".
key::Private checked_key(const Vector& test, const std::string& role) {
  key::Private derived = derived_key(test, test.hex("ikm" + role));
  expect_bytes("pk" + role + "m", test.hex("pk" + role + "m"), derived.public_key().to_bytes());
  return derived;
}

hpke::Options hpke_options(const Vector& test) {
  hpke::Options options{hpke::Kdf{identifier(test, "kdf_id")}, hpke::Aead{identifier(test, "aead_id")},
                        test.hex("info")};
  if (test.count("mode", 3) % 2 == 1) {
    options.psk = SecretBytes(test.hex("psk"));
    options.psk_id = test.hex("psk_id");
  }
  return options;
}

/// The answers of one side. `turn` answers one of the encryptions.
template <class Side, class Turn>
Json answers_of(const Vector& request, const Side& side, const Turn& turn) {
  Json encryptions = Json::array();
  for (const Vector message : request.items("encryptions")) {
    encryptions.push(turn(message));
  }
  Json exports = Json::array();
  for (const Vector wanted : request.items("exports")) {
    exports.push(hex_answer(
        "exported_value", side.export_secret(wanted.hex("exporter_context"), wanted.count("L", UINT16_MAX))));
  }
  return Json::object({{"encryptions", encryptions}, {"exports", exports}});
}

Json answer(const Vector& request, const Control& /*control*/) {
  const key::Private owner = checked_key(request, "R");
  const hpke::Options options = hpke_options(request);
  const auto identity = request.count("mode") >= 2 ? std::optional(checked_key(request, "S")) : std::nullopt;
  if (request.has("ikmE")) {
    StatedSeed seed(request.hex("ikmE"));
    hpke::Sender sender = key::hpke_sender(owner.public_key(), options, identity, seed);
    const auto seal = [&](const Vector& m) {
      return hex_answer("ct", sender.seal(m.hex("pt"), m.hex("aad")));
    };
    return answers_of(request, sender, seal).set("enc", to_hex(sender.enc()));
  }
  hpke::Recipient recipient = key::hpke_recipient(
      owner, request.hex("enc"), options, identity ? std::optional(identity->public_key()) : std::nullopt);
  return answers_of(request, recipient, [&](const Vector& m) {
    return hex_answer("pt", recipient.open(m.hex("ct"), m.hex("aad")));
  });
}

/// What one side knows: the sender has `ikmE` and each `pt`, and the recipient `enc` and each `ct`.
Json question(const Vector& test, const char* start, const char* text) {
  Json request = members_of(test, {"curve", "mode", "kem_id", "kdf_id", "aead_id", "info", "psk", "psk_id",
                                   "ikmR", "skRm", "pkRm", "ikmS", "skSm", "pkSm"});
  Json encryptions = Json::array();
  for (const Vector message : test.items("encryptions")) {
    encryptions.push(hex_answer("aad", message.hex("aad")).set(text, to_hex(message.hex(text))));
  }
  Json exports = Json::array();
  for (const Vector wanted : test.items("exports")) {
    exports.push(hex_answer("exporter_context", wanted.hex("exporter_context")).set("L", wanted.count("L")));
  }
  return request.set(start, test.at(start)).set("encryptions", encryptions).set("exports", exports);
}

void expect_each(const Vector& test, const Vector& reply, const char* list, const char* name) {
  const std::vector<Json>& expected = test.items(list);
  const std::vector<Json>& actual = reply.items(list);
  expect_text(fmt::format("the number of {}", list), std::to_string(expected.size()),
              std::to_string(actual.size()));
  for (std::size_t i = 0; i < expected.size(); ++i) {
    expect_bytes(fmt::format("{} of item {} of the {}", name, i, list), Vector(expected[i]).hex(name),
                 Vector(actual[i]).hex(name));
  }
}

/// Many implementations cannot be given an ephemeral key, so either side is enough.
void judge(const Vector& test, const Subject& subject) {
  const bool valid = test.flag("valid", true);
  const bool sent = valid && test.has("ikmE") && if_supported([&] {
                      const Json reply = subject.ask("hpke", question(test, "ikmE", "pt"));
                      expect_member({"enc"}, test, reply);
                      expect_each(test, reply, "encryptions", "ct");
                      expect_each(test, reply, "exports", "exported_value");
                    });
  const auto receive = [&] {
    expect_verdict(valid, [&] {
      const Json reply = subject.ask("hpke", question(test, "enc", "ct"));
      if (valid) {
        expect_each(test, reply, "encryptions", "pt");
        expect_each(test, reply, "exports", "exported_value");
      }
      return true;
    });
  };
  sent ? static_cast<void>(if_supported(receive)) : receive();
}

}  // namespace

Kinds hpke_kinds() {
  std::vector<Member> inputs{{"curve", Member::curve, Member::optional}, {"info"}, {"ikmR"}, {"pkRm"}};
  for (const char* name : {"mode", "kem_id", "kdf_id", "aead_id", "encryptions", "exports"}) {
    inputs.push_back({name, Member::any});
  }
  for (const char* name : {"psk", "psk_id", "skRm", "ikmS", "skSm", "pkSm", "ikmE", "enc"}) {
    inputs.push_back({name, Member::hex, Member::optional});
  }
  return {{"hpke",
           inputs,
           {{"enc", Member::hex, Member::optional}, {"encryptions", Member::any}, {"exports", Member::any}},
           answer,
           judge}};
}

}  // namespace hasse::kat
