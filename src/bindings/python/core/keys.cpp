// Keys and their files, signatures, agreement, KEMs, HPKE and encrypted files.
#include <hasse/ecdh.hpp>

#include "bindings/python/core/classes.hpp"

namespace hasse::python {

using key::Private;
using key::Public;
using Sender = std::shared_ptr<hpke::Sender>;
using Recipient = std::shared_ptr<hpke::Recipient>;

template <>
inline constexpr const char* class_of<Sender> = "hasse.hpke.Sender";
template <>
inline constexpr const char* class_of<Recipient> = "hasse.hpke.Recipient";

template <>
KeyWriting read(const Argument& argument) {
  using enum KeyFormat;
  KeyWriting writing{choose(argument["format"], "pem der sec1-pem sec1-der jwk openssh",
                            {pem, der, sec1_pem, sec1_der, jwk, openssh})};
  fill(writing.explicit_curve, argument, "explicit_curve");
  fill(writing.point_form, argument, "compressed");
  if (const auto password = read<std::optional<SecretBytes>>(argument["password"])) {
    if (password->empty()) {
      fail(ErrorCode::invalid_argument, "the password is empty, and would protect nothing");
    }
    writing.password = *password;
  }
  return writing;
}

template <>
Hash read(const Argument& argument) {
  return hash_named(argument.text());
}

template <>
ecdsa::Encoding read(const Argument& argument) {
  return choose(argument, "der fixed", {ecdsa::Encoding::der, ecdsa::Encoding::fixed});
}

template <>
key::SignOptions read(const Argument& argument) {
  key::SignOptions options;
  fill(options.hash, argument, "hash");
  fill(options.encoding, argument, "encoding");
  fill(options.low_s, argument, "low_s");
  fill(options.deterministic, argument, "deterministic");
  fill(options.context, argument, "context");
  fill(options.prehash, argument, "prehash");
  return options;
}

template <>
hpke::Options read(const Argument& argument) {
  using enum hpke::Kdf;
  using enum hpke::Aead;
  hpke::Options options{
      choose(argument["kdf"], "sha256 sha384 sha512", {hkdf_sha256, hkdf_sha384, hkdf_sha512}),
      choose(argument["aead"], "chacha20-poly1305 aes-128-gcm aes-256-gcm export-only",
             {chacha20_poly1305, aes_128_gcm, aes_256_gcm, export_only})};
  fill(options.info, argument, "info");
  fill(options.psk, argument, "psk");
  fill(options.psk_id, argument, "psk_id");
  return options;
}

template <>
py::object write(const kem::Encapsulation& value) {
  return fields(value.ciphertext, value.secret);
}

namespace {

using encryption::Reader;
using encryption::Writer;

/// The algorithm, with the prefix that its name takes for this kind.
std::string name_of(const Algorithm& algorithm, const std::string& kind) {
  if (kind != "ec" && kind != "eddsa" && kind != "xdh") {
    fail(ErrorCode::invalid_argument, "kind must be one of 'ec', 'eddsa', 'xdh'");
  }
  return kind == "ec" ? algorithm.name : kind + ":" + algorithm.name;
}

Private generate_key(const Algorithm& algorithm, const std::string& kind, Weak weak) {
  return algorithm.curve ? Private::generate(*algorithm.curve, kind)
                         : Private::generate(name_of(algorithm, kind), system_random(), weak);
}

template <class Key>
Key from_bytes(const Algorithm& algorithm, ByteView raw, const std::string& kind, Weak weak) {
  return algorithm.curve ? Key::from_bytes(*algorithm.curve, kind, raw)
                         : Key::from_bytes(name_of(algorithm, kind), raw, weak);
}

template <class Key>
Key read_key(const Source& source, const std::optional<SecretBytes>& password, Weak weak,
             const Control& control) {
  KeyReading reading{.weak = weak, .stop = control.stop};
  if (password) {
    reading.password = [&] { return *password; };
  }
  return source.path ? Key::load(*source.path, reading) : Key::parse(source.content, reading);
}

void define_halves(Module& module) {
  module.define("private_generate", "algorithm kind allow_weak", generate_key, Gil::released);
  module.define("private_from_bytes", "algorithm data kind allow_weak", from_bytes<Private>, Gil::released);
  module.define("private_read", "source password allow_weak", read_key<Private>);
  module.define(
      "private_encode", "key options",
      [](const Private& key, const KeyWriting& writing) { return key.encode(writing); }, Gil::released);
  module.define(
      "private_save", "key path options",
      [](const Private& key, const Path& path, const KeyWriting& writing) { key.save(path, writing); },
      Gil::released);
  module.define("private_to_bytes", "key", [](const Private& key) { return key.to_bytes(); });
  module.define("private_algorithm", "key", [](const Private& key) { return key.algorithm(); });
  module.define(
      "public_key", "key", [](const Private& key) { return key.public_key(); }, Gil::released);
  module.define("public_from_bytes", "algorithm data kind allow_weak", from_bytes<Public>, Gil::released);
  module.define("public_read", "source password allow_weak", read_key<Public>);
  module.define("public_encode", "key options",
                [](const Public& key, const KeyWriting& writing) { return key.encode(writing); });
  module.define("public_to_bytes", "key", [](const Public& key) { return key.to_bytes(); });
  module.define("public_algorithm", "key", [](const Public& key) { return key.algorithm(); });
  module.define("public_curve", "key", [](const Public& key) { return key.curve(); });
}

void define_schemes(Module& module) {
  module.define(
      "sign", "key message digest options",
      [](const Private& key, ByteView message, bool digest, const key::SignOptions& options) {
        return (digest ? key::sign_digest : key::sign)(key, message, options, system_random());
      },
      Gil::released);
  module.define(
      "verify", "key message signature digest options",
      [](const Public& key, ByteView message, ByteView signature, bool digest,
         const key::SignOptions& options) {
        return (digest ? key::verify_digest : key::verify)(key, message, signature, options);
      },
      Gil::released);
  module.define(
      "agree", "key peer cofactor",
      [](const Private& key, const Public& peer, bool cofactor) {
        return cofactor ? ecdh::derive(key.as<PrivateKey>(), peer.as<PublicKey>(), ecdh::Form::cofactor)
                        : key::agree(key, peer);
      },
      Gil::released);
  module.define(
      "encapsulate", "key", [](const Public& key) { return key::encapsulate(key); }, Gil::released);
  module.define("decapsulate", "key ciphertext", key::decapsulate, Gil::released);
}

// A context keeps the GIL, so that two threads never seal with one nonce.
void define_hpke(Module& module) {
  module.define("hpke_derive_key", "algorithm seed allow_weak",
                [](const Algorithm& algorithm, ByteView seed, Weak weak) {
                  return algorithm.curve ? Private(hpke::derive_key(*algorithm.curve, seed))
                                         : key::hpke_derive_key(algorithm.name, seed, weak);
                });
  module.define(
      "hpke_sender", "recipient identity options",
      [](const Public& recipient, const std::optional<Private>& identity, const hpke::Options& options) {
        return Sender(new hpke::Sender(key::hpke_sender(recipient, options, identity)));
      },
      Gil::released);
  module.define(
      "hpke_recipient", "key enc sender options",
      [](const Private& key, ByteView enc, const std::optional<Public>& sender,
         const hpke::Options& options) {
        return Recipient(new hpke::Recipient(key::hpke_recipient(key, enc, options, sender)));
      },
      Gil::released);
  module.define("hpke_enc", "sender", [](const Sender& sender) { return sender->enc(); });
  module.define(
      "hpke_seal", "sender plaintext aad",
      [](const Sender& sender, ByteView plaintext, ByteView aad) { return sender->seal(plaintext, aad); });
  module.define("hpke_open", "recipient ciphertext aad",
                [](const Recipient& recipient, ByteView ciphertext, ByteView aad) {
                  return recipient->open(ciphertext, aad);
                });
  module.define("hpke_sender_export", "sender context size",
                [](const Sender& sender, ByteView context, unsigned size) {
                  return sender->export_secret(context, size);
                });
  module.define("hpke_recipient_export", "recipient context size",
                [](const Recipient& recipient, ByteView context, unsigned size) {
                  return recipient->export_secret(context, size);
                });
}

void run_stream(const std::vector<Public>& recipients, const Reader& in, const Writer& out,
                const Control& control) {
  key::encrypt(recipients, in, out, control);
}

void run_stream(const std::vector<Private>& keys, const Reader& in, const Writer& out,
                const Control& control) {
  key::decrypt(keys, in, out, control);
}

template <class Key>
SecretBytes on_bytes(const std::vector<Key>& keys, ByteView data, const Control& control) {
  const Reader in = [&](std::span<std::uint8_t> room) {
    const std::size_t size = std::min(room.size(), data.size());
    std::copy_n(data.data(), size, room.data());
    data = data.subspan(size);
    return size;
  };
  SecretBytes result;
  run_stream(
      keys, in, [&](ByteView bytes) { result.append(bytes); }, control);
  return result;
}

template <class Key, base::FileMode mode>
void on_files(const std::vector<Key>& keys, const Path& source, const Path& destination,
              const Control& control) {
  base::InputFile in(source);
  base::OutputFile out(destination, mode);
  run_stream(
      keys, [&](std::span<std::uint8_t> room) { return in.read(room); },
      [&](ByteView bytes) { out.write(bytes); }, control);
  out.commit();
}

}  // namespace

void define_keys(Module& module) {
  define_halves(module);
  define_schemes(module);
  define_hpke(module);
  module.define("encrypt", "recipients data", on_bytes<Public>);
  module.define("decrypt", "keys data", on_bytes<Private>);
  module.define("encrypt_file", "recipients source destination", on_files<Public, base::FileMode::replace>);
  module.define("decrypt_file", "keys source destination", on_files<Private, base::FileMode::secret>);
}

}  // namespace hasse::python
