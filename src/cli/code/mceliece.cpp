#include <hasse/mceliece.hpp>
#include <hasse/random.hpp>
#include <hasse/study.hpp>

#include <cmath>

#include "cli/code/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using namespace study;

const std::vector<Option>& mceliece_options() {
  static const std::vector<Option> all{
      {"ACTION", "",
       "keygen CODE, pub PRIVATE, encrypt PUBLIC, decrypt PRIVATE CIPHERTEXT, encap PUBLIC, decap PRIVATE "
       "CIPHERTEXT, analyse PUBLIC, break PUBLIC CIPHERTEXT, or sets",
       Occurs::required},
      {"FILE", "", "The code or key"},
      {"CIPHERTEXT", "", "For decrypt, decap and break"},
      {"--set", "NAME", "For keygen, in place of CODE: one of those that `sets` lists"},
      {"--scheme", "NAME",
       "For keygen: mceliece or niederreiter (default: the first, or with --set the second)"},
      {"--seed", "TEXT", "Selects the key, the errors or the secret (default: random)"},
      {"--message", "S,S,...", "For encrypt: integers below q, or @FILE"}};
  return all;
}

Bytes seed(const Call& call) {
  if (call.has("--seed")) {
    return {call.text("--seed").begin(), call.text("--seed").end()};
  }
  Bytes random(32);
  if (!system_random().fill(random)) {
    fail(ErrorCode::random_failure, "the random source failed");
  }
  return random;
}

PrivateKey private_key(const Call& call) {
  return base::parse_file(call.text("FILE"),
                          [&](ByteView content) { return PrivateKey::from_json(content, call.control()); });
}

PublicKey public_key(const Call& call) { return base::parse_file(call.text("FILE"), PublicKey::from_json); }

Ciphertext ciphertext(const Call& call) {
  return base::parse_file(call.text("CIPHERTEXT"), Ciphertext::from_json);
}

double tenths(double bits) { return std::round(10 * bits) / 10; }

Json key_summary(const PublicKey& key) {
  const DecodingCost cost = decoding_cost(key.field().size(), key.length(), key.dimension(), key.errors());
  return Json::object({{"scheme", to_string(key.scheme())},
                       {"q", key.field().size()},
                       {"length", key.length()},
                       {"dimension", key.dimension()},
                       {"errors", key.errors()},
                       {"key_bytes", key.size()},
                       {"prange_bits", tenths(cost.prange)},
                       {"stern_bits", tenths(cost.stern)}});
}

void make_key(const Call& call) {
  const bool named = call.has("--set");
  if (named == call.has("FILE")) {
    fail(ErrorCode::invalid_argument, "keygen needs a code FILE or --set, and not both");
  }
  const bool niederreiter =
      call.has("--scheme") ? call.choice("--scheme", {"mceliece", "niederreiter"}) == "niederreiter" : named;
  const Bytes key_seed = seed(call);
  const codes::Code code = named ? named_code(call.text("--set"), key_seed, call.control())
                                 : codes::Code::load(call.text("FILE"), call.control());
  const PrivateKey key(niederreiter ? Scheme::niederreiter : Scheme::mceliece, code, key_seed,
                       call.control());
  write_product(call, encoding::as_bytes(key.to_json()), Product::secret_text, code_summary(code));
}

void make_public(const Call& call) {
  const PublicKey key = private_key(call).public_key(call.control());
  write_product(call, encoding::as_bytes(key.to_json()), Product::text, key_summary(key));
}

void encrypt(const Call& call) {
  const PublicKey key = public_key(call);
  call.write(
      encoding::as_bytes(key.encrypt(word_option(call, "--message", key.field()), seed(call)).to_json()));
}

void decrypt(const Call& call) {
  const Ciphertext received = ciphertext(call);
  const codes::Word message = private_key(call).decrypt(received, call.control());
  call.print(Json::object({{"message", message}}), word_line(message));
}

void encapsulate(const Call& call) {
  if (call.output_path() == "-") {
    fail(ErrorCode::invalid_argument, "standard output gets the secret, so the ciphertext needs -o FILE");
  }
  const Encapsulation sent = public_key(call).encapsulate(seed(call));
  call.write(encoding::as_bytes(sent.ciphertext.to_json()));
  const std::string secret = encoding::to_hex(sent.secret);
  base::write_file(
      "-", encoding::as_bytes(call.wants_json() ? Json::object({{"secret", secret}}).dump() : secret + "\n"));
}

void decapsulate(const Call& call) {
  const Ciphertext received = ciphertext(call);
  print_secret(call, private_key(call).decapsulate(received, call.control()));
}

void break_key(const Call& call) {
  const Ciphertext received = ciphertext(call);
  const Recovery found = recover(public_key(call), received, call.control());
  call.print(Json::object({{"message", found.message},
                           {"secret", found.secret ? Json(encoding::to_hex(*found.secret)) : Json()},
                           {"method", found.method},
                           {"genus", found.genus ? Json(*found.genus) : Json()}}),
             word_line(found.message));
}

