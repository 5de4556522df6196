"""Curves, and their generation."""

from __future__ import annotations

import os
from functools import cached_property, partial
from typing import Literal, SupportsIndex

from . import _core
from ._base import Data, InvalidInput, Path, Value, Watcher, file_at

Form = Literal["weierstrass", "montgomery", "edwards"]
Format = Literal["json", "pem", "der", "explicit-pem", "explicit-der", "pari", "sage", "cpp"]
Method = Literal["random", "least", "cm", "cycle", "x962", "brainpool", "bn", "bls12", "bls24", "cocks-pinch"]
Four = tuple[int, int, int, int]

SUFFIXES = {".pem": "pem", ".der": "der", ".gp": "pari", ".sage": "sage", ".hpp": "cpp"}


class Curve(Value):
    """A validated curve y^2 = x^3 + ax + b over F_p, with a base point (gx, gy) of prime order n.

    What makes one raises InvalidInput for wrong parameters, and for a weak curve unless `allow_weak` admits it.
    Two are equal when their equations and base points are.
    """

    @staticmethod
    def names() -> list[str]:
        """The main name of each standard curve that is not weak."""
        return _core.curve_names()

    @staticmethod
    def named(name: str, *, allow_weak: bool = False) -> Curve:
        """A standard curve by any of its usual names, or by its dotted OID."""
        return _core.standard_curve(name, allow_weak)

    @staticmethod
    def from_parameters(p: SupportsIndex, a: SupportsIndex, b: SupportsIndex, gx: SupportsIndex, gy: SupportsIndex,
                        n: SupportsIndex, cofactor: SupportsIndex | None = None, *, allow_weak: bool = False) -> Curve:
        """The curve y^2 = x^3 + ax + b. The cofactor may be left out where Hasse's bound forces it."""
        return _core.weierstrass_curve(p, a, b, gx, gy, n, cofactor, allow_weak)

    @staticmethod
    def from_montgomery(p: SupportsIndex, A: SupportsIndex, B: SupportsIndex, u: SupportsIndex, v: SupportsIndex,
                        n: SupportsIndex, cofactor: SupportsIndex | None = None, *, allow_weak: bool = False) -> Curve:
        """The curve Bv^2 = u^3 + Au^2 + u, with the base point (u, v)."""
        return _core.montgomery_curve(p, A, B, u, v, n, cofactor, allow_weak)

    @staticmethod
    def from_edwards(p: SupportsIndex, a: SupportsIndex, d: SupportsIndex, x: SupportsIndex, y: SupportsIndex,
                     n: SupportsIndex, cofactor: SupportsIndex | None = None, *, allow_weak: bool = False) -> Curve:
        """The curve ax^2 + y^2 = 1 + dx^2y^2, with the base point (x, y)."""
        return _core.edwards_curve(p, a, d, x, y, n, cofactor, allow_weak)

    @staticmethod
    def parse(content: Data, *, allow_weak: bool = False) -> Curve:
        """The curve in the content of a file: hasse's, PEM, DER, or the JSON of ecgen or of std-curves."""
        return _core.read_curve(memoryview(content), allow_weak)

    @staticmethod
    def load(path: Path, *, allow_weak: bool = False) -> Curve:
        """The curve in a file. "PATH#2" and "PATH#NAME" choose among several."""
        return _core.read_curve(file_at(path), allow_weak)

    def encode(self, format: Format = "json") -> bytes:
        """The content of a file that holds the curve. "sage" and "pari" are scripts that define it."""
        source = self._source()
        return source if isinstance(source, bytes) and format == "json" else _core.encode_curve(source, format)

    def save(self, path: Path) -> None:
        """Writes a file, whole or not at all: JSON, unless the path ends in .pem, .der, .gp, .sage or .hpp."""
        format = SUFFIXES.get(os.path.splitext(path)[1].lower())
        _core.write_file(path, _core.encode_curve(self._source(), format) if format else self.encode())

    def constants(self, format: Literal["json", "c", "rust", "arkworks"] = "json", *, prefix: str = "",
                  digits: SupportsIndex = 20, threads: SupportsIndex = 0, progress: Watcher = None) -> str:
        """The constants that an implementation needs, as JSON or as source code.

        The names in C start with `prefix`. `digits` is the effort to factor p - 1 and n - 1, as for factor().
        """
        return _core.curve_constants(self._source(), format, prefix, digits, threads, progress)

    @property
    def p(self) -> int:
        """The size of the field."""
        return self._numbers[0]

    @property
    def a(self) -> int:
        """The coefficient of x in the short Weierstrass form, from 0 to p - 1."""
        return self._numbers[1]

    @property
    def b(self) -> int:
        """The constant of the short Weierstrass form."""
        return self._numbers[2]

    @property
    def gx(self) -> int:
        """The x of the base point on the short Weierstrass form."""
        return self._numbers[3]

    @property
    def gy(self) -> int:
        """The y of the base point on the short Weierstrass form."""
        return self._numbers[4]

    @property
    def n(self) -> int:
        """The prime order of the base point."""
        return self._numbers[5]

    @property
    def cofactor(self) -> int:
        """The number of points, divided by n."""
        return self._numbers[6]

    @property
    def form(self) -> Form:
        """The form in which the curve was given."""
        return self._numbers[7]

    @property
    def montgomery(self) -> Four | None:
        """(A, B, u, v) as from_montgomery takes them, or None when the form is "weierstrass"."""
        return self._numbers[8]

    @property
    def edwards(self) -> Four | None:
        """(a, d, x, y) as from_edwards takes them, or None when the form is "weierstrass"."""
        return self._numbers[9]

    @property
    def name(self) -> str | None:
        """The name of a standard curve, and otherwise None."""
        return _core.curve_name(self) or None

    def __reduce__(self) -> tuple[object, ...]:
        return partial(Curve.parse, allow_weak=True), (self.encode(),)

    def _content(self) -> tuple[int, ...]:
        return self._numbers[:7]

    @cached_property
    def _numbers(self) -> tuple[int, int, int, int, int, int, int, Form, Four | None, Four | None]:
        return _core.curve_numbers(self._source())

    def _source(self) -> Curve | bytes:
        return self

    def _detail(self) -> str:
        return f" {self.name}" if self.name else f" of {self.p.bit_length()} bits, with b = {self.b}"


