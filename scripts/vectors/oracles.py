"""What the protocol vectors take their answers from: PARI/GP, libsodium and OpenSSL. Nothing here runs hasse."""

import ctypes
import ctypes.util
import json
import subprocess
from typing import Optional

Point = Optional[tuple[int, int]]  # None is infinity.
Case = dict[str, object]

_gp = subprocess.Popen(["gp", "-q", "-f", "-s", "400M"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
_sodium = ctypes.CDLL(ctypes.util.find_library("sodium"))
_crypto = ctypes.CDLL(ctypes.util.find_library("crypto"))


def gp(expression: str) -> list[int]:
    """The value of an expression that gives a vector of integers."""
    assert _gp.stdin and _gp.stdout
    _gp.stdin.write(f"print(iferr(lift({expression}), error, error))\n")
    _gp.stdin.flush()
    return [int(x) for x in json.loads(_gp.stdout.readline())]


def byte_size(x: int) -> int:
    return (x.bit_length() + 7) // 8


class Curve:
    """y^2 = x^3 + ax + b over F_p, with PARI's group law."""

    def __init__(self, name: str, p: int, a: int, b: int, standard_base: Point = None, order: int = 0) -> None:
        self.name, self.p, self.a, self.b = name, p, a % p, b
        self.standard = standard_base is not None
        self.E = f"ellinit([{a}, {b}], {p})"
        order, self.n = gp(f"(N -> [N, vecmax(factor(N)[,1])])(if({order}, {order}, ellcard({self.E})))")
        self.h = order // self.n
        self.G = standard_base
        x = 0
        while self.G is None:
            self.G = self.mul(self.h, self.lift(x))
            x += 1

    def _point(self, call: str, *points: Point) -> Point:
        value = gp(call.format(self.E, *("[0]" if P is None else list(P) for P in points)))
        return (value[0], value[1]) if len(value) == 2 else None

    def add(self, P: Point, Q: Point) -> Point:
        return self._point("elladd({}, {}, {})", P, Q)

    def mul(self, k: int, P: Point) -> Point:
        return self._point(f"ellmul({{}}, {{}}, {k})", P)

    def lift(self, x: int) -> Point:
        """The point with this x and an even y, if there is one."""
        return next(((x, y) for y in gp(f"ellordinate({self.E}, {x})") if y % 2 == 0), None)

    def scalar(self, k: int) -> bytes:
        return k.to_bytes(byte_size(self.n), "big")

    def coordinate(self, x: int) -> bytes:
        return x.to_bytes(byte_size(self.p), "big")

    def x_of(self, P: Point) -> bytes:
        assert P
        return self.coordinate(P[0])

    def uncompressed(self, P: Point) -> bytes:
        return b"\0" if P is None else b"\4" + self.x_of(P) + self.coordinate(P[1])

    def compressed(self, P: Point) -> bytes:
        """Infinity is zeros of the same width."""
        return bytes(1 + byte_size(self.p)) if P is None else bytes([2 + P[1] % 2]) + self.x_of(P)

    def stated(self) -> object:
        """As a group of vectors names it."""
        assert self.G
        values = dict(p=self.p, a=self.a, b=self.b, gx=self.G[0], gy=self.G[1], n=self.n, cofactor=self.h)
        return self.name if self.standard else {"name": self.name} | {k: str(v) for k, v in values.items()}


def openssl_curve(name: str, standard: bool = True) -> Curve:
    """A curve from OpenSSL's table. One that is not `standard` is spelled out, with a base point of PARI's."""
    command = f"openssl ecparam -name {name} -param_enc explicit | openssl asn1parse"
    lines = subprocess.run(command, shell=True, check=True, capture_output=True, text=True).stdout.splitlines()
    _, p, a, b, base, n, h = (line.rsplit(":", 1)[1] for line in lines if "INTEGER" in line or "OCTET" in line)
    G = (int(base[2 : len(base) // 2 + 1], 16), int(base[len(base) // 2 + 1 :], 16))
    return Curve(name, int(p, 16), int(a, 16), int(b, 16), G if standard else None, int(n, 16) * int(h, 16))


def x25519(k: bytes, u: bytes) -> Optional[bytes]:
    """None where libsodium refuses."""
    out = ctypes.create_string_buffer(32)
    assert _sodium.sodium_init() >= 0
    return out.raw if _sodium.crypto_scalarmult_curve25519(out, k, u) == 0 else None


def seal(cipher: str, key: bytes, nonce: bytes, aad: bytes, plaintext: bytes) -> bytes:
    """An AEAD of libcrypto: the ciphertext, then the tag."""
    get_tag = 0x10
    _crypto.EVP_CIPHER_CTX_new.restype = _crypto.EVP_get_cipherbyname.restype = ctypes.c_void_p
    context = ctypes.c_void_p(_crypto.EVP_CIPHER_CTX_new())
    algorithm = ctypes.c_void_p(_crypto.EVP_get_cipherbyname(cipher.encode()))
    out, tag = ctypes.create_string_buffer(len(plaintext)), ctypes.create_string_buffer(16)
    size = ctypes.byref(ctypes.c_int())
    results = [
        _crypto.EVP_EncryptInit_ex(context, algorithm, None, key, nonce),
        _crypto.EVP_EncryptUpdate(context, None, size, aad, len(aad)),
        _crypto.EVP_EncryptUpdate(context, out, size, plaintext, len(plaintext)),
        _crypto.EVP_EncryptFinal_ex(context, tag, size),
        _crypto.EVP_CIPHER_CTX_ctrl(context, get_tag, 16, tag),
    ]
    _crypto.EVP_CIPHER_CTX_free(context)
    assert results == [1] * 5
    return out.raw + tag.raw