void list_sets(const Call& call) {
  Json sets = Json::array();
  std::string text =
      "set             q  length  dimension  errors  Stern bits  key bytes  Classic McEliece\n";
  for (const ParameterSet& set : parameter_sets()) {
    const double bits = tenths(decoding_cost(set.q, set.length, set.dimension, set.errors).stern);
    text += fmt::format("{:14}{:3}{:8}{:11}{:8}{:12.1f}{:11}", set.name, set.q, set.length, set.dimension,
                        set.errors, bits, set.key_bytes);
    Json classic;
    if (!set.classic.empty()) {
      const std::size_t bytes = mceliece::Params::named(set.classic).public_key_size();
      classic = Json::object({{"name", set.classic}, {"key_bytes", bytes}});
      text += fmt::format("{:9} {}", bytes, set.classic);
    }
    text += "\n";
    sets.push(Json::object({{"name", set.name},
                            {"q", set.q},
                            {"length", set.length},
                            {"dimension", set.dimension},
                            {"errors", set.errors},
                            {"key_bytes", set.key_bytes},
                            {"stern_bits", bits},
                            {"classic", classic}}));
  }
  call.print(Json::object({{"sets", sets}}), text);
}

void analyse(const Call& call) {
  const PublicKey key = public_key(call);
  Json result = key_summary(key);
  std::string text = fmt::format(
      "{} on a [{}, {}] code over F_{}, with {} errors\npublic key: {} bytes\n"
      "information-set decoding: 2^{} operations (Prange), 2^{} (Stern)\n",
      to_string(key.scheme()), key.length(), key.dimension(), key.field().size(), key.errors(), key.size(),
      encoding::trim(result.at("prange_bits").dump()), encoding::trim(result.at("stern_bits").dump()));
  // The squares can take minutes, so whoever is watching gets the rest first.
  const bool watching = call.output_path() == "-";
  if (watching && !call.wants_json()) {
    call.print({}, std::exchange(text, ""));
  }
  std::vector<SchurSquare> measured;
  try {
    measured = schur_square_test(key.code(call.control()), call.control());
  } catch (const Error& error) {
    if (watching && call.wants_json() &&
        (error.code() == ErrorCode::cancelled || error.code() == ErrorCode::gave_up)) {
      call.print(result.set("schur_squares", Json()).set("distinguished", Json()));
    }
    throw;
  }
  Json squares = Json::array();
  bool distinguished = false;
  for (const SchurSquare& square : measured) {
    squares.push(Json::object({{"of_dual", square.of_dual},
                               {"length", square.length},
                               {"dimension", square.dimension},
                               {"square_dimension", square.square_dimension},
                               {"random_dimension", square.random_dimension},
                               {"distinguished", square.distinguished}}));
    text += fmt::format("Schur square of the {}{} [{}, {}]: dimension {}, and {} for a random code\n",
                        square.length < key.length() ? "shortened " : "", square.of_dual ? "dual" : "code",
                        square.length, square.dimension, square.square_dimension, square.random_dimension);
    distinguished = distinguished || square.distinguished;
  }
  text += distinguished
              ? "The squares tell this key from a random code.\n"
              : "The squares do not tell this key from a random code. That does not make it safe.\n";
  call.print(result.set("schur_squares", squares).set("distinguished", distinguished), text);
}

struct Action {
  std::string_view name;
  std::size_t files;
  std::string_view usage;
  void (*run)(const Call& call);
};

constexpr std::array actions{Action{"keygen", 1, "--set --scheme --seed", make_key},
                             Action{"pub", 1, "", make_public},
                             Action{"encrypt", 1, "--message --seed", encrypt},
                             Action{"decrypt", 2, "", decrypt},
                             Action{"encap", 1, "--seed", encapsulate},
                             Action{"decap", 2, "", decapsulate},
                             Action{"analyse", 1, "", analyse},
                             Action{"break", 2, "", break_key},
                             Action{"sets", 0, "", list_sets}};

Status run_action(const Call& call) {
  const std::string_view name = call.choice(
      "ACTION", {"keygen", "pub", "encrypt", "decrypt", "encap", "decap", "analyse", "break", "sets"});
  const Action& action = *std::ranges::find(actions, name, &Action::name);
  refuse_unused(call, mceliece_options(), name, action.usage);
  if (action.files < 2 && call.has(action.files == 0 ? "FILE" : "CIPHERTEXT")) {
    fail(ErrorCode::invalid_argument, "{} takes {} file", name, action.files == 0 ? "no" : "one");
  }
  action.run(call);
  std::fputs("hasse: for study only: this is variable time, and protects no data\n", stderr);
  return Status::done;
}

const Registration mceliece_command({
    .name = "code mceliece",
    .summary = "McEliece and Niederreiter on any code: for study only, and variable time",
    .example =
        "hasse code mceliece keygen hermitian.json --seed demo -o private.json\n\n"
        "This protects no data: use `hasse encrypt`. It is broken on Reed-Solomon codes (Sidelnikov and\n"
        "Shestakov, 1992) and on algebraic-geometry codes of any genus (Couvreur, Marquez-Corbella and\n"
        "Pellikaan, arXiv 1401.6025), as `break` shows. Their subfield subcodes are only a research "
        "proposal.",
    .options = mceliece_options(),
    .run = run_action,
});

}  // namespace
}  // namespace hasse::cli
