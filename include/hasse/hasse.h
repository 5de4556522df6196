/* The C interface of hasse::crypto: curves, keys, key agreement, signatures, HPKE, the KEMs, and scalars and
 * points. docs/c.md is its guide.
 *
 * A call returns HASSE_OK and sets its `out` arguments, or returns another status and sets them to NULL or 0.
 * No exception leaves it, and it keeps no pointer to its arguments. The caller frees what it receives, in any
 * order, and freeing NULL does nothing. Objects never change, so threads may share them, except for the two
 * contexts of HPKE. A pointer to bytes may be NULL when their size is 0. A string that a call returns is the
 * library's, and lasts for ever unless its comment says otherwise. */
#ifndef HASSE_HASSE_H
#define HASSE_HASSE_H

#include <stddef.h>
#include <stdint.h>

#pragma GCC visibility push(default)
#ifdef __cplusplus
extern "C" {
#endif

/* From 1 to 14 these are the values of hasse::ErrorCode, which <hasse/error.hpp> explains. */
typedef enum hasse_status {
  HASSE_OK = 0,
  HASSE_INVALID_ARGUMENT = 1,
  HASSE_INVALID_ENCODING = 2,
  HASSE_INVALID_CURVE = 3,
  HASSE_INVALID_POINT = 4,
  HASSE_INVALID_KEY = 5,
  HASSE_WEAK_CURVE = 6,
  HASSE_CURVE_MISMATCH = 7,
  HASSE_UNSUPPORTED = 8,
  HASSE_IO = 9,
  HASSE_RANDOM_FAILURE = 10,
  HASSE_REJECTED = 11, /* The signature or ciphertext is not genuine. */
  HASSE_GAVE_UP = 12,
  HASSE_CANCELLED = 13,
  HASSE_INTERNAL = 14,
  HASSE_OUT_OF_MEMORY = 100
} hasse_status;

/* The release of the library that is running, such as "0.2.0". */
const char* hasse_version(void);

/* The cause of this thread's last failure. It is valid until the next one. */
const char* hasse_last_error(void);

/* A result. It is wiped when it is freed. */
typedef struct hasse_bytes hasse_bytes;
const uint8_t* hasse_bytes_data(const hasse_bytes* bytes);
size_t hasse_bytes_size(const hasse_bytes* bytes);
void hasse_bytes_free(hasse_bytes* bytes);

/* Flags. A call refuses those that its comment does not name. */
#define HASSE_ALLOW_WEAK 0x01u  /* Admit a toy or weak curve. */
#define HASSE_COMPRESSED 0x02u  /* A SEC 1 point has only x and the parity of y. */
#define HASSE_DIGEST 0x04u      /* The message is given as its digest. For EdDSA, only with HASSE_PREHASH. */
#define HASSE_FIXED_WIDTH 0x08u /* An ECDSA signature is r and s, each as wide as n, instead of DER. */
#define HASSE_LOW_S 0x10u       /* ECDSA signs with s <= n/2, and verifying requires it. */
#define HASSE_DETERMINISTIC 0x20u /* ECDSA's nonce is that of RFC 6979, with no fresh randomness. */
#define HASSE_PREHASH 0x40u       /* EdDSA signs a digest of the message, as Ed25519ph and Ed448ph do. */

/* ---- Curves ---- */

typedef struct hasse_curve hasse_curve;
hasse_status hasse_curve_named(const char* name, hasse_curve** out);
/* From the content of a curve file of any kind. It takes HASSE_ALLOW_WEAK. */
hasse_status hasse_curve_parse(const uint8_t* content, size_t size, unsigned flags, hasse_curve** out);
void hasse_curve_free(hasse_curve* curve);

/* The main name of a standard curve, "" for any other, and NULL for NULL. */
const char* hasse_curve_name(const hasse_curve* curve);
/* The content of a curve file: JSON, with all the parameters and no proofs. */
hasse_status hasse_curve_encode(const hasse_curve* curve, hasse_bytes** out);
/* 1 when the short Weierstrass forms agree in every parameter and in the base point, and otherwise 0. */
hasse_status hasse_curve_equal(const hasse_curve* a, const hasse_curve* b, int* out);

/* ---- Keys ---- */

/* Keys of every kind. An operation that needs another kind returns HASSE_INVALID_KEY. */
typedef struct hasse_private_key hasse_private_key;
typedef struct hasse_public_key hasse_public_key;
void hasse_private_key_free(hasse_private_key* key);
void hasse_public_key_free(hasse_public_key* key);

/* `algorithm` is a standard curve, alone or after "eddsa:" or "xdh:"; "ed25519", "ed448", "x25519" or "x448";
 * a McEliece set; or a hybrid such as "mceliece6688128f+x25519". It is never the path of a file. */
hasse_status hasse_key_generate(const char* algorithm, hasse_private_key** out_private,
                                hasse_public_key** out_public);
/* A pair of the kind "ec", for ECDH and ECDSA. */
hasse_status hasse_key_generate_on(const hasse_curve* curve, hasse_private_key** out_private,
                                   hasse_public_key** out_public);

/* In these three, `curve` is NULL and `algorithm` is as for hasse_key_generate, or `algorithm` is the kind
 * "ec", "eddsa" or "xdh" on that curve. A raw key is the bytes of its standard: for "ec", a big-endian scalar
 * or a SEC 1 point, which is written uncompressed. A hybrid key has none. */
hasse_status hasse_private_key_generate(const char* algorithm, const hasse_curve* curve,
                                        hasse_private_key** out);
hasse_status hasse_private_key_from_raw(const char* algorithm, const hasse_curve* curve, const uint8_t* raw,
                                        size_t size, hasse_private_key** out);
hasse_status hasse_public_key_from_raw(const char* algorithm, const hasse_curve* curve, const uint8_t* raw,
                                       size_t size, hasse_public_key** out);
hasse_status hasse_private_key_to_raw(const hasse_private_key* key, hasse_bytes** out);
hasse_status hasse_public_key_to_raw(const hasse_public_key* key, hasse_bytes** out);

/* The public half. For a McEliece or hybrid key that was read, this costs as much as generating it. */
hasse_status hasse_private_key_public(const hasse_private_key* key, hasse_public_key** out);
/* "ec", "ed25519", "ed448", "eddsa", "x25519", "x448", "xdh", "mceliece" or "hybrid"; NULL for NULL. */
const char* hasse_private_key_kind(const hasse_private_key* key);
const char* hasse_public_key_kind(const hasse_public_key* key);
/* The curve of a key of the kind "ec", "eddsa" or "xdh", or of a hybrid without X25519. */
hasse_status hasse_private_key_curve(const hasse_private_key* key, hasse_curve** out);
hasse_status hasse_public_key_curve(const hasse_public_key* key, hasse_curve** out);
/* The JSON that `hasse key show --json` prints, which also names a McEliece set. */
hasse_status hasse_public_key_describe(const hasse_public_key* key, hasse_bytes** out);

/* From the content of a key file of any kind, with HASSE_ALLOW_WEAK or no flag, and to PEM. `password` is
 * NULL for a key that has none. */
hasse_status hasse_private_key_parse(const uint8_t* content, size_t size, const char* password,
                                     unsigned flags, hasse_private_key** out);
hasse_status hasse_public_key_parse(const uint8_t* content, size_t size, unsigned flags,
                                    hasse_public_key** out);
hasse_status hasse_private_key_encode(const hasse_private_key* key, const char* password, hasse_bytes** out);
hasse_status hasse_public_key_encode(const hasse_public_key* key, hasse_bytes** out);

/* From a SEC 1 point of either form, and to an uncompressed one. */
hasse_status hasse_public_key_from_sec1(const hasse_curve* curve, const uint8_t* point, size_t size,
                                        hasse_public_key** out);
hasse_status hasse_public_key_to_sec1(const hasse_public_key* key, hasse_bytes** out);

/* ---- Key agreement and the KEMs ---- */

/* With Diffie-Hellman keys of any kind. Pass the secret through a KDF before use as a key. */
hasse_status hasse_ecdh(const hasse_private_key* key, const hasse_public_key* peer, hasse_bytes** out_secret);

/* A well-formed ciphertext for another key gives an unrelated secret, and no error. */
hasse_status hasse_kem_encapsulate(const hasse_public_key* key, hasse_bytes** out_ciphertext,
                                   hasse_bytes** out_secret);
hasse_status hasse_kem_decapsulate(const hasse_private_key* key, const uint8_t* ciphertext, size_t size,
                                   hasse_bytes** out_secret);

/* ---- Signatures ---- */

/* `hash` is a name such as "sha256". Signatures are DER. Only a valid one verifies with HASSE_OK. */
hasse_status hasse_ecdsa_sign(const hasse_private_key* key, const char* hash, const uint8_t* message,
                              size_t size, hasse_bytes** out_signature);
hasse_status hasse_ecdsa_verify(const hasse_public_key* key, const char* hash, const uint8_t* message,
                                size_t size, const uint8_t* signature, size_t signature_size);

/* The scheme of the key's kind: plain EdDSA, or ECDSA with SHA-256 in DER. */
hasse_status hasse_sign(const hasse_private_key* key, const uint8_t* message, size_t size,
                        hasse_bytes** out_signature);
hasse_status hasse_verify(const hasse_public_key* key, const uint8_t* message, size_t size,
                          const uint8_t* signature, size_t signature_size);

/* Every form of ECDSA and EdDSA, with the flags from HASSE_DIGEST to HASSE_PREHASH. `hash` is ECDSA's, or
 * NULL for the default. `context` is EdDSA's, of up to 255 bytes; with one, Ed25519 is Ed25519ctx. A choice
 * that the key's scheme does not have is HASSE_INVALID_ARGUMENT. */
hasse_status hasse_sign_with(const hasse_private_key* key, const char* hash, unsigned flags,
                             const uint8_t* context, size_t context_size, const uint8_t* message, size_t size,
                             hasse_bytes** out_signature);
hasse_status hasse_verify_with(const hasse_public_key* key, const char* hash, unsigned flags,
                               const uint8_t* context, size_t context_size, const uint8_t* message,
                               size_t size, const uint8_t* signature, size_t signature_size);

/* ---- HPKE ---- */

/* One message of RFC 9180's base mode, with HKDF-SHA256 and ChaCha20-Poly1305: the encapsulated key, then the
 * ciphertext. */
hasse_status hasse_hpke_seal(const hasse_public_key* recipient, const uint8_t* info, size_t info_size,
                             const uint8_t* aad, size_t aad_size, const uint8_t* plaintext, size_t size,
                             hasse_bytes** out_message);
hasse_status hasse_hpke_open(const hasse_private_key* key, const uint8_t* info, size_t info_size,
                             const uint8_t* aad, size_t aad_size, const uint8_t* message, size_t size,
                             hasse_bytes** out_plaintext);

/* The identifiers of RFC 9180. The key decides the KEM. */
#define HASSE_HPKE_HKDF_SHA256 1
#define HASSE_HPKE_HKDF_SHA384 2
#define HASSE_HPKE_HKDF_SHA512 3
#define HASSE_HPKE_AES_128_GCM 1
#define HASSE_HPKE_AES_256_GCM 2
#define HASSE_HPKE_CHACHA20_POLY1305 3
#define HASSE_HPKE_EXPORT_ONLY 0xffff

/* What both sides must agree on. `kdf` and `aead` have no default, and the rest may be zero. */
typedef struct hasse_hpke_options {
  uint16_t kdf;
  uint16_t aead;
  const uint8_t* info;
  size_t info_size;
  const uint8_t* psk; /* At least 32 bytes. With psk_id, it selects one of the PSK modes. */
  size_t psk_size;
  const uint8_t* psk_id;
  size_t psk_id_size;
} hasse_hpke_options;

/* The sending side of a stream of messages, for one thread at a time. `identity` is NULL, or the sender's key
 * in the Auth modes. The recipient needs the encapsulated key, which is as long as the raw public key. */
typedef struct hasse_hpke_sender hasse_hpke_sender;
hasse_status hasse_hpke_sender_new(const hasse_public_key* recipient, const hasse_private_key* identity,
                                   const hasse_hpke_options* options, hasse_bytes** out_enc,
                                   hasse_hpke_sender** out);
hasse_status hasse_hpke_sender_seal(hasse_hpke_sender* sender, const uint8_t* aad, size_t aad_size,
                                    const uint8_t* plaintext, size_t size, hasse_bytes** out_ciphertext);
hasse_status hasse_hpke_sender_export(const hasse_hpke_sender* sender, const uint8_t* context,
                                      size_t context_size, size_t secret_size, hasse_bytes** out_secret);
void hasse_hpke_sender_free(hasse_hpke_sender* sender);

/* The receiving side, for one thread at a time. `sender` is NULL, or the sender's key in the Auth modes.
 * Messages open in the order of their sealing, and one that is HASSE_REJECTED changes nothing. */
typedef struct hasse_hpke_recipient hasse_hpke_recipient;
hasse_status hasse_hpke_recipient_new(const hasse_private_key* key, const hasse_public_key* sender,
                                      const hasse_hpke_options* options, const uint8_t* enc, size_t enc_size,
                                      hasse_hpke_recipient** out);
hasse_status hasse_hpke_recipient_open(hasse_hpke_recipient* recipient, const uint8_t* aad, size_t aad_size,
                                       const uint8_t* ciphertext, size_t size, hasse_bytes** out_plaintext);
hasse_status hasse_hpke_recipient_export(const hasse_hpke_recipient* recipient, const uint8_t* context,
                                         size_t context_size, size_t secret_size, hasse_bytes** out_secret);
void hasse_hpke_recipient_free(hasse_hpke_recipient* recipient);

/* DeriveKeyPair, from a seed of at least 32 bytes. `algorithm` and `curve` are as for
 * hasse_private_key_generate. */
hasse_status hasse_hpke_derive_key(const char* algorithm, const hasse_curve* curve, const uint8_t* seed,
                                   size_t size, hasse_private_key** out);

/* ---- Scalars and points ----
 *
 * These calls are constant time in the values that they are given, unless a comment says what one reveals.
 * Values are wiped when they are freed. A call that mixes two curves is HASSE_CURVE_MISMATCH. */

/* An integer modulo the order n of a curve's group. Its bytes are big-endian. */
typedef struct hasse_scalar hasse_scalar;
void hasse_scalar_free(hasse_scalar* scalar);
/* From bytes of any length. It reveals whether they are below n, and if not is HASSE_INVALID_ENCODING. */
hasse_status hasse_scalar_from_bytes(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                     hasse_scalar** out);
/* The residue of an integer of any size. */
hasse_status hasse_scalar_reduce(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                 hasse_scalar** out);
/* A uniform scalar other than zero. */
hasse_status hasse_scalar_random(const hasse_curve* curve, hasse_scalar** out);
/* RFC 9380's hash_to_field modulo n. The tag `dst` names your protocol and this use, and may not be empty. */
hasse_status hasse_scalar_hash(const hasse_curve* curve, const uint8_t* message, size_t size,
                               const uint8_t* dst, size_t dst_size, hasse_scalar** out);
/* As many bytes as n has. */
hasse_status hasse_scalar_to_bytes(const hasse_scalar* k, hasse_bytes** out);

hasse_status hasse_scalar_add(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out);
hasse_status hasse_scalar_subtract(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out);
hasse_status hasse_scalar_multiply(const hasse_scalar* a, const hasse_scalar* b, hasse_scalar** out);
hasse_status hasse_scalar_negate(const hasse_scalar* k, hasse_scalar** out);
/* Zero gives zero. */
hasse_status hasse_scalar_invert(const hasse_scalar* k, hasse_scalar** out);
/* 1 or 0. It reveals that answer. */
hasse_status hasse_scalar_equal(const hasse_scalar* a, const hasse_scalar* b, int* out);

/* A point of the group of prime order n, which may be the identity. */
typedef struct hasse_point hasse_point;
void hasse_point_free(hasse_point* point);
hasse_status hasse_point_identity(const hasse_curve* curve, hasse_point** out);
/* The base point. Its products come from a table, and are the cheapest. */
hasse_status hasse_point_generator(const hasse_curve* curve, hasse_point** out);
/* RFC 9380's hash_to_curve, with `dst` as for hasse_scalar_hash. */
hasse_status hasse_point_hash(const hasse_curve* curve, const uint8_t* message, size_t size,
                              const uint8_t* dst, size_t dst_size, hasse_point** out);

/* The encodings are for public points. One off the curve or outside the group is HASSE_INVALID_POINT. In SEC
 * 1 the identity is the byte 00; both forms are read, and writing takes HASSE_COMPRESSED. That of RFC 8032
 * needs a curve that was given in Montgomery or Edwards form. */
hasse_status hasse_point_from_sec1(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                   hasse_point** out);
hasse_status hasse_point_to_sec1(const hasse_point* p, unsigned flags, hasse_bytes** out);
hasse_status hasse_point_from_rfc8032(const hasse_curve* curve, const uint8_t* bytes, size_t size,
                                      hasse_point** out);
hasse_status hasse_point_to_rfc8032(const hasse_point* p, hasse_bytes** out);
/* For a secret point too: x and y on the short Weierstrass form, big-endian and as wide as the field. The
 * identity gives (0, 0), which no other point of the group has. */
hasse_status hasse_point_coordinates(const hasse_point* p, hasse_bytes** out_x, hasse_bytes** out_y);

hasse_status hasse_point_add(const hasse_point* p, const hasse_point* q, hasse_point** out);
hasse_status hasse_point_subtract(const hasse_point* p, const hasse_point* q, hasse_point** out);
hasse_status hasse_point_multiply(const hasse_scalar* k, const hasse_point* p, hasse_point** out);
hasse_status hasse_point_negate(const hasse_point* p, hasse_point** out);
/* 1 or 0. It reveals that answer. */
hasse_status hasse_point_equal(const hasse_point* p, const hasse_point* q, int* out);
/* The sum of scalars[i] * points[i], with at least one term. The second is only for public values. */
hasse_status hasse_point_sum_of_products(const hasse_scalar* const* scalars, const hasse_point* const* points,
                                         size_t count, hasse_point** out);
hasse_status hasse_point_sum_of_products_vartime(const hasse_scalar* const* scalars,
                                                 const hasse_point* const* points, size_t count,
                                                 hasse_point** out);

#ifdef __cplusplus
}
#endif
#pragma GCC visibility pop

#endif
