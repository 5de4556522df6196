#!/usr/bin/env -S python3 -B
"""Writes vectors/{ecdh,ecdsa,elgamal,hpke,x25519}.json. Needs pari-gp, pari-seadata, libsodium and openssl."""

import hashlib
import hmac
import json
import pathlib
import random
from collections.abc import Iterator

import hpke
from oracles import Case, Curve, Point, byte_size, gp, openssl_curve, x25519

rng = random.Random(1)


def custom_curves() -> list[Curve]:
    """The first two were made by complex multiplication in PARI, and the third by trying b = 1, 2, ..."""
    return [
        Curve(
            "prime order",
            70211830873011534482909244470428204287538243775240974033343424406620683043509,
            16722931212614475604547591515574524986190880580967824616650506627253806290811,
            70117634302306127873645228701249518850356770729655710262222997212636367880503,
        ),
        Curve(
            "cofactor 4",
            309551859202926290580861107632343728526500623151533802951991857,
            5659401494054991699367615759755713334489669876158690269306445,
            147417787174737778391592285215933485285401751083342804358946294,
        ),
        Curve("long order", 2**200 - 75, 5, 33),
        openssl_curve("secp160r1", standard=False),
        openssl_curve("secp224k1", standard=False),
    ]


def scalars(c: Curve) -> list[int]:
    return [1, c.n - 1, rng.randrange(1, c.n), rng.randrange(1, c.n)]


def key_pairs(c: Curve) -> Iterator[Case]:
    for d in scalars(c):
        yield dict(private=c.scalar(d), public=c.uncompressed(c.mul(d, c.G)))
    for d in (0, c.n):
        yield dict(private=c.scalar(d), valid=False)


def points(c: Curve) -> Iterator[Case]:
    for P in (c.G, c.mul(-1, c.G)):
        yield dict(public=c.compressed(P), uncompressed=c.uncompressed(P))
    assert c.G
    yield dict(comment="infinity", public=b"\0", valid=False)
    yield dict(comment="off the curve", public=c.uncompressed((c.G[0], c.G[1] ^ 1)), valid=False)
    twisted = next(x for x in range(c.p) if c.lift(x) is None)
    yield dict(comment="an x of the twist", public=b"\2" + c.coordinate(twisted), valid=False)
    for x in gp(f"Vec(polrootsmod(x^3 + {c.a} * x + {c.b}, {c.p}))"):
        yield dict(comment="order 2", public=c.uncompressed((x, 0)), valid=False)
        yield dict(comment="order 2n", public=c.uncompressed(c.add(c.G, (x, 0))), valid=False)


def agreements(c: Curve) -> Iterator[Case]:
    for d in scalars(c):
        Q = c.mul(rng.randrange(1, c.n), c.G)
        keys: Case = dict(private=c.scalar(d), public=c.uncompressed(Q))
        yield keys | dict(shared=c.x_of(c.mul(d, Q)))
        if c.h != 1:
            yield keys | dict(cofactor=True, shared=c.x_of(c.mul(c.h * d, Q)))


def leading_bits(data: bytes, n: int) -> int:
    return int.from_bytes(data, "big") >> max(0, 8 * len(data) - n.bit_length())


def rfc6979_nonces(c: Curve, d: int, e: int, name: str) -> Iterator[int]:
    seed = c.scalar(d) + c.scalar(e % c.n)
    size = hashlib.new(name).digest_size
    K, V = bytes(size), b"\1" * size
    for separator in (b"\0", b"\1"):
        K = hmac.digest(K, V + separator + seed, name)
        V = hmac.digest(K, V, name)
    while True:
        T = b""
        while len(T) < byte_size(c.n):
            V = hmac.digest(K, V, name)
            T += V
        if 0 < leading_bits(T, c.n) < c.n:
            yield leading_bits(T, c.n)
        K = hmac.digest(K, V + b"\0", name)
        V = hmac.digest(K, V, name)


def sign(c: Curve, d: int, message: bytes, name: str) -> tuple[int, int]:
    e = leading_bits(hashlib.new(name, message).digest(), c.n)
    k = next(rfc6979_nonces(c, d, e, name))
    r = int.from_bytes(c.x_of(c.mul(k, c.G)), "big") % c.n
    return r, (e + r * d) * pow(k, -1, c.n) % c.n


def signatures(c: Curve) -> Iterator[Case]:
    for i, (d, name) in enumerate(zip(scalars(c), ("sha224", "sha256", "sha512", "sha3_384"))):
        message = rng.randbytes(5 * i)
        r, s = sign(c, d, message, name)
        signature = c.scalar(r) + c.scalar(min(s, c.n - s) if i % 2 else s)
        yield dict(hash=name, encoding="fixed", low_s=i % 2 == 1, private=c.scalar(d), message=message, signature=signature)


def verdicts(c: Curve) -> Iterator[Case]:
    d = rng.randrange(1, c.n)
    r, s = sign(c, d, b"a", "sha1")
    common: Case = dict(hash="sha1", encoding="fixed", public=c.compressed(c.mul(d, c.G)))
    high = c.scalar(r) + c.scalar(max(s, c.n - s))
    yield common | dict(message=b"a", signature=high)
    yield common | dict(message=b"a", signature=high, low_s=True, valid=False)
    yield common | dict(message=b"b", signature=high, valid=False)


def encrypt(c: Curve, d: int, r: int, M: Point) -> tuple[Point, Point]:
    return c.mul(r, c.G), c.add(M, c.mul(r, c.mul(d, c.G)))


