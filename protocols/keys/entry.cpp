#include "protocols/keys/entry.hpp"

#include "base/fail.hpp"
#include "crypto/ct/choice.hpp"

namespace hasse::protocols {

void require_public_half(const PrivateHalf& key, ByteView stated) {
  ct::Choice same = ct::equal(stated, raw_bytes(*key.known));
  if (is_ec(key.algorithm)) {
    same = same | ct::equal(stated, key.known->as<PublicKey>().to_sec1(PointForm::compressed));
  }
  if (ct::declassify(same, "both are public keys")) {
    return;
  }
  if (is_ec(key.algorithm) && !stated.empty() && (stated[0] == 6 || stated[0] == 7)) {
    fail(ErrorCode::invalid_key,
         "the public key in the file is in SEC 1's hybrid form, which is not supported; `openssl ec "
         "-conv_form uncompressed` converts it");
  }
  fail(ErrorCode::invalid_key, "the public key in the file does not match its private key");
}

}  // namespace hasse::protocols
