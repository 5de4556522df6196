#include "check.h"
#include "rfc6979.h"

#define ORDER "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551"
#define ZERO "0000000000000000000000000000000000000000000000000000000000000000"

static int scalar_is(const hasse_scalar* k, const char* digits) {
  return has_hex(GET(bytes, hasse_scalar_to_bytes, k), digits);
}

static int point_is(const hasse_point* p, const char* compressed) {
  return has_hex(GET(bytes, hasse_point_to_sec1, p, HASSE_COMPRESSED), compressed);
}

static int has_coordinates(const hasse_point* p, const char* x_digits, const char* y_digits) {
  hasse_bytes* x = NULL;
  const hasse_bytes* y = GET(bytes, hasse_point_coordinates, p, &x);
  return has_hex(keep_bytes(x), x_digits) && has_hex(y, y_digits);
}

static int same_point(const hasse_point* p, const hasse_point* q) {
  int equal = -1;
  CHECK(hasse_point_equal(p, q, &equal) == HASSE_OK);
  return equal;
}

/* With the nonce k that RFC 6979 prints, s = (h + r x) / k, and k G = (h / s) G + (r / s) U. */
static void ecdsa_by_hand(const hasse_curve* curve) {
  const hasse_scalar* x = GET(scalar, hasse_scalar_from_bytes, curve, HEX(SAMPLE_X));
  const hasse_scalar* k = GET(scalar, hasse_scalar_from_bytes, curve, HEX("00" SAMPLE_K));
  const hasse_scalar* r = GET(scalar, hasse_scalar_from_bytes, curve, HEX(SAMPLE_R));
  const hasse_scalar* h = GET(scalar, hasse_scalar_reduce, curve, HEX(ORDER SAMPLE_H));
  const hasse_scalar* rx = GET(scalar, hasse_scalar_multiply, r, x);
  const hasse_scalar* sum = GET(scalar, hasse_scalar_add, h, rx);
  const hasse_scalar* s = GET(scalar, hasse_scalar_multiply, sum, GET(scalar, hasse_scalar_invert, k));
  CHECK(scalar_is(s, SAMPLE_S));
  CHECK(scalar_is(GET(scalar, hasse_scalar_negate, s), SAMPLE_MINUS_S));
  CHECK(scalar_is(GET(scalar, hasse_scalar_subtract, sum, rx), SAMPLE_H));

  const hasse_point* g = GET(point, hasse_point_generator, curve);
  const hasse_point* u = GET(point, hasse_point_multiply, x, g);
  CHECK(has_coordinates(u, SAMPLE_UX, SAMPLE_UY));
  CHECK(has_hex(GET(bytes, hasse_point_to_sec1, u, 0), "04" SAMPLE_UX SAMPLE_UY));
  CHECK(point_is(u, "03" SAMPLE_UX) && point_is(GET(point, hasse_point_negate, u), "02" SAMPLE_UX));

  const hasse_scalar* w = GET(scalar, hasse_scalar_invert, s);
  const hasse_scalar* scalars[] = {GET(scalar, hasse_scalar_multiply, h, w),
                                   GET(scalar, hasse_scalar_multiply, r, w)};
  const hasse_point* points[] = {g, GET(point, hasse_point_from_sec1, curve, HEX("03" SAMPLE_UX))};
  const hasse_point* first = GET(point, hasse_point_multiply, scalars[0], points[0]);
  const hasse_point* second = GET(point, hasse_point_multiply, scalars[1], points[1]);
  const hasse_point* kg = GET(point, hasse_point_multiply, k, g);
  CHECK(same_point(kg, GET(point, hasse_point_add, first, second)) == 1 && same_point(kg, first) == 0);
  CHECK(same_point(first, GET(point, hasse_point_subtract, kg, second)) == 1);
  CHECK(same_point(kg, GET(point, hasse_point_sum_of_products, scalars, points, 2)) == 1);
  CHECK(same_point(kg, GET(point, hasse_point_sum_of_products_vartime, scalars, points, 2)) == 1);
}

