#include <algorithm>

#include "cli/key/options.hpp"
#include "cli/product.hpp"
#include "crypto/encoding/base64.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/text.hpp"

namespace hasse::cli {
namespace {

using encoding::as_bytes;

constexpr Option file_option{"FILE", "", "A key or a certificate: PEM, DER, JWK, OpenSSH or raw",
                             Occurs::or_piped};
constexpr Option private_format_option{
    "--format", "FORMAT",
    "pem or der (PKCS#8), sec1-pem, sec1-der, jwk, openssh; the key alone as raw, hex or base64"};
constexpr Option explicit_option{"--explicit", "", "Spell out the parameters of a standard curve"};
constexpr Option compressed_option{"--compressed", "", "Write the public point compressed"};
constexpr Option public_option{"--public", "", "Raw bytes that could be either half are a public key"};

constexpr std::string_view caveat =
    "As of September 2026, preprints (IACR ePrint 2026/1630, 2026/1984 and others, partly disputed) estimate "
    "key recovery against Classic McEliece at as little as 2^94 to 2^102 operations. No key of real size is "
    "reported recovered. hasse claims no security level for it, and recommends a hybrid key such as "
    "mceliece6688128f+x25519.";

struct Format {
  std::string_view name;
  KeyFormat format;
  bool binary = false;
};

Format format_option(const Call& call) {
  constexpr std::array<Format, 9> formats{{{"pem", KeyFormat::pem},
                                           {"der", KeyFormat::der, true},
                                           {"sec1-pem", KeyFormat::sec1_pem},
                                           {"sec1-der", KeyFormat::sec1_der, true},
                                           {"jwk", KeyFormat::jwk},
                                           {"openssh", KeyFormat::openssh},
                                           {"raw", KeyFormat::raw, true},
                                           {"hex", KeyFormat::raw},
                                           {"base64", KeyFormat::raw}}};
  const std::string_view name = call.choice(
      "--format", {"pem", "der", "sec1-pem", "sec1-der", "jwk", "openssh", "raw", "hex", "base64"});
  return *std::ranges::find(formats, name, &Format::name);
}

KeyWriting key_writing(const Call& call) {
  return {format_option(call).format, call.has("--explicit"),
          call.has("--compressed") ? PointForm::compressed : PointForm::uncompressed};
}

/// A raw key as a line of hex or base64, if --format asks for that.
SecretBytes as_asked(const Format& format, ByteView file) {
  if (format.format != KeyFormat::raw || format.binary) {
    return SecretBytes(file);
  }
  SecretBytes line = format.name == "hex" ? encoding::to_secret_hex(file)
                                          : encoding::to_base64(file, encoding::Base64::standard);
  line.append(as_bytes("\n"));
  return line;
}

Json description(const auto& key) { return Json::parse(as_bytes(key.describe())); }

void write_private(const Call& call, const key::Private& key, std::string_view password_file,
                   const Json& summary) {
  const Format format = format_option(call);
  if (format.format == KeyFormat::raw && (call.has(protect_option.name) || call.has(password_file))) {
    fail(ErrorCode::invalid_argument, "a raw key cannot have a password");
  }
  KeyWriting writing = key_writing(call);
  writing.password = new_password(call, password_file);
  write_product(call, as_asked(format, key.encode(writing)),
                format.binary ? Product::secret_binary : Product::secret_text, summary);
}

Status generate(const Call& call) {
  const auto key = call.has("--kind")
                       ? key::Private::generate(Curve::find(call.text("ALG"), call.weak()),
                                                call.choice("--kind", {"ec", "eddsa", "xdh"}))
                       : key::Private::generate(call.text("ALG"), system_random(), call.weak());
  Json summary = description(key);
  const bool has_mceliece = summary.find("set") != nullptr;
  write_private(call, key, password_option.name, has_mceliece ? summary.set("caveat", caveat) : summary);
  if (has_mceliece) {
    fmt::print(stderr, "hasse: note: {}\n", caveat);
  }
  return Status::done;
}

/// To take a private key for a public one would publish it, so that needs --public.
std::variant<key::Public, key::Private> either_half(const Call& call) {
  if (call.has(public_option.name)) {
    return key::Public::load(call.text("FILE"), key_reading(call));
  }
  KeyReading reading = key_reading(call);
  reading.on_guess = [] {
    fmt::print(stderr,
               "hasse: note: the file is read as a private key; give --public for a raw public key\n");
  };
  return key::load(call.text("FILE"), reading);
}

key::Public public_half(const Call& call) {
  if (!call.has("--alg")) {
    return key::Public::load(call.text("FILE"), key_reading(call));
  }
  const auto key = either_half(call);
  const auto* secret = std::get_if<key::Private>(&key);
  return secret != nullptr ? secret->public_key() : std::get<key::Public>(key);
}

Status write_public(const Call& call) {
  const Format format = format_option(call);
  const key::Public key = public_half(call);
  write_product(call, as_asked(format, key.encode(key_writing(call))),
                format.binary ? Product::binary : Product::text, description(key));
  return Status::done;
}

Status show(const Call& call) {
  call.print(std::visit([](const auto& key) { return description(key); }, either_half(call)));
  return Status::done;
}

Status convert(const Call& call) {
  const auto key = key::Private::load(call.text("FILE"), key_reading(call));
  write_private(call, key, "--new-password-file", description(key));
  return Status::done;
}

const Registration gen_command({
    .name = "key gen",
    .summary = "Make a private key",
    .example = "hasse key gen P-256 -o alice.pem",
    .options = {{"ALG", "",
                 "A curve by name or file, ed25519, ed448, x25519, x448, a McEliece set, or SET+x25519",
                 Occurs::required},
                {"--kind", "KIND", "On a curve: ec for ECDSA and ECDH (the default), eddsa, or xdh"},
                private_format_option,
                explicit_option,
                compressed_option,
                protect_option,
                {password_option.name, "FILE", "Protect the key with the first line of this file"},
                allow_weak_option},
    .run = generate,
});

const Registration pub_command({
    .name = "key pub",
    .summary = "Write the public key of a key or a certificate",
    .example = "hasse key pub alice.pem -o alice.pub",
    .options = with_key_options(
        {file_option,
         {"--format", "FORMAT",
          "pem or der (SubjectPublicKeyInfo), jwk, openssh; the key alone as raw, hex or base64"},
         explicit_option,
         compressed_option,
         public_option}),
    .run = write_public,
});

const Registration show_command({
    .name = "key show",
    .summary = "Check a key and describe it, without its secret",
    .example = "hasse key show alice.pem",
    .options = with_key_options({file_option, public_option}),
    .run = show,
});

const Registration convert_command({
    .name = "key convert",
    .summary = "Write a private key in another format, or with another password",
    .example = "hasse key convert alice.pem --format jwk -o alice.jwk",
    .options = with_key_options(
        {{"FILE", "", "A private key: PEM, DER, JWK, OpenSSH or raw", Occurs::or_piped},
         private_format_option,
         explicit_option,
         compressed_option,
         protect_option,
         {"--new-password-file", "FILE", "Protect the result with the first line of this file"}}),
    .run = convert,
});

}  // namespace
}  // namespace hasse::cli
