// Names, OIDs and saved files, against OpenSSL.
#include <hasse/keys.hpp>

#include "cli/shell.hpp"
#include "support/protocols.hpp"

namespace hasse::test {
namespace {

TEST_CASE("every prime curve of OpenSSL is known by its name, its OID and its parameters") {
  const std::string list = replaced(openssl({"ecparam", "-list_curves"}), ": \n", ": ");
  std::size_t compared = 0;
  for (const std::string_view line : encoding::lines(list)) {
    if (line.find("prime field") != std::string_view::npos) {
      const std::string name(encoding::trim(line.substr(0, line.find(':'))));
      CAPTURE(name);
      const Curve curve = Curve::standard(name, Weak::allow);
      for (const char* form : {"named_curve", "explicit"}) {
        const std::string pem = openssl({"ecparam", "-name", name, "-param_enc", form});
        CHECK(Curve::parse(as_bytes(pem), Weak::allow).name() == curve.name());
      }
      ++compared;
    }
  }
  CHECK(compared >= 5);
}

TEST_CASE("a key that OpenSSL made on an old curve is read, and a weak one only on request") {
  const Workspace shell;
  shell.ok(
      "openssl ecparam -name secp224k1 -genkey -out old.pem; openssl ecparam -name secp160k1 -genkey -out "
      "weak.pem");
  CHECK(shell.ok("hasse key pub old.pem") == shell.ok("openssl pkey -in old.pem -pubout"));
  shell.refuses("hasse key pub weak.pem", 2, "--allow-weak");
  CHECK(shell.ok("hasse key pub weak.pem --allow-weak") == shell.ok("openssl pkey -in weak.pem -pubout"));
}

TEST_CASE("a file wins over a name, unless the name is in common use") {
  const Workspace shell;
  const std::string p384 = shell.ok("hasse curve export P-384 | tee P-256 stark");
  CHECK(shell.ok("hasse curve export stark") == p384);
  CHECK(shell.ok("hasse curve export ./P-256") == p384);
  CHECK(shell.ok("hasse curve export P-256") == shell.ok("hasse curve export 1.2.840.10045.3.1.7"));
  CHECK(shell.ok("mkdir pallas; hasse curve export pallas") == shell.ok("hasse curve export PALLAS"));
  shell.refuses("hasse curve export P-255", 2, "`hasse curve list` has the names");
  check_error(ErrorCode::invalid_argument, "unknown curve", [] { (void)Curve::find("P-255"); });
}

TEST_CASE("a curve in a normal basis is refused for that, by its name or its OID") {
  const std::string name = GENERATE("c2onb191v4", "1.2.840.10045.3.0.8");
  check_error(ErrorCode::unsupported, "normal basis", [&] { (void)Curve::find(name); });
  check_error(ErrorCode::unsupported, "normal basis", [&] { (void)Curve::named(name); });
}

TEST_CASE("a curve is saved in the format that its path names") {
  const TempDir folder;
  const Curve curve = Curve::named("P-384");
  const auto saved = [&](std::string_view name, std::optional<CurveFormat> format = std::nullopt) {
    curve.save(folder.path(name), format);
    return read_text(folder.path(name));
  };
  CHECK(saved("c.PEM") == openssl({"ecparam", "-name", "secp384r1"}));
  CHECK(saved("c.der") == openssl({"ecparam", "-name", "secp384r1", "-outform", "DER"}));
  CHECK(saved("c.der", CurveFormat::explicit_pem) ==
        openssl({"ecparam", "-name", "secp384r1", "-param_enc", "explicit"}));
  CHECK(gp(saved("c.gp") + "print(ellmul(E, G, n))").at(0) == "[0]");
  CHECK(Json::parse(as_bytes(saved("c"))).at("format").string() == "hasse-curve/1");
  check_error(ErrorCode::io, "missing", [&] { curve.save(folder.path("missing/c.pem")); });
}

TEST_CASE("OpenSSL accepts the standard curves that are spelled out for it") {
  const Curve curve = Curve::named(GENERATE("GC256A", "GC512B", "Curve25519", "edwards448", "Pallas"));
  const Bytes pem = curve.encode(CurveFormat::pem);
  CHECK(openssl({"ecparam", "-check", "-text"}, as_text(pem)).find("Cofactor") != std::string::npos);
  CHECK(Curve::parse(pem).name() == curve.name());
}

TEST_CASE("a fingerprint is the hash that the header describes") {
  const Curve curve = Curve::parse(
      as_bytes(R"({"p": 23, "a": 1, "b": 1, "gx": 17, "gy": 3, "n": 7, "cofactor": 4})"), Weak::allow);
  const Bytes hashed{0, 1, 23, 0, 1, 1, 0, 1, 1, 0, 1, 17, 0, 1, 3, 0, 1, 7, 0, 1, 4};
  CHECK(as_text(curve.fingerprint()) == openssl({"sha256", "-binary"}, as_text(hashed)));
}

}  // namespace
}  // namespace hasse::test
