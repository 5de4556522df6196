/* What the tests in C share. The first check that fails ends the program, and names its line. */
#pragma once

#include <hasse/hasse.h>
#include <string.h>

void check_at(int holds, const char* file, int line);
#define CHECK(condition) check_at(condition, __FILE__, __LINE__)
/* The call gives this status, with `cause` in its message. */
#define FAILS(status, cause, call) CHECK((call) == (status) && strstr(hasse_last_error(), cause) != NULL)

/* A fresh copy, which lasts until the program ends. */
uint8_t* unhex(const char* digits);
int has_hex(const hasse_bytes* bytes, const char* digits);

/* Each of these is two arguments: a pointer and a size. */
#define NONE NULL, 0
#define HEX(digits) unhex(digits), strlen(digits) / 2
#define TEXT(text) (const uint8_t*)(text), strlen(text)
#define BYTES(bytes) hasse_bytes_data(bytes), hasse_bytes_size(bytes)

/* keep_TYPE(it) returns its argument, which is freed when the program ends. */
#define EACH_TYPE(X) \
  X(bytes) X(curve) X(private_key) X(public_key) X(hpke_sender) X(hpke_recipient) X(scalar) X(point)
#define DECLARE_KEEP(type) hasse_##type* keep_##type(hasse_##type* it);
EACH_TYPE(DECLARE_KEEP)

/* The last result of a call, which must succeed. */
#define GET(type, call, ...)                       \
  __extension__({                                  \
    hasse_##type* result = NULL;                   \
    CHECK(call(__VA_ARGS__, &result) == HASSE_OK); \
    keep_##type(result);                           \
  })

void test_keys(void);
void test_signatures(void);
void test_hpke(void);
void test_arithmetic(void);
