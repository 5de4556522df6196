"""ElGamal on any curve, with keys of the kind "ec": sums under encryption, ballots with proofs, and trustees.

An integer m is encrypted as the point m G. So each way of decrypting gives points, and logarithms_vartime turns
them into integers. Ciphertexts are malleable by design: for bytes that must arrive unchanged, use hasse.hpke.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import SupportsIndex, final

from . import _core
from ._base import Data, Native, Path, Value, Watcher, file_at
from ._curve import Curve
from ._group import Point
from ._keys import PrivateKey, PublicKey

__all__ = [
    "Ballot", "Ceremony", "Ciphertext", "Election", "JointKey", "Refusal", "Share", "Tally", "combine", "decrypt",
    "decrypt_partially", "encrypt", "logarithms_vartime", "prove_decryption", "split", "verify_decryption",
]

_Range = tuple[SupportsIndex, SupportsIndex]


@final
class Ciphertext(Value):
    """A row of one or more encrypted integers, or one encrypted point.

    Rows have + and -, place by place, and * by a public integer. Anyone can recompute those results.
    """

    @staticmethod
    def parse(content: Data) -> Ciphertext:
        """The ciphertext in the content of a file. The proof of a ballot is not checked."""
        return _core.ciphertext_read(memoryview(content))

    @staticmethod
    def load(path: Path) -> Ciphertext:
        """The ciphertext in a file."""
        return _core.ciphertext_read(file_at(path))

    def encode(self) -> bytes:
        """The content of its file."""
        return _core.ciphertext_encode(self)

    def save(self, path: Path) -> None:
        """Writes its file, whole or not at all."""
        _core.write_file(path, self.encode())

    def rerandomised(self) -> Ciphertext:
        """A ciphertext of the same message that cannot be linked to this one."""
        return _core.ciphertext_rerandomised(self)

    def __reduce__(self) -> tuple[object, ...]:
        return Ciphertext.parse, (self.encode(),)

    def _content(self) -> bytes:
        return self.encode()

    def __add__(self, other: Ciphertext) -> Ciphertext:
        return _core.ciphertext_add(self, other)

    def __sub__(self, other: Ciphertext) -> Ciphertext:
        return self + _core.ciphertext_multiply(other, -1)

    def __mul__(self, factor: SupportsIndex) -> Ciphertext:
        return _core.ciphertext_multiply(self, factor)

    __rmul__ = __mul__


def encrypt(key: PublicKey, message: Iterable[SupportsIndex] | Point) -> Ciphertext:
    """Encrypts a list of integers of 64 bits, or one point, with no proof."""
    if isinstance(message, Point):
        return _core.elgamal_encrypt_point(key, message)
    return _core.elgamal_encrypt(key, message)


def decrypt(key: PrivateKey, ciphertext: Ciphertext) -> list[Point]:
    """The point at each place. Raises Rejected for a ciphertext under another key."""
    return _core.elgamal_decrypt(key, ciphertext)


def logarithms_vartime(points: Iterable[Point], *, bound: SupportsIndex = 2**40, threads: SupportsIndex = 0,
                       progress: Watcher = None) -> list[int]:
    """The m of each point m G. The time reveals it. Raises GaveUp beyond the bound, which is at most 2^48."""
    return _core.logarithms_vartime(points, bound, threads, progress)


@dataclass(frozen=True)
class Ballot:
    """A ballot as it is sent. Nothing about it is known until a tally has taken it."""

    ciphertext: bytes
    proof: bytes


@dataclass(frozen=True)
class Refusal:
    """A ballot that was left out. `index` is its place among those given, or that of its file, which has a `line`."""

    index: int
    line: int | None
    cause: str


@dataclass(frozen=True)
class Tally:
    """The sum of the ballots that were accepted, their number, and the others."""

    total: Ciphertext
    accepted: int
    refusals: list[Refusal]


@final
class Election(Native):
    """A key, and the rules that each ballot must prove. A range is (least, most), with both included.

    context: names the occasion, so that a ballot is worthless at any other.
    range, count: where each value lies, and how many a ballot has.
    total: where the sum of a ballot's values lies.
    """

    def __new__(cls, key: PublicKey, *, context: Data, range: _Range = (0, 1), count: SupportsIndex = 1,
                total: _Range | None = None) -> Election:
        return _core.election(key, range, count, total, context)

    def cast(self, values: Iterable[SupportsIndex]) -> Ballot:
        """The ballot of `count` secret values. Raises InvalidInput if they break a rule."""
        return Ballot(*_core.cast(self, values))

    def encode_ballots(self, ballots: Iterable[Ballot]) -> bytes:
        """The content of a file of ballots. Such files can be joined end to end."""
        return _core.encode_ballots(self, ballots)

    def tally(self, ballots: Iterable[Ballot | Path], *, threads: SupportsIndex = 0, progress: Watcher = None) -> Tally:
        """Adds up the ballots that verify and are no repeats. A path stands for those of its file, which is streamed.

        Nothing says who cast a ballot: deciding who may vote, and only once, is your part.
        """
        total, accepted, refusals = _core.tally(self, ballots, threads, progress)
        return Tally(total, accepted, [Refusal(*refusal) for refusal in refusals])


@final
class JointKey(Value):
    """The public side of a key that trustees share."""

    @staticmethod
    def parse(content: Data, *, allow_weak: bool = False) -> JointKey:
        """The joint key in the content of its file."""
        return _core.joint_read(memoryview(content), allow_weak)

    @staticmethod
    def load(path: Path, *, allow_weak: bool = False) -> JointKey:
        """The joint key in its file, or in that of a share."""
        return _core.joint_read(file_at(path), allow_weak)

    def encode(self) -> bytes:
        """The content of its file."""
        return _core.joint_encode(self)

    def save(self, path: Path) -> None:
        """Writes its file, whole or not at all."""
        _core.write_file(path, self.encode())

    @property
    def key(self) -> PublicKey:
        """The key to encrypt to."""
        return _core.joint_key(self)

    @property
    def threshold(self) -> int:
        """How many trustees it takes to decrypt."""
        return _core.joint_threshold(self)

    @property
    def trustees(self) -> int:
        """How many trustees there are."""
        return _core.joint_trustees(self)

    @property
    def fingerprint(self) -> bytes:
        """A hash of all of it and of its curve, for trustees to compare."""
        return _core.joint_fingerprint(self)

    def __reduce__(self) -> tuple[object, ...]:
        return partial(JointKey.parse, allow_weak=True), (self.encode(),)

    def _content(self) -> bytes:
        return self.fingerprint

    def _detail(self) -> str:
        return f" for {self.threshold} of {self.trustees}"


@final
class Share(Native):
    """One trustee's secret part of a joint key. It is wiped when it dies."""

    @staticmethod
    def parse(content: Data, *, allow_weak: bool = False) -> Share:
        """The share in the content of its file."""
        return _core.share_read(memoryview(content), allow_weak)

    @staticmethod
    def load(path: Path, *, allow_weak: bool = False) -> Share:
        """The share in a file, which never enters Python's memory."""
        return _core.share_read(file_at(path), allow_weak)

    def encode(self) -> bytes:
        """The content of its file, which is secret."""
        return _core.share_encode(self)

    def save(self, path: Path) -> None:
        """Writes its file as PrivateKey.save does."""
        _core.share_save(self, path)

    @property
    def joint(self) -> JointKey:
        """The key of which this is a share."""
        return _core.share_joint(self)

    @property
    def trustee(self) -> int:
        """The number of its trustee, from 1."""
        return _core.share_trustee(self)

    def _detail(self) -> str:
        return f" of trustee {self.trustee}"


