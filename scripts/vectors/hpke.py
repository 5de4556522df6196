"""The sender of RFC 9180, and of docs/hpke.md on other curves, written apart from the library's."""

import hashlib
import hmac
import random
from typing import Optional

from oracles import Case, Curve, byte_size, seal, x25519

HASHES = {1: "sha256", 2: "sha384", 3: "sha512"}
AEADS = {1: ("aes-128-gcm", 16), 2: ("aes-256-gcm", 32), 3: ("chacha20-poly1305", 32)}
STANDARD_KEMS = {"prime256v1": 0x10, "secp384r1": 0x11, "secp521r1": 0x12}
PRIVATE_KEM = 0xFF48


def two_bytes(*values: int) -> bytes:
    return b"".join(x.to_bytes(2, "big") for x in values)


class Kdf:
    def __init__(self, kdf_id: int, suite: bytes) -> None:
        self.hash = HASHES[kdf_id]
        self.size = hashlib.new(self.hash).digest_size
        self.domain = b"HPKE-v1" + suite

    def extract(self, salt: bytes, label: bytes, ikm: bytes) -> bytes:
        return hmac.digest(salt, self.domain + label + ikm, self.hash)

    def expand(self, prk: bytes, label: bytes, info: bytes, size: int) -> bytes:
        blocks = [b""]
        while self.size * (len(blocks) - 1) < size:
            tail = two_bytes(size) + self.domain + label + info + bytes([len(blocks)])
            blocks.append(hmac.digest(prk, blocks[-1] + tail, self.hash))
        return b"".join(blocks)[:size]


class Kem:
    """DHKEM on a curve, or on X25519 for None."""

    def __init__(self, curve: Optional[Curve]) -> None:
        self.curve = curve
        self.id = STANDARD_KEMS.get(curve.name, PRIVATE_KEM) if curve else 0x20
        width = byte_size(curve.p) if curve else 32
        self.kdf = Kdf(1 if width <= 32 else 2 if width <= 48 else 3, b"KEM" + two_bytes(self.id))
        self.seed_size = max(byte_size(curve.n) if curve else 0, 32)
        self.fingerprint = b""
        if curve and curve.G and self.id == PRIVATE_KEM:
            parts = [curve.coordinate(x) for x in (curve.p, curve.a, curve.b, *curve.G)]
            parts += [curve.scalar(curve.n), curve.h.to_bytes(byte_size(curve.h), "big")]
            self.fingerprint = hashlib.sha256(b"".join(two_bytes(len(x)) + x for x in parts)).digest()

    def derive(self, ikm: bytes) -> bytes:
        prk = self.kdf.extract(self.fingerprint, b"dkp_prk", ikm)
        if not self.curve:
            return self.kdf.expand(prk, b"sk", b"", 32)
        n, private = self.curve.n, self.id == PRIVATE_KEM
        for counter in range(256):
            drawn = self.kdf.expand(prk, b"candidate", bytes([counter]), byte_size(n) + 16 * private)
            d = int.from_bytes(drawn, "big") % (n if private else 1 << n.bit_length())
            if 0 < d < n:
                return self.curve.scalar(d)
        raise ValueError("no key")

    def public(self, key: bytes) -> bytes:
        if not self.curve:
            return x25519(key, bytes([9]) + bytes(31)) or b""
        return self.curve.uncompressed(self.curve.mul(int.from_bytes(key, "big"), self.curve.G))

    def dh(self, key: bytes, other: bytes) -> bytes:
        """From both private keys."""
        if not self.curve:
            return x25519(key, self.public(other)) or b""
        return self.curve.x_of(self.curve.mul(int.from_bytes(key, "big") * int.from_bytes(other, "big"), self.curve.G))


def case(kem: Kem, mode: int, kdf_id: int, aead_id: int, rng: random.Random) -> Case:
    roles = "ERS" if mode >= 2 else "ER"
    seeds = {role: rng.randbytes(kem.seed_size) for role in roles}
    keys = {role: kem.derive(seeds[role]) for role in roles}
    public = {role: kem.public(keys[role]) for role in roles}
    dh = b"".join(kem.dh(keys[role], keys["R"]) for role in roles if role != "R")
    kem_context = b"".join(public.values()) + kem.fingerprint
    shared = kem.kdf.expand(kem.kdf.extract(b"", b"eae_prk", dh), b"shared_secret", kem_context, kem.kdf.size)

    info = rng.randbytes(4 * mode)
    psk, psk_id = (rng.randbytes(32), rng.randbytes(5)) if mode % 2 else (b"", b"")
    kdf = Kdf(kdf_id, b"HPKE" + two_bytes(kem.id, kdf_id, aead_id))
    context = bytes([mode]) + kdf.extract(b"", b"psk_id_hash", psk_id) + kdf.extract(b"", b"info_hash", info)
    secret = kdf.extract(shared, b"secret", psk)
    encryptions = []
    for sequence in range(2 if aead_id in AEADS else 0):
        cipher, key_size = AEADS[aead_id]
        nonce = (int.from_bytes(kdf.expand(secret, b"base_nonce", context, 12), "big") ^ sequence).to_bytes(12, "big")
        aad, plaintext = rng.randbytes(3 * sequence), rng.randbytes(17 * sequence)
        sealed = seal(cipher, kdf.expand(secret, b"key", context, key_size), nonce, aad, plaintext)
        encryptions.append(dict(aad=aad, pt=plaintext, ct=sealed))
    exported = kdf.expand(kdf.expand(secret, b"exp", context, kdf.size), b"sec", b"\1", 70)

    result: Case = dict(mode=mode, kem_id=kem.id, kdf_id=kdf_id, aead_id=aead_id, info=info, psk=psk, psk_id=psk_id)
    result |= {f"ikm{role}": seeds[role] for role in roles} | {f"pk{role}m": public[role] for role in roles[1:]}
    exports = [dict(exporter_context=b"\1", L=70, exported_value=exported)]
    return result | dict(enc=public["E"], encryptions=encryptions, exports=exports)


def cases(curve: Optional[Curve], rng: random.Random) -> list[Case]:
    """Each mode once, with the KDFs and the AEADs in turn."""
    kem = Kem(curve)
    aeads = rng.sample([1, 2, 3, 0xFFFF], 4)
    return [case(kem, mode, 1 + mode % 3, aeads[mode], rng) for mode in range(4)]
