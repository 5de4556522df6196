import random
from pathlib import Path

import pytest

import hasse
from support import Index, cases, gp


def test_counts_are_those_of_pari():
    for case in cases("counting", "count"):
        p, a, b, order = (int(case[name]) for name in ("p", "a", "b", "order"))
        if p < 2**130:
            assert hasse.count_points(Index(p), Index(a - p), b + p, method=case["method"]) == order
    with pytest.raises(hasse.GaveUp):
        hasse.count_points(2**127 - 1, 1, 3, method="sum")


def test_counts_of_general_equations_and_over_extensions():
    assert [hasse.count_points(101, 4, 6, a1=1, a2=2, a3=3), hasse.count_points(101, 1, 3, extension=5)] == gp(
        "[ellcard(ellinit([1, 2, 3, 4, 6], 101)), ellcard(ellinit([1, 3], ffgen(101^5)))]")
    assert hasse.count_points(2, 0, 0b1011, a1=1, a2=0b10, modulus="z^163+z^7+z^6+z^3+1", method="agm") == gp(
        "z = ffgen(Mod(1, 2) * (x^163 + x^7 + x^6 + x^3 + 1)); ellcard(ellinit([1, z, 0, 0, z^3 + z + 1]))")
    expected = gp("z = ffgen(Mod(1, 103) * (x^2 + 1)); ellcard(ellinit([-3, 5 * z + 7]))")
    for b in "5*z+7", 5 * 103 + 7:
        assert hasse.count_points(103, -3, b, modulus="z^2+1") == expected
    with pytest.raises(hasse.InvalidInput, match="not below the size"):
        hasse.count_points(103, 1, 103**2, modulus="z^2+1")


@pytest.mark.parametrize("p, a, b, cause", [(15, 1, 1, "prime"), (49, 1, 1, "prime"), (7, 0, 0, "singular")])
def test_no_curve_has_no_count(p, a, b, cause):
    with pytest.raises(ValueError, match=cause):
        hasse.count_points(p, a, b)


def test_complex_multiplication():
    for case in cases("cm", "class_group"):
        assert hasse.class_group(int(case["discriminant"])) == [int(order) for order in case["structure"]]
    for case in cases("cm", "class_polynomial"):
        polynomial = hasse.class_polynomial(int(case["discriminant"]), invariant=case["invariant"])
        assert polynomial == [int(c) for c in case["coefficients"]]
    assert hasse.class_number(-10007) == gp("qfbclassno(-10007)")
    assert (hasse.cornacchia(-7, 11), hasse.cornacchia(-7, 13)) == ((4, 2), None)
    found = hasse.curve_with_order(1009, 1000)
    assert gp(f"[ellcard(ellinit([{found.a}, {found.b}], 1009)), coredisc(100 - 4036)]") == [1000, found.discriminant]
    assert hasse.curve_with_order(1009, 1000, discriminant=-3936).discriminant == -3936


def test_proofs_of_primality():
    n = 2**127 - 1
    assert gp(f"primecertisvalid({' '.join(hasse.prove_prime(n, format='pari').decode().split())})") == 1
    Path("proof.json").write_bytes(hasse.prove_prime(n))
    assert hasse.verify_prime("proof.json") == n
    assert hasse.prove_prime(n + 2) is None
    proof = gp(f"primecert({n})")
    assert hasse.verify_prime(str(proof).encode()) == n
    proof[0][1] += 2
    with pytest.raises(hasse.Rejected):
        hasse.verify_prime(str(proof).encode())


def test_factors():
    assert hasse.factor(-12 * (2**64 + 1)).primes == {2: 2, 3: 1, 274177: 1, 67280421310721: 1}
    p, q = 2**107 - 1, 2**521 - 1
    assert hasse.factor(4 * p * q, digits=1) == hasse.Factorization({2: 2}, {p * q: 1})
    assert hasse.factor(p * q, digits=1, factors=iter([3 * p])) == hasse.Factorization({p: 1, q: 1}, {})
    p, q = 2**61 - 1, 10**19 + 51
    assert hasse.factor(p * q, digits=1).composites == {p * q: 1}
    assert hasse.factor(p * q, digits=1, finish=True).primes == {p: 1, q: 1}


def test_integers_of_any_size_cross_whole():
    rng = random.Random(1)
    for bits in 63, 64, 65, 128:
        n = rng.getrandbits(bits) | 1 << (bits - 1)
        found, product = hasse.factor(-n, digits=1), 1
        for factor, exponent in {**found.primes, **found.composites}.items():
            product *= factor**exponent
        assert product == n
    # Python refuses to write these in decimal.
    assert hasse.factor(3**10000).primes == {3: 10000}
    assert hasse.count_points(7, 1, 3, extension=6000) - 7**6000 - 1 == -weil_trace(6000)


def weil_trace(degree):
    """The trace of y^2 = x^3 + x + 3 over the extension of F_7, by Weil's recurrence from PARI's count."""
    t = gp("ellap(ellinit([1, 3], 7))")
    before, now = 2, t
    for _ in range(degree - 1):
        before, now = now, t * now - 7 * before
    return now
