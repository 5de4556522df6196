"""Keys of every kind, and what they do: signatures, agreement, KEMs and encrypted files."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Literal, NamedTuple, final

from . import _core
from ._base import Data, Native, Path, Value, file_at
from ._curve import Curve

Kind = Literal["ec", "eddsa", "xdh"]
PublicFormat = Literal["pem", "der", "jwk", "openssh"]
PrivateFormat = Literal["pem", "der", "jwk", "openssh", "sec1-pem", "sec1-der"]
Encoding = Literal["der", "fixed"]


class Encapsulation(NamedTuple):
    """A fresh secret, and the ciphertext that carries it."""

    ciphertext: bytes
    secret: bytes

    def __repr__(self) -> str:
        return f"<hasse.Encapsulation with a ciphertext of {len(self.ciphertext)} bytes>"


def writing(format: str, explicit_curve: bool, compressed: bool, password: Data | None = None) -> dict[str, object]:
    return dict(format=format, explicit_curve=explicit_curve, compressed=compressed, password=password)


@final
class PublicKey(Value):
    """A validated public key of any kind. What its kind cannot do raises InvalidInput."""

    @staticmethod
    def from_bytes(algorithm: Curve | str, data: Data, *, kind: Kind = "ec", allow_weak: bool = False) -> PublicKey:
        """The key with these raw bytes. The other arguments are as for PrivateKey.generate."""
        return _core.public_from_bytes(algorithm, data, kind, allow_weak)

    @staticmethod
    def parse(content: Data, *, allow_weak: bool = False) -> PublicKey:
        """The key in the content of a key file or of a certificate, which is only unwrapped."""
        return _core.public_read(memoryview(content), None, allow_weak)

    @staticmethod
    def load(path: Path, *, allow_weak: bool = False) -> PublicKey:
        """The key in a file. "PATH#2" is its second key, and "PATH#ID" the one with that identifier."""
        return _core.public_read(file_at(path), None, allow_weak)

    def encode(self, format: PublicFormat = "pem", *, explicit_curve: bool = False, compressed: bool = False) -> bytes:
        """The content of a key file. `explicit_curve` spells out a standard curve, and `compressed` halves a point."""
        return _core.public_encode(self, writing(format, explicit_curve, compressed))

    def save(self, path: Path, format: PublicFormat = "pem", *, explicit_curve: bool = False,
             compressed: bool = False) -> None:
        """Writes what encode gives, whole or not at all."""
        _core.write_file(path, self.encode(format, explicit_curve=explicit_curve, compressed=compressed))

    def to_bytes(self) -> bytes:
        """The raw key of its standard; for the kind "ec", an uncompressed point. A hybrid key has none."""
        return _core.public_to_bytes(self)

    @property
    def algorithm(self) -> str:
        """The kind: "ec", "ed25519", "ed448", "eddsa", "x25519", "x448", "xdh", "mceliece" or "hybrid"."""
        return _core.public_algorithm(self)

    @property
    def curve(self) -> Curve | None:
        """The curve of a kind that can be on any curve, and otherwise None."""
        return _core.public_curve(self)

    def verify(self, message: Data, signature: Data, *, hash: str | None = None, encoding: Encoding | None = None,
               low_s: bool = False, context: Data = b"", prehash: bool = False, digest: bool = False) -> bool:
        """Whether the signature is valid. A malformed one is False too. The options are those of PrivateKey.sign."""
        options: dict[str, object] = dict(hash=hash, encoding=encoding, low_s=low_s, deterministic=False,
                                          context=context, prehash=prehash)
        return _core.verify(self, message, signature, digest, options)

    def encapsulate(self) -> Encapsulation:
        """(ciphertext, secret), by Classic McEliece, a hybrid, or the DHKEM of RFC 9180."""
        return Encapsulation(*_core.encapsulate(self))

    def __reduce__(self) -> tuple[object, ...]:
        return partial(PublicKey.parse, allow_weak=True), (self.encode(),)

    def _content(self) -> bytes:
        return self.encode()

    def _detail(self) -> str:
        return f" {self.algorithm}" + (f" on {self.curve!r}" if self.curve else "")


@final
class PrivateKey(Native):
    """A private key of any kind, which is wiped when it dies. What its kind cannot do raises InvalidInput."""

    @staticmethod
    def generate(algorithm: Curve | str, *, kind: Kind = "ec", allow_weak: bool = False) -> PrivateKey:
        """A fresh key.

        algorithm: a Curve or its name, "ed25519", "ed448", "x25519", "x448", a McEliece set, or a hybrid such as
            "mceliece6688128f+x25519".
        kind: on a curve, "ec" is for ECDH and ECDSA. "eddsa" and "xdh" need a Montgomery or Edwards form.
        """
        return _core.private_generate(algorithm, kind, allow_weak)

    @staticmethod
    def from_bytes(algorithm: Curve | str, data: Data, *, kind: Kind = "ec", allow_weak: bool = False) -> PrivateKey:
        """The key with these raw bytes. The other arguments are as for generate."""
        return _core.private_from_bytes(algorithm, data, kind, allow_weak)

    @staticmethod
    def parse(content: Data, *, password: Data | None = None, allow_weak: bool = False) -> PrivateKey:
        """The key in the content of a key file."""
        return _core.private_read(memoryview(content), password, allow_weak)

    @staticmethod
    def load(path: Path, *, password: Data | None = None, allow_weak: bool = False) -> PrivateKey:
        """The key in a file, which never enters Python's memory. The path is as for PublicKey.load."""
        return _core.private_read(file_at(path), password, allow_weak)

    def encode(self, format: PrivateFormat = "pem", *, explicit_curve: bool = False, compressed: bool = False,
               password: Data | None = None) -> bytes:
        """The content of a key file, as for PublicKey.encode. A password protects "pem" and "der", which are PKCS#8."""
        return _core.private_encode(self, writing(format, explicit_curve, compressed, password))

    def save(self, path: Path, format: PrivateFormat = "pem", *, explicit_curve: bool = False, compressed: bool = False,
             password: Data | None = None) -> None:
        """Writes what encode gives: whole or not at all, with mode 0600, and never over an existing file."""
        _core.private_save(self, path, writing(format, explicit_curve, compressed, password))

    def to_bytes(self) -> bytes:
        """The raw key of its standard; for the kind "ec", a big-endian scalar. A hybrid key has none."""
        return _core.private_to_bytes(self)

    @property
    def algorithm(self) -> str:
        """The kind, as PublicKey.algorithm gives it."""
        return _core.private_algorithm(self)

    def public_key(self) -> PublicKey:
        """The public half. For a McEliece or hybrid key that was read, this costs as much as generating it."""
        return _core.public_key(self)

    def sign(self, message: Data, *, hash: str | None = None, encoding: Encoding | None = None, low_s: bool = False,
             deterministic: bool = False, context: Data = b"", prehash: bool = False, digest: bool = False) -> bytes:
        """An ECDSA or EdDSA signature, as the kind decides. An option of the other scheme raises InvalidInput.

        hash, encoding: for ECDSA, by default "sha256" and "der". "fixed" is r then s.
        low_s: for ECDSA, s is at most n/2.
        deterministic: for ECDSA, the nonce is that of RFC 6979, with no fresh randomness.
        context, prehash: for EdDSA, the forms of RFC 8032.
        digest: the message is already hashed.
        """
        options: dict[str, object] = dict(hash=hash, encoding=encoding, low_s=low_s, deterministic=deterministic,
                                          context=context, prehash=prehash)
        return _core.sign(self, message, digest, options)

    def agree(self, peer: PublicKey, *, cofactor: bool = False) -> bytes:
        """The Diffie-Hellman secret: pass it through a KDF. `cofactor` is the form of SP 800-56A, for the kind "ec"."""
        return _core.agree(self, peer, cofactor)

    def decapsulate(self, ciphertext: Data) -> bytes:
        """The secret of PublicKey.encapsulate. A well-formed ciphertext for another key gives an unrelated one."""
        return _core.decapsulate(self, ciphertext)

    def _detail(self) -> str:
        return f" {self.algorithm}"


def several(keys: object) -> object:
    return [keys] if isinstance(keys, Native) else keys


def encrypt(recipients: PublicKey | Iterable[PublicKey], data: Data) -> bytes:
    """An encrypted file, which the private key of any one recipient opens. The sender is not authenticated."""
    return _core.encrypt(several(recipients), data)


def decrypt(keys: PrivateKey | Iterable[PrivateKey], data: Data) -> bytes:
    """The content of an encrypted file. Raises Rejected unless it is whole, unchanged, and for one of the keys."""
    return _core.decrypt(several(keys), data)


def encrypt_file(recipients: PublicKey | Iterable[PublicKey], source: Path, destination: Path) -> None:
    """Does what encrypt does, in constant memory. The destination appears whole or not at all."""
    _core.encrypt_file(several(recipients), source, destination)


def decrypt_file(keys: PrivateKey | Iterable[PrivateKey], source: Path, destination: Path) -> None:
    """Does what decrypt does, in constant memory. It writes as PrivateKey.save does."""
    _core.decrypt_file(several(keys), source, destination)
