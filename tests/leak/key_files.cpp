// Private keys on their way into every format of file, and out of it again.
#include <hasse/key.hpp>

#include <array>

#include "crypto/ct/secret.hpp"
#include "crypto/encoding/base64.hpp"
#include "crypto/encoding/der.hpp"
#include "crypto/encoding/hex.hpp"
#include "crypto/encoding/pem.hpp"
#include "crypto/encoding/text.hpp"
#include "crypto/symmetric/cipher.hpp"
#include "crypto/symmetric/digest.hpp"
#include "leak/operation.hpp"
#include "protocols/keys/password.hpp"

namespace hasse::leak {
namespace {

using encoding::as_bytes;
using key::Private;

Work reading(SecretBytes file, KeyReading how = {}) {
  return [file = std::move(file), how = std::move(how)] { (void)Private::parse(file, how); };
}

template <KeyFormat... formats>
Work both_ways(const std::string& name, Secrets& secrets) {
  return [name, key = Private::generate(name, secrets), &secrets] {
    for (const KeyFormat format : {formats...}) {
      (void)Private::parse(key.encode({format}, secrets),
                           {.algorithm = format == KeyFormat::raw ? name : ""});
    }
  };
}

Work utf16(const std::string& name, Secrets& secrets) {
  SecretBytes wide;
  for (const std::uint8_t c : Private::generate(name, secrets).encode({KeyFormat::jwk})) {
    wide.append(std::array<std::uint8_t, 2>{c, 0});
  }
  return reading(wide);
}

/// In a set, with the name of d escaped, and again in a member that no reader needs.
Work odd_jwk(const std::string& name, Secrets& secrets) {
  const Private key = Private::generate(name, secrets);
  const Bytes open = key.public_key().encode({KeyFormat::jwk});
  SecretBytes file(as_bytes(R"({"keys": [)"));
  file.append(ByteView(open).first(open.size() - 2));
  for (const std::string_view before : {R"(, "\u0064": ")", R"(", "copy": ")"}) {
    file.append(as_bytes(before));
    file.append(encoding::to_base64(key.to_bytes(), encoding::Base64::url));
  }
  file.append(as_bytes(R"("}]})"));
  return reading(file);
}

Work der_in_hex(const std::string& name, Secrets& secrets) {
  return reading(encoding::to_secret_hex(Private::generate(name, secrets).encode({KeyFormat::der})));
}

/// DER starts with the byte 0x30, which is '0'. So in turn do the hex, the base64 and the key itself.
Work raw_text(const std::string& name, Secrets& secrets) {
  SecretBytes raw = Private::generate(name, secrets).to_bytes();
  raw.data()[0] = std::array<std::uint8_t, 3>{0x03, 0xd0, 0x30}.at(secrets.variant());
  secrets.mark(raw);
  return reading(
      name == "P-256" ? encoding::to_secret_hex(raw) : encoding::to_base64(raw, encoding::Base64::standard),
      {.algorithm = name});
}

Work with_password(const std::string& name, Secrets& secrets) {
  SecretBytes password(12);
  ct::fill_random(secrets, password);
  return [plain = Private::generate(name, secrets).encode({KeyFormat::der}), password, &secrets] {
    (void)Private::parse(protocols::protect(plain, password, secrets, 3),
                         {.password = [&] { return password; }});
  };
}

/// libcrypto's Triple DES leaks, so the file is made before the password becomes a secret.
Work old_pem(const std::string& name, Secrets& secrets) {
  const Bytes iv(8, 1);
  SecretBytes password(Bytes(12, static_cast<std::uint8_t>(secrets.variant() + 1)));
  SecretBytes cipher_key = encoding::digest("MD5", {password, iv});
  cipher_key.append(ByteView(encoding::digest("MD5", {cipher_key, password, iv})).first(8));
  SecretBytes data =
      Private::from_bytes(name, encoding::digest("SHA256", {password})).encode({KeyFormat::sec1_der});
  data.append(Bytes(8 - data.size() % 8, static_cast<std::uint8_t>(8 - data.size() % 8)));
  protocols::Cipher("des-ede3-cbc", protocols::Cipher::Direction::encrypt, cipher_key, iv)
      .process(data, data);
  std::string file(encoding::as_text(encoding::to_pem("EC PRIVATE KEY", data)));
  file.insert(file.find('\n'),
              "\nProc-Type: 4,ENCRYPTED\nDEK-Info: DES-EDE3-CBC," + encoding::to_hex(iv) + "\n");
  secrets.mark(password);
  return reading(SecretBytes(as_bytes(file)), {.password = [password] { return password; }});
}

struct Row {
  const char* algorithm;
  const char* name;
  Work (*prepare)(const std::string& algorithm, Secrets& secrets);
};

const std::vector<Operation> operations = [] {
  using enum KeyFormat;
  std::vector<Operation> all;
  for (const Row& row : {
           Row{"P-256", "", both_ways<pem, sec1_der, jwk>},
           Row{"X25519", "", both_ways<pem, der, jwk>},
           Row{"P-256", " raw and for OpenSSH", both_ways<raw, openssh>},
           Row{"Ed25519", "", both_ways<pem, jwk, openssh>},
           Row{"eddsa:Jubjub", "", both_ways<pem>},
           Row{"P-256", " in UTF-16", utf16},
           Row{"P-256", " with an escaped name", odd_jwk},
           Row{"P-256", " in hex", der_in_hex},
           Row{"P-256", " raw in hex", raw_text},
           Row{"X25519", " raw in base64", raw_text},
           Row{"P-256", " with a password", with_password},
           Row{"P-256", " under Triple DES", old_pem},
       }) {
    all.emplace_back(std::string("protocol ") + row.algorithm + " key file" + row.name,
                     [row](Secrets& secrets) { return row.prepare(row.algorithm, secrets); });
  }
  return all;
}();

}  // namespace
}  // namespace hasse::leak