def pair(c: Curve, C: tuple[Point, Point]) -> bytes:
    return c.compressed(C[0]) + c.compressed(C[1])


def embed(c: Curve, message: bytes, capacity: int) -> Point:
    first = int.from_bytes(bytes([len(message)]) + message.ljust(capacity + 1, b"\0"), "big")
    return next(P for P in map(c.lift, range(first, first + 128)) if P)


def point_ciphertexts(c: Curve) -> Iterator[Case]:
    d, r = rng.randrange(1, c.n), rng.randrange(1, c.n)

    def case(M: Point) -> Case:
        return dict(private=c.scalar(d), nonce=c.scalar(r), point=c.uncompressed(M), ciphertext=pair(c, encrypt(c, d, r, M)))

    yield case(None) | dict(comment="the message is infinity")
    yield case(c.mul(-r * d, c.G)) | dict(comment="the second point is infinity")
    first_infinite = pair(c, (None, c.G))
    yield dict(comment="the first is", private=c.scalar(d), point=c.uncompressed(c.G), ciphertext=first_infinite)
    yield dict(comment="one byte short", private=c.scalar(d), ciphertext=first_infinite[1:], valid=False)
    capacity = (c.p.bit_length() - 1) // 8 - 2
    for message in (b"", bytes(3), b"\xff" * capacity) if c.h == 1 else ():
        yield case(embed(c, message, capacity)) | dict(message=message)


def integer_ciphertexts(c: Curve) -> Iterator[Case]:
    bound = 2**20
    for m in (0, bound, -bound, rng.randrange(-bound, bound), bound + 1):
        d, r = rng.randrange(1, c.n), rng.randrange(1, c.n)
        ciphertext = pair(c, encrypt(c, d, r, c.mul(m, c.G)))
        yield dict(private=c.scalar(d), nonce=c.scalar(r), value=str(m), bound=bound, ciphertext=ciphertext, valid=m <= bound)


def sums(c: Curve) -> Iterator[Case]:
    d, r = rng.randrange(1, c.n), rng.randrange(1, c.n)
    x = encrypt(c, d, r, c.G)
    for y, factor in ((encrypt(c, d, r + 1, None), -(2**63)), (x, 0)):
        yield dict(
            public=c.compressed(c.mul(d, c.G)),
            x=pair(c, x),
            y=pair(c, y),
            factor=str(factor),
            sum=pair(c, (c.add(x[0], y[0]), c.add(x[1], y[1]))),
            difference=pair(c, (c.add(x[0], c.mul(-1, y[0])), c.add(x[1], c.mul(-1, y[1])))),
            product=pair(c, (c.mul(factor, x[0]), c.mul(factor, x[1]))),
        )


def x25519_cases() -> Iterator[Case]:
    p = 2**255 - 19
    small_order = gp(f"Vec(polrootsmod(elldivpol(ellinit([0, 486662, 0, 1, 0]), 8), {p}))")
    unreduced = [p, p + 1, p + 9, 2**255 - 1, 2**255 + 9, 2**256 - 1]
    pairs = [(rng.randbytes(32), u) for u in small_order + unreduced + [2, 9] + [rng.getrandbits(256) for _ in range(8)]]
    for k, u in pairs + [(bytes(32), 9), (b"\xff" * 32, 9)]:
        shared = x25519(k, u.to_bytes(32, "little"))
        keys: Case = dict(private=k, public=u.to_bytes(32, "little"))
        yield keys | {"shared": shared} if shared else keys | {"valid": False}


def write(name: str, source: str, groups: list[tuple[Case, list[Case]]]) -> None:
    """A line for each case."""
    texts = []
    for head, cases in groups:
        lines = ",\n".join("  " + json.dumps(case, default=bytes.hex) for case in cases)
        texts.append(f'{json.dumps(head)[:-1]}, "cases": [\n{lines}]}}')
    top = json.dumps(dict(format="hasse-kat/1", source=f"{source} Written by scripts/vectors/protocols.py."))
    path = pathlib.Path(__file__).parents[2] / "vectors" / f"{name}.json"
    path.write_text(f'{top[:-1]}, "groups": [\n' + ",\n".join(texts) + "]}\n")


def main() -> None:
    names = ("secp224r1", "prime256v1", "secp384r1", "secp521r1", "secp256k1", "brainpoolP512r1")
    standard, custom = [openssl_curve(name) for name in names], custom_curves()
    every, some = standard + custom, standard[:2] + custom[:3]
    for name, source, kinds, curves in (
        ("ecdh", "The group law is PARI's.", {"key-pair": key_pairs, "point": points, "ecdh": agreements}, every),
        ("ecdsa", "PARI's group law, with Python's hashes.", {"ecdsa-sign": signatures, "ecdsa-verify": verdicts}, every),
        (
            "elgamal",
            "The group law is PARI's.",
            {"elgamal-point": point_ciphertexts, "elgamal-integer": integer_ciphertexts, "elgamal-sum": sums},
            some,
        ),
    ):
        write(name, source, [(dict(kind=k, curve=c.stated()), list(make(c))) for c in curves for k, make in kinds.items()])
    write("x25519", "The answers are libsodium's.", [(dict(kind="x25519"), list(x25519_cases()))])
    groups: list[tuple[Case, list[Case]]] = [(dict(kind="hpke"), hpke.cases(None, rng))]
    groups += [(dict(kind="hpke", curve=c.stated()), hpke.cases(c, rng)) for c in standard[1:] + custom[:3]]
    write("hpke", "PARI's group law, libsodium's X25519, OpenSSL's AEADs and Python's HMAC.", groups)


if __name__ == "__main__":
    main()
