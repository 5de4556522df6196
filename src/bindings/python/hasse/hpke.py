"""Hybrid public-key encryption (RFC 9180), to a Diffie-Hellman key of any kind.

Both sides must give the same `info`, `kdf`, `aead`, `psk` and `psk_id`. The last two select the PSK modes.
"""

from __future__ import annotations

from typing import Literal, SupportsIndex, final

from . import _core
from ._base import Data, Native
from ._curve import Curve
from ._keys import PrivateKey, PublicKey

__all__ = ["Recipient", "Sender", "derive_key"]

_Kdf = Literal["sha256", "sha384", "sha512"]
_Aead = Literal["chacha20-poly1305", "aes-128-gcm", "aes-256-gcm", "export-only"]


@final
class Sender(Native):
    """The sending side of a stream of messages. `identity` selects the Auth modes."""

    def __new__(cls, recipient: PublicKey, *, identity: PrivateKey | None = None, info: Data = b"",
                kdf: _Kdf = "sha256", aead: _Aead = "chacha20-poly1305", psk: Data = b"", psk_id: Data = b"") -> Sender:
        return _core.hpke_sender(recipient, identity, dict(info=info, kdf=kdf, aead=aead, psk=psk, psk_id=psk_id))

    @property
    def enc(self) -> bytes:
        """The encapsulated key, which the recipient needs."""
        return _core.hpke_enc(self)

    def seal(self, plaintext: Data, *, aad: Data = b"") -> bytes:
        """The ciphertext of the next message."""
        return _core.hpke_seal(self, plaintext, aad)

    def export_secret(self, context: Data, size: SupportsIndex) -> bytes:
        """A secret of `size` bytes that both sides get for this context."""
        return _core.hpke_sender_export(self, context, size)


@final
class Recipient(Native):
    """The receiving side. `sender` selects the Auth modes. A bad `enc` or ciphertext raises Rejected."""

    def __new__(cls, key: PrivateKey, enc: Data, *, sender: PublicKey | None = None, info: Data = b"",
                kdf: _Kdf = "sha256", aead: _Aead = "chacha20-poly1305", psk: Data = b"",
                psk_id: Data = b"") -> Recipient:
        return _core.hpke_recipient(key, enc, sender, dict(info=info, kdf=kdf, aead=aead, psk=psk, psk_id=psk_id))

    def open(self, ciphertext: Data, *, aad: Data = b"") -> bytes:
        """The next message. They open in the order of their sealing, and one that fails changes nothing."""
        return _core.hpke_open(self, ciphertext, aad)

    def export_secret(self, context: Data, size: SupportsIndex) -> bytes:
        """A secret of `size` bytes that both sides get for this context."""
        return _core.hpke_recipient_export(self, context, size)


def derive_key(algorithm: Curve | str, seed: Data, *, allow_weak: bool = False) -> PrivateKey:
    """DeriveKeyPair: the key that a seed of at least 32 random bytes stands for."""
    return _core.hpke_derive_key(algorithm, seed, allow_weak)
