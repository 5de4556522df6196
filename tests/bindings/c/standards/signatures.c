#include "check.h"
#include "rfc6979.h"

#define SAMPLE "73616d706c65"
#define FIXED (HASSE_DETERMINISTIC | HASSE_FIXED_WIDTH)

struct example {
  const char *algorithm, *hash;
  unsigned flags;
  const char *key, *context, *message, *signature;
};

/* RFC 6979, appendix A.2.5, and RFC 8032, section 7. */
static const struct example examples[] = {
    {"P-256", NULL, HASSE_DETERMINISTIC, SAMPLE_X, "", SAMPLE, "3046022100" SAMPLE_R "022100" SAMPLE_S},
    {"P-256", "sha256", FIXED, SAMPLE_X, "", SAMPLE, SAMPLE_R SAMPLE_S},
    {"P-256", NULL, FIXED | HASSE_DIGEST, SAMPLE_X, "", SAMPLE_H, SAMPLE_R SAMPLE_S},
    {"P-256", NULL, FIXED | HASSE_LOW_S, SAMPLE_X, "", SAMPLE, SAMPLE_R SAMPLE_MINUS_S},
    {"P-256", "sha384", FIXED, SAMPLE_X, "", SAMPLE,
     "0eafea039b20e9b42309fb1d89e213057cbf973dc0cfc8f129edddc800ef7719"
     "4861f0491e6998b9455193e34e7b0d284ddd7149a74b95b9261f13abde940954"},
    {"Ed25519", NULL, 0, "4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb", "", "72",
     "92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c"
     "387b2eaeb4302aeeb00d291612bb0c00"},
    {"Ed25519", NULL, 0, "0305334e381af78f141cb666f6199f57bc3495335a256a95bd2a55bf546663f6", "666f6f",
     "f726936d19c800494e3fdaff20b276a8",
     "55a4cc2f70a54e04288c5f4cd1e45a7bb520b36292911876cada7323198dd87a8b36950b95130022907a7fb7c4e9b2d5"
     "f6cca685a587b4b21f4b888e4e7edb0d"},
    {"Ed25519", NULL, HASSE_PREHASH, "833fe62409237b9d62ec77587520911e9a759cec1d19755b7da901b96dca3d42", "",
     "616263",
     "98a70222f0b8121aa9d30f813d683f809e462b469c7ff87639499bb94e6dae4131f85042463c2a355a2003d062adf5aa"
     "a10b8c61e636062aaad11c2a26083406"},
    {"Ed448", NULL, 0,
     "c4eab05d357007c632f3dbb48489924d552b08fe0c353a0d4a1f00acda2c463afbea67c5e8d2877c5e3bc397a659949e"
     "f8021e954e0a12274e",
     "666f6f", "03",
     "d4f8f6131770dd46f40867d6fd5d5055de43541f8c5e35abbcd001b32a89f7d2151f7647f11d8ca2ae279fb842d60721"
     "7fce6e042f6815ea000c85741de5c8da1144a6a1aba7f96de42505d7a7298524fda538fccbbb754f578c1cad10d54d0d"
     "5428407e85dcbc98a49155c13764e66c3c00"},
    {"Ed448", NULL, HASSE_PREHASH,
     "833fe62409237b9d62ec77587520911e9a759cec1d19755b7da901b96dca3d42ef7822e0d5104127dc05d6dbefde69e3"
     "ab2cec7c867c6e2c49",
     "666f6f", "616263",
     "c32299d46ec8ff02b54540982814dce9a05812f81962b649d528095916a2aa481065b1580423ef927ecf0af5888f90da"
     "0f6a9a85ad5dc3f280d91224ba9911a3653d00e484e2ce232521481c8658df304bb7745a73514cdb9bf3e15784ab7128"
     "4f8d0704a608c54a6b62d97beb511d132100"},
    /* The SHA-512 of "abc", which is the message of Ed25519ph above. */
    {"Ed25519", NULL, HASSE_PREHASH | HASSE_DIGEST,
     "833fe62409237b9d62ec77587520911e9a759cec1d19755b7da901b96dca3d42", "",
     "ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd"
     "454d4423643ce80e2a9ac94fa54ca49f",
     "98a70222f0b8121aa9d30f813d683f809e462b469c7ff87639499bb94e6dae4131f85042463c2a355a2003d062adf5aa"
     "a10b8c61e636062aaad11c2a26083406"},
};

