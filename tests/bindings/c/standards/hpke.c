#include "check.h"

#define INFO "4f6465206f6e2061204772656369616e2055726e"
#define PSK "0247fd33b913760fa1fa51e1892d9f307fbe65eb171e8132c2af18555a738b82"
#define PSK_ID "456e6e796e20447572696e206172616e204d6f726961"
#define PLAINTEXT "4265617574792069732074727574682c20747275746820626561757479"

struct example {
  const char* kem;
  uint16_t kdf, aead;
  int has_psk;
  const char *recipient_seed, *sender_seed, *enc, *ciphertexts[2], *exported;
};

/* RFC 9180, appendix A: each mode and each AEAD. */
static const struct example examples[] = {
    {.kem = "X25519",
     .kdf = HASSE_HPKE_HKDF_SHA256,
     .aead = HASSE_HPKE_AES_128_GCM,
     .recipient_seed = "6db9df30aa07dd42ee5e8181afdb977e538f5e1fec8a06223f33f7013e525037",
     .enc = "37fda3567bdbd628e88668c3c8d7e97d1d1253b6d4ea6d44c150f741f1bf4431",
     .ciphertexts = {"f938558b5d72f1a23810b4be2ab4f84331acc02fc97babc53a52ae8218a355a9"
                     "6d8770ac83d07bea87e13c512a",
                     "af2d7e9ac9ae7e270f46ba1f975be53c09f8d875bdc8535458c2494e8a6eab25"
                     "1c03d0c22a56b8ca42c2063b84"},
     .exported = "e9e43065102c3836401bed8c3c3c75ae46be1639869391d62c61f1ec7af54931"},
    {.kem = "X25519",
     .kdf = HASSE_HPKE_HKDF_SHA256,
     .aead = HASSE_HPKE_CHACHA20_POLY1305,
     .has_psk = 1,
     .recipient_seed = "26b923eade72941c8a85b09986cdfa3f1296852261adedc52d58d2930269812b",
     .enc = "2261299c3f40a9afc133b969a97f05e95be2c514e54f3de26cbe5644ac735b04",
     .ciphertexts = {"4a177f9c0d6f15cfdf533fb65bf84aecdc6ab16b8b85b4cf65a370e07fc1d78d"
                     "28fb073214525276f4a89608ff",
                     "5c3cabae2f0b3e124d8d864c116fd8f20f3f56fda988c3573b40b09997fd6c76"
                     "9e77c8eda6cda4f947f5b704a8"},
     .exported = "ad40e3ae14f21c99bfdebc20ae14ab86f4ca2dc9a4799d200f43a25f99fa78ae"},
    {.kem = "P-256",
     .kdf = HASSE_HPKE_HKDF_SHA512,
     .aead = HASSE_HPKE_AES_128_GCM,
     .recipient_seed = "649a3f92edbb7a2516a0ade0b7dccc58a37240c4ba06f9726a952227b4adf6ff",
     .sender_seed = "4d79b8691aab55a7265e8490a04bb3860ed64dece90953ad0dc43a6ea59b4bf2",
     .enc = "04fec59fa9f76f5d0f6c1660bb179cb314ed97953c53a60ab38f8e6ace60fd59178084d0dd66e0f79172992d4ddb2e91"
            "172ce24949bcebfff158dcc417f2c6e9c6",
     .ciphertexts = {"2480179d880b5f458154b8bfe3c7e8732332de84aabf06fc440f6b31f169e154"
                     "157fa9eb44f2fa4d7b38a9236e",
                     "10cd81e3a816d29942b602a92884348171a31cbd0f042c3057c65cd93c540943"
                     "a5b05115bd520c09281061935b"},
     .exported = "70c405c707102fd0041ea716090753be47d68d238b111d542846bd0d84ba907c"},
    {.kem = "P-521",
     .kdf = HASSE_HPKE_HKDF_SHA512,
     .aead = HASSE_HPKE_AES_256_GCM,
     .has_psk = 1,
     .recipient_seed =
         "3db434a8bc25b27eb0c590dc64997ab1378a99f52b2cb5a5a5b2fa540888f6c0f09794c654f4468524e040e6b4eca2c9"
         "dcf229f908b9d318f960cc9e9baa92c5eee6",
     .sender_seed =
         "65d523d9b37e1273eb25ad0527d3a7bd33f67208dd1666d9904c6bc04969ae5831a8b849e7ff642581f2c3e56be84609"
         "600d3c6bbdaded3f6989c37d2892b1e978d5",
     .enc = "04000a5096a6e6e002c83517b494bfc2e36bfb8632fae8068362852b70d0ff71e560b15aff96741ecffb63d8ac3090c3"
            "769679009ac59a99a1feb4713c5f090fc0dbed01ad73c45d29d369e36744e9ed37d12f80700c16d816485655169a5dd6"
            "6e4ddf27f2acffe0f56f7f77ea2b473b4bf0518b975d9527009a3d14e5a4957e3e8a9074f8",
     .ciphertexts = {"942a2a92e0817cf032ce61abccf4f3a7c5d21b794ed943227e07b7df2d6dd92c"
                     "9b8a9371949e65cca262448ab7",
                     "c0a83b5ec3d7933a090f681717290337b4fede5bfaa0a40ec29f93acad742888"
                     "a1513c649104c391c78d1d7f29"},
     .exported = "f8b4e72cefbff4ca6c4eabb8c0383287082cfcbb953d900aed4959afd0017095"},
    {.kem = "X25519",
     .kdf = HASSE_HPKE_HKDF_SHA256,
     .aead = HASSE_HPKE_EXPORT_ONLY,
     .has_psk = 1,
     .recipient_seed = "4dfde6fadfe5cb50fced4034e84e6d3a104aa4bf2971360032c1c0580e286663",
     .sender_seed = "26c12fef8d71d13bbbf08ce8157a283d5e67ecf0f345366b0e90341911110f1b",
     .enc = "81cbf4bd7eee97dd0b600252a1c964ea186846252abb340be47087cc78f3d87c",
     .exported = "84f3466bd5a03bde6444324e63d7560e7ac790da4e5bbab01e7c4d575728c34a"},
};