/* RFC 9497, appendix A.3.1: the key from its seed, and the first vector's two messages. */
static void oprf_by_hand(const hasse_curve* curve) {
  const hasse_scalar* key = GET(scalar, hasse_scalar_hash, curve,
                                HEX("a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3"
                                    "0008"
                                    "74657374206b6579"
                                    "00"),
                                HEX("4465726976654b6579506169724f50524656312d002d503235362d534841323536"));
  CHECK(scalar_is(key, "159749d750713afe245d2d39ccfaae8381c53ce92d098a9375ee70739c7ac0bf"));
  const hasse_point* input = GET(point, hasse_point_hash, curve, HEX("00"),
                                 HEX("48617368546f47726f75702d4f50524656312d002d503235362d534841323536"));
  const hasse_scalar* blind = GET(scalar, hasse_scalar_from_bytes, curve,
                                  HEX("3338fa65ec36e0290022b48eb562889d89dbfa691d1cde91517fa222ed7ad364"));
  const hasse_point* blinded = GET(point, hasse_point_multiply, blind, input);
  CHECK(point_is(blinded, "03723a1e5c09b8b9c18d1dcbca29e8007e95f14f4732d9346d490ffc195110368d"));
  CHECK(point_is(GET(point, hasse_point_multiply, key, blinded),
                 "030de02ffec47a1fd53efcdd1c6faf5bdc270912b8749e783c7ca75bb412958832"));
}

/* The public key of RFC 8032's second test. Its scalar is from Python's SHA-512 of the seed. */
static void ed25519_key_by_hand(const hasse_curve* curve) {
  const char* encoded = "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c";
  const hasse_scalar* s = GET(scalar, hasse_scalar_reduce, curve,
                              HEX("512e502eb0249a255e1c827f3b6b6c7f0a79f4ca8575a91528d58258d79ebd68"));
  const hasse_point* a = GET(point, hasse_point_multiply, s, GET(point, hasse_point_generator, curve));
  CHECK(has_hex(GET(bytes, hasse_point_to_rfc8032, a), encoded));
  CHECK(same_point(a, GET(point, hasse_point_from_rfc8032, curve, HEX(encoded))) == 1);
}

static void edges_and_mistakes(const hasse_curve* p256, const hasse_curve* edwards) {
  const hasse_scalar* zero = GET(scalar, hasse_scalar_from_bytes, p256, NONE);
  const hasse_scalar* random = GET(scalar, hasse_scalar_random, p256);
  const hasse_point* identity = GET(point, hasse_point_identity, p256);
  const hasse_point* other = GET(point, hasse_point_generator, edwards);
  int equal = -1;
  CHECK(hasse_scalar_equal(zero, GET(scalar, hasse_scalar_invert, zero), &equal) == HASSE_OK && equal == 1);
  CHECK(hasse_scalar_equal(random, GET(scalar, hasse_scalar_random, p256), &equal) == HASSE_OK && equal == 0);
  CHECK(point_is(identity, "00") && has_coordinates(identity, ZERO, ZERO));

  hasse_scalar* k = NULL;
  hasse_point* p = NULL;
  hasse_bytes* bytes = NULL;
  const hasse_point* missing = NULL;
  FAILS(HASSE_INVALID_ENCODING, "below the order", hasse_scalar_from_bytes(p256, HEX(ORDER), &k));
  FAILS(HASSE_INVALID_ARGUMENT, "tag", hasse_point_hash(p256, TEXT("message"), NONE, &p));
  FAILS(HASSE_INVALID_POINT, "curve", hasse_point_from_sec1(p256, HEX("04" SAMPLE_UX SAMPLE_UX), &p));
  FAILS(HASSE_INVALID_POINT, "subgroup", hasse_point_from_rfc8032(edwards, HEX(ZERO), &p));
  FAILS(HASSE_UNSUPPORTED, "Edwards", hasse_point_to_rfc8032(identity, &bytes));
  FAILS(HASSE_INVALID_ARGUMENT, "flags", hasse_point_to_sec1(identity, HASSE_ALLOW_WEAK, &bytes));
  FAILS(HASSE_CURVE_MISMATCH, "P-256", hasse_point_multiply(zero, other, &p));
  FAILS(HASSE_CURVE_MISMATCH, "P-256", hasse_point_equal(identity, other, &equal));
  FAILS(HASSE_INVALID_ARGUMENT, "no products", hasse_point_sum_of_products(NULL, NULL, 0, &p));
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_point_sum_of_products(&zero, NULL, 1, &p));
  FAILS(HASSE_INVALID_ARGUMENT, "NULL", hasse_point_sum_of_products(&zero, &missing, 1, &p));
}

void test_arithmetic(void) {
  const hasse_curve* p256 = GET(curve, hasse_curve_named, "P-256");
  const hasse_curve* edwards = GET(curve, hasse_curve_named, "edwards25519");
  ecdsa_by_hand(p256);
  oprf_by_hand(p256);
  ed25519_key_by_hand(edwards);
  edges_and_mistakes(p256, edwards);
}