static void signs_as_printed(const struct example* e) {
  const hasse_private_key* key =
      GET(private_key, hasse_private_key_from_raw, e->algorithm, NULL, HEX(e->key));
  const hasse_public_key* verifier = GET(public_key, hasse_private_key_public, key);
  CHECK(has_hex(GET(bytes, hasse_sign_with, key, e->hash, e->flags, HEX(e->context), HEX(e->message)),
                e->signature));
  CHECK(hasse_verify_with(verifier, e->hash, e->flags, HEX(e->context), HEX(e->message), HEX(e->signature)) ==
        HASSE_OK);
  uint8_t* other = unhex(e->message);
  other[0] ^= 1;
  FAILS(HASSE_REJECTED, "signature",
        hasse_verify_with(verifier, e->hash, e->flags, HEX(e->context), other, strlen(e->message) / 2,
                          HEX(e->signature)));
}

static void each_flag_counts(void) {
  const hasse_private_key* key = GET(private_key, hasse_private_key_from_raw, "P-256", NULL, HEX(SAMPLE_X));
  const hasse_public_key* verifier = GET(public_key, hasse_private_key_public, key);
  const hasse_bytes* hedged = GET(bytes, hasse_sign_with, key, NULL, HASSE_FIXED_WIDTH, NONE, HEX(SAMPLE));
  CHECK(!has_hex(hedged, SAMPLE_R SAMPLE_S));
  CHECK(hasse_verify_with(verifier, NULL, HASSE_FIXED_WIDTH, NONE, HEX(SAMPLE), BYTES(hedged)) == HASSE_OK);
  CHECK(hasse_verify_with(verifier, NULL, 0, NONE, HEX(SAMPLE), BYTES(hedged)) == HASSE_REJECTED);
  CHECK(hasse_verify_with(verifier, NULL, FIXED | HASSE_LOW_S, NONE, HEX(SAMPLE), HEX(SAMPLE_R SAMPLE_S)) ==
        HASSE_REJECTED);

  const hasse_private_key* ed25519 = GET(private_key, hasse_private_key_generate, "ed25519", NULL);
  const hasse_private_key* x25519 = GET(private_key, hasse_private_key_generate, "x25519", NULL);
  hasse_bytes* out = NULL;
  FAILS(HASSE_INVALID_ARGUMENT, "flags 0x1 ",
        hasse_sign_with(key, NULL, FIXED | HASSE_ALLOW_WEAK, NONE, NONE, &out));
  FAILS(HASSE_INVALID_ARGUMENT, "32 bytes, not 6",
        hasse_sign_with(key, NULL, HASSE_DIGEST, NONE, HEX(SAMPLE), &out));
  FAILS(HASSE_INVALID_ARGUMENT, "no context", hasse_sign_with(key, NULL, 0, TEXT("foo"), NONE, &out));
  FAILS(HASSE_UNSUPPORTED, "md5", hasse_sign_with(key, "md5", 0, NONE, NONE, &out));
  FAILS(HASSE_INVALID_ARGUMENT, "no choice of hash", hasse_sign_with(ed25519, "sha256", 0, NONE, NONE, &out));
  FAILS(HASSE_INVALID_ARGUMENT, "prehash",
        hasse_sign_with(ed25519, NULL, HASSE_DIGEST, NONE, HEX(SAMPLE_H), &out));
  FAILS(HASSE_INVALID_KEY, "signatures", hasse_sign_with(x25519, NULL, 0, NONE, NONE, &out));
}

void test_signatures(void) {
  for (size_t i = 0; i < sizeof examples / sizeof *examples; ++i) {
    signs_as_printed(&examples[i]);
  }
  each_flag_counts();
}