static const char* const aad[] = {"Count-0", "Count-1"};

/* A sender's ephemeral key is fresh, so the sender is checked by a recipient that has met the RFC's figures.
 */
static void follows_the_example(const struct example* e) {
  const hasse_hpke_options options = {e->kdf, e->aead, HEX(INFO), HEX(e->has_psk ? PSK : ""),
                                      HEX(e->has_psk ? PSK_ID : "")};
  const hasse_private_key* key =
      GET(private_key, hasse_hpke_derive_key, e->kem, NULL, HEX(e->recipient_seed));
  const hasse_private_key* identity =
      e->sender_seed ? GET(private_key, hasse_hpke_derive_key, e->kem, NULL, HEX(e->sender_seed)) : NULL;
  const hasse_public_key* from = identity ? GET(public_key, hasse_private_key_public, identity) : NULL;
  hasse_hpke_recipient* printed =
      GET(hpke_recipient, hasse_hpke_recipient_new, key, from, &options, HEX(e->enc));
  CHECK(has_hex(GET(bytes, hasse_hpke_recipient_export, printed, TEXT("TestContext"), 32), e->exported));

  hasse_bytes* enc = NULL;
  hasse_hpke_sender* sender = GET(hpke_sender, hasse_hpke_sender_new,
                                  GET(public_key, hasse_private_key_public, key), identity, &options, &enc);
  keep_bytes(enc);
  hasse_hpke_recipient* fresh =
      GET(hpke_recipient, hasse_hpke_recipient_new, key, from, &options, BYTES(enc));
  const hasse_bytes* ours = GET(bytes, hasse_hpke_sender_export, sender, TEXT("TestContext"), 70);
  const hasse_bytes* theirs = GET(bytes, hasse_hpke_recipient_export, fresh, TEXT("TestContext"), 70);
  CHECK(hasse_bytes_size(ours) == 70 && memcmp(hasse_bytes_data(ours), hasse_bytes_data(theirs), 70) == 0);

  hasse_bytes* out = NULL;
  if (e->aead == HASSE_HPKE_EXPORT_ONLY) {
    FAILS(HASSE_INVALID_ARGUMENT, "export-only", hasse_hpke_sender_seal(sender, NONE, NONE, &out));
    return;
  }
  FAILS(HASSE_REJECTED, "cannot decrypt",
        hasse_hpke_recipient_open(printed, TEXT(aad[1]), HEX(e->ciphertexts[1]), &out));
  for (size_t i = 0; i < 2; ++i) {
    const hasse_bytes* sealed = GET(bytes, hasse_hpke_sender_seal, sender, TEXT(aad[i]), HEX(PLAINTEXT));
    CHECK(has_hex(GET(bytes, hasse_hpke_recipient_open, printed, TEXT(aad[i]), HEX(e->ciphertexts[i])),
                  PLAINTEXT));
    CHECK(has_hex(GET(bytes, hasse_hpke_recipient_open, fresh, TEXT(aad[i]), BYTES(sealed)), PLAINTEXT));
  }
}

