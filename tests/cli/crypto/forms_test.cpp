// Keys, signatures, digests and ciphertexts in the forms that users have them in.
#include "cli/shell.hpp"

namespace hasse::test {
namespace {

TEST_CASE("a digest that was made elsewhere is signed and verified") {
  const Workspace shell;
  shell.ok(
      "hasse key gen P-384 -o a; echo text >m; openssl dgst -sha384 -binary m >d; openssl pkeyutl -sign "
      "-inkey a -in d -out s");
  for (const char* digest : {"cat d", "sha384sum m", "openssl dgst -sha384 m", "base64 d"}) {
    CHECK(shell.ok(fmt::format("{} | hasse verify --key a --signature s --digest -", digest)) ==
          "the signature is valid\n");
  }
  CHECK(shell.ok("hasse sign --key a --digest d -o t; openssl dgst -sha384 -prverify a -signature t m") ==
        "Verified OK\n");
  shell.refuses("hasse sign --key a --digest d --hash sha256", 2, "32 bytes, not 48");
  shell.refuses("head -c 40 d | hasse verify --key a --signature s --digest -", 2, "not 40");
}

TEST_CASE("a signature is read in any form, which the answer names") {
  const Workspace shell;
  shell.ok(
      "hasse key gen P-256 -o a; echo text >m; openssl dgst -sha256 -sign a -out s m; hasse sign --key a m "
      "--format fixed -o f");
  for (const auto& [signature, form] : {std::pair{"od -An -v -tx1 s", "hex"},
                                        {"base64 s", "base64"},
                                        {"cat f", "fixed width"},
                                        {"basenc --base64url f | tr -d =", "fixed width in base64"},
                                        {"hasse sign --key a m --json", "JSON"}}) {
    CHECK(shell.ok(fmt::format("{} | hasse verify --key a --signature - m", signature)) ==
          fmt::format("the signature is valid (read as {})\n", form));
  }
  CHECK(shell("base64 s | hasse verify --key a --signature - s").status == 1);
}

TEST_CASE("sign and verify follow an EdDSA key, with OpenSSL's signatures") {
  const Workspace shell;
  shell.ok(
      fmt::format("hasse key gen {} -o a; seq 30000 >m; openssl pkeyutl -sign -rawin -inkey a -in m -out s",
                  GENERATE("ed25519", "ed448")));
  shell.ok("hasse sign --key a - <m | cmp - s; base64 s | hasse verify --key a --signature - m");
  CHECK(shell("hasse verify --key a --signature s m --context x").status == 1);
  shell.ok(
      "hasse sign --key a m --prehash --context x -o p; hasse verify --key a --signature p m --prehash "
      "--context x");
  CHECK(shell("hasse verify --key a --signature p m --context x").status == 1);
  shell.refuses("sha512sum m | hasse sign --key a --digest - -o t", 2, "--prehash selects that");
  shell.refuses("hasse sign --key a m --hash sha256 -o t", 2, "no choice of hash");
  shell.refuses("hasse encrypt --to a m -o t", 2, "one for encryption");
}

TEST_CASE("several signatures are checked at once, and each bad one is named") {
  const Workspace shell;
  shell.ok(
      "hasse key gen Jubjub --kind eddsa -o a; hasse key gen P-256 -o b; for m in 1 2 3; do echo $m >$m; "
      "hasse sign --key a $m -o $m.a; hasse sign --key b $m -o $m.b; done");
  CHECK(shell.ok("hasse verify --key a --signature 1.a --signature 2.a --signature 3.a 1 2 3") ==
        "all 3 signatures are valid\n");
  const Run mixed = shell(
      "hasse verify --key a --key b --key a --key b --signature 1.a --signature 2.b --signature 2.a "
      "--signature 1.b 1 2 3 3");
  CHECK(mixed.status == 1);
  CHECK(mixed.out == "2.a is not a valid signature of 3\n1.b is not a valid signature of 3\n");
  shell.refuses("hasse verify --key a --signature 1.a 1 2", 2, "each MESSAGE needs its --signature");
  shell.refuses("hasse key gen P-256 --kind xdh -o c", 2, "Montgomery or an Edwards curve");
}

TEST_CASE("a ciphertext is read as --json printed it") {
  const Workspace shell;
  shell.ok("hasse key gen x25519 -o a; hasse kem encap --peer a --json >sent");
  CHECK(shell.ok("hasse kem decap --key a sent") ==
        load_json(shell.folder.path("sent")).at("secret").string() + "\n");
  CHECK(shell.ok("echo hi | hasse hpke seal --to a - --json | hasse hpke open --key a -") == "hi\n");
  CHECK(shell.ok("echo hi | hasse hpke seal --to a - | base64 | hasse hpke open --key a -") == "hi\n");
}

TEST_CASE("raw keys are written and read, and a private one is never taken for public unasked") {
  const Workspace shell;
  shell.ok(
      "openssl genpkey -algorithm X25519 -out a; openssl pkey -in a -outform DER | tail -c 32 | base64 "
      ">a.key;"
      "openssl pkey -in a -pubout -outform DER | tail -c 32 | base64 >a.pub");
  shell.ok(
      "hasse key convert a --format base64 | cmp - a.key; hasse key pub a.key --alg x25519 --format base64 | "
      "cmp - a.pub");
  CHECK(shell.ok("hasse key pub a.pub --alg x25519 --public") == shell.ok("openssl pkey -in a -pubout"));
  for (const char* guess :
       {"hasse key show a.pub --alg x25519", "base64 -d a.key | hasse key pub --alg ed25519"}) {
    CHECK(shell(guess).err.find("--public") != std::string::npos);
  }
  for (const char* certain : {"hasse key show a --alg x25519", "cat a | hasse key pub --alg x25519",
                              "hasse key show a.key --alg P-256", "hasse key convert a.key --alg x25519"}) {
    const Run run = shell(certain);
    CHECK((run.status == 0 && run.err.empty()));
  }
  CHECK(shell.ok("hasse ecdh --key a.key --peer a.pub --alg x25519") ==
        shell.ok("hasse ecdh --key a --peer a"));
  shell.refuses("hasse key show a.key", 2, "name it with --alg");
  // The byte 30 begins DER too.
  shell.ok("printf '%032d' 0 | base64 >b.key");
  shell.refuses("hasse key show b.key", 2, "name it with --alg");
}

TEST_CASE("the commands choose among keys, and warn of one for another use") {
  const Workspace shell;
  shell.ok(
      R"(hasse key gen P-256 -o a; hasse key gen P-256 -o b; jwk() { hasse key pub $1 --format jwk | sed "s/}/,$2}/"; }
              echo "{\"keys\": [$(jwk a '"kid":"a"'), $(jwk b '"kid":"b","use":"sig"')]}" >set)");
  shell.refuses("hasse key show set", 2, "--kid");
  CHECK(shell.ok("hasse key pub set --kid b") == shell.ok("hasse key pub b"));
  CHECK(shell.ok("hasse ecdh --key b --peer set --kid a") == shell.ok("hasse ecdh --key b --peer a"));
  CHECK(shell("hasse encrypt --to 'set#1' set").err.empty());
  CHECK(shell("hasse encrypt --to 'set#2' set").err.find("reserves its key for signatures") !=
        std::string::npos);
  shell.refuses("hasse key pub 'set#1' -o set", 2, "would replace the input");
}

TEST_CASE("a file that is too large for a key is refused") {
  const Workspace shell;
  shell.ok("hasse key gen ed25519 -o a");
  shell.refuses("hasse key show /dev/zero", 2, "a key, a password or a signature");
  shell.refuses("hasse verify --key a --signature /dev/zero a", 2, "a key, a password or a signature");
  shell.refuses(R"(echo "{\"keys\": [$(yes 0, | head -n 100000) 0]}" | hasse key show -)", 2, "not 100001");
}

TEST_CASE("what could not be opened as meant is refused") {
  const Workspace shell;
  shell.ok("hasse key gen x25519 -o a; touch empty");
  shell.refuses("hasse hpke seal --to a a --psk-file empty -o c", 2, "is empty");
  shell.refuses("hasse hpke seal --to a a --psk-id '' -o c", 2, "is empty");
  shell.refuses("hasse encrypt --to a a -o /dev/stdout --json", 2, "needs -o FILE");
  shell.refuses("hasse kem encap --peer a -o /dev/stdout", 2, "needs -o FILE");
  shell.refuses("hasse encrypt $(yes -- '--to absent' | head -n 1001) a -o c", 2,
                "1000 recipients, not 1001");
}

}  // namespace
}  // namespace hasse::test
