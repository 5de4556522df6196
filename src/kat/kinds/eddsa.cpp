// The kinds for Ed25519, Ed448, and EdDSA on a user's curve.
#include "kat/kinds/members.hpp"

namespace hasse::kat {
namespace {

template <class Key>
Key key_in(const Vector& request, std::string_view member) {
  const std::string algorithm = algorithm_among(request, {"ed25519", "ed448", "eddsa"});
  return algorithm == "eddsa" ? Key::from_bytes(request.curve(), algorithm, request.hex(member))
                              : Key::from_bytes(algorithm, request.hex(member));
}

key::SignOptions eddsa_options(const Vector& request) {
  return {.context = request.has("context") ? request.hex("context") : Bytes(),
          .prehash = request.flag("prehash", false)};
}

Json eddsa_pair(const Vector& request, const Control& /*control*/) {
  return hex_answer("public", key_in<key::Private>(request, "private").public_key().to_bytes());
}

Json eddsa_point(const Vector& request, const Control& /*control*/) {
  key_in<key::Public>(request, "public");
  return verdict_answer(true);
}

Json eddsa_sign(const Vector& request, const Control& /*control*/) {
  return hex_answer("signature", key::sign(key_in<key::Private>(request, "private"), request.hex("message"),
                                           eddsa_options(request)));
}

/// A batch must give the same verdict. It has two items, since one would be checked alone.
Json eddsa_verify(const Vector& request, const Control& /*control*/) {
  const Bytes message = request.hex("message");
  const Bytes signature = request.hex("signature");
  const key::Signed item{key_in<key::Public>(request, "public"), message, signature};
  const bool valid = key::verify(item.key, message, signature, eddsa_options(request));
  if (key::verify_batch(std::array{item, item}, eddsa_options(request)) != std::vector{valid, valid}) {
    throw Breakdown{"a batch gives another verdict"};
  }
  return verdict_answer(valid);
}

std::vector<Member> eddsa_inputs(std::initializer_list<Member> own) {
  std::vector<Member> all{{"algorithm", Member::any}, {"curve", Member::curve_with_forms, Member::optional}};
  all.insert(all.end(), own);
  return all;
}

}  // namespace

Kinds eddsa_kinds() {
  const Member context{"context", Member::hex, Member::optional};
  const Member prehash{"prehash", Member::boolean, Member::optional};
  return {
      {"eddsa-key-pair", eddsa_inputs({{"private"}}), {{"public"}}, eddsa_pair},
      {"eddsa-point", eddsa_inputs({{"public"}}), {valid_member}, eddsa_point},
      {"eddsa-sign", eddsa_inputs({{"private"}, {"message"}, context, prehash}), {{"signature"}}, eddsa_sign},
      {"eddsa-verify",
       eddsa_inputs({{"public"}, {"message"}, {"signature"}, context, prehash}),
       {valid_member},
       eddsa_verify},
  };
}

}  // namespace hasse::kat