static void mistakes_are_named(void) {
  const hasse_private_key* key = GET(private_key, hasse_private_key_generate, "x25519", NULL);
  const hasse_public_key* to = GET(public_key, hasse_private_key_public, key);
  const hasse_private_key* p256 = GET(private_key, hasse_private_key_generate, "P-256", NULL);
  hasse_hpke_options options = {.aead = HASSE_HPKE_AES_128_GCM};
  hasse_bytes* out = NULL;
  hasse_hpke_sender* sender = NULL;
  hasse_hpke_recipient* recipient = NULL;
  hasse_private_key* derived = NULL;
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_hpke_sender_new(to, NULL, NULL, &out, &sender));
  FAILS(HASSE_UNSUPPORTED, "KDF 0", hasse_hpke_sender_new(to, NULL, &options, &out, &sender));
  options = (hasse_hpke_options){.kdf = HASSE_HPKE_HKDF_SHA384, .aead = 4};
  FAILS(HASSE_UNSUPPORTED, "AEAD 4", hasse_hpke_sender_new(to, NULL, &options, &out, &sender));
  options.aead = HASSE_HPKE_EXPORT_ONLY;
  FAILS(HASSE_CURVE_MISMATCH, "X25519", hasse_hpke_sender_new(to, p256, &options, &out, &sender));
  FAILS(HASSE_REJECTED, "cannot decrypt",
        hasse_hpke_recipient_new(key, NULL, &options, HEX("09"), &recipient));
  recipient = GET(hpke_recipient, hasse_hpke_recipient_new, key, NULL, &options, HEX(examples[0].enc));
  FAILS(HASSE_INVALID_ARGUMENT, "SHA384 gives at most",
        hasse_hpke_recipient_export(recipient, NONE, SIZE_MAX, &out));
  options.psk_size = 32;
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_hpke_sender_new(to, NULL, &options, &out, &sender));
  options.psk = unhex(PSK);
  FAILS(HASSE_INVALID_ARGUMENT, "together", hasse_hpke_sender_new(to, NULL, &options, &out, &sender));
  FAILS(HASSE_INVALID_ARGUMENT, "32 bytes", hasse_hpke_derive_key("x25519", NULL, TEXT("short"), &derived));
  FAILS(HASSE_INVALID_KEY, "Ed25519", hasse_hpke_derive_key("ed25519", NULL, HEX(PSK), &derived));
}

void test_hpke(void) {
  for (size_t i = 0; i < sizeof examples / sizeof *examples; ++i) {
    follows_the_example(&examples[i]);
  }
  mistakes_are_named();
}
