/* The C interface from C, on the figures that the standards print. */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"

void check_at(int holds, const char* file, int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: failed; the last error was \"%s\"\n", file, line, hasse_last_error());
    exit(EXIT_FAILURE);
  }
}

uint8_t* unhex(const char* digits) {
  static uint8_t room[1 << 16];
  static size_t used;
  uint8_t* start = room + used;
  for (; *digits != '\0'; digits += 2) {
    CHECK(used < sizeof room && sscanf(digits, "%2hhx", &room[used]) == 1);
    ++used;
  }
  return start;
}

int has_hex(const hasse_bytes* bytes, const char* digits) {
  const size_t size = hasse_bytes_size(bytes);
  return 2 * size == strlen(digits) && memcmp(hasse_bytes_data(bytes), unhex(digits), size) == 0;
}

enum { most_kept = 512 };

#define DEFINE_KEEP(type)                       \
  static hasse_##type* kept_##type[most_kept];  \
  hasse_##type* keep_##type(hasse_##type* it) { \
    static size_t count;                        \
    CHECK(it != NULL && count < most_kept);     \
    return kept_##type[count++] = it;           \
  }
EACH_TYPE(DEFINE_KEEP)

/* The unused places hold NULL, which may be freed. */
#define FREE_KEPT(type)                    \
  for (size_t i = 0; i < most_kept; ++i) { \
    hasse_##type##_free(kept_##type[i]);   \
    kept_##type[i] = NULL;                 \
  }

int main(void) {
  CHECK(strcmp(hasse_version(), HASSE_EXPECTED_VERSION) == 0);
  test_keys();
  test_signatures();
  test_hpke();
  test_arithmetic();
  EACH_TYPE(FREE_KEPT)
  return EXIT_SUCCESS;
}
