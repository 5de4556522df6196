#include "check.h"

/* RFC 5903, section 8.1, and RFC 7748, section 6. */
static const struct {
  const char *algorithm, *kind, *private_key, *public_key, *peer, *secret;
} exchanges[] = {
    {"P-256", "ec", "c88f01f510d9ac3f70a292daa2316de544e9aab8afe84049c62a9c57862d1433",
     "04dad0b65394221cf9b051e1feca5787d098dfe637fc90b9ef945d0c37725811805271a0461cdb8252d61f1c456fa3e5"
     "9ab1f45b33accf5f58389e0577b8990bb3",
     "04d12dfb5289c8d4f81208b70270398c342296970a0bccb74c736fc7554494bf6356fbf3ca366cc23e8157854c13c58d"
     "6aac23f046ada30f8353e74f33039872ab",
     "d6840f6b42f6edafd13116e0e12565202fef8e9ece7dce03812464d04b9442de"},
    {"X25519", "x25519", "77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a",
     "8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a",
     "de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f",
     "4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742"},
    {"X448", "x448",
     "9a8f4925d1519f5775cf46b04b5800d4ee9ee8bae8bc5565d498c28dd9c9baf574a9419744897391006382a6f127ab1d"
     "9ac2d8c0a598726b",
     "9b08f7cc31b7e3e67d22d5aea121074a273bd2b83de09c63faa73d2c22c5d9bbc836647241d953d40c5b12da88120d53"
     "177f80e532c41fa0",
     "3eb7a829b0cd20f5bcfc0b599b6feccf6da4627107bdb0d4f345b43027d8b972fc3e34fb4232a13ca706dcb57aec3dae"
     "07bdc1c67bf33609",
     "07fff4181ac6cc95ec1c16a94a0f74d12da232ce40a77552281d282bb60c0b56fd2464c335543936521c24403085d59a"
     "449a5037514a879d"},
};

static void raw_keys_agree(void) {
  for (size_t i = 0; i < sizeof exchanges / sizeof *exchanges; ++i) {
    const char* algorithm = exchanges[i].algorithm;
    const hasse_private_key* key =
        GET(private_key, hasse_private_key_from_raw, algorithm, NULL, HEX(exchanges[i].private_key));
    const hasse_public_key* ours = GET(public_key, hasse_private_key_public, key);
    const hasse_public_key* peer =
        GET(public_key, hasse_public_key_from_raw, algorithm, NULL, HEX(exchanges[i].peer));
    CHECK(strcmp(hasse_private_key_kind(key), exchanges[i].kind) == 0);
    CHECK(strcmp(hasse_public_key_kind(peer), exchanges[i].kind) == 0);
    CHECK(has_hex(GET(bytes, hasse_private_key_to_raw, key), exchanges[i].private_key));
    CHECK(has_hex(GET(bytes, hasse_public_key_to_raw, ours), exchanges[i].public_key));
    CHECK(has_hex(GET(bytes, hasse_ecdh, key, peer), exchanges[i].secret));
  }
}

static void keys_know_their_curve(void) {
  const hasse_curve* p256 = GET(curve, hasse_curve_named, "prime256v1");
  const hasse_curve* jubjub = GET(curve, hasse_curve_named, "Jubjub");
  const hasse_private_key* key =
      GET(private_key, hasse_private_key_from_raw, "ec", p256, HEX(exchanges[0].private_key));
  const hasse_public_key* peer =
      GET(public_key, hasse_public_key_from_raw, "ec", p256, HEX(exchanges[0].peer));
  CHECK(has_hex(GET(bytes, hasse_ecdh, key, peer), exchanges[0].secret));
  CHECK(strcmp(hasse_curve_name(GET(curve, hasse_private_key_curve, key)), "P-256") == 0);
  int equal = -1;
  CHECK(hasse_curve_equal(GET(curve, hasse_public_key_curve, peer), p256, &equal) == HASSE_OK && equal == 1);
  CHECK(hasse_curve_equal(jubjub, p256, &equal) == HASSE_OK && equal == 0);

  const char* const kinds[] = {"ec", "eddsa", "xdh"};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; ++i) {
    key = GET(private_key, hasse_private_key_generate, kinds[i], jubjub);
    CHECK(strcmp(hasse_private_key_kind(key), kinds[i]) == 0);
    CHECK(strcmp(hasse_curve_name(GET(curve, hasse_private_key_curve, key)), "Jubjub") == 0);
  }
}

static void mistakes_are_named(void) {
  const hasse_private_key* ed25519 = GET(private_key, hasse_private_key_generate, "ed25519", NULL);
  const hasse_private_key* hybrid =
      GET(private_key, hasse_private_key_generate, "mceliece348864f+P-384", NULL);
  hasse_curve* curve = GET(curve, hasse_private_key_curve, hybrid);
  hasse_private_key* key = NULL;
  hasse_public_key* point = NULL;
  hasse_bytes* bytes = NULL;
  int equal = 1;
  CHECK(strcmp(hasse_curve_name(curve), "P-384") == 0);
  FAILS(HASSE_INVALID_ARGUMENT, "ec, eddsa or xdh", hasse_private_key_generate("ed25519", curve, &key));
  FAILS(HASSE_INVALID_CURVE, "Edwards", hasse_private_key_generate("eddsa", curve, &key));
  FAILS(HASSE_INVALID_ARGUMENT, "needs a curve", hasse_private_key_generate("xdh", NULL, &key));
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_private_key_generate(NULL, curve, &key));
  FAILS(HASSE_INVALID_KEY, "32 bytes", hasse_public_key_from_raw("x25519", NULL, HEX("09"), &point));
  FAILS(HASSE_INVALID_KEY, "it is zero", hasse_private_key_from_raw("P-256", NULL, HEX("00"), &key));
  FAILS(HASSE_INVALID_ARGUMENT, "raw", hasse_private_key_to_raw(hybrid, &bytes));
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_curve_equal(curve, curve, NULL));
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_curve_equal(curve, NULL, &equal));
  FAILS(HASSE_INVALID_KEY, "Ed25519", hasse_private_key_curve(ed25519, &curve));
  CHECK(curve == NULL && equal == 0);
  CHECK(hasse_curve_name(NULL) == NULL && hasse_private_key_kind(NULL) == NULL &&
        hasse_public_key_kind(NULL) == NULL);
}

void test_keys(void) {
  raw_keys_agree();
  keys_know_their_curve();
  mistakes_are_named();
}