class GeneratedCurve(Curve):
    """What generate_curve gives: a Curve whose JSON file is a certificate, for verify_curve.

    One that is weak, or has over 576 bits, can still be read, saved and judged. It raises InvalidInput when it
    is used for a key or a point.
    """

    _certificate: bytes
    _allow_weak: bool
    _partner: GeneratedCurve | None

    @property
    def name(self) -> str | None:
        """The name of the standard curve that it turned out to be, and otherwise None."""
        try:
            return super().name
        except InvalidInput:
            return None

    @property
    def partner(self) -> GeneratedCurve | None:
        """For the method "cycle", the curve over F_n that has p points."""
        return self._partner

    def __reduce__(self) -> tuple[object, ...]:
        return GeneratedCurve._make, (self._certificate, self._allow_weak, self._partner)

    @staticmethod
    def _make(certificate: bytes, allow_weak: bool, partner: GeneratedCurve | None = None) -> GeneratedCurve:
        curve = object.__new__(GeneratedCurve)
        vars(curve).update(_certificate=certificate, _allow_weak=allow_weak, _partner=partner)
        return curve

    @cached_property
    def _handle(self) -> object:
        return vars(Curve.parse(self._certificate, allow_weak=self._allow_weak))["_handle"]

    def _source(self) -> bytes:
        return self._certificate


def generate_curve(
    *,
    bits: SupportsIndex = 0,
    p: SupportsIndex | None = None,
    seed: Data | None = None,
    method: Method | None = None,
    form: Form | None = None,
    cofactor: SupportsIndex = 1,
    twist_secure: bool = False,
    discriminant: SupportsIndex | None = None,
    least_discriminant: bool = False,
    order: SupportsIndex | None = None,
    twist_bits: SupportsIndex = 0,
    least_base: bool = False,
    two_adicity: SupportsIndex = 0,
    parameter: SupportsIndex | None = None,
    subgroup_order: SupportsIndex | None = None,
    embedding_degree: SupportsIndex = 0,
    prime_seed: Data | None = None,
    allow_weak: bool = False,
    checkpoint: Path | None = None,
    threads: SupportsIndex = 0,
    progress: Watcher = None,
) -> GeneratedCurve:
    """Finds a curve, and proves its order and how it was found. One request and one seed give one curve.

    bits, p: the size of the field, or its prime.
    seed: what everything derives from. Without one, a seed is drawn and recorded.
    method: "random" by default, or "cm" if a discriminant or an order is asked for.
    form: for "least" and "random", the shape of the equation.
    cofactor: the number of points is this times a prime. For a Montgomery or Edwards form, 1 means 4 or 8.
    twist_secure: the twist must have a large prime order too.
    discriminant: for "cm", "cycle" and "cocks-pinch". With `least_discriminant`, "cm" takes the first that serves.
    order: for "cm", the number of points.
    twist_bits, least_base: for "cm" and "cycle", the strength of the twist, and a base point of the least x.
    two_adicity: for "bn", "bls12", "bls24" and "cycle", this power of 2 divides n - 1.
    parameter: for "bn", "bls12" and "bls24", the family's u, instead of `bits`.
    subgroup_order, embedding_degree: for "cocks-pinch".
    prime_seed: for "brainpool", the seed of p.
    checkpoint: a file that keeps the progress, and resumes it when it exists.

    Raises InvalidInput for a request that has no answer. Warns when the curve may be unfit for keys.
    """
    if method is None:
        method = "cm" if discriminant is not None or order is not None or least_discriminant else "random"
    request: dict[str, object] = dict(
        bits=bits, p=p, seed=seed, method=method, form=form, cofactor=cofactor, twist_secure=twist_secure,
        discriminant=discriminant, least_discriminant=least_discriminant, order=order, twist_bits=twist_bits,
        least_base=least_base, two_adicity=two_adicity, parameter=parameter, subgroup_order=subgroup_order,
        embedding_degree=embedding_degree, prime_seed=prime_seed, allow_weak=allow_weak)
    first, second = _core.generate_curve(request, checkpoint, threads, progress)
    return GeneratedCurve._make(first, allow_weak, GeneratedCurve._make(second, allow_weak) if second else None)
