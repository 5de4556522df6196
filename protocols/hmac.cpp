#include "protocols/hmac.hpp"

#include <openssl/core_names.h>
#include <openssl/evp.h>

#include <array>
#include <string>

#include "ct/fail.hpp"

namespace hasse::protocols {
namespace {

void require(bool success) {
  if (!success) {
    fail(ErrorCode::internal, "libcrypto could not compute an HMAC");
  }
}

EVP_MAC* algorithm() {
  static const std::unique_ptr<EVP_MAC, void (*)(EVP_MAC*)> hmac(EVP_MAC_fetch(nullptr, "HMAC", nullptr),
                                                                 EVP_MAC_free);
  require(hmac != nullptr);
  return hmac.get();
}

}  // namespace

Hmac::Hmac(std::string_view hash, ByteView key) : context_(EVP_MAC_CTX_new(algorithm()), EVP_MAC_CTX_free) {
  std::string name(hash);
  const std::array parameters{OSSL_PARAM_construct_utf8_string(OSSL_MAC_PARAM_DIGEST, name.data(), 0),
                              OSSL_PARAM_construct_end()};
  require(context_ && EVP_MAC_CTX_set_params(context_.get(), parameters.data()) == 1);
  set_key(key);
}

void Hmac::set_key(ByteView key) {
  // To libcrypto a null key means the one before.
  const std::uint8_t none = 0;
  require(EVP_MAC_init(context_.get(), key.empty() ? &none : key.data(), key.size(), nullptr) == 1);
  used_ = false;
}

SecretBytes Hmac::operator()(std::initializer_list<ByteView> parts) {
  require(!used_ || EVP_MAC_init(context_.get(), nullptr, 0, nullptr) == 1);
  used_ = true;
  for (const ByteView part : parts) {
    require(EVP_MAC_update(context_.get(), part.data(), part.size()) == 1);
  }
  SecretBytes code(EVP_MAX_MD_SIZE);
  std::size_t size = 0;
  require(EVP_MAC_final(context_.get(), code.data(), &size, code.size()) == 1);
  code.resize(size);
  return code;
}

}  // namespace hasse::protocols
