/* Sends a message from C by HPKE, in the Auth mode and with a chosen suite. */
#include <hasse/hasse.h>
#include <stdio.h>

int main(void) {
  static const uint8_t info[] = "orders";
  static const uint8_t note[] = "at dawn";
  const hasse_hpke_options options = {.kdf = HASSE_HPKE_HKDF_SHA384,
                                      .aead = HASSE_HPKE_AES_256_GCM,
                                      .info = info,
                                      .info_size = sizeof info - 1};
  hasse_private_key* alice = NULL;
  hasse_private_key* bob = NULL;
  hasse_public_key* alice_public = NULL;
  hasse_public_key* bob_public = NULL;
  hasse_hpke_sender* sender = NULL;
  hasse_hpke_recipient* recipient = NULL;
  hasse_bytes* enc = NULL;
  hasse_bytes* sealed = NULL;
  hasse_bytes* opened = NULL;

  /* HASSE_OK is 0, so the first failure ends the chain. Alice sends `enc` and `sealed` to Bob. */
  const int failed = hasse_key_generate("P-384", &alice, &alice_public) ||
                     hasse_key_generate("P-384", &bob, &bob_public) ||
                     hasse_hpke_sender_new(bob_public, alice, &options, &enc, &sender) ||
                     hasse_hpke_sender_seal(sender, NULL, 0, note, sizeof note - 1, &sealed) ||
                     hasse_hpke_recipient_new(bob, alice_public, &options, hasse_bytes_data(enc),
                                              hasse_bytes_size(enc), &recipient) ||
                     hasse_hpke_recipient_open(recipient, NULL, 0, hasse_bytes_data(sealed),
                                               hasse_bytes_size(sealed), &opened);
  if (failed) {
    fprintf(stderr, "%s\n", hasse_last_error());
  } else {
    printf("%.*s\n", (int)hasse_bytes_size(opened), (const char*)hasse_bytes_data(opened));
  }

  hasse_bytes_free(opened);
  hasse_bytes_free(sealed);
  hasse_bytes_free(enc);
  hasse_hpke_recipient_free(recipient);
  hasse_hpke_sender_free(sender);
  hasse_public_key_free(bob_public);
  hasse_public_key_free(alice_public);
  hasse_private_key_free(bob);
  hasse_private_key_free(alice);
  return failed;
}
