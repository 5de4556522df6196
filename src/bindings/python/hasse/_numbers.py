"""Point counting, complex multiplication, primes and factors. All of it takes variable time."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, SupportsIndex, Union

from . import _core
from ._base import Data, Path, Watcher

Coefficient = Union[SupportsIndex, str]


@dataclass(frozen=True)
class CmCurve:
    """The curve y^2 = x^3 + ax + b, whose j is a root of the Hilbert class polynomial of `discriminant`."""

    a: int
    b: int
    discriminant: int


@dataclass(frozen=True)
class Factorization:
    """Factors and their exponents, rising. The primes pass the Baillie-PSW test; the composites were not split."""

    primes: dict[int, int]
    composites: dict[int, int]


def count_points(p: SupportsIndex, a: Coefficient, b: Coefficient, *, a1: Coefficient = 0, a2: Coefficient = 0,
                 a3: Coefficient = 0, modulus: str | None = None, extension: SupportsIndex = 1,
                 method: Literal["auto", "sum", "bsgs", "schoof", "sea", "cm", "weil", "agm"] = "auto",
                 threads: SupportsIndex = 0, progress: Watcher = None) -> int:
    """The number of points of y^2 + a1 xy + a3 y = x^3 + a2 x^2 + ax + b over F_p, infinity included.

    With a `modulus` such as "z^2+1", the field is F_p[z] modulo that. A coefficient is then an expression in z, or
    an integer whose digits in base p are its coefficients. `extension` counts over the extension of that degree.
    """
    return _core.count_points(p, modulus, a1, a2, a3, a, b, method, extension, threads, progress)


def class_number(discriminant: SupportsIndex, *, threads: SupportsIndex = 0, progress: Watcher = None) -> int:
    """The class number of a negative discriminant, down to -2^46. It assumes no hypothesis."""
    return _core.class_number(discriminant, threads, progress)


def class_group(discriminant: SupportsIndex, *, threads: SupportsIndex = 0, progress: Watcher = None) -> list[int]:
    """The orders of the cyclic factors of the class group, each dividing the one before. Down to -2^40."""
    return _core.class_group(discriminant, threads, progress)


def class_polynomial(discriminant: SupportsIndex, *, invariant: Literal["j", "gamma2", "weber", "trace"] = "j",
                     threads: SupportsIndex = 0, progress: Watcher = None) -> list[int]:
    """The coefficients of the class polynomial, from the lowest degree. For "j" it is Hilbert's."""
    return _core.class_polynomial(discriminant, invariant, threads, progress)


def cornacchia(discriminant: SupportsIndex, p: SupportsIndex) -> tuple[int, int] | None:
    """(t, v) with t^2 - discriminant v^2 = 4p for the prime p, or None when there are none."""
    return _core.cornacchia(discriminant, p)


def curve_with_order(p: SupportsIndex, order: SupportsIndex, *, discriminant: SupportsIndex | None = None,
                     threads: SupportsIndex = 0, progress: Watcher = None) -> CmCurve:
    """An equation with any possible number of points over F_p, for p >= 5, by complex multiplication.

    The default discriminant is the fundamental one. For a Curve with a base point and a proof, use generate_curve.
    """
    return CmCurve(*_core.curve_with_order(p, order, discriminant, threads, progress))


def prove_prime(n: SupportsIndex, *, format: Literal["json", "pari"] = "json", threads: SupportsIndex = 0,
                progress: Watcher = None) -> bytes | None:
    """The file of a checked proof by elliptic curves, or None when n is not prime."""
    return _core.prove_prime(n, format, threads, progress)


def verify_prime(proof: Data | Path, *, threads: SupportsIndex = 0, progress: Watcher = None) -> int:
    """The number that a proof shows to be prime, from its bytes or its path. Raises Rejected for a wrong proof."""
    return _core.verify_prime(proof, threads, progress)


def factor(n: SupportsIndex, *, digits: SupportsIndex = 30, factors: Iterable[SupportsIndex] = (), finish: bool = False,
           threads: SupportsIndex = 0, progress: Watcher = None) -> Factorization:
    """Factors |n|, with the work that usually finds a prime of `digits` decimal digits.

    `factors` may share a factor with n, and are checked. `finish` splits every composite of up to 100 digits.
    """
    primes, composites = _core.factor(n, digits, factors, finish, threads, progress)
    return Factorization(dict(primes), dict(composites))
