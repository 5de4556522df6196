// Key files as other software writes them, and files of several keys.
#include <hasse/key.hpp>

#include "crypto/encoding/base64.hpp"
#include "crypto/encoding/der.hpp"
#include "support/protocols.hpp"

namespace hasse::test {
namespace {

namespace der = encoding::der;
using key::Private;
using key::Public;

std::string written(const auto& key, const KeyWriting& writing = {}) {
  return std::string(as_text(key.encode(writing)));
}
Public public_in(std::string_view text, const KeyReading& reading = {}) {
  return Public::parse(as_bytes(text), reading);
}
Private private_in(std::string_view text, const KeyReading& reading = {}) {
  return Private::parse(as_bytes(text), reading);
}
std::string base64(ByteView bytes) {
  return std::string(as_text(encoding::to_base64(bytes, encoding::Base64::url)));
}

const KeyReading with_word{.password = [] { return SecretBytes(as_bytes("word")); }};
std::string locked(const Private& key) {
  return openssl({"pkcs8", "-topk8", "-iter", "2", "-passout", "pass:word"}, written(key));
}

/// The x of this key starts with a zero byte.
const Private& sample() {
  static const Private one = Private::from_bytes("P-256", to_big_endian(379));
  return one;
}

TEST_CASE("id-ecDH and id-ecMQV name a key on a curve") {
  const std::string oid = GENERATE("1.3.132.1.12", "1.3.132.1.13");
  const SecretBytes identifier = der::sequence({der::oid(oid), der::oid("1.2.840.10045.3.1.7")});
  const Public key =
      Public::parse(der::sequence({identifier, der::bit_string(sample().public_key().to_bytes())}));
  CHECK(key == sample().public_key());
  CHECK(key.use() == "enc");
  CHECK(Private::parse(der::sequence({der::number(0), identifier,
                                      der::octet_string(sample().encode({KeyFormat::sec1_der}))}))
            .to_bytes() == sample().to_bytes());
}

TEST_CASE("X25519 keys may have NULL parameters, and lack their inner OCTET STRING") {
  const Private key = Private::generate("x25519");
  const SecretBytes identifier = der::sequence({der::oid("1.3.101.110"), der::element(der::Tag::null, {})});
  CHECK(Public::parse(der::sequence({identifier, der::bit_string(key.public_key().to_bytes())})) ==
        key.public_key());
  for (const SecretBytes& inner : {key.to_bytes(), der::octet_string(key.to_bytes())}) {
    CHECK(Private::parse(der::sequence({der::number(0), identifier, der::octet_string(inner)})).to_bytes() ==
          key.to_bytes());
  }
}

TEST_CASE("a private key beside a point in hybrid form is refused for that form") {
  // The two public points are opposite, so one starts with 06 and the other with 07.
  const PrivateKey key = sample().as<PrivateKey>();
  for (const Private either : {key, PrivateKey::from_scalar(-key.scalar())}) {
    const std::string hybrid = openssl({"ec", "-conv_form", "hybrid"}, written(either));
    check_error(ErrorCode::invalid_key, "hybrid form", [&] { private_in(hybrid); });
    CHECK(private_in(openssl({"ec", "-conv_form", "uncompressed"}, hybrid)).to_bytes() == either.to_bytes());
  }
}

TEST_CASE("a JWK is read in the spellings of other writers") {
  const Bytes point = sample().public_key().to_bytes();
  const std::string jwk = written(sample(), {KeyFormat::jwk});
  const std::string x = base64(ByteView(point).subspan(1, 32));
  const std::string d = base64(sample().to_bytes());
  SecretBytes signed_x(1);
  signed_x.append(ByteView(point).subspan(1, 32));
  for (const std::string& form :
       {replaced(jwk, x, base64(ByteView(point).subspan(2, 31))), replaced(jwk, x, base64(signed_x)),
        replaced(jwk, d, "AXs"), replaced(jwk, d, d + "\\u003d"),
        replaced(replaced(replaced(jwk, "_", "\\/"), "-", "+"), "P+256", "P-256"),
        replaced(jwk, "\"d\"", R"("\u0064")"), replaced(jwk, "\"EC\"", "\"EC-HSM\""),
        "{\"key\": " + jwk + ", \"tags\": {}}",
        replaced(jwk, "}", R"(, "more": {"d": "AQ", "n": [1.5e3, true]}, "a\"": "\"d\": \"\\"})")}) {
    INFO(form);
    CHECK(private_in(form).to_bytes() == sample().to_bytes());
  }
  CHECK(public_in(replaced(jwk, "\"d\":\"" + d + '"', R"("more": {"d": "AQ"}, "d": null)")) ==
        sample().public_key());
  check_error(ErrorCode::invalid_encoding, "32 bytes, not 33",
              [&] { public_in(replaced(jwk, x, base64(Bytes(33, 1)))); });
  check_error(ErrorCode::invalid_encoding, "twice",
              [&] { public_in(replaced(jwk, "}", R"(,"\u0064":"AQ"})")); });

  const Public koblitz = Private::generate("secp256k1").public_key();
  CHECK(public_in(replaced(written(koblitz, {KeyFormat::jwk}), "secp256k1", "P-256K")) == koblitz);
  CHECK(public_in(jwk).use().empty());
  CHECK(public_in(replaced(jwk, "}", R"(,"use":"sig"})")).use() == "sig");
  CHECK(private_in(replaced(jwk, "}", R"(,"key_ops":["deriveKey"]})")).use() == "enc");
}

TEST_CASE("one key of a set is chosen by its place or its identifier") {
  const Public first = Private::generate("x25519").public_key();
  const auto named = [](const Public& key, const std::string& id) {
    return replaced(written(key, {KeyFormat::jwk}), "}", R"(,"kid":")" + id + "\"}");
  };
  const std::string rsa = R"({"kty":"RSA","n":"AQAB","e":"AQAB"})";
  const TempDir folder;
  const std::string path = folder.write("set", fmt::format(R"({{"keys":[{},{},{}]}})", rsa, named(first, "a"),
                                                           named(sample().public_key(), R"(b#\u00e9)")));
  check_error(ErrorCode::invalid_encoding, "several different keys", [&] { (void)Public::load(path); });
  CHECK(Public::load(path + "#2") == first);
  CHECK(Public::load(path, {.id = "a"}) == first);
  CHECK(Public::load(path + "#b#\xc3\xa9") == sample().public_key());
  CHECK(load_key<PublicKey>(path, {.index = 3}) == sample().public_key().as<PublicKey>());
  check_error(ErrorCode::unsupported, "RSA", [&] { (void)Public::load(path + "#1"); });
  check_error(ErrorCode::invalid_argument, "no key 4", [&] { (void)Public::load(path + "#4"); });
  check_error(ErrorCode::invalid_argument, "identifier 'c'", [&] { (void)Public::load(path + "#c"); });
  CHECK(public_in(fmt::format(R"({{"keys":[{},{}]}})", rsa, named(first, "a"))) == first);
}

TEST_CASE("keys go to and from OpenSSH") {
  const auto [type, bits] = GENERATE(table<std::string, std::string>(
      {{"ecdsa", "256"}, {"ecdsa", "384"}, {"ecdsa", "521"}, {"ed25519", "256"}}));
  const TempDir folder;
  const std::string path = folder.path("id");
  REQUIRE(run({"ssh-keygen", "-t", type, "-b", bits, "-N", "", "-C", "me at home", "-f", path}).status == 0);
  const std::string line = read_text(path + ".pub");
  const Private key = Private::load(path);
  CHECK(public_in(line) == key.public_key());
  CHECK(written(key.public_key(), {KeyFormat::openssh}) == replaced(line, " me at home", ""));
  key.save(folder.path("ours"), {KeyFormat::openssh});
  CHECK(run({"ssh-keygen", "-y", "-f", folder.path("ours")}).out == replaced(line, " me at home", ""));
  CHECK(run({"ssh-keygen", "-Y", "sign", "-n", "test", "-f", folder.path("ours")}, "message").status == 0);

  const std::string list = "# keys\n" + written(sample().public_key(), {KeyFormat::openssh}) +
                           "\nssh-rsa AAAAB3NzaC1yc2E= old\ncommand=\"echo {} ssh-ed25519 AAAA\",no-pty " +
                           line;
  check_error(ErrorCode::invalid_encoding, "several different keys", [&] { public_in(list); });
  CHECK(public_in(list, {.index = 3}) == key.public_key());
  CHECK(public_in(list, {.id = "me at home"}) == key.public_key());

  REQUIRE(run({"ssh-keygen", "-p", "-a", "1", "-N", "a password", "-f", path}).status == 0);
  CHECK(Public::load(path) == key.public_key());
  check_error(ErrorCode::unsupported, "ssh-keygen -p", [&] { (void)Private::load(path); });
}

TEST_CASE("OpenSSL's older protections, requests and trusted certificates are read") {
  const std::string pem = written(sample());
  for (const std::string& file :
       {openssl({"pkcs8", "-topk8", "-v2", "des3", "-passout", "pass:word"}, pem),
        openssl({"ec", "-aes256", "-passout", "pass:word"}, pem),
        openssl({"ec", "-aes128", "-passout", "pass:word"}, pem),
        replaced(openssl({"ec", "-des3", "-passout", "pass:word"}, pem), "\n", "\r\n")}) {
    CHECK(private_in(file, with_word).to_bytes() == sample().to_bytes());
    check_error(ErrorCode::rejected, "password is wrong",
                [&] { private_in(file, {.password = [] { return SecretBytes(as_bytes("other")); }}); });
  }
  check_error(ErrorCode::unsupported, "camellia", [&] {
    private_in(openssl({"ec", "-camellia128", "-passout", "pass:word"}, pem), with_word);
  });

  const TempDir folder;
  const std::string path = folder.write("key", pem);
  const std::string certificate = openssl({"req", "-x509", "-subj", "/CN=a", "-key", path});
  for (const std::string& file :
       {openssl({"req", "-new", "-subj", "/CN=a", "-key", path}),
        openssl({"req", "-new", "-subj", "/", "-key", path, "-outform", "DER"}),
        openssl({"req", "-new", "-newhdr", "-subj", "/CN=a", "-key", path}),
        openssl({"x509", "-trustout", "-addtrust", "serverAuth", "-setalias", "a"}, certificate)}) {
    CHECK(public_in(file) == sample().public_key());
  }
}

TEST_CASE("a key is read beside blocks that are not ours") {
  const std::string rsa = openssl({"genrsa", "2048"});
  const std::string pem = written(sample());
  for (const std::string& other :
       {rsa, openssl({"rsa", "-traditional", "-aes256", "-passout", "pass:x"}, rsa),
        openssl({"pkey", "-aes256", "-passout", "pass:x"}, rsa),
        std::string("-----BEGIN PGP MESSAGE-----\nVersion: 1\n\nAA==\n=abcd\n-----END PGP MESSAGE-----\n"),
        std::string("-----BEGIN DH PARAMETERS-----\ncut\n")}) {
    CHECK(private_in(other + pem).to_bytes() == sample().to_bytes());
    CHECK(public_in(pem + other) == sample().public_key());
  }
  check_error(ErrorCode::unsupported, "RSA", [&] { public_in(rsa); });
}

TEST_CASE("PEM may have no-break spaces") {
  CHECK(private_in(replaced(replaced(written(sample()), "\n", "\n "), " ", "\xc2\xa0")).to_bytes() ==
        sample().to_bytes());
}

TEST_CASE("no reader takes one of two keys, even where one is locked") {
  const std::string samples = source_path("tests/protocols/kem/samples/");
  const Private hybrid = Private::load(samples + "hybrid-v1.pem");
  const std::string stranger = written(Private::generate("P-256").public_key());
  for (const std::string& file :
       {locked(sample()) + stranger, stranger + locked(sample()), written(sample()) + stranger,
        written(hybrid) + written(Private::generate("mceliece348864pcf+x25519").public_key()),
        written(hybrid) + stranger}) {
    check_error(ErrorCode::invalid_encoding, "ambiguous", [&] { private_in(file, with_word); });
    check_error(ErrorCode::invalid_encoding, "ambiguous", [&] { public_in(file, with_word); });
    check_error(ErrorCode::invalid_encoding, "ambiguous",
                [&] { (void)parse_key<PublicKey>(as_bytes(file), with_word); });
  }
  check_error(ErrorCode::invalid_argument, "ambiguous", [&] { public_in(locked(sample()) + stranger); });
  const std::string own = locked(sample()) + written(sample().public_key());
  CHECK(public_in(own, with_word) == sample().public_key());
  CHECK(public_in(own, {.index = 2}) == sample().public_key());
}

TEST_CASE("a raw key is read as bytes, hex or base64 once its algorithm is named") {
  const KeyReading p256{.algorithm = "P-256"};
  const std::string scalar = to_hex(sample().to_bytes());
  const Bytes point = sample().public_key().to_bytes();
  CHECK(written(sample(), {KeyFormat::raw}) == as_text(to_big_endian(379, 32)));
  for (const std::string& form :
       {scalar, "0x" + scalar, "00" + scalar, std::string("0x17b"), base64(sample().to_bytes())}) {
    for (const std::string& saved : saved_forms(form + "\n")) {
      CHECK(private_in(saved, p256).to_bytes() == sample().to_bytes());
    }
  }
  for (const std::string& form :
       {to_hex(point), to_hex(point).substr(2), std::string(as_text(point)),
        written(sample(), {KeyFormat::raw}),
        written(sample().public_key(), {KeyFormat::raw, false, PointForm::compressed}), written(sample())}) {
    CHECK(public_in(form, p256) == sample().public_key());
  }
  check_error(ErrorCode::invalid_encoding, "32 if private, not 31",
              [&] { private_in(scalar.substr(2), p256); });
  check_error(ErrorCode::invalid_encoding, "needs 0x", [&] { private_in(scalar.substr(1), p256); });
  check_error(ErrorCode::invalid_encoding, "does not name its algorithm", [&] { private_in(scalar); });
  check_error(ErrorCode::invalid_key, "but P-384 was named",
              [&] { private_in(written(sample()), {.algorithm = "P-384"}); });

  // These bytes start as DER does.
  const Bytes bytes = from_hex("301e02" + std::string(58, '1'));
  const std::string line = openssl({"base64"}, as_text(bytes));
  CHECK(private_in(line, {.algorithm = "x25519"}).to_bytes() == SecretBytes(bytes));
  CHECK(public_in(line, {.algorithm = "x25519"}).to_bytes() == bytes);
}

TEST_CASE("a reader that is told the curve takes that very curve, and no other") {
  const Curve curve = curve_for_test("cofactor 4");
  const Private key = Private::generate(curve);
  CHECK(&public_in(written(key.public_key()), {.curve = curve}).curve()->impl() == &curve.impl());
  CHECK(private_in(to_hex(key.to_bytes()), {.curve = curve}).public_key() == key.public_key());
  for (const std::string& other :
       {written(sample()), written(sample(), {KeyFormat::jwk}), written(Private::generate("x25519")),
        written(Private::generate(curve_for_test("prime order")))}) {
    check_error(ErrorCode::curve_mismatch, "custom", [&] { public_in(other, {.curve = curve}); });
  }
}

TEST_CASE("the work on a password can be stopped") {
  const std::string file = openssl({"pkcs8", "-topk8", "-passout", "pass:word"}, written(sample()));
  std::stop_source source;
  const KeyReading reading{.password =
                               [&] {
                                 source.request_stop();
                                 return SecretBytes(as_bytes("word"));
                               },
                           .stop = source.get_token()};
  check_error(ErrorCode::cancelled, "iterations", [&] { private_in(file, reading); });
}

}  // namespace
}  // namespace hasse::test
