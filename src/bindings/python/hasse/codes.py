"""Linear codes over any field of up to 2^16 elements. Nothing here is constant time.

A symbol is an integer below q, whose digits in base p are its coefficients in F_p[z]/(modulus). The default
modulus is the primitive polynomial with the least value at p; `modulus="z^4+z^3+1"` gives another. A polynomial is
a list of symbols from its lowest degree. Points are all the symbols in order, unless `points` lists them.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import SupportsIndex, final

from . import _core
from ._base import Data, Native, Path, Value, Watcher, file_at

__all__ = [
    "Code", "Decoded", "PlaneCurve", "alternant", "bch", "golay", "goppa", "hermitian", "irreducible_polynomial",
    "linear", "one_point", "reed_muller", "reed_solomon", "tower",
]

_Word = Iterable[SupportsIndex]


def _field(q: SupportsIndex, modulus: str | None) -> dict[str, object]:
    return dict(q=q, modulus=modulus)


def _with_erasures(word: Iterable[SupportsIndex | None]) -> tuple[_Word, _Word]:
    symbols = list(word)
    return [0 if s is None else s for s in symbols], [i for i, s in enumerate(symbols) if s is None]


@dataclass(frozen=True)
class Decoded:
    """A codeword, its message, and the positions where the word differed from it, erasures aside."""

    message: list[int]
    codeword: list[int]
    errors: list[int]


@final
class Code(Value):
    """A linear code with a fixed basis. Positions count from 0. Two are equal when they were built alike."""

    @staticmethod
    def parse(content: Data) -> Code:
        """The code in the content of its file."""
        return _core.code_read(memoryview(content))

    @staticmethod
    def load(path: Path) -> Code:
        """The code in a file."""
        return _core.code_read(file_at(path))

    def save(self, path: Path) -> None:
        """Writes its file, whole or not at all."""
        _core.write_file(path, _core.code_json(self))

    @property
    def q(self) -> int:
        """The size of the field."""
        return _core.code_q(self)

    @property
    def length(self) -> int:
        """The symbols in a codeword."""
        return _core.code_length(self)

    @property
    def dimension(self) -> int:
        """The symbols in a message."""
        return _core.code_dimension(self)

    @property
    def designed_distance(self) -> int:
        """What the construction proves of the minimum distance."""
        return _core.designed_distance(self)

    @property
    def radius(self) -> int:
        """How many errors decode corrects."""
        return _core.radius(self)

    def generator_matrix(self) -> list[list[int]]:
        """The rows of the basis."""
        return _core.generator_matrix(self)

    def parity_check_matrix(self) -> list[list[int]]:
        """The rows of a basis of the dual, in reduced row echelon form."""
        return _core.parity_check_matrix(self)

    def encode(self, message: _Word) -> list[int]:
        """The message times the generator matrix."""
        return _core.encode(self, message)

    def decode(self, word: Iterable[SupportsIndex | None]) -> Decoded | None:
        """The one codeword in reach, if there is one. None in the word is an erasure, which costs half an error."""
        found = _core.decode(self, *_with_erasures(word))
        return Decoded(*found) if found else None

    def decode_list(self, word: Iterable[SupportsIndex | None], *, radius: SupportsIndex | None = None,
                    threads: SupportsIndex = 0, progress: Watcher = None) -> list[Decoded]:
        """Every codeword within the radius, the nearest first. The default is the most that takes seconds."""
        return [Decoded(*found) for found in _core.decode_list(self, *_with_erasures(word), radius, threads, progress)]

    def minimum_distance(self, *, threads: SupportsIndex = 0, progress: Watcher = None) -> int:
        """The exact minimum distance. Raises GaveUp, with the bounds that it reached, when the code is too large."""
        return _core.minimum_distance(self, threads, progress)

    def weight_distribution(self, *, threads: SupportsIndex = 0, progress: Watcher = None) -> list[int]:
        """The number of codewords of each weight from 0 to the length. Raises GaveUp when they are too many."""
        return _core.weight_distribution(self, threads, progress)

    def dual(self) -> Code:
        """The dual code."""
        return _core.dual(self)

    def puncture(self, positions: _Word) -> Code:
        """The codewords without these positions."""
        return _core.puncture(self, positions)

    def shorten(self, positions: _Word) -> Code:
        """The codewords that are 0 at these positions, without them."""
        return _core.shorten(self, positions)

    def subfield_subcode(self, q: SupportsIndex) -> Code:
        """The codewords over the subfield of q elements."""
        return _core.subfield_subcode(self, q)

    def schur_product(self, other: Code) -> Code:
        """The span of the componentwise products. It is sampled, and misses part with probability under 2^-64."""
        return _core.schur_product(self, other)

    def __reduce__(self) -> tuple[object, ...]:
        return Code.parse, (_core.code_json(self),)

    def _content(self) -> bytes:
        return _core.code_json(self)

    def _detail(self) -> str:
        return f" {_core.code_family(self)} [{self.length}, {self.dimension}] over F_{self.q}"


def linear(q: SupportsIndex, rows: Iterable[_Word], *, modulus: str | None = None) -> Code:
    """The span of independent rows. Only a small one has a decoder."""
    return _core.linear(_field(q, modulus), rows)


def reed_solomon(q: SupportsIndex, dimension: SupportsIndex, *, points: _Word | None = None, multipliers: _Word = (),
                 modulus: str | None = None) -> Code:
    """The words multipliers[i] * f(points[i]), whose message is f. The multipliers are 1 by default."""
    return _core.reed_solomon(_field(q, modulus), dimension, points, multipliers)


def reed_muller(q: SupportsIndex, variables: SupportsIndex, degree: SupportsIndex, *,
                modulus: str | None = None) -> Code:
    """The values of the polynomials of total degree up to `degree`."""
    return _core.reed_muller(_field(q, modulus), variables, degree)


def bch(q: SupportsIndex, length: SupportsIndex, distance: SupportsIndex, *, first: SupportsIndex = 1) -> Code:
    """The cyclic code whose roots are distance - 1 powers of a root of unity, from the power `first` on."""
    return _core.bch(q, length, distance, first)


def golay(length: SupportsIndex) -> Code:
    """The binary Golay code of length 23 or 24, or the ternary one of length 11 or 12."""
    return _core.golay(length)


def alternant(q: SupportsIndex, degree: SupportsIndex, *, points: _Word | None = None, multipliers: _Word = (),
              subfield: SupportsIndex | None = None, modulus: str | None = None) -> Code:
    """The words c with sum c[i] * multipliers[i] * points[i]^j = 0 for j < degree, over F_p or else the `subfield`."""
    return _core.alternant(_field(q, modulus), degree, points, multipliers, subfield)


def goppa(q: SupportsIndex, polynomial: _Word, *, points: _Word | None = None, subfield: SupportsIndex | None = None,
          modulus: str | None = None) -> Code:
    """The words c with sum c[i] / (x - points[i]) = 0 modulo the polynomial, over F_p or else the `subfield`.

    The default points leave out its roots.
    """
    return _core.goppa(_field(q, modulus), polynomial, points, subfield)


def irreducible_polynomial(q: SupportsIndex, degree: SupportsIndex, *, seed: Data = b"",
                           modulus: str | None = None) -> list[int]:
    """The monic irreducible polynomial that the seed selects, such as goppa takes."""
    return _core.irreducible_polynomial(_field(q, modulus), degree, seed)


def one_point(q: SupportsIndex, equation: str, degree: SupportsIndex, *, modulus: str | None = None) -> Code:
    """The functions with a pole of order up to `degree` at infinity, on a smooth C_ab curve such as "y^2+y=x^3"."""
    return _core.one_point(_field(q, modulus), equation, degree)


def hermitian(q: SupportsIndex, degree: SupportsIndex, *, length: SupportsIndex | None = None,
              modulus: str | None = None) -> Code:
    """The one-point code on y^r + y = x^(r+1), where q = r^2, at its first `length` affine points or all r^3."""
    return _core.hermitian(_field(q, modulus), degree, length)


def tower(q: SupportsIndex, level: SupportsIndex, degree: SupportsIndex, *, modulus: str | None = None) -> Code:
    """The one-point code on a level of the tower of Garcia and Stichtenoth, where q is a square."""
    return _core.tower(_field(q, modulus), level, degree)


@final
class PlaneCurve(Native):
    """An absolutely irreducible plane curve, singular or not, from an equation such as "x^3*y + y^3*z + z^3*x".

    A divisor is a text such as "12*P0 - P3d2 + 2*(0:1:0)", where P3d2 is places(2)[3] and P0 is places()[0].
    """

    def __new__(cls, q: SupportsIndex, equation: str, *, modulus: str | None = None) -> PlaneCurve:
        return _core.plane_curve(_field(q, modulus), equation)

    @property
    def genus(self) -> int:
        """The genus of its smooth model."""
        return _core.genus(self)

    def point_counts(self, degree: SupportsIndex, *, threads: SupportsIndex = 0, progress: Watcher = None) -> list[int]:
        """The numbers of points of the smooth model over F_q, ..., F_(q^degree)."""
        return _core.point_counts(self, degree, threads, progress)

    def zeta_numerator(self, *, threads: SupportsIndex = 0, progress: Watcher = None) -> list[int]:
        """L(T), from the lowest degree, where the zeta function is L(T) / ((1 - T)(1 - qT))."""
        return _core.zeta_numerator(self, threads, progress)

    def places(self, degree: SupportsIndex = 1) -> list[str]:
        """The point under each place of this degree, such as "(0:1:0)"."""
        return _core.places(self, degree)

    def evaluation_code(self, divisor: str, *, places: _Word = ()) -> Code:
        """C(D, G): the values of L(G) at the rational places of these indices, or by default at all outside G."""
        return _core.code_on_curve(self, divisor, places, False)

    def residue_code(self, divisor: str, *, places: _Word = ()) -> Code:
        """C*(D, G), the dual of evaluation_code."""
        return _core.code_on_curve(self, divisor, places, True)

    def _detail(self) -> str:
        return f" of genus {self.genus}"
