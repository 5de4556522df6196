#include "cli/shell.hpp"

namespace hasse::test {
namespace {

TEST_CASE("a file of recipients gives each of its keys a copy, and any of several keys decrypts") {
  const Workspace shell;
  shell.ok(
      "echo text >text; hasse key gen x25519 -o a; hasse key gen P-384 -o b; hasse key gen P-256 -o c;"
      "hasse key gen P-256 -o stranger; (hasse key pub a; echo '# Bob'; openssl pkey -in b -pubout) >team;"
      "hasse key pub --format openssh <c >authorized;"
      "hasse encrypt --recipients team --recipients authorized -o sealed <text");
  for (const std::string keys : {"a", "b", "c", "stranger --key b", "c --key stranger"}) {
    CHECK(shell.ok("hasse decrypt --key " + keys + " <sealed") == "text\n");
  }
  shell.ok("hasse encrypt --recipients authorized text -o sealed");
  shell.refuses("hasse decrypt --key a --key stranger sealed -o out", 1, "not for any of these keys");
  shell.refuses("hasse encrypt text -o out", 2, "--to is required");
  shell.refuses("hasse encrypt --recipients team text -o team", 2, "would replace the input");
  shell.ok(
      "(cat team; openssl genrsa 512 | openssl pkey -pubout) >mixed; : >empty;"
      "for k in b c; do openssl req -new -x509 -key $k -subj /CN=$k; done >chain");
  shell.refuses("hasse encrypt --recipients mixed text -o out", 2, "mixed: key 3: ");
  shell.refuses("hasse encrypt --recipients chain text -o out", 2, "may be an issuer's");
  shell.refuses("hasse encrypt --to a --recipients empty text -o out", 2, "no key here");
}

TEST_CASE("a classical recipient beside a hybrid one gets a warning") {
  const Workspace shell;
  shell.ok("hasse key gen x25519 -o plain; hasse key gen mceliece348864f+x25519 | hasse key pub -o hybrid");
  check_failure(shell("hasse encrypt --to hybrid --to plain plain -o out"), 0,
                "warning: recipient 2 has a classical key");
  CHECK(shell("hasse encrypt --to hybrid plain -o out; hasse encrypt --to plain plain -o out").err.empty());
}

TEST_CASE("filters join in a pipe with no dash") {
  const Workspace shell;
  shell.ok("hasse key gen P-256 | hasse key convert --format der -o key; hasse key pub -o pub <key");
  shell.ok(
      "echo text | hasse sign --key key -o sig; echo text | openssl dgst -sha256 -verify pub -signature sig");
  shell.ok("echo text | hasse verify --key pub --signature sig");
  CHECK(shell.ok("echo text | hasse hpke seal --to pub | hasse hpke open --key key") == "text\n");
  CHECK(shell.ok("echo 7 | hasse elgamal encrypt --to pub | hasse elgamal decrypt --key key") == "7\n");
  shell.ok(
      "echo 7 | hasse elgamal encrypt --to pub | hasse elgamal multiply --by 6 | hasse elgamal rerandomise "
      ">ct");
  shell.ok("hasse elgamal decrypt --key key --proof proof <ct");
  CHECK(shell.ok("hasse elgamal verify --to pub --proof proof <ct") == "42\n");
  shell.ok("hasse elgamal split --key key --threshold 1 --trustees 2 -o shares");
  CHECK(shell.ok("hasse elgamal partial --share shares/trustee-2.json <ct | hasse elgamal combine --joint "
                 "shares/joint.json ct -") == "42\n");
  shell.ok("hasse curve gen --bits 64 --allow-weak --seed s | hasse curve verify");
}

}  // namespace
}  // namespace hasse::test