def split(key: PrivateKey, *, threshold: SupportsIndex, trustees: SupportsIndex) -> list[Share]:
    """The shares of trustees 1, 2, ..., any `threshold` of whom can decrypt. The dealer must then destroy the key."""
    return _core.split(key, threshold, trustees)


@final
class Ceremony(Native):
    """One trustee's secret state in a key generation with no dealer.

    All give the same curve, numbers and context, and each has a number `trustee` of its own, from 1. Each publishes
    announcement(), then deal(), and then calls join(). The announcements must arrive authentic. A wrong message
    raises Rejected, which names its trustee, and all must then start afresh.
    """

    def __new__(cls, curve: Curve, *, threshold: SupportsIndex, trustees: SupportsIndex, trustee: SupportsIndex,
                context: Data) -> Ceremony:
        return _core.ceremony(curve, threshold, trustees, trustee, context)

    @staticmethod
    def parse(content: Data, *, allow_weak: bool = False) -> Ceremony:
        """The state in the content of its file."""
        return _core.ceremony_read(memoryview(content), allow_weak)

    @staticmethod
    def load(path: Path, *, allow_weak: bool = False) -> Ceremony:
        """The state in a file, which never enters Python's memory."""
        return _core.ceremony_read(file_at(path), allow_weak)

    def encode(self) -> bytes:
        """The content of its file, which is secret."""
        return _core.ceremony_encode(self)

    def save(self, path: Path, *, replace: bool = False) -> None:
        """Writes its file as PrivateKey.save does, or with `replace` over an earlier one."""
        _core.ceremony_save(self, path, replace)

    def announcement(self) -> bytes:
        """This trustee's first message."""
        return _core.announcement(self)

    def deal(self, announcements: Iterable[Data]) -> bytes:
        """This trustee's second message, given the first of all. The state then refuses any other announcements.

        If you keep the state in a file, replace that before you publish this: two deals can give the key away.
        """
        return _core.deal(self, announcements)

    def join(self, deals: Iterable[Data]) -> Share:
        """This trustee's share, given the deals of all. Use the key once all report the same fingerprint."""
        return _core.join(self, deals)


def decrypt_partially(share: Share, ciphertext: Ciphertext, *, context: Data = b"") -> bytes:
    """The file of a trustee's part in a decryption, with its proof. Enough parts show the message to anyone."""
    return _core.decrypt_partially(share, ciphertext, context)


def combine(joint: JointKey, ciphertext: Ciphertext, partials: Iterable[Data], *, context: Data = b"") -> list[Point]:
    """The point at each place, from the parts of enough trustees. Raises Rejected, naming each wrong trustee."""
    return _core.combine(joint, ciphertext, partials, context)


def prove_decryption(key: PrivateKey, ciphertext: Ciphertext, *, context: Data = b"") -> bytes:
    """The file of a proof of what a ciphertext holds. It shows the message to anyone."""
    return _core.prove_decryption(key, ciphertext, context)


def verify_decryption(key: PublicKey, ciphertext: Ciphertext, proof: Data, *, context: Data = b"") -> list[Point]:
    """The point at each place, as the proof shows it. Raises Rejected for a wrong proof."""
    return _core.verify_decryption(key, ciphertext, proof, context)
