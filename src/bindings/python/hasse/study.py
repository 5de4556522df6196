"""McEliece and Niederreiter on any code with a decoder, FOR STUDY ONLY.

Nothing here is constant time or wiped, and recover breaks it on many codes. To protect data, use a McEliece or
hybrid hasse.PrivateKey. Each `seed` decides the result, and by default a fresh one is drawn.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, SupportsIndex, final

from . import _core
from ._base import Data, Native, Path, Value, Watcher, file_at
from .codes import Code

__all__ = ["Ciphertext", "PrivateKey", "PublicKey", "Recovery", "named_code", "recover"]

_Scheme = Literal["mceliece", "niederreiter"]


def _or_fresh(seed: Data | None) -> Data:
    return os.urandom(32) if seed is None else seed


@dataclass(frozen=True)
class Ciphertext:
    """For "mceliece" a codeword with errors, and for "niederreiter" a syndrome."""

    scheme: _Scheme
    symbols: list[int]


@dataclass(frozen=True)
class Recovery:
    """What the attack found: the message, the secret if it is an encapsulation, and the genus that the key shows."""

    message: list[int]
    secret: bytes | None
    method: str
    genus: int | None


@final
class PublicKey(Value):
    """A disguised code, and the number of errors to add."""

    @staticmethod
    def parse(content: Data) -> PublicKey:
        """The key in the content of its file."""
        return _core.study_public_read(memoryview(content))

    @staticmethod
    def load(path: Path) -> PublicKey:
        """The key in a file."""
        return _core.study_public_read(file_at(path))

    def encode(self) -> bytes:
        """The content of its file."""
        return _core.study_public_encode(self)

    def save(self, path: Path) -> None:
        """Writes its file, whole or not at all."""
        _core.write_file(path, self.encode())

    @property
    def errors(self) -> int:
        """How many errors a ciphertext has."""
        return _core.study_errors(self)

    def matrix(self) -> list[list[int]]:
        """A generator matrix for "mceliece", and a reduced parity-check matrix for "niederreiter"."""
        return _core.study_matrix(self)

    def code(self) -> Code:
        """The code that anyone can read from the key."""
        return _core.study_code(self)

    def encrypt(self, message: Iterable[SupportsIndex], *, seed: Data | None = None) -> Ciphertext:
        """A message has as many symbols as the dimension, or for "niederreiter" is a word of weight up to `errors`."""
        return Ciphertext(*_core.study_encrypt(self, message, _or_fresh(seed)))

    def encapsulate(self, *, seed: Data | None = None) -> tuple[Ciphertext, bytes]:
        """A ciphertext, and the secret of 32 bytes that it carries."""
        ciphertext, secret = _core.study_encapsulate(self, _or_fresh(seed))
        return Ciphertext(*ciphertext), secret

    def __reduce__(self) -> tuple[object, ...]:
        return PublicKey.parse, (self.encode(),)

    def _content(self) -> bytes:
        return self.encode()


@final
class PrivateKey(Native):
    """A code, and the disguise that the seed selects."""

    def __new__(cls, code: Code, *, scheme: _Scheme = "mceliece", seed: Data | None = None) -> PrivateKey:
        return _core.study_private(code, scheme, _or_fresh(seed))

    @staticmethod
    def parse(content: Data) -> PrivateKey:
        """The key in the content of its file."""
        return _core.study_private_read(memoryview(content))

    @staticmethod
    def load(path: Path) -> PrivateKey:
        """The key in a file."""
        return _core.study_private_read(file_at(path))

    def encode(self) -> bytes:
        """The content of its file."""
        return _core.study_private_encode(self)

    def save(self, path: Path) -> None:
        """Writes its file as hasse.PrivateKey.save does."""
        _core.study_private_save(self, path)

    def public_key(self) -> PublicKey:
        """The public half."""
        return _core.study_public(self)

    def decrypt(self, ciphertext: Ciphertext) -> list[int]:
        """The message. Raises Rejected when the ciphertext does not decode."""
        return _core.study_decrypt(self, ciphertext)

    def decapsulate(self, ciphertext: Ciphertext) -> bytes:
        """The secret of PublicKey.encapsulate. A ciphertext that was not made for this key gives an unrelated one."""
        return _core.study_decapsulate(self, ciphertext)


def named_code(name: str, *, seed: Data | None = None) -> Code:
    """A code of a named set of parameters, whose points the seed selects."""
    return _core.named_code(name, _or_fresh(seed))


def recover(key: PublicKey, ciphertext: Ciphertext, *, threads: SupportsIndex = 0,
            progress: Watcher = None) -> Recovery:
    """Decrypts from the public key alone, on a Reed-Solomon code or one from a curve. Raises GaveUp when it cannot."""
    return Recovery(*_core.study_recover(key, ciphertext, threads, progress))
