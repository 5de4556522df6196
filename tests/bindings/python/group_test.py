import pickle
import random

import pytest

import hasse
from hasse import Curve, Point, Scalar
from support import Index, gp, pari_curve

P256 = Curve.named("P-256")
G = Point.generator(P256)


@pytest.mark.parametrize("name", ["P-256", "P-521", "Curve25519"])
def test_scalars_are_integers_modulo_n(name):
    curve, rng = Curve.named(name), random.Random(name)
    n = curve.n
    for x in [0, 1, -1, n, n - 1, -n - 1, *(rng.randrange(-n**3, n**3) for _ in range(10))]:
        y = rng.randrange(n)
        k, m = Scalar(curve, Index(x)), Scalar(curve, y)
        results = [k, -k, k + m, k - m, k * m, k + y, y + k, k - y, y - k, y * k]
        expected = [x, -x, x + y, x - y, x * y, x + y, x + y, x - y, y - x, x * y]
        assert [int(result) for result in results] == [value % n for value in expected]
        assert int(k.inverse()) == pow(x, n - 2, n)
        assert k == x and k != m and k != "text" and bool(k) == (x % n != 0)
        assert k.to_bytes() == (x % n).to_bytes((n.bit_length() + 7) // 8, "big")


def test_scalars_from_bytes():
    above = (P256.n + 5).to_bytes(32, "big")
    assert Scalar.from_bytes(P256, bytearray([1, 2])) == 258 and Scalar.from_bytes(P256, above, reduce=True) == 5
    with pytest.raises(hasse.InvalidInput):
        Scalar.from_bytes(P256, above)
    assert Scalar.random(P256) != Scalar.random(P256)


@pytest.mark.parametrize("name", ["P-256", "Curve25519"])
def test_points_are_those_of_pari(name):
    curve, rng = Curve.named(name), random.Random(name)
    k, m = rng.randrange(curve.n), rng.randrange(curve.n)
    g = Point.generator(curve)
    P, Q = k * g, g * Scalar(curve, m)
    scalars = [Scalar(curve, m), Scalar(curve, 7)]
    ours = [P, -P, P + Q, P - Q, scalars[0] * P, hasse.sum_of_products(scalars, iter([P, Q])),
            hasse.sum_of_products_vartime(scalars, [P, Q])]
    logarithms = [k, -k, k + m, k - m, m * k, m * k + 7 * m, m * k + 7 * m]
    theirs = gp(f"{pari_curve(curve)}; [lift(ellmul(E, G, k)) | k <- {logarithms}]")
    assert [list(R.coordinates()) for R in ours] == theirs
    x, y = P.coordinates()
    assert P.to_sec1() == b"\4" + x.to_bytes(32, "big") + y.to_bytes(32, "big")
    assert P.to_sec1(compressed=True) == bytes([2 + y % 2]) + x.to_bytes(32, "big")
    same = [Point.from_coordinates(curve, Index(x), y - curve.p), Point.from_sec1(curve, P.to_sec1(compressed=True)),
            pickle.loads(pickle.dumps(P))]
    assert {P, *same} == {P} and P != Q and P.curve == curve
    assert P and not P - P and curve.n * P == Point.identity(curve)


def test_the_forms_of_rfc_8032_and_7748():
    curve = Curve.named("Ed25519")
    g = Point.generator(curve)
    assert g.to_rfc8032() == b"\x58" + b"\x66" * 31 and Point.from_rfc8032(curve, g.to_rfc8032()) == g
    assert g.coordinates("montgomery")[0] == 9 and g.coordinates("edwards")[1] * 5 % curve.p == 4


def test_hashing_is_that_of_rfc_9380():
    point = Point.hash(P256, b"abc", b"QUUX-V01-CS02-with-P256_XMD:SHA-256_SSWU_RO_")
    assert point.coordinates()[0] == 0x0bb8b87485551aa43ed54f009230450b492fead5f1cc91658775dac4a3388a0f
    # RFC 9497, A.3.1: DeriveKeyPair of the suite P256-SHA256.
    message = b"\xa3" * 32 + b"\0\x08test key\0"
    key = Scalar.hash(P256, message, b"DeriveKeyPairOPRFV1-\0-P256-SHA256")
    assert key == 0x159749d750713afe245d2d39ccfaae8381c53ce92d098a9375ee70739c7ac0bf


def test_what_does_not_belong_is_refused():
    other = Curve.named("secp256k1")
    assert G != Point.generator(other) and Scalar(P256, 1) != Scalar(other, 1)
    for mix, code in [(lambda: G + Point.generator(other), "curve_mismatch"),
                      (lambda: Scalar(other, 2) * G, "curve_mismatch"),
                      (lambda: Point.from_coordinates(P256, 1, 1), "invalid_point"),
                      (lambda: hasse.sum_of_products([], [G]), "invalid_argument")]:
        with pytest.raises(hasse.InvalidInput) as raised:
            mix()
        assert raised.value.code == code
    for mix in lambda: G * G, lambda: G + 1, lambda: 1.5 * G, lambda: Scalar(P256, 1) + G, lambda: Scalar(P256, "1"):
        with pytest.raises(TypeError):
            mix()
