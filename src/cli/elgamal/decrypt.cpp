// Decrypting, by one key or by trustees, and checking that it was done right.
#include <hasse/threshold.hpp>

#include "cli/elgamal/options.hpp"
#include "cli/key/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using elgamal::Partial;
using encoding::as_bytes;

elgamal::Table table_option(const Call& call, const Curve& curve) {
  return elgamal::Table::growing(curve, call.has("--max")
                                            ? call.number("--max", 0, elgamal::Table::largest_bound)
                                            : std::uint64_t{1} << 40);
}

Status print_message(const Call& call, const elgamal::Point& point) {
  const SecretBytes message = point.extract();
  call.wants_json() ? print_secret(call, message, "message") : call.write_secret(message);
  return Status::done;
}

/// Prints value_of(each), a line for each.
template <class Items, class Value>
Status print_values(const Call& call, const Items& items, const Value& value_of) {
  std::vector<std::string> values;
  std::string text;
  for (const auto& item : items) {
    text += values.emplace_back(std::to_string(value_of(item))) + "\n";
  }
  const Json json =
      values.size() == 1 ? Json::object({{"value", values[0]}}) : Json::object({{"values", values}});
  call.write_secret(as_bytes(call.wants_json() ? json.dump() : text));
  return Status::done;
}

/// Prints what the ciphertexts hold, given its points.
Status print_opened(const Call& call, const elgamal::Stored& ciphertexts,
                    const std::vector<ec::Point>& points) {
  if (std::holds_alternative<elgamal::PointCiphertext>(ciphertexts)) {
    return print_message(call, elgamal::Point(points.front()));
  }
  const elgamal::Table table = table_option(call, points.front().curve());
  return print_values(call, points,
                      [&](const ec::Point& point) { return table.logarithm_vartime(point, call.control()); });
}

Status print_decrypted(const Call& call, const PrivateKey& key, const elgamal::Stored& ciphertexts) {
  if (const auto* point = std::get_if<elgamal::PointCiphertext>(&ciphertexts)) {
    return print_message(call, elgamal::decrypt(key, *point));
  }
  const elgamal::Table table = table_option(call, key.curve());
  return print_values(call, std::get<0>(ciphertexts), [&](const elgamal::IntegerCiphertext& ciphertext) {
    return elgamal::decrypt_vartime(key, ciphertext, table, call.control());
  });
}

Status decrypt(const Call& call) {
  if (call.has(context_option.name) && !call.has("--proof")) {
    fail(ErrorCode::invalid_argument, "--context belongs to a proof, which needs --proof FILE");
  }
  const auto key = key_option<PrivateKey>(call, "--key");
  const elgamal::Stored ciphertexts = ciphertexts_option(call);
  std::optional<base::OutputFile> proof;
  if (call.has("--proof")) {
    const Partial made = elgamal::prove_decryption(key, ciphertexts, context_of(call));
    proof.emplace(call.text("--proof"), base::FileMode::replace).write(as_bytes(made.encode()));
  }
  print_decrypted(call, key, ciphertexts);
  if (proof) {
    proof->commit();
  }
  return Status::done;
}

Status verify(const Call& call) {
  const PublicKey key = recipient(call);
  const elgamal::Stored ciphertexts = ciphertexts_option(call);
  const Partial proof = base::parse_file(call.text("--proof"), Partial::parse, record_limit);
  return print_opened(call, ciphertexts,
                      elgamal::verify_decryption(key, ciphertexts, proof, context_of(call)));
}

Status partial(const Call& call) {
  const elgamal::Share share = share_option(call);
  call.write(
      as_bytes(elgamal::decrypt_partially(share, ciphertexts_option(call), context_of(call)).encode()));
  return Status::done;
}

Status combine(const Call& call) {
  const elgamal::JointKey joint = joint_option(call);
  const elgamal::Stored ciphertexts = ciphertexts_option(call);
  std::vector<Partial> partials;
  for (const std::string& path : call.texts("PART")) {
    partials.push_back(base::parse_file(path, Partial::parse, record_limit));
  }
  return print_opened(call, ciphertexts, elgamal::combine(joint, ciphertexts, partials, context_of(call)));
}

constexpr Option ciphertext_option{"CT", "", "A ciphertext, or the sum of a tally", Occurs::or_piped};
constexpr Option max_option{"--max", "N", "Search from -N to N (default: 2^40; at most 2^48)"};

const Registration decrypt_command({
    .name = "elgamal decrypt",
    .summary = "Decrypt; the time taken reveals an integer, though not the key",
    .example = "hasse elgamal decrypt --key alice.pem --max 10^6 total.json",
    .options = with_key_options({{"CT", "", ciphertext_option.help, Occurs::or_piped, Use::in_place},
                                 {"--key", "FILE", "Your private key", Occurs::required},
                                 max_option,
                                 {"--proof", "FILE", "Also write a proof that the result is right",
                                  Occurs::optional, Use::output},
                                 context_option}),
    .run = decrypt,
});

const Registration verify_command({
    .name = "elgamal verify",
    .summary = "Verify a proof of decryption, and print the result that it proves",
    .example = "hasse elgamal verify --to alice.pub --proof proof.json total.json",
    .options = with_key_options({ciphertext_option,
                                 {"--to", "FILE", "The public key", Occurs::required},
                                 {"--proof", "FILE", "What decrypt --proof wrote", Occurs::required},
                                 context_option,
                                 max_option}),
    .run = verify,
});

const Registration partial_command({
    .name = "elgamal partial",
    .summary = "Do one trustee's part of a decryption, with a proof",
    .example = "hasse elgamal partial --share trustee-1.json total.json -o part-1.json",
    .options = {ciphertext_option,
                {"--share", "FILE", "Your share", Occurs::required},
                context_option,
                allow_weak_option},
    .run = partial,
});

const Registration combine_command({
    .name = "elgamal combine",
    .summary = "Verify the trustees' parts of a decryption, and print the result",
    .example = "hasse elgamal combine --joint joint.json total.json part-1.json part-2.json part-5.json",
    .options = {{"CT", "", ciphertext_option.help, Occurs::required},
                {"PART", "", "The partial decryptions of enough trustees", Occurs::one_or_more},
                {"--joint", "FILE", "The joint key", Occurs::required},
                context_option,
                max_option,
                allow_weak_option},
    .run = combine,
});

}  // namespace
}  // namespace hasse::cli
